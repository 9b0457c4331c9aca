"""Warnings about a building of rooms: inputs that contradict each other, and assumptions that decide."""

from dataclasses import replace

from firerisk.audit.building import Building
from firerisk.audit.rooms import WITHOUT_CATEGORY
from firerisk.methods.rooms.flows import Passage
from firerisk.methods.rooms.places import Room
from firerisk.methods.rooms.plan.cures import is_in_time, metres
from firerisk.methods.rooms.stairs import question_flights
from firerisk.methods.rooms.states import State
from firerisk.methods.rooms.streams import TABLE

_MOST_HAZARDOUS_FIRST = "АБВГД"


def question(current: State, building: Building) -> None:
    _question_building(current, building)
    question_flights(current.layout)
    for room in current.premises.rooms:
        _question_surroundings(current, room)
        _question_people(room)
    _question_walks(current)
    for place, passage in current.movement.passages.items():
        if isinstance(place, Room) and "aisle_width" not in place.sheet.given and _is_held_up(place, passage):
            place.sheet.warn("assumption_decides.aisle", width=place.sheet["aisle_width"].shown)


def _question_building(current: State, building: Building) -> None:
    sheet, rooms = current.premises.sheet, current.premises.rooms
    top = max(room.floor for room in rooms)
    if building.floors and top > building.floors.value:
        sheet.warn("contradiction.floors", about="floors", top=top, floors=building.floors)
    if not building.inspection:
        return
    if top > 1 and not sheet.flag("inspection_conditional_height"):
        sheet.warn("contradiction.conditional_height", about="inspection.conditional_height")
    categories, stated = {room.described.category for room in rooms}, building.inspection.category
    if stated and None not in categories:
        mildest = max(map(str, categories), key=_MOST_HAZARDOUS_FIRST.index)
        if _MOST_HAZARDOUS_FIRST.index(stated) > _MOST_HAZARDOUS_FIRST.index(mildest):
            sheet.warn("contradiction.building_category", about="inspection.category", category=stated)
    working = [room for room in rooms if room.described.use not in (*WITHOUT_CATEGORY, "switchboard")]
    if not stated and any(room.is_hazardous for room in working):
        sheet.warn("contradiction.administrative", about="inspection.use")


def _question_surroundings(current: State, room: Room) -> None:
    if not (room.elevation or room.egress.overlooks):
        return
    hosts = current.layout.surroundings(room)
    if not hosts and room.egress.overlooks:
        room.sheet.warn("contradiction.overlooks", about="overlooks")
    for host in (host for host in hosts if room.elevation and not host.elevation):
        if host.floor != room.floor:
            room.sheet.warn("contradiction.mezzanine_floor", about="floor", host=host.name)
        if room.can_burn and host.can_burn and room.sheet.holds("elevation + height > roof", roof=host.sheet["height"]):
            room.sheet.warn("contradiction.mezzanine_height", about="elevation", host=host.name)


def _question_people(room: Room) -> None:
    if any(door.people and door.people.value for door in room.closed_exits):
        room.sheet.warn("contradiction.people_at_closed_exit", about="exits.1.people")
    given = [door.people for door in room.egress.exits if door.people]
    if given and len(given) == len(room.egress.exits) and room.sheet.holds("sum(given) < people", given=given):
        room.sheet.warn("contradiction.people_left_over", about="people")


def _question_walks(current: State) -> None:
    """An assumed walk lies between the way from the middle of the room and the way round two of its walls."""
    for room, escape in current.tightest.items():
        egress = current.layout.egress[room]
        if egress.walk or escape.is_trap or escape.fire is not room or not escape.reserve:
            continue
        sides = room.sheet["length"].value + room.sheet["width"].value
        other = replace(egress, walk=metres(sides if escape.is_in_time else sides / 2))
        if is_in_time(current, current.layout.changed({room: other}), escape) != escape.is_in_time:
            room.sheet.warn("assumption_decides.walk")


def _is_held_up(room: Room, passage: Passage) -> bool:
    """Whether the aisle is the bottleneck: its crowd costs more time than the door's, and than the walk itself."""
    free_speed = room.sheet.norms.cell(TABLE, 0, "level_speed").value
    at_doors = max(leg.door.delay.value for leg in passage.legs if leg.door and leg.door.delay)
    lost = [passage.stretch.delay.value] if passage.stretch and passage.stretch.delay else []
    for aisle in filter(None, (leg.aisle for leg in passage.legs)):
        assert aisle.length
        walking = aisle.length.value / free_speed
        lost += [aisle.time.value - walking] * (aisle.time.value - walking > walking)
    return max(lost, default=0) > at_doors
