"""The potential risk of a building and of the territory, from the age of their systems."""

from collections.abc import Sequence

from firerisk.audit.building import Building, ServiceTimes
from firerisk.calc.step import Step
from firerisk.engine.verdicts import against_limit
from firerisk.engine.worksheet import Worksheet, group_term
from firerisk.methods.site.totals import gather
from firerisk.methods.workshop.equipment import warn_of_short_time


def building_risk(sheet: Worksheet) -> list[Step]:
    """Returns the failures of the detector groups."""
    sheet.topic = "potential"
    failures = {entry: _group_failures(sheet, entry) for entry in ServiceTimes.model_fields}
    if failures["detectors"]:
        sheet.formula("detectors_reliability", failures=failures["detectors"])
    if electrical := failures["wiring"] + failures["switchboards"]:
        sheet.formula("electrical_reliability", failures=electrical)
    every = [failure for group in failures.values() for failure in group]
    _all_and_any(sheet, "potential_risk", every, every)
    return failures["detectors"]


def _group_failures(sheet: Worksheet, entry: str) -> list[Step]:
    """The failures that are not zero: the paper leaves the others out."""
    times = sheet.groups(f"service_times_{entry}")
    if not times and entry == "detectors" and sheet.count("protection_detectors_count"):
        times = ["protection_detectors_age"]
    failures = []
    for group, time in enumerate(times, 1):
        formula = group_term(sheet.declared(f"service_failure_{entry}"), group, len(times))
        failure = sheet.formula(formula, service_time=sheet[time])
        if "D17" in failure.departures:
            warn_of_short_time(sheet, time, "new_device_age")
        if failure.value:
            failures.append(failure)
    return failures


def territory_risk(site: Worksheet, buildings: Sequence[Building]) -> None:
    risks, bounds = (gather(site, buildings, f"current.{name}") for name in ("potential_risk", "potential_risk_bound"))
    site.topic = "territory"
    _all_and_any(site, "territory_risk", risks, bounds)


def _all_and_any(sheet: Worksheet, risk: str, factors: list[Step], bounds: list[Step]) -> None:
    sheet.formula(risk, "" if factors else "nothing", failures=factors)
    sheet.formula(f"{risk}_bound", "" if bounds else "nothing", failures=bounds)
    against_limit(sheet, f"{risk}_class")
