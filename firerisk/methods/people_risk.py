"""The social and individual risks of a building."""

from dataclasses import replace

from firerisk.audit.systems import DOOR_OPENERS
from firerisk.calc.formula import Case, Check, Formula
from firerisk.methods.evacuation import route_formula
from firerisk.methods.papers import OWN, hulida_movchan
from firerisk.methods.reliability import withheld_credit
from firerisk.methods.states import State
from firerisk.methods.verdicts import against_limit, judgement

DIAGONAL_PATH = Formula(
    "diagonal_path", "l_{д}", "Найдовший шлях евакуації з будівлі", "m", hulida_movchan("(24)"),
    "route_curvature * sqrt(length ** 2 + width ** 2)",
)  # fmt: skip
FLOW_PATH = Formula(
    "flow_path", "l′_{д}", "Шлях евакуації з урахуванням довжини людського потоку", "m", hulida_movchan("(26), (28)"),
    "max(diagonal_path, people / (floor_flow_density * passage_width))", ("D14",),
)  # fmt: skip
OFFICE_FLOW_PATH = Formula(
    "office_flow_path", "l′_{а}", "Шлях з адміністративного приміщення з урахуванням довжини потоку (довідково)", "m",
    hulida_movchan("(25), (27)"),
    "max(evacuation_office_path, office_share * people / (stair_flow_density * stair_width))", ("D14",),
)  # fmt: skip
GROUP_TIME = Formula(
    "group_evacuation_time", "τ_{е.г}", "Час евакуації всієї зміни", "min", hulida_movchan("(29)"),
    "flow_path / (evacuation_exits_used * flow_speed)",
)  # fmt: skip
LONE_TIME = Formula(
    "lone_evacuation_time", "τ_{е.і}", "Час евакуації однієї людини", "min", hulida_movchan("(32)"),
    "(evacuation_office_path + diagonal_path) / flow_speed",
)  # fmt: skip
START_TIME = Formula(
    "site_pre_movement_time", "τ′_{п.е}", "Час до початку евакуації для соціального ризику", "min",
    hulida_movchan("(30)"),
    (
        Case("pre_movement_time"),
        Case(
            "site_pre_movement_with_alarm", variant="default", departures=("D2",),
            reason="працює оповіщення, а власного значення не задано",
        ),
    ),
)  # fmt: skip
ALARM_FAILURE = Formula(
    "site_alarm_failure", "ε_{с}", "Ризик відмови пожежної сигналізації", "1", hulida_movchan("(7), (19)"),
    (Case("{product}"), Case("1", variant="none", reason="дієвої пожежної сигналізації немає", source=OWN)),
    slots={"product": "service_failure_detectors"},
)  # fmt: skip
DOOR_FAILURE = Formula(
    "site_door_failure", "F_{без}", "Імовірність відмови автоматичного відчинення дверей", "1", hulida_movchan("(31)"),
    (
        Case("1 - exp(-site_pre_movement_time / site_door_opener_mtbf)"),
        Case("1", variant="none", reason="автоматичне відчинення всіх дверей не забезпечено", source=OWN),
    ),
)  # fmt: skip


def _route(name: str, symbol: str, title: str, walk: Formula) -> Formula:
    formula = route_formula(name, symbol, title, hulida_movchan("(30)"), walk=walk.name, start=START_TIME.name)
    return replace(formula, departures=("D15",))


def _risk(name: str, symbol: str, title: str, route: Formula) -> Formula:
    expression = f"potential_risk * site_alarm_failure * presence_probability * (1 - {route.name}) * site_door_failure"
    return Formula(name, symbol, title, "1", hulida_movchan("(19)"), expression)


GROUP_ROUTE = _route("group_route_probability", "P_{ев.г}", "Імовірність евакуації всієї зміни", GROUP_TIME)
LONE_ROUTE = _route("lone_route_probability", "P_{ев.і}", "Імовірність евакуації однієї людини", LONE_TIME)
SOCIAL_RISK = _risk("social_risk", "ε_{в.о.с}", "Соціальний ризик", GROUP_ROUTE)
INDIVIDUAL_RISK = _risk("individual_risk", "ε_{в.о.і}", "Індивідуальний ризик", LONE_ROUTE)
LIMITS = {r: judgement(f"{r.name}_class", r.title, r.name, f"{r.name}_limit") for r in (SOCIAL_RISK, INDIVIDUAL_RISK)}
TOO_FEW_EXITS = Check("Достатність виходів", "evacuation_exits_used < minimum_exits")


def people_risk(current: State, detector_failures: list[str]) -> None:
    sheet, fitting = current.sheet, current.fitting
    sheet.topic = "people"
    for formula in (DIAGONAL_PATH, FLOW_PATH, OFFICE_FLOW_PATH, GROUP_TIME, LONE_TIME):
        sheet.formula(formula)
    if fitting.people_are_warned and "timing_with_alarm_pre_movement" not in sheet.given:
        sheet.formula(START_TIME, "default")
        sheet.note_assumed(sheet["site_pre_movement_with_alarm"])
    else:
        sheet.formula(START_TIME)
    alarm = "" if fitting.alarm_works else "none"
    sheet.formula(
        ALARM_FAILURE, alarm, ["control_panel_count", "detectors_count"], product=" * ".join(detector_failures)
    )
    doors = "none" if withheld_credit(sheet, fitting, DOOR_OPENERS) else ""
    sheet.formula(DOOR_FAILURE, doors, ["door_openers_count"])
    for route, risk in ((GROUP_ROUTE, SOCIAL_RISK), (LONE_ROUTE, INDIVIDUAL_RISK)):
        sheet.formula(route)
        sheet.formula(risk)
        against_limit(sheet, LIMITS[risk])
    if sheet.holds(TOO_FEW_EXITS.condition):
        sheet.warn(
            "too_few_exits",
            f"Виходів, доступних під час пожежі, — {sheet['evacuation_exits_used'].shown}, "
            f"а методика передбачає щонайменше {sheet['minimum_exits'].shown}.",
        )
