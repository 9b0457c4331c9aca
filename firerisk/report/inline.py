"""Symbols, numbers and conditions inside running text."""

import re
from functools import lru_cache

from markupsafe import Markup, escape

from firerisk.calc.expression import Node
from firerisk.calc.notation import as_text
from firerisk.calc.step import Line
from firerisk.units.digits import NBSP, split_superscripts

_SYMBOL_PART = re.compile(r"_\{(.*?)\}|(?<![A-Za-z])([A-Za-z])(?![A-Za-z])")
_LINE_END = re.compile(r" *\n[ \n]*([,.;:)]?)")
_BEFORE_SIGN = re.compile(" (?=[-+−·/] )")
_RAISED = "\x0e", "\x0f"
_SUPERSCRIPT_TAGS = str.maketrans({_RAISED[0]: "<sup>", _RAISED[1]: "</sup>"})
_TIED = re.compile(r"(?<=№) | (?=—)|(?<=\bп\.) ")


def tidy(html: str) -> str:
    """A line end of a template is a space, but not before punctuation; no line of print starts on a dash."""
    return _LINE_END.sub(lambda end: end[1] or " ", html).replace(" —", f"{NBSP}—")


@lru_cache(maxsize=8192)
def rich(text: str) -> Markup:
    """Any text, escaped, with its superscripts raised and no line starting on a dash."""
    runs = split_superscripts(_TIED.sub(NBSP, text))
    return Markup("".join([f"<sup>{run}</sup>" if raised else escape(run) for run, raised in runs]))


@lru_cache(maxsize=4096)
def symbols(text: str) -> Markup:
    """Symbols as they are declared, such as τ_{сл}."""
    pieces, position = [], 0
    for match in _SYMBOL_PART.finditer(text):
        pieces += [rich(text[position : match.start()]), _tagged(match)]
        position = match.end()
    return Markup("").join([*pieces, rich(text[position:])])


def _tagged(match: re.Match[str]) -> Markup:
    return Markup("<i>{}</i>").format(match[2]) if match[2] else Markup("<sub>{}</sub>").format(match[1])


def in_numbers(tree: Node) -> Markup:
    """A substituted line. It breaks after a sign, never before one."""
    text = _BEFORE_SIGN.sub(NBSP, as_text(tree, _RAISED))
    return Markup(str(rich(text)).translate(_SUPERSCRIPT_TAGS))


def in_symbols(tree: Node) -> Markup:
    return symbols(_tied(as_text(tree)))


def condition_in_symbols(line: Line) -> Markup:
    return in_symbols(line.symbolic)


def condition_in_numbers(line: Line) -> Markup:
    return rich(_tied(as_text(line.substitution.tree)))


def _tied(condition: str) -> str:
    """A condition breaks only after a relation, and only if it is long."""
    tied = condition.replace(" ", NBSP)
    return re.sub(f"([<>≤≥]){NBSP}", r"\1 ", tied) if len(condition) > 28 else tied
