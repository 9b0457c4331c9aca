"""Each requirement against each subject: from the description, the measurements, or the auditor's word."""

import datetime
import re
from dataclasses import dataclass, replace

from firerisk.audit.building import Building
from firerisk.audit.findings import ANSWERS, Check
from firerisk.audit.inputs import input_fields
from firerisk.audit.loading import Audit
from firerisk.audit.schema import Checked, subject_at
from firerisk.calc.step import Step
from firerisk.calc.trace import Verdict
from firerisk.engine.conditions import Truth, decide
from firerisk.engine.questions import answer_step
from firerisk.engine.verdicts import record
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rules.described import BUILDING, SITE, describe
from firerisk.norms.edition import RequirementEdition
from firerisk.norms.requirements import PLACEHOLDER, TOPICS
from firerisk.problems import InputError, Location, Problem
from firerisk.reading.scalars import show_date
from firerisk.units.digits import plural

MET, VIOLATED, UNCHECKED, NOT_APPLICABLE = "met", "violated", "unchecked", "not_applicable"
_BY_ANSWER = {"yes": MET, "no": VIOLATED, "not_applicable": NOT_APPLICABLE}
_LABELS = {MET: "виконано", VIOLATED: "порушено", UNCHECKED: "не перевірено", NOT_APPLICABLE: "не стосується"}
_SEVERITY = {MET: 0, UNCHECKED: 0.5, VIOLATED: 1}
_NO_ANSWER = Check()


@dataclass(eq=False)
class Assessment:
    """One requirement against one subject. One that the description rules out has none."""

    edition: RequirementEdition
    subject: str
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

    @property
    def id(self) -> str:
        return f"{self.subject}.rules.{self.edition.id}"

    @property
    def is_probable(self) -> bool:
        """The requirement's own text was not seen, so a finding must be checked against it."""
        return self.edition.entry.evidence != "read"

    @property
    def label(self) -> str:
        return (
            f"імовірно {_LABELS[VIOLATED]}" if self.outcome == VIOLATED and self.is_probable else _LABELS[self.outcome]
        )

    @property
    def overruled_label(self) -> str:
        return _LABELS[self.overruled]


def _walking_order(edition: RequirementEdition) -> tuple[int, str, str]:
    """By topic and clause, whichever files the requirements were read from."""
    clause = re.sub(r"\d+", lambda number: number[0].zfill(4), edition.entry.clause)
    return list(TOPICS).index(edition.definition.topic), edition.publication.id, clause


