"""The tree of an audit as a file."""

import json
from typing import Any

from pydantic import BaseModel

from firerisk.audit.schema import Description
from firerisk.problems import InputError
from firerisk.reading.comments import with_comments_of
from firerisk.reading.document import read_document
from firerisk.reading.schema import fields_of, inner_model
from firerisk.reading.writing import as_yaml


def rewritten(old: bytes, tree: Any, name: str) -> bytes:
    """The file that holds `tree`, with the comments of the one that it replaces."""
    ordered = _ordered(tree, Description)
    if name.lower().endswith(".json"):
        return json.dumps(ordered, ensure_ascii=False, indent=2).encode()
    text = as_yaml(ordered)
    try:
        return (with_comments_of(read_document(old, name), text) if old else text).encode()
    except InputError:
        return text.encode()


def _ordered(node: Any, model: type[BaseModel] | None) -> Any:
    """Keys in the order of the schema, whatever order they were typed in; unknown ones last."""
    if isinstance(node, list):
        return [_ordered(item, model) for item in node]
    if not isinstance(node, dict):
        return node
    fields = fields_of(model) if model else {}
    keys = [*(key for key in fields if key in node), *(key for key in node if key not in fields)]
    return {key: _ordered(node[key], inner_model(fields[key].annotation) if key in fields else None) for key in keys}
