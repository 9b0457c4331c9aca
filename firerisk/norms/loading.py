"""Reading the built-in standards and a user's folders into one library."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path

from firerisk.norms.cache import cached
from firerisk.norms.edition import AnyEdition, Edition
from firerisk.norms.faults import library_problems
from firerisk.norms.file import SECTIONS, Loaded, parse_standards
from firerisk.norms.library import Library
from firerisk.norms.requirements import RequirementDefinition
from firerisk.norms.schema import NAME, Definition, Entry
from firerisk.problems import InputError, Problem, did_you_mean
from firerisk.reading.document import Document, read_document
from firerisk.reading.text import read_bytes
from firerisk.resources import STANDARDS

# The subfolders that are read, in a user's folder as in ours.
SUBJECTS = ("common", "workshop", "site", "tanks", "rooms", "rules")
_SUFFIXES = (".yaml", ".yml", ".json")
_CASES = ".cases"
_UNKNOWN = {
    "values": "такої норми немає, а нова потребує назви (title)",
    "materials": "новому матеріалу потрібна назва (title)",
    "formulas": "такої формули немає, а нова потребує назви (title)",
    "requirements": "такої вимоги немає, а нова потребує назви (title)",
}


def load_library(folders: Iterable[Path] = (), unsaved: Sequence[Document] = ()) -> Library:
    """The built-in standards with the files of `folders` added. Raises InputError with all faults."""
    folders = list(dict.fromkeys(folder for folder in folders if folder.resolve() != STANDARDS))
    if not (folders or unsaved):
        return built_in_library(SUBJECTS)
    problems: list[Problem] = []
    own = [file for folder in folders for file in _read_folder(folder, True, problems)]
    own += [parse_standards(document, True) for document in unsaved]
    return build_library([*(file for subject in SUBJECTS for file in _built_in_files(subject)), *own], problems)


def load_folder(folder: Path, others: Iterable[Path] = ()) -> Library:
    """A folder to compare: by itself if it is a whole copy of the knowledge base, else added to the built-in one."""
    if not all((folder / path.relative_to(STANDARDS)).exists() for path in _paths(STANDARDS, cases=False)):
        return load_library([*others, folder])
    problems: list[Problem] = []
    added = [file for other in others for file in _read_folder(other, True, problems)]
    return build_library([*_read_folder(folder, False, problems), *added], problems)


def standards_files(folder: Path) -> list[Path]:
    return _paths(folder, cases=False)


def case_files(folder: Path) -> list[Path]:
    """The keeper's test cases: files such as koval.cases.yaml, beside their documents."""
    return _paths(folder, cases=True)


@cache
def built_in_library(subjects: tuple[str, ...]) -> Library:
    return build_library([file for subject in subjects for file in _built_in_files(subject)], [])


@cache
def _built_in_files(subject: str) -> list[Loaded]:
    return cached(subject, standards_files(STANDARDS / subject), partial(_parse_built_in, subject))


def _parse_built_in(subject: str) -> list[Loaded]:
    problems: list[Problem] = []
    files = list(_read_folder(STANDARDS / subject, False, problems))
    if problems:
        raise InputError(problems)
    return files


def _paths(folder: Path, cases: bool) -> list[Path]:
    return [
        path
        for place in (folder, *(folder / subject for subject in SUBJECTS))
        for path in (sorted(place.iterdir()) if place.is_dir() else ())
        if path.suffix.lower() in _SUFFIXES and not path.name.startswith(".")
        if path.stem.lower().endswith(_CASES) == cases
    ]


def _read_folder(folder: Path, own: bool, problems: list[Problem]) -> Iterator[Loaded]:
    paths = _paths(folder, cases=False)
    if not paths and not case_files(folder):
        reason = "у теці немає файлів норм (*.yaml)." if folder.is_dir() else "такої теки з нормами немає."
        problems.append(Problem(reason, str(folder)))
    for path in paths:
        try:
            yield parse_standards(read_document(read_bytes(path), str(path)), own)
        except InputError as error:
            problems.extend(error.problems)


