"""How long the fire burns, how far it spreads, and what it costs. Two papers give two models."""

from firerisk.calc.formula import Case, Check, Formula, capped
from firerisk.methods.papers import OWN, koval, koval_hulida
from firerisk.methods.worksheet import Worksheet

_EXAMPLE = koval_hulida("приклад, крок 3")
_RESPONSE = "call_handling_time + dispatch_time + turnout_time + travel_time + deployment_time"
_EARLY = "free_burning_time <= slow_growth_time"
_LATE = "free_burning_time > slow_growth_time"
_FAST_TIME = "(free_burning_time - slow_growth_time)"
_SQUARES = f"(slow_growth_share * slow_growth_time) ** 2 + {_FAST_TIME} ** 2"
_EQUIVALENT_TIME = f"(slow_growth_share * slow_growth_time + {_FAST_TIME})"
_WITHIN_REACH = "струмені сягають усієї пожежі"


def _by_alarm(name: str, symbol: str, title: str, field: str) -> Formula:
    cases = (
        Case(f"timing_with_alarm_{field}", variant="alarm", reason="працює пожежна сигналізація"),
        Case(f"timing_without_alarm_{field}", variant="none", reason="дієвої пожежної сигналізації немає"),
    )
    return Formula(name, symbol, title, "min", koval("(32)"), cases)


def _within_floor(case: Case) -> tuple[Case, Case]:
    return capped(case, at="floor_area", reason="пожежа не може вийти за межі будівлі", departure="D4")


def _early_area(speed: str, variant: str = "") -> tuple[Case, Case]:
    area = f"shape_factor * (slow_growth_share * {speed} * free_burning_time) ** 2"
    return _within_floor(Case(area, _EARLY, variant=variant, departures=("D5",), source=OWN))


DETECTION_TIME = _by_alarm("detection_time", "τ_{в.в}", "Час виявлення пожежі", "detection")
NOTIFICATION_TIME = _by_alarm("notification_time", "τ_{сп}", "Час сповіщення про пожежу", "notification")
TRAVEL_TIME = Formula(
    "travel_time", "τ_{сл}", "Час прямування підрозділу на пожежу", "min", koval_hulida("(5)"),
    "fire_service_distance * street_detour_factor / fire_service_speed", also=(koval("(33)"),),
)  # fmt: skip
FREE_BURNING_TIME = Formula(
    "free_burning_time", "τ_{в.г}", "Час вільного горіння", "min", koval_hulida("(4)"),
    f"detection_time + notification_time + {_RESPONSE}", also=(koval("(32)"),),
)  # fmt: skip
FIRE_AREA = Formula(
    "fire_area", "S_{П}", "Площа пожежі", "m**2", koval_hulida("(3)"),
    (
        *_early_area("slowed_speed", "koval-hulida"),
        *_within_floor(Case(f"shape_factor * slowed_speed ** 2 * ({_SQUARES})", _LATE, variant="koval-hulida")),
        *_early_area("spread_speed", "koval"),
        *_within_floor(Case(
            f"shape_factor * spread_speed ** 2 * ({_SQUARES} + growth_during_localisation * localisation_time ** 2)",
            _LATE, variant="koval", source=koval("(37)"),
        )),
    ),
)  # fmt: skip
FIRE_RADIUS = Formula(
    "fire_radius", "R", "Радіус пожежі на початок гасіння", "m", koval("(34)"), f"spread_speed * {_EQUIVALENT_TIME}"
)
LOCALISATION_AREA = Formula(
    "localisation_area", "S_{лок}", "Площа локалізації", "m**2", _EXAMPLE,
    (
        Case("fire_area", _EARLY, variant="koval-hulida", departures=("D5",), source=OWN),
        Case(
            "fire_area", f"slowed_speed * {_FAST_TIME} <= jet_depth", variant="koval-hulida",
            reason=_WITHIN_REACH, departures=("D3",), source=OWN,
        ),
        *capped(
            Case(
                f"shape_factor * (2 * slowed_speed * {_FAST_TIME} * jet_depth - jet_depth ** 2)",
                f"slowed_speed * {_FAST_TIME} > jet_depth", variant="koval-hulida",
            ),
            at="fire_area", reason="вона не може перевищити площу пожежі", departure="D4",
        ),
        *_early_area("spread_speed", "koval"),
        *_within_floor(Case(
            "shape_factor * fire_radius ** 2", "fire_radius <= jet_depth", variant="koval",
            reason=_WITHIN_REACH, departures=("D3",), source=OWN,
        )),
        *_within_floor(Case(
            "shape_factor * jet_depth * (2 * fire_radius - jet_depth)", "fire_radius > jet_depth",
            variant="koval", source=koval("(34)"),
        )),
    ),
)  # fmt: skip
LOCALISATION_TIME = Formula(
    "localisation_time", "τ_{лок}", "Час локалізації пожежі", "min", koval("(34)"),
    "localisation_coefficient * localisation_area ** localisation_exponent"
    " / (nozzle_a_weight * fire_service_nozzles_a + fire_service_nozzles_b) * intensity_factor * diameter_factor",
    taken_in=(("localisation_area", "m**2"),),
)  # fmt: skip
EXTINGUISHING_TIME = Formula(
    "extinguishing_time", "τ_{г}", "Час гасіння пожежі", "min", koval("(36)"),
    (
        Case("0", "fire_area <= localisation_area", departures=("D3",), source=OWN),
        Case("localisation_time * (fire_area / localisation_area - 1)"),
    ),
)  # fmt: skip
MOP_UP_TIME = Formula(
    "mop_up_time", "τ_{лік}", "Час остаточного гасіння", "min", koval_hulida("(6)"),
    "mop_up_share * (localisation_time + extinguishing_time)", also=(koval("(36)"),),
)  # fmt: skip
CREW_TIME = Formula(
    "crew_time", "τ_{з.п}", "Час зайнятості пожежно-рятувального підрозділу", "min", koval_hulida("(6)"),
    f"{_RESPONSE} + localisation_time + extinguishing_time + mop_up_time", also=(koval("(35)"),),
)  # fmt: skip
GEOMETRIC_FIRE_AREA = Formula(
    "geometric_fire_area", "S_{геом}", "Геометрична площа пожежі (для порівняння)", "m**2", OWN,
    (
        *_early_area("slowed_speed"),
        *_within_floor(Case(f"shape_factor * slowed_speed ** 2 * {_EQUIVALENT_TIME} ** 2", _LATE)),
    ),
    departures=("D6",),
)  # fmt: skip
FIRE_LOSS = Formula(
    "fire_loss", "З_{о}", "Прямі збитки від пожежі", "UAH", koval_hulida("(2)"),
    "floor_value * fire_area + fire_service_crew_cost * crew_time * fire_service_crews", also=(koval("(31)"),),
)  # fmt: skip
LONG_LOCALISATION = Check("Надійність часу локалізації", "localisation_time > localisation_time_max")


