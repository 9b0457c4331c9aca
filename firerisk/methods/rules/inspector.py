"""Each requirement against each subject: from the description, the measurements, or the auditor's word."""

import datetime
import re
from collections import Counter, defaultdict
from dataclasses import replace

from firerisk.audit.building import Building
from firerisk.audit.findings import ANSWERS, Check
from firerisk.audit.inputs import input_fields
from firerisk.audit.loading import Audit
from firerisk.audit.previous import OUTCOMES
from firerisk.audit.schema import Checked, subject_at
from firerisk.calc.compiled import operand_names
from firerisk.calc.expression import Node
from firerisk.calc.trace import Verdict
from firerisk.engine.conditions import Truth, decide
from firerisk.engine.messages import say
from firerisk.engine.questions import answer_step
from firerisk.engine.verdicts import record
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rules.assessment import MET, NOT_APPLICABLE, UNCHECKED, VIOLATED, Assessment, Station
from firerisk.methods.rules.described import SITE, describe
from firerisk.methods.rules.facts import Facts
from firerisk.norms.edition import RequirementEdition, lower_first
from firerisk.norms.requirements import PLACEHOLDER, SUBJECTS, TOPICS, RequirementEntry
from firerisk.problems import InputError, Location, Problem
from firerisk.reading.scalars import show_date
from firerisk.units.digits import plural

_BY_ANSWER = {"yes": MET, "no": VIOLATED, "not_applicable": NOT_APPLICABLE}
_SEVERITY = {MET: 0, UNCHECKED: 0.5, VIOLATED: 1}
_NO_ANSWER = Check()


def _walking_order(edition: RequirementEdition) -> tuple[int, str, str]:
    """By topic and clause, whichever files the requirements were read from."""
    clause = re.sub(r"\d+", lambda number: number[0].zfill(4), edition.entry.clause)
    return list(TOPICS).index(edition.definition.topic), edition.publication.id, clause


