"""One dated edition of a value, and where it was written."""

import datetime
from dataclasses import dataclass
from typing import Any

from firerisk.calc.formula import Source
from firerisk.norms.materials import MATERIAL, PROPERTIES
from firerisk.norms.schema import Definition, Entry, Publication
from firerisk.problems import Location, Problem
from firerisk.reading.document import Document
from firerisk.reading.scalars import show_date


@dataclass(frozen=True, eq=False)
class Edition:
    id: str
    definition: Definition
    entry: Entry
    publication: Publication
    # From a user's folder, not from the built-in standards.
    own: bool
    file: Document
    location: Location
    # The definition as it was written, for the copy that a report carries.
    written: dict[str, Any]

    @property
    def start(self) -> datetime.date:
        return self.entry.since or datetime.date.min

    @property
    def source(self) -> Source:
        return Source(self.publication.id, self.entry.clause, self.entry.evidence, self.publication.title)

    @property
    def period(self) -> str:
        since = f"з {show_date(self.entry.since)}" if self.entry.since else "без дати початку"
        return f"{since} до {show_date(self.entry.until)}" if self.entry.until else since

    @property
    def citation(self) -> str:
        return ", ".join(filter(None, (self.publication.name, clause_label(self.entry.clause))))

    @property
    def content(self) -> str:
        """All that the edition says, with the rows of a table under their titles."""
        if self.entry.table is None:
            return self.entry.content
        return "; ".join(f"{self.row_title(row)} — {value}" for row, value in self.entry.table.items())

    def row_title(self, row: str) -> str:
        if self.id.startswith(MATERIAL):
            return lower_first(PROPERTIES[row].title)
        return self.definition.rows.get(row, row)

    def problem(self, message: str, *keys: str | int) -> Problem:
        return self.file.problem((*self.location, *keys), message)


def clause_label(clause: str) -> str:
    """A clause as it is cited: «п. 7.2.11», «ф. (5)», «додаток 2»."""
    if clause[:1].isdigit():
        return f"п.\u00a0{clause}"
    return f"ф.\u00a0{clause}" if clause.startswith("(") else clause


def lower_first(title: str) -> str:
    return title[:1].lower() + title[1:]
