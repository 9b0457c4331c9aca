"""Who is exposed to what: for one fire, where smoke meets some people, when it does, and when they start.

This is the only account of it. The scenarios put its answers into the trace, and the plan's search, the cures, the
open door and the near miss ask it the same questions of other layouts, flows and smoke.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from firerisk.calc.step import Step
from firerisk.methods.rooms.flows import Flows, Movement
from firerisk.methods.rooms.hazards import time_on_mezzanine
from firerisk.methods.rooms.places import Exit, Place, Room
from firerisk.methods.rooms.smoke import Smoke, start_on_smoke


@dataclass(frozen=True)
class Party:
    """What the people of several rooms may have in common: any fire that spares those rooms meets them alike."""

    # The places beyond their rooms that they pass with all exits open.
    route: tuple[Place, ...]
    # Where they set out from, if a room on the route may send them another way.
    first: tuple[Place, ...]
    # The rooms that they see into, and each mezzanine that they are on or cross, with the room that it stands in.
    sees: tuple[Room, ...]
    mezzanines: tuple[tuple[Room, Room], ...]
    _hash: int = field(init=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "_hash", hash((self.route, self.first, self.sees, self.mezzanines)))

    def __hash__(self) -> int:
        return self._hash


def party_of(movement: Movement, room: Room) -> Party:
    layout, first = movement.layout, set(movement.onward(room))
    route = movement.route(first)
    crossed = [place for place in route if isinstance(place, Room)]
    raised = (upper for upper in (room, *crossed) if upper.elevation)
    return Party(
        route,
        tuple(place for place in route if place in first) if crossed else route,
        tuple(layout.surroundings(room)) if layout.egress[room].overlooks else (),
        tuple((upper, host) for upper in raised for host in layout.surroundings(upper) if not host.elevation),
    )


class Exposure(NamedTuple):
    """Of the blocked places that some people use, the one that leaves them least time."""

    place: Place
    # When it is clear; None if there is no way out of it.
    time: Step | None
    critical_time: Step
    blocked: Exit | None = None
    # They must leave by a room's only exit, which the fire may block.
    is_trap: bool = False


class Fire:
    def __init__(
        self, flows: Flows, movement: Movement, room: Room, smoke: Smoke, share: str = "blocking_share"
    ) -> None:
        """`share` names the norm that says how much of a critical time is available."""
        self.room, self.smoke, self._share = room, smoke, share
        cases = flows.cases(movement, room)
        self.cases, self.is_trap = cases or {None: movement}, cases is None
        self._away: dict[Party, Exposure | None] = {}

    def exposure(self, party: Party, home: Room | None = None) -> Exposure | None:
        """For the people of the room `home`, or without it for those of the party whose rooms the smoke spares."""
        if home and (home is self.room or home in self.smoke):
            return self._worst(party, home)
        if self.smoke.keys().isdisjoint(party.route):
            return None
        if party not in self._away:
            self._away[party] = self._worst(party, None)
        return self._away[party]

    def start(self, party: Party, room: Room, is_warned: bool, is_home: bool = True) -> Step:
        """Unless it `is_home`, the room only lends its usual times to the rest of the party."""
        if (is_home and room is self.room) or self.room in party.sees:
            return self.room.start_time
        start = start_elsewhere(room, is_warned)
        for seen in (room, *party.sees) if is_home else party.sees:
            if seen in self.smoke and (sooner := start_on_smoke(self.room, seen)).value < start.value:
                start = sooner
        return start

    def _worst(self, party: Party, home: Room | None) -> Exposure | None:
        share = self.room.sheet[self._share].value

        def time_left(exposure: Exposure) -> tuple[bool, float, float]:
            clear = exposure.time.value if exposure.time else 0
            return bool(exposure.time), share * exposure.critical_time.value - clear, -clear

        return min(self._exposures(party, home), key=time_left, default=None)

    def _exposures(self, party: Party, home: Room | None) -> Iterator[Exposure]:
        own = self.smoke.get(self.room)
        raised = (time_on_mezzanine(self.room, upper) for upper, host in party.mezzanines if own and host is self.room)
        lowest = min(raised, key=lambda time: time.value, default=own)
        for blocked, movement in self.cases.items():
            if blocked:
                places = movement.route([home] if home else party.first)
            else:
                places = (home, *party.route) if home else party.route
            is_trap = self.is_trap and bool(own) and self.room in places
            for place in places:
                if critical := self.smoke.get(place):
                    passage = movement.passages.get(place)
                    critical = lowest if lowest and critical is own else critical
                    yield Exposure(place, passage.clear if passage else None, critical, blocked, is_trap)

    @property
    def exit_times(self) -> list[Step]:
        passages = filter(None, (movement.passages.get(self.room) for movement in self.cases.values()))
        return [leg.stream.time for passage in passages for leg in passage.legs]


def start_elsewhere(room: Room, is_warned: bool) -> Step:
    return room.sheet[f"timing_{'with' if is_warned else 'without'}_alarm_pre_movement"]