class Inspector:
    def __init__(self, site: Worksheet, audit: Audit) -> None:
        self.site, self.audit = site, audit
        self.assessments: list[Assessment] = []
        self.stations: list[Station] = []
        # Why a requirement does not bind a subject, by the id that its verdict would have.
        self.ruled_out: dict[str, Truth] = {}
        self.problems: list[Problem] = []
        # What is decided of the subject in hand: many requirements ask the same of it.
        self._known: dict[Node, Truth] = {}
        self.facts = Facts(self._day)
        norms = site.norms
        found = {
            name: norms.library.requirements.in_force(name, norms.date) for name in sorted(norms.library.requirements)
        }
        self.requirements = sorted(filter(None, found.values()), key=_walking_order)
        self._binding = {kind: [e for e in self.requirements if e.definition.subject == kind] for kind in SUBJECTS}
        # Those not in force are carried too, so that a check of the report can tell why they are missing.
        norms.requirements = {name: edition or norms.library.requirements[name][-1] for name, edition in found.items()}
        describe(site, SITE, audit.description)
        self.visit(site, audit.description.site, "input.site", ("site",))

    def visit(self, sheet: Worksheet, block: Checked, inputs_id: str, location: Location) -> None:
        """A building and the site wait for `finish`, as they go by all the places in them."""
        self.stations.append(station := Station(sheet, block, inputs_id, location))
        self.facts.read(station)
        if subject_at(location) in ("room", "outdoor"):
            self._check(station, [])

    def finish(self) -> None:
        site, *places = self.stations
        for building in (station for station in places if subject_at(station.location) == "building"):
            self._check(building, [s for s in places if s.location[:2] == building.location and s is not building])
        self._check(site, places)
        if self.problems:
            raise InputError(self.problems)
        self._warn()

    @property
    def _day(self) -> datetime.date:
        return self.audit.description.audit.date

    def _check(self, own: Station, within: list[Station]) -> None:
        subject, answering = subject_at(own.location), defaultdict(list)
        self._known.clear()
        for station in within:
            for name in station.block.checks:
                answering[name].append(station)
        for edition in self._binding[subject]:
            elsewhere = [found for station in answering[edition.id] if (found := self._assess(edition, own, station))]
            whole = self._assess(edition, own, own)
            is_answered = any(found.outcome != NOT_APPLICABLE for found in elsewhere)
            if whole and is_answered and whole.outcome == UNCHECKED and not whole.check.model_fields_set:
                whole = None
            assessments = [whole, *elsewhere] if whole else elsewhere
            self.assessments += assessments
            self._record([assessment for assessment in assessments if assessment.outcome != NOT_APPLICABLE])

    def _assess(self, edition: RequirementEdition, subject: Station, place: Station) -> Assessment | None:
        entry, check = edition.entry, place.block.checks.get(edition.id, _NO_ANSWER)
        sheet = self._sheet(edition, subject, place)
        sheet.norms.facts.update(filter(sheet.norms.library.facts.__contains__, entry.names))
        applies, found, is_unproven = self._judge(sheet, entry, check)
        computed = _computed(applies, found, check)
        outcome = _BY_ANSWER[check.answer] if check.answer else computed
        if retired := check.measured.keys() - entry.asks.keys():
            sheet.warn("unused_answer.retired", title=edition.definition.title, keys=", ".join(sorted(retired)))
        # A needless «yes» is dropped with a warning; a «no» is a finding, and must not be lost.
        if computed == NOT_APPLICABLE and (outcome == computed or (outcome == MET and not check.reason)):
            self.ruled_out[f"{place.id}.rules.{edition.id}"] = applies
            if check.model_fields_set and check.answer != "not_applicable":
                sheet.warn("unused_answer.ruled_out", title=edition.definition.title, why=applies.words)
            return None
        overruled = computed if computed not in (UNCHECKED, outcome) else ""
        if overruled and not check.reason and not self._once_needed_no_reason(edition, subject, place, outcome):
            message = say("refusal.reason", outcome=OUTCOMES[computed], why=(found if found.grounds else applies).words)
            self.problems.append(
                self.audit.document.problem((*place.location, "checks", edition.id, "reason"), message)
            )
        text, exceptions, remedy = (
            PLACEHOLDER.sub(lambda name: sheet[name[1]].shown, t) if "{" in t else t
            for t in (entry.text, entry.exceptions, entry.remedy)
        )
        texts = text or f"{edition.definition.title.rstrip('.')}.", exceptions, remedy
        assessment = Assessment(
            edition, subject.id, place.id, place.location, outcome, check, applies, found, *texts, overruled
        )
        assessment.sheet, assessment.is_unproven = sheet, is_unproven and outcome == UNCHECKED
        assessment.older = self._older_building(entry, place)
        _read_record(sheet, assessment)
        return assessment

    def _sheet(self, edition: RequirementEdition, subject: Station, place: Station, draft: bool = False) -> Worksheet:
        asks, check = edition.entry.asks, place.block.checks.get(edition.id, _NO_ANSWER)
        sheet = Worksheet(subject.sheet.norms, f"{place.id}.rules.{edition.id}", subject.sheet, draft)
        sheet.topic, sheet.inputs_id, sheet.place = "rules", f"{place.inputs_id}.checks.{edition.id}", place.sheet.place
        sheet.providers = dict.fromkeys(asks, lambda: None)
        for name in filter(check.measured.__contains__, asks):
            answer_step(sheet, f"{sheet.inputs_id}.{name}", name, asks[name], check.measured[name], self._day)
        return sheet

    def _judge(self, sheet: Worksheet, entry: RequirementEntry, check: Check) -> tuple[Truth, Truth, bool]:
        """Whether it applies, whether it is met, and whether a failed check was found to prove nothing."""
        names = operand_names(entry.applies) if entry.applies else ()
        is_of_subject = sheet.norms.helpers.isdisjoint(names) and entry.asks.keys().isdisjoint(names)
        applies = decide(sheet, entry.applies, known=self._known if is_of_subject else None)
        is_reported = check.answer in ("yes", "no") or bool(check.measured)
        # One who answers has seen the thing, whatever the description seems to say.
        if applies.value is False and is_reported and self.facts.inferred.intersection(applies.steps):
            applies = Truth(None)
        found = decide(sheet, entry.check, thorough=True) if entry.check and applies.value is not False else Truth(None)
        if found.value is False and any(step.term.name in sheet.lower_bounds for step in found.steps):
            return applies, Truth(None), False
        if found.value is False and entry.unproven_if and (doubt := decide(sheet, entry.unproven_if)).value:
            return applies, Truth(None, found.grounds + doubt.grounds), True
        return applies, found, False

    def _once_needed_no_reason(self, edition: RequirementEdition, subject: Station, place: Station, said: str) -> bool:
        """A file that opened under an edition since withdrawn must still open."""
        check = place.block.checks[edition.id]
        for known in self.site.norms.library.requirements[edition.id]:
            if known.entry.withdrawn:
                applies, found, _ = self._judge(self._sheet(known, subject, place, draft=True), known.entry, check)
                if _computed(applies, found, check) in (said, UNCHECKED):
                    return True
        return False

    def _older_building(self, entry: RequirementEntry, place: Station) -> Building | None:
        """Of the place, or of the site if the answer names no place."""
        buildings = self.audit.description.buildings
        if place.location != ("site",):
            buildings = [buildings[int(place.location[1])]] if place.location[0] == "buildings" else []
        since = entry.binds_designs_from
        return next((b for b in buildings if since and b.in_use_since and b.in_use_since.day < since), None)

    def _record(self, found: list[Assessment]) -> None:
        """A requirement is violated if it is anywhere."""
        if not found:
            return
        worst = max(found, key=lambda assessment: _SEVERITY[assessment.outcome])
        names = (
            {station.id: station.block.name for station in self.stations}
            if found[1:] or worst.place != worst.subject
            else {}
        )
        reasons = (
            say("reason.at_place", place=names[each.place], reason=_reason(each))
            if each.place != each.subject
            else _reason(each)
            for each in found
            if each.outcome == worst.outcome
        )
        verdict = Verdict(
            id=worst.verdict_id,
            title=worst.edition.definition.title,
            value=worst.outcome,
            label=worst.label,
            severity=_SEVERITY[worst.outcome],
            source=worst.edition.source,
            uses=tuple(dict.fromkeys(step for assessment in found for step in assessment.uses)),
            reason="; ".join(reasons),
            is_unproven=worst.is_unproven,
        )
        record(self.site, verdict)

    def _warn(self) -> None:
        site, description = self.site, self.audit.description
        if count := sum(assessment.outcome == UNCHECKED for assessment in self.assessments):
            site.warn("rules_unchecked", count=count, noun=plural(count, *say("noun.of_requirements").split()))
        if boxes := [f"«{building.name}»" for building in description.buildings if not building.rooms]:
            site.warn("rules_unchecked.no_rooms", buildings=", ".join(boxes))
        in_force = set(self.requirements)
        later = (e for e in site.norms.requirements.values() if e not in in_force and e.start > site.norms.date)
        for (document, start), count in Counter((e.publication.name, e.start) for e in later).items():
            site.warn("rules_not_in_force", document=document, since=show_date(start), count=count)
        for _, block in description.checked_subjects():
            for name in block.checks:
                if (edition := site.norms.requirements[name]) not in in_force:
                    site.warn("unused_answer.not_in_force", title=edition.definition.title)


