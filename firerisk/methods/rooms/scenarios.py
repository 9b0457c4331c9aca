"""A fire in one room: what its smoke blocks, who must pass there, and what it adds to their risk."""

from dataclasses import dataclass, field

from firerisk.calc.formula import indexed
from firerisk.calc.step import Step
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.flows import Flows, Movement
from firerisk.methods.rooms.layout import Exit, Layout, Room, Way


@dataclass(frozen=True)
class Exposure:
    """Of the blocked places that some people use, the last to be clear."""

    place: Room | Way
    time: Step
    blocked: Exit | None = None


class Fire:
    def __init__(self, layout: Layout, flows: Flows, movement: Movement, room: Room, may_block: bool = True) -> None:
        self.layout, self.room = layout, room
        self.smoke = layout.smoke(room)
        self._on_ways: dict[tuple[Way, ...], Exposure] = {}
        exits = layout.egress[room].exits
        self.is_trap = room.needs_two_exits and len(exits) == 1 and may_block
        self.cases: dict[Exit | None, Movement] = {None: movement}
        if room.needs_two_exits and exits[1:] and may_block:
            self.cases |= {door: flows.with_blocked(layout, movement, room, door) for door in exits}

    def on_ways(self, used: tuple[Way, ...]) -> Exposure | None:
        """For the people of another room."""
        if self.smoke.isdisjoint(used):
            return None
        if used not in self._on_ways:
            found = [
                Exposure(way, movement.ways[way].stream.time, blocked)
                for blocked, movement in self.cases.items()
                for way in used
                if way in self.smoke and way in movement.ways
            ]
            self._on_ways[used] = max(found, key=_lateness)
        return self._on_ways[used]

    def on_the_spot(self) -> Exposure:
        """For the people of the room itself."""
        found = []
        for blocked, movement in self.cases.items():
            legs = movement.rooms[self.room]
            found += [Exposure(self.room, leg.stream.time, blocked) for leg in legs.values()]
            ways = [way for way in self.layout.ways_from(legs) if way in self.smoke] if self.smoke else []
            found += [Exposure(way, movement.ways[way].stream.time, blocked) for way in ways]
        return max(found, key=_lateness)

    @property
    def exit_times(self) -> list[Step]:
        return [leg.stream.time for movement in self.cases.values() for leg in movement.rooms[self.room].values()]


def _lateness(exposure: Exposure) -> float:
    return exposure.time.value


@dataclass(eq=False)
class Escape:
    """The people who start at one time and must pass one place before the smoke of a fire blocks it."""

    fire: Room
    exposure: Exposure
    start: Step
    needed: Step
    reserve: Step
    probability: Step
    share: Step
    is_in_time: bool
    is_trap: bool
    rooms: list[Room] = field(default_factory=list)

    @property
    def available(self) -> Step:
        return self.fire.sheet["time_available"]

    @property
    def rank(self) -> tuple[bool, float]:
        """The worst comes first."""
        return self.is_in_time, self.reserve.value


class Scenario:
    """The steps of one fire in one state. People in the same position share them."""

    def __init__(self, fire: Fire, state: str, draft: bool, suppression: Step) -> None:
        self.fire, self.suppression = fire, suppression
        self._sheet = fire.room.sheet.state(
            f"{state}.fire", draft, f"пожежа в приміщенні «{fire.room.name}»", "scenarios"
        )
        self._escapes: dict[tuple[Step, Step, bool], Escape] = {}
        self._factors: dict[str, Step] = {}
        self._remote: dict[bool, Step] = {}

    @property
    def escapes(self) -> list[Escape]:
        return list(self._escapes.values())

    def meet(self, room: Room, used: tuple[Way, ...], is_warned: bool) -> tuple[Step, Escape | None]:
        """What the fire adds to the risk of a room's people, and their escape if they must pass through its smoke."""
        fire = self.fire
        is_own = room is fire.room
        exposure = fire.on_the_spot() if is_own else fire.on_ways(used)
        if exposure is None:
            if is_warned not in self._remote:
                sheet = self._part("warned" if is_warned else "unwarned", "шлях людей не задимлено")
                self._remote[is_warned] = self._share(sheet, sheet["route_probability_max"], is_warned, True)
            return self._remote[is_warned], None
        start = room.sheet["start_time"] if is_own else start_elsewhere(room, is_warned)
        if (key := (exposure.time, start, is_warned)) not in self._escapes:
            self._escapes[key] = self._escape(room, exposure, start, is_warned, is_own and fire.is_trap)
        self._escapes[key].rooms.append(room)
        return self._escapes[key].share, self._escapes[key]

    def _part(self, name: str, about: str) -> Worksheet:
        state = self._sheet.prefix.partition(".")[2]
        return self.fire.room.sheet.state(
            f"{state}.{name}", self._sheet.draft, f"{self._sheet.place}, {about}", "scenarios"
        )

    def _escape(self, room: Room, exposure: Exposure, start: Step, is_warned: bool, is_trap: bool) -> Escape:
        whose = "люди в ньому" if room is self.fire.room else f"люди з приміщення «{room.name}»"
        sheet = self._part(f"escape_{len(self._escapes) + 1}", whose)
        needed = sheet.formula("time_needed", start=start, clear_time=exposure.time)
        reserve = sheet.formula("escape_reserve", needed=needed)
        if is_trap:
            probability = sheet.formula("trapped_probability", by=["people", "floor_area", "exit_count"])
        else:
            probability = sheet.formula("escape_probability", clear_time=exposure.time, start=start)
        is_in_time = sheet.test("escape_in_time", probability=probability)
        share = self._share(sheet, probability, is_warned, is_in_time)
        return Escape(self.fire.room, exposure, start, needed, reserve, probability, share, is_in_time, is_trap)

    def _share(self, sheet: Worksheet, probability: Step, is_warned: bool, is_in_time: bool) -> Step:
        variant = warning_variant(is_warned, is_in_time)
        if variant not in self._factors:
            factor = indexed(self._sheet.declared("warning_factor"), f"_{variant}")
            self._factors[variant] = self._sheet.formula(factor, variant)
        formula = indexed(sheet.declared("scenario_share"), index=str(self.fire.room.number))
        return sheet.formula(
            formula, suppression=self.suppression, warning=self._factors[variant], probability=probability
        )


def start_elsewhere(room: Room, is_warned: bool) -> Step:
    return room.sheet[f"timing_{'with' if is_warned else 'without'}_alarm_pre_movement"]


def warning_variant(is_warned: bool, is_in_time: bool) -> str:
    return "none" if not is_warned else "warned" if is_in_time else "late"
