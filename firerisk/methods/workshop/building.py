"""A building described as one box: each calculation that its blocks allow."""

from firerisk.audit.building import Building
from firerisk.audit.inspection import EXPLOSIVE
from firerisk.audit.systems import SYSTEMS
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.site import inspection, potential_risk
from firerisk.methods.site.people_risk import people_risk
from firerisk.methods.workshop import basics, critical_time, doubts
from firerisk.methods.workshop.ageing import ageing
from firerisk.methods.workshop.plans.choose import choose_plans
from firerisk.methods.workshop.states import State, Workshop


def calculate_box(sheet: Worksheet, building: Building) -> None:
    if building.inspection and building.inspection.category in EXPLOSIVE:
        sheet.find("explosion_not_modelled")
    if any(name.endswith(("_service_life", "_extended_until")) for name in sheet.given):
        sheet.warn("unused_input.service_life")
    if building.not_assessed:
        _leave_out(sheet, building)
        return
    if building.fire or building.inspection:
        sheet.topic = "basics"
        sheet.formula("floor_area")
    current = _workshop(sheet, building.fire.material) if building.fire else None
    if building.service_times:
        detector_failures = potential_risk.building_risk(sheet)
        if current:
            people_risk(current, detector_failures)
    if building.inspection:
        inspection.inspect(sheet)
    doubts.question_inputs(sheet, building)


def _leave_out(sheet: Worksheet, building: Building) -> None:
    sheet.topic = "basics"
    if "area" in sheet.given:
        sheet.formula("building_area", "given")
    elif {"length", "width"} <= sheet.given:
        sheet.formula("floor_area")
    if building.inspection:
        inspection.inspect(sheet)


def _workshop(sheet: Worksheet, material: str) -> State:
    if material:
        critical_time.read_material(sheet, material)
    basics.fire_growth(sheet)
    basics.fire_fighting(sheet)
    if material:
        critical_time.hazard_times(sheet)
    workshop = Workshop(sheet)
    current = workshop.current()
    doubts.question_state(sheet, current.sheet)
    if any(sheet.count(f"measures_{system.key}") for system in SYSTEMS):
        workshop.proposed()
    ageing(current)
    if any(stock.priced for stock in workshop.stocks.values()) and (plan := choose_plans(workshop).get("recommended")):
        ageing(plan)
    return current
