"""One building: each calculation that its blocks allow."""

from firerisk.audit.building import Building
from firerisk.audit.checks import find_material
from firerisk.audit.systems import SYSTEMS
from firerisk.calc.formula import Check
from firerisk.methods import basics, critical_time, inspection, potential_risk
from firerisk.methods.ageing import ageing
from firerisk.methods.people_risk import people_risk
from firerisk.methods.plans.choose import choose_plans
from firerisk.methods.states import State, Workshop
from firerisk.methods.worksheet import Worksheet

LONG_AISLE = Check("Правдоподібність проходу", "evacuation_aisle_length > length + width")
LARGE_VOLUME = Check("Правдоподібність вільного об’єму", "fire_free_volume > length * width * height")
_NEED_FIRE = ("evacuation", "timing", "measures")


def calculate_building(site: Worksheet, building: Building) -> None:
    sheet = Worksheet(site.norms, f"{building.id}.current", site)
    sheet.read(building, f"input.buildings.{building.id}")
    if building.fire or building.inspection:
        sheet.topic = "basics"
        sheet.formula(basics.FLOOR_AREA)
    current = _workshop(sheet, building) if building.fire else None
    if building.service_times:
        detector_failures = potential_risk.building_risk(sheet)
        if current:
            people_risk(current, detector_failures)
    if building.inspection:
        inspection.inspect(sheet)
    _question(sheet, building)


def _workshop(sheet: Worksheet, building: Building) -> State:
    assert building.fire
    audit = sheet.norms.audit
    material = find_material(building.fire.material, audit.library) if building.fire.material else None
    if material:
        critical_time.read_material(sheet, material)
    basics.fire_basics(sheet)
    if material:
        critical_time.hazard_times(sheet)
    workshop = Workshop(sheet)
    current = workshop.current()
    if any(sheet.count(f"measures_{system.key}") for system in SYSTEMS):
        workshop.proposed()
    ageing(current)
    if any(stock.priced for stock in workshop.stocks.values()) and (plan := choose_plans(workshop).get("recommended")):
        ageing(plan)
    return current


def _question(sheet: Worksheet, building: Building) -> None:
    if building.evacuation and sheet.holds(LONG_AISLE.condition):
        sheet.warn("implausible_value", "Прохід довший, ніж довжина й ширина будівлі разом. Перевірте розміри.")
    if "fire_free_volume" in sheet.given and sheet.holds(LARGE_VOLUME.condition):
        sheet.warn("implausible_value", "Вільний об’єм більший за об’єм приміщення. Перевірте розміри.")
    if not (building.fire or building.service_times or building.inspection):
        sheet.warn(
            "nothing_to_calculate",
            "Для будівлі нічого не розраховано: не описано ні пожежі, ні часу експлуатації систем, ні даних для "
            "ступеня ризику.",
        )
    for key in () if building.fire else _NEED_FIRE:
        if getattr(building, key):
            sheet.warn("unused_block", f"Дані «{Building.model_fields[key].title}» не використано: не описано пожежу.")
    sheet.warn_of_unused_overrides()
