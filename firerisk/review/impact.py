"""What a change of norms does to an audit."""

import math
from dataclasses import dataclass

from firerisk.calc.trace import Trace
from firerisk.engine.norm_steps import NormSteps
from firerisk.methods.workshop.states import STATES
from firerisk.norms.edition import AnyEdition
from firerisk.units.names import with_unit

_ABSENT = "немає"
_SAME = 1e-9


@dataclass(frozen=True)
class Change:
    id: str
    title: str
    before: str
    after: str


@dataclass(frozen=True)
class Impact:
    norms: list[Change]
    verdicts: list[Change]
    purchases: list[Change]
    results: list[Change]


def compare(before: Trace, after: Trace) -> Impact:
    impact = Impact([], [], [], [])
    for step_id, either in (before.steps | after.steps).items():
        old, new = before.steps.get(step_id), after.steps.get(step_id)
        if old and new and math.isclose(old.to(new.unit), new.value, rel_tol=_SAME):
            continue
        shown = [step.shown if step else _ABSENT for step in (old, new)]
        if old and new and shown[0] == shown[1]:
            shown = [with_unit(f"{step.value:.10g}".replace(".", ","), step.unit) for step in (old, new)]
        change = Change(step_id, _titled(step_id, either.title), *shown)
        if either.kind == "norm" and old and new:
            impact.norms.append(change)
        elif step_id.endswith("_bought"):
            impact.purchases.append(change)
        elif either.kind in ("formula", "procedure"):
            impact.results.append(change)
    for verdict_id, verdict in (before.verdicts | after.verdicts).items():
        was, now = before.verdicts.get(verdict_id), after.verdicts.get(verdict_id)
        if not was or not now or was.value != now.value:
            labels = [found.label if found else _ABSENT for found in (was, now)]
            impact.verdicts.append(Change(verdict_id, _titled(verdict_id, verdict.title), *labels))
    return impact


def changed_editions(before: NormSteps, after: NormSteps) -> list[Change]:
    """Formulas and requirements are no steps, so the traces do not show that they changed."""
    changes = []
    for old_ones, new_ones in ((before.formulas, after.formulas), (before.requirements, after.requirements)):
        for name, edition in new_ones.items():
            old, new = (_in_force(norms, used.get(name)) for norms, used in ((before, old_ones), (after, new_ones)))
            if old != new and (name in old_ones or edition.own):
                changes.append(Change(name, f"{edition.noun.capitalize()} «{edition.definition.title}»", old, new))
    return changes


def _in_force(norms: NormSteps, edition: AnyEdition | None) -> str:
    return edition.content if edition and norms.library.is_in_force(edition, norms.date) else _ABSENT


def _titled(step_id: str, title: str) -> str:
    state = STATES.get(step_id.split(".")[1])
    return f"{state}. {title}" if state else title
