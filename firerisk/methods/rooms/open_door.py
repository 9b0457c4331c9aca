"""A door left open: the ways behind the rooms whose smoke the scenarios keep in. It does not enter the risk."""

from collections import defaultdict
from dataclasses import dataclass

from firerisk.calc.step import Step
from firerisk.calc.trace import Verdict
from firerisk.engine.messages import say
from firerisk.engine.verdicts import record
from firerisk.engine.worksheet import OWN
from firerisk.methods.rooms.exposure import Fire
from firerisk.methods.rooms.places import Exit, Place, Room
from firerisk.methods.rooms.scenarios import Escape, Trial, judge_escape
from firerisk.methods.rooms.smoke import smoke_by_open_door
from firerisk.methods.rooms.states import State

_VERDICT = "open_door_class"


@dataclass(eq=False)
class OpenDoors:
    # When each way is lost at the soonest.
    times: dict[Place, Step]
    # None where nobody uses those ways.
    tightest: Escape | None
    # The doors that leave somebody late if they stand open.
    need_closers: list[tuple[Room, Exit]]


def try_open_doors(state: State) -> OpenDoors | None:
    fires = {
        (room, door): Fire(state.flows, state.movement, room, smoke)
        for room in state.scenarios
        for door in state.layout.egress[room].plain_doors
        if not (room.is_hazardous or door.self_closing) and (smoke := smoke_by_open_door(state.layout, room, door))
    }
    if not fires:
        return None
    times = _least_times(state, list(fires.values()))
    tried = {door: escape for door, fire in fires.items() if (escape := _tightest(state, fire))}
    if not tried:
        label, uses = say(f"verdict.{_VERDICT}.in_time"), tuple(times.values())
        name, title, reason = f"{state.sheet.prefix}.{_VERDICT}", say(f"verdict.{_VERDICT}"), say("reason.ways_unused")
        record(state.sheet, Verdict(name, title, "in_time", label, 0, OWN, uses, None, reason))
        return OpenDoors(times, None, [])
    worst = min(tried, key=lambda door: tried[door].rank)
    trial, room = _trial(state, fires[worst], False), tried[worst].rooms[0]
    tightest = trial.escape(room, state.parties[room], tried[worst].is_warned)
    assert tightest
    tightest.rooms = tried[worst].rooms
    judge_escape(state.sheet, tightest, _VERDICT)
    return OpenDoors(times, tightest, [door for door, escape in tried.items() if not escape.is_in_time])


def _least_times(state: State, fires: list[Fire]) -> dict[Place, Step]:
    found: dict[Place, dict[Step, None]] = defaultdict(dict)
    for fire in fires:
        for way, time in fire.smoke.items():
            found[way][time] = None
    return {
        way: way.sheet.state(state.name, topic="open_door").formula("open_door_time", filling_times=list(times))
        for way, times in found.items()
    }


def _trial(state: State, fire: Fire, draft: bool) -> Trial:
    return Trial(fire, f"{state.name}.open_door", draft, "place.open_door", "open_door")


def _tightest(state: State, fire: Fire) -> Escape | None:
    """Those who have no way out at all are late whatever door is shut."""
    trial = _trial(state, fire, True)
    escapes = (trial.escape(room, party, state.is_warned(room, fire.room)) for room, party in state.parties.items())
    return min((e for e in escapes if e and e.reserve), key=lambda escape: escape.rank, default=None)
