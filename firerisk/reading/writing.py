"""A tree of texts as YAML that our own reader gives back unchanged."""

from typing import Any

import yaml

from firerisk.reading.document import NOTHING
from firerisk.reading.events import CONTROL


class _Dumper(yaml.SafeDumper):
    """Quotes a value only where our own reader needs it, since that reads every scalar as text."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        if kind is yaml.ScalarNode and value not in (*NOTHING, "<<"):
            return self.DEFAULT_SCALAR_TAG
        return super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def represent_scalar(self, tag: str, value: Any, style: Any = None) -> Any:
        # Only double quotes can escape a control sign.
        return super().represent_scalar(tag, value, '"' if CONTROL.search(value) else "|" if "\n" in value else style)

    def ignore_aliases(self, data: Any) -> bool:
        return True


def as_yaml(tree: Any) -> str:
    return yaml.dump(tree, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10_000)
