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
        sheet.warn("implausible_value", "Прохід довший, ніж довжина й ширина будівлі разом.", hint="Перевірте розміри.")
    critical_time.question_volume(sheet)
    if building.fire and sheet.flag("people") != sheet.flag("occupied_per_day"):
        people, time = sheet["people"].shown, sheet["occupied_per_day"].shown
        sheet.warn(
            "contradiction",
            f"Кількість людей ({people}) не узгоджується з часом їх перебування ({time}), від якого залежить ризик.",
            hint="Для будівлі без людей задайте нульовий час перебування.",
        )
    if (building.inspection and sheet.flag("inspection_conditional_height")) or sheet.count("floors") > 1:
        sheet.warn(
            "storeys_not_counted",
            "Будівля має понад один поверх, але її описано як одне приміщення: інші поверхи не враховано ні в площі, "
            "ні в евакуації, тому ступінь ризику й ризик можуть бути заниженими.",
            hint="Опишіть будівлю приміщеннями й задайте її загальну площу.",
        )
    if not (building.fire or building.service_times or building.inspection):
        sheet.warn(
            "nothing_to_calculate",
            "Для будівлі нічого не розраховано: не описано ні пожежі, ні часу експлуатації систем, ні даних для "
            "ступеня ризику.",
        )
    for key in () if building.fire else _NEED_FIRE:
        if getattr(building, key):
            sheet.warn("unused_block", f"Дані «{Building.model_fields[key].title}» не використано: не описано пожежу.")


def question_state(building: Worksheet, sheet: Worksheet) -> None:
    if sheet.own("critical_time_visibility"):
        _question_small_room(sheet)
    taken = sheet["critical_time"].taken_from
    if taken and taken.kind == "norm" and _changes_class(sheet, sheet["critical_time"], 0):
        sheet.warn(
            "assumption_decides",
            f"Критичний час пожежі не задано й не розраховано, тому прийнято {taken.shown}. Від цього припущення "
            "залежить клас ризику: за коротшого часу він гірший.",
            hint="Оберіть пожежне навантаження (material).",
        )
    for name in _PRE_MOVEMENT:
        if name not in sheet.given and (assumed := sheet.names.get(name)):
            ends = [sheet[norm] for norm in building.fields[name].spec.norm_range]
            if other := next((end for end in ends if _changes_class(sheet, assumed, end.to(assumed.unit))), None):
                sheet.warn(
                    "assumption_decides",
                    f"Час до початку евакуації не задано, тому прийнято {assumed.shown}. Від цього припущення залежить "
                    f"клас ризику: за {other.shown} він інший.",
                    hint="Візьміть цей час із протоколу навчальної тривоги.",
                )


def _question_small_room(sheet: Worksheet) -> None:
    if "fire_critical_time" not in sheet.given and sheet.test("room_is_small"):
        sheet.warn(
            "zone_model_range",
            f"Приміщення мале (до {sheet['small_room_volume'].shown}): дим заповнює його раніше, ніж показує критичний "
            "час за методикою, тому ризик за нею може бути заниженим.",
            hint="Опишіть будівлю приміщеннями.",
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
