"""A building of rooms, in the order of work."""

from dataclasses import dataclass

from firerisk.audit.building import Building
from firerisk.audit.systems import PANEL
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms import devices, doubts, measures, papers
from firerisk.methods.rooms.hazards import room_critical_time
from firerisk.methods.rooms.layout import Layout, Room, read_room, read_ways
from firerisk.methods.rooms.measures import Variant
from firerisk.methods.rooms.plan.choose import Plan, recommend
from firerisk.methods.rooms.states import Premises, State
from firerisk.methods.rules.described import describe_room
from firerisk.methods.rules.extinguishers import Provision, provide
from firerisk.methods.rules.inspector import Inspector
from firerisk.methods.site import inspection, potential_risk
from firerisk.methods.workshop.equipment import is_worn
from firerisk.problems import Location


@dataclass(eq=False)
class RoomsResult:
    """The steps of a building of rooms, arranged for its tables and diagram."""

    current: State
    proposed: Variant | None
    plan: Plan | None
    extinguishers: dict[Room, Provision]


def calculate_rooms(sheet: Worksheet, building: Building, location: Location, inspector: Inspector) -> RoomsResult:
    premises = _survey(sheet, building)
    current = State(premises, "current").work_out(premises.layout)
    provisions = {room: found for room in premises.rooms if (found := provide(room.sheet, room.described))}
    inspector.check_building(sheet, building, location)
    for room, room_sheet in current.sheets.items():
        inspector.check_room(room_sheet, room.described, room.sheet.inputs_id, (*location, "rooms", room.number - 1))
        papers.compare(room_sheet)
    doubts.question(current, building)
    proposed = measures.proposed(premises, building)
    plan = recommend(current) if premises.occupied else None
    if not premises.occupied:
        sheet.find("nobody_at_risk", "Людей у будівлі немає, тому ризику для них немає й евакуацію не розраховано.")
    if building.service_times:
        potential_risk.building_risk(sheet)
    if building.inspection:
        inspection.inspect(sheet)
    for room in premises.rooms:
        room.sheet.warn_of_unused_overrides()
    return RoomsResult(current, proposed, plan, provisions)


def _survey(sheet: Worksheet, building: Building) -> Premises:
    rooms = [read_room(sheet, room, number) for number, room in enumerate(building.rooms or (), 1)]
    layout = Layout({room: room.egress for room in rooms}, read_ways(sheet, building.ways or (), "ways", rooms))
    for room in rooms:
        _survey_room(room)
    sheet.topic = "basics"
    areas = [room.sheet["floor_area"] for room in rooms]
    sheet.formula("building_area", "given" if "area" in sheet.given else "", room_areas=areas)
    sheet.formula("building_people", room_people=[room.sheet["people"] for room in rooms])
    sheet.topic = "frequency"
    sheet.formula("mean_fire_frequency", frequencies=[r.sheet["room_fire_frequency"] for r in rooms], room_areas=areas)
    if "area" in sheet.given and sheet.holds("area < sum(rooms)", rooms=areas):
        sheet.warn("contradiction", "Загальна площа будівлі менша за суму площ її приміщень.")
    is_panel_worn = is_worn(sheet, PANEL)
    if is_panel_worn:
        devices.warn_of_wear(sheet, PANEL)
    return Premises(sheet, rooms, layout, "worn" if is_panel_worn else "")


def _survey_room(room: Room) -> None:
    sheet = room.sheet
    describe_room(sheet, room.described)
    sheet.topic = "basics"
    sheet.formula("floor_area")
    room.is_hazardous = sheet.flag("is_hazardous")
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
            sheet.warn("contradiction", "У приміщенні є люди, але час їх перебування нульовий, тому ризик нульовий.")
    elif room.described.occupied_per_day and room.described.occupied_per_day.value:
        sheet.warn(
            "contradiction", "Задано час перебування людей, але не їх кількість, тому приміщення вважають порожнім."
        )
    if sheet.flag("is_explosive"):
        sheet.find("explosion_not_modelled", "Вибух не моделюється, тому ризик є нижньою оцінкою.")
    papers.prepare(room)


def warn_of_generic_frequency(site: Worksheet) -> None:
    frequency = site.trace.steps.get("norm.fire_frequency_per_area")
    if frequency and not site.norms.editions[frequency.id].own and site.trace.is_computed_with(frequency):
        site.warn(
            "default_fire_frequency",
            f"Частоту пожеж на одиницю площі ({frequency.shown}) узято для промислових будівель загалом. У "
            "деревообробці пожежі можуть виникати в кілька разів частіше, тому її слід замінити частотою за "
            "статистикою пожеж на об’єкті.",
        )
