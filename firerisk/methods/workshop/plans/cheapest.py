"""The paper's problem, solved exactly: the lowest total cost whose risk meets the limit."""

import math
from collections.abc import Hashable
from itertools import product

from firerisk.audit.systems import SYSTEMS
from firerisk.methods.workshop.plans import knapsack
from firerisk.methods.workshop.plans.knapsack import Menu
from firerisk.methods.workshop.plans.space import Counts, Layout, Space, logarithm
from firerisk.units.digits import settled

# Costs this close to the best may still tie with it once rounded.
_TIE = 1e-10
# How many purchases are tried one by one where the formulas allow no short cut.
_MOST_TRIED = 150_000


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
        risk = layout.result("risk", counts)
        if not self.space.is_safe(risk):
            return False
        cost = layout.result("total_cost", counts)
        if cost <= self.cost_to_beat and (rank := (settled(cost), settled(risk), sum(counts))) < self.rank:
            self.counts, self.rank = counts, rank
        return True


def find_cheapest(space: Space) -> tuple[Counts | None, bool]:
    """The purchase, if there is one, and whether no cheaper one can exist."""
    best = Best(space)
    if not space.is_separable:
        is_proven = _try_one_by_one(space, best)
        return best.counts, is_proven
    menus: dict[Hashable, Menu] = {}
    for layout in sorted(space.layouts, key=lambda layout: layout.at_least("total_cost")):
        if layout.at_least("total_cost") > best.cost_to_beat:
            break
        if best.offer(layout, layout.most):
            _search(layout, best, menus)
    return best.counts, True


def _try_one_by_one(space: Space, best: Best) -> bool:
    """Every purchase if they are few enough, else a sample of them. Returns whether it was every one."""
    every = sum(math.prod(map(len, layout.ranges)) for layout in space.layouts) <= _MOST_TRIED
    for layout in space.layouts:
        for counts in product(*layout.ranges) if every else layout.sample(_MOST_TRIED // len(space.layouts)):
            best.offer(layout, counts)
    return every


def _search(layout: Layout, best: Best, menus: dict[Hashable, Menu]) -> None:
    sheet = layout.state.sheet
    prices = {position: sheet[f"prices_{SYSTEMS[position].key}_price"].value for position in layout.open}
    # Free devices cost nothing and can only lower the risk.
    start = tuple(layout.most[p] if prices.get(p) == 0 else least for p, least in enumerate(layout.least))
    if best.offer(layout, start):
        return
    order = sorted((p for p in layout.open if prices[p]), key=lambda p: (-prices[p], -len(layout.ranges[p])))
    chosen_from = [layout.menu(position, layout.ranges[position], menus) for position in order]

    def offer(labels: list[int]) -> bool:
        chosen = dict(zip(order, labels, strict=True))
        return best.offer(layout, tuple(chosen.get(position, count) for position, count in enumerate(start)))

    need = logarithm(layout.result("risk", start)) - logarithm(best.space.limit)
    spent = layout.at_least("total_cost")
    knapsack.search(chosen_from, need, lambda: best.cost_to_beat - spent, offer)
