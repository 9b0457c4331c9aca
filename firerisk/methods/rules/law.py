"""What the law makes of the result: the fine, a stop of work, inspections, and insurance in their place."""

from dataclasses import dataclass

from firerisk.calc.step import Step
from firerisk.calc.trace import Verdict
from firerisk.engine.conditions import Truth, decide
from firerisk.engine.messages import say
from firerisk.engine.verdicts import record
from firerisk.engine.worksheet import Worksheet

_CLEAN = "last_inspection_was_clean"


@dataclass(eq=False)
class Law:
    """Each part is there only if its norm is in force, and the audit gives what it needs."""

    fine: tuple[Step, Step] | None = None
    court: Step | None = None
    suspension: Step | None = None
    # The firm's degree of risk, and the interval for it: plain, and after a clean inspection.
    degree: Verdict | None = None
    period: Step | None = None
    clean_period: Step | None = None
    was_clean: bool | None = None
    # Its value is «possible», «impossible» or «unknown».
    insurance: Verdict | None = None
    insurance_terms: tuple[Step, Step] | None = None
    # The facts that would settle what is left open.
    unknown: tuple[str, ...] = ()


def apply_law(site: Worksheet) -> Law:
    norms, law = site.norms, Law(degree=site.trace.verdicts.get("site.inspection_class"))
    site.topic = "law"
    if norms.has("official_fine_min") and norms.has("official_fine_max"):
        law.fine = site["official_fine_min"], site["official_fine_max"]
    if norms.has("court_may_stop_work"):
        law.court = site["court_may_stop_work"]
    if norms.has("inspections_suspended") and site.test("inspections_are_suspended"):
        law.suspension = site["inspections_suspended"]
    if law.degree and law.degree.value in (norms.edition("inspection_periods").entry.table or {}):
        law.period = norms.row("inspection_periods", law.degree.value)
        if law.degree.severity < 1 and norms.has("clean_inspection_factor"):
            law.clean_period = site.formula("clean_inspection_period", period=law.period)
            law.was_clean = _decide(site, law, _CLEAN).value
    if law.degree and norms.has("insured_periods"):
        _judge_insurance(site, law, law.degree)
    return law


def _decide(site: Worksheet, law: Law, condition: str) -> Truth:
    truth = decide(site, condition)
    law.unknown += truth.unknown
    site.norms.facts.update({*truth.unknown, *(s.term.name for s in truth.steps)} & site.norms.library.facts.keys())
    return truth


def _judge_insurance(site: Worksheet, law: Law, degree: Verdict) -> None:
    norms, edition = site.norms, site.norms.formula_edition("insurance_is_open")
    truth, reason = Truth(False), say("reason.insurance.degree", degree=degree.label)
    if degree.value in (norms.edition("insured_periods").entry.table or {}):
        truth = _decide(site, law, edition.entry.condition or "")
        reason = truth.words if truth.value is not None else say("reason.insurance.unknown")
        if truth.value is not False:
            law.insurance_terms = (
                norms.row("insured_periods", degree.value),
                norms.row("insurance_covers", degree.value),
            )
    value = {True: "possible", False: "impossible", None: "unknown"}[truth.value]
    label, uses = say(f"verdict.insurance.{value}"), (*degree.uses, *truth.steps)
    verdict = Verdict(
        "site.insurance_relief", edition.definition.title, value, label, 0, edition.source, uses, None, reason
    )
    law.insurance = record(site, verdict)
