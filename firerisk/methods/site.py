"""What the buildings of a site come to together."""

from firerisk.calc.formula import Formula
from firerisk.methods import inspection, risk
from firerisk.methods.papers import OWN
from firerisk.methods.verdicts import worst
from firerisk.methods.worksheet import Worksheet

RECOMMENDED_COST = Formula(
    "recommended_cost", "ΔВ", "Сума витрат на рекомендовані плани", "UAH", OWN, "{costs}",
    slots={"costs": "extra_cost"},
)  # fmt: skip


def gather(site: Worksheet, result: str) -> list[str]:
    """Bring each building's `result` that is not zero onto the site's sheet, numbered, and give the names."""
    site.topic = "gathered"
    names = []
    for number, building in enumerate(site.norms.audit.description.buildings, 1):
        step = site.trace.steps.get(f"{building.id}.{result}")
        if step and step.value:
            name = f"{step.term.name}_{number}"
            symbol = f"{step.symbol[:-1]}.{number}}}" if step.symbol.endswith("}") else f"{step.symbol}_{{{number}}}"
            site.names[f"{name}_source"] = step
            site.formula(Formula(name, symbol, f"{step.title} («{building.name}»)", step.unit, OWN, f"{name}_source"))
            names.append(name)
    return names


def sum_up(site: Worksheet) -> None:
    buildings = site.norms.audit.description.buildings
    if len(buildings) > 1 and (costs := gather(site, "recommended.extra_cost")):
        site.topic = "costs"
        site.formula(RECOMMENDED_COST, costs=" + ".join(costs))
    for name, title in (risk.OVERALL_CLASS, *((rule.name, rule.title) for rule in (risk.RISK_CLASS, inspection.CLASS))):
        found = (site.trace.verdicts.get(f"{building.id}.current.{name}") for building in buildings)
        if verdicts := [verdict for verdict in found if verdict]:
            worst(site, name, title, verdicts)
