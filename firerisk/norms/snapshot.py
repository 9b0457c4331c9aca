"""The copy of the norms that a report carries: standards files cut down to the editions it used."""

import json
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from firerisk.norms.edition import AnyEdition, Edition, FormulaEdition
from firerisk.norms.faults import edition_problems
from firerisk.norms.file import SECTIONS, parse_standards
from firerisk.norms.library import Library, Shelf, original
from firerisk.norms.requirements import Fact
from firerisk.norms.schema import Departure, Publication
from firerisk.problems import InputError
from firerisk.reading.document import Document
from firerisk.reading.scalars import FORMAT


def take_snapshot(
    library: Library,
    editions: Iterable[AnyEdition],
    documents: Iterable[str],
    departures: Iterable[str],
    facts: Iterable[str],
) -> dict[str, Any]:
    files: dict[tuple[str, bool], dict[str, Any]] = {}
    documents = set(documents)
    for edition in editions:
        empty = {"format": str(FORMAT), "document": edition.file.at("document")}
        file = files.setdefault((json.dumps(empty, sort_keys=True), edition.own), empty)
        section, name = map(str, edition.location[:2])
        file.setdefault(section, {})[name] = edition.written | {"editions": [edition.file.at(*edition.location)]}
        branches = getattr(edition.entry, "cases", ())
        documents |= {edition.publication.id, edition.entry.quoted_in, *(branch.document for branch in branches)}
    return {
        "format": FORMAT,
        "files": [{"own": own, "content": content} for (_, own), content in files.items()],
        "documents": [_written(library.publications[name]) for name in sorted(documents & library.publications.keys())],
        "departures": {name: library.departures[name].model_dump() for name in departures},
        "facts": {name: library.facts[name].model_dump(by_alias=True, exclude_defaults=True) for name in sorted(facts)},
    }


def _written(publication: Publication) -> dict[str, Any]:
    fields = publication.model_dump(by_alias=True, exclude_defaults=True)
    for dated, key in [(fields, "until"), *((change, "from") for change in fields.get("amendments", ()))]:
        if key in dated:
            dated[key] = str(dated[key])
    return fields


def read_snapshot(snapshot: dict[str, Any], name: str) -> Library:
    """Raises InputError, or ValueError, KeyError or TypeError where it is not a snapshot at all."""
    library = Library()
    for file in snapshot["files"]:
        loaded = parse_standards(Document(name, "", file["content"]), file["own"] is True)
        document, publication = loaded.document, loaded.content.document
        for section, (shelf, prefix) in SECTIONS.items():
            for key, block in getattr(loaded.content, section).items():
                place, entry, written = (section, key, "editions", 0), block.editions[0], document.at(section, key)
                edition = Edition(prefix + key, block, entry, publication, loaded.own, document, place, written)
                library.shelves[shelf][edition.id] = [edition]
    publications = map(Publication.model_validate, snapshot["documents"])
    library.publications = {publication.id: publication for publication in publications}
    library.departures = {key: Departure.model_validate(text) for key, text in snapshot["departures"].items()}
    library.facts = {key: Fact.model_validate(fact) for key, fact in snapshot.get("facts", {}).items()}
    if problems := list(edition_problems(library)):
        raise InputError(problems)
    return library


def first_formulas(trusted: Library) -> Shelf[FormulaEdition]:
    """The formulas of release 0.1.0, whose reports carry none: of our undated editions, the first withdrawn."""
    shelf: Shelf[FormulaEdition] = Shelf()
    for name, editions in trusted.formulas.items():
        first = original(editions)
        if not first.own and not first.entry.since:
            entry = first.entry.model_copy(update={"withdrawn": None, "until": None})
            shelf[name] = [replace(first, entry=entry)]
    return shelf


def laid_over(snapshot: Library, trusted: Library) -> Library:
    """The snapshot's norms, with trusted ones for whatever a later release needs besides.

    A requirement added since would change which rules were checked, and a revision how they and the rest
    were worked out, so of those only the carried ones count.
    """
    later = trusted.formulas if snapshot.formulas else first_formulas(trusted)
    formulas = {name: editions for name, editions in later.items() if not editions[0].definition.revision}
    return Library(
        Shelf(trusted.values | snapshot.values),
        Shelf(formulas | snapshot.formulas),
        snapshot.requirements,
        trusted.facts | snapshot.facts,
        trusted.publications | snapshot.publications,
        trusted.departures | snapshot.departures,
        is_checked=True,
    )
