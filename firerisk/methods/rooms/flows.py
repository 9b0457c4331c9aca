"""People's flows along aisles, through doors, and down corridors and stairs."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from firerisk.calc.step import Step
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.layout import Egress, Exit, Layout, Room, Way

TABLE = "flow_table"


class Stream(NamedTuple):
    # When its last person passes.
    time: Step
    people: Step
    flow: Step


@dataclass(frozen=True, eq=False)
class Segment:
    """A row of the table of flows. A door has no length, density or speed, and an aisle no delay."""

    width: Step
    people: Step
    intensity: Step
    time: Step
    delay: Step | None = None
    length: Step | None = None
    density: Step | None = None
    speed: Step | None = None


@dataclass(frozen=True, eq=False)
class Leg:
    """An aisle and its exit, or a way and its door, with the stream that leaves it."""

    stream: Stream
    stretch: Segment
    door: Segment | None


@dataclass(frozen=True)
class Movement:
    """Everyone on their way out, with at most one exit blocked."""

    rooms: Mapping[Room, Mapping[Exit, Leg]]
    ways: Mapping[Way, Leg]

    @property
    def times_outside(self) -> list[Step]:
        direct = [leg for legs in self.rooms.values() for door, leg in legs.items() if not door.to]
        return [leg.stream.time for leg in (*direct, *(leg for way, leg in self.ways.items() if not way.to))]


class Flows:
    """Works each stream out once, however many states and scenarios it recurs in."""

    def __init__(self, draft: bool = False) -> None:
        self.draft = draft
        # Names the steps of the streams that are met for the first time.
        self.state = "current"
        self._rooms: dict[object, list[Leg]] = {}
        self._ways: dict[object, Leg] = {}

    def all_open(self, layout: Layout) -> Movement:
        rooms = {room: self.leaving(room, egress) for room, egress in layout.egress.items() if room.is_occupied}
        return self.onwards(layout, rooms)

    def with_blocked(self, layout: Layout, movement: Movement, room: Room, blocked: Exit) -> Movement:
        rooms = {**movement.rooms, room: self.leaving(room, layout.egress[room], blocked)}
        if not layout.ways_of(room):
            return Movement(rooms, movement.ways)
        case = (
            f".{room.id}_without_{blocked.number}",
            f", заблоковано вихід {blocked.number} із приміщення «{room.name}»",
        )
        return self.onwards(layout, rooms, *case)

    def leaving(self, room: Room, egress: Egress, blocked: Exit | None = None) -> dict[Exit, Leg]:
        exits = [door for door in egress.exits if door is not blocked]
        key = room, egress.walk, egress.is_extended, *((door.number, door.width) for door in exits)
        if key not in self._rooms:
            name, place = self.state, room.sheet.place
            if blocked:
                name, place = f"{name}.without_{blocked.number}", f"{place}, заблоковано вихід {blocked.number}"
            self._rooms[key] = _leave(room.sheet.state(f"{name}.exits", self.draft, place, "flows"), egress, exits)
        return dict(zip(exits, self._rooms[key], strict=True))

    def onwards(
        self, layout: Layout, rooms: Mapping[Room, Mapping[Exit, Leg]], tag: str = "", case: str = ""
    ) -> Movement:
        entering: dict[str, list[Stream]] = {name: [] for name in ("", *layout.ways)}
        for legs in rooms.values():
            for door, leg in legs.items():
                entering[door.to].append(leg.stream)
        ways = {}
        for name, way in layout.ways.items():
            if streams := entering[name]:
                if (key := (way, *streams)) not in self._ways:
                    sheet = way.sheet.state(self.state + tag, self.draft, way.sheet.place + case, "flows")
                    self._ways[key] = _pass_way(sheet, way, streams)
                ways[way] = self._ways[key]
                entering[way.to].append(ways[way].stream)
        return Movement(rooms, ways)


def _beside(sheet: Worksheet, name: str, place: str) -> Worksheet:
    assert sheet.parent
    return sheet.parent.state(
        f"{sheet.prefix.partition('.')[2]}.{name}", sheet.draft, f"{sheet.place}, {place}", "flows"
    )


def _leave(room: Worksheet, egress: Egress, exits: Sequence[Exit]) -> list[Leg]:
    count = room.procedure("exits_in_use", len(exits), "за описом", [door.width for door in exits])
    if egress.walk:
        variant = "extended" if egress.is_extended else "given"
        walk = room.formula("walk_length", variant, given_walk=egress.walk, open_exits=count)
    else:
        walk = room.formula("walk_length", "even", open_exits=count)
    doors = [_beside(room, f"{door.number}.door", f"вихід {door.number}") for door in exits]
    capacities = [
        sheet.formula("door_capacity", door_width=door.width) for sheet, door in zip(doors, exits, strict=True)
    ]
    legs = []
    for door, door_sheet, capacity in zip(exits, doors, capacities, strict=True):
        aisle = _beside(room, f"{door.number}.aisle", f"прохід до виходу {door.number}")
        people = aisle.formula(
            "exit_people", "several" if exits[1:] else "only", capacity=capacity, capacities=capacities
        )
        stream, stretch = _walk_aisle(aisle, people, walk)
        legs.append(_pass_door(door_sheet, stream, stretch, door.width, capacity))
    return legs


def _walk_aisle(sheet: Worksheet, people: Step, walk: Step) -> tuple[Stream, Segment]:
    width = sheet["aisle_width"]
    length = sheet.formula("stream_length", walk=walk, stream_people=people)
    density = sheet.formula("flow_density", stream_people=people, stretch_length=length, stretch_width=width)
    speed = _from_table(sheet, "aisle_speed", density, "density", "level_speed")
    if sheet.holds("given < first", given=density, first=sheet.norms.cell(TABLE, 0, "density")):
        intensity = sheet.formula("aisle_intensity", "sparse", given=density, speed=speed)
    else:
        intensity = _from_table(sheet, "aisle_intensity", density, "density", "level_intensity")
    flow = sheet.formula("stream_flow", intensity=intensity, stretch_width=width)
    time = sheet.formula("walk_time", stretch_length=length, speed=speed)
    return Stream(time, people, flow), Segment(width, people, intensity, time, None, length, density, speed)


def _squeeze(sheet: Worksheet, people: Step, flow: Step, capacity: Step, width: Step) -> tuple[Step, Step, Step]:
    """The delay at a bottleneck, and the flow and intensity beyond it."""
    delay = sheet.formula("jam_delay", stream_people=people, flow=flow, capacity=capacity)
    passed = sheet.formula("passed_flow", flow=flow, capacity=capacity)
    return delay, passed, sheet.formula("passed_intensity", flow=passed, stretch_width=width)


def _pass_door(sheet: Worksheet, stream: Stream, stretch: Segment, width: Step, capacity: Step) -> Leg:
    delay, flow, intensity = _squeeze(sheet, stream.people, stream.flow, capacity, width)
    time = sheet.formula("door_clear_time", arrival=stream.time, delay=delay)
    return Leg(Stream(time, stream.people, flow), stretch, Segment(width, stream.people, intensity, time, delay))


def _pass_way(sheet: Worksheet, way: Way, streams: Sequence[Stream]) -> Leg:
    people = sheet.formula("way_people", streams_people=[stream.people for stream in streams])
    inflow = sheet.formula("way_inflow", flows=[stream.flow for stream in streams])
    column = f"{way.kind}_intensity"
    jammed = sheet.norms.cell(TABLE, len(sheet.norms.column(TABLE, column)) - 1, column)
    capacity = sheet.formula("way_capacity", stretch_width=way.width, jam_intensity=jammed)
    delay, flow, intensity = _squeeze(sheet, people, inflow, capacity, way.width)
    speed = _from_table(sheet, "way_speed", intensity, column, f"{way.kind}_speed")
    density = sheet.formula("way_density", intensity=intensity, speed=speed)
    walking = sheet.formula("walk_time", stretch_length=way.length, speed=speed)
    time = sheet.formula("way_clear_time", arrivals=[stream.time for stream in streams], delay=delay, walking=walking)
    stream, stretch = (
        Stream(time, people, flow),
        Segment(way.width, people, intensity, time, delay, way.length, density, speed),
    )
    if not way.door:
        return Leg(stream, stretch, None)
    door = _beside(sheet, "door", "двері")
    return _pass_door(door, stream, stretch, way.door, door.formula("door_capacity", door_width=way.door))


def rising_part(column: Sequence[float | None]) -> list[float]:
    values = [cell or 0 for cell in column]
    return values[: next((row for row in range(1, len(values)) if values[row] <= values[row - 1]), len(values))]


def _from_table(sheet: Worksheet, formula: str, given: Step, by: str, wanted: str) -> Step:
    """Interpolated on the rising part of the column `by`, and held at its ends."""
    norms = sheet.norms
    keys = rising_part(norms.column(TABLE, by))
    high = bisect_left(keys, given.value * (1 - 1e-12))
    if high in (0, len(keys)):
        row = min(high, len(keys) - 1)
        return sheet.formula(
            formula, "held", [given, norms.cell(TABLE, row, by)], at_low=norms.cell(TABLE, row, wanted)
        )
    low_key, high_key, at_low, at_high = (norms.cell(TABLE, row, c) for c in (by, wanted) for row in (high - 1, high))
    return sheet.formula(formula, "between", given=given, low=low_key, high=high_key, at_low=at_low, at_high=at_high)
