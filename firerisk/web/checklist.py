"""The checklist as the page shows it: facts, and the requirements by topic with their outcomes so far."""

import json
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from operator import getitem
from typing import Any

from firerisk.audit.findings import Check
from firerisk.audit.previous import OUTCOMES, PastAnswer
from firerisk.audit.schema import facts_of, may_answer, subject_at
from firerisk.methods.calculation import Calculation, calculate
from firerisk.methods.rules.assessment import MET, UNCHECKED, VIOLATED, Assessment
from firerisk.norms.edition import RequirementEdition
from firerisk.norms.requirements import Question
from firerisk.problems import InputError
from firerisk.report.views.questions import is_asked, tier
from firerisk.report.views.rules import RulesView
from firerisk.report.views.site import SiteView
from firerisk.report.views.visits import VisitsView, visits_of
from firerisk.units.names import keyboard_label
from firerisk.web.workspace import Workspace


def describe(workspace: Workspace, tree: Any) -> dict[str, Any]:
    calculation = _without_faulty_answers(workspace, tree)
    site = SiteView(calculation)
    assert site.rules
    rules, visits = site.rules, visits_of(site, [])
    items: dict[str, list[dict[str, Any]]] = {}
    for topic, group in rules.walk:
        for assessment in (assessment for _, found in group for assessment in found):
            past = visits.previous.answer(assessment.place, assessment.edition.id) if visits else None
            is_violated = VIOLATED in (assessment.outcome, past and past.outcome)
            if is_asked(assessment) or is_violated or assessment.check.model_fields_set:
                items.setdefault(topic, []).append(_item(rules, assessment) | _last_time(past))
        items.setdefault(topic, []).extend(_seen_within(rules, visits, group) if visits else ())
    return {
        "facts": _facts(calculation, rules),
        "topics": [{"title": topic, "items": found} for topic, found in items.items() if found],
        "unchecked": rules.tally().unchecked,
        "total": len(rules.assessments),
        # In the order of the file.
        "past": [{"status": f.status, "label": f.label, "why": f.why} for f in rules.survey.follow_ups if f.past],
    }


def _facts(calculation: Calculation, rules: RulesView) -> list[dict[str, Any]]:
    """Those that are answered, and those that something waits for."""
    stations = {station.id: station.location for station in rules.survey.inspector.stations}
    # A requirement may ask of its own place, of the building that holds it, or of the site.
    needed = {
        (place, name)
        for found in rules.assessments
        for name in (*found.applies.unknown, *found.found.unknown)
        for place in (stations[found.subject], stations[found.subject][:2], ("site",))
    } | {(("site",), name) for name in rules.survey.law.unknown}
    return [
        {"path": [*place, "facts", name], "where": block.name if place[1:] else ""} | _question(fact)
        for place, block in calculation.audit.description.checked_subjects()
        for name, fact in calculation.audit.library.facts.items()
        if fact.subject == subject_at(place) and ((place, name) in needed or name in facts_of(block))
    ]


def _last_time(past: PastAnswer | None) -> dict[str, Any]:
    if not past:
        return {}
    note = f" ({past.note})" if past.note else ""
    was = "yes" if past.outcome == MET and past.by_word else past.outcome
    return {"last": f"{OUTCOMES[past.outcome]}{note}", "was": was}


def _seen_within(
    rules: RulesView, visits: VisitsView, group: list[tuple[RequirementEdition, list[Assessment]]]
) -> Iterator[dict[str, Any]]:
    """A requirement to a whole site or building is asked again at the place where it was violated last time."""
    for edition, found in group:
        for station in rules.survey.inspector.stations if found else ():
            past = visits.previous.answer(station.id, edition.id)
            if past and past.outcome == VIOLATED and all(each.place != station.id for each in found):
                subject = edition.definition.subject
                if subject != subject_at(station.location) and may_answer(station.location, subject):
                    here = replace(found[0], place=station.id, location=station.location, outcome=UNCHECKED)
                    here.sheet, here.check = found[0].sheet, Check()
                    yield _item(rules, here) | _last_time(past) | {"isExtra": True}


def _without_faulty_answers(workspace: Workspace, tree: Any) -> Calculation:
    """A half-typed answer must not take the whole list away. The page shows its fault beside it."""
    while True:
        try:
            return calculate(replace(workspace.audit(json.dumps(tree, ensure_ascii=False).encode()), wants_rules=True))
        except InputError as error:
            if not [problem for problem in error.problems if _drop_answer(tree, problem.location)]:
                raise


def _drop_answer(tree: Any, location: tuple[str | int, ...]) -> bool:
    """Says whether anything was dropped. Entries that do not bear on which questions are asked go whole."""
    if location[:1] == ("actions",) or "today" in location:
        holder = location[: location.index("today")] if "today" in location else ()
        return bool(reduce(getitem, holder, tree).pop("today" if holder else "actions", None))
    if location[:1] == ("figures",) and location[2:] == ("caption",):
        # Pins need the figure itself.
        figure = tree["figures"][location[1]]
        was, figure["caption"] = figure.get("caption"), "—"
        return bool(was != "—")
    key = next((key for key in ("violations", "extinguishers") if key in location), "")
    if key and location[0] != "previous":
        return bool(reduce(getitem, location[: location.index(key)], tree).pop(key, None))
    end = next((index + 1 for index, key in enumerate(location[:-1]) if key in ("checks", "facts")), 0)
    answers = reduce(getitem, location[:end], tree)
    return bool(end and isinstance(answers, dict) and answers.pop(location[end], None))


def _asks_a_flag(edition: RequirementEdition) -> bool:
    return any(question.kind == "flag" for question in edition.entry.asks.values())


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
        "subject": edition.definition.subject,
        "tier": tier(assessment),
        # Too grave, or too doubtful, to be answered together with others.
        "isByItself": assessment.is_unproven or (edition.definition.urgency == "immediate" and _asks_a_flag(edition)),
        "isByDescription": assessment.found.value is not None and not assessment.check.measured,
    }
