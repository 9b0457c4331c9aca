"""For people whom no plan gets out in time: the rebuilding that would, each tried by the same formulas."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from graphlib import CycleError

from firerisk.calc.formula import Term
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.methods.rooms.exposure import Fire, party_of
from firerisk.methods.rooms.layout import Layout
from firerisk.methods.rooms.places import Egress, Exit, Place, Room, Way
from firerisk.methods.rooms.plan.options import FIRE_DOORS, why_declined
from firerisk.methods.rooms.scenarios import Escape, Trial
from firerisk.methods.rooms.smoke import smoke_of
from firerisk.methods.rooms.states import State

# The widths tried, in metres: up to a pair of gates.
_WIDTHS = [tenths / 10 for tenths in range(8, 41)]
_SHORTEST_WALK = 3
Helps = Callable[[Layout], bool]


@dataclass(eq=False)
class Cure:
    escape: Escape
    # The rooms for which this is the worst fire.
    people: list[Room]
    # Each is enough by itself. The width is of every door and way on the route; the walk is in the people's rooms.
    width: Step | None = None
    walk: Step | None = None
    # Keeping the smoke off the route: by walls round the ways in the room, and by fire doors.
    enclosed: Sequence[Way] = ()
    fire_doors: bool = False
    # The inner rooms that need a window onto the room that they open into.
    glazed: Sequence[Room] = ()
    # Neither the width nor the walk is enough alone, but the two together are.
    needs_both: bool = False

    @property
    def is_found(self) -> bool:
        return bool(self.width or self.walk or self.enclosed or self.fire_doors or self.glazed)


def find_cures(state: State) -> list[Cure]:
    late = dict.fromkeys(sorted((e for e in state.tightest.values() if not e.is_in_time), key=lambda e: e.rank))
    return [_cure(state, escape, number) for number, escape in enumerate(late, 1)]


def _cure(state: State, escape: Escape, number: int) -> Cure:
    layout, rooms = state.layout, escape.rooms
    cure = Cure(escape, [room for room in rooms if state.tightest[room] is escape])
    if escape.is_trap or not escape.needed:
        return cure

    def helps(changed: Layout) -> bool:
        return is_in_time(state, changed, escape)

    sheet = escape.fire.sheet.state(f"{state.name}.cure_{number}", place=escape.needed.place, topic="cures")
    how, grounds = say("how.recomputed"), [escape.needed, escape.available]
    aisles = (leg.aisle for room in rooms for leg in state.movement.passages[room].legs)
    walks = range(int(max(a.length.value for a in aisles if a and a.length)), _SHORTEST_WALK - 1, -1)
    width = _first(_WIDTHS, lambda width: helps(_widened(layout, rooms, width)))
    walk = _first(walks, lambda walk: helps(_shortened(layout, rooms, walk)))
    if not (width or walk) and (
        walk := _first(walks, lambda w: helps(_shortened(_widened(layout, rooms, _WIDTHS[-1]), rooms, w)))
    ):
        shorter = _shortened(layout, rooms, walk)
        width, cure.needs_both = _first(_WIDTHS, lambda width: helps(_widened(shorter, rooms, width))), True
    cure.width = sheet.procedure("curing_width", width, how, grounds) if width else None
    cure.walk = sheet.procedure("curing_walk", walk, how, grounds) if walk else None
    _try_enclosing(cure, layout, helps, not why_declined(state.premises, FIRE_DOORS, escape.fire))
    blind = [room for room in rooms if not layout.egress[room].overlooks and _adjoins_a_room(layout, room)]
    if blind and helps(layout.changed({room: replace(layout.egress[room], overlooks=True) for room in blind})):
        cure.glazed = blind
    return cure


def _adjoins_a_room(layout: Layout, room: Room) -> bool:
    """A window helps only in a wall that the two share, not at the far end of a corridor."""
    return bool(room.elevation) or any(isinstance(place, Room) for place in layout.onward(room))


def _try_enclosing(cure: Cure, layout: Layout, helps: Helps, may_fit_doors: bool) -> None:
    fire = cure.escape.fire
    inside = layout.ways_in(fire)
    walled = layout.changed({way: replace(layout.egress[way], inside=None) for way in inside})
    doors = layout.egress[fire].with_fire_doors()
    for changed, ways, fire_doors in (
        (layout.changed({fire: doors}), [], True),
        (walled, inside, False),
        (walled.changed({fire: doors}), inside, True),
    ):
        if cure.escape.exposure.place is not fire and (may_fit_doors or not fire_doors) and helps(changed):
            cure.enclosed, cure.fire_doors = ways, fire_doors
            return


def locked_doors(room: Room) -> list[Exit]:
    return [door for door in room.closed_exits if room.described.exits[door.number - 1].is_locked_door]


def find_unlocking(current: State) -> dict[Room, list[Room]]:
    """For each room with locked doors: the late rooms whose people would be in time if they were unlocked."""
    layout, found = current.layout, {}
    late = [room for room, escape in current.tightest.items() if not escape.is_in_time]
    for room in (room for room in current.premises.fires if late and locked_doors(room)):
        # A door into a room of unknown size leads nowhere that can be worked out.
        doors = [d for d in locked_doors(room) if getattr(layout.places.get(d.to), "can_burn", True)]
        try:
            unlocked = Layout.of({**layout.egress, room: replace(room.egress, exits=(*room.egress.exits, *doors))})
        except CycleError:
            continue
        passing = [other for other in late if room in layout.reach([other])]
        if saved := [other for other in passing if _gets_out(current, unlocked, current.premises.fires, [other])]:
            found[room] = saved
    return found


def _first(candidates: Sequence[float], helps: Callable[[float], bool]) -> float | None:
    """Found by halving. A wider door can slow a crowd, so the answer is one that helps, if not always the first."""
    if not candidates or not helps(candidates[-1]):
        return None
    return candidates[bisect_left(candidates, True, hi=len(candidates) - 1, key=helps)]


def is_in_time(state: State, layout: Layout, escape: Escape) -> bool:
    return _gets_out(state, layout, [escape.fire], escape.rooms)


def _gets_out(state: State, layout: Layout, fires: Sequence[Room], rooms: Sequence[Room]) -> bool:
    flows = state.premises.drafts
    movement = flows.all_open(layout)
    parties = {room: party_of(movement, room) for room in rooms}
    for fire in fires:
        trial = Trial(Fire(flows, movement, fire, smoke_of(layout, fire)), "draft", True)
        escapes = (trial.escape(room, party, state.is_warned(room, fire)) for room, party in parties.items())
        if any(escape and not escape.is_in_time for escape in escapes):
            return False
    return True


def metres(value: float) -> Step:
    return Step("", "input", Term("", "", "", "m"), value)


def _widened(layout: Layout, rooms: Sequence[Room], length: float) -> Layout:
    """Every door on the route, every way, and the aisles of the rooms that are crossed."""

    def at_least(width: Step | None) -> Step | None:
        return metres(length) if width and width.value < length else width

    def widened(place: Place) -> Egress:
        egress = layout.egress[place]
        width = place.sheet["aisle_width"] if isinstance(place, Room) and place not in rooms else egress.width
        exits = tuple(replace(door, width=at_least(door.width)) if door.width else door for door in egress.exits)
        return replace(egress, exits=exits, width=at_least(width), door=at_least(egress.door))

    return layout.changed({place: widened(place) for place in layout.reach(rooms)})


def _shortened(layout: Layout, rooms: Sequence[Room], length: float) -> Layout:
    changed: dict[Place, Egress] = {}
    for room in rooms:
        walk = layout.egress[room].walk
        if not walk or walk.value > length:
            changed[room] = replace(layout.egress[room], walk=metres(length), is_extended=walk is None)
    return layout.changed(changed)