class Inspector:
    def __init__(self, site: Worksheet, audit: Audit) -> None:
        self.site, self.audit = site, audit
        self.assessments: list[Assessment] = []
        self.problems: list[Problem] = []
        norms = site.norms
        found = {
            name: norms.library.requirements.in_force(name, norms.date) for name in sorted(norms.library.requirements)
        }
        self.requirements = sorted(filter(None, found.values()), key=_walking_order)
        # Those not in force are carried too, so that a check of the report can tell why they are missing.
        norms.requirements = {name: edition or norms.library.requirements[name][-1] for name, edition in found.items()}
        self._pending: list[tuple[Worksheet, Building, Location]] = []
        describe(site, SITE, audit.description)
        self._read_facts(site, audit.description.site, "input.site")

    def check_building(self, sheet: Worksheet, building: Building, location: Location) -> None:
        describe(sheet, BUILDING, building)
        self._read_facts(sheet, building, sheet.inputs_id)
        self._pending.append((sheet, building, location))

    def check_place(self, sheet: Worksheet, place: Checked, inputs_id: str, location: Location) -> None:
        """A room or an outdoor place."""
        self._read_facts(sheet, place, inputs_id)
        self._check(sheet, subject_at(location), place.checks, inputs_id, location)

    def _check(self, sheet: Worksheet, subject: str, checks: dict[str, Check], inputs_id: str, place: Location) -> None:
        for edition in self.requirements:
            if edition.definition.subject == subject:
                scope = sheet.state(f"rules.{edition.id}", topic="rules")
                scope.inputs_id = f"{inputs_id}.checks.{edition.id}"
                self._assess(scope, edition, checks.get(edition.id, _NO_ANSWER), place)

    def finish(self) -> None:
        """The buildings and the site come last, as they go by all the rooms."""
        description = self.audit.description
        for sheet, building, location in self._pending:
            self._check(sheet, "building", building.checks, sheet.inputs_id, location)
        self._check(self.site, "site", description.site.checks, "input.site", ("site",))
        if self.problems:
            raise InputError(self.problems)
        self._warn()

    @property
    def _day(self) -> datetime.date:
        return self.audit.description.audit.date

    def _read_facts(self, sheet: Worksheet, block: Checked, inputs_id: str) -> None:
        for name, raw in block.facts.items():
            sheet.norms.facts.add(name)
            if raw is not None:
                step = answer_step(
                    sheet, f"{inputs_id}.facts.{name}", name, sheet.norms.library.facts[name], raw, self._day
                )
                sheet.norms.consulted.add(step)

    def _assess(self, sheet: Worksheet, edition: RequirementEdition, check: Check, location: Location) -> None:
        entry = edition.entry
        sheet.providers = dict.fromkeys(entry.asks, lambda: None)
        for name in filter(check.measured.__contains__, entry.asks):
            answer_step(sheet, f"{sheet.inputs_id}.{name}", name, entry.asks[name], check.measured[name], self._day)
        sheet.norms.facts.update(name for name in entry.names if name in sheet.norms.library.facts)
        applies = decide(sheet, entry.applies)
        is_reported = bool(check.answer or check.measured)
        found = decide(sheet, entry.check, thorough=True) if entry.check and applies.value is not False else Truth(None)
        if found.value is False and any(step.term.name in sheet.lower_bounds for step in found.steps):
            found = Truth(None)
        if applies.value is False:
            computed = NOT_APPLICABLE
        elif found.value is None or (applies.value is None and not is_reported and not found.value):
            computed = UNCHECKED
        else:
            computed = MET if found.value else VIOLATED
        outcome = _BY_ANSWER[check.answer] if check.answer else computed
        # A needless «yes» is dropped with a warning; a «no» is a finding, and must not be lost.
        if computed == NOT_APPLICABLE and (outcome == computed or (outcome == MET and not check.reason)):
            if check.model_fields_set and check.answer != "not_applicable":
                why = f"за описом вона тут не діє ({applies.words})"
                sheet.warn("unused_answer", f"Відповіді щодо вимоги «{edition.definition.title}» не враховано: {why}.")
            return
        overruled = computed if computed not in (UNCHECKED, outcome) else ""
        if overruled and not check.reason:
            self._ask_for_reason(edition, location, computed, found if found.grounds else applies)
        texts = (
            PLACEHOLDER.sub(lambda name: sheet[name[1]].shown, t) for t in (entry.text, entry.exceptions, entry.remedy)
        )
        text, exceptions, remedy = texts
        text = text or f"{edition.definition.title.rstrip('.')}."
        assessment = Assessment(
            edition, sheet.subject, location, outcome, check, applies, found, text, exceptions, remedy, overruled
        )
        self.assessments.append(assessment)
        self._record(sheet, assessment)

    def _ask_for_reason(self, edition: RequirementEdition, location: Location, computed: str, grounds: Truth) -> None:
        message = (
            f"відповідь розходиться з висновком програми «{_LABELS[computed]}» ({grounds.words}). Виправте дані або "
            "вкажіть підставу в полі reason: її буде надруковано у звіті."
        )
        self.problems.append(self.audit.document.problem((*location, "checks", edition.id, "reason"), message))

    def _record(self, sheet: Worksheet, assessment: Assessment) -> None:
        check, edition, fields = assessment.check, assessment.edition, input_fields(Check)
        uses = [*assessment.found.steps, *assessment.applies.steps]
        if check.answer:
            term = replace(fields["answer"].term, title=f"Відповідь виконавця: {edition.definition.title}")
            uses.insert(0, sheet.add_input(("answer",), term, check.answer, fields["answer"]))
        if check.cost:
            assessment.cost = sheet.add_input(("cost",), fields["cost"].term, check.cost)
        sheet.norms.consulted.update(sheet.names.values())
        reason = f"відповідь виконавця — {ANSWERS[check.answer]}" if check.answer else assessment.found.words
        if assessment.overruled:
            reason = f"висновок програми «{assessment.overruled_label}» змінив виконавець; підстава: {check.reason}"
            sheet.warn("finding_set_aside", f"Вимога «{edition.definition.title}»: {reason.rstrip('.')}.")
        if assessment.outcome == NOT_APPLICABLE:
            return
        if assessment.outcome == UNCHECKED:
            reason = "відповіді немає" if assessment.applies.value else "невідомо, чи вимога стосується об’єкта"
        verdict = Verdict(
            id=assessment.id,
            title=edition.definition.title,
            value=assessment.outcome,
            label=assessment.label,
            severity=_SEVERITY[assessment.outcome],
            source=edition.source,
            uses=tuple(dict.fromkeys(uses)),
            reason=reason,
        )
        record(sheet, verdict)

    def _warn(self) -> None:
        site, description = self.site, self.audit.description
        if count := sum(assessment.outcome == UNCHECKED for assessment in self.assessments):
            noun = plural(count, "вимоги", "вимог", "вимог")
            site.warn("rules_unchecked", f"Виконання {count} {noun} не перевірено. Це не означає, що їх виконано.")
        if boxes := [f"«{building.name}»" for building in description.buildings if not building.rooms]:
            site.warn(
                "rules_unchecked",
                f"Вимог до приміщень не перевірено в будівлях, не описаних приміщеннями: {', '.join(boxes)}.",
            )
        later: dict[str, int] = {}
        for edition in site.norms.requirements.values():
            if edition not in self.requirements and edition.start > site.norms.date:
                key = f"{edition.publication.name} (редакція з {show_date(edition.start)})"
                later[key] = later.get(key, 0) + 1
        for document, count in later.items():
            site.warn(
                "rules_not_in_force",
                f"{document}: вимог цього документа ({count}) не перевірено, бо їхньої редакції на дату аудиту в "
                "базі норм немає.",
            )
        for _, block in description.checked_subjects():
            for name in block.checks:
                if (edition := site.norms.requirements[name]) not in self.requirements:
                    site.warn(
                        "unused_answer",
                        f"Відповіді щодо вимоги «{edition.definition.title}» не враховано: на дату аудиту вона не діє.",
                    )
