"""The audit of a return visit: the same description, with all that the last visit found put under `previous`."""

import datetime
import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from firerisk.audit.ages import older
from firerisk.audit.fields import Input
from firerisk.audit.loading import Audit, parse_audit
from firerisk.audit.pictures import Source
from firerisk.audit.schema import Description
from firerisk.methods.calculation import Calculation, calculate
from firerisk.methods.rules.assessment import UNCHECKED, Assessment
from firerisk.methods.rules.follow_up import FIXED
from firerisk.norms.library import Library
from firerisk.problems import InputError, Problem
from firerisk.reading.scalars import show_date
from firerisk.reading.schema import fields_of, inner_model
from firerisk.report.views.actions import Action, actions
from firerisk.report.views.rules import WHOLE_SITE, RulesView, Violation
from firerisk.report.views.site import SiteView
from firerisk.review.containers import is_report_file
from firerisk.review.stored import stored_reports
from firerisk.review.verification import confirmed_calculation

Tree = dict[str, Any]
ADVICE = (
    "Відповіді, порушення, ваші заходи, примітки, рисунки, підписи й висновок перенесено до попереднього обстеження; "
    "сьогодні вони нічого не підтверджують. Вік систем збільшено. Решту опису збережено, тож звірте його на місці: "
    "людей, виходи, "
    "пристрої та їхнє напрацювання, вогнегасники, пил, ціни, запропоновані й відхилені заходи."
)


@dataclass(frozen=True)
class NextVisit:
    tree: Tree
    # The audit that it follows, for its pictures and comments.
    old: Audit


def next_visit(content: bytes, name: str, pictures: Source, library: Library, date: datetime.date) -> NextVisit:
    """From an audit file, or from an issued report, whose findings stay those of the norms that it carries."""
    if is_report_file(content[:32]):
        (_, report), *others = stored_reports(content, name)
        if others:
            raise InputError(Problem("у контейнері кілька звітів; укажіть один.", name))
        calculation = confirmed_calculation(report, library, name)
    else:
        calculation = calculate(parse_audit(content, name, library, pictures))
    then = calculation.audit.description.audit.date
    if date < then:
        message = f"нове обстеження ({show_date(date)}) не може бути раніше за попереднє ({show_date(then)})."
        raise InputError(Problem(message, name))
    return NextVisit(_moved_on(calculation, date), calculation.audit)


def _moved_on(calculation: Calculation, date: datetime.date) -> Tree:
    description, site = calculation.audit.description, SiteView(calculation)
    # Through JSON, so that what YAML's anchors share is no longer one object.
    tree: Tree = json.loads(json.dumps(calculation.audit.document.tree))
    old_violations = (tree.pop("previous", None) or {}).get("violations") or []
    previous: Tree = {"date": show_date(description.audit.date)}
    previous |= {key: tree["audit"].pop(key, None) for key in ("number", "approved_by", "auditors")}
    previous |= {key: tree.pop(key, None) for key in ("conclusion", "actions", "figures")}
    lines = actions(site)
    _name_amended_lines(previous["actions"] or [], description, lines)
    notes = []
    for location, place in description.checked_subjects():
        node: Any = tree
        for key in location:
            node = node[key]
        node.pop("checks", None)
        node.pop("violations", None)
        if note := node.pop("note", None):
            notes.append({"where": place.name, "text": note})
    found: Tree = {"notes": notes}
    if site.rules:
        found["violations"] = list(_violations(site, site.rules, lines, old_violations))
        found["answers"] = _answers(site.rules)
    aged: Tree = _aged(tree, Description, (date - description.audit.date).days)
    aged["audit"]["date"] = show_date(date)
    return aged | {"previous": _given(previous | found)}


def _name_amended_lines(entries: list[Tree], description: Description, lines: list[Action]) -> None:
    """The next visit's table may have no such line any more."""
    for fields, entry in zip(filter(None, entries), description.actions, strict=True):
        if line := next((line for line in lines if line.entry is entry and entry.line), None):
            fields["was"] = f"{line.where}. {line.text}"


def _given(fields: Tree) -> Tree:
    return {key: value for key, value in fields.items() if value}


def _violations(site: SiteView, rules: RulesView, measures: list[Action], old: list[Tree]) -> Iterator[Tree]:
    """Today's, and the earlier ones that nobody looked at.

    Each keeps its first date, and its deadline unless renewed.
    """
    description = site.calculation.audit.description
    lines = {violation: action for action in measures for violation in action.violations}
    follow_ups = {breach: found for found in rules.survey.follow_ups for breach in found.breaches}
    names = {station.id: station.block.name for station in rules.survey.inspector.stations[1:]}
    for breach, violation in rules.violations.items():
        found = follow_ups.get(breach)
        past = found.past if found else None
        fields = _violation(violation, lines[violation]) | {"where": names.get(breach.place, WHOLE_SITE)}
        fields["since"] = show_date(past.since if past else description.audit.date)
        if found and not breach.assessment:
            fields["id"] = found.id
        if past:
            earlier = {"deadline": past.deadline and show_date(past.deadline), "responsible": past.responsible}
            fields = _given(earlier | {"photos": past.photos}) | fields
        yield fields
    # Those of the last visit come first, in the order of its file.
    for fields, found in zip((item for item in old if item), rules.survey.follow_ups, strict=False):
        if found.status != FIXED and not found.breaches:
            yield {key: value for key, value in fields.items() if key != "today"}


def _violation(violation: Violation, line: Action) -> Tree:
    breach = violation.breach
    deadline = (line.entry and line.entry.deadline) or breach.deadline or line.date
    return _given(
        {
            "place": breach.place,
            "id": breach.key.removeprefix("rules."),
            "text": violation.summary,
            "basis": violation.basis,
            "probable": "так" * breach.is_probable,
            "remedy": line.text if line.is_reworded else violation.remedy,
            "urgency": line.urgency,
            "photos": breach.photos,
            "deadline": deadline and show_date(deadline),
            "responsible": line.responsible,
        }
    )


def _answers(rules: RulesView) -> Tree:
    found: Tree = {}
    for assessment in rules.assessments:
        if (answer := _answer(assessment)) != UNCHECKED:
            found.setdefault(assessment.place.lower(), {})[assessment.edition.id] = answer
    return found


def _answer(assessment: Assessment) -> Tree | str:
    check = assessment.check
    measured = (step for step in assessment.uses if ".checks." in step.id and step.term.name in check.measured)
    words = [*(f"{step.title}: {step.typed or step.shown}." for step in measured), check.reason, check.note]
    more = _given(
        {"by_word": "так" * bool(check.answer and not assessment.overruled), "note": " ".join(filter(None, words))}
    )
    return {"outcome": assessment.outcome} | more if more else assessment.outcome


def _aged(node: Any, model: Any, days: int) -> Any:
    """The age that a price is reckoned for is no age of anything that stands on the site."""
    if isinstance(node, list):
        return [_aged(item, model, days) for item in node]
    if not (isinstance(node, dict) and model):
        return node
    aged = dict(node)
    for key, field in fields_of(model).items():
        if node.get(key) is None or key == "prices":
            continue
        if any(isinstance(mark, Input) and mark.is_age for mark in field.metadata):
            aged[key] = (
                [older(age, days) for age in node[key] if age]
                if isinstance(node[key], list)
                else older(node[key], days)
            )
        else:
            aged[key] = _aged(node[key], inner_model(field.annotation), days)
    return aged
