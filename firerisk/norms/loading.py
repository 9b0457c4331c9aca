"""Reading the built-in standards and a user's folders into one library."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from firerisk.norms.edition import Edition
from firerisk.norms.library import Library
from firerisk.norms.materials import SECTIONS
from firerisk.norms.rules import library_problems
from firerisk.norms.schema import StandardsFile
from firerisk.problems import InputError, Problem, did_you_mean
from firerisk.reading.document import Document, read_document
from firerisk.reading.schema import validate
from firerisk.reading.text import read_bytes
from firerisk.resources import STANDARDS

_SUFFIXES = (".yaml", ".yml", ".json")


@dataclass(frozen=True)
class Loaded:
    document: Document
    content: StandardsFile
    own: bool


def load_library(folders: Iterable[Path] = ()) -> Library:
    """The built-in standards with the files of `folders` added. Raises InputError with all faults."""
    folders = list(dict.fromkeys(folder for folder in folders if folder.resolve() != STANDARDS))
    if not folders:
        return _built_in_library()
    problems: list[Problem] = []
    own = [file for folder in folders for file in _read_folder(folder, True, problems)]
    return build_library([*_built_in_files(), *own], problems)


def load_folder(folder: Path, others: Iterable[Path] = ()) -> Library:
    """A folder to compare: by itself if it is a whole copy of the knowledge base, else added to the built-in one."""
    if not {path.name for path in STANDARDS.iterdir()} <= {path.name for path in folder.glob("*")}:
        return load_library([*others, folder])
    problems: list[Problem] = []
    added = [file for other in others for file in _read_folder(other, True, problems)]
    return build_library([*_read_folder(folder, False, problems), *added], problems)


@cache
def _built_in_library() -> Library:
    return build_library(_built_in_files(), [])


@cache
def _built_in_files() -> list[Loaded]:
    problems: list[Problem] = []
    files = list(_read_folder(STANDARDS, False, problems))
    if problems:
        raise InputError(problems)
    return files


def _read_folder(folder: Path, own: bool, problems: list[Problem]) -> Iterator[Loaded]:
    paths = [
        path
        for path in (sorted(folder.iterdir()) if folder.is_dir() else ())
        if path.suffix.lower() in _SUFFIXES and not path.name.startswith(".")
    ]
    if not paths:
        reason = "у теці немає файлів норм (*.yaml)." if folder.is_dir() else "такої теки з нормами немає."
        problems.append(Problem(reason, str(folder)))
    for path in paths:
        try:
            yield parse_standards(read_document(read_bytes(path), str(path)), own)
        except InputError as error:
            problems.extend(error.problems)


def parse_standards(document: Document, own: bool) -> Loaded:
    content, problems = validate(document, StandardsFile)
    if content is None or problems:
        raise InputError(problems)
    return Loaded(document, content, own)


def build_library(files: list[Loaded], problems: list[Problem]) -> Library:
    library = Library()
    for file in files:
        _add_publication(library, file)
        for name, departure in file.content.departures.items():
            if library.departures.setdefault(name.upper(), departure) != departure:
                message = "опис цього уточнення методики вже є, і він інший."
                problems.append(file.document.problem(("departures", name), message))
    # A file may add editions to an id that a later file defines, so definitions go first.
    for defining in (True, False):
        for file in files:
            problems.extend(_add_values(library, file, defining))
    problems.extend(library_problems(library))
    if problems:
        raise InputError(problems)
    for editions in library.editions.values():
        editions.sort(key=lambda edition: edition.start)
    return library


def _add_publication(library: Library, file: Loaded) -> None:
    added = file.content.document
    known = library.publications.setdefault(added.id, added)
    amendments = known.amendments + [change for change in added.amendments if change not in known.amendments]
    update = {"amendments": amendments, "until": added.until or known.until}
    library.publications[added.id] = known.model_copy(update=update)


def _add_values(library: Library, file: Loaded, defining: bool) -> Iterator[Problem]:
    for section, prefix in SECTIONS.items():
        for name, block in getattr(file.content, section).items():
            norm_id = prefix + name
            if defining != bool(block.title and (prefix or not file.own)):
                continue
            editions = library.editions.get(norm_id)
            if editions is None and not defining:
                hint = did_you_mean(name, library.materials() if prefix else library.editions)
                what = "новому матеріалу потрібна назва (title)" if prefix else "жодна формула не знає такої норми"
                yield file.document.problem((section, name), f"невідомий ідентифікатор: {what}.{hint}")
                continue
            editions = library.editions.setdefault(norm_id, [])
            first = editions[0] if editions else None
            definition = first.definition if first else block
            written = first.written if first else file.document.at(section, name)
            publication = file.content.document
            # A user's folder may begin as a copy of the built-in one.
            copied = [e.entry for e in editions if file.own and not e.own and e.publication.id == publication.id]
            for index, entry in enumerate(block.editions):
                if entry in copied:
                    continue
                location = (section, name, "editions", index)
                editions.append(
                    Edition(norm_id, definition, entry, publication, file.own, file.document, location, written)
                )
