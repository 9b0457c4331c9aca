"""What has become of each violation of the visit before, and which of today's are new.

Only today's own evidence can make one `fixed`. Silence cannot, and neither can the loss of the place where it was seen.
"""

from dataclasses import dataclass, field
from itertools import count

from firerisk.audit.findings import OwnViolation
from firerisk.audit.previous import PastViolation, Previous, Today
from firerisk.calc.step import Step
from firerisk.calc.trace import Verdict
from firerisk.engine.messages import say
from firerisk.engine.verdicts import record
from firerisk.engine.worksheet import OWN
from firerisk.methods.rules.assessment import MET, NOT_APPLICABLE, UNCHECKED, Assessment, Breach
from firerisk.methods.rules.inspector import Inspector
from firerisk.methods.rules.own_violations import OwnViolations

FIXED, OPEN, OVERDUE, NEW = "fixed", "open", "overdue", "new"
# The most pressing first.
SEVERITY = {OVERDUE: 1, OPEN: 0.9, NEW: 0.8, UNCHECKED: 0.5, FIXED: 0}
_SILENT = Today()


@dataclass(eq=False)
class FollowUp:
    place: str
    id: str
    status: str
    why: str
    # The violation as it was; what stands of it today, or the answer that shows it gone.
    past: PastViolation | None
    breaches: list[Breach] = field(default_factory=list)
    assessment: Assessment | None = None
    # Those of today's answer to a requirement that no longer applies.
    photos_of_answer: list[str] = field(default_factory=list)

    @property
    def label(self) -> str:
        return say(f"verdict.follow_up.{self.status}")

    @property
    def photos_after(self) -> list[str]:
        found = [name for breach in self.breaches for name in breach.photos]
        found += self.assessment.check.photos if self.assessment else self.photos_of_answer
        return list(dict.fromkeys(found + (self.past.today.photos if self.past and self.past.today else [])))


class Follower:
    def __init__(self, inspector: Inspector, own: OwnViolations, ours: list[Breach]) -> None:
        self.inspector, self.own, self.ours = inspector, own, ours
        self.stations = {station.id.lower(): station for station in inspector.stations}
        self.assessments = {found.id.lower(): found for found in inspector.assessments}

    def follow(self, previous: Previous) -> list[FollowUp]:
        found = [self._follow(past) for past in previous.violations]
        known = {breach for each in found for breach in each.breaches}
        taken = {(each.place.lower(), each.id) for each in found}
        for breach in (breach for breach in (*self.ours, *self.own.breaches) if breach not in known):
            name = breach.key.removeprefix("rules.")
            # The auditor's own are numbered anew at each visit, so last time's may hold this number.
            names = (f"violations.{number}" for number in count(1))
            while (breach.place.lower(), name) in taken:
                name = next(names)
            taken.add((breach.place.lower(), name))
            found.append(FollowUp(breach.place, name, NEW, say("follow_up.new"), None, [breach]))
        self._record(found)
        return found

    def _follow(self, past: PastViolation) -> FollowUp:
        station, today = self.stations.get(past.place.lower()), past.today or _SILENT
        found = FollowUp(station.id if station else past.place, past.id, UNCHECKED, say("follow_up.silent"), past)
        found.breaches = self._standing(past)
        if not found.breaches and today.fixed is False:
            # The auditor says that it stands, so it counts today like any of their own.
            record_of = {key: getattr(today, key) for key in ("photos", "deadline", "responsible", "cost")}
            words = {key: getattr(past, key) for key in ("text", "basis", "remedy", "urgency")}
            violation = OwnViolation.model_construct(**words, **record_of)
            found.breaches = [self.own.add(station or self.inspector.stations[0], violation, today.note)]
        if found.breaches:
            is_late = past.deadline and past.deadline < self.inspector.audit.description.audit.date
            found.status, found.why = OVERDUE if is_late else OPEN, say("follow_up.stands")
        elif today.fixed:
            found.status, found.why = FIXED, say("follow_up.by_word")
            self.inspector.site.find("auditors_word.fixed", place=past.where, text=" ".join(past.text.split()))
        elif not station:
            found.why = say("follow_up.place_gone")
        elif past.place != self.inspector.site.subject and station.block.name != past.where:
            found.why = say("follow_up.place_renamed", name=station.block.name)
        else:
            self._look_for_proof(found)
        return found

    def _standing(self, past: PastViolation) -> list[Breach]:
        """Seen at the same place, or with one of the two visits naming no place within the rule's subject."""
        place, same = past.place.lower(), []
        for breach in self.ours:
            if breach.assessment and breach.assessment.edition.id == past.id:
                here, subject = breach.place.lower(), breach.assessment.subject.lower()
                is_whole = here == subject and self._subject_of(past) == subject and not self._answer_at(place, past.id)
                same += [breach] * (place in (here, subject) or is_whole)
        return same or [
            b for b in self.own.breaches if b.place.lower() == place and b.text.split() == past.text.split()
        ]

    def _subject_of(self, past: PastViolation) -> str:
        """The id of what the requirement binds, for the place where it was seen."""
        edition, station = self.inspector.site.norms.requirements.get(past.id), self.stations.get(past.place.lower())
        subject = edition.definition.subject if edition else ""
        if subject == "building" and station:
            return next(name for name, other in self.stations.items() if other.location == station.location[:2])
        return self.inspector.site.subject if subject == "site" else past.place.lower()

    def _answer_at(self, place: str, rule: str) -> Assessment | None:
        return self.assessments.get(f"{place}.rules.{rule}".lower())

    def _look_for_proof(self, found: FollowUp) -> None:
        assert found.past
        subject = self.stations[self._subject_of(found.past)].id
        answer = self._answer_at(found.place, found.id) or self._answer_at(subject, found.id)
        if answer and answer.outcome in (MET, NOT_APPLICABLE):
            found.status, found.assessment = FIXED, answer
            found.why = say("follow_up.met" if answer.outcome == MET else "follow_up.said_not_to_apply")
        elif not answer and f"{subject}.rules.{found.id}" in self.inspector.ruled_out:
            found.status, found.why = FIXED, say("follow_up.ruled_out")
            if check := self.stations[found.place.lower()].block.checks.get(found.id):
                found.photos_of_answer = check.photos

    def _record(self, found: list[FollowUp]) -> None:
        """A requirement's own subject has the worst status of the places within it."""
        site, title = self.inspector.site, say("verdict.follow_up")
        for each in sorted(found, key=lambda each: SEVERITY[each.status]):
            sources = [breach.verdict_id for breach in each.breaches] + (
                [each.assessment.verdict_id] if each.assessment else []
            )
            verdicts = filter(None, map(site.trace.verdicts.get, sources))
            uses: tuple[Step, ...] = tuple(dict.fromkeys(step for verdict in verdicts for step in verdict.uses))
            assessment = each.breaches[0].assessment if each.breaches else None
            subject = self._subject_of(each.past) if each.past else assessment.subject if assessment else each.place
            known = self.stations.get(subject.lower())
            for place in dict.fromkeys((each.place, known.id if known else each.place)):
                name = f"{place}.follow_up.{each.id}"
                record(
                    site,
                    Verdict(name, title, each.status, each.label, SEVERITY[each.status], OWN, uses, None, each.why),
                )
