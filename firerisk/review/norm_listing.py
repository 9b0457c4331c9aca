"""The knowledge base as its keeper sees it: what is in force, what uses it, and what differs."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from firerisk.engine.catalogue import users
from firerisk.methods.vocabulary import vocabulary
from firerisk.norms.edition import AnyEdition
from firerisk.norms.formulas import FormulaEntry
from firerisk.norms.library import Library
from firerisk.norms.schema import EVIDENCE, Entry
from firerisk.norms.values import ValueDefinition, ValueEntry
from firerisk.reading.scalars import show_date
from firerisk.units.names import keyboard_label

# Keys that a new edition does not take over from the one it is modelled on.
_NOT_COPIED = {"from", "also", "separable", *Entry.model_fields}


@dataclass(frozen=True)
class EditionCard:
    value: str
    citation: str
    period: str
    evidence: str
    evidence_label: str
    notes: list[str]
    cautions: list[str]
    in_force: bool


@dataclass(frozen=True)
class NormCard:
    id: str
    # The section of a standards file that holds it, and the word for such a thing.
    section: str
    noun: str
    title: str
    editions: list[EditionCard]
    used_by: list[str]
    can_override: bool
    unit: str
    # What the latest edition says, as its file has it; empty if a user cannot add one.
    pattern: dict[str, Any]
    document: str

    @property
    def current(self) -> EditionCard | None:
        return next((edition for edition in self.editions if edition.in_force), None)

    def matches(self, words: str) -> bool:
        about = f"{self.id} {self.section} {self.noun} {self.title} {self.current.citation if self.current else ''}"
        return all(word in about.lower() for word in re.sub("['`ʼ]", "’", words.lower()).split())


def norm_cards(library: Library, date: datetime.date) -> list[NormCard]:
    cards, used_by = [], users(library, vocabulary())
    for shelf in library.shelves.values():
        for norm_id, editions in shelf.items():
            first, definition = editions[0], editions[0].definition
            value = first.entry.value if isinstance(first.entry, ValueEntry) else None
            name = "" if first.section == "requirements" else getattr(definition, "result", None) or norm_id
            latest = max(editions, key=lambda e: (not e.entry.withdrawn, e.start))
            card = NormCard(
                id=norm_id,
                section=first.section,
                noun=first.noun,
                title=definition.title,
                editions=[_card(edition, library, date) for edition in editions],
                used_by=list(dict.fromkeys(map(_use, used_by[name]))),
                can_override=bool(value and isinstance(definition, ValueDefinition) and definition.override != "never"),
                unit=keyboard_label(value.unit if value else getattr(definition, "unit", "1")),
                pattern=_pattern(latest),
                document=library.publications[latest.publication.id].title,
            )
            cards.append(card)
    return cards


def _pattern(edition: AnyEdition) -> dict[str, Any]:
    if isinstance(edition.entry, FormulaEntry) and edition.entry.form == "procedure":
        return {}
    return {key: value for key, value in edition.file.at(*edition.location).items() if key not in _NOT_COPIED}


def _use(edition: AnyEdition) -> str:
    return f"{edition.definition.title} ({edition.id}{f', {edition.citation}' if edition.entry.clause else ''})"


def _card(edition: AnyEdition, library: Library, date: datetime.date) -> EditionCard:
    entry, publication = edition.entry, library.publications[edition.publication.id]
    notes = [f"Звідки взято: {library.quoted_in(edition)}."] if entry.quoted_in else []
    notes += [entry.note] if entry.note else []
    notes += [f"{edition.noun.capitalize()} користувача."] if edition.own else []
    cautions = [f"Не звірено зі зміною «{change.title}»." for change in library.unchecked(edition, date)]
    if publication.until and publication.is_repealed_on(date):
        cautions.append(f"Документ утратив чинність після {show_date(publication.until)}.")
    return EditionCard(
        edition.content,
        edition.citation,
        edition.period,
        entry.evidence,
        EVIDENCE[entry.evidence],
        notes,
        cautions,
        library.is_in_force(edition, date),
    )


def idle_editions(library: Library, date: datetime.date) -> Iterator[str]:
    """The user's editions that do not apply on the date, and why: easy to miss, as they raise no error."""
    for edition in (edition for edition in library.editions() if edition.own and not edition.entry.withdrawn):
        if edition.start > date:
            yield f"{edition.id}: редакція {edition.period} на {show_date(date)} ще не діє."
        elif not edition.entry.since and not library.is_in_force(edition, date):
            yield f"{edition.id}: редакція без дати «from» не діє, бо є пізніша. Укажіть, з якого дня вона чинна."


def norm_changes(
    before: Library, after: Library, dates: tuple[datetime.date, datetime.date] | None
) -> Iterator[list[str]]:
    """For each norm that differs, a heading and its lines: in force on the two dates, or in all editions."""
    for shelves in zip(before.shelves.values(), after.shelves.values(), strict=True):
        for norm_id, (first, *_) in (shelves[0] | shelves[1]).items():
            if dates:
                found = [[shelf.in_force(norm_id, date)] for shelf, date in zip(shelves, dates, strict=True)]
            else:
                found = [list(shelf.get(norm_id, ())) for shelf in shelves]
            old, new = ([_described(edition) for edition in editions if edition] for editions in found)
            if old != new:
                yield [f"{norm_id} — {first.definition.title}", *_changed_lines(old, new)]
    for name in sorted(before.publications.keys() & after.publications.keys()):
        old, new = (
            _status(library, name, date)
            for library, date in zip((before, after), dates or (datetime.date.max,) * 2, strict=True)
        )
        if old != new:
            yield [f"Документ {after.publications[name].name}", *_changed_lines(old, new)]


def _changed_lines(old: list[str], new: list[str]) -> list[str]:
    return [f"− {line}" for line in old if line not in new] + [f"+ {line}" for line in new if line not in old]


def _described(edition: AnyEdition) -> str:
    note = f"; {edition.entry.note}" if edition.entry.note else ""
    return f"{edition.content} ({edition.citation}; {edition.period}; {EVIDENCE[edition.entry.evidence]}{note})"


def _status(library: Library, name: str, date: datetime.date) -> list[str]:
    publication = library.publications[name]
    lines = [
        f"{change.title}, чинна з {show_date(change.since)}"
        for change in publication.amendments
        if change.since <= date
    ]
    if publication.until and publication.is_repealed_on(date):
        lines.append(f"утратив чинність після {show_date(publication.until)}")
    return lines
