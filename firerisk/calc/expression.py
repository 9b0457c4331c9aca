"""The expression tree, parsed from arithmetic written as in Python."""

import ast
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache


@dataclass(frozen=True, slots=True)
class Number:
    literal: str
    # Put in by the unit check, such as the 60 between hours and minutes.
    conversion: bool = False


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Operation:
    """An operator («neg» is the unary minus) or a function, with its arguments."""

    op: str
    args: tuple["Node", ...]


Node = Number | Name | Operation

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
CONNECTIVES = ("and", "or", "not")
# Each runs over a list whose length depends on the audit, and is written out with this operator.
AGGREGATES = {"sum": "+", "product": "*", "least": "min", "greatest": "max"}
FUNCTIONS = {"sqrt": 1, "exp": 1, "log": 1, "log10": 1, "ceil": 1, "floor": 1, "Phi": 1, "min": None, "max": None}
FUNCTIONS |= dict.fromkeys(AGGREGATES, 1)
PI = Name("pi")
_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_MAX_LENGTH = 20_000
_DECIMAL = re.compile(r"\d+(\.\d+)?(e-?\d+)?")


def operation(op: str, *args: Node) -> Operation:
    return Operation(op, args)


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    """Only arithmetic is accepted and nothing is run, so the text may come from anywhere."""
    try:
        if len(text) > _MAX_LENGTH or not text.isascii() or "\n" in text:
            raise SyntaxError
        return _convert(ast.parse(text, mode="eval").body, text)
    except (SyntaxError, RecursionError, MemoryError):
        raise ValueError(f"not arithmetic: {text[:80]!r}") from None


def _convert(node: ast.expr, text: str) -> Node:
    match node:
        case ast.Constant(value) if type(value) in (int, float):
            if not _DECIMAL.fullmatch(written := text[node.col_offset : node.end_col_offset]):
                raise SyntaxError
            return Number(written)
        case ast.Name(name):
            return Name(name)
        case ast.UnaryOp(ast.USub(), operand):
            op, args = "neg", [operand]
        case ast.UnaryOp(ast.Not(), operand):
            op, args = "not", [operand]
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            op, args = _OPERATORS[type(sign)], [left, right]
        case ast.Compare(left, [relation], [right]) if type(relation) in _OPERATORS:
            op, args = _OPERATORS[type(relation)], [left, right]
        case ast.BoolOp(connective, args):
            op = "and" if isinstance(connective, ast.And) else "or"
        case ast.Call(ast.Name(op), args, []) if op in FUNCTIONS and len(args) == (FUNCTIONS[op] or max(2, len(args))):
            pass
        case _:
            raise SyntaxError
    return Operation(op, tuple([_convert(arg, text) for arg in args]))


def walk(node: Node) -> Iterator[Node]:
    """Every node, left to right."""
    pending = [node]
    while pending:
        yield (current := pending.pop())
        if isinstance(current, Operation):
            pending.extend(reversed(current.args))


def names_in(node: Node) -> tuple[str, ...]:
    return tuple(dict.fromkeys(leaf.name for leaf in walk(node) if isinstance(leaf, Name) and leaf != PI))


def is_logical(node: Node) -> bool:
    return isinstance(node, Operation) and node.op in (*COMPARISONS, *CONNECTIVES)


def with_names_replaced(node: Node, replacement: Callable[[str], Node]) -> Node:
    if isinstance(node, Operation):
        return replace(node, args=tuple([with_names_replaced(arg, replacement) for arg in node.args]))
    return replacement(node.name) if isinstance(node, Name) and node != PI else node
