"""A formula's general form over all its uses, and the legend that says where each operand comes from."""

import re
from dataclasses import dataclass, replace
from functools import partial

from markupsafe import Markup

from firerisk.calc.compiled import operand_names
from firerisk.calc.dimensions import checked
from firerisk.calc.expression import Name, Node, Number, parse, walk, with_names_replaced
from firerisk.calc.lists import ITEM
from firerisk.calc.step import Line, Step
from firerisk.methods.calculation import Calculation
from firerisk.norms.edition import lower_first
from firerisk.norms.schema import EVIDENCE
from firerisk.report.inline import rich, symbols
from firerisk.report.references import References
from firerisk.units.digits import NBSP, ukrainian
from firerisk.units.names import unit_label

_LONGEST_WRITTEN_OUT = 12
_MOST_ORIGINS = 8
_CELL = re.compile(r", рядок \d+: (.+)")


@dataclass
class Operand:
    symbol: str
    title: str
    unit: str
    # What stood for it in each use.
    steps: list[Step]


@dataclass
class Form:
    tree: Node
    operands: list[Operand]


def general_form(steps: list[Step], of_condition: bool = False) -> Form:
    lines = [line for step in steps if (line := step.condition if of_condition else step.line)]
    first, signs = lines[0], [step.sign for step in lines[0].operands]
    is_alike = all(line.compiled is first.compiled and [s.sign for s in line.operands] == signs for line in lines)
    if is_alike and len(set(signs)) == len(signs) <= _LONGEST_WRITTEN_OUT:
        columns = zip(first.compiled.names, zip(*(line.operands for line in lines), strict=True), strict=True)
        operands = [Operand(c[0].sign, _title(steps[0], name, list(c)), c[0].unit, list(c)) for name, c in columns]
        return Form(first.symbolic, operands)
    return _by_parameters(steps[0], lines, of_condition)


def _by_parameters(step: Step, lines: list[Line], of_condition: bool) -> Form:
    """With the symbols that the formula gives its own parameters, and its sums not written out."""
    assert step.call
    assert step.case
    formula, text = step.call.formula, step.case.when if of_condition else step.case.expression
    columns: dict[str, list[Step]] = {name: [] for name in operand_names(text)}
    for line in lines:
        for name, used in zip(line.compiled.names, line.operands, strict=True):
            columns[name.partition(ITEM)[0]].append(used)
    operands = {}
    for name, used_steps in columns.items():
        taken = formula.takes.get(formula.aliases.get(name, name))
        unit = used_steps[0].unit if used_steps else taken.unit if taken else "1"
        if taken and taken.symbol:
            operands[name] = Operand(taken.symbol, taken.title, unit, used_steps)
        else:
            operands[name] = Operand(
                used_steps[0].sign if used_steps else name, _common_title(used_steps), unit, used_steps
            )
    units = {name: operand.unit for name, operand in operands.items()}
    tree = checked(parse(text), units, *(("1", {}) if of_condition else (formula.unit, dict(formula.taken_in))))
    return Form(with_names_replaced(tree, lambda name: Name(operands[name].symbol)), list(operands.values()))


def _title(step: Step, name: str, used: list[Step]) -> str:
    """A cell of a table is named for the part that it plays, not for where it stands."""
    taken = step.call.formula.takes.get(name.partition(ITEM)[0]) if step.call else None
    return taken.title if taken and _CELL.search(used[0].title) else _common_title(used)


def _common_title(steps: list[Step]) -> str:
    """Like steps differ only in an ending, such as the name of a material."""
    if steps and (cell := _CELL.search(steps[0].title)):
        return cell[1]
    titles = {step.title for step in steps}
    if len(titles) <= 1:
        return "".join(titles)
    return steps[0].title.partition(" (")[0].partition(", група")[0]


class Legends:
    def __init__(self, calculation: Calculation, references: References) -> None:
        self.calculation, self.references = calculation, references
        self._assumed = {step for steps in calculation.trace.assumed.values() for step in steps}
        self._origins: dict[Step, Markup] = {}

    def legend(self, operands: list[Operand], steps: list[Step]) -> Markup:
        rows = [self._row(operand) for operand in operands if operand.title]
        lines = [step.line for step in steps if step.line and not step.is_simple]
        numbers = (node for line in lines[:1] for node in walk(line.compiled.tree) if isinstance(node, Number))
        factors = dict.fromkeys(number.literal for number in numbers if number.conversion)
        rows += [rich(f"{ukrainian(factor)} — множник переведення одиниць") for factor in factors]
        if any(line.substitution.first_order for line in lines):
            rows.append(Markup("дуже малі величини підставлено в лінійне наближення формули"))
        return Markup("; ").join(rows)

    def _row(self, operand: Operand) -> Markup:
        roots = list(dict.fromkeys(map(_root, operand.steps)))
        is_constant = len(roots) == 1 and roots[0].kind == "norm"
        amount = operand.steps[0].shown if is_constant else unit_label(operand.unit)
        text = rich(f" — {lower_first(operand.title)}{f', {amount}' if amount else ''}")
        return symbols(operand.symbol) + text + self.references.later(partial(self._sources, roots))

    def origin_of(self, step: Step) -> Markup:
        """The same words for the same origin, so that lines which have it can be merged."""
        root = _root(step)
        if root.kind == "input":
            return Markup(f"({self._how_given(root)})")
        if root not in self._origins:
            self._origins[root] = self.references.later(lambda: self._sources([root]).lstrip())
        return self._origins[root]

    def _how_given(self, step: Step) -> str:
        return "замінено виконавцем" if step.reason else "прийнято" if step in self._assumed else "задано"

    def _sources(self, roots: list[Step]) -> str:
        found: dict[str, str] = {}
        # Several rows of one table are cited as the table.
        clauses = {root.source for root in roots if root.kind == "norm"}
        for root in roots:
            place = self.references.place_of(root)
            if root.kind == "norm":
                words = self.references.fill_in(self.norm_origin(root, with_clause=len(clauses) == 1))
            elif root.kind == "input":
                words = f"({self._how_given(root)})"
            else:
                words = f"({place.formula or place.label})" if place else ""
            style = ' class="tied"' if place and place.formula else ""
            found.setdefault(words, f'<a{style} href="#{place.anchor}">{words}</a>' if place else words)
        shown = [html for words, html in found.items() if words]
        return " " + ", ".join(shown[:_MOST_ORIGINS]) + " та інші" * bool(shown[_MOST_ORIGINS:]) if shown else ""

    def norm_origin(self, norm: Step, linked: bool = False, with_clause: bool = True) -> Markup:
        """The citation of a norm. Where its text was not seen, it says so."""
        edition = self.calculation.norms.editions[norm.id]
        marks = [EVIDENCE[edition.entry.evidence]] * (edition.entry.evidence != "read") + [
            "норма користувача"
        ] * edition.own
        source = edition.source if with_clause else replace(edition.source, clause="")
        return self.references.cite(source, linked=linked) + (f"{NBSP}({', '.join(marks)})" if marks else "")


def _root(step: Step) -> Step:
    """The step whose value this one merely takes over. One with a condition is a formula in its own right."""
    while step.taken_from and not step.condition:
        step = step.taken_from
    return step