def fire_and_loss(sheet: Worksheet, alarm_works: bool) -> None:
    sheet.topic = "fire"
    for time in (DETECTION_TIME, NOTIFICATION_TIME):
        sheet.formula(time, "alarm" if alarm_works else "none", by=["control_panel_count", "detectors_count"])
    sheet.formula(TRAVEL_TIME)
    sheet.formula(FREE_BURNING_TIME)
    model, by = sheet.choice("fire_model"), ["fire_model"]
    if model == "koval":
        if sheet.holds(_LATE):
            sheet.formula(FIRE_RADIUS)
        sheet.formula(LOCALISATION_AREA, model, by)
        sheet.formula(LOCALISATION_TIME)
        sheet.formula(FIRE_AREA, model, by)
    else:
        sheet.formula(FIRE_AREA, model, by)
        sheet.formula(LOCALISATION_AREA, model, by)
        sheet.formula(LOCALISATION_TIME)
    for formula in (EXTINGUISHING_TIME, MOP_UP_TIME, CREW_TIME, FIRE_LOSS, GEOMETRIC_FIRE_AREA):
        sheet.formula(formula)
    if not sheet.quiet:
        _warn(sheet)


def _warn(sheet: Worksheet) -> None:
    for area in (sheet["fire_area"], sheet["localisation_area"]):
        if "D4" in area.departures and area.value == sheet["floor_area"].value:
            sheet.warn(
                "area_capped", f"{area.title} за розрахунком перевищує площу підлоги, тому її обмежено ({area.shown})."
            )
    if sheet.holds(LONG_LOCALISATION.condition):
        sheet.warn(
            "long_localisation",
            f"Час локалізації ({sheet['localisation_time'].shown}) перевищує {sheet['localisation_time_max'].shown}: "
            "емпірична залежність тут ненадійна, а стволів, імовірно, замало.",
        )
