"""The purchases open to a workshop, and their risk and cost by the same formulas as the report's."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import product

from firerisk.audit.systems import COUNTED, SYSTEMS, System
from firerisk.calc.compiled import UNDERFLOW
from firerisk.calc.evaluation import ceiling
from firerisk.calc.formula import Check
from firerisk.methods.equipment import BOUGHT
from firerisk.methods.plans.knapsack import Menu
from firerisk.methods.states import Workshop
from firerisk.units.digits import settled

SHORTFALL_RANGE = Check("Межі пошуку плану", "1 <= shortfall_min and shortfall_min <= shortfall_max")
# How many devices of each system are bought, in the order of SYSTEMS.
Counts = tuple[int, ...]


class Layout:
    """Purchases that leave the same systems present. Within it times and loss are fixed, and the risk is a
    product of factors, each falling with one count."""

    def __init__(self, workshop: Workshop, ranges: Sequence[range]) -> None:
        self.ranges = ranges
        self.least: Counts = tuple(counts[0] for counts in ranges)
        self.most: Counts = tuple(counts[-1] for counts in ranges)
        self._bought = [position for position, count in enumerate(self.most) if count]
        self.state = workshop.draft({SYSTEMS[position]: self.least[position] for position in self._bought})

    @cached_property
    def risk(self) -> Callable[[Counts], float]:
        return self._function("risk")

    @cached_property
    def total_cost(self) -> Callable[[Counts], float]:
        return self._function("total_cost")

    def at_least(self, result: str) -> float:
        """A result at the smallest purchase of the layout."""
        return self.state.sheet[result].value

    def _function(self, result: str) -> Callable[[Counts], float]:
        bought = self._bought
        function = self.state.sheet.function(result, [BOUGHT[SYSTEMS[position]].name for position in bought])
        return lambda counts: function([counts[position] for position in bought])

    def menu(self, system: System, counts: Iterable[int]) -> Menu:
        """The counts of one system that lower the risk, with their cost and the fall of its logarithm."""
        argument = [BOUGHT[system].name]
        failure, cost = (self.state.sheet.function(name, argument) for name in (f"{system.key}_failure", "extra_cost"))
        start, spent = logarithm(self.at_least(f"{system.key}_failure")), self.at_least("extra_cost")
        labels, costs, gains = [self.least[SYSTEMS.index(system)]], [0.0], [0.0]
        for count in counts:
            if (gain := start - logarithm(failure([count]))) > gains[-1]:
                labels.append(count)
                costs.append(cost([count]) - spent)
                gains.append(gain)
        return Menu(labels, costs, gains)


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

    def is_safe(self, risk: float) -> bool:
        return risk <= self.limit or settled(risk) <= self.limit


def as_purchase(counts: Counts) -> dict[System, int]:
    return {system: count for system, count in zip(SYSTEMS, counts, strict=True) if count}


def logarithm(value: float) -> float:
    return math.log(max(value, UNDERFLOW))
