"""A whole audit, from its description to its trace."""

from dataclasses import dataclass
from typing import Any

from firerisk.audit.loading import Audit
from firerisk.calc.sheet import CalculationError
from firerisk.calc.trace import Trace
from firerisk.methods import potential_risk
from firerisk.methods.building import calculate_building
from firerisk.methods.norm_steps import NormSteps
from firerisk.methods.norm_warnings import warn_of_norms
from firerisk.methods.site import sum_up
from firerisk.methods.tank import limit_state
from firerisk.methods.worksheet import SITE, Worksheet
from firerisk.norms.edition import lower_first
from firerisk.problems import InputError, Location, Problem
from firerisk.units.algebra import DimensionError


@dataclass(frozen=True)
class Calculation:
    audit: Audit
    trace: Trace
    norms: NormSteps

    @property
    def values(self) -> dict[str, float]:
        return {step.id: step.value for step in self.trace.steps.values()}

    @property
    def verdicts(self) -> dict[str, str]:
        return {verdict.id: verdict.value for verdict in self.trace.verdicts.values()}

    def as_json(self) -> dict[str, Any]:
        return self.trace.as_json()

    @property
    def departures(self) -> list[str]:
        applied = {name for names in self.trace.departures.values() for name in names}
        return [name for name in self.audit.library.departures if name in applied]


def calculate(audit: Audit) -> Calculation:
    description, norms = audit.description, NormSteps(audit, Trace())
    site = Worksheet(norms, SITE, None)
    location: Location = ()
    try:
        site.read(description, "input")
        for index, building in enumerate(description.buildings):
            location = ("buildings", index)
            calculate_building(site, building)
        for index, tank in enumerate(description.tanks):
            location = ("tanks", index)
            sheet = Worksheet(norms, tank.id, site)
            sheet.read(tank, f"input.tanks.{tank.id}")
            limit_state(sheet, tank)
        location = ()
        if any(building.service_times for building in description.buildings):
            potential_risk.territory_risk(site)
        sum_up(site)
    except CalculationError as error:
        raise InputError(audit.document.problem(location, _cannot_compute(error))) from None
    except DimensionError as error:
        message = f"розмірності норм не узгоджуються з формулою: {error}. Виконайте «firerisk standards check»."
        raise InputError(Problem(message, audit.document.name)) from None
    site.warn_of_unused_overrides()
    warn_of_norms(site)
    _name_documents(norms)
    return Calculation(audit, norms.trace, norms)


def _cannot_compute(error: CalculationError) -> str:
    operands = "; ".join(f"{lower_first(step.title)} — {step.shown}" for step in error.operands[:8])
    return (
        f"величину «{lower_first(error.term.title)}» неможливо обчислити за таких даних: {operands}. "
        "Перевірте вихідні дані й замінені норми."
    )


def _name_documents(norms: NormSteps) -> None:
    trace, publications = norms.trace, norms.audit.library.publications
    cited = {step.source.document for step in trace.steps.values() if step.source}
    cited |= {edition.entry.quoted_in for edition in norms.used} & publications.keys()
    trace.documents = {name: publications[name].title for name in sorted(cited)}
