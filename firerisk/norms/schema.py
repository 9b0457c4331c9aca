"""The standards file, format 1: what its values, formulas and requirements have in common."""

import datetime
import re
from typing import Annotated, Any

from pydantic import Field, PlainValidator

from firerisk.problems import quoted
from firerisk.reading.scalars import Date, Text, read_choice, scalar
from firerisk.reading.schema import Block
from firerisk.units.names import parse_unit

EVIDENCE = {"read": "звірено з текстом", "quoted": "за цитатою", "disputed": "спірне", "assumed": "припущення"}
DOCUMENT_ID = re.compile(r"[a-z0-9][a-z0-9_.-]{0,59}")
# What an expression can call something. Two underscores in a row are kept for the items of lists.
NAME = re.compile(r"(?=.{1,60}$)[a-z][a-z0-9]*(_[a-z0-9]+)*")


def _read_id(raw: Any) -> str:
    if not DOCUMENT_ID.fullmatch(scalar(raw).lower()):
        raise ValueError(f"{quoted(raw)} не годиться: потрібні латинські літери, цифри й дефіси.")
    return str(raw).lower()


def _read_unit(raw: Any) -> str:
    multiplier, unit = (1, "1") if scalar(raw) == "1" else parse_unit(raw)
    if multiplier != 1:
        raise ValueError(f"одиниця {quoted(raw)} не може містити множника.")
    return unit


def one_of(labels: dict[str, str]) -> PlainValidator:
    return PlainValidator(lambda raw: read_choice(raw, labels))


Id = Annotated[str, PlainValidator(_read_id)]
Unit = Annotated[str, PlainValidator(_read_unit)]


class Amendment(Block):
    title: Text
    since: Date = Field(alias="from")
    note: Text = ""


class Publication(Block):
    id: Id = Field(title="Ідентифікатор документа")
    title: Text = Field(title="Назва документа")
    short: Text = ""
    until: Date | None = None
    amendments: list[Amendment] = []

    @property
    def name(self) -> str:
        return self.short or self.title

    def is_repealed_on(self, date: datetime.date) -> bool:
        return self.until is not None and self.until < date


class Entry(Block):
    """One dated edition of anything."""

    since: Date | None = Field(None, alias="from")
    until: Date | None = None
    clause: Text = ""
    evidence: Annotated[str, one_of(EVIDENCE)] = Field(title="Рівень підтвердження: " + ", ".join(EVIDENCE))
    quoted_in: Text = ""
    note: Text = ""
    checked_through: Date | None = None
    # The day it was found to be a slip. It is then in force on no date, and stays for the reports that used it.
    withdrawn: Date | None = None

    @property
    def content(self) -> str:
        """All that the edition says, in one line."""
        raise NotImplementedError

    @property
    def substance(self) -> Any:
        """All that a calculation takes from it, to compare two editions by."""
        return {key: getattr(self, key) for key in type(self).model_fields if key not in Entry.model_fields}

    @property
    def names(self) -> list[str]:
        """The names that it refers to."""
        return []


class Definition(Block):
    """The keys beside `editions` count only where an id is first defined."""

    title: Text = ""


class Departure(Block):
    title: Text
    text: Text
