"""A draft is the tree of an audit file as JSON. It need not be valid to be opened or saved."""

from typing import Any

from pydantic import BaseModel

from firerisk.audit.schema import Description
from firerisk.problems import InputError
from firerisk.reading.document import read_document
from firerisk.reading.schema import fields_of, inner_model
from firerisk.reading.writing import as_yaml

NAME = "audit.yaml"


def open_draft(content: bytes) -> Any:
    document = read_document(content, NAME)
    # A repeated key cannot be shown in a form without dropping one of its values.
    if document.problems:
        raise InputError(document.problems)
    return document.tree


def as_file(content: bytes) -> bytes:
    tree = _ordered(open_draft(content), Description)
    return as_yaml(tree).encode()


def _ordered(node: Any, model: type[BaseModel] | None) -> Any:
    """Keys in the order of the schema, whatever order they were typed in; unknown ones last."""
    if isinstance(node, list):
        return [_ordered(item, model) for item in node]
    if not isinstance(node, dict):
        return node
    fields = fields_of(model) if model else {}
    keys = [*(key for key in fields if key in node), *(key for key in node if key not in fields)]
    return {key: _ordered(node[key], inner_model(fields[key].annotation) if key in fields else None) for key in keys}
