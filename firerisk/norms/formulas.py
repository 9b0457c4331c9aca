"""The section `formulas` of a standards file."""

import re
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field, PlainValidator

from firerisk.calc.compiled import operand_names
from firerisk.calc.expression import CONNECTIVES, FUNCTIONS, Name, Node, Operation, is_logical, parse, walk
from firerisk.calc.formula import Case, Source, capped
from firerisk.norms.schema import Definition, Entry, Id, Unit
from firerisk.reading.scalars import Flag, Text, read_text
from firerisk.reading.schema import Block

# The key that gives an edition each form. Only the first three are the keeper's to rewrite.
FORMS = {
    "expression": "expression",
    "cases": "expression",
    "same_as": "expression",
    "condition": "condition",
    "judges": "judges",
    "procedure": "procedure",
}
_MOST_NODES = 200
_ARITHMETIC = (
    "це не арифметичний вираз. Дозволено латинські імена, числа з крапкою (0.5), дужки, дії + - * / **, "
    f"порівняння < <= > >= == != зі словами and, or, not і функції {', '.join(FUNCTIONS)}."
)


def _parsed(raw: Any) -> tuple[str, Node]:
    text = read_text(raw)
    if re.search(r"(?<![\w.])\d+,\d", text):
        raise ValueError("у виразі дріб пишуть із крапкою (0.5), а після коми між аргументами ставлять пробіл.")
    try:
        tree = parse(text)
    except ValueError:
        raise ValueError(_ARITHMETIC) from None
    if len(list(walk(tree))) > _MOST_NODES:
        raise ValueError("вираз задовгий. Винесіть його частину в окрему формулу.")
    return text, tree


def _read_expression(raw: Any) -> str:
    text, tree = _parsed(raw)
    if any(map(is_logical, walk(tree))):
        raise ValueError("тут потрібне число, а не умова. Умови записують у полі when списку cases.")
    return text


def _read_condition(raw: Any) -> str:
    text, tree = _parsed(raw)
    for leaf in conditions_in(tree):
        compared = leaf.args if isinstance(leaf, Operation) and is_logical(leaf) else None
        if not isinstance(leaf, Name) and (not compared or any(is_logical(n) for x in compared for n in walk(x))):
            raise ValueError("тут потрібна умова: порівняння, як-от «people <= crowd_limit», або ім’я ознаки.")
    return text


def conditions_in(node: Node) -> Iterator[Node]:
    """The comparisons and flags that and, or and not join."""
    if isinstance(node, Operation) and node.op in CONNECTIVES:
        for arg in node.args:
            yield from conditions_in(arg)
    else:
        yield node


Expression = Annotated[str, PlainValidator(_read_expression)]
Condition = Annotated[str, PlainValidator(_read_condition)]


class Cap(Block):
    at: Expression
    reason: Text = ""
    departure: Text = ""


class Branch(Block):
    variant: Text = ""
    when: Condition = ""
    expression: Expression = Field(title="Вираз")
    reason: Text = ""
    departures: list[Text] = []
    cap: Cap | None = None
    # Where this branch has another source than its formula.
    document: Id | None = None
    clause: Text = ""

    def as_cases(self, source: Source) -> tuple[Case, ...]:
        cited = None
        if self.document not in (None, source.document):
            cited = Source(self.document or "", self.clause)
        elif self.clause:
            cited = Source(source.document, self.clause, source.evidence, source.title)
        case = Case(self.expression, self.when, "", self.variant, self.reason, tuple(self.departures), cited)
        if self.cap is None:
            return (case,)
        departures = (self.cap.departure,) if self.cap.departure else ()
        return capped(case, at=self.cap.at, reason=self.cap.reason, departures=departures)

    def __str__(self) -> str:
        value = f"min({self.expression}, {self.cap.at})" if self.cap else self.expression
        return f"{f'[{self.variant}] ' if self.variant else ''}{value}{f', якщо {self.when}' if self.when else ''}"


class FormulaEntry(Entry):
    expression: Expression = ""
    cases: list[Branch] = Field([], max_length=20)
    # The branches of another formula's edition in force, with some of its names replaced.
    same_as: Id | None = None
    aliases: dict[str, Id] = Field({}, alias="with")
    condition: Condition = ""
    # A result set against a limit or a scale.
    judges: Id | None = None
    against: Id | None = None
    # Words for what the program itself does: a search, a statistic, a look-up.
    procedure: Text = ""
    # What the program reads for it besides the names of its expressions.
    reads: list[Id] = []
    taken_in: dict[str, Unit] = {}
    departures: list[Text] = []
    # The same formula in other documents, for the map of the papers.
    also: dict[str, Text] = {}
    separable: Flag = False

    @property
    def keys(self) -> list[str]:
        return [key for key in FORMS if getattr(self, key)]

    @property
    def form(self) -> str:
        return FORMS[self.keys[0]] if self.keys else ""

    @property
    def branches(self) -> list[Branch]:
        text = self.expression or self.condition
        return [Branch.model_construct(expression=text, departures=[])] if text else self.cases

    @property
    def texts(self) -> Iterator[tuple[str, bool, tuple[str | int, ...]]]:
        """Each expression, whether it is a condition, and its keys within the edition."""
        if self.expression or self.condition:
            yield self.expression or self.condition, bool(self.condition), (self.keys[0],)
        for index, branch in enumerate(self.cases):
            yield branch.expression, False, ("cases", index, "expression")
            if branch.when:
                yield branch.when, True, ("cases", index, "when")
            if branch.cap:
                yield branch.cap.at, False, ("cases", index, "cap", "at")

    @property
    def names(self) -> list[str]:
        named = [name for text, *_ in self.texts for name in operand_names(text)]
        return [*named, *self.aliases.values(), *filter(None, (self.same_as, self.judges, self.against)), *self.reads]

    @property
    def content(self) -> str:
        if self.same_as:
            replaced = ", ".join(f"{new} замість {old}" for old, new in self.aliases.items())
            return f"як {self.same_as}" + (f", де {replaced}" if replaced else "")
        if self.judges:
            return f"{self.judges} проти {self.against}"
        return "; ".join(map(str, self.branches)) or f"обчислює програма: {self.procedure}"


class Parameter(Block):
    title: Text
    symbol: Text = ""
    unit: Unit = "1"


class FormulaDefinition(Definition):
    symbol: Text = ""
    unit: Unit = "1"
    # The name of its result, where two methods compute one thing in two ways.
    result: Id | None = None
    takes: dict[str, Parameter] = {}
    # Worked out wherever an expression names it. A user's new formula always is.
    helper: Flag = False
    # A change to the program's own order of work. A report that does not carry it is recomputed without it.
    revision: Flag = False
    editions: list[FormulaEntry] = Field(min_length=1, title="Редакції")
