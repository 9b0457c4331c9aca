"""The facts of a place: as the auditor gives them, or as they follow from the description."""

import datetime
from functools import partial

from firerisk.audit.schema import facts_of, subject_at
from firerisk.calc.formula import Term
from firerisk.calc.step import Step
from firerisk.engine.conditions import Truth, decide
from firerisk.engine.messages import say
from firerisk.engine.questions import answer_step
from firerisk.engine.worksheet import OWN, Worksheet
from firerisk.methods.rules.assessment import Station


class Facts:
    def __init__(self, day: datetime.date) -> None:
        self.day = day
        self.inferred: set[Step] = set()
        self._pending: set[str] = set()

    def read(self, station: Station) -> None:
        sheet, known = station.sheet, station.sheet.norms.library.facts
        given = facts_of(station.block)
        sheet.norms.facts.update(given)
        for name, fact in known.items():
            if given.get(name) is not None:
                step = answer_step(sheet, f"{station.inputs_id}.facts.{name}", name, fact, given[name], self.day)
                sheet.norms.consulted.add(step)
            elif (fact.yes_if or fact.no_if) and fact.subject == subject_at(station.location):
                sheet.providers[name] = partial(self._infer, sheet, name)
        for name, fact in known.items():
            is_denied = fact.yes_if and given.get(name) is not None and not sheet.flag(name)
            if is_denied and (shown := self._decide(sheet, fact.yes_if)).value:
                sheet.warn("contradiction.fact", about=f"facts.{name}", title=fact.title, why=shown.words)

    def _infer(self, sheet: Worksheet, name: str) -> Step | None:
        fact = sheet.norms.library.facts[name]
        sheet.norms.facts.add(name)
        # Two facts may be written in terms of each other.
        if name in self._pending:
            return None
        self._pending.add(name)
        yes = self._decide(sheet, fact.yes_if) if fact.yes_if else Truth(False)
        decided = yes if yes.value or not fact.no_if else self._decide(sheet, fact.no_if)
        self._pending.remove(name)
        if not decided.value:
            return None
        topic, sheet.topic = sheet.topic, "described"
        term = Term(name, "", fact.title, "1", OWN)
        step = sheet.procedure(term, int(decided is yes), say("how.described"), list(decided.steps))
        sheet.topic, step.words = topic, say("word.yes" if step.value else "word.no")
        self.inferred.add(step)
        return step

    @staticmethod
    def _decide(sheet: Worksheet, condition: str) -> Truth:
        truth = decide(sheet, condition)
        named = {*truth.unknown, *(step.term.name for step in truth.steps)}
        sheet.norms.facts.update(named & sheet.norms.library.facts.keys())
        return truth
