"""The violations that the auditor records in their own words."""

from collections import Counter

from firerisk.audit.findings import OwnViolation
from firerisk.audit.inputs import input_fields
from firerisk.calc.formula import Term
from firerisk.calc.step import Step
from firerisk.calc.trace import Verdict
from firerisk.engine.messages import say
from firerisk.engine.verdicts import record
from firerisk.engine.worksheet import OWN
from firerisk.methods.rules.assessment import VIOLATED, Breach, Station
from firerisk.norms.edition import lower_first

_USUAL_URGENCY = "soon"


class OwnViolations:
    def __init__(self, stations: list[Station]) -> None:
        self.breaches: list[Breach] = []
        self._counts: Counter[str] = Counter()
        for station in stations:
            for violation in station.block.violations:
                self.add(station, violation)

    def add(self, station: Station, violation: OwnViolation, note: str = "") -> Breach:
        self._counts[station.id] += 1
        key = f"violations.{self._counts[station.id]}"
        sheet = station.sheet.state(key)
        sheet.inputs_id = f"{station.inputs_id}.{key}"
        term = Term("violation", "", say("title.own_violation"), "1")
        said = sheet.record(Step(f"{sheet.inputs_id}.text", "input", term, 1, words=say("word.yes")))
        priced = input_fields(OwnViolation)["cost"].term
        cost = sheet.add_input(("cost",), priced, violation.cost) if violation.cost else None
        sheet.norms.consulted.update(sheet.names.values())
        label, text = say("outcome.own_violation"), " ".join(violation.text.split())
        record(sheet, Verdict(sheet.prefix, term.title, VIOLATED, label, 1, OWN, (said,), None, text))
        sheet.find("auditors_word.violation", place=station.block.name, text=text)
        remedy, urgency = (
            violation.remedy or say("remedy.unstated", text=lower_first(text)),
            violation.urgency or _USUAL_URGENCY,
        )
        kept = note, violation.photos, violation.deadline, violation.responsible, cost
        said_so = violation.text, violation.basis, violation.pin
        self.breaches.append(Breach(station.id, key, remedy, urgency, *kept, None, *said_so))
        return self.breaches[-1]
