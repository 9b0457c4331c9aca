"""The paper's problem, solved exactly: the lowest total cost whose risk meets the limit."""

import math

from firerisk.audit.systems import SYSTEMS
from firerisk.methods.plans import knapsack
from firerisk.methods.plans.knapsack import Menu
from firerisk.methods.plans.space import Counts, Layout, Space, logarithm
from firerisk.units.digits import settled

# Costs this close to the best may still tie with it once rounded.
_TIE = 1e-10


class Best:
    """The best safe purchase seen so far. Ties go to the lower risk, then to fewer devices."""

    def __init__(self, space: Space) -> None:
        self.space = space
        self.counts: Counts | None = None
        self.rank = (math.inf, math.inf, 0)

    @property
    def cost_to_beat(self) -> float:
        return self.rank[0] * (1 + _TIE)

    def offer(self, layout: Layout, counts: Counts) -> bool:
        """Weigh a purchase, and say whether it is safe."""
        risk = layout.risk(counts)
        if not self.space.is_safe(risk):
            return False
        cost = layout.total_cost(counts)
        if cost <= self.cost_to_beat and (rank := (settled(cost), settled(risk), sum(counts))) < self.rank:
            self.counts, self.rank = counts, rank
        return True


def find_cheapest(space: Space) -> Counts | None:
    best = Best(space)
    menus: dict[tuple[int, bool], Menu] = {}
    for layout in sorted(space.layouts, key=lambda layout: layout.at_least("total_cost")):
        if layout.at_least("total_cost") > best.cost_to_beat:
            break
        if best.offer(layout, layout.most):
            _search(layout, best, menus)
    return best.counts


def _search(layout: Layout, best: Best, menus: dict[tuple[int, bool], Menu]) -> None:
    sheet = layout.state.sheet
    open_counts = [position for position, counts in enumerate(layout.ranges) if len(counts) > 1]
    prices = {position: sheet[f"prices_{SYSTEMS[position].key}_price"].value for position in open_counts}
    # Free devices cost nothing and can only lower the risk.
    start = tuple(layout.most[p] if prices.get(p) == 0 else least for p, least in enumerate(layout.least))
    if best.offer(layout, start):
        return
    order = sorted((p for p in open_counts if prices[p]), key=lambda p: (-prices[p], -len(layout.ranges[p])))
    keys = [(position, layout.state.fitting.alarm_works) for position in order]
    for position, alarm_works in keys:
        if (position, alarm_works) not in menus:
            menus[position, alarm_works] = layout.menu(SYSTEMS[position], layout.ranges[position])

    def offer(labels: list[int]) -> bool:
        chosen = dict(zip(order, labels, strict=True))
        return best.offer(layout, tuple(chosen.get(position, count) for position, count in enumerate(start)))

    need = logarithm(layout.risk(start)) - logarithm(best.space.limit)
    spent = layout.at_least("total_cost")
    knapsack.search([menus[key] for key in keys], need, lambda: best.cost_to_beat - spent, offer)
