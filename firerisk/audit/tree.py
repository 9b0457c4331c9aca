"""Reading single values out of an audit file's tree, which may not be valid yet."""

import datetime
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from firerisk.norms.library import Library
from firerisk.norms.materials import MATERIAL
from firerisk.problems import Location
from firerisk.reading.document import Document
from firerisk.reading.scalars import read_choice, read_date, read_quantity, read_text

Value = TypeVar("Value")
Faults = Iterator[tuple[Location, str]]


def find_material(typed: str, library: Library) -> str | None:
    known = library.values.get(MATERIAL + typed)
    return typed if known and known[0].entry.table else _find(typed, library.materials())


def find_substance(typed: str, library: Library) -> str | None:
    return _find(typed, library.substances())


def _find(typed: str, known: dict[str, str]) -> str | None:
    try:
        return read_choice(typed, known)
    except ValueError:
        return None


class Tree:
    def __init__(self, document: Document, library: Library) -> None:
        self.document = document
        self.library = library
        self.date: datetime.date | None = self.read(read_date, "audit", "date")

    def items(self, *place: str | int) -> list[Location]:
        items = self.document.at(*place)
        return (
            [(*place, i) for i, item in enumerate(items) if isinstance(item, dict)] if isinstance(items, list) else []
        )

    def block(self, *place: str | int) -> dict[str, Any]:
        found = self.document.at(*place)
        return found if isinstance(found, dict) else {}

    def has(self, *place: str | int) -> bool:
        return self.document.at(*place) is not None

    def number(self, unit: str, *place: str | int) -> float | None:
        return self.read(lambda raw: read_quantity(raw, unit).value, *place)

    def text(self, *place: str | int) -> str:
        return self.read(read_text, *place) or ""

    def is_left_out(self, place: Location) -> bool:
        """Whether a room or a building is not assessed, by itself or with its building."""
        return bool(self.text(*place[:4], "not_assessed") or self.text(*place[:2], "not_assessed"))

    def read(self, reader: Callable[[Any], Value], *place: str | int) -> Value | None:
        """None where the value is missing or faulty, which the schema reports."""
        try:
            return reader(self.document.at(*place))
        except ValueError:
            return None
