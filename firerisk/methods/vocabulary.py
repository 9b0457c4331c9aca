"""The names that the methods give expressions besides those of the knowledge base."""

from functools import cache

from firerisk.audit.building import Building
from firerisk.audit.inputs import input_fields
from firerisk.audit.outdoors import Outdoor
from firerisk.audit.rooms import Room
from firerisk.audit.schema import Description
from firerisk.audit.tank import Tank
from firerisk.engine.catalogue import Vocabulary
from firerisk.methods.rules.described import BUILDING, OUTDOOR, ROOM, SITE


@cache
def vocabulary() -> Vocabulary:
    fields = [field for model in (Description, Building, Room, Outdoor, Tank) for field in input_fields(model).values()]
    norms: dict[str, tuple[str, ...]] = {}
    for field in fields:
        behind = (*norms.get(field.term.name, ()), field.spec.default_norm, *field.spec.norm_range)
        norms[field.term.name] = tuple(filter(None, behind))
    units = {field.term.name: field.term.unit for field in fields}
    units |= {name: fact.unit for facts in (SITE, BUILDING, ROOM, OUTDOOR) for name, fact in facts.items()}
    return Vocabulary(units, norms)
