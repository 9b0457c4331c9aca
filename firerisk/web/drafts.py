"""A draft is the tree of an audit file as JSON. It need not be valid to be opened or saved."""

from typing import Any

import yaml
from pydantic import BaseModel

from firerisk.audit.schema import Description
from firerisk.problems import InputError
from firerisk.reading.document import NOTHING, read_document
from firerisk.reading.schema import inner_model

NAME = "audit.yaml"


class _Dumper(yaml.SafeDumper):
    """Quotes a value only where our own reader needs it, since that reads every scalar as text."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        if kind is yaml.ScalarNode and value not in (*NOTHING, "<<"):
            return self.DEFAULT_SCALAR_TAG
        return super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


def open_draft(content: bytes) -> Any:
    document = read_document(content, NAME)
    # A repeated key cannot be shown in a form without dropping one of its values.
    if document.problems:
        raise InputError(document.problems)
    return document.tree


def as_file(content: bytes) -> bytes:
    tree = _ordered(open_draft(content), Description)
    return yaml.dump(tree, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10_000).encode()


def _ordered(node: Any, model: type[BaseModel] | None) -> Any:
    """Keys in the order of the schema, whatever order they were typed in; unknown ones last."""
    if isinstance(node, list):
        return [_ordered(item, model) for item in node]
    if not isinstance(node, dict):
        return node
    fields = model.model_fields if model else {}
    keys = [*(key for key in fields if key in node), *(key for key in node if key not in fields)]
    return {key: _ordered(node[key], inner_model(fields[key].annotation) if key in fields else None) for key in keys}
