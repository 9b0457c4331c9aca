"""A formula as the engine takes it: its symbol, title, unit, source and branches."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeVar


@dataclass(frozen=True)
class Source:
    document: str
    clause: str = ""
    # How well it is known, and the title that its own file gives the document.
    evidence: str = ""
    title: str = ""


@dataclass(frozen=True)
class Case:
    """One branch. The first of its variant whose `when` and `guard` both hold is taken."""

    expression: str
    # A condition that the report prints with its numbers.
    when: str = ""
    # A condition that `reason` puts into words instead.
    guard: str = ""
    # A choice that the method makes from flags, such as "absent".
    variant: str = ""
    # Finishes the sentence «…, оскільки».
    reason: str = ""
    departures: tuple[str, ...] = ()
    source: Source | None = None


@dataclass(frozen=True, eq=False)
class Term:
    """What a step's value is. In a symbol, _{…} is a subscript."""

    name: str
    symbol: str
    title: str
    unit: str
    source: Source | None = None


@dataclass(frozen=True, eq=False)
class Formula(Term):
    """`name` is that of its result; `id` is the one it has in the knowledge base."""

    source: Source
    cases: tuple[Case, ...] = ()
    departures: tuple[str, ...] = ()
    # For an empirical formula: the unit that each operand's number is taken in.
    taken_in: tuple[tuple[str, str], ...] = ()
    id: str = ""
    # The names that a method binds to a step, or to a list of steps, at each use.
    takes: Mapping[str, Term] = field(default_factory=dict)
    # Names that stand for others here, where the branches are another formula's.
    aliases: Mapping[str, str] = field(default_factory=dict)
    # Whether the plan searches may rely on its shape.
    separable: bool = False

    def cases_of(self, variant: str) -> list[Case]:
        """Branches with no variant serve each variant that has none of its own."""
        return self._by_variant.get(variant) or self._by_variant.get("", [])

    @cached_property
    def _by_variant(self) -> dict[str, list[Case]]:
        return {first.variant: [case for case in self.cases if case.variant == first.variant] for first in self.cases}


AnyTerm = TypeVar("AnyTerm", bound=Term)


def indexed(term: AnyTerm, suffix: str = "", index: str = "", about: str = "") -> AnyTerm:
    """The term of one of several like things: its name, subscript and title each get an ending."""
    symbol = term.symbol
    if index and symbol:
        symbol = f"{symbol[:-1]}.{index}}}" if symbol.endswith("}") else f"{symbol}_{{{index}}}"
    # Much quicker than `replace`, and it keeps what the term has cached.
    renamed = object.__new__(type(term))
    vars(renamed).update(vars(term), name=term.name + suffix, symbol=symbol, title=term.title + about)
    return renamed


def capped(case: Case, *, at: str, reason: str, departures: tuple[str, ...]) -> tuple[Case, Case]:
    """The branch, preceded by its twin that shows the cap where the cap applies."""
    twin = replace(
        case,
        expression=f"min({case.expression}, {at})",
        guard=f"{case.expression} > {at}",
        reason=", а ".join(filter(None, (case.reason, reason))),
        departures=case.departures + departures,
    )
    return twin, case