def _computed(applies: Truth, found: Truth, check: Check) -> str:
    is_reported = bool(check.answer or check.measured)
    if applies.value is False:
        return NOT_APPLICABLE
    if found.value is None or (applies.value is None and not is_reported and not found.value):
        return UNCHECKED
    return MET if found.value else VIOLATED


def _read_record(sheet: Worksheet, assessment: Assessment) -> None:
    check, title, fields = assessment.check, assessment.edition.definition.title, input_fields(Check)
    assessment.uses = [*assessment.found.steps, *assessment.applies.steps]
    if check.answer:
        term = replace(fields["answer"].term, title=say("title.answer", title=title))
        assessment.uses.insert(0, sheet.add_input(("answer",), term, check.answer, fields["answer"]))
    if check.cost:
        assessment.cost = sheet.add_input(("cost",), fields["cost"].term, check.cost)
    sheet.norms.consulted.update(sheet.names.values())
    if assessment.overruled:
        sheet.warn("finding_set_aside", title=title, reason=_reason(assessment).rstrip("."))


def _reason(assessment: Assessment) -> str:
    check = assessment.check
    if assessment.is_unproven:
        return assessment.edition.entry.unproven
    if assessment.outcome == UNCHECKED:
        return say("reason.no_answer" if assessment.applies.value else "reason.may_not_apply")
    if assessment.overruled:
        why = check.reason or say("reason.unstated")
        return say("reason.overruled", outcome=assessment.overruled_label, reason=why)
    return say("reason.answer", answer=ANSWERS[check.answer]) if check.answer else lower_first(assessment.finding)
