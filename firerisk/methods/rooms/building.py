"""A building of rooms, in the order of work."""

from dataclasses import dataclass

from firerisk.audit.building import Building
from firerisk.audit.systems import PANEL
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms import category, devices, doubts, measures, papers, stairs
from firerisk.methods.rooms.hazards import room_critical_time
from firerisk.methods.rooms.layout import Layout
from firerisk.methods.rooms.measures import Variant
from firerisk.methods.rooms.near_miss import judge_lateness
from firerisk.methods.rooms.open_door import OpenDoors, try_open_doors
from firerisk.methods.rooms.places import Room, read_room, read_way
from firerisk.methods.rooms.plan.choose import Plan, recommend
from firerisk.methods.rooms.plan.cures import find_unlocking
from firerisk.methods.rooms.plan.options import declined_measures
from firerisk.methods.rooms.service_life import offer_standing, why_spent
from firerisk.methods.rooms.states import Premises, State
from firerisk.methods.rules.described import describe_room
from firerisk.methods.rules.extinguishers import Provision, provide, read_installed
from firerisk.methods.rules.inspector import Inspector
from firerisk.methods.site import inspection, potential_risk
from firerisk.problems import Location


@dataclass(eq=False)
class RoomsResult:
    """The steps of a building of rooms, arranged for its tables and diagram."""

    current: State
    proposed: Variant | None
    plan: Plan | None
    extinguishers: dict[Room, Provision]
    open_doors: OpenDoors | None
    # The locked doors that would get late people out in time, and those people's rooms.
    unlocking: dict[Room, list[Room]]


def calculate_rooms(sheet: Worksheet, building: Building, location: Location, inspector: Inspector) -> RoomsResult:
    premises = _survey(sheet, building)
    current = State(premises, "current").work_out(premises.layout)
    premises.drafts.learn_from(premises.flows)
    open_doors = try_open_doors(current)
    judge_lateness(current)
    provisions = {room: found for room in premises.rooms if (found := provide(room.sheet, room.described))}
    for room, room_sheet in current.sheets.items():
        inspector.visit(room_sheet, room.described, room.sheet.inputs_id, (*location, "rooms", room.number - 1))
        papers.compare(room_sheet)
    ways = {way.id: way for way in premises.layout.ways}
    for index, way in enumerate(building.ways or ()):
        inspector.visit(ways[way.id].sheet, way, ways[way.id].sheet.inputs_id, (*location, "ways", index))
    for kind, place, reason in declined_measures(premises):
        sheet.find(
            "auditors_word.declined", place=(place or building).name, measure=say(f"declined.{kind}"), reason=reason
        )
    doubts.question(current, building)
    proposed = None if building.not_assessed else measures.proposed(premises, building)
    if proposed:
        try_open_doors(proposed.state)
    plan = recommend(current) if premises.occupied else None
    if not premises.occupied and all(room.is_assessed for room in premises.rooms):
        sheet.find("nobody_at_risk")
    if building.service_times and not building.not_assessed:
        potential_risk.building_risk(sheet)
    if building.inspection:
        inspection.inspect(sheet)
    for room in premises.rooms:
        room.sheet.warn_of_unused_overrides()
    return RoomsResult(current, proposed, plan, provisions, open_doors, find_unlocking(current))


def _survey(sheet: Worksheet, building: Building) -> Premises:
    is_assessed = not building.not_assessed
    rooms = [read_room(sheet, room, number, is_assessed) for number, room in enumerate(building.rooms or (), 1)]
    ways = [read_way(sheet, way, rooms) for way in building.ways or ()]
    layout = Layout.of({place: place.egress for place in (*rooms, *ways)})
    for room in rooms:
        describe_room(room.sheet, room.described, [way.described for way in ways if way in layout.onward(room)])
        _survey_room(room)
    for way in ways:
        read_installed(way.sheet, way.described.extinguishers)
        devices.survey_way(way)
    stairs.turn_stairs(layout)
    _sum_up(sheet, rooms)
    category.estimate_building(sheet, rooms)
    if explosive := [f"«{room.name}»" for room in rooms if category.is_explosive(room)]:
        sheet.find("holds_explosive_rooms", rooms=", ".join(explosive))
    panel_unusable = why_spent(sheet, PANEL)
    offer_standing(sheet, PANEL, panel_unusable)
    return Premises(building, sheet, rooms, layout, panel_unusable)


def _sum_up(sheet: Worksheet, rooms: list[Room]) -> None:
    sheet.topic = "basics"
    areas = [area for room in rooms if (area := room.sheet.own("floor_area"))]
    if areas or "area" in sheet.given:
        sheet.formula("building_area", "given" if "area" in sheet.given else "", room_areas=areas)
    sheet.formula("building_people", room_people=[room.sheet["people"] for room in rooms])
    if fires := [room.sheet for room in rooms if room.can_burn]:
        sheet.topic = "frequency"
        frequencies, burning = ([fire[name] for fire in fires] for name in ("room_fire_frequency", "floor_area"))
        sheet.formula("mean_fire_frequency", frequencies=frequencies, room_areas=burning)
    if "area" in sheet.given and areas and sheet.holds("area < sum(rooms)", rooms=areas):
        sheet.warn("contradiction.building_area", about="area")
    elif "area" not in sheet.given and 0 < len(areas) < len(rooms):
        sheet.warn("area_incomplete")


def _survey_room(room: Room) -> None:
    sheet = room.sheet
    sheet.topic = "basics"
    if "area" in sheet.given or {"length", "width"} <= sheet.given:
        sheet.formula("given_floor_area" if "area" in sheet.given else "floor_area")
    else:
        # Else the building's would stand in for it.
        sheet.providers["floor_area"] = lambda: None
    room.is_hazardous = sheet.flag("is_hazardous")
    if room.can_burn:
        room_critical_time(room)
        sheet.topic = "clear"
        sheet.formula("time_available")
        sheet.topic = "frequency"
        sheet.formula("room_fire_frequency")
    devices.survey(room)
    if room.is_occupied:
        sheet.formula("sounders_required")
        sheet.topic = "clear"
        sheet.formula("start_time")
        sheet.topic = "frequency"
        sheet.formula("presence_probability")
        room.needs_two_exits = sheet.test("needs_two_exits")
        if not sheet.flag("occupied_per_day"):
            sheet.warn("contradiction.no_hours", about="occupied_per_day")
    elif room.is_assessed and room.described.occupied_per_day and room.described.occupied_per_day.value:
        sheet.warn("contradiction.no_people", about="people")
    category.estimate_room(room)
    if category.is_explosive(room):
        sheet.find("explosion_not_modelled")
    papers.prepare(room)


def warn_of_generic_frequency(site: Worksheet) -> None:
    frequency = site.trace.steps.get("norm.fire_frequency_per_area")
    if frequency and not site.norms.editions[frequency.id].own and site.trace.is_computed_with(frequency):
        site.warn("default_fire_frequency.per_area", frequency=frequency.shown)
