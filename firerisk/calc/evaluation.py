"""From a tree to a function of plain numbers."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from firerisk.calc.expression import AGGREGATES, PI, Name, Node, Number, Operation, operation
from firerisk.units.digits import settled

Evaluator = Callable[[Sequence[float]], float]
_APART = 1e-6


def normal_distribution(u: float) -> float:
    # erfc keeps the digits of the far tail, which 0.5 + erf would lose.
    return 0.5 * math.erfc(-u / math.sqrt(2))


def ceiling(value: float) -> int:
    return math.ceil(settled(value))


def _settling(compare: Callable[[float, float], bool]) -> Callable[[float, float], bool]:
    """Noise can tip only a comparison of numbers that are close."""
    return lambda a, b: compare(a, b) if a == b or abs(a - b) > _APART * abs(b) else compare(settled(a), settled(b))


_IMPLEMENTATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "neg": operator.neg,
    "<": _settling(operator.lt),
    "<=": _settling(operator.le),
    ">": _settling(operator.gt),
    ">=": _settling(operator.ge),
    "==": _settling(operator.eq),
    "!=": _settling(operator.ne),
    "and": lambda *conditions: all(conditions),
    "or": lambda *conditions: any(conditions),
    "not": operator.not_,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "log": math.log,
    "log10": math.log10,
    "ceil": ceiling,
    "floor": lambda value: math.floor(settled(value)),
    "min": min,
    "max": max,
    "Phi": normal_distribution,
    # Lists are written out before anything is computed; only the unit check sees these, as over one item.
    **dict.fromkeys(AGGREGATES, float),
    "one_minus_exp": lambda x: -math.expm1(x),
    "any_of": lambda *chances: 1.0 if max(chances) >= 1 else -math.expm1(sum(math.log1p(-p) for p in chances)),
}


def evaluator(node: Node, slots: Mapping[str, int]) -> Evaluator:
    """A function of a list of values; `slots` says where in the list each name stands."""
    if isinstance(node, Number) or node == PI:
        constant = float(node.literal) if isinstance(node, Number) else math.pi
        return lambda _: constant
    if isinstance(node, Name):
        return operator.itemgetter(slots[node.name])
    function = _IMPLEMENTATIONS[node.op]
    parts = [evaluator(arg, slots) for arg in node.args]
    if len(parts) == 2:
        left, right = parts
        return lambda values: function(left(values), right(values))
    return lambda values: function(*[part(values) for part in parts])


@lru_cache(maxsize=4096)
def without_cancellation(node: Node) -> Node:
    """The same value, with 1 − exp(x) and 1 − Π(1 − p) computed so that tiny results keep their digits."""
    return _rewrite_differences(
        node, lambda x: operation("one_minus_exp", x), lambda chances: operation("any_of", *chances)
    )


def linearised(node: Node) -> Node:
    """The first-order forms of the same two differences, for values too small for a calculator."""

    def negated(x: Node) -> Node:
        match x:
            case Operation("neg", (inner,)):
                return inner
            case Operation("*" | "/" as op, (left, right)):
                return operation(op, negated(left), right)
        return operation("neg", x)

    def total(terms: list[Node]) -> Node:
        return terms[0] if len(terms) == 1 else operation("+", total(terms[:-1]), terms[-1])

    return _rewrite_differences(node, negated, total)


def _rewrite_differences(node: Node, exponential: Callable[[Node], Node], union: Callable[[list[Node]], Node]) -> Node:
    if not isinstance(node, Operation):
        return node
    match node:
        case Operation("-", (Number("1"), Operation("exp", (power,)))):
            return exponential(power)
        case Operation("-", (Number("1"), product)) if chances := _complemented_factors(product):
            return union(chances)
    return Operation(node.op, tuple([_rewrite_differences(arg, exponential, union) for arg in node.args]))


def _complemented_factors(node: Node) -> list[Node] | None:
    """The p's of (1 − p₁)·(1 − p₂)·…, if the node has that form."""
    match node:
        case Operation("-", (Number("1"), Name() as chance)):
            return [chance]
        case Operation("*", (left, right)):
            first, second = _complemented_factors(left), _complemented_factors(right)
            return first + second if first and second else None
    return None


def complement_of(node: Node) -> Node | None:
    """1 − node, where it can be computed even though the node itself rounds to 1."""
    match node:
        case Operation("Phi", (u,)):
            return operation("Phi", operation("neg", u))
        case Operation("-", (Number("1"), rest)):
            return rest
    return None


def is_positive(node: Node, values: Mapping[str, float]) -> bool:
    """Whether the true value is above zero by its very form, even where a float underflows."""
    match node:
        case Operation("Phi" | "exp", _):
            return True
        case Operation("*", args):
            return all(is_positive(arg, values) for arg in args)
        case Name(name):
            return values.get(name, 0) > 0
    return False
