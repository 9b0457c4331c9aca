"""An operating time given as the year or the day on which the system was put to work."""

import datetime
import re
from dataclasses import dataclass
from typing import Any

from firerisk.reading.scalars import Bounds, read_date, read_quantity, scalar, show_date
from firerisk.units.algebra import convert
from firerisk.units.digits import plural
from firerisk.units.quantity import Quantity

_SINCE = re.compile(r"(?:з|із|зі|від|с)\s+(?:(?P<year>\d{4})\s*(?:року|р\.?|года|г\.?)?|(?P<date>\d.*))", re.IGNORECASE)


def read_age(raw: Any, bounds: Bounds, audit_date: datetime.date | None) -> Quantity:
    if not (since := _SINCE.fullmatch(scalar(raw))):
        return bounds.read(raw)
    # A year counts from its first day, the unfavourable one.
    start = read_date(since["date"] or f"01.01.{since['year']}")
    # With no date of its own the audit is refused anyway.
    today = audit_date or start
    if start > today:
        raise ValueError(f"дата введення в дію пізніша за дату аудиту ({show_date(today)}).")
    typed = f"з {since['year']} року" if since["year"] else f"з {show_date(start)}"
    return Quantity(convert((today - start).days, "day", bounds.unit), bounds.unit, typed)


@dataclass(frozen=True)
class Beginning:
    day: datetime.date
    typed: str


def read_beginning(raw: Any) -> Beginning:
    since = _SINCE.fullmatch(text := scalar(raw)) or _SINCE.fullmatch(f"з {text}")
    if not since:
        raise ValueError("потрібен рік або дата, наприклад «1987» чи «12.03.2016».")
    day = read_date(since["date"]) if since["date"] else datetime.date(max(1, int(since["year"])), 1, 1)
    return Beginning(day, f"з {since['year']} року" if since["year"] else f"з {show_date(day)}")


def read_time_left(raw: Any, audit_date: datetime.date | None) -> Quantity:
    day = read_date(raw)
    # Three decimals keep each day apart.
    return Quantity(round(convert((day - (audit_date or day)).days, "day", "year"), 3), "year", f"до {show_date(day)}")


def older(raw: Any, days: int) -> Any:
    """An age as it is typed, so many days later. One given by its first day needs no change."""
    if _SINCE.fullmatch(scalar(raw)) or not days:
        return raw
    years = round(read_quantity(raw, "year").value + convert(days, "day", "year"), 2)
    noun = plural(int(years), "рік", "роки", "років") if years == int(years) else "року"
    return f"{years:g} {noun}".replace(".", ",")
