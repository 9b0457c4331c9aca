"""The lowest risk that each sum can buy, at enough points for a chart."""

import math
from collections.abc import Hashable, Iterable, Iterator

from firerisk.methods.workshop.plans.knapsack import Menu
from firerisk.methods.workshop.plans.space import Space, thinned
from firerisk.units.digits import settled

Point = tuple[float, float]
_COUNTS_PER_SYSTEM = 12
# A step of the curve smaller than this share of the risk would not show.
_VISIBLE = 0.97


def cost_of_risk(space: Space, plans: Iterable[Point]) -> list[Point]:
    """(Extra cost, risk) of purchases that no cheaper one improves on."""
    points = _undominated(list(_by_factors(space) if space.is_separable else _one_by_one(space)), _VISIBLE)
    return _undominated([(settled(cost), settled(risk)) for cost, risk in (*points, *plans)], 1)


def _by_factors(space: Space) -> Iterator[Point]:
    known: dict[Hashable, Menu] = {}
    spreads: dict[tuple[int, ...], list[Point]] = {}
    for layout in space.layouts:
        menus = [layout.menu(p, thinned(layout.ranges[p], _COUNTS_PER_SYSTEM), known) for p in layout.open]
        if (key := tuple(map(id, menus))) not in spreads:
            spreads[key] = _combined(menus)
        spent, risk = layout.at_least("extra_cost"), layout.at_least("risk")
        yield from ((spent + cost, risk * factor) for cost, factor in spreads[key])


def _one_by_one(space: Space) -> Iterator[Point]:
    for layout in space.layouts:
        for counts in layout.sample(_COUNTS_PER_SYSTEM**2):
            yield layout.result("extra_cost", counts), layout.result("risk", counts)


def _combined(menus: list[Menu]) -> list[Point]:
    points = [(0.0, 1.0)]
    for menu in menus:
        options = [(cost, math.exp(-gain)) for cost, gain in zip(menu.costs, menu.gains, strict=True)]
        points = _undominated([(a + cost, b * factor) for a, b in points for cost, factor in options], _VISIBLE)
    return points


def _undominated(points: list[Point], step: float) -> list[Point]:
    kept: list[Point] = []
    for point in sorted(points):
        if not kept or point[1] < kept[-1][1] * step:
            kept.append(point)
    return kept
