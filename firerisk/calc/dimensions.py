"""The unit check. It also writes into the tree the factors that conversions need, so that they get printed."""

from collections.abc import Mapping

from firerisk.calc.evaluation import evaluator
from firerisk.calc.expression import COMPARISONS, PI, Name, Node, Number, Operation, names_in, operation
from firerisk.units.algebra import ONE, DimensionError, Unit, factor, unit_of
from firerisk.units.digits import SETTLED, literal, settled

_ZERO = Number("0")
_SAME_UNIT = ("+", "-", "min", "max", "neg", "sum", "least", "greatest", *COMPARISONS)


def checked(node: Node, units: Mapping[str, str], result: str, taken_in: Mapping[str, str]) -> Node:
    """The tree that gives its value in `result`. Raises DimensionError.

    An empirical formula names in `taken_in` the units its numbers are taken in; its value is then a bare
    number, read in the unit of the result.
    """

    def visit(node: Node) -> tuple[Node, Unit]:
        if isinstance(node, Number) or node == PI:
            return node, ONE
        if isinstance(node, Name):
            unit = unit_of(units[node.name])
            if node.name in taken_in:
                return _converted(node, unit, unit_of(taken_in[node.name])), ONE
            return node, unit
        return _combine(node.op, [visit(arg) for arg in node.args])

    tree, unit = visit(node)
    return _converted(tree, unit, ONE if taken_in else unit_of(result))


def _combine(op: str, args: list[tuple[Node, Unit]]) -> tuple[Node, Unit]:
    nodes, units = [node for node, _ in args], [unit for _, unit in args]
    if op in ("*", "/"):
        return operation(op, *nodes), units[0] * units[1] if op == "*" else units[0] / units[1]
    if op in _SAME_UNIT:
        common = next((unit for node, unit in args if node != _ZERO), ONE)
        tree = operation(op, *(_converted(node, unit, common) for node, unit in args))
        return tree, ONE if op in COMPARISONS else common
    if op == "sqrt":
        return operation(op, *nodes), units[0] ** 0.5
    if op == "**" and not names_in(nodes[1]):
        return operation(op, *nodes), units[0] if units[0] == ONE else units[0] ** evaluator(nodes[1], {})([])
    return operation(op, *(_converted(node, unit, ONE) for node, unit in args)), ONE


def _converted(node: Node, source: Unit, target: Unit) -> Node:
    if node == _ZERO:
        return node
    try:
        scale = settled(factor(source, target))
    except ArithmeticError as error:
        raise DimensionError(str(error)) from None
    if scale == 1:
        return node
    return _times(node, _conversion(scale)) if scale > 1 else _over(node, _conversion(factor(target, source)))


def _conversion(scale: float) -> Number:
    return Number(literal(scale, SETTLED), conversion=True)


def _times(node: Node, scale: Number) -> Node:
    match node:
        case Operation("*" | "/" as op, (left, right)):
            return operation(op, _times(left, scale), right)
        case Operation("neg", (inner,)):
            return operation("neg", _times(inner, scale))
    return operation("*", scale, node)


def _over(node: Node, scale: Number) -> Node:
    match node:
        case Operation("/", (above, below)):
            return operation("/", above, _times(below, scale))
    return operation("/", node, scale)
