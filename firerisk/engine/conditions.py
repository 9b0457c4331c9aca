"""Conditions over facts that may be unknown: true, false, or not to be decided."""

import re
from typing import NamedTuple

from firerisk.calc.expression import COMPARISONS, Name, Node, Number, Operation, parse
from firerisk.calc.notation import as_python
from firerisk.calc.sheet import FormulaError, Sheet
from firerisk.calc.step import Line, Step
from firerisk.engine.messages import say
from firerisk.norms.edition import lower_first
from firerisk.units.digits import literal, ukrainian
from firerisk.units.names import with_unit

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_RELATIONS = {"<": "less", "<=": "at_most", ">": "more", ">=": "at_least", "!=": "other"}


class Ground(NamedTuple):
    """A comparison, turned so that it is true, or a flag."""

    line: Line
    words: str


class Truth(NamedTuple):
    value: bool | None
    # What decides it, and the names that would have to be known for it to be decided.
    grounds: tuple[Ground, ...] = ()
    unknown: tuple[str, ...] = ()

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(dict.fromkeys(step for ground in self.grounds for step in ground.line.operands))

    @property
    def words(self) -> str:
        return "; ".join(dict.fromkeys(ground.words for ground in self.grounds))


def decide(sheet: Sheet, condition: str, thorough: bool = False, known: dict[Node, Truth] | None = None) -> Truth:
    """`thorough` goes on after the first false term of an «and», so as to name every fault.

    `known` holds the comparisons that were decided before, on the same names; new ones are added to it.
    """
    return _truth(sheet, parse(condition), thorough, {} if known is None else known) if condition else Truth(True)


def _truth(sheet: Sheet, node: Node, thorough: bool, known: dict[Node, Truth]) -> Truth:
    if not isinstance(node, Operation) or node.op in COMPARISONS:
        return known.get(node) or known.setdefault(node, _leaf(sheet, node))
    if node.op == "not":
        inner = _truth(sheet, node.args[0], thorough, known)
        return Truth(None if inner.value is None else not inner.value, inner.grounds, inner.unknown)
    decisive, parts = node.op == "or", []
    for arg in node.args:
        parts.append(_truth(sheet, arg, thorough, known))
        if parts[-1].value is decisive and (decisive or not thorough):
            break
    if deciding := [part for part in parts if part.value is decisive]:
        return Truth(decisive, sum((part.grounds for part in deciding), ()))
    unknown = tuple(dict.fromkeys(name for part in parts for name in part.unknown))
    return Truth(None if unknown else not decisive, sum((part.grounds for part in parts), ()), unknown)


def _leaf(sheet: Sheet, node: Node) -> Truth:
    try:
        line = sheet.line(as_python(node))
    except FormulaError as error:
        if not error.unknown:
            raise
        return Truth(None, (), (error.unknown,))
    holds = bool(line.value)
    if not isinstance(node, Operation):
        (flag,) = line.operands
        return Truth(holds, (Ground(line, f"{lower_first(flag.title)} — {flag.shown}"),))
    if not holds:
        node = Operation(_OPPOSITE[node.op], node.args)
        line = sheet.line(as_python(node))
    return Truth(holds, (Ground(line, _in_words(node, line)),))


def _in_words(comparison: Operation, line: Line) -> str:
    """«Ширина проходу — 0,6 м, що менше ніж 1 м»."""
    left, right = comparison.args
    steps = dict(zip(line.compiled.names, line.operands, strict=True))
    if not isinstance(left, Name):
        return ", ".join(f"{lower_first(step.title)} — {step.shown}" for step in line.operands)
    subject = steps[left.name]
    stated = f"{lower_first(subject.title)} — {_said(subject, line.side(1))}"
    # «0, що не більше ніж 0» tells nothing more.
    if comparison.op == "==" or right == Number("0"):
        return stated
    if isinstance(right, Name):
        bound = steps[right.name].shown
    else:
        # The unit check has brought the right side to the unit of the left.
        bound = with_unit(
            ukrainian(literal(line.side(1), max(step.digits for step in line.operands) + 2)), subject.unit
        )
    if is_date(subject):
        return stated if subject.unit == "1" else say("ground.period", stated=stated, period=bound)
    return say(f"ground.{_RELATIONS[comparison.op]}", stated=stated, bound=bound)


def is_date(step: Step) -> bool:
    return bool(re.fullmatch(r"[\d.]{10}", step.typed))


def _said(step: Step, bound: float) -> str:
    """The time since a date is told in whole units, as an inspector would."""
    whole = int(step.value)
    if not is_date(step):
        return step.shown
    if step.unit == "1":
        return say("ground.seasons_missed", date=step.typed, count=whole) if whole else step.typed
    if not whole:
        return step.typed
    elapsed = with_unit(str(whole), step.unit)
    return say("ground.over" if whole <= bound < step.value else "ground.elapsed", date=step.typed, elapsed=elapsed)
