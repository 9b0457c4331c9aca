"""From the bytes of an audit file to a checked audit."""

import datetime
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from firerisk.audit.checks import Checks
from firerisk.audit.schema import Description
from firerisk.norms.library import Library
from firerisk.norms.loading import BASIC_SUBJECTS, SUBJECTS, built_in_library
from firerisk.problems import InputError
from firerisk.reading.document import Document, read_document
from firerisk.reading.schema import validate
from firerisk.reading.text import read_bytes

_NEEDS_ALL = {"rooms", "checks", "facts", "overrides"}


@dataclass(frozen=True)
class Audit:
    """A valid description, the file it came from, and the norms it was checked against."""

    description: Description
    document: Document
    library: Library
    # The day whose norms apply: the audit's own, unless the keeper asks what another would give.
    norms_date: datetime.date


def load_audit(path: Path, library: Library | None = None) -> Audit:
    return parse_audit(read_bytes(path), str(path), library)


def parse_audit(content: bytes, name: str, library: Library | None = None) -> Audit:
    """Without a library the built-in norms apply, and only the subjects that the file can need are read."""
    document = read_document(content, name)
    library = library or built_in_library(SUBJECTS if _NEEDS_ALL & _keys(document.tree) else BASIC_SUBJECTS)
    description, problems = validate(document, Description)
    problems += Checks(document, library).problems()
    if description is None or problems:
        raise InputError(problems)
    return Audit(description, document, library, description.audit.date)


def _keys(node: Any) -> set[str]:
    if isinstance(node, dict):
        return set(node).union(*map(_keys, node.values()))
    return set().union(*map(_keys, node)) if isinstance(node, list) else set()
