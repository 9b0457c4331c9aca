"""A result as a function of some of the steps behind it: the same formulas, on plain numbers, for searches."""

import contextlib
from collections.abc import Hashable, Sequence

from firerisk.calc.compiled import Compiled
from firerisk.calc.evaluation import Evaluator, evaluator, without_cancellation
from firerisk.calc.formula import Formula
from firerisk.calc.sheet import CalculationError, Call, FormulaError
from firerisk.calc.step import Step


class Function:
    def __init__(self, result: Step, arguments: Sequence[Step]) -> None:
        self._slots = {step: slot for slot, step in enumerate(arguments)}
        self._values = [step.value for step in arguments]
        self._count = len(arguments)
        self._varying = set(arguments)
        self._program: list[tuple[int, Evaluator, Step]] = []
        self._shape: list[Hashable] = []
        self._target = self._place(result)

    def __call__(self, numbers: Sequence[float]) -> float:
        values = self._values
        values[: self._count] = numbers
        for slot, evaluate, step in self._program:
            try:
                values[slot] = evaluate(values)
            except (ArithmeticError, ValueError):
                raise CalculationError(step.term, step.uses) from None
        return values[self._target]

    @property
    def is_separable(self) -> bool:
        """Whether every formula between the arguments and the result has the shape that the searches rely on."""
        return all(isinstance(step.term, Formula) and step.term.separable for *_, step in self._program)

    @property
    def signature(self) -> Hashable:
        """Functions with equal signatures give equal values."""
        return tuple(self._shape)

    def _place(self, step: Step) -> int:
        if step in self._slots:
            return self._slots[step]
        evaluate = None
        if step.line and step.call:
            for used in (*step.line.operands, *step.deciders):
                self._place(used)
            if self._varying.intersection(step.deciders):
                evaluate = self._branching(step.call)
            elif self._varying.intersection(step.line.operands):
                evaluate = self._evaluator(step.line.compiled, step.line.operands)
        slot = self._slots[step] = len(self._values)
        self._values.append(step.value)
        if evaluate:
            self._varying.add(step)
            self._program.append((slot, evaluate, step))
        return slot

    def _evaluator(self, compiled: Compiled, operands: Sequence[Step]) -> Evaluator:
        slots = {name: self._place(used) for name, used in zip(compiled.names, operands, strict=True)}
        self._shape.append((compiled, *[None if used in self._varying else used.value for used in operands]))
        return evaluator(without_cancellation(compiled.tree), slots)

    def _branching(self, call: Call) -> Evaluator:
        branches = []
        for case in call.formula.cases_of(call.variant):
            # A branch that cannot be written down here is an error only if the search comes to it.
            with contextlib.suppress(FormulaError, CalculationError):
                tests = [self._evaluator(*call.compile(text, True)) for text in (case.when, case.guard) if text]
                branches.append((tests, self._evaluator(*call.compile(case.expression, False))))

        def evaluate(values: Sequence[float]) -> float:
            for tests, expression in branches:
                if all(test(values) for test in tests):
                    return expression(values)
            raise ValueError("no branch holds")

        return evaluate
