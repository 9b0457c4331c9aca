"""Every edition of every value, formula and requirement, and the ones in force on a date."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, TypeVar

from firerisk.calc.formula import Formula, Source, Term
from firerisk.norms.edition import AnyEdition, FormulaEdition, RequirementEdition, ValueEdition
from firerisk.norms.materials import MATERIAL, SUBSTANCE
from firerisk.norms.requirements import Fact
from firerisk.norms.schema import Amendment, Departure, Publication

E = TypeVar("E", bound=AnyEdition)


class Shelf(dict[str, list[E]]):
    """The editions of each id, oldest first."""

    def in_force(self, norm_id: str, date: datetime.date) -> E | None:
        for edition in reversed(self.get(norm_id, ())):
            if edition.start <= date and not edition.entry.withdrawn:
                return edition if date <= (edition.entry.until or date) else None
        return None

    def editions(self) -> Iterator[E]:
        return (edition for editions in self.values() for edition in editions)


@dataclass
class Library:
    values: Shelf[ValueEdition] = field(default_factory=Shelf)
    formulas: Shelf[FormulaEdition] = field(default_factory=Shelf)
    requirements: Shelf[RequirementEdition] = field(default_factory=Shelf)
    facts: dict[str, Fact] = field(default_factory=dict)
    publications: dict[str, Publication] = field(default_factory=dict)
    departures: dict[str, Departure] = field(default_factory=dict)
    # Its own editions need no second look: a report's copy holds only what was used, and would seem to lack names.
    is_checked: bool = False
    _built: dict[tuple[FormulaEdition, FormulaEdition], Formula] = field(default_factory=dict)

    @property
    def shelves(self) -> dict[str, Shelf[Any]]:
        return {"values": self.values, "formulas": self.formulas, "requirements": self.requirements}

    def shelf_of(self, edition: AnyEdition) -> Shelf[Any]:
        return self.shelves.get(edition.section, self.values)

    def editions(self) -> Iterator[AnyEdition]:
        return (edition for shelf in self.shelves.values() for edition in shelf.editions())

    def is_in_force(self, edition: AnyEdition, date: datetime.date) -> bool:
        return edition is self.shelf_of(edition).in_force(edition.id, date)

    def unchecked(self, edition: AnyEdition, date: datetime.date) -> list[Amendment]:
        """The amendments of its document, in force on the date, that the edition was not checked against."""
        checked = max(edition.start, edition.entry.checked_through or edition.start)
        amendments = self.publications[edition.publication.id].amendments
        return [amendment for amendment in amendments if checked < amendment.since <= date]

    def materials(self) -> dict[str, str]:
        return self._tables(MATERIAL)

    def substances(self) -> dict[str, str]:
        return self._tables(SUBSTANCE)

    def _tables(self, prefix: str) -> dict[str, str]:
        return {
            norm_id.removeprefix(prefix): editions[0].definition.title
            for norm_id, editions in self.values.items()
            if norm_id.startswith(prefix) and editions[0].entry.table
        }

    def quoted_in(self, edition: AnyEdition) -> str:
        """The name of the source that an edition was quoted from: a document, or free words."""
        publication = self.publications.get(edition.entry.quoted_in)
        return publication.name if publication else edition.entry.quoted_in

    @property
    def revisions(self) -> Shelf[FormulaEdition]:
        return Shelf({name: editions for name, editions in self.formulas.items() if editions[0].definition.revision})

    def is_helper(self, name: str) -> bool:
        editions = self.formulas.get(name)
        return bool(editions and editions[0].definition.helper)

    def formula(self, edition: FormulaEdition, model: FormulaEdition) -> Formula:
        """The edition as the engine takes it. `model` is the one that it is the same as, or else itself."""
        if (edition, model) not in self._built:
            self._built[edition, model] = _build(edition, model)
        return self._built[edition, model]


def original(editions: list[E]) -> E:
    """The edition that the others follow or correct."""
    return min(editions, key=lambda e: (e.own, e.start, e.entry.withdrawn or datetime.date.max))


def _build(edition: FormulaEdition, model: FormulaEdition) -> Formula:
    definition, entry = edition.definition, edition.entry
    # A user's edition of the model is what really stands on the page, so it is the one to cite.
    cited = model if model.own and not edition.own else edition
    source, takes = cited.source, definition.takes or model.definition.takes
    if not cited.own and source.evidence in ("read", "assumed"):
        source = Source(source.document, source.clause)
    return Formula(
        name=definition.result or edition.id,
        symbol=definition.symbol,
        title=definition.title,
        unit=definition.unit,
        source=source,
        cases=tuple(case for branch in model.entry.branches for case in branch.as_cases(source)),
        departures=tuple(entry.departures),
        taken_in=tuple(model.entry.taken_in.items()),
        id=edition.id,
        takes={name: Term(name, taken.symbol, taken.title, taken.unit) for name, taken in takes.items()},
        aliases=entry.aliases,
        # A user's copy of a built-in edition may keep the mark after its shape has changed.
        separable=model.entry.separable and not (model.own or edition.own),
    )
