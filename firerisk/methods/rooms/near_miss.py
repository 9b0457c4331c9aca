"""Whether people who are late would still be so without the method's own margins of safety."""

from dataclasses import replace

from firerisk.calc.step import Step
from firerisk.calc.trace import Verdict
from firerisk.engine.messages import say
from firerisk.engine.verdicts import record
from firerisk.engine.worksheet import OWN
from firerisk.methods.rooms.exposure import Fire
from firerisk.methods.rooms.flows import Flows
from firerisk.methods.rooms.places import Room
from firerisk.methods.rooms.states import State


def judge_lateness(current: State) -> None:
    if not (late := [room for room, escape in current.tightest.items() if not escape.is_in_time]):
        return
    flows = Flows(by_tests=True)
    flows.state = "current.retry"
    movement = flows.all_open(current.layout)
    fires = [
        Fire(flows, movement, room, s.fire.smoke, "tested_blocking_share") for room, s in current.scenarios.items()
    ]
    for room in late:
        _judge(current, room, fires)


def _judge(current: State, room: Room, fires: list[Fire]) -> None:
    party, draft = current.parties[room], room.sheet.state("draft", draft=True)
    verdict = Verdict(f"{room.sheet.prefix}.lateness", say("verdict.lateness"), "clear", "", 1, OWN, ())
    tried: dict[tuple[Step, Step, Step], Fire] = {}
    for fire in fires:
        if exposure := fire.exposure(party, room):
            if exposure.is_trap or not exposure.time:
                uses, reason = (current.tightest[room].probability,), say("reason.no_exit_left")
                record(draft, replace(verdict, label=say("verdict.lateness.clear"), uses=uses, reason=reason))
                return
            start = fire.start(party, room, current.is_warned(room, fire.room))
            tried.setdefault((exposure.critical_time, start, exposure.time), fire)

    def operands(times: tuple[Step, Step, Step]) -> dict[str, Step]:
        return dict(zip(("blocking_time", "start", "clear_time"), times, strict=True))

    worst = min(tried, key=lambda times: draft.formula("retry_reserve", "", (), **operands(times)).value)
    about = say("place.retry", name=room.name, fire=tried[worst].room.name)
    sheet = room.sheet.state("current", place=about, topic="near_miss")
    reserve = sheet.formula("retry_reserve", "", (), **operands(worst))
    is_marginal = sheet.test("retry_in_time")
    value = "marginal" if is_marginal else "clear"
    label, reason = say(f"verdict.lateness.{value}"), say("reason.retry", reserve=reserve.shown)
    record(
        sheet, replace(verdict, value=value, label=label, severity=1 - is_marginal / 2, uses=(reserve,), reason=reason)
    )
