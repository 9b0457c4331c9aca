"""People's flows through the graph of places.

The places are taken in order, so that all streams into one are known before it is. A way joins them and passes them on,
dividing them where it forks. A room is crossed as a level way, and those who cross it join its own people before each
door. A passage depends only on its place's egress and the streams that enter it, so it is worked out once, however
many states and scenarios it recurs in.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.layout import Layout
from firerisk.methods.rooms.places import Egress, Exit, Place, Room, Way
from firerisk.methods.rooms.sharing import Sharing
from firerisk.methods.rooms.streams import (
    LEVEL,
    Segment,
    Stream,
    part_of,
    pass_door,
    pass_stretch,
    walk_aisle,
    way_capacity,
)


class Leg(NamedTuple):
    """What leaves a place by one exit. That of a room has its door, and the aisle to it if its own people use it."""

    exit: Exit
    stream: Stream
    aisle: Segment | None = None
    door: Segment | None = None


@dataclass(frozen=True, eq=False)
class Passage:
    """Everyone's way through one place. Only an exit that somebody takes has a leg."""

    legs: tuple[Leg, ...]
    # When the last person has left.
    clear: Step
    # A way itself, or the crossing of a room; and the door at a way's end.
    stretch: Segment | None = None
    door: Segment | None = None


@dataclass(frozen=True)
class Movement:
    """Everyone on their way out, with at most one exit blocked. A place that nobody passes has no passage."""

    layout: Layout
    passages: Mapping[Place, Passage]

    @property
    def times_outside(self) -> list[Step]:
        return [leg.stream.time for passage in self.passages.values() for leg in passage.legs if not leg.exit.to]

    def onward(self, place: Place) -> list[Place]:
        """People with no way out are held to be anywhere that their doors lead."""
        passage = self.passages.get(place)
        return self.layout.beyond(leg.exit for leg in passage.legs) if passage else self.layout.onward(place)

    def route(self, first: Iterable[Place]) -> tuple[Place, ...]:
        return self.layout.reach(first, self.onward)


@dataclass(eq=False)
class _Leaving:
    """The part of a room's passage that does not depend on who enters it."""

    walk: Step
    sharing: Sharing
    # By the exit's number: the room's own people, and their stream at the door unless there are none.
    people: dict[int, Step] = field(default_factory=dict)
    aisles: dict[int, tuple[Stream, Segment]] = field(default_factory=dict)


class Flows:
    def __init__(self, draft: bool = False, by_tests: bool = False) -> None:
        """`by_tests` lets the doors pass as many as they do in the laboratory."""
        self.draft, self.by_tests = draft, by_tests
        # Names the steps of the streams that are met for the first time.
        self.state = "current"
        self._leavings: dict[object, _Leaving] = {}
        self._passages: dict[object, Passage] = {}

    def learn_from(self, other: "Flows") -> None:
        """A draft can do with the passages of the trace, though not the other way round."""
        self._leavings.update(other._leavings)
        self._passages.update(other._passages)

    def all_open(self, layout: Layout) -> Movement:
        return self._move(layout)

    def cases(self, movement: Movement, room: Room) -> dict[Exit | None, Movement] | None:
        """The movement for each exit that a fire in the room may block, and for none.

        None if it may block the only one.
        """
        exits = movement.layout.open_exits(room) if room.needs_two_exits else ()
        if len(exits) == 1:
            return None
        return {None: movement} | {door: self._with_blocked(movement, room, door) for door in exits}

    def _with_blocked(self, movement: Movement, room: Room, blocked: Exit) -> Movement:
        layout = movement.layout
        if layout.onward(room):
            return self._move(layout, (room, blocked))
        passage = self.through_room(layout, room, entering(movement, room), (room, blocked))
        assert passage
        return Movement(layout, {**movement.passages, room: passage})

    def _move(self, layout: Layout, case: tuple[Room, Exit] | None = None) -> Movement:
        streams: dict[str, list[Stream]] = {}
        passages = {}
        for place in layout.egress:
            inflow, passage = streams.get(place.key, ()), None
            if isinstance(place, Way) and inflow:
                passage = self._through_way(layout, place, inflow, case)
            elif isinstance(place, Room) and (inflow or place.is_occupied):
                passage = self.through_room(layout, place, inflow, case)
            if passage:
                passages[place] = passage
                for leg in passage.legs:
                    streams.setdefault(leg.exit.to, []).append(leg.stream)
        return Movement(layout, passages)

    def _sheet(self, place: Place, case: tuple[Room, Exit] | None) -> Worksheet:
        name, about = self.state, place.sheet.place
        case = None if self.draft else case
        if case and case[0] is place:
            name, about = f"{name}.without_{case[1].number}", say("place.blocked", place=about, number=case[1].number)
        elif case:
            name = f"{name}.{case[0].id}_without_{case[1].number}"
            about = say("place.blocked_elsewhere", place=about, number=case[1].number, room=case[0].name)
        sheet = place.sheet.state(name, self.draft, about, "retried" if self.by_tests else "flows")
        sheet.keeps_only_values = self.draft
        return sheet

    def _door_capacity(self, sheet: Worksheet, width: Step | None) -> Step:
        assert width
        capacity = sheet.formula("door_capacity", door_width=width)
        return sheet.formula("tested_door_capacity", capacity=capacity) if self.by_tests else capacity

    def through_room(
        self, layout: Layout, room: Room, inflow: Sequence[Stream], case: tuple[Room, Exit] | None
    ) -> Passage | None:
        """None where there is no way out."""
        exits = [door for door in layout.open_exits(room) if not (case and case == (room, door))]
        return self.by_exits(room, layout.egress[room], exits, inflow, case) if exits else None

    def by_exits(
        self,
        room: Room,
        egress: Egress,
        exits: Sequence[Exit],
        inflow: Sequence[Stream],
        case: tuple[Room, Exit] | None,
    ) -> Passage:
        own = room, egress.walk, egress.is_extended, egress.width, *[(door.number, door.width) for door in exits]
        if (key := (own, *inflow)) not in self._passages:
            sheet = self._sheet(room, case)
            if own not in self._leavings:
                self._leavings[own] = self._leave(room, _beside(sheet, "exits"), egress, exits)
            self._passages[key] = _pass_room(sheet, self._leavings[own], egress, inflow)
        return self._passages[key]

    def _leave(self, room: Room, sheet: Worksheet, egress: Egress, exits: Sequence[Exit]) -> _Leaving:
        widths = [door.width for door in exits if door.width]
        count = sheet.procedure("exits_in_use", len(exits), say("how.described"), widths)
        if egress.walk:
            variant = "extended" if egress.is_extended else "given"
            walk = sheet.formula("walk_length", variant, given_walk=egress.walk, open_exits=count)
        else:
            walk = sheet.formula("walk_length", "even", open_exits=count)
        capacities = {door: self._door_capacity(_door_sheet(sheet, door), door.width) for door in exits}
        leaving = _Leaving(walk, Sharing(sheet, capacities))
        for door in exits if room.is_occupied else ():
            aisle = _beside(sheet, f"{door.number}.aisle", say("place.aisle", number=door.number))
            if egress.width:
                aisle.names["aisle_width"] = egress.width
            people = leaving.people[door.number] = leaving.sharing.people(aisle, door)
            if people.value:
                leaving.aisles[door.number] = walk_aisle(aisle, people, walk)
        return leaving

    def _through_way(
        self, layout: Layout, way: Way, inflow: Sequence[Stream], case: tuple[Room, Exit] | None
    ) -> Passage:
        egress, exits = layout.egress[way], layout.open_exits(way)
        fork = [(door, door.to and layout.egress[layout.places[door.to]].width) for door in exits] if exits[1:] else []
        if (key := (way, egress.width, egress.door, exits[0], *fork, *inflow)) not in self._passages:
            sheet, door = self._sheet(way, case), None
            assert egress.walk and egress.width
            stream, stretch = pass_stretch(sheet, inflow, way.kind, egress.walk, egress.width)
            if egress.door:
                beside = _beside(sheet, "door", say("place.door"))
                stream, door = pass_door(beside, [stream], egress.door, self._door_capacity(beside, egress.door))
            legs = _fork(sheet, layout, way, stream) if fork else (Leg(exits[0], stream),)
            self._passages[key] = Passage(legs, stream.time, stretch, door)
        return self._passages[key]


