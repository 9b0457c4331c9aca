"""The paper's Monte Carlo search, run beside the exact one."""

import math
import random
from collections import Counter

from firerisk.audit.systems import COUNTED, SYSTEMS
from firerisk.engine.messages import say
from firerisk.methods.workshop.plans.cheapest import Best
from firerisk.methods.workshop.plans.space import Counts, Space, as_purchase
from firerisk.methods.workshop.states import State

_LIMITS = ("risk_limit", "shortfall_min", "shortfall_max", "search_trials", "random_seed")
_HOW = say("how.best_trial")


def random_search(space: Space, cheapest: State) -> State | None:
    best, layout = Best(space), space.layouts[-1]
    feasible = sum(times for counts, times in _trials(space).items() if best.offer(layout, counts))
    if best.counts is None:
        return None
    state = space.workshop.plan("monte_carlo", as_purchase(best.counts), _HOW, _LIMITS, "D11")
    sheet, optimum = state.sheet, cheapest.sheet["total_cost"]
    sheet.topic = "search"
    sheet.procedure("feasible_trials", feasible, say("how.counted"), [sheet[name] for name in _LIMITS])
    sheet.formula("feasible_share")
    sheet.procedure("optimal_cost", optimum.value, say("how.cheapest"), [optimum])
    sheet.formula("cost_above_optimum")
    return state


def _trials(space: Space) -> Counter[Counts]:
    """Each trial draws one δ for each counted system, in their order, whether or not it can be bought.

    The order is part of the format: stored reports must recompute alike.
    """
    sheet, stocks = space.workshop.building, space.workshop.stocks
    low, high, trials, seed = (sheet[name].value for name in _LIMITS[1:])
    draw = random.Random(int(seed)).random
    draws = [draw() for _ in range(int(trials) * len(COUNTED))]
    columns = []
    for system, most in zip(SYSTEMS, space.layouts[-1].most, strict=True):
        if system in COUNTED and most:
            required, kept = stocks[system].required, stocks[system].kept
            own = draws[COUNTED.index(system) :: len(COUNTED)]
            columns.append([max(0, math.ceil(required / (low + share * (high - low))) - kept) for share in own])
        else:
            columns.append([most] * int(trials))
    return Counter(zip(*columns, strict=True))
