"""Which places the smoke of a fire blocks, and when."""

from collections.abc import Iterable

from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.methods.rooms.hazards import is_pool
from firerisk.methods.rooms.layout import Layout
from firerisk.methods.rooms.places import Exit, Place, Room, Way

# The critical time of each place that is blocked.
Smoke = dict[Place, Step]


def smoke_of(layout: Layout, fire: Room) -> Smoke:
    """A way is lost together with the room that it lies in or behind. The next room takes time to fill."""
    own = fire.sheet["critical_time"]
    doors = layout.egress[fire].plain_doors if fire.is_hazardous else []
    smoke: Smoke = {fire: own}
    for place in _spread(layout, [*layout.ways_in(fire), *layout.beyond(doors)]):
        if isinstance(place, Way):
            smoke[place] = _unless_given(place, own)
        elif isinstance(place, Room) and place is not fire and place.can_burn:
            smoke[place] = _filling_time(fire, place)
            smoke = {way: _unless_given(way, smoke[place]) for way in layout.ways_in(place)} | smoke
    return smoke


def smoke_by_open_door(layout: Layout, fire: Room, door: Exit) -> Smoke:
    ways = (place for place in _spread(layout, layout.beyond([door])) if isinstance(place, Way))
    return {way: _unless_given(way, _filling_time(fire, way)) for way in ways}


def _spread(layout: Layout, first: Iterable[Place]) -> tuple[Place, ...]:
    """On through the ways, as far as a door or a room."""

    def step(place: Place) -> list[Place]:
        return layout.onward(place) if isinstance(place, Way) and not layout.egress[place].door else []

    return layout.reach(first, step)


def _unless_given(way: Way, computed: Step) -> Step:
    given = way.sheet.names.get("critical_time")
    if given and way.sheet.holds("given > computed", given=given, computed=computed):
        way.sheet.warn("critical_time_optimistic.way", given=given.shown)
    return given or computed


def _filling_time(fire: Room, place: Place) -> Step:
    if ("filled", place) not in fire.times:
        state = place.sheet.prefix.partition(".")[2]
        about = say("place.smoke", fire=fire.name, name=place.name)
        sheet = fire.sheet.state(f"{state}.into_{place.id}", place=about, topic="smoke")
        variant = "pool" if is_pool(fire.sheet) else "solid"
        volumes = {"fire_volume": _volume(fire), "next_volume": _volume(place)}
        fire.times["filled", place] = sheet.formula("filling_time", variant, (), **volumes)
    return fire.times["filled", place]


def _volume(place: Place) -> Step:
    sheet = place.sheet.state(place.sheet.prefix.partition(".")[2], topic="smoke")
    return sheet.own("volume") or sheet.formula("way_volume" if isinstance(place, Way) else "room_volume")


def start_on_smoke(fire: Room, room: Room) -> Step:
    """When people start who see smoke come into a room."""
    if ("start", room) not in fire.times:
        about = say("place.smoke", fire=fire.name, name=room.name)
        sheet = fire.sheet.state(f"current.into_{room.id}", place=about, topic="smoke")
        fire.times["start", room] = sheet.formula("smoke_start_time", start=room.start_time)
    return fire.times["start", room]
