"""The keeper's test cases: named inputs, a date, and the results that the editions of that date must give."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Annotated, Any

from pydantic import Field, PlainValidator

from firerisk.audit.previous import OUTCOMES
from firerisk.calc.formula import Formula, Term
from firerisk.calc.sheet import CalculationError, Call, FormulaError, UnknownNameError
from firerisk.calc.step import Step
from firerisk.engine.conditions import decide
from firerisk.engine.messages import say
from firerisk.engine.norm_steps import NormSteps
from firerisk.engine.questions import answer_step
from firerisk.engine.verdicts import against_limit, on_scale
from firerisk.engine.worksheet import Worksheet
from firerisk.norms.library import Library
from firerisk.norms.requirements import Question
from firerisk.problems import InputError, Location, Problem, did_you_mean
from firerisk.reading.document import Document
from firerisk.reading.scalars import Bounds, Date, Format, Text, read_choice, read_flag, read_quantity, scalar
from firerisk.reading.schema import Block, validate
from firerisk.units.quantity import Quantity

_RULE = "rules."


class Example(Block):
    title: Text = ""
    date: Date = Field(title=say("example.field.date"))
    inputs: dict[str, Any] = {}
    variants: dict[str, Text] = {}
    expect: dict[str, Text] = Field(min_length=1, title=say("example.field.expect"))
    within: Annotated[Quantity, PlainValidator(Bounds(least=0, most=1).read)] = Quantity(0.001, "1")


class ExamplesFile(Block):
    format: Format = Field(title=say("example.field.format"))
    cases: list[Example] = Field(min_length=1, title=say("example.field.examples"))


class _Scratch(Worksheet):
    """Every formula is worked out on demand here, unless the case gives its result."""

    def __init__(self, norms: NormSteps, example: Example) -> None:
        super().__init__(norms, "case", None)
        self.variants = example.variants
        self.lists: dict[str, list[Step]] = {}

    def helper(self, name: str) -> Formula | None:
        editions = self.norms.library.formulas.get(name)
        is_computed = editions and (editions[0].entry.form == "expression" or editions[0].definition.helper)
        return self.declared(name) if is_computed and name not in self.names else None

    def resolve(self, name: str) -> Step:
        return self.formula(name) if self.helper(name) else super().resolve(name)

    def work_out(self, call: Call, by: Sequence[str | Step] = ()) -> Step:
        call.variant = self.variants.get(call.formula.id, "")
        call.bound = {name: steps for name, steps in self.lists.items() if name in call.formula.takes}
        return super().work_out(call, by)


def run_examples(document: Document, library: Library, units: dict[str, str]) -> tuple[int, list[Problem]]:
    """How many cases the file holds, and what is wrong with them."""
    content, problems = validate(document, ExamplesFile)
    if content is None:
        return 0, problems
    for index, example in enumerate(content.cases):
        norms = NormSteps(library, example.date, partial(document.problem, ("cases", index, "date")))
        try:
            faults = list(_faults(_Scratch(norms, example), example, units))
            problems += [document.problem(("cases", index, *keys), message) for keys, message in faults]
        except InputError as error:
            problems += error.problems
    return len(content.cases), problems


def _faults(sheet: _Scratch, example: Example, units: dict[str, str]) -> Iterator[tuple[Location, str]]:
    library, questions = sheet.norms.library, dict[str, Question](sheet.norms.library.facts)
    for name in example.expect:
        if rule := library.requirements.in_force(name.removeprefix(_RULE), example.date):
            questions |= rule.entry.asks
        for edition in library.formulas.get(name, ())[:1]:
            units = units | {key: taken.unit for key, taken in edition.definition.takes.items()}
    for name, raw in example.inputs.items():
        try:
            _give(sheet, name, raw, questions, units)
        except ValueError as error:
            yield ("inputs", name), str(error)
            return
    for name, expected in example.expect.items():
        try:
            if found := _mismatch(sheet, name, expected, example.within.value):
                yield ("expect", name), say("example.fails", expected=expected, found=found)
        except CalculationError as error:
            yield ("expect", name), say("example.incalculable", title=error.term.title)
        except FormulaError as error:
            hint = say("example.give_input") if error.unknown else say("example.give_variant")
            yield ("expect", name), say("example.formula", id=error.formula.id, error=error, advice=hint)
        except UnknownNameError as error:
            yield (
                ("expect", name),
                say("example.unknown_result", error=error.args[0], suggestion=did_you_mean(name, library.formulas)),
            )
        except ValueError as error:
            yield ("expect", name), str(error)


def _give(sheet: _Scratch, name: str, raw: Any, questions: dict[str, Question], units: dict[str, str]) -> None:
    if name in questions:
        answer_step(sheet, f"input.{name}", name, questions[name], raw, sheet.norms.date)
        return
    if name not in units:
        raise ValueError(say("example.unknown_input", suggestion=did_you_mean(name, [*units, *questions])))

    def step(text: Any) -> Step:
        is_word = units[name] == "1" and scalar(text).isalpha()
        value = int(read_flag(text)) if is_word else read_quantity(text, units[name]).value
        return Step(f"input.{name}", "input", Term(name, "", name, units[name]), value)

    if isinstance(raw, list):
        sheet.lists[name] = list(map(step, raw))
    else:
        sheet.record(step(raw))


def _mismatch(sheet: _Scratch, name: str, expected: str, within: float) -> str:
    """What came out, if it is not what was expected."""
    norms = sheet.norms
    if name.startswith(_RULE):
        outcome = _outcome(sheet, name.removeprefix(_RULE))
        return "" if outcome == read_choice(expected, OUTCOMES) else outcome
    edition = norms.formula_edition(name) if name in norms.library.formulas else None
    if edition and edition.entry.form == "condition":
        return (
            "" if (holds := sheet.test(name)) == read_flag(expected) else say("word.yes") if holds else say("word.no")
        )
    if edition and edition.entry.against and not edition.definition.helper:
        verdict = (on_scale if norms.edition(edition.entry.against).entry.scale else against_limit)(sheet, name)
        return "" if expected in (verdict.value, verdict.label) else verdict.value
    step = sheet[name]
    return "" if math.isclose(step.value, read_quantity(expected, step.unit).value, rel_tol=within) else step.shown


def _outcome(sheet: _Scratch, name: str) -> str:
    requirements = sheet.norms.library.requirements
    if name not in requirements:
        raise UnknownNameError(name)
    edition = requirements.in_force(name, sheet.norms.date)
    applies = decide(sheet, edition.entry.applies).value if edition else False
    if edition is None or applies is False:
        return "not_applicable"
    met = decide(sheet, edition.entry.check).value if applies and edition.entry.check else None
    if met is False and edition.entry.unproven_if and decide(sheet, edition.entry.unproven_if).value:
        met = None
    return "unchecked" if met is None else "met" if met else "violated"
