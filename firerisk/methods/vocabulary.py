"""The names that the methods give expressions besides those of the knowledge base."""

from functools import cache

from firerisk.audit.building import Building
from firerisk.audit.inputs import input_fields
from firerisk.audit.schema import Description
from firerisk.audit.tank import Tank
from firerisk.engine.catalogue import Vocabulary


@cache
def vocabulary() -> Vocabulary:
    fields = [field for model in (Description, Building, Tank) for field in input_fields(model).values()]
    norms: dict[str, tuple[str, ...]] = {}
    for field in fields:
        behind = (*norms.get(field.term.name, ()), field.spec.default_norm, *field.spec.norm_range)
        norms[field.term.name] = tuple(filter(None, behind))
    return Vocabulary({field.term.name: field.term.unit for field in fields}, norms)
