"""The site's periodic duties, with the next date of each. They are read off the requirements' own checks."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass

from firerisk.audit.answers import months_after, season_ends
from firerisk.calc.expression import Name, Operation, parse, walk
from firerisk.calc.sheet import FormulaError, UnknownNameError
from firerisk.calc.step import Step
from firerisk.methods.rules.assessment import NOT_APPLICABLE, Assessment
from firerisk.norms.requirements import Question
from firerisk.reading.scalars import read_date


@dataclass(eq=False)
class Duty:
    assessment: Assessment
    # Which date this is, where a requirement asks for several.
    question: Question | None
    period: Step | None
    last: datetime.date | None
    # None where it takes the last date to tell.
    due: datetime.date | None


def duties(assessments: list[Assessment], today: datetime.date) -> list[Duty]:
    """The soonest first. A duty that may not bind the site at all is left out."""
    binding = (a for a in assessments if a.outcome != NOT_APPLICABLE and (a.applies.value or a.check.model_fields_set))
    found = [duty for assessment in binding for duty in _duties(assessment, today)]
    return sorted(found, key=lambda duty: duty.due or datetime.date.max)


def _duties(assessment: Assessment, today: datetime.date) -> Iterator[Duty]:
    entry, given = assessment.edition.entry, assessment.check.measured
    dates = {name: question for name, question in entry.asks.items() if question.kind == "date"}
    if entry.schedule and not dates:
        yield Duty(assessment, None, None, None, None)
    for name, question in dates.items():
        last = read_date(given[name]) if given.get(name) else None
        is_conditional = name not in assessment.found.unknown or name != next(iter(dates))
        if not last and is_conditional:
            continue
        period = None if question.seasons else _period(assessment, name)
        due = _after(last, period) if last and period else None
        if question.seasons:
            due = next(season_ends(question.seasons, last)) if last else _end_of_season(question, today)
        yield Duty(assessment, question if len(dates) > 1 else None, period, last, due)


def _end_of_season(question: Question, today: datetime.date) -> datetime.date:
    return next(end for end in season_ends(question.seasons, months_after(today, -12)) if end >= today)


def _period(assessment: Assessment, date_name: str) -> Step | None:
    for node in walk(parse(assessment.edition.entry.check)):
        if isinstance(node, Operation) and node.op == "<=" and node.args[0] == Name(date_name):
            try:
                return assessment.sheet[node.args[1].name] if isinstance(node.args[1], Name) else None
            except (UnknownNameError, FormulaError):
                return None
    return None


def _after(day: datetime.date, period: Step) -> datetime.date | None:
    try:
        if period.unit in ("month", "year") and (months := round(period.to("month"), 6)).is_integer():
            return months_after(day, int(months))
        return day + datetime.timedelta(days=int(round(period.to("day"), 6)))
    except (OverflowError, ValueError):
        return None
