"""Finding all plans of a workshop and tracing each like any other state."""

from firerisk.engine.messages import say
from firerisk.engine.verdicts import against_limit
from firerisk.methods.workshop.equipment import shortfalls
from firerisk.methods.workshop.plans.cheapest import find_cheapest
from firerisk.methods.workshop.plans.frontier import cost_of_risk
from firerisk.methods.workshop.plans.obstacles import explain_obstacles
from firerisk.methods.workshop.plans.random_search import random_search
from firerisk.methods.workshop.plans.recommended import find_recommended
from firerisk.methods.workshop.plans.space import Space, as_purchase
from firerisk.methods.workshop.states import State, Workshop


def choose_plans(workshop: Workshop) -> dict[str, State]:
    space = Space(workshop)
    plans = {}
    counts, is_proven = find_cheapest(space)
    if not is_proven:
        workshop.building.warn(
            "plan_not_proven.box",
        )
    if counts is not None:
        how = say("how.exact_search" if is_proven else "how.partial_search")
        plans["cheapest"] = workshop.plan(
            "cheapest", as_purchase(counts), how, ["risk_limit", "shortfall_max"], "D11", "D12"
        )
    if (counts := find_recommended(space)) is not None:
        how = say("how.complete_systems")
        plan = workshop.plan("recommended", as_purchase(counts), how, ["risk_limit", "control_limit"], "D12")
        against_limit(
            plan.sheet,
            "plan_class",
            ("sufficient", say("verdict.plan.sufficient")),
            ("insufficient", say("verdict.plan.insufficient")),
        )
        plans["recommended"] = plan
    how = say("how.completed")
    plans["full"] = workshop.plan("full", as_purchase(space.layouts[-1].most), how, [])
    if "cheapest" in plans and (found := random_search(space, plans["cheapest"])):
        plans["monte_carlo"] = found

    building = workshop.building
    for name in ("cheapest", "full"):
        if name in plans and (partial := shortfalls(workshop.stocks, plans[name].fitting)):
            building.find("shortfalls", f"{name}_shortfalls", listed="; ".join(partial))
    explain_obstacles(workshop, plans)
    marks = [(plan.sheet["extra_cost"].value, plan.sheet["risk"].value) for plan in plans.values()]
    building.trace.series[f"{building.subject}.cost_of_risk"] = cost_of_risk(space, marks)
    return plans
