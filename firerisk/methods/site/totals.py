"""What the buildings of a site come to together."""

from collections.abc import Sequence

from firerisk.audit.building import Building
from firerisk.calc.formula import indexed
from firerisk.calc.step import Step
from firerisk.engine.verdicts import worst
from firerisk.engine.worksheet import OWN, Worksheet


def gather(site: Worksheet, buildings: Sequence[Building], result: str) -> list[Step]:
    """Bring each building's `result` that is not zero onto the site's sheet, numbered."""
    site.topic = "gathered"
    found = ((n, b, site.trace.steps.get(f"{b.id}.{result}")) for n, b in enumerate(buildings, 1))
    return [
        site.take_over(indexed(step.term, f"_{number}", str(number), f" («{building.name}»)"), step, OWN)
        for number, building, step in found
        if step and step.value
    ]


def sum_up(site: Worksheet, buildings: Sequence[Building]) -> None:
    if len(buildings) > 1 and (costs := gather(site, buildings, "recommended.extra_cost")):
        site.topic = "costs"
        site.formula("recommended_cost", plan_costs=costs)
    for name in ("overall_class", "risk_class", "inspection_class", "evacuation_class"):
        found = (site.trace.verdicts.get(f"{building.id}.current.{name}") for building in buildings)
        if verdicts := [verdict for verdict in found if verdict]:
            worst(site, name, verdicts)