def build_library(files: list[Loaded], problems: list[Problem]) -> Library:
    library = Library()
    for file in files:
        _add_publication(library, file)
        problems.extend(_add_undated(library, file))
    # A file may add editions to an id that a later file defines, so definitions go first.
    for defining in (True, False):
        for file in files:
            for section in SECTIONS:
                problems.extend(_add_editions(library, file, section, defining))
    problems.extend(library_problems(library))
    if problems:
        raise InputError(problems)
    library.departures = dict(sorted(library.departures.items(), key=lambda item: (len(item[0]), item[0])))
    for shelf in library.shelves.values():
        for editions in shelf.values():
            editions.sort(key=lambda edition: edition.start)
    return library


def _add_publication(library: Library, file: Loaded) -> None:
    added = file.content.document
    known = library.publications.setdefault(added.id, added)
    listed = {(change.title, change.since) for change in known.amendments}
    amendments = known.amendments + [
        change for change in added.amendments if (change.title, change.since) not in listed
    ]
    update = {"amendments": amendments, "until": added.until or known.until}
    library.publications[added.id] = known.model_copy(update=update)


def _add_undated(library: Library, file: Loaded) -> Iterator[Problem]:
    for name, departure in file.content.departures.items():
        if library.departures.setdefault(name.upper(), departure) != departure:
            yield file.document.problem(("departures", name), "опис цього уточнення методики вже є, і він інший.")
    for name, fact in file.content.facts.items():
        if not library.facts.setdefault(name, fact).means_the_same(fact):
            yield file.document.problem(("facts", name), "відомість із таким іменем уже є, і вона інша.")


def _add_editions(library: Library, file: Loaded, section: str, defining: bool) -> Iterator[Problem]:
    shelf_name, prefix = SECTIONS[section]
    shelf, publication = library.shelves[shelf_name], file.content.document
    for name, block in getattr(file.content, section).items():
        if defining != bool(block.title):
            continue
        norm_id, written = prefix + name, file.document.at(section, name)
        if file.own and _is_namesake(block, publication.id, shelf.get(norm_id, [])):
            del shelf[norm_id]
        if norm_id in shelf:
            block_defined, written = shelf[norm_id][0].definition, shelf[norm_id][0].written
        elif not defining:
            hint = did_you_mean(name, library.materials() if prefix else shelf)
            yield file.document.problem((section, name), f"невідомий ідентифікатор: {_UNKNOWN[section]}.{hint}")
            continue
        elif not prefix and not NAME.fullmatch(name):
            yield file.document.problem((section, name), "ім’я складають із латинських літер, цифр і знаків «_».")
            continue
        elif file.own and section == "formulas":
            block_defined, written = block.model_copy(update={"helper": True}), written | {"helper": "так"}
        else:
            block_defined = block
        editions = shelf.setdefault(norm_id, [])
        # A user's folder may begin as a copy of the built-in one, even of a release before an edition was withdrawn.
        copied = [e.entry for e in editions if file.own and not e.own and e.publication.id == publication.id]
        for index, entry in enumerate(block.editions):
            if not any(_is_copy(entry, known) for known in copied):
                place = (section, name, "editions", index)
                editions.append(
                    Edition(norm_id, block_defined, entry, publication, file.own, file.document, place, written)
                )


def _is_copy(entry: Entry, known: Entry) -> bool:
    return (entry.since, entry.substance) == (known.since, known.substance) if known.withdrawn else entry == known


def _is_namesake(block: Definition, document: str, known: list[AnyEdition]) -> bool:
    """A user's own requirement keeps its id when a later release gives it to one of another document."""
    is_defined = isinstance(block, RequirementDefinition) and bool(block.title and known)
    is_other = all(not edition.own and edition.publication.id != document for edition in known)
    return is_defined and is_other and block.title != known[0].definition.title
