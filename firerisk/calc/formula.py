"""How a formula is declared: once, with its symbol, title, unit, source and branches."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace


@dataclass(frozen=True)
class Source:
    document: str
    clause: str = ""
    # Set for a norm: how well the value is known, and the title that its own file gives the document.
    evidence: str = ""
    title: str = ""


@dataclass(frozen=True)
class Case:
    """One branch. The first whose variant, `when` and `guard` all hold is taken."""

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
    source: Source
    expression: str | tuple[Case, ...] = ""
    departures: tuple[str, ...] = ()
    # For an empirical formula: the unit that each operand's number is taken in.
    taken_in: tuple[tuple[str, str], ...] = ()
    # Parts of the expression, written {slot}, whose length depends on the audit; each with an example.
    slots: Mapping[str, str] = field(default_factory=dict)
    # The same formula in other places, for the map of the papers.
    also: tuple[Source, ...] = ()
    cases: tuple[Case, ...] = field(init=False)

    def __post_init__(self) -> None:
        cases = (Case(self.expression),) if isinstance(self.expression, str) else self.expression
        object.__setattr__(self, "cases", cases)


@dataclass(frozen=True, eq=False)
class Check:
    """A condition tested outside any formula. Declaring it lets its units be checked with the rest.

    A search or a look-up declares one just to say which norms it reads, and in what units.
    """

    title: str
    condition: str


def capped(case: Case, *, at: str, reason: str, departure: str) -> tuple[Case, Case]:
    """The branch, preceded by its twin that shows the cap where the cap applies."""
    over = f"{case.expression} > {at}"
    twin = replace(
        case,
        expression=f"min({case.expression}, {at})",
        guard=f"{case.guard} and {over}" if case.guard else over,
        reason=f"{case.reason}, а {reason}" if case.reason else reason,
        departures=(*case.departures, departure),
    )
    return twin, case
