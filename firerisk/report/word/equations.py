"""An equation as Office Math, broken into lines by the same rules as on the PDF's pages."""

import re
from itertools import pairwise
from xml.sax.saxutils import escape

from firerisk.calc.expression import FUNCTIONS, PI, Name, Node, Number, Operation
from firerisk.calc.notation import FUNCTION_NAMES, SIGNS, needs_brackets
from firerisk.report.math import layout
from firerisk.report.math.boxes import Box
from firerisk.report.math.equation import EQUALS, Equation
from firerisk.report.math.layout import Joint, Piece
from firerisk.report.math.lines import break_points, widest_unbreakable
from firerisk.units.digits import split_superscripts, ukrainian

# In em. Word's maths font is wider than ours, and LibreOffice silently clips what does not fit.
_WIDTH = 27.0
# LibreOffice reads an operator with nothing beside it as an error.
_NOTHING = "\u200b"
_DELIMITERS = {"ceil": "⌈⌉", "floor": "⌊⌋"}
_Item = tuple[Piece, str]


def lines_of(equation: Equation, ending: str) -> list[str]:
    """The content of an m:oMath for each line."""
    items = [(layout.symbol(equation.symbol), _symbol(equation.symbol)), _joint(EQUALS), *_items(equation.tree)]
    pieces = [piece for piece, _ in items]
    lines = []
    for start, stop in pairwise(break_points(pieces, max(_WIDTH, widest_unbreakable(pieces)))):
        opening = _text(_NOTHING) + items[start][1] if start >= 0 and pieces[start] != _COMMA else ""
        closing = items[stop][1] + _text(_NOTHING) if stop < len(items) else _text(ending)
        lines.append(opening + "".join(xml for _, xml in items[start + 1 : stop]) + closing)
    return lines


_COMMA = Joint(";", 3)


def _joint(joint: Joint) -> _Item:
    return joint, _text("; ") if joint == _COMMA else f"<m:r><m:t>{joint.sign}</m:t></m:r>"


def _items(node: Node) -> list[_Item]:
    """What fits a line stays whole; a longer sum, product or list is opened up so that it can break."""
    box = layout.joined(layout.lay_out(node))
    if not isinstance(node, Operation) or box.width < _WIDTH / 2:
        return [(box, _math(node))]
    if node.op in ("+", "-", "*"):
        left, right = (_bracketed(_items(arg), _is_bracketed(node, index)) for index, arg in enumerate(node.args))
        return [*left, _joint(Joint(SIGNS[node.op], 8 if node.op == "*" else 7)), *right]
    if node.op in ("min", "max"):
        inner = [item for arg in node.args for item in (_joint(_COMMA), *_items(arg))][1:]
        return [(Box(2, 0, 0), _text(node.op)), *_bracketed(inner, True)]
    return [(box, _math(node))]


def _bracketed(items: list[_Item], is_needed: bool) -> list[_Item]:
    if not is_needed:
        return items
    width = layout.joined([piece for piece, _ in items]).width + 1
    if width < _WIDTH * 0.8:
        return [(Box(width, 0, 0), _delimited("".join(xml for _, xml in items)))]
    return [(Box(0.5, 0, 0), _text("(")), *items, (Box(0.5, 0, 0), _text(")"))]


def _is_bracketed(parent: Operation, index: int) -> bool:
    child = parent.args[index]
    # The bar holds a fraction together.
    return needs_brackets(parent, index) and not (
        parent.op != "**" and isinstance(child, Operation) and child.op == "/"
    )


def _math(node: Node) -> str:
    if isinstance(node, Number):
        return _number(ukrainian(node.literal))
    if isinstance(node, Name):
        return _symbol("π" if node == PI else node.name)
    args = [_math(arg) for arg in node.args]
    if node.op == "/":
        return f"<m:f><m:num>{args[0]}</m:num><m:den>{args[1]}</m:den></m:f>"
    if node.op == "sqrt":
        return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{args[0]}</m:e></m:rad>'
    if node.op in _DELIMITERS:
        return _delimited(args[0], _DELIMITERS[node.op])
    if node.op in FUNCTIONS:
        return _text(FUNCTION_NAMES.get(node.op, node.op)) + _delimited(_text("; ").join(args))
    first = _delimited(args[0]) if _is_bracketed(node, 0) else args[0]
    if node.op == "neg":
        return f"<m:r><m:t>−</m:t></m:r>{first}"
    if node.op == "**":
        return f"<m:sSup><m:e>{first}</m:e><m:sup>{args[1]}</m:sup></m:sSup>"
    second = _delimited(args[1]) if _is_bracketed(node, 1) else args[1]
    return f"{first}<m:r><m:t>{escape(SIGNS[node.op])}</m:t></m:r>{second}"


def _delimited(inner: str, pair: str = "()") -> str:
    return f'<m:d><m:dPr><m:begChr m:val="{pair[0]}"/><m:endChr m:val="{pair[1]}"/></m:dPr><m:e>{inner}</m:e></m:d>'


def _text(text: str) -> str:
    return f'<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _number(text: str) -> str:
    (plain, _), *raised = split_superscripts(text)
    return f"<m:sSup><m:e>{_text(plain)}</m:e><m:sup>{_text(raised[0][0])}</m:sup></m:sSup>" if raised else _text(plain)


def _symbol(name: str) -> str:
    """Latin letters lean; Greek, Cyrillic and subscripts stand upright."""
    xml = ""
    for base, subscript in re.findall(r"((?:(?!_\{).)+)(?:_\{(.*?)\})?", name):
        runs = re.findall(r"([A-Za-z])|([^A-Za-z]+)", base)
        head = "".join(f"<m:r><m:t>{latin}</m:t></m:r>" if latin else _text(other) for latin, other in runs)
        xml += f"<m:sSub><m:e>{head}</m:e><m:sub>{_text(subscript)}</m:sub></m:sSub>" if subscript else head
    return xml or _text(_NOTHING)
