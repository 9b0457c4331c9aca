"""A draft is the tree of an audit file as JSON. It need not be valid to be opened or saved."""

from typing import Any

from flask import abort

from firerisk.audit.writing import rewritten
from firerisk.problems import InputError
from firerisk.reading.document import read_document
from firerisk.resources import SAMPLES

NAME = "audit.yaml"


def open_draft(content: bytes, name: str = NAME) -> Any:
    document = read_document(content, name)
    # A repeated key cannot be shown in a form without dropping one of its values.
    if document.problems:
        raise InputError(document.problems)
    return document.tree


def sample(name: str) -> bytes:
    return ({path.stem: path for path in SAMPLES.glob("*.yaml")}.get(name) or abort(404)).read_bytes()


def as_file(content: bytes) -> bytes:
    return rewritten(b"", open_draft(content), NAME)


def says(content: bytes, tree: Any) -> bool:
    try:
        return bool(open_draft(content) == tree)
    except InputError:
        return False
