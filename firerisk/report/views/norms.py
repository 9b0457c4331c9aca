"""Which norms a report lists: those that a printed number or finding needs. The attachments hold them all."""

from firerisk.calc.step import Step
from firerisk.norms.edition import ValueEdition
from firerisk.report.references import References
from firerisk.report.views.site import SiteView


def needed_norms(site: SiteView, references: References) -> dict[ValueEdition, list[Step]]:
    """Asked once the rest has been printed."""
    needed = {used for step in references.places for used in step.uses} | references.linked
    needed |= {step for assumed in site.trace.assumed.values() for step in assumed}
    needed |= {
        step for verdict in site.trace.verdicts.values() if verdict.value != "unchecked" for step in verdict.uses
    }
    needed |= {step.taken_from for step in needed if step.taken_from}
    violations = site.rules.violation_of if site.rules else ()
    quoted = {name for found in violations for name, _ in found.edition.entry.placeholders}
    norms = site.calculation.norms
    # What a method tests a room against decides which numbers there are, though it stands in none.
    tested = {name for edition in norms.formulas.values() if edition.entry.condition for name in edition.entry.names}
    return {
        edition: steps
        for edition, steps in norms.steps_by_edition.items()
        if edition.own or edition.id in quoted or edition.id in tested or needed.intersection(steps)
    }