def entering(movement: Movement, place: Place) -> list[Stream]:
    return [leg.stream for passage in movement.passages.values() for leg in passage.legs if leg.exit.to == place.key]


def _beside(sheet: Worksheet, name: str, about: str = "") -> Worksheet:
    assert sheet.parent
    place = f"{sheet.place}, {about}" if about else sheet.place
    beside = sheet.parent.state(f"{sheet.prefix.partition('.')[2]}.{name}", sheet.draft, place, sheet.topic)
    beside.keeps_only_values = sheet.draft
    return beside


def _door_sheet(exits: Worksheet, door: Exit) -> Worksheet:
    return _beside(exits, f"{door.number}.door", say("place.exit", number=door.number))


def _pass_room(sheet: Worksheet, leaving: _Leaving, egress: Egress, inflow: Sequence[Stream]) -> Passage:
    crossed, stretch, legs = None, None, []
    if inflow:
        crossing = _beside(sheet, "crossing", say("place.crossing"))
        crossed, stretch = pass_stretch(crossing, inflow, LEVEL, leaving.walk, egress.width or sheet["aisle_width"])
    exits, capacities = _beside(sheet, "exits"), leaving.sharing.capacities
    for door, capacity in capacities.items():
        beside, (own, aisle) = _door_sheet(exits, door), leaving.aisles.get(door.number, (None, None))
        streams = [own] if own else []
        if crossed and len(capacities) == 1:
            streams.append(crossed)
        elif crossed and (own or not leaving.people):
            share = leaving.sharing.share(beside, door, own.people if own else None)
            streams += [part_of(beside, crossed, share)] if share else []
        if streams:
            assert door.width
            stream, passed = pass_door(beside, streams, door.width, capacity)
            legs.append(Leg(door, stream, aisle, passed))
    return Passage(tuple(legs), max((leg.stream.time for leg in legs), key=lambda time: time.value), stretch)


def _fork(sheet: Worksheet, layout: Layout, way: Way, stream: Stream) -> tuple[Leg, ...]:
    """A branch that leads outside takes as many as the way itself passes."""
    branches, capacities = {}, []
    for door in layout.open_exits(way):
        target = layout.places.get(door.to, way)
        about = say("place.branch", name=target.name) if door.to else say("place.branch_outside")
        branches[door] = _beside(sheet, f"branch_{door.number}", about)
        width = layout.egress[target].width or target.sheet["aisle_width"]
        capacities.append(way_capacity(branches[door], target.kind if isinstance(target, Way) else LEVEL, width))
    return tuple(
        Leg(door, part_of(branch, stream, branch.formula("branch_share", capacity=capacity, capacities=capacities)))
        for (door, branch), capacity in zip(branches.items(), capacities, strict=True)
    )
