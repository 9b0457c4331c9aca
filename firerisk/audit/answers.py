"""Reading the answer to a question of the knowledge base: a flag, a count, a measured value or a date."""

import calendar
import datetime
from collections.abc import Iterator
from itertools import takewhile
from typing import Any

from firerisk.norms.requirements import Question, Seasons
from firerisk.reading.scalars import Bounds, read_date, read_flag, show_date
from firerisk.units.algebra import convert
from firerisk.units.quantity import Quantity

_COLDEST = -273


def read_answer(question: Question, raw: Any, today: datetime.date) -> Quantity | bool:
    """Raises ValueError in Ukrainian."""
    if question.kind == "flag":
        return read_flag(raw)
    if question.kind != "date":
        return Bounds(question.unit, _COLDEST if question.unit == "degC" else 0, whole=question.kind == "count").read(
            raw
        )
    date = read_date(raw)
    if date > today:
        raise ValueError(f"дата {show_date(date)} пізніша за дату аудиту ({show_date(today)}).")
    if question.seasons:
        elapsed: float = sum(1 for _ in takewhile(today.__gt__, season_ends(question.seasons, date)))
    elif question.unit in ("month", "year"):
        elapsed = convert(_months_between(date, today), "month", question.unit)
    else:
        elapsed = convert((today - date).days, "day", question.unit)
    return Quantity(elapsed, question.unit, show_date(date))


def season_ends(seasons: Seasons, after: datetime.date) -> Iterator[datetime.date]:
    """The last day of each season that begins after the date."""
    for year in range(after.year, datetime.MAXYEAR):
        for first, last in seasons:
            if datetime.date(year, first, 1) > after:
                yield datetime.date(year, last, calendar.monthrange(year, last)[1])


def months_after(date: datetime.date, months: int) -> datetime.date:
    year, month = divmod(date.year * 12 + date.month - 1 + months, 12)
    return datetime.date(year, month + 1, min(date.day, calendar.monthrange(year, month + 1)[1]))


def _months_between(first: datetime.date, last: datetime.date) -> float:
    """By the calendar, so that a test on the same day of last month or year is exactly in time.

    A day is about 0,03 of a month, so two decimals keep each day apart.
    """
    whole = (last.year - first.year) * 12 + last.month - first.month
    whole -= months_after(first, whole) > last
    start, end = months_after(first, whole), months_after(first, whole + 1)
    return round(whole + (last - start) / (end - start), 2)
