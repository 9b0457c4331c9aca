"""Warnings about a one-box building: inputs that contradict each other, a model out of its range, and assumed
values that decide the class."""

from dataclasses import replace

from firerisk.audit.building import Building
from firerisk.calc.function import Function
from firerisk.calc.sheet import CalculationError
from firerisk.calc.step import Step
from firerisk.engine.scales import find_band
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.workshop import critical_time

_NEED_FIRE = ("evacuation", "timing", "measures")
_PRE_MOVEMENT = ("timing_without_alarm_pre_movement", "timing_with_alarm_pre_movement")


def question_inputs(sheet: Worksheet, building: Building) -> None:
    if building.evacuation and sheet.test("aisle_too_long"):
        sheet.warn("implausible_value.aisle")
    critical_time.question_volume(sheet)
    if building.fire and sheet.flag("people") != sheet.flag("occupied_per_day"):
        people, time = sheet["people"].shown, sheet["occupied_per_day"].shown
        sheet.warn(
            "contradiction.people_and_hours",
            people=people,
            time=time,
        )
    if (building.inspection and sheet.flag("inspection_conditional_height")) or sheet.count("floors") > 1:
        sheet.warn(
            "storeys_not_counted",
        )
    if not (building.fire or building.service_times or building.inspection):
        sheet.warn(
            "nothing_to_calculate",
        )
    for key in () if building.fire else _NEED_FIRE:
        if getattr(building, key):
            sheet.warn("unused_block", title=Building.model_fields[key].title)


def question_state(building: Worksheet, sheet: Worksheet) -> None:
    if sheet.own("critical_time_visibility"):
        _question_small_room(sheet)
    taken = sheet["critical_time"].taken_from
    if taken and taken.kind == "norm" and _changes_class(sheet, sheet["critical_time"], 0):
        sheet.warn(
            "assumption_decides.critical_time",
            taken=taken.shown,
        )
    for name in _PRE_MOVEMENT:
        if name not in sheet.given and (assumed := sheet.names.get(name)):
            ends = [sheet[norm] for norm in building.fields[name].spec.norm_range]
            if other := next((end for end in ends if _changes_class(sheet, assumed, end.to(assumed.unit))), None):
                sheet.warn(
                    "assumption_decides.pre_movement",
                    assumed=assumed.shown,
                    other=other.shown,
                )


def _question_small_room(sheet: Worksheet) -> None:
    if "fire_critical_time" not in sheet.given and sheet.test("room_is_small"):
        sheet.warn(
            "zone_model_range.small",
            small_room_volume=sheet["small_room_volume"].shown,
        )


def _changes_class(sheet: Worksheet, assumed: Step, other: float) -> bool:
    has_scale = sheet.norms.has("legal_classes")
    scale, results = ("legal_classes", ("risk", "control_risk")) if has_scale else ("risk_classes", ("risk",))
    risks = [sheet[name] for name in results]
    try:
        changed = [replace(risk, value=Function(risk, [assumed])([other]), line=None) for risk in risks]
    except CalculationError:
        return False
    draft = sheet.state("draft", draft=True)
    before, after = (max(find_band(draft, sheet.norms, risk, scale)[0] for risk in found) for found in (risks, changed))
    return before != after
