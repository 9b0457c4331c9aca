"""A scope of named steps, on which formulas are worked out."""

import math
from collections.abc import Callable, Sequence

from firerisk.calc.compiled import UNDERFLOW, compile_expression, operand_names
from firerisk.calc.evaluation import evaluator, without_cancellation
from firerisk.calc.formula import Case, Formula, Term
from firerisk.calc.step import MONEY, Line, Step
from firerisk.calc.trace import Trace


class CalculationError(ArithmeticError):
    """A formula has no usable value for its operands."""

    def __init__(self, term: Term, operands: Sequence[Step]) -> None:
        super().__init__(term.name)
        self.term = term
        self.operands = operands


class Sheet:
    """Its results get ids that start with `prefix`. A draft is worked out alike but leaves no record."""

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
            raise KeyError(name)
        return self.parent[name]

    def record(self, step: Step) -> Step:
        self.names[step.term.name] = step
        return step if self.draft else self.trace.add(step)

    def line(self, text: str, term: Term | None = None) -> Line:
        """An expression worked out in the unit of `term`, or a condition if there is no term."""
        operands = tuple([self[name] for name in operand_names(text)])
        units = tuple([step.term.unit for step in operands])
        unit = term.unit if term else "1"
        taken_in = term.taken_in if isinstance(term, Formula) else ()
        compiled = compile_expression(text, units, unit, taken_in)
        try:
            value = compiled.evaluate([step.value for step in operands])
        except (ArithmeticError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise CalculationError(term or operands[0].term, operands)
        return Line(compiled, operands, value if abs(value) >= UNDERFLOW else 0.0, unit == MONEY)

    def holds(self, condition: str) -> bool:
        return bool(self.line(condition).value)

    def formula(self, formula: Formula, variant: str = "", by: Sequence[str] = (), **slots: str) -> Step:
        """Work out the branch that holds. `by` names the steps that the variant was chosen by."""
        case, condition = self._branch(formula, variant, slots)
        line = self.line(case.expression.format_map(slots) if slots else case.expression, formula)
        uses = line.operands
        if condition or by:
            grounds = (*(condition.operands if condition else ()), *[self[name] for name in by])
            uses = tuple(dict.fromkeys(uses + grounds))
        source, departures = case.source or formula.source, formula.departures + case.departures
        step_id = f"{self.prefix}.{formula.name}"
        return self.record(
            Step(
                step_id,
                "formula",
                formula,
                line.value,
                source,
                uses,
                self.topic,
                line,
                condition,
                case.reason,
                departures,
            )
        )

    def procedure(
        self, term: Term, value: float, description: str, uses: Sequence[Step], departures: tuple[str, ...] = ()
    ) -> Step:
        """A search, a statistic or a table look-up, which words describe better than a formula."""
        step = Step(f"{self.prefix}.{term.name}", "procedure", term, value, term.source, tuple(uses), self.topic)
        step.reason, step.departures = description, departures
        return self.record(step)

    @staticmethod
    def require_positive(step: Step) -> None:
        """Refuse a result that has a value but no meaning, such as a negative speed."""
        if step.value <= 0:
            raise CalculationError(step.term, step.uses)

    def _branch(self, formula: Formula, variant: str, slots: dict[str, str]) -> tuple[Case, Line | None]:
        for case in formula.cases:
            if case.variant != variant:
                continue
            condition = self.line(case.when.format_map(slots)) if case.when else None
            if (condition is None or condition.value) and (not case.guard or self.holds(case.guard)):
                return case, condition
        raise LookupError(f"{formula.name} has no branch for {variant!r}")

    def function(self, result: str, arguments: Sequence[str]) -> Callable[[Sequence[float]], float]:
        """A result of this sheet as a function of some of its steps: the same formulas on plain numbers."""
        slots = {self[name]: slot for slot, name in enumerate(arguments)}
        values = [step.value for step in slots]
        varying = set(slots)
        program = []

        def place(step: Step) -> None:
            if step in slots:
                return
            for used in step.uses if step.line else ():
                place(used)
            slots[step] = len(values)
            values.append(step.value)
            if step.condition and varying.intersection(step.condition.operands):
                raise ValueError(f"the branch of {step.id} depends on an argument")
            if step.line and varying.intersection(step.line.operands):
                varying.add(step)
                names = zip(step.line.compiled.names, step.line.operands, strict=True)
                tree = without_cancellation(step.line.compiled.tree)
                program.append((slots[step], evaluator(tree, {name: slots[used] for name, used in names})))

        place(self[result])
        count, target = len(arguments), slots[self[result]]

        def call(numbers: Sequence[float]) -> float:
            values[:count] = numbers
            for slot, evaluate in program:
                values[slot] = evaluate(values)
            return values[target]

        return call
