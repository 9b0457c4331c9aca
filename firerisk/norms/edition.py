"""One dated edition of a value, a formula or a requirement, and where it was written."""

import datetime
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from firerisk.calc.formula import Source
from firerisk.norms.formulas import FormulaDefinition, FormulaEntry
from firerisk.norms.materials import MATERIAL, PROPERTIES, SUBSTANCE, SUBSTANCE_PROPERTIES
from firerisk.norms.requirements import RequirementDefinition, RequirementEntry
from firerisk.norms.schema import Definition, Entry, Publication
from firerisk.norms.values import ValueDefinition, ValueEntry
from firerisk.problems import Location, Problem
from firerisk.reading.document import Document
from firerisk.reading.scalars import show_date

D_co = TypeVar("D_co", bound=Definition, covariant=True)
E_co = TypeVar("E_co", bound=Entry, covariant=True)
_NOUNS = {"formulas": "формула", "requirements": "вимога"}


@dataclass(frozen=True, eq=False)
class Edition(Generic[D_co, E_co]):
    id: str
    definition: D_co
    entry: E_co
    publication: Publication
    # From a user's folder, not from the built-in standards.
    own: bool
    file: Document
    location: Location
    # The definition as it was written, for the copy that a report carries.
    written: dict[str, Any]

    @property
    def section(self) -> str:
        return str(self.location[0])

    @property
    def noun(self) -> str:
        return _NOUNS.get(self.section, "норма")

    @property
    def start(self) -> datetime.date:
        return self.entry.since or datetime.date.min

    @property
    def source(self) -> Source:
        return Source(self.publication.id, self.entry.clause, self.entry.evidence, self.publication.title)

    @property
    def period(self) -> str:
        since = f"з {show_date(self.entry.since)}" if self.entry.since else "без дати початку"
        period = f"{since} до {show_date(self.entry.until)}" if self.entry.until else since
        return f"{period}, відкликано {show_date(self.entry.withdrawn)}" if self.entry.withdrawn else period

    @property
    def citation(self) -> str:
        return ", ".join(filter(None, (self.publication.name, clause_label(self.entry.clause))))

    @property
    def content(self) -> str:
        """All that the edition says, with the rows of a table under their titles."""
        if not (isinstance(self.entry, ValueEntry) and self.entry.table):
            return self.entry.content
        return "; ".join(f"{self.row_title(row)} — {value}" for row, value in self.entry.table.items())

    def row_title(self, row: str) -> str:
        if self.id.startswith(MATERIAL):
            return lower_first(PROPERTIES[row].title)
        if self.id.startswith(SUBSTANCE) and row in SUBSTANCE_PROPERTIES:
            return lower_first(SUBSTANCE_PROPERTIES[row].title)
        return self.definition.rows.get(row, row) if isinstance(self.definition, ValueDefinition) else row

    def problem(self, message: str, *keys: str | int) -> Problem:
        return self.file.problem((*self.location, *keys), message)


AnyEdition = Edition[Definition, Entry]
ValueEdition = Edition[ValueDefinition, ValueEntry]
FormulaEdition = Edition[FormulaDefinition, FormulaEntry]
RequirementEdition = Edition[RequirementDefinition, RequirementEntry]


def clause_label(clause: str) -> str:
    """A clause as it is cited: «п. 7.2.11», «ф. (5)», «додаток 2»."""
    if clause[:1].isdigit():
        return f"п.\u00a0{clause}"
    return f"ф.\u00a0{clause}" if clause.startswith("(") else clause


def lower_first(title: str) -> str:
    """An abbreviation keeps its capitals."""
    return title if title[1:2].isupper() else title[:1].lower() + title[1:]
