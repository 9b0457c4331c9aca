"""Finding all plans of a workshop and tracing each like any other state."""

from firerisk.methods.equipment import shortfalls
from firerisk.methods.plans.cheapest import find_cheapest
from firerisk.methods.plans.frontier import cost_of_risk
from firerisk.methods.plans.obstacles import explain_obstacles
from firerisk.methods.plans.random_search import random_search
from firerisk.methods.plans.recommended import PLAN_CLASS, find_recommended
from firerisk.methods.plans.space import Space, as_purchase
from firerisk.methods.states import State, Workshop
from firerisk.methods.verdicts import against_limit


def choose_plans(workshop: Workshop) -> dict[str, State]:
    space = Space(workshop)
    plans = {}
    if (counts := find_cheapest(space)) is not None:
        how = "точний пошук найменшої суми збитків і витрат за допустимого ризику"
        plans["cheapest"] = workshop.plan(
            "cheapest", as_purchase(counts), how, ["risk_limit", "shortfall_max"], "D11", "D12"
        )
    if (counts := find_recommended(space)) is not None:
        how = "перебір усіх поєднань повністю укомплектованих систем"
        plan = workshop.plan("recommended", as_purchase(counts), how, ["risk_limit", "control_limit"], "D12")
        against_limit(plan.sheet, PLAN_CLASS, ("sufficient", "достатній"), ("insufficient", "недостатній"))
        plans["recommended"] = plan
    how = "доповнення системи до потрібної кількості"
    plans["full"] = workshop.plan("full", as_purchase(space.layouts[-1].most), how, [])
    if "cheapest" in plans and (found := random_search(space, plans["cheapest"])):
        plans["monte_carlo"] = found

    building = workshop.building
    for name in ("cheapest", "full"):
        if name in plans and (partial := shortfalls(workshop.stocks, plans[name].fitting)):
            building.find(f"{name}_shortfalls", "; ".join(partial))
    explain_obstacles(workshop, plans["full"], plans.get("recommended"))
    marks = [(plan.sheet["extra_cost"].value, plan.sheet["risk"].value) for plan in plans.values()]
    building.trace.series[f"{building.subject}.cost_of_risk"] = cost_of_risk(space, marks)
    return plans
