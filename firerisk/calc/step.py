"""One step of a trace, and its printed forms. These are worked out only when someone asks for them."""

import contextlib
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Literal

from firerisk.calc.compiled import UNDERFLOW, Compiled, Substitution, substitute
from firerisk.calc.evaluation import complement_of, evaluator, is_positive
from firerisk.calc.expression import Name, Node, Operation, with_names_replaced
from firerisk.calc.formula import Case, Source, Term
from firerisk.units.algebra import convert
from firerisk.units.digits import SETTLED, SIGNIFICANT, in_full, literal, settled, ukrainian
from firerisk.units.names import with_unit

if TYPE_CHECKING:
    from firerisk.calc.sheet import Call

Kind = Literal["input", "norm", "formula", "procedure"]
MONEY = "UAH"
# Closer to 1 than this, a probability is printed as «1 − x».
_NEARLY_ONE = 1e-9
# Two sides of a comparison that differ by less than this share may print alike.
_BESIDE = 2e-3
# A value, the least digits it is printed with, and whether it is money.
_Printing = tuple[float, int, bool]


@dataclass(eq=False)
class Line:
    """An expression with the steps that stand for its names. The value of a condition is 1."""

    compiled: Compiled
    operands: tuple["Step", ...]
    value: float
    money: bool = False
    # Of its value, in print.
    digits: int = SIGNIFICANT

    @cached_property
    def symbolic(self) -> Node:
        symbols = {name: step.sign for name, step in zip(self.compiled.names, self.operands, strict=True)}
        return with_names_replaced(self.compiled.tree, lambda name: Name(symbols[name]))

    @property
    def substitution(self) -> Substitution:
        printings = tuple([step.printing for step in self.operands])
        return _substitution(self.compiled, printings, self.value, self.money, self.digits)

    def show_sides(self) -> None:
        """Give the operands of a close comparison enough digits, wherever they are printed, to show its outcome."""
        values = [step.value for step in self.operands]
        for left, right in self.compiled.comparisons:
            # The far side of an «or» may have no value.
            with contextlib.suppress(ArithmeticError, ValueError):
                a, b = left(values), right(values)
                if abs(a - b) >= _BESIDE * abs(b) or settled(a) == settled(b):
                    continue
                for digits in range(SIGNIFICANT + 1, SETTLED + 1):
                    printed = [float(literal(*step.printing)) for step in self.operands]
                    if (settled(left(printed)) - settled(right(printed))) * (a - b) > 0:
                        break
                    for step in self.operands:
                        step.print_with(digits)

    def side(self, index: int) -> float:
        """The value of one side of a comparison."""
        tree = self.compiled.tree
        assert isinstance(tree, Operation)
        slots = {name: slot for slot, name in enumerate(self.compiled.names)}
        return evaluator(tree.args[index], slots)([step.value for step in self.operands])

    def values(self) -> dict[str, float]:
        return {name: step.value for name, step in zip(self.compiled.names, self.operands, strict=True)}


@lru_cache(maxsize=2**15)
def _substitution(
    compiled: Compiled, operands: tuple[_Printing, ...], value: float, money: bool, shown_digits: int
) -> Substitution:
    def literals(digits: int) -> list[str]:
        return [literal(number, max(digits, least), is_money) for number, least, is_money in operands]

    return substitute(compiled, literals, value, money, shown_digits)


@dataclass(eq=False, slots=True)
class Step:
    id: str
    kind: Kind
    term: Term
    value: float
    source: Source | None = None
    uses: tuple["Step", ...] = ()
    topic: str = ""
    line: Line | None = None
    condition: Line | None = None
    # Why a branch was taken, what a procedure did, or why a norm was overridden.
    reason: str = ""
    departures: tuple[str, ...] = ()
    # For an input: the words of a flag or choice, and the quantity as typed in another unit.
    words: str = ""
    typed: str = ""
    # Where a method repeats for several places: the one that this step is for.
    place: str = ""
    # For a formula: how it was asked for, and every step that had a say in the choice of its branch.
    call: "Call | None" = None
    case: Case | None = None
    deciders: tuple["Step", ...] = ()
    # The least that a result is printed with.
    digits: int = SIGNIFICANT

    def __repr__(self) -> str:
        """The fields would spell out the whole graph behind it, each shared step over again."""
        return f"Step({self.id!r}, {self.value!r})"

    @property
    def symbol(self) -> str:
        return self.term.symbol

    @property
    def sign(self) -> str:
        """What stands for it in a line."""
        return self.symbol or f"«{self.title[:1].lower()}{self.title[1:]}»"

    @property
    def title(self) -> str:
        return self.term.title

    @property
    def unit(self) -> str:
        return self.term.unit

    @property
    def is_simple(self) -> bool:
        """Whether there is nothing to work out: the step only takes over a number or another step."""
        return self.line is None or not isinstance(self.line.compiled.tree, Operation)

    @property
    def taken_from(self) -> "Step | None":
        return self.line.operands[0] if self.line and self.is_simple and self.line.operands else None

    def to(self, unit: str) -> float:
        return convert(self.value, self.unit, unit)

    def print_with(self, digits: int) -> None:
        if origin := self.taken_from:
            origin.print_with(digits)
        self.digits = max(self.digits, digits)
        if self.line:
            self.line.digits = self.digits

    @property
    def printing(self) -> _Printing:
        if origin := self.taken_from:
            return self.value, *origin.printing[1:]
        return self.value, SETTLED if self.kind in ("input", "norm") else self.digits, self.unit == MONEY

    @property
    def number(self) -> str:
        """The value as it is printed everywhere."""
        if self.words:
            return self.words
        if self.line and self.value == 0 and is_positive(self.line.compiled.tree, self.line.values()):
            return f"< {in_full(UNDERFLOW)}"
        if self.line and 0 <= 1 - self.value < _NEARLY_ONE and (rest := _distance_from_one(self.line)):
            return f"1 − {rest}"
        return ukrainian(literal(*self.printing))

    @property
    def shown(self) -> str:
        return with_unit(self.number, self.unit)


def _distance_from_one(line: Line) -> str:
    rest = complement_of(line.compiled.tree)
    if rest is None:
        return ""
    values = line.values()
    distance = evaluator(rest, {name: slot for slot, name in enumerate(values)})(list(values.values()))
    if distance >= UNDERFLOW:
        return ukrainian(literal(distance))
    return f"(< {in_full(UNDERFLOW)})" if is_positive(rest, values) else ""
