"""The lowest risk that each sum can buy, at enough points for a chart."""

import math
from collections.abc import Iterable

from firerisk.audit.systems import SYSTEMS
from firerisk.methods.plans.knapsack import Menu
from firerisk.methods.plans.space import Space
from firerisk.units.digits import settled

Point = tuple[float, float]
_COUNTS_PER_SYSTEM = 12
# A step of the curve smaller than this share of the risk would not show.
_VISIBLE = 0.97


def cost_of_risk(space: Space, plans: Iterable[Point]) -> list[Point]:
    """(Extra cost, risk) of purchases that no cheaper one improves on."""
    points = []
    menus: dict[tuple[int, bool], Menu] = {}
    spreads: dict[tuple[tuple[int, bool], ...], list[Point]] = {}
    for layout in space.layouts:
        alarm_works = layout.state.fitting.alarm_works
        keys = tuple((position, alarm_works) for position, counts in enumerate(layout.ranges) if len(counts) > 1)
        for key in keys:
            if key not in menus:
                menus[key] = layout.menu(SYSTEMS[key[0]], _thinned(layout.ranges[key[0]]))
        if keys not in spreads:
            spreads[keys] = _combined([menus[key] for key in keys])
        spent, risk = layout.at_least("extra_cost"), layout.at_least("risk")
        points += [(spent + cost, risk * factor) for cost, factor in spreads[keys]]
    return _undominated([(settled(cost), settled(risk)) for cost, risk in (*_undominated(points, _VISIBLE), *plans)], 1)


def _combined(menus: list[Menu]) -> list[Point]:
    points = [(0.0, 1.0)]
    for menu in menus:
        options = [(cost, math.exp(-gain)) for cost, gain in zip(menu.costs, menu.gains, strict=True)]
        points = _undominated([(a + cost, b * factor) for a, b in points for cost, factor in options], _VISIBLE)
    return points


def _thinned(counts: range) -> list[int]:
    """Denser at the low end, where each device matters most."""
    span = counts[-1] - counts[0]
    return sorted({counts[0] + span * step**2 // _COUNTS_PER_SYSTEM**2 for step in range(_COUNTS_PER_SYSTEM + 1)})


def _undominated(points: list[Point], step: float) -> list[Point]:
    kept: list[Point] = []
    for point in sorted(points):
        if not kept or point[1] < kept[-1][1] * step:
            kept.append(point)
    return kept
