"""One requirement at one place, with its outcome; and a violation, whether the program or the auditor found it."""

import datetime
import re
from contextlib import suppress
from dataclasses import dataclass, field

from firerisk.audit.building import Building
from firerisk.audit.findings import Check, Pin
from firerisk.audit.previous import OUTCOMES
from firerisk.audit.schema import Checked
from firerisk.calc.sheet import UnknownNameError
from firerisk.calc.step import Step
from firerisk.engine.conditions import Truth
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet
from firerisk.norms.edition import RequirementEdition
from firerisk.norms.requirements import COUNTED
from firerisk.problems import Location
from firerisk.units.digits import NBSP, plural

MET, VIOLATED, UNCHECKED, NOT_APPLICABLE = OUTCOMES


@dataclass(frozen=True, eq=False)
class Station:
    """A place where the auditor stops: the site itself, a building, a room, a way or an outdoor place."""

    sheet: Worksheet
    block: Checked
    inputs_id: str
    location: Location

    @property
    def id(self) -> str:
        return self.sheet.subject


@dataclass(eq=False)
class Assessment:
    """One that the description rules out has none."""

    edition: RequirementEdition
    # The ids of what the requirement binds, and of the place within that where it was answered.
    subject: str
    place: str
    location: Location
    outcome: str
    check: Check
    applies: Truth
    found: Truth
    # The requirement's texts, with the values of its norms put in.
    text: str
    exceptions: str
    remedy: str
    # The program's own conclusion, where the auditor has set it aside.
    overruled: str = ""
    cost: Step | None = None
    # What it rests on.
    uses: list[Step] = field(default_factory=list)
    sheet: Worksheet = field(init=False)
    is_unproven: bool = False
    # A building that was in use before this rule on design.
    older: Building | None = None

    @property
    def id(self) -> str:
        return f"{self.place}.rules.{self.edition.id}"

    @property
    def verdict_id(self) -> str:
        return f"{self.subject}.rules.{self.edition.id}"

    @property
    def is_probable(self) -> bool:
        """The requirement's own text was not seen, or it may not bind a building so old."""
        return self.edition.entry.evidence != "read" or self.older is not None

    @property
    def finding(self) -> str:
        """What the program saw. A failed check may have an inspector's wordings: the first whose values are known."""
        for wording in filter(None, self.edition.entry.finding.split(" // ")) if self.found.value is False else ():
            with suppress(UnknownNameError):
                return COUNTED.sub(self._counted, wording)
        return self.found.words

    def _counted(self, match: re.Match[str]) -> str:
        step = self.sheet[match[1]]
        return f"{step.shown}{NBSP}{plural(int(step.value), match[2], match[3], match[4])}" if match[2] else step.shown

    @property
    def label(self) -> str:
        return say("outcome.probable") if self.outcome == VIOLATED and self.is_probable else OUTCOMES[self.outcome]

    @property
    def overruled_label(self) -> str:
        return OUTCOMES[self.overruled]


@dataclass(eq=False)
class Breach:
    # The place's id, and its own within that: «rules.<requirement>» or «violations.<number>».
    place: str
    key: str
    remedy: str
    urgency: str
    # The auditor's record of it.
    note: str
    photos: list[str]
    deadline: datetime.date | None
    responsible: str
    cost: Step | None
    # Ours has an assessment; the auditor's own has words instead.
    assessment: Assessment | None = None
    text: str = ""
    basis: str = ""
    pin: Pin | None = None

    @classmethod
    def of(cls, found: Assessment) -> "Breach":
        check, urgency = found.check, found.edition.definition.urgency
        record = check.note, check.photos, check.deadline, check.responsible, found.cost
        return cls(found.place, f"rules.{found.edition.id}", found.remedy, urgency, *record, found, pin=check.pin)

    @property
    def id(self) -> str:
        return f"{self.place}.{self.key}"

    @property
    def verdict_id(self) -> str:
        return self.assessment.verdict_id if self.assessment else self.id

    @property
    def is_probable(self) -> bool:
        return bool(self.assessment and self.assessment.is_probable)

    @property
    def topic(self) -> str:
        return self.assessment.edition.definition.topic if self.assessment else ""
