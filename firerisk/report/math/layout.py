"""From an expression tree to a flat list of boxes and the places where a line may break."""

import re
from functools import lru_cache
from typing import NamedTuple

from firerisk.calc.expression import FUNCTIONS, PI, Name, Node, Number, Operation, operation
from firerisk.calc.notation import FUNCTION_NAMES, SIGNS, needs_brackets
from firerisk.report.math import boxes
from firerisk.report.math.boxes import SCRIPT, SUBSCRIPT_DROP, SUPERSCRIPT_RISE, Box
from firerisk.units.digits import split_superscripts, ukrainian


class Joint(NamedTuple):
    """An operator at which a line may break. The higher the penalty, the worse the break reads."""

    sign: str
    penalty: float
    size: float = 1

    def box(self, broken: bool = False) -> Box:
        if self.sign == ";":
            return boxes.text("; ", self.size)
        return boxes.text(f" {'×' if broken and self.sign == '·' else self.sign} ", self.size)


Piece = Box | Joint
_PENALTY = {"+": 7, "-": 7, "*": 8}
_PENALTY_PER_BRACKET = 3


def joined(pieces: list[Piece]) -> Box:
    return boxes.row(piece.box() if isinstance(piece, Joint) else piece for piece in pieces)


@lru_cache(maxsize=4096)
def symbol(name: str, size: float = 1) -> Box:
    """Latin letters lean; Greek, Cyrillic and subscripts stand upright."""
    parts = []
    for subscript, latin, other in re.findall(r"_\{(.*?)\}|([A-Za-z]+)|([^A-Za-z_]+)", name):
        if subscript:
            parts.append(boxes.text(subscript, size * SCRIPT).moved(0, SUBSCRIPT_DROP * size))
        else:
            parts.append(boxes.text(latin or other, size, italic=bool(latin)))
    return boxes.row(parts or [boxes.text(name, size)])


@lru_cache(maxsize=4096)
def quantity(shown: str, size: float = 1) -> Box:
    return boxes.row(
        boxes.text(run, size * SCRIPT).moved(0, SUPERSCRIPT_RISE * size) if raised else boxes.text(run, size)
        for run, raised in split_superscripts(shown)
    )


def lay_out(node: Node, size: float = 1, depth: int = 0) -> list[Piece]:
    if isinstance(node, Number):
        return [quantity(ukrainian(node.literal), size)]
    if isinstance(node, Name):
        return [symbol("π" if node == PI else node.name, size)]
    if node.op in FUNCTIONS:
        return _call(node, size, depth)
    if _is_stacked(node, size):
        return _fraction(node, size)
    first = _argument(node, 0, size, depth)
    if node.op == "neg":
        return [boxes.text("−", size), *first]
    if node.op == "**":
        exponent = joined(lay_out(node.args[1], size * SCRIPT))
        rise = max(SUPERSCRIPT_RISE * size, first[-1].ascent - 0.45 * size if isinstance(first[-1], Box) else 0)
        return [*first, exponent.moved(0, rise)]
    penalty = _PENALTY.get(node.op, 2) + depth * _PENALTY_PER_BRACKET
    sign: Piece = boxes.text("/", size) if node.op == "/" else Joint(SIGNS[node.op], penalty, size)
    return [*first, sign, *_argument(node, 1, size, depth)]


def _is_stacked(node: Node, size: float) -> bool:
    """A fraction in an exponent stays on one line."""
    return isinstance(node, Operation) and node.op == "/" and size == 1


def _fraction(node: Operation, size: float) -> list[Piece]:
    above, below = node.args
    sign: list[Piece] = []
    if isinstance(above, Operation) and above.op == "neg":
        sign, above = [boxes.text("−", size)], above.args[0]
    return [*sign, boxes.fraction(joined(lay_out(above, size)), joined(lay_out(below, size)))]


def _argument(parent: Operation, index: int, size: float, depth: int) -> list[Piece]:
    child = parent.args[index]
    bracketed = needs_brackets(parent, index)
    if parent.op != "**" and _is_stacked(child, size):
        # The bar already holds the fraction together; only a minus in front of it still needs brackets.
        assert isinstance(child, Operation)
        bracketed = bracketed and needs_brackets(operation("+", child, child), 1)
    return _in_brackets(lay_out(child, size, depth + 1), size) if bracketed else lay_out(child, size, depth)


def _in_brackets(pieces: list[Piece], size: float) -> list[Piece]:
    extents = [piece for piece in pieces if isinstance(piece, Box)]
    inner = Box(0, max([box.ascent for box in extents]), max([box.descent for box in extents]))
    opening, closing = boxes.round_brackets(inner, size)
    return [opening, *pieces, closing]


def _call(node: Operation, size: float, depth: int) -> list[Piece]:
    if node.op in ("sqrt", "ceil", "floor"):
        inner = joined(lay_out(node.args[0], size))
        if node.op == "sqrt":
            return [boxes.root(inner)]
        opening, closing = boxes.rounding_brackets(inner, up=node.op == "ceil")
        return [boxes.row((opening, inner, closing))]
    comma = Joint(";", (depth + 1) * _PENALTY_PER_BRACKET, size)
    pieces = [piece for arg in node.args for piece in (comma, *lay_out(arg, size, depth + 1))][1:]
    return [boxes.text(FUNCTION_NAMES.get(node.op, node.op), size), *_in_brackets(pieces, size)]
