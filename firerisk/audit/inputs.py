"""The inputs of the schema by the names that formulas use: fire.spread_speed is fire_spread_speed."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, get_origin

from pydantic import BaseModel

from firerisk.audit.fields import Input, SystemIndex
from firerisk.calc.formula import Term
from firerisk.norms.edition import lower_first
from firerisk.reading.schema import inner_model


@dataclass(frozen=True)
class InputField:
    path: tuple[str, ...]
    term: Term
    spec: Input

    def value_in(self, block: BaseModel) -> Any:
        value: Any = block
        for key in self.path:
            value = getattr(value, key, None)
        return value


@cache
def input_fields(model: type[BaseModel], owner: str = "") -> dict[str, InputField]:
    """The inputs of a block and of the single blocks inside it. Lists and overrides are left out.

    `owner` goes before each name, where the names would hide those of the block around it.
    """
    fields = (replace(f, term=replace(f.term, name=owner + f.term.name)) for f in _walk(model, (), "", ""))
    return {field.term.name: field for field in fields}


def _walk(model: type[BaseModel], path: tuple[str, ...], owner: str, index: str) -> Iterator[InputField]:
    for key, field in model.model_fields.items():
        here, title = (*path, key), field.title or key
        marks = {type(mark): mark for mark in field.metadata}
        if spec := marks.get(Input):
            title = f"{owner}: {lower_first(title)}" if owner else title
            yield InputField(here, Term("_".join(here), spec.symbol.replace("@", index), title, spec.unit), spec)
        elif (inner := inner_model(field.annotation)) and not _is_collection(field.annotation):
            system = marks.get(SystemIndex)
            yield from _walk(inner, here, title if system else "", system.index if system else "")


def _is_collection(annotation: Any) -> bool:
    return get_origin(annotation) in (list, dict) or any(map(_is_collection, getattr(annotation, "__args__", ())))
