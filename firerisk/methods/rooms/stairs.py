"""Stairs set against the floors of the rooms that use them."""

import math

from firerisk.methods.rooms.layout import Layout
from firerisk.methods.rooms.places import Place, Room, Way

_UP, _DOWN = "stairs_up", "stairs_down"


def turn_stairs(layout: Layout) -> None:
    """A cellar stair is often named as it looks from the yard, but people who flee must climb it."""
    floors: dict[Place, set[int]] = {place: set() for place in layout.egress}
    for place in layout.egress:
        own = {place.floor + bool(place.elevation and place.floor > 0)} if isinstance(place, Room) else floors[place]
        # A mezzanine in a basement is still left downwards.
        own = {0} if isinstance(place, Room) and place.elevation and place.floor < 0 else own
        for target in layout.onward(place):
            floors[target] |= own
    for way in layout.ways:
        if not floors[way]:
            continue
        if way.kind == _DOWN and max(floors[way]) < 0 and way.sheet.norms.is_revised("basement_stairs_lead_up"):
            way.kind = _UP
            way.sheet.warn("contradiction.basement_stairs", about="kind")
        elif way.kind == _UP and min(floors[way]) > 1:
            way.sheet.warn("contradiction.upper_stairs", about="kind")


def question_flights(layout: Layout) -> None:
    """Along its shortest route, each room must have stairs enough, and of the right kind, for the floors it leaves."""
    least: dict[str, dict[Place, float]] = {_UP: {}, _DOWN: {}}
    for place in reversed(list(layout.egress)):
        egress = layout.egress[place]
        for kind, lengths in least.items():
            own = egress.walk.value if egress.walk and isinstance(place, Way) and place.kind == kind else 0
            onward = (lengths[layout.places[door.to]] if door.to else 0 for door in egress.exits)
            lengths[place] = own + min(onward, default=math.inf)
        if isinstance(place, Room) and place.is_assessed and place.floor != 1:
            _question(place, least[_DOWN if place.floor > 1 else _UP][place])


def _question(room: Room, flights: float) -> None:
    storeys, per_storey = room.floor - 1 if room.floor > 1 else -room.floor, room.sheet["flights_per_storey"]
    if not flights:
        room.sheet.warn(f"contradiction.no_stairs_{'down' if room.floor > 1 else 'up'}", about="floor")
    elif flights < storeys * per_storey.to("m"):
        room.sheet.warn("contradiction.short_flights", about="floor", least=per_storey.shown)
