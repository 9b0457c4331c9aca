"""The social and individual risks of a building."""

from firerisk.audit.systems import DOOR_OPENERS
from firerisk.calc.step import Step
from firerisk.engine.verdicts import against_limit
from firerisk.methods.workshop.reliability import withheld_credit
from firerisk.methods.workshop.states import State


def people_risk(current: State, detector_failures: list[Step]) -> None:
    sheet, fitting = current.sheet, current.fitting
    sheet.topic = "people"
    sheet.formulas("diagonal_path", "flow_path", "office_flow_path", "group_evacuation_time", "lone_evacuation_time")
    if fitting.people_are_warned and "timing_with_alarm_pre_movement" not in sheet.given:
        sheet.formula("site_pre_movement_time", "default")
        sheet.note_assumed(sheet["site_pre_movement_with_alarm"])
    else:
        sheet.formula("site_pre_movement_time")
    alarm = "" if fitting.alarm_works else "none"
    sheet.formula("site_alarm_failure", alarm, ["control_panel_count", "detectors_count"], failures=detector_failures)
    doors = "none" if withheld_credit(sheet, fitting, DOOR_OPENERS) else ""
    sheet.formula("site_door_failure", doors, ["door_openers_count"])
    for route, risk in (("group_route_probability", "social_risk"), ("lone_route_probability", "individual_risk")):
        sheet.formulas(route, risk)
        against_limit(sheet, f"{risk}_class")
    if sheet.test("too_few_exits"):
        sheet.warn(
            "too_few_exits",
            evacuation_exits_used=sheet["evacuation_exits_used"].shown,
            minimum_exits=sheet["minimum_exits"].shown,
        )
