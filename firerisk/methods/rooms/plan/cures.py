"""For people whom no plan gets out in time: the rebuilding that would, each tried by the same formulas."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from firerisk.calc.formula import Term
from firerisk.calc.step import Step
from firerisk.methods.rooms.layout import Layout, Room, Way
from firerisk.methods.rooms.scenarios import Escape, Fire
from firerisk.methods.rooms.states import State

# The widths tried, in metres: up to a pair of gates.
_WIDTHS = [tenths / 10 for tenths in range(8, 41)]
_SHORTEST_WALK = 3


@dataclass(eq=False)
class Cure:
    escape: Escape
    # Each is enough by itself. The width is of every door and way on the route; the walk is in the people's rooms.
    width: Step | None = None
    walk: Step | None = None
    # Keeping the smoke off the route: by walls round the ways in the room, and by fire doors.
    enclosed: Sequence[Way] = ()
    fire_doors: bool = False
    # Neither the width nor the walk is enough alone, but the two together are.
    needs_both: bool = False

    @property
    def is_found(self) -> bool:
        return bool(self.width or self.walk or self.enclosed or self.fire_doors)


def find_cures(state: State) -> list[Cure]:
    late = dict.fromkeys(sorted((e for e in state.tightest.values() if not e.is_in_time), key=lambda e: e.rank))
    return [_cure(state, escape, number) for number, escape in enumerate(late, 1)]


def _cure(state: State, escape: Escape, number: int) -> Cure:
    cure, layout, rooms = Cure(escape), state.layout, escape.rooms
    if escape.is_trap:
        return cure

    def helps(changed: Layout) -> bool:
        return is_in_time(state, changed, escape)

    sheet = escape.fire.sheet.state(f"{state.name}.cure_{number}", place=escape.needed.place, topic="cures")
    how, grounds = "перевірено повторним розрахунком", [escape.needed, escape.available]
    longest = max(
        leg.stretch.length.value for r in rooms for leg in state.movement.rooms[r].values() if leg.stretch.length
    )
    walks = range(int(longest), _SHORTEST_WALK - 1, -1)
    width = _first(_WIDTHS, lambda width: helps(_widened(layout, rooms, width)))
    walk = _first(walks, lambda walk: helps(_shortened(layout, rooms, walk)))
    if not (width or walk) and (
        walk := _first(walks, lambda w: helps(_shortened(_widened(layout, rooms, _WIDTHS[-1]), rooms, w)))
    ):
        shorter = _shortened(layout, rooms, walk)
        width, cure.needs_both = _first(_WIDTHS, lambda width: helps(_widened(shorter, rooms, width))), True
    cure.width = sheet.procedure("curing_width", width, how, grounds) if width else None
    cure.walk = sheet.procedure("curing_walk", walk, how, grounds) if walk else None
    _try_enclosing(cure, layout, helps)
    return cure


def _try_enclosing(cure: Cure, layout: Layout, helps: Callable[[Layout], bool]) -> None:
    fire = cure.escape.fire
    inside = [way for way in layout.ways.values() if way.inside is fire]
    walled = Layout(layout.egress, {k: replace(w, inside=None) if w in inside else w for k, w in layout.ways.items()})
    doors = layout.egress[fire].with_fire_doors()
    for changed, ways, fire_doors in (
        (layout.changed(fire, doors), [], True),
        (walled, inside, False),
        (walled.changed(fire, doors), inside, True),
    ):
        if isinstance(cure.escape.exposure.place, Way) and helps(changed):
            cure.enclosed, cure.fire_doors = ways, fire_doors
            return


def _first(candidates: Sequence[float], helps: Callable[[float], bool]) -> float | None:
    """Found by halving. A wider door can slow a crowd, so the answer is one that helps, if not always the first."""
    if not candidates or not helps(candidates[-1]):
        return None
    return candidates[bisect_left(candidates, True, hi=len(candidates) - 1, key=helps)]


def is_in_time(state: State, layout: Layout, escape: Escape) -> bool:
    flows = state.premises.drafts
    fire = Fire(layout, flows, flows.all_open(layout), escape.fire)
    sheet = escape.fire.sheet.state("draft", draft=True)
    for room in escape.rooms:
        exposure = fire.on_the_spot() if room is escape.fire else fire.on_ways(layout.ways_of(room))
        if exposure:
            probability = sheet.formula("escape_probability", clear_time=exposure.time, start=escape.start)
            if not sheet.test("escape_in_time", probability=probability):
                return False
    return True


def metres(value: float) -> Step:
    return Step("", "input", Term("", "", "", "m"), value)


def _widened(layout: Layout, rooms: Sequence[Room], length: float) -> Layout:
    def at_least(width: Step) -> Step:
        return width if width.value >= length else metres(length)

    used = {way for room in rooms for way in layout.ways_of(room)}
    ways = {
        name: replace(way, width=at_least(way.width), door=way.door and at_least(way.door)) if way in used else way
        for name, way in layout.ways.items()
    }
    egress = dict(layout.egress)
    for room in rooms:
        egress[room] = replace(
            egress[room], exits=tuple(replace(d, width=at_least(d.width)) for d in egress[room].exits)
        )
    return Layout(egress, ways)


def _shortened(layout: Layout, rooms: Sequence[Room], length: float) -> Layout:
    changed = {}
    for room in rooms:
        walk = layout.egress[room].walk
        if not walk or walk.value > length:
            changed[room] = replace(layout.egress[room], walk=metres(length), is_extended=walk is None)
    return Layout({**layout.egress, **changed}, layout.ways)
