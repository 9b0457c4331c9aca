"""What an auditor reports for a requirement or as a fact of the site, as a step of the trace."""

import datetime
from typing import Any

from firerisk.audit.answers import read_answer
from firerisk.calc.formula import Term
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet
from firerisk.norms.requirements import Question
from firerisk.units.quantity import Quantity


def answer_step(sheet: Worksheet, step_id: str, name: str, question: Question, raw: Any, day: datetime.date) -> Step:
    """`day` is the audit's own, whichever day's norms apply."""
    value = read_answer(question, raw, day)
    step = Step(step_id, "input", Term(name, question.symbol, question.title, question.unit), 0)
    if isinstance(value, Quantity):
        step.value, step.typed = value.value, value.typed
        sheet.question(step, value)
    else:
        step.value, step.words = int(value), say("word.yes") if value else say("word.no")
    return sheet.record(step)
