"""What the page is told of the form and of a calculation. Only keys ending in Html hold markup."""

from dataclasses import asdict
from typing import Any

from flask import abort

from firerisk.calc.formula import Source
from firerisk.calc.step import Line
from firerisk.calc.trace import Trace
from firerisk.methods.calculation import Calculation
from firerisk.report.digest import digest, verdict_row
from firerisk.report.inline import condition_in_numbers, condition_in_symbols, symbols
from firerisk.report.math.equation import typeset
from firerisk.report.views.site import DOUBTS, SiteView
from firerisk.review.explanation import source_text

_MOST_OPERANDS = 200
# Nearly every audit draws these, so the page folds them away and keeps the rest in sight.
_STANDING = ("unchecked_amendment", "disputed_norm", "default_fire_frequency")


def results(calculation: Calculation) -> dict[str, Any]:
    site, notes = SiteView(calculation), calculation.trace.warnings
    return {
        "headline": site.headline and asdict(verdict_row(site.headline)),
        "groups": [asdict(group) for group in digest(site)],
        "doubts": [site.warning_text(note) for note in site.doubts],
        "cautions": [site.warning_text(note) for note in notes if note.code not in _STANDING + DOUBTS],
        "warnings": [site.warning_text(note) for note in notes if note.code in _STANDING],
    }


def derivation(trace: Trace, wanted: str) -> dict[str, Any]:
    if verdict := trace.verdicts.get(wanted):
        answer = {"title": verdict.title, "shown": verdict.label}
        return answer | _grounds(trace, verdict.condition, verdict.source, verdict.uses)
    step = trace.steps.get(wanted) or abort(404)
    assumed = any(step in steps for steps in trace.assumed.values())
    if step.kind != "input":
        reason = f"Оскільки {step.reason}." if step.reason and step.kind == "formula" else step.reason
    elif step.reason:
        reason = f"Норму замінено. Підстава: {step.reason}"
    else:
        reason = "Прийнято, бо у формі не задано." if assumed else "Задано у формі."
    equation = typeset(step) if step.line and (step.condition or not step.is_simple) else ""
    answer = {"title": step.title, "shown": step.shown, "equationHtml": equation, "reason": reason}
    return answer | _grounds(trace, step.condition, step.source, step.uses)


def _grounds(trace: Trace, condition: Line | None, source: Source | None, uses: Any) -> dict[str, Any]:
    return {
        "conditionHtml": condition and f"{condition_in_symbols(condition)} ({condition_in_numbers(condition)})",
        "source": source and source_text(asdict(source), trace.documents),
        "uses": [
            {"id": used.id, "symbolHtml": symbols(used.symbol), "title": used.title, "shown": used.shown}
            for used in uses[:_MOST_OPERANDS]
        ],
    }
