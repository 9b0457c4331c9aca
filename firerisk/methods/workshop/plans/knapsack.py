"""The cheapest way to gain enough, taking one option from each menu. Exact, by branch and bound."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

# The sums here only steer the search; the caller judges each offer exactly. The slack keeps rounding from
# hiding one.
_SLACK = 1e-9


@dataclass(frozen=True)
class Menu:
    """Options in rising order of both cost and gain. The first costs nothing and gains nothing."""

    labels: Sequence[int]
    costs: Sequence[float]
    gains: Sequence[float]

    @cached_property
    def segments(self) -> list[tuple[float, float]]:
        """The lower convex hull of the options, as (cost per gain, gain) pieces."""
        hull: list[tuple[float, float]] = []
        for gain, cost in zip(self.gains, self.costs, strict=True):
            while len(hull) > 1 and _slope(hull[-2], hull[-1]) >= _slope(hull[-1], (gain, cost)):
                hull.pop()
            hull.append((gain, cost))
        return [(_slope(start, end), end[0] - start[0]) for start, end in pairwise(hull)]


def _slope(start: tuple[float, float], end: tuple[float, float]) -> float:
    return (end[1] - start[1]) / (end[0] - start[0])


def _lower_bound(menus: Sequence[Menu]) -> Callable[[float], float]:
    """The least cost of a gain if options could be taken in part."""
    segments = sorted(segment for menu in menus for segment in menu.segments)
    gains = list(accumulate((gain for _, gain in segments), initial=0.0))
    costs = list(accumulate((slope * gain for slope, gain in segments), initial=0.0))

    def bound(need: float) -> float:
        if need <= 0:
            return 0.0
        index = bisect_left(gains, need) - 1
        return costs[index] + segments[index][0] * (need - gains[index]) if index < len(segments) else float("inf")

    return bound


def search(menus: Sequence[Menu], need: float, budget: Callable[[], float], offer: Callable[[list[int]], bool]) -> None:
    """Offer every choice of labels that may be the cheapest to gain `need`.

    `offer` says whether a choice really suffices, and `budget` is the cost to beat, which offers lower.
    The search is quickest when the menus with the dearest steps come first.
    """
    bounds = [_lower_bound(menus[level + 1 :]) for level in range(len(menus) - 1)]

    def descend(chosen: list[int], spent: float, need: float) -> None:
        menu = menus[len(chosen)]
        if len(chosen) == len(menus) - 1:
            for index in range(bisect_left(menu.gains, need), len(menu.gains)):
                if spent + menu.costs[index] > budget() or offer([*chosen, menu.labels[index]]):
                    return
            return
        rest, most = bounds[len(chosen)], budget()
        hopes = [spent + cost + rest(need - gain) for cost, gain in zip(menu.costs, menu.gains, strict=True)]
        for hope, index in sorted((hope, index) for index, hope in enumerate(hopes) if hope <= most):
            if hope > budget() or hope == float("inf"):
                return
            descend([*chosen, menu.labels[index]], spent + menu.costs[index], need - menu.gains[index])

    descend([], 0.0, need - _SLACK)
