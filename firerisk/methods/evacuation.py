"""Whether people get out in time."""

from dataclasses import replace

from firerisk.calc.formula import Case, Check, Formula, Source
from firerisk.methods.papers import hulida_movchan, koval, koval_hulida
from firerisk.methods.worksheet import Worksheet


def route_formula(
    name: str, symbol: str, title: str, source: Source,
    *, walk: str = "evacuation_time", start: str = "pre_movement_time", critical: str = "critical_time",
) -> Formula:  # fmt: skip
    """The chance of leaving by the escape routes, for the times with the given names."""
    available = f"blocking_share * {critical}"
    share, between = (f"({available} - {walk}) / {start}", f"{walk} < {available} and {available} < {walk} + {start}")
    cases = (
        Case("0", f"{walk} >= {available}"),
        Case("route_probability_max", f"{walk} + {start} <= {available}"),
        Case(f"min({share}, route_probability_max)", between, f"{share} > route_probability_max", departures=("D9",)),
        Case(share, between),
    )
    return Formula(name, symbol, title, "1", source, cases)


EVACUATION_SPEED = Formula(
    "evacuation_speed", "V_{е}", "Швидкість евакуації", "m/min", koval_hulida("(14)"),
    "walking_speed_base - walking_speed_slope * log(-log10(stress_offset + stress_slope * evacuation_stress))",
    also=(koval("(29)"),),
)  # fmt: skip
EVACUATION_PATH = Formula(
    "evacuation_path", "l_{е}", "Шлях евакуації", "m", koval_hulida("(13)"),
    "route_curvature * sqrt(evacuation_aisle_length ** 2 + evacuation_aisle_width ** 2)", also=(koval("(28)"),),
)  # fmt: skip
EVACUATION_TIME = Formula(
    "evacuation_time", "τ_{е}", "Час евакуації", "min", koval_hulida("(12)"),
    "evacuation_path / (evacuation_exits_used * evacuation_speed)", also=(koval("(27)"),),
)  # fmt: skip
RESCUE_PROBABILITY = Formula(
    "rescue_probability", "P_{е.а}", "Імовірність порятунку поза евакуаційними шляхами", "1", koval_hulida("(10)"),
    (
        Case("emergency_exit_probability", variant="exits", reason="є аварійні виходи або засоби порятунку"),
        Case("no_emergency_exit_probability", variant="none", reason="аварійних виходів немає"),
    ),
)  # fmt: skip
PRE_MOVEMENT_TIME = Formula(
    "pre_movement_time", "τ_{п.е}", "Час до початку евакуації", "min", koval("(26)"),
    (
        Case("timing_with_alarm_pre_movement", variant="warned", reason="працюють сигналізація й оповіщення"),
        Case("timing_without_alarm_pre_movement", variant="none", reason="автоматичного оповіщення немає"),
    ),
)  # fmt: skip
ROUTE_PROBABILITY = replace(
    route_formula("route_probability", "P_{е.ш}", "Імовірність евакуації евакуаційними шляхами", koval_hulida("(11)")),
    also=(koval("(26)"),),
)
EVACUATION_PROBABILITY = Formula(
    "evacuation_probability", "P_{е}", "Імовірність евакуації людей", "1", koval_hulida("(10)"),
    "1 - (1 - route_probability) * (1 - rescue_probability)", also=(koval("(25)"),),
)  # fmt: skip
PRESENCE_PROBABILITY = Formula(
    "presence_probability", "P_{л}", "Імовірність присутності людей", "1", koval_hulida("(9)"),
    "occupied_per_day / day_length", also=(koval("(3)"), hulida_movchan("(20)")),
)  # fmt: skip
# The audit file is refused beyond this: the logarithm above would soon have no value.
STRESS_RANGE = Check("Межі коефіцієнта емоційного стану", "evacuation_stress <= stress_max")


def way_out(sheet: Worksheet) -> None:
    """The part that no device changes."""
    sheet.topic = "evacuation"
    sheet.formula(PRESENCE_PROBABILITY)
    sheet.require_positive(sheet.formula(EVACUATION_SPEED))
    sheet.formula(EVACUATION_PATH)
    sheet.formula(EVACUATION_TIME)
    exits = "evacuation_emergency_exits"
    sheet.formula(RESCUE_PROBABILITY, "exits" if sheet.flag(exits) else "none", by=[exits])


def escape(sheet: Worksheet, people_are_warned: bool) -> None:
    sheet.topic = "evacuation"
    by = ["control_panel_count", "detectors_count", "sounders_count"]
    sheet.formula(PRE_MOVEMENT_TIME, "warned" if people_are_warned else "none", by)
    sheet.formula(ROUTE_PROBABILITY)
    sheet.formula(EVACUATION_PROBABILITY)
