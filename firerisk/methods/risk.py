"""The risk of a workshop by the papers' model, its control estimate, and their classes."""

from firerisk.audit.systems import DETECTORS, PANEL, SMOKE_VENTS, SOUNDERS, SYSTEMS, System
from firerisk.calc.formula import Case, Formula
from firerisk.methods.critical_time import visibility_applies
from firerisk.methods.equipment import Fitting
from firerisk.methods.evacuation import route_formula
from firerisk.methods.papers import BARRIER_METHOD, OWN, koval, koval_hulida
from firerisk.methods.verdicts import against_limit, judgement, on_scale, worst
from firerisk.methods.worksheet import Worksheet

RISK = Formula(
    "risk", "ε_{о}", "Пожежний ризик за методикою", "1/year", koval_hulida("(8)"),
    f"fire_frequency * presence_probability * {' * '.join(f'{system.key}_failure' for system in SYSTEMS)}"
    " * (1 - evacuation_probability)",
    also=(koval("(2)"),),
)  # fmt: skip


def _barrier(name: str, symbol: str, of_what: str) -> Formula:
    cases = (
        Case(f"{name}_reliability", variant="sound", reason="систему встановлено повністю"),
        Case("0", variant="absent", reason="систему не встановлено"),
        Case("0", variant="partial", reason="систему встановлено не повністю", source=OWN),
        Case("0", variant="worn", reason="система вичерпала ресурс", source=OWN),
    )
    return Formula(f"{name}_factor", symbol, f"Коефіцієнт надійності {of_what}", "1", BARRIER_METHOD, cases)


SPRINKLER_FACTOR = _barrier("sprinkler", "K_{ап}", "автоматичного пожежогасіння")
BARRIERS = {
    (PANEL, DETECTORS): _barrier("alarm", "K_{сиг}", "пожежної сигналізації"),
    (SOUNDERS,): _barrier("sounder", "K_{оп}", "оповіщення"),
    (SMOKE_VENTS,): _barrier("smoke_control", "K_{пд}", "протидимного захисту"),
}
CONTROL_CRITICAL_TIME = Formula(
    "control_critical_time", "τ_{к.к}", "Критичний час з урахуванням видимості", "min", OWN,
    "min(critical_time, critical_time_visibility)",
)  # fmt: skip
CONTROL_ROUTE_PROBABILITY = route_formula(
    "control_route_probability", "P_{к}", "Імовірність евакуації з урахуванням видимості", koval_hulida("(11)"),
    critical="control_critical_time",
)  # fmt: skip
CONTROL_RISK = Formula(
    "control_risk", "ε_{к}", "Пожежний ризик за контрольною оцінкою", "1/year", BARRIER_METHOD,
    "fire_frequency * (1 - sprinkler_factor) * presence_probability * (1 - {route})"
    " * (1 - alarm_factor * sounder_factor) * (1 - alarm_factor * smoke_control_factor)",
    departures=("D10",), slots={"route": "route_probability"},
)  # fmt: skip

RISK_LIMIT = judgement("risk_limit_class", "Ризик за методикою проти допустимого", "risk", "risk_limit")
CONTROL_LIMIT = judgement("control_limit_class", "Контрольна оцінка проти допустимої", "control_risk", "control_limit")
RISK_CLASS = judgement("risk_class", "Клас ризику за шкалою методики", "risk", "risk_classes")
LEGAL_CLASS = judgement("legal_class", "Прийнятність ризику за методикою", "risk", "legal_classes")
CONTROL_LEGAL_CLASS = judgement(
    "control_legal_class", "Прийнятність ризику за контрольною оцінкою", "control_risk", "legal_classes"
)
OVERALL_CLASS = "overall_class", "Загальний клас ризику"


def workshop_risk(sheet: Worksheet) -> None:
    sheet.topic = "risk"
    sheet.formula(RISK)


def control_route(sheet: Worksheet) -> str:
    """The name of the evacuation probability that the control estimate uses."""
    return CONTROL_ROUTE_PROBABILITY.name if visibility_applies(sheet) else "route_probability"


def control_estimate(sheet: Worksheet, fitting: Fitting) -> None:
    sheet.topic = "control"
    sheet.formula(SPRINKLER_FACTOR, "sound" if sheet.flag("sprinklers") else "absent", by=["sprinklers"])
    for systems, formula in BARRIERS.items():
        by = [f"{system.key}_{what}" for system in systems for what in ("count", "required")]
        sheet.formula(formula, _condition_of(sheet, fitting, systems), by)
    if visibility_applies(sheet):
        sheet.formula(CONTROL_CRITICAL_TIME)
        sheet.formula(CONTROL_ROUTE_PROBABILITY)
    sheet.formula(CONTROL_RISK, route=control_route(sheet))


def _condition_of(sheet: Worksheet, fitting: Fitting, systems: tuple[System, ...]) -> str:
    if not any(fitting.counts[system] for system in systems):
        return "absent"
    if fitting.worn.intersection(systems):
        return "worn"
    complete = all(fitting.counts[system] >= sheet[f"{system.key}_required"].value for system in systems)
    return "sound" if complete else "partial"


def judge(sheet: Worksheet) -> None:
    on_scale(sheet, RISK_CLASS)
    against_limit(sheet, RISK_LIMIT)
    against_limit(sheet, CONTROL_LIMIT)
    if sheet.norms.has(LEGAL_CLASS.norm):
        worst(sheet, *OVERALL_CLASS, [on_scale(sheet, LEGAL_CLASS), on_scale(sheet, CONTROL_LEGAL_CLASS)])
