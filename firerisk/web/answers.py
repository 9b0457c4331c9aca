"""What the page is told of a calculation and of a checked report. Only keys ending in Html hold markup."""

from dataclasses import asdict
from typing import Any

from flask import abort

from firerisk.audit.building import Declined
from firerisk.audit.rooms import RoomDeclined
from firerisk.calc.formula import Source
from firerisk.calc.step import Line
from firerisk.calc.trace import Trace
from firerisk.engine.worksheet import SITE
from firerisk.methods.calculation import Calculation
from firerisk.problems import InputError, Location
from firerisk.report.digest import digest, headline_row
from firerisk.report.inline import condition_in_numbers, condition_in_symbols, symbols
from firerisk.report.math.equation import typeset
from firerisk.report.views.actions import Action, actions
from firerisk.report.views.answers import QUESTIONS, Answer, answers, rules_answer
from firerisk.report.views.site import DOUBTS, SiteView
from firerisk.report.views.summary import cautions
from firerisk.report.views.visits import visits_of
from firerisk.review.explanation import browsable, source_text
from firerisk.review.outcome import Verification
from firerisk.review.stored import stored_reports

_MOST_OPERANDS = 200
# Nearly every audit draws these, so the page folds them away and keeps the rest in sight.
_STANDING = ("unchecked_amendment", "disputed_norm", "default_fire_frequency")


def results(calculation: Calculation) -> dict[str, Any]:
    site, notes = SiteView(calculation), calculation.trace.warnings
    headline, total = headline_row(site), site.total_cost
    places = {getattr(block, "id", SITE): place for place, block in calculation.audit.description.checked_subjects()}
    visits = visits_of(site, [])
    buildings = [{"name": b.name, "answers": list(map(_answer, answers(site, b)))} for b in site.worst_first]
    return {
        "headline": headline and vars(headline),
        "questions": QUESTIONS,
        "buildings": buildings
        + ([{"name": "Об’єкт загалом", "answers": [_answer(rules_answer(site))]}] if site.rules else []),
        "rules": site.rules and str(site.rules.tally()),
        "tally": site.rules and vars(site.rules.tally()),
        "actions": [_action(action, places) for action in actions(site)],
        "total": total
        and total.value
        and {"id": total.id, "title": "Заходи з відомою вартістю разом", "shown": total.shown},
        "heed": cautions(site),
        "groups": [vars(group) | {"rows": list(map(vars, group.rows))} for group in digest(site)],
        "doubts": [site.with_hint(note) for note in site.doubts],
        "doubtFields": [_field_of(note.about, calculation.audit.document.tree) for note in site.doubts],
        "visits": visits and str(visits),
        "cautions": [site.with_hint(note) for note in notes if note.code not in _STANDING + DOUBTS],
        "warnings": [site.with_hint(note) for note in notes if note.code in _STANDING],
    }


def _action(action: Action, places: dict[str, Location]) -> dict[str, Any]:
    subject, _, kind = action.line.partition(".")
    can_decline = kind in (Declined if len(places.get(subject, ())) == 2 else RoomDeclined).model_fields
    return {
        "line": action.line,
        "where": action.where,
        "text": action.text,
        "urgency": action.urgency_label,
        "cost": action.cost and action.cost.shown,
        "deadline": action.deadline,
        "responsible": action.responsible,
        "declineAt": [*places[subject], "declined", kind] if can_decline else None,
    }


def _field_of(input_id: str, tree: Any) -> list[str | int]:
    """An input's id names an item of a list by its own id, or by its number from 1."""
    path: list[str | int] = []
    for name in filter(None, input_id.split(".")[1:]):
        if isinstance(tree, list):
            ids = [
                str((isinstance(item, dict) and item.get("id")) or number).lower()
                for number, item in enumerate(tree, 1)
            ]
            if name.lower() not in ids:
                break
            path.append(index := ids.index(name.lower()))
            tree = tree[index]
        else:
            path.append(name)
            tree = tree.get(name) if isinstance(tree, dict) else None
    return path


def _answer(answer: Answer) -> dict[str, Any]:
    return {
        "word": answer.word,
        "detail": answer.detail,
        "severity": answer.severity,
        "id": answer.step and answer.step.id,
    }


def derivation(trace: Trace, wanted: str) -> dict[str, Any]:
    if verdict := trace.verdicts.get(wanted):
        answer = {"title": verdict.title, "shown": verdict.label, "reason": verdict.reason}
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
    answer = {"title": step.title, "place": step.place, "shown": step.shown, "equationHtml": equation, "reason": reason}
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


def verification(outcome: Verification, content: bytes) -> dict[str, Any]:
    """A report that differs gets no verdicts shown: they would be the forger's."""
    try:
        reports = [
            {"path": path} | browsable(r.trace, r.formulas) for path, r in stored_reports(content, "") if outcome.ok
        ]
    except InputError:
        reports = []
    return {
        "ok": outcome.ok,
        "pagesConfirmed": outcome.pages_confirmed,
        "hasCopy": bool(outcome.authentic),
        "conclusion": outcome.conclusion,
        "sections": outcome.sections(),
        "subject": outcome.subject,
        "fingerprint": outcome.fingerprint,
        "reports": reports,
    }
