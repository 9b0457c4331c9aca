"""Naming the inputs that no result needed."""

from collections import defaultdict

from firerisk.audit.schema import Description
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet
from firerisk.norms.edition import lower_first

# The report prints these as they are.
_ONLY_PRINTED = ("floors", "consequence_class", "is_elsewhere")


def warn_of_unused_inputs(site: Worksheet, description: Description) -> None:
    """For buildings of rooms, and for the site's own blocks where no other building can need them."""
    used = site.norms.consulted.union(*(step.uses for step in site.trace.steps.values()))
    prefixes = [f"input.buildings.{building.id}." for building in description.buildings if building.rooms]
    left_out = tuple(f"input.buildings.{b.id}." for b in description.buildings if b.not_assessed)
    left_out += tuple(
        f"input.buildings.{b.id}.rooms.{r.id}." for b in description.buildings for r in b.rooms or () if r.not_assessed
    )
    if not any(building.fire for building in description.buildings):
        prefixes += ["input.fire_service.", "input.prices."]
    is_distance_alone = description.fire_service and description.fire_service.model_fields_set == {"distance"}
    unused: dict[str, list[Step]] = defaultdict(list)
    for step in site.trace.steps.values():
        if (
            step.kind == "input"
            and step not in used
            and step.id.startswith(tuple(prefixes))
            and not step.id.startswith(left_out)
        ):
            keys = step.id.split(".")
            # An unticked box says nothing, and an unused override or answer has its own warning.
            if (
                step.words != say("word.no")
                and keys[-1] not in _ONLY_PRINTED
                and not (keys[1] == "fire_service" and is_distance_alone)
                and not {"overrides", "checks", "violations"} & set(keys[3:])
            ):
                unused["" if keys[1] != "buildings" else keys[4] if keys[3] == "rooms" else keys[2]].append(step)
    for subject, steps in unused.items():
        titles = "; ".join(dict.fromkeys(lower_first(step.title) for step in steps))
        site.warn("unused_input", titles=titles, subject=subject)
