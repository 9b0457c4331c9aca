"""An expression made ready for operands in given units, and the digits that its substitution needs."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from firerisk.calc.dimensions import checked
from firerisk.calc.evaluation import Evaluator, evaluator, linearised, without_cancellation
from firerisk.calc.expression import COMPARISONS, Node, Number, Operation, names_in, parse, walk, with_names_replaced
from firerisk.units.digits import ALL_DIGITS, SETTLED, SIGNIFICANT, literal

# How far a substitution may be from its value where no rounding gives the very digits printed.
TOLERANCE = 1e-3
# Below this a float has too few digits to be trusted, and counts as zero.
UNDERFLOW = 1e-300


@dataclass(frozen=True, eq=False)
class Compiled:
    tree: Node
    names: tuple[str, ...]
    evaluate: Evaluator
    # The same, as a reader would work it out: no care for cancellation.
    evaluate_naively: Evaluator

    @cached_property
    def comparisons(self) -> list[tuple[Evaluator, ...]]:
        """The two sides of each comparison in it."""
        slots = {name: slot for slot, name in enumerate(self.names)}
        found = (node for node in walk(self.tree) if isinstance(node, Operation) and node.op in COMPARISONS)
        return [tuple(evaluator(side, slots) for side in node.args) for node in found]


@lru_cache(maxsize=4096)
def operand_names(text: str) -> tuple[str, ...]:
    return names_in(parse(text))


@lru_cache(maxsize=4096)
def compile_expression(
    text: str, units: tuple[str, ...], result: str, taken_in: tuple[tuple[str, str], ...] = ()
) -> Compiled:
    """`units` are those of `operand_names(text)`, in order."""
    names = operand_names(text)
    tree = checked(parse(text), dict(zip(names, units, strict=True)), result, dict(taken_in))
    slots = {name: slot for slot, name in enumerate(names)}
    return Compiled(tree, names, evaluator(without_cancellation(tree), slots), evaluator(tree, slots))


@dataclass(frozen=True)
class Substitution:
    tree: Node
    # True where 1 − exp(−x) is so small that it is printed as x.
    first_order: bool = False


def substitute(
    compiled: Compiled, literals: Callable[[int], Sequence[str]], value: float, money: bool, shown_digits: int
) -> Substitution:
    """The line with the fewest digits from which a reader gets the printed result.

    `literals` rounds the operands to a number of digits.
    """
    printed = literal(value, shown_digits, money)

    def same_in_print(result: float) -> bool:
        return literal(result, shown_digits, money) == printed

    def close(result: float) -> bool:
        return math.isclose(result, value, rel_tol=TOLERANCE, abs_tol=0 if value else UNDERFLOW)

    # Digits beyond the settled ones differ between machines, so they come last.
    attempts = (
        (False, same_in_print, SETTLED),
        (True, same_in_print, SETTLED),
        (False, close, ALL_DIGITS),
        (True, close, ALL_DIGITS),
    )
    for first_order, accept, most in attempts:
        tree, evaluate = compiled.tree, compiled.evaluate_naively
        if first_order:
            tree = linearised(tree)
            evaluate = evaluator(tree, {name: slot for slot, name in enumerate(compiled.names)})
        for digits in range(SIGNIFICANT, most + 1):
            numbers = literals(digits)
            if _gives(evaluate, numbers, accept):
                leaves = dict(zip(compiled.names, map(Number, numbers), strict=True))
                return Substitution(with_names_replaced(tree, leaves.__getitem__), first_order)
    raise ArithmeticError(f"no substitution gives {value}")


def _gives(evaluate: Evaluator, literals: Sequence[str], accept: Callable[[float], bool]) -> bool:
    try:
        result = evaluate([float(number) for number in literals])
    except (ArithmeticError, ValueError):
        return False
    return math.isfinite(result) and accept(result)
