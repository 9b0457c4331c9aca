"""The steps of one fire: whether those whom it meets get out, and what it adds to everyone's risk."""

import math
from dataclasses import dataclass, field

from firerisk.calc.formula import indexed
from firerisk.calc.step import Step
from firerisk.calc.trace import Verdict
from firerisk.engine.messages import say
from firerisk.engine.verdicts import record
from firerisk.engine.worksheet import OWN, Worksheet
from firerisk.methods.rooms.exposure import Exposure, Fire, Party
from firerisk.methods.rooms.places import Room


@dataclass(eq=False)
class Escape:
    """The people who start at one time and must pass one place before the smoke of a fire blocks it."""

    fire: Room
    exposure: Exposure
    sheet: Worksheet
    start: Step
    # People with no way out have neither.
    needed: Step | None
    reserve: Step | None
    probability: Step
    is_warned: bool
    is_in_time: bool
    rooms: list[Room] = field(default_factory=list)

    @property
    def available(self) -> Step:
        return self.sheet["time_available"]

    @property
    def is_trap(self) -> bool:
        return self.exposure.is_trap

    @property
    def ground(self) -> Step:
        """What a verdict on it links to."""
        return self.reserve or self.probability

    @property
    def rank(self) -> tuple[bool, float]:
        """The worst comes first."""
        return self.is_in_time, self.reserve.value if self.reserve else -math.inf


class Trial:
    """People in the same position share their steps."""

    def __init__(self, fire: Fire, name: str, draft: bool, about: str = "place.fire", topic: str = "scenarios") -> None:
        self.fire = fire
        self.sheet = fire.room.sheet.state(name, draft, say(about, name=fire.room.name), topic)
        self._escapes: dict[object, Escape] = {}

    def escape(self, room: Room, party: Party, is_warned: bool) -> Escape | None:
        """None where the people need not pass through this fire's smoke."""
        if not (exposure := self.fire.exposure(party, room)):
            return None
        start = self.fire.start(party, room, is_warned)
        key = exposure.time or exposure.place, exposure.critical_time, exposure.is_trap, start, is_warned
        if key not in self._escapes:
            self._escapes[key] = self._escape(room, exposure, start, is_warned)
        self._escapes[key].rooms.append(room)
        return self._escapes[key]

    def part(self, name: str, about: str) -> Worksheet:
        sheet, state = self.sheet, self.sheet.prefix.partition(".")[2]
        return self.fire.room.sheet.state(f"{state}.{name}", sheet.draft, f"{sheet.place}, {about}", sheet.topic)

    def _escape(self, room: Room, exposure: Exposure, start: Step, is_warned: bool) -> Escape:
        fire, needed, reserve = self.fire.room, None, None
        whose = say("place.own_people") if room is fire else say("place.people_of", name=room.name)
        sheet = self.part(f"escape_{len(self._escapes) + 1}", whose)
        if exposure.critical_time is not fire.sheet["critical_time"]:
            sheet.names["critical_time"] = exposure.critical_time
            sheet.formula("time_available")
        if exposure.time:
            needed = sheet.formula("time_needed", start=start, clear_time=exposure.time)
            reserve = sheet.formula("escape_reserve", needed=needed)
        if not exposure.time:
            probability = sheet.formula("shut_in_probability", by=[room.sheet["exit_count"]])
        elif exposure.is_trap:
            probability = sheet.formula("trapped_probability", by=["people", "floor_area", "exit_count"])
        else:
            probability = sheet.formula("escape_probability", clear_time=exposure.time, start=start)
        is_in_time = sheet.test("escape_in_time", probability=probability)
        return Escape(fire, exposure, sheet, start, needed, reserve, probability, is_warned, is_in_time)


class Scenario(Trial):
    """A trial that enters the risk."""

    def __init__(self, fire: Fire, state: str, draft: bool, suppression: Step) -> None:
        super().__init__(fire, f"{state}.fire", draft)
        self.suppression = suppression
        self._factors: dict[str, Step] = {}
        self._shares: dict[Escape | bool, Step] = {}

    def share(self, escape: Escape | None, is_warned: bool) -> Step:
        if (key := escape or is_warned) not in self._shares:
            sheet = escape.sheet if escape else self.part("warned" if is_warned else "unwarned", say("place.no_smoke"))
            variant = warning_variant(is_warned, not escape or escape.is_in_time)
            if variant not in self._factors:
                factor = indexed(self.sheet.declared("warning_factor"), f"_{variant}")
                self._factors[variant] = self.sheet.formula(factor, variant)
            self._shares[key] = sheet.formula(
                indexed(sheet.declared("scenario_share"), index=str(self.fire.room.number)),
                suppression=self.suppression,
                warning=self._factors[variant],
                probability=escape.probability if escape else sheet["route_probability_max"],
            )
        return self._shares[key]


def warning_variant(is_warned: bool, is_in_time: bool) -> str:
    return "none" if not is_warned else "warned" if is_in_time else "late"


def judge_escape(sheet: Worksheet, escape: Escape, name: str = "evacuation_class") -> Verdict:
    value = "in_time" if escape.is_in_time else "late"
    title, label = say(f"verdict.{name}"), say(f"verdict.{name}.{value}")
    uses = tuple(filter(None, (escape.probability, escape.reserve)))
    reason = say("reason.decisive_fire", fire=escape.fire.name, place=escape.exposure.place.name)
    return record(
        sheet, Verdict(f"{sheet.prefix}.{name}", title, value, label, 1 - escape.is_in_time, OWN, uses, None, reason)
    )
