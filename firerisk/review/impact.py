"""What a change of norms does to an audit."""

import math
from dataclasses import dataclass

from firerisk.calc.trace import Trace
from firerisk.methods.states import STATES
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


def _titled(step_id: str, title: str) -> str:
    state = STATES.get(step_id.split(".")[1])
    return f"{state}. {title}" if state else title
