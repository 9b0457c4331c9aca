"""The potential risk of a building and of the territory, from the age of their systems."""

from dataclasses import replace
from functools import cache

from firerisk.calc.formula import Case, Formula
from firerisk.methods.equipment import warn_of_short_time
from firerisk.methods.papers import OWN, hulida_movchan
from firerisk.methods.site import gather
from firerisk.methods.verdicts import against_limit, judgement
from firerisk.methods.worksheet import Worksheet, group_term


def _failure(entry: str, index: str, genitive: str, number: int, exponent: str, *others: Case) -> Formula:
    return Formula(
        f"service_failure_{entry}", f"F_{{{index}}}", f"Імовірність відмови {genitive}", "1",
        hulida_movchan(f"({number})"), (*others, Case(f"1 - exp(-{exponent})")),
        slots={"time": f"service_times_{entry}"},
    )  # fmt: skip


FAILURES = {
    "detectors": _failure(
        "detectors", "с", "сповіщувачів", 6, "{time} / detector_mtbf",
        Case("1 - exp(-new_device_age / detector_mtbf)", "{time} < new_device_age", departures=("D17",)),
    ),
    "gas_appliances": _failure(
        "gas_appliances", "г.п", "газових приладів", 9, "{time} / (gas_appliance_mtbf * gas_usage_share)"
    ),
    "wiring": _failure("wiring", "е.м", "електричної мережі", 11, "{time} / wiring_mtbf"),
    "switchboards": _failure(
        "switchboards", "е.щ", "електрощитових", 12, "({time} / switchboard_mtbf) ** weibull_shape"
    ),
    "ventilation": _failure("ventilation", "в.с", "вентиляції", 14, "({time} / ventilation_mtbf) ** weibull_shape"),
    "electronics": _failure(
        "electronics", "е.а", "електронної апаратури", 15, "({time} / electronics_mtbf) ** weibull_shape"
    ),
}  # fmt: skip
_EXAMPLE = {"product": "service_failure_wiring"}
_NOTHING = Case("0", variant="nothing", reason="жодна система не має ненульової ймовірності відмови")
DETECTORS_RELIABILITY = Formula(
    "detectors_reliability", "R_{с}", "Імовірність безвідмовної роботи сповіщувачів", "1", hulida_movchan("(7)"),
    "1 - {product}", slots=_EXAMPLE,
)  # fmt: skip
ELECTRICAL_RELIABILITY = Formula(
    "electrical_reliability", "R_{е}", "Імовірність безвідмовної роботи електричного обладнання", "1",
    hulida_movchan("(13)"), "1 - {product}", slots=_EXAMPLE,
)  # fmt: skip
POTENTIAL_RISK = Formula(
    "potential_risk", "ε_{в.о.б}", "Потенційний ризик будівлі", "1", hulida_movchan("(3), (4)"),
    (Case("{product}"), _NOTHING), slots=_EXAMPLE,
)  # fmt: skip
POTENTIAL_RISK_BOUND = Formula(
    "potential_risk_bound", "ε′_{в.о.б}", "Імовірність відмови хоча б однієї системи будівлі", "1", OWN,
    (Case("1 - {product}"), _NOTHING), ("D13",), slots=_EXAMPLE,
)  # fmt: skip
TERRITORY_RISK = replace(
    POTENTIAL_RISK, name="territory_risk", symbol="ε_{в.о.т}", title="Потенційний ризик території",
    source=hulida_movchan("(17), (18)"),
)  # fmt: skip
TERRITORY_RISK_BOUND = replace(
    POTENTIAL_RISK_BOUND, name="territory_risk_bound", symbol="ε′_{в.о.т}",
    title="Імовірність відмови хоча б однієї системи на території",
)  # fmt: skip
POTENTIAL_LIMIT = judgement("potential_risk_class", POTENTIAL_RISK.title, "potential_risk", "potential_risk_limit")
TERRITORY_LIMIT = judgement("territory_risk_class", TERRITORY_RISK.title, "territory_risk", "territory_risk_limit")


@cache
def _group_failure(entry: str, group: int, groups: int) -> Formula:
    formula = group_term(FAILURES[entry], group, groups)
    assert isinstance(formula, Formula)
    return formula


def building_risk(sheet: Worksheet) -> list[str]:
    """Returns the names of the detector groups' failures."""
    sheet.topic = "potential"
    failures = {entry: _group_failures(sheet, entry) for entry in FAILURES}
    electrical = failures["wiring"] + failures["switchboards"]
    for formula, names in ((DETECTORS_RELIABILITY, failures["detectors"]), (ELECTRICAL_RELIABILITY, electrical)):
        if names:
            sheet.formula(formula, product=" * ".join(names))
    names = [name for group in failures.values() for name in group]
    _all_and_any(sheet, POTENTIAL_RISK, POTENTIAL_RISK_BOUND, names, names)
    against_limit(sheet, POTENTIAL_LIMIT)
    return failures["detectors"]


def _group_failures(sheet: Worksheet, entry: str) -> list[str]:
    """The names of the failures that are not zero: the paper leaves the others out."""
    times = sheet.groups(f"service_times_{entry}")
    if not times and entry == "detectors" and sheet.count("protection_detectors_count"):
        times = ["protection_detectors_age"]
    names = []
    for group, time in enumerate(times, 1):
        failure = sheet.formula(_group_failure(entry, group, len(times)), time=time)
        if failure.departures:
            warn_of_short_time(sheet, time, "new_device_age")
        if failure.value:
            names.append(failure.term.name)
    return names


def territory_risk(site: Worksheet) -> None:
    risks, bounds = (gather(site, f"current.{result.name}") for result in (POTENTIAL_RISK, POTENTIAL_RISK_BOUND))
    site.topic = "territory"
    _all_and_any(site, TERRITORY_RISK, TERRITORY_RISK_BOUND, risks, bounds)
    against_limit(site, TERRITORY_LIMIT)


def _all_and_any(sheet: Worksheet, every: Formula, some: Formula, factors: list[str], bounds: list[str]) -> None:
    sheet.formula(every, "" if factors else "nothing", product=" * ".join(factors))
    sheet.formula(some, "" if bounds else "nothing", product=" * ".join(f"(1 - {name})" for name in bounds))
