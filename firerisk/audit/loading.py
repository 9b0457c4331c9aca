"""From the bytes of an audit file to a checked audit."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from firerisk.audit.checks import cross_problems
from firerisk.audit.pictures import Picture, Source, find_pictures, in_folder
from firerisk.audit.schema import Description
from firerisk.audit.tree import Tree
from firerisk.norms.library import Library
from firerisk.norms.loading import SUBJECTS, built_in_library
from firerisk.problems import InputError
from firerisk.reading.document import Document, read_document
from firerisk.reading.schema import validate
from firerisk.reading.text import read_bytes

_NEEDS_ALL = {"rooms", "outdoors", "not_assessed", "checks", "facts", "violations", "actions", "previous", "overrides"}
_NEEDS_SITE = {"material", "service_times", "inspection", "tanks"}


@dataclass(frozen=True, repr=False)
class Audit:
    """A valid description, the file it came from, and the norms it was checked against."""

    description: Description
    document: Document
    library: Library
    # The day whose norms apply: the audit's own, unless the keeper asks what another would give.
    norms_date: datetime.date
    # By their names in the file.
    pictures: Mapping[str, Picture]
    # For a checklist: the requirements are gone through even if the file has no rooms and no answers.
    wants_rules: bool = False


def load_audit(path: Path, library: Library | None = None) -> Audit:
    return parse_audit(read_bytes(path), str(path), library, in_folder(path.parent))


def parse_audit(
    content: bytes, name: str, library: Library | None = None, pictures: Source | None = None, carried: bool = False
) -> Audit:
    """Without a library the built-in norms apply, and only the subjects that the file can need are read."""
    document = read_document(content, name)
    library = library or built_in_library(_subjects(document))
    tree = Tree(document, library)
    description, problems = validate(document, Description, tree.date)
    problems += cross_problems(tree)
    if description is None or problems:
        raise InputError(problems)
    found = find_pictures(description, document, pictures or in_folder(None), carried)
    return Audit(description, document, library, description.audit.date, found)


def _subjects(document: Document) -> tuple[str, ...]:
    keys = _keys(document.tree)
    if keys & _NEEDS_ALL:
        return SUBJECTS
    last = "tanks" if keys & _NEEDS_SITE or document.at("buildings", 1) else "workshop"
    return SUBJECTS[: SUBJECTS.index(last) + 1]


def _keys(node: Any) -> set[str]:
    if isinstance(node, dict):
        return set(node).union(*map(_keys, node.values()))
    return set().union(*map(_keys, node)) if isinstance(node, list) else set()
