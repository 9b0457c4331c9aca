"""The purchases open to a workshop, and their risk and cost by the same formulas as the report's."""

import math
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from itertools import product

from firerisk.audit.systems import COUNTED, SYSTEMS, System
from firerisk.calc.compiled import UNDERFLOW
from firerisk.calc.evaluation import ceiling
from firerisk.calc.function import Function
from firerisk.methods.workshop.plans.knapsack import Menu
from firerisk.methods.workshop.states import Workshop
from firerisk.units.digits import settled

# How many devices of each system are bought, in the order of SYSTEMS.
Counts = tuple[int, ...]


class Layout:
    """Purchases that leave the same systems present. With the built-in formulas its times and loss are fixed, its
    cost is a sum, and its risk is a product of factors, each falling with one count."""

    def __init__(self, workshop: Workshop, ranges: Sequence[range]) -> None:
        self.ranges = ranges
        self.least: Counts = tuple(counts[0] for counts in ranges)
        self.most: Counts = tuple(counts[-1] for counts in ranges)
        self.open = [position for position, counts in enumerate(ranges) if len(counts) > 1]
        self._bought = [position for position, count in enumerate(self.most) if count]
        self.state = workshop.draft({SYSTEMS[position]: self.least[position] for position in self._bought})
        self._functions: dict[str, Function] = {}

    def result(self, name: str, counts: Counts) -> float:
        return self._function(name)([counts[position] for position in self._bought])

    def at_least(self, result: str) -> float:
        """A result at the smallest purchase of the layout."""
        return self.state.sheet[result].value

    def sample(self, size: int) -> Iterator[Counts]:
        """About so many purchases, from the least to the most."""
        steps = max(1, int(size ** (1 / max(1, len(self.open)))) - 1)
        return product(*(thinned(counts, steps) for counts in self.ranges))

    @property
    def is_separable(self) -> bool:
        return all(self._function(name).is_separable for name in ("risk", "total_cost", "extra_cost"))

    def _function(self, result: str) -> Function:
        if result not in self._functions:
            arguments = [f"{SYSTEMS[position].key}_bought" for position in self._bought]
            self._functions[result] = self.state.sheet.function(result, arguments)
        return self._functions[result]

    def menu(self, position: int, counts: Sequence[int], known: dict[Hashable, Menu]) -> Menu:
        """The counts of one system that lower the risk, with their cost and the fall of its logarithm."""
        key = SYSTEMS[position].key
        failure = self.state.sheet.function(f"{key}_failure", [f"{key}_bought"])
        if (position, failure.signature) in known:
            return known[position, failure.signature]
        cost = self.state.sheet.function("extra_cost", [f"{key}_bought"])
        start, spent = logarithm(self.at_least(f"{key}_failure")), self.at_least("extra_cost")
        labels, costs, gains = [self.least[position]], [0.0], [0.0]
        for count in counts:
            if (gain := start - logarithm(failure([count]))) > gains[-1]:
                labels.append(count)
                costs.append(cost([count]) - spent)
                gains.append(gain)
        return known.setdefault((position, failure.signature), Menu(labels, costs, gains))


class Space:
    def __init__(self, workshop: Workshop) -> None:
        self.workshop = workshop
        self.limit = settled(workshop.building["risk_limit"].to("1/year"))
        self.layouts = [Layout(workshop, ranges) for ranges in product(*map(self._choices, SYSTEMS))]

    def _choices(self, system: System) -> list[range]:
        """The ranges of counts that may be bought: one for each way the system can end up, absent or present."""
        stock, nothing = self.workshop.stocks[system], range(1)
        if not stock.priced or not stock.missing:
            return [nothing]
        if system not in COUNTED:
            return [nothing, range(stock.missing, stock.missing + 1)]
        fewest = ceiling(stock.required / self.workshop.building["shortfall_max"].value)
        present = range(max(0, fewest - stock.kept), stock.missing + 1)
        return [present] if stock.kept else [nothing, present]

    @cached_property
    def is_separable(self) -> bool:
        """Whether the formulas in force have the shape that the fast search is proven for."""
        return all(layout.is_separable for layout in self.layouts)

    def is_safe(self, risk: float) -> bool:
        return risk <= self.limit or settled(risk) <= self.limit


def thinned(counts: range, steps: int) -> list[int]:
    """Denser at the low end, where each device matters most."""
    span = counts[-1] - counts[0]
    return sorted({counts[0] + span * step**2 // steps**2 for step in range(steps + 1)})


def as_purchase(counts: Counts) -> dict[System, int]:
    return {system: count for system, count in zip(SYSTEMS, counts, strict=True) if count}


def logarithm(value: float) -> float:
    return math.log(max(value, UNDERFLOW))
