"""A scope of named steps, on which formulas are worked out."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter

from firerisk.calc.compiled import UNDERFLOW, Compiled, compile_expression, operand_names
from firerisk.calc.formula import Case, Formula, Source, Term
from firerisk.calc.lists import ITEM, written_out
from firerisk.calc.step import MONEY, Line, Step
from firerisk.calc.trace import Trace
from firerisk.units.algebra import DimensionError

Bound = Step | Sequence[Step]
_CONDITION = Formula("", "", "", "1", Source(""))
# A plan's search works out thousands of formulas, so their inner loops are left to built-ins.
_STEPS, _UNIT, _VALUE = {Step}, attrgetter("term.unit"), attrgetter("value")


class CalculationError(ArithmeticError):
    """A formula has no usable value for its operands."""

    def __init__(self, term: Term, operands: Sequence[Step]) -> None:
        super().__init__(term.name)
        self.term = term
        self.operands = operands


class UnknownNameError(KeyError):
    """Nothing on the sheet, or above it, bears the name."""


class FormulaError(ValueError):
    """A formula cannot be worked out as it is written, whatever its numbers. The message is in Ukrainian."""

    def __init__(self, formula: Formula, message: str, unknown: str = "") -> None:
        super().__init__(message)
        self.formula = formula
        self.unknown = unknown


@dataclass(eq=False, slots=True)
class Call:
    """One use of a formula."""

    sheet: "Sheet"
    formula: Formula
    variant: str = ""
    bound: Mapping[str, Bound] = field(default_factory=dict)
    # The helper formulas that led here.
    path: tuple[str, ...] = ()

    def compile(self, text: str, is_condition: bool) -> tuple[Compiled, tuple[Step, ...]]:
        formula, bound = self.formula, self.bound
        try:
            if bound and not _STEPS.issuperset(map(type, bound.values())):
                text = written_out(text, tuple([(n, len(x)) for n, x in bound.items() if not isinstance(x, Step)]))
            operands = tuple([self.operand(name) for name in operand_names(text)])
            units = tuple(map(_UNIT, operands))
            if is_condition:
                return compile_expression(text, units, "1"), operands
            return compile_expression(text, units, formula.unit, formula.taken_in), operands
        except UnknownNameError as error:
            message = f"величина {error.args[0]} на цьому кроці розрахунку невідома."
            raise FormulaError(formula, message, error.args[0]) from None
        except FormulaError:
            raise
        except DimensionError as error:
            raise FormulaError(formula, f"розмірності не узгоджуються: {error}.") from None
        except (ValueError, KeyError):
            raise FormulaError(formula, "sum, product, least і greatest потребують одного списку величин.") from None

    def value(self, compiled: Compiled, operands: tuple[Step, ...]) -> float:
        try:
            value = compiled.evaluate(list(map(_VALUE, operands)))
        except (ArithmeticError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise CalculationError(self.formula if self.formula.name else operands[0].term, operands)
        return value if abs(value) >= UNDERFLOW else 0.0

    def line(self, text: str, is_condition: bool = False) -> Line:
        compiled, operands = self.compile(text, is_condition)
        line = Line(compiled, operands, self.value(compiled, operands), not is_condition and self.formula.unit == MONEY)
        if is_condition and not self.sheet.draft:
            line.show_sides()
        return line

    def branch(self) -> tuple[Case, Line | None, tuple[Step, ...]]:
        """The branch that holds, its printed condition, and the operands of every condition tried."""
        deciders: tuple[Step, ...] = ()
        for case in self.formula.cases_of(self.variant):
            if not (case.when or case.guard):
                return case, None, deciders
            condition = self.line(case.when, True) if case.when else None
            deciders += condition.operands if condition else ()
            if condition and not condition.value:
                continue
            guard = self.line(case.guard, True) if case.guard else None
            deciders += guard.operands if guard else ()
            if guard is None or guard.value:
                return case, condition, deciders
        raise FormulaError(self.formula, "за цих даних не справджується жоден із випадків (cases).")

    def operand(self, name: str) -> Step:
        position = ""
        if self.formula.aliases or ITEM in name:
            name, _, position = self.formula.aliases.get(name, name).partition(ITEM)
        found = self.bound.get(name)
        if found is None:
            helper = self.sheet.helper(name)
            return self._helped(helper) if helper else self.sheet[name]
        return found if isinstance(found, Step) else found[int(position)]

    def _helped(self, helper: Formula) -> Step:
        """A helper is worked out where it is named, with the names that hold there."""
        if helper.id in self.path:
            raise FormulaError(helper, f"формули посилаються одна на одну по колу: {' → '.join(self.path)}.")
        if self.formula.name and (self.bound or self.formula.aliases):
            helper = replace(helper, name=f"{self.formula.name}_{helper.name}", aliases=self.formula.aliases)
        known = self.sheet.own(helper.name)
        return known or self.sheet.work_out(Call(self.sheet, helper, "", self.bound, (*self.path, helper.id)))


class Sheet:
    """Its results get ids that start with `prefix`. A draft is worked out alike but leaves no record."""

    # For a draft that nothing will print or turn into a `Function`.
    keeps_only_values = False

    def __init__(self, trace: Trace, prefix: str, parent: "Sheet | None" = None, draft: bool = False) -> None:
        self.trace = trace
        self.prefix = prefix
        self.parent = parent
        self.draft = draft
        # The part of the method being worked on; the report groups steps by it.
        self.topic = ""
        self.names: dict[str, Step] = {}

    def __getitem__(self, name: str) -> Step:
        step = self.names.get(name)
        if step is None:
            step = self.names[name] = self.resolve(name)
        return step

    def resolve(self, name: str) -> Step:
        if self.parent is None:
            raise UnknownNameError(name)
        return self.parent[name]

    def declared(self, formula_id: str) -> Formula:
        raise UnknownNameError(formula_id)

    def helper(self, name: str) -> Formula | None:
        """The formula of this name, if it is one to work out on demand."""
        return None

    def own(self, name: str) -> Step | None:
        """A result under this sheet's prefix, not one that it inherits."""
        step_id = f"{self.prefix}.{name}"
        step = self.names.get(name) if self.draft else self.trace.steps.get(step_id)
        return step if step and step.id == step_id else None

    def record(self, step: Step) -> Step:
        self.names[step.term.name] = step
        return step if self.draft else self.trace.add(step)

    def line(self, condition: str, **bound: Bound) -> Line:
        return Call(self, _CONDITION, "", bound).line(condition, True)

    def holds(self, condition: str, **bound: Bound) -> bool:
        return bool(self.line(condition, **bound).value)

    def formula(self, formula: Formula | str, variant: str = "", by: Sequence[str | Step] = (), **bound: Bound) -> Step:
        """Work out the branch that holds. `by` names what the variant was chosen by."""
        formula = self.declared(formula) if isinstance(formula, str) else formula
        call = Call(self, formula, variant, bound)
        return self._value_only(call) if self.keeps_only_values else self.work_out(call, by)

    def _value_only(self, call: Call) -> Step:
        formula = call.formula
        compiled, operands = call.compile(call.branch()[0].expression, False)
        step = Step(formula.name, "formula", formula, call.value(compiled, operands), None, operands)
        self.names[formula.name] = step
        return step

    def work_out(self, call: Call, by: Sequence[str | Step] = ()) -> Step:
        formula = call.formula
        case, condition, deciders = call.branch()
        line = call.line(case.expression)
        uses = line.operands
        if condition or by:
            grounds = [self[name] if isinstance(name, str) else name for name in by]
            uses = tuple(dict.fromkeys((*uses, *(condition.operands if condition else ()), *grounds)))
        step_id, source = f"{self.prefix}.{formula.name}", case.source or formula.source
        step = Step(step_id, "formula", formula, line.value, source, uses, self.topic, line, condition, case.reason)
        step.departures, step.call, step.deciders = formula.departures + case.departures, call, deciders
        step.case = case
        return self.record(step)

    def procedure(
        self, term: Term | str, value: float, description: str, uses: Sequence[Step], departures: tuple[str, ...] = ()
    ) -> Step:
        """A search, a statistic or a table look-up, which words describe better than a formula."""
        term = self.declared(term) if isinstance(term, str) else term
        step = Step(f"{self.prefix}.{term.name}", "procedure", term, value, term.source, tuple(uses), self.topic)
        step.reason, step.departures = description, departures
        return self.record(step)

    def take_over(self, term: Term, step: Step, source: Source) -> Step:
        """Another step's value under a name, symbol and title of this sheet."""
        formula = Formula(term.name, term.symbol, term.title, term.unit, source, (Case("value"),))
        return self.formula(formula, value=step)

    @staticmethod
    def require_positive(step: Step) -> None:
        """Refuse a result that has a value but no meaning, such as a negative speed."""
        if step.value <= 0:
            raise CalculationError(step.term, step.uses)
