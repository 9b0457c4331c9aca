"""The checklist as the page shows it: facts, and the requirements by topic with their outcomes so far."""

import json
from dataclasses import replace
from functools import reduce
from operator import getitem
from typing import Any

from firerisk.audit.schema import facts_of, subject_at
from firerisk.methods.calculation import Calculation, calculate
from firerisk.methods.rules.assessment import VIOLATED, Assessment
from firerisk.norms.requirements import Question
from firerisk.problems import InputError
from firerisk.report.views.questions import is_asked
from firerisk.report.views.rules import RulesView
from firerisk.report.views.site import SiteView
from firerisk.units.names import keyboard_label
from firerisk.web.workspace import Workspace


def describe(workspace: Workspace, tree: Any) -> dict[str, Any]:
    calculation = _without_faulty_answers(workspace, tree)
    rules, description = SiteView(calculation).rules, calculation.audit.description
    assert rules
    topics = [
        {"title": topic, "items": items}
        for topic, group in rules.walk
        if (
            items := [
                _item(rules, a)
                for _, found in group
                for a in found
                if is_asked(a) or a.outcome == VIOLATED or _is_noted(a)
            ]
        )
    ]
    needed = {name for a in rules.assessments for name in (*a.applies.unknown, *a.found.unknown)}
    facts = [
        {"path": [*place, "facts", name], "where": block.name if place[1:] else ""} | _question(fact)
        for place, block in description.checked_subjects()
        for name, fact in calculation.audit.library.facts.items()
        if fact.subject == subject_at(place) and (name in needed or name in facts_of(block))
    ]
    return {"facts": facts, "topics": topics, "unchecked": rules.tally().unchecked, "total": len(rules.assessments)}


def _without_faulty_answers(workspace: Workspace, tree: Any) -> Calculation:
    """A half-typed answer must not take the whole list away. The page shows its fault beside it."""
    while True:
        try:
            return calculate(replace(workspace.audit(json.dumps(tree, ensure_ascii=False).encode()), wants_rules=True))
        except InputError as error:
            if not [problem for problem in error.problems if _drop_answer(tree, problem.location)]:
                raise


def _drop_answer(tree: Any, location: tuple[str | int, ...]) -> bool:
    end = next((index + 1 for index, key in enumerate(location[:-1]) if key in ("checks", "facts")), 0)
    answers = reduce(getitem, location[:end], tree)
    return bool(end and isinstance(answers, dict) and answers.pop(location[end], None))


def _is_noted(assessment: Assessment) -> bool:
    return bool(assessment.check.model_fields_set)


def _question(question: Question) -> dict[str, Any]:
    kind = {"count": "number"}.get(question.kind, question.kind)
    return {"title": question.title, "kind": kind, "unit": keyboard_label(question.unit) if kind == "number" else ""}


def _item(rules: RulesView, assessment: Assessment) -> dict[str, Any]:
    edition = assessment.edition
    return {
        "path": [*assessment.location, "checks", edition.id],
        "title": edition.definition.title,
        "where": rules.where(assessment),
        "text": f"{assessment.text} {assessment.exceptions}".strip(),
        "citation": edition.citation + " (не звірено з текстом)" * assessment.is_probable,
        "asks": {name: _question(question) for name, question in edition.entry.asks.items()},
        "outcome": assessment.outcome,
        "label": assessment.label,
        "found": rules.found(assessment),
    }
