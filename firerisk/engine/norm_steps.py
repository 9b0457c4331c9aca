"""The norms in force on a date, as steps and formulas of a trace, and the record of which were used."""

import datetime
from collections.abc import Callable
from typing import TypeVar

from firerisk.calc.formula import Formula, Term
from firerisk.calc.sheet import UnknownNameError
from firerisk.calc.step import Step
from firerisk.calc.trace import Trace
from firerisk.engine.messages import say
from firerisk.norms.edition import AnyEdition, FormulaEdition, RequirementEdition, ValueEdition
from firerisk.norms.library import Library, Shelf
from firerisk.problems import InputError, Problem
from firerisk.reading.scalars import show_date
from firerisk.units.quantity import Quantity

E = TypeVar("E", bound=AnyEdition)


class NormSteps:
    def __init__(self, library: Library, date: datetime.date, blame_date: Callable[[str], Problem]) -> None:
        self.library = library
        self.date = date
        self.trace = Trace()
        self.helpers = frozenset(filter(library.is_helper, library.formulas))
        # The edition behind each norm step, by the step's id; and the other editions used, by their own.
        self.editions: dict[str, ValueEdition] = {}
        self.formulas: dict[str, FormulaEdition] = {}
        self.requirements: dict[str, RequirementEdition] = {}
        self.facts: set[str] = set()
        # Every step that anything has asked for by name, so that an input nothing needed can be pointed out.
        self.consulted: set[Step] = set()
        # The revisions that would have changed something, but that the library lacks.
        self.missed_revisions: set[str] = set()
        self._blame_date = blame_date
        self._declared: dict[str, Formula] = {}
        self._columns: dict[tuple[str, str], list[float | None]] = {}
        self._consulted_tables: dict[ValueEdition, None] = {}

    @property
    def used(self) -> list[ValueEdition]:
        return list(dict.fromkeys(self.editions.values()))

    @property
    def all_used(self) -> list[AnyEdition]:
        values = dict.fromkeys((*self.used, *self._consulted_tables))
        return [*values, *self.formulas.values(), *self.requirements.values()]

    @property
    def steps_by_edition(self) -> dict[ValueEdition, list[Step]]:
        """Grouped by document, each in order of first use."""
        documents = list(dict.fromkeys(edition.publication.id for edition in self.used))
        ordered = sorted(self.used, key=lambda edition: documents.index(edition.publication.id))
        steps: dict[ValueEdition, list[Step]] = {edition: [] for edition in ordered}
        for step_id, edition in self.editions.items():
            steps[edition].append(self.trace.steps[step_id])
        return steps

    def has(self, norm_id: str) -> bool:
        return self.library.values.in_force(norm_id, self.date) is not None

    def edition(self, norm_id: str) -> ValueEdition:
        edition = self._in_force(self.library.values, norm_id)
        self._consulted_tables[edition] = None
        return edition

    def formula(self, formula_id: str) -> Formula:
        if formula_id not in self._declared:
            edition = model = self.formulas[formula_id] = self._in_force(self.library.formulas, formula_id)
            if name := edition.entry.same_as:
                model = self.formulas[name] = self._in_force(self.library.formulas, name)
            self._declared[formula_id] = self.library.formula(edition, model)
        return self._declared[formula_id]

    def is_revised(self, revision: str) -> bool:
        """The one place where a procedure learns whether to work as it does now or as an issued report had it.

        Ask only where the answer makes a difference, for a report carries each revision that was asked for.
        """
        if revision in self.library.formulas:
            self.formula(revision)
        else:
            self.missed_revisions.add(revision)
        return revision in self.library.formulas

    def formula_edition(self, formula_id: str) -> FormulaEdition:
        self.formula(formula_id)
        return self.formulas[formula_id]

    def blame(self, formula: Formula, message: str) -> Problem:
        """A fault of a formula, at the edition that holds its text."""
        edition = self.formulas[formula.id]
        edition = self.formulas.get(edition.entry.same_as or "", edition)
        return edition.problem(
            say("keeper.in_formula", title=edition.definition.title, fault=message), edition.entry.keys[0]
        )

    def _in_force(self, shelf: Shelf[E], norm_id: str) -> E:
        if edition := shelf.in_force(norm_id, self.date):
            return edition
        if norm_id not in shelf:
            raise UnknownNameError(norm_id)
        editions = shelf[norm_id]
        message = say(
            "refusal.no_edition",
            date=show_date(self.date),
            norm_id=norm_id,
            title=editions[0].definition.title,
            listed="; ".join(f"{known.citation}, {known.period}" for known in editions),
        )
        raise InputError(self._blame_date(message))

    def value(self, norm_id: str) -> Step:
        edition = self.edition(norm_id)
        if not edition.entry.value:
            raise UnknownNameError(norm_id)
        return self.part(edition, "", edition.definition.symbol, edition.definition.title, edition.entry.value)

    def row(self, norm_id: str, row: str) -> Step:
        edition = self.edition(norm_id)
        title = f"{edition.definition.title}: {edition.row_title(row)}"
        return self.part(edition, row, edition.definition.symbol, title, (edition.entry.table or {})[row])

    def column(self, norm_id: str, column: str) -> list[float | None]:
        if (norm_id, column) not in self._columns:
            edition = self.edition(norm_id)
            position = list(edition.definition.columns).index(column)
            self._columns[norm_id, column] = [row[position] for row in edition.entry.grid or ()]
        return self._columns[norm_id, column]

    def cell(self, norm_id: str, row: int, column: str) -> Step:
        key = f"{row + 1}.{column}"
        if step := self.trace.steps.get(f"norm.{norm_id}.{key}"):
            return step
        edition, value = self.edition(norm_id), self.column(norm_id, column)[row]
        assert value is not None
        head = edition.definition.columns[column]
        title = say("title.table_cell", title=edition.definition.title, number=row + 1, other_title=head.title)
        return self.part(edition, key, head.symbol, title, Quantity(value, head.unit))

    def part(self, edition: ValueEdition, key: str, symbol: str, title: str, quantity: Quantity) -> Step:
        """One number of an edition: its value, a row of its table or a bound of its scale."""
        step_id = f"norm.{edition.id}.{key}" if key else f"norm.{edition.id}"
        if step_id not in self.editions:
            self.editions[step_id] = edition
            term = Term(edition.id, symbol, title, quantity.unit)
            self.trace.add(Step(step_id, "norm", term, quantity.value, edition.source))
        return self.trace.steps[step_id]
