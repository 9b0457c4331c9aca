"""Writing out sum(), product(), least() and greatest() for lists of a given length."""

from functools import lru_cache, reduce

from firerisk.calc.expression import (
    AGGREGATES,
    Name,
    Node,
    Number,
    Operation,
    names_in,
    operation,
    parse,
    with_names_replaced,
)
from firerisk.calc.notation import as_python

# Joins a list's name to the position of an item. No name in the knowledge base has it.
ITEM = "__"
_OF_NOTHING = {"+": Number("0"), "*": Number("1")}


@lru_cache(maxsize=4096)
def written_out(text: str, lengths: tuple[tuple[str, int], ...]) -> str:
    """sum(a * b) over lists of two becomes a__0 * b__0 + a__1 * b__1. Raises ValueError."""
    length_of = dict(lengths)

    def item(node: Node, position: int) -> Node:
        return with_names_replaced(node, lambda name: Name(f"{name}{ITEM}{position}" if name in length_of else name))

    def visit(node: Node) -> Node:
        if not isinstance(node, Operation):
            return node
        args = [visit(arg) for arg in node.args]
        if node.op not in AGGREGATES:
            return Operation(node.op, tuple(args))
        (length,) = {length_of[name] for name in names_in(args[0]) if name in length_of}
        op, items = AGGREGATES[node.op], [item(args[0], position) for position in range(length)]
        if op in _OF_NOTHING:
            return reduce(lambda left, right: operation(op, left, right), items) if items else _OF_NOTHING[op]
        return operation(op, *items) if len(items) != 1 else items[0]

    return as_python(visit(parse(text)))
