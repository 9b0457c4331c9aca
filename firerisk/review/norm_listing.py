"""The knowledge base as its keeper sees it: what is in force, what uses it, and what differs."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass

from firerisk.calc.formula import Term
from firerisk.methods.catalogue import users
from firerisk.norms.edition import Edition, clause_label
from firerisk.norms.library import Library
from firerisk.norms.schema import EVIDENCE
from firerisk.reading.scalars import show_date
from firerisk.units.names import keyboard_label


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
    title: str
    editions: list[EditionCard]
    used_by: list[str]
    can_override: bool
    unit: str

    @property
    def current(self) -> EditionCard | None:
        return next((edition for edition in self.editions if edition.in_force), None)

    def matches(self, words: str) -> bool:
        about = f"{self.id} {self.title} {self.current.citation if self.current else ''}".lower()
        return all(word in about for word in re.sub("['`ʼ]", "’", words.lower()).split())


def norm_cards(library: Library, date: datetime.date) -> list[NormCard]:
    cards = []
    for norm_id, items in users(library).items():
        editions, definition = library.editions[norm_id], library.editions[norm_id][0].definition
        used_by = dict.fromkeys(_use(item, library) if isinstance(item, Term) else item.title for item in items)
        value = editions[0].entry.value
        can_override = value is not None and definition.override != "never"
        cards.append(
            NormCard(
                norm_id,
                definition.title,
                [_card(e, library, date) for e in editions],
                list(used_by),
                can_override,
                keyboard_label(value.unit) if value else "",
            )
        )
    return cards


def _use(term: Term, library: Library) -> str:
    source = term.source
    cited = (
        f", {library.publications[source.document].name}, {clause_label(source.clause)}"
        if source and source.clause
        else ""
    )
    return f"{term.title} ({term.name}{cited})"


def _card(edition: Edition, library: Library, date: datetime.date) -> EditionCard:
    entry, publication = edition.entry, library.publications[edition.publication.id]
    notes = [f"Звідки взято: {library.quoted_in(edition)}."] if entry.quoted_in else []
    notes += [entry.note] if entry.note else []
    notes += ["Норма користувача."] if edition.own else []
    cautions = [f"Не звірено зі зміною «{change.title}»." for change in library.unchecked(edition, date)]
    if publication.until and publication.is_repealed_on(date):
        cautions.append(f"Документ утратив чинність після {show_date(publication.until)}.")
    in_force = edition is library.in_force(edition.id, date)
    return EditionCard(
        edition.content,
        edition.citation,
        edition.period,
        entry.evidence,
        EVIDENCE[entry.evidence],
        notes,
        cautions,
        in_force,
    )


def idle_editions(library: Library, date: datetime.date) -> Iterator[str]:
    """The user's editions that do not apply on the date, and why: easy to miss, as they raise no error."""
    for edition in (edition for editions in library.editions.values() for edition in editions if edition.own):
        if edition.start > date:
            yield f"{edition.id}: редакція {edition.period} на {show_date(date)} ще не діє."
        elif not edition.entry.since and edition is not library.in_force(edition.id, date):
            yield f"{edition.id}: редакція без дати «from» не діє, бо є пізніша. Укажіть, з якого дня вона чинна."


def norm_changes(
    before: Library, after: Library, dates: tuple[datetime.date, datetime.date] | None
) -> Iterator[list[str]]:
    """For each norm that differs, a heading and its lines: in force on the two dates, or in all editions."""
    for norm_id in before.editions | after.editions:
        if dates:
            found = [[library.in_force(norm_id, date)] for library, date in zip((before, after), dates, strict=True)]
        else:
            found = [list(library.editions.get(norm_id, ())) for library in (before, after)]
        old, new = ([_described(edition) for edition in editions if edition] for editions in found)
        if old != new:
            title = (after.editions.get(norm_id) or before.editions[norm_id])[0].definition.title
            yield [f"{norm_id} — {title}", *_changed_lines(old, new)]
    for name in sorted(before.publications.keys() & after.publications.keys()):
        old, new = (
            _status(library, name, date)
            for library, date in zip((before, after), dates or (datetime.date.max,) * 2, strict=True)
        )
        if old != new:
            yield [f"Документ {after.publications[name].name}", *_changed_lines(old, new)]


def _changed_lines(old: list[str], new: list[str]) -> list[str]:
    return [f"− {line}" for line in old if line not in new] + [f"+ {line}" for line in new if line not in old]


def _described(edition: Edition) -> str:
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
