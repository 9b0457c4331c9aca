"""The copy of the norms that a report carries: standards files cut down to the editions it used."""

import json
from collections.abc import Iterable
from typing import Any

from firerisk.norms.edition import Edition
from firerisk.norms.library import Library
from firerisk.norms.loading import parse_standards
from firerisk.norms.materials import SECTIONS
from firerisk.norms.rules import edition_problems
from firerisk.norms.schema import Departure, Publication
from firerisk.problems import InputError
from firerisk.reading.document import Document
from firerisk.reading.scalars import FORMAT


def take_snapshot(
    library: Library, editions: Iterable[Edition], documents: Iterable[str], departures: Iterable[str]
) -> dict[str, Any]:
    files: dict[tuple[str, bool], dict[str, Any]] = {}
    for edition in editions:
        empty = {"format": str(FORMAT), "document": edition.file.at("document")}
        file = files.setdefault((json.dumps(empty, sort_keys=True), edition.own), empty)
        section, name = map(str, edition.location[:2])
        file.setdefault(section, {})[name] = edition.written | {"editions": [edition.file.at(*edition.location)]}
    return {
        "format": FORMAT,
        "files": [{"own": own, "content": content} for (_, own), content in files.items()],
        "documents": [_written(library.publications[name]) for name in sorted(documents)],
        "departures": {name: library.departures[name].model_dump() for name in departures},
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
        for section, prefix in SECTIONS.items():
            for key, block in getattr(loaded.content, section).items():
                document, location = loaded.document, (section, key, "editions", 0)
                entry, written = block.editions[0], document.at(section, key)
                library.editions[prefix + key] = [
                    Edition(
                        prefix + key, block, entry, loaded.content.document, loaded.own, document, location, written
                    )
                ]
    publications = map(Publication.model_validate, snapshot["documents"])
    library.publications = {publication.id: publication for publication in publications}
    library.departures = {key: Departure.model_validate(text) for key, text in snapshot["departures"].items()}
    if problems := list(edition_problems(library)):
        raise InputError(problems)
    return library


def laid_over(snapshot: Library, trusted: Library) -> Library:
    """The snapshot's norms, with trusted ones for whatever a later release needs besides."""
    return Library(
        trusted.editions | snapshot.editions,
        trusted.publications | snapshot.publications,
        trusted.departures | snapshot.departures,
    )
