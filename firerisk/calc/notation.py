"""A tree as one line of text, for Python or for a person. Brackets come from precedence alone."""

import re
from functools import lru_cache

from firerisk.calc.expression import COMPARISONS, CONNECTIVES, FUNCTIONS, PI, Name, Node, Number, Operation
from firerisk.units.digits import ukrainian

SIGNS = {"+": "+", "-": "−", "*": "·", "/": "/", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
SIGNS |= {"==": "=", "!=": "≠", "and": "і", "or": "або"}
FUNCTION_NAMES = {"log": "ln", "log10": "lg", "Phi": "Φ", "sqrt": "√"}
FUNCTION_NAMES |= {"sum": "Σ", "product": "Π", "least": "min", "greatest": "max"}
_AND, _RELATION, _SUM, _PRODUCT, _NEGATION, _POWER, _ATOM = range(7)
_PRECEDENCE = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "neg": _NEGATION, "**": _POWER}
_PRECEDENCE |= dict.fromkeys(COMPARISONS, _RELATION) | dict.fromkeys(CONNECTIVES, _AND)


def needs_brackets(parent: Operation, index: int, human: bool = True) -> bool:
    """Whether the argument at `index` must be bracketed when the parent is written on one line."""
    if parent.op in FUNCTIONS:
        return False
    child = parent.args[index]
    outer, inner = _PRECEDENCE[parent.op], _precedence(child, human)
    if outer <= _RELATION:
        return inner <= outer
    if parent.op == "**":
        return inner < _ATOM
    if _starts_with_minus(child) and (index > 0 or parent.op == "neg"):
        return True
    if human and parent.op == "neg":
        return inner < _PRODUCT
    if human and parent.op == "*" and inner == outer:
        return False
    return inner < outer or (inner == outer and index > 0)


def _precedence(node: Node, human: bool) -> int:
    if isinstance(node, Operation):
        return _PRECEDENCE.get(node.op, _ATOM)
    if isinstance(node, Number):
        # A person reads 2e-5 as the product 2·10⁻⁵.
        if human and "e" in node.literal:
            return _PRODUCT
        return _NEGATION if node.literal.startswith("-") else _ATOM
    return _ATOM


def _starts_with_minus(node: Node) -> bool:
    while isinstance(node, Operation) and node.op in ("+", "-", "*", "/"):
        node = node.args[0]
    if isinstance(node, Number):
        return node.literal.startswith("-")
    return isinstance(node, Operation) and node.op == "neg"


@lru_cache(maxsize=4096)
def as_python(node: Node) -> str:
    return _line(node, human=False)


def as_text(node: Node, raised: tuple[str, str] | None = None) -> str:
    """`raised` is the pair of marks to put round an exponent, in place of «^»."""
    return _line(node, True, raised)


def plain_symbols(text: str) -> str:
    """Symbols are declared as τ_{сл}; a terminal shows τ_сл."""
    return re.sub(r"_\{(.*?)\}", r"_\1", text)


def _line(node: Node, human: bool, raised: tuple[str, str] | None = None) -> str:
    if isinstance(node, Number):
        return ukrainian(node.literal) if human else node.literal
    if isinstance(node, Name):
        return "π" if human and node == PI else node.name
    match node:
        case Operation("and", (Operation(first, (_, middle)) as lower, Operation(op, (same, upper)))) if (
            human and middle == same and first in COMPARISONS and op in COMPARISONS
        ):
            return f"{as_text(lower)} {SIGNS[op]} {as_text(upper)}"
    args = [_line(arg, human, raised) for arg in node.args]
    if raised and node.op == "**":
        base = f"({args[0]})" if needs_brackets(node, 0) else args[0]
        return base + args[1].replace(" ", "").join(raised)
    args = [f"({arg})" if needs_brackets(node, index, human) else arg for index, arg in enumerate(args)]
    if node.op == "neg":
        return ("−" if human else "-") + args[0]
    if node.op == "not":
        return f"{'не' if human else 'not'} {args[0]}"
    if not human:
        return f"{node.op}({', '.join(args)})" if node.op in FUNCTIONS else f" {node.op} ".join(args)
    if node.op in ("ceil", "floor"):
        return f"⌈{args[0]}⌉" if node.op == "ceil" else f"⌊{args[0]}⌋"
    if node.op in FUNCTIONS:
        return f"{FUNCTION_NAMES.get(node.op, node.op)}({'; '.join(args)})"
    return "^".join(args) if node.op == "**" else f" {SIGNS[node.op]} ".join(args)
