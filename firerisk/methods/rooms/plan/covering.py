"""The cheapest set of items whose gains cover every need. Exact, by branch and bound, unless the budget runs out.

Sprinklers cost and gain in proportion to the area, so among like rooms only the total area matters, and no bound
could tell their subsets apart. Like items are therefore one variable, whose values are their subset sums.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

# Costs closer than this are equal.
TIE = 1e-6
_UNITS_PER_SIZE = 10**6
# Bounds the memory of one variable: the bits of its sums, times its items.
_MOST_BITS = 2**29
_NOT_EMPTY = re.compile(rb"[^\0]")


class Budget:
    """Counts work, not time, so that a search stops at the same point on every machine."""

    def __init__(self, units: float) -> None:
        self.left = units

    def spend(self, units: float) -> bool:
        self.left -= units
        return self.left >= 0


@dataclass(frozen=True)
class Item:
    size: float
    cost: float
    # What it gives towards each need, and its worth where costs tie.
    gains: tuple[float, ...]
    worth: float


@dataclass(frozen=True)
class Cover:
    cost: float
    worth: float
    chosen: frozenset[int]


class _Sums:
    """The subset sums of whole numbers."""

    def __init__(self, sizes: tuple[int, ...]) -> None:
        self.sizes, self.total = sizes, sum(sizes)
        self._bytes = self._reach()[-1].to_bytes(self.total // 8 + 1, "little")

    def _reach(self) -> list[int]:
        reach = [1]
        for size in self.sizes:
            reach.append(reach[-1] | reach[-1] << size)
        return reach

    def at_least(self, amount: int) -> int:
        """There is one for any amount up to the total."""
        index, bit = divmod(max(amount, 0), 8)
        if not (byte := self._bytes[index] >> bit << bit):
            index = next(_NOT_EMPTY.finditer(self._bytes, index + 1)).start()
            byte = self._bytes[index]
        return 8 * index + (byte & -byte).bit_length() - 1

    def at_most(self, amount: int) -> int:
        return self.total - self.at_least(self.total - amount)

    def subset(self, amount: int) -> Iterator[int]:
        if amount in (0, self.total):
            yield from range(len(self.sizes) if amount else 0)
            return
        for position, before in reversed(list(enumerate(self._reach()[:-1]))):
            if not before >> amount & 1:
                amount -= self.sizes[position]
                yield position


_sums = lru_cache(maxsize=128)(_Sums)


class _Group:
    """Like items. Its price, gains and worth are those of one unit of its sums."""

    def __init__(self, items: Sequence[Item], members: list[int]) -> None:
        sizes = [_units(items[member]) for member in members]
        unit, first = math.gcd(*sizes), items[members[0]]
        self.members, self.sums = members, _sums(tuple(size // unit for size in sizes))
        share = unit / sizes[0]
        self.price, self.worth, self.gains = first.cost * share, first.worth * share, [g * share for g in first.gains]


def _units(item: Item) -> int:
    return max(1, round(item.size * _UNITS_PER_SIZE))


def _groups(items: Sequence[Item]) -> list[_Group]:
    alike = defaultdict(list)
    for index, item in enumerate(items):
        alike[tuple(f"{x / _units(item):.9e}" for x in (item.cost, item.worth, *item.gains))].append(index)
    groups = []
    for members in alike.values():
        start, unit, total = 0, 0, 0
        for end, member in enumerate(members):
            size = _units(items[member])
            unit, total = math.gcd(unit, size), total + size
            if total // unit * (end - start + 1) > _MOST_BITS:
                groups.append(_Group(items, members[start:end]))
                start, unit, total = end, size, size
        groups.append(_Group(items, members[start:]))
    return groups


class _Search:
    def __init__(self, items: Sequence[Item], needs: Sequence[float], ceiling: float) -> None:
        self.groups, self.needs = _groups(items), needs
        self.orders = [
            sorted((g for g in range(len(self.groups)) if self._gain(g, row) > 0), key=lambda g: self._dearness(g, row))
            for row in range(len(needs))
        ]
        self.cost, self.worth = ceiling, -math.inf
        self.best: list[int] | None = None

    def _gain(self, group: int, row: int) -> float:
        return self.groups[group].gains[row]

    def _dearness(self, group: int, row: int) -> float:
        return self.groups[group].price / self._gain(group, row)

    def _price(self, amounts: Sequence[float]) -> float:
        return math.fsum([group.price * amount for group, amount in zip(self.groups, amounts, strict=True)])

    def _lack(self, amounts: Sequence[float], row: int) -> float:
        return self.needs[row] - math.fsum([self._gain(g, row) * amounts[g] for g in self.orders[row]])

    def offer(self, amounts: list[int]) -> None:
        if any(self._lack(amounts, row) > 0 for row in range(len(self.needs))):
            return
        cost, worth = self._price(amounts), sum(g.worth * a for g, a in zip(self.groups, amounts, strict=True))
        if cost < self.cost - TIE or (cost <= self.cost + TIE and worth > self.worth):
            self.cost, self.worth, self.best = cost, worth, amounts

    def tighten(self, low: list[int], high: list[int]) -> bool:
        """Drop the amounts that cost too much or gain too little. Returns whether any are left."""
        spare = self.cost + TIE - self._price(low)
        if spare < 0:
            return False
        for g, group in enumerate(self.groups):
            if group.price * (high[g] - low[g]) > spare:
                high[g] = group.sums.at_most(low[g] + int(spare / group.price))
        for row, order in enumerate(self.orders):
            if (surplus := -self._lack(high, row)) < 0:
                return False
            for g in order:
                if self._gain(g, row) * (high[g] - low[g]) > surplus:
                    low[g] = self.groups[g].sums.at_least(high[g] - int(surplus / self._gain(g, row) + 1e-6))
        return True

    def relaxed(self, low: list[int], high: list[int], row: int) -> list[float]:
        """The cheapest way to meet one need if any amount could be had."""
        amounts, lack = list(map(float, low)), self._lack(low, row)
        for g in self.orders[row]:
            if lack <= 0:
                break
            more = min(high[g] - low[g], lack / self._gain(g, row))
            amounts[g] += more
            lack = lack - more * self._gain(g, row) if more == high[g] - low[g] else 0
        return amounts

    def branches(self, low: list[int], high: list[int]) -> list[tuple[list[int], list[int]]]:
        if not self.tighten(low, high):
            return []
        fills = [self.relaxed(low, high, row) for row in range(len(self.needs))]
        fill = max(fills, key=self._price, default=list(map(float, low)))
        if self._price(fill) > self.cost + TIE:
            return []
        wanted = [max(amounts) for amounts in zip(fill, *fills, strict=True)]
        self.offer(
            [g.sums.at_least(min(top, math.ceil(x))) for g, x, top in zip(self.groups, wanted, high, strict=True)]
        )
        undecided = [g for g in range(len(low)) if low[g] < high[g]]
        if not undecided:
            return []
        # Split where the bound rests on an amount that cannot be had, or else where the needs disagree.
        g = max(
            undecided,
            key=lambda g: (low[g] < fill[g] < high[g], wanted[g] > fill[g], self.groups[g].price * (high[g] - low[g])),
        )
        sums = self.groups[g].sums
        below = sums.at_most(min(int(fill[g]), high[g] - 1))
        lower, upper = (
            (low[:], [*high[:g], below, *high[g + 1 :]]),
            ([*low[:g], sums.at_least(below + 1), *low[g + 1 :]], high[:]),
        )
        return [lower, upper]


def cheapest_cover(items: Sequence[Item], needs: Sequence[float], ceiling: float, budget: Budget) -> Cover | None:
    """None if no cover costs `ceiling` or less. Whatever is left of the budget, the first cover is still found."""
    budget.spend(3 * len(items) * (3 + len(needs)))
    search = _Search(items, needs, ceiling)
    groups = search.groups
    everything = [group.sums.total for group in groups]
    # What is free can only help.
    pending = [([total * (group.price == 0) for group, total in zip(groups, everything, strict=True)], everything)]
    while pending:
        pending += search.branches(*pending.pop())
        if pending and not budget.spend(20 + 3 * len(groups) * (1 + len(needs))):
            search.offer([group.sums.total for group in groups])
            break
    if search.best is None:
        return None
    chosen = (
        g.members[position] for g, amount in zip(groups, search.best, strict=True) for position in g.sums.subset(amount)
    )
    return Cover(search.cost, search.worth, frozenset(chosen))
