"""A whole audit, from its description to its trace."""

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

from firerisk.audit.loading import Audit
from firerisk.calc.sheet import CalculationError, FormulaError
from firerisk.calc.step import Step
from firerisk.calc.trace import Trace
from firerisk.engine.messages import say
from firerisk.engine.norm_steps import NormSteps
from firerisk.engine.norm_warnings import warn_of_norms
from firerisk.engine.worksheet import SITE, Worksheet
from firerisk.methods.site import potential_risk, totals
from firerisk.methods.tanks.limit_state import limit_state
from firerisk.methods.unprintable import warn_of_unprintable
from firerisk.methods.workshop.building import calculate_box
from firerisk.methods.workshop.risk import warn_of_borrowed_frequency
from firerisk.norms.edition import lower_first
from firerisk.norms.library import Library
from firerisk.problems import InputError, Location, Problem

if TYPE_CHECKING:
    from firerisk.methods.survey import Survey


@dataclass(frozen=True, repr=False)
class Calculation:
    audit: Audit
    trace: Trace
    norms: NormSteps
    # The rooms and the requirements, where the audit has any.
    survey: "Survey | None"

    @property
    def values(self) -> dict[str, float]:
        return {step.id: step.value for step in self.trace.steps.values()}

    @property
    def verdicts(self) -> dict[str, str]:
        return {verdict.id: verdict.value for verdict in self.trace.verdicts.values()}

    def as_json(self) -> dict[str, Any]:
        return self.trace.as_json()

    @property
    def overrides(self) -> list[Step]:
        return [step for step in self.trace.steps.values() if step.kind == "input" and step.reason]

    @property
    def departures(self) -> list[str]:
        applied = {name for names in self.trace.departures.values() for name in names}
        return [name for name in self.audit.library.departures if name in applied]


def calculate(audit: Audit) -> Calculation:
    _check_own_norms(audit.library)
    description = audit.description
    norms = NormSteps(audit.library, audit.norms_date, partial(audit.document.problem, ("audit", "date")))
    site = Worksheet(norms, SITE, None)
    location: Location = ()
    try:
        site.read(description, "input")
        survey = _survey(site, audit)
        for index, building in enumerate(description.buildings):
            location = ("buildings", index)
            sheet = Worksheet(norms, f"{building.id}.current", site)
            sheet.read(building, f"input.buildings.{building.id}")
            if not building.rooms:
                calculate_box(sheet, building)
            if survey:
                survey.add_building(sheet, building, location)
            sheet.warn_of_unused_overrides()
        for index, place in enumerate(description.outdoors):
            location = ("outdoors", index)
            sheet = Worksheet(norms, f"{place.id}.current", site)
            sheet.read(place, f"input.outdoors.{place.id}")
            assert survey
            survey.add_outdoors(sheet, place, location)
        for index, tank in enumerate(description.tanks):
            location = ("tanks", index)
            sheet = Worksheet(norms, tank.id, site)
            sheet.read(tank, f"input.tanks.{tank.id}")
            limit_state(sheet, tank)
        location = ()
        if any(building.service_times and not building.not_assessed for building in description.buildings):
            potential_risk.territory_risk(site, description.buildings)
        totals.sum_up(site, description.buildings)
        if survey:
            survey.finish()
    except CalculationError as error:
        raise InputError(audit.document.problem(location, _cannot_compute(error))) from None
    except FormulaError as error:
        fault = norms.blame(error.formula, str(error)) if error.formula.id else Problem(str(error))
        raise InputError(fault) from None
    site.warn_of_unused_overrides()
    warn_of_norms(site)
    warn_of_unprintable(site, audit.document)
    warn_of_borrowed_frequency(site)
    _name_documents(norms)
    return Calculation(audit, norms.trace, norms, survey)


def _check_own_norms(library: Library) -> None:
    """Ours are checked before each release; a user's may never have been."""
    if not library.is_checked and (own := [edition for edition in library.editions() if edition.own]):
        from firerisk.engine.catalogue import expression_problems
        from firerisk.methods.vocabulary import vocabulary

        if problems := expression_problems(library, vocabulary(), own):
            raise InputError(problems)


def _survey(site: Worksheet, audit: Audit) -> "Survey | None":
    """Imported late: a site of one-box buildings needs none of it."""
    if not (audit.description.has_rules or audit.wants_rules):
        return None
    from firerisk.methods.survey import Survey

    return Survey(site, audit)


def _cannot_compute(error: CalculationError) -> str:
    operands = "; ".join(f"{lower_first(step.title)} — {step.shown}" for step in error.operands[:8])
    return say("refusal.incalculable", title=lower_first(error.term.title), operands=operands)


def _name_documents(norms: NormSteps) -> None:
    trace, publications = norms.trace, norms.library.publications
    cited = {step.source.document for step in trace.steps.values() if step.source}
    cited |= {verdict.source.document for verdict in trace.verdicts.values()}
    cited |= {edition.entry.quoted_in for edition in norms.used} & publications.keys()
    trace.documents = {name: publications[name].title for name in sorted(cited)}
