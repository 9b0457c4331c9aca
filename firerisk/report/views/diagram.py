"""A computed building as the boxes of its diagram, with the smoke of the fire that leaves the least time to spare."""

from markupsafe import Markup

from firerisk.methods.rooms.places import Exit, Place, Room, Way
from firerisk.report.charts.routes import FIRE, LEFT_OUT, PLAIN, SMOKE, Box, Door, diagrams
from firerisk.report.views.rooms import RoomsView


def of_building(building: RoomsView) -> list[Markup]:
    state, escape, narrow = building.current, building.tightest, building.bottleneck
    fills = dict.fromkeys(state.scenarios[escape.fire].fire.smoke, SMOKE) | {escape.fire: FIRE} if escape else {}
    narrow_place, narrow_door = (narrow.place, narrow.door) if narrow else (None, None)

    def room_door(room: Room, door: Exit) -> Door:
        assert door.width
        label = door.width.number + (" П" if door.fire_door else " С" if door.self_closing else "")
        return Door(door.to, label, door in room.closed_exits, room is narrow_place and door.number == narrow_door)

    def box(place: Place) -> Box:
        egress, fill = place.egress, fills.get(place, PLAIN)
        is_narrow = place is narrow_place and narrow_door is None
        if isinstance(place, Room):
            doors = [room_door(place, d) for d in sorted((*egress.exits, *place.closed_exits), key=lambda d: d.number)]
            fill = fill if place.is_assessed or place in fills else LEFT_OUT
            return Box(place.key, place.name, _detail(place), doors, place.floor, False, fill, is_narrow)
        assert isinstance(place, Way) and egress.walk and egress.width
        label, has_narrow_door = egress.door.number if egress.door else "", place is narrow_place and not is_narrow
        doors = [Door(door.to, label, False, has_narrow_door) for door in egress.exits]
        detail = f"{egress.walk.number} × {egress.width.shown}"
        detail += f"; крізь «{egress.inside.name}»" if egress.inside else ""
        return Box(place.key, place.name, detail, doors, None, place.kind != "level", fill, is_narrow)

    return list(diagrams([box(place) for place in (*state.premises.rooms, *state.layout.ways)]))


def _detail(room: Room) -> str:
    people = room.sheet["people"]
    words = f"людей: {people.shown}" if people.value else "людей немає" if room.is_assessed else ""
    return f"{words}; на висоті {room.elevation.shown}".lstrip("; ") if room.elevation else words
