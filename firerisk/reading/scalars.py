"""Readers that type a scalar's text. Each raises ValueError with a message in Ukrainian."""

import datetime
import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import PlainValidator

from firerisk.problems import InputError, Problem, did_you_mean, quoted
from firerisk.reading.signs import WORD_BULLETS
from firerisk.reading.wording import date_parts, gist, without_preface
from firerisk.units.advice import Expected
from firerisk.units.digits import in_full
from firerisk.units.names import as_cyrillic, with_unit
from firerisk.units.quantity import Quantity, parse_quantity

MAX_TEXT = 1000
MAX_PROSE = 20_000
FORMAT = 1
# Control characters, halves of pairs, and the marks that turn text round.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\u202d\u202e]")
_YES = ("так", "true", "yes", "є", "1", "on", "да", "есть", "имеется", "наявні", "наявне", "наявна", "наявний")
_NO = (
    "ні",
    "false",
    "no",
    "немає",
    "0",
    "off",
    "нет",
    "нема",
    "відсутні",
    "відсутнє",
    "відсутня",
    "відсутній",
    "отсутствует",
    "отсутствуют",
)


def scalar(raw: Any) -> str:
    if raw is None:
        raise ValueError("значення порожнє.")
    if not isinstance(raw, str):
        raise ValueError("тут потрібне одне значення, а не список чи блок полів.")
    return raw


def read_prose(raw: Any) -> str:
    """Paragraphs, one to a line. Where blank lines part them, other line ends are only wrapping."""
    text = scalar(raw).translate(WORD_BULLETS)
    if len(text) > MAX_PROSE:
        raise ValueError(f"текст задовгий: дозволено до {MAX_PROSE} знаків.")
    breaks = r"\n\s*\n|\n(?=\s*(?:[-–—•]|\d+[.)])\s)" if re.search(r"\n\s*\n", text) else r"\n"
    return "\n".join(read_text(paragraph, MAX_PROSE) for paragraph in re.split(breaks, text) if paragraph.strip())


def read_text(raw: Any, limit: int = MAX_TEXT) -> str:
    text = unicodedata.normalize("NFC", " ".join(scalar(raw).translate(WORD_BULLETS).split()))
    if len(text) > limit:
        raise ValueError(f"текст задовгий: дозволено до {limit} знаків.")
    if _UNPRINTABLE.search(text):
        raise ValueError("текст містить недруковані символи.")
    return text


def read_flag(raw: Any) -> bool:
    for spelling in (scalar(raw).lower(), as_cyrillic(raw)):
        if spelling in _YES + _NO:
            return spelling in _YES
    raise ValueError(f"потрібно «так» або «ні», а не {quoted(raw)}.")


def read_date(raw: Any) -> datetime.date:
    if not (parts := date_parts(scalar(raw))):
        raise ValueError(
            f"дату {quoted(raw)} не можна прочитати однозначно. Пишіть день, місяць і рік через крапки: ДД.ММ.РРРР."
        )
    try:
        date = datetime.date(*parts)
    except ValueError:
        raise ValueError(f"дати {quoted(raw)} немає в календарі.") from None
    if not 1900 <= date.year <= 2200:
        raise ValueError(f"рік у даті {quoted(raw)} має бути від 1900 до 2200.")
    return date


def read_quantity(raw: Any, unit: str | None = None) -> Quantity:
    return parse_quantity(scalar(raw), unit)


def read_format(raw: Any) -> int:
    if scalar(raw) not in (str(FORMAT), f"{FORMAT}.0"):
        raise ValueError(f"програма читає формат {FORMAT}, а не {quoted(raw)}. Виправте його або оновіть її.")
    return FORMAT


def read_choice(raw: Any, labels: Mapping[str, str]) -> str:
    """One of the keys of `labels`, typed as the key or as its label, in any case."""
    typed = scalar(raw).lower()
    ways: tuple[Callable[[str, str], bool], ...] = (
        lambda key, label: typed in (key.lower(), label.lower()),
        lambda key, _: as_cyrillic(without_preface(typed)) == as_cyrillic(key),
        lambda _, label: gist(typed) == gist(label),
    )
    for matches in ways:
        if len(found := [key for key, label in labels.items() if matches(key, label)]) == 1:
            return found[0]
    allowed = ", ".join(key if label == key else f"{key} («{label}»)" for key, label in labels.items())
    raise ValueError(f"невідоме значення {quoted(raw)}. Дозволено: {allowed}.{did_you_mean(typed, labels)}")


@dataclass(frozen=True)
class Bounds:
    """The allowed values of a quantity: positive, unless `least` says otherwise."""

    unit: str = "1"
    least: float | None = None
    most: float | None = None
    whole: bool = False
    # For advice only: see Expected.
    typed_in: tuple[str, ...] = ()
    usual: tuple[float, ...] = ()

    @property
    def _expected(self) -> Expected:
        return Expected(self.unit, self.typed_in, self.usual)

    def read(self, raw: Any) -> Quantity:
        return self.check(parse_quantity(scalar(raw), self._expected))

    def check(self, quantity: Quantity) -> Quantity:
        quantity = quantity.as_expected(self._expected)
        value = quantity.value
        if self.whole and value != int(value):
            raise ValueError(f"потрібне ціле число, а не {quantity}.")
        if self.least is None and value <= 0:
            raise ValueError(f"значення має бути більшим за нуль, а вказано {quantity}.")
        if self.least is not None and value < self.least:
            raise ValueError(f"значення має бути не меншим ніж {self._show(self.least)}, а вказано {quantity}.")
        if self.most is not None and value > self.most:
            raise ValueError(f"значення має бути не більшим ніж {self._show(self.most)}, а вказано {quantity}.")
        return quantity

    def _show(self, bound: float) -> str:
        return with_unit(in_full(bound), self.unit)


Text = Annotated[str, PlainValidator(read_text)]
Flag = Annotated[bool, PlainValidator(read_flag)]
Date = Annotated[datetime.date, PlainValidator(read_date)]
Format = Annotated[int, PlainValidator(read_format)]


def asked_date(text: str | None) -> datetime.date:
    """The date that a command or a request names, or else today. With no field to blame, it raises InputError."""
    try:
        return read_date(text) if text else datetime.date.today()
    except ValueError as error:
        raise InputError(Problem(str(error))) from None


def show_date(date: datetime.date) -> str:
    return f"{date:%d.%m.%Y}"
