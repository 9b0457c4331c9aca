"""The requirements with their outcomes, and the violations numbered in the order of an auditor's walk."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby

from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.worksheet import SITE
from firerisk.methods.rules.assessment import MET, UNCHECKED, VIOLATED, Assessment, Breach
from firerisk.methods.rules.extinguishers import USUAL
from firerisk.methods.survey import Survey
from firerisk.norms.edition import RequirementEdition
from firerisk.norms.requirements import TOPICS
from firerisk.units.digits import NBSP

WHOLE_SITE = "Об’єкт загалом"
_OWN_TOPIC = "Порушення, які записав виконавець"


@dataclass(eq=False)
class Violation:
    number: int
    breach: Breach
    where: str
    found: str
    remedy: str
    # An earlier violation of the same requirement, whose row has its text.
    like: "Violation | None"
    # Why the measure that would end it was declined.
    declined: str

    @property
    def assessment(self) -> Assessment | None:
        return self.breach.assessment

    @property
    def basis(self) -> str:
        return self.assessment.edition.citation if self.assessment else self.breach.basis

    @property
    def summary(self) -> str:
        """What is wrong, for a list that has no room for the requirement's text."""
        if not self.assessment:
            return self.breach.text
        title = self.assessment.edition.definition.title
        return " ".join(filter(None, (f"Не виконано вимогу «{title}».", self.found, self.breach.note)))


@dataclass(frozen=True)
class Tally:
    met: int
    violated: int
    probable: int
    unchecked: int

    def __str__(self) -> str:
        counts = {"порушень": self.violated, "імовірних порушень": self.probable, "не перевірено": self.unchecked}
        return "; ".join(f"{what}{NBSP}—{NBSP}{n}" for what, n in counts.items() if n or what == "не перевірено")


def is_core(assessment: Assessment) -> bool:
    """Asked first: it is of the core, and is known to bind the place."""
    return assessment.edition.definition.core and assessment.applies.value is True


class RulesView:
    def __init__(self, survey: Survey, names: Mapping[str, str], building_of: Mapping[str, str]) -> None:
        self.survey, self._names, self._building_of = survey, names, building_of
        self._by_edition: dict[RequirementEdition, list[Assessment]] = {e: [] for e in survey.inspector.requirements}
        for assessment in survey.inspector.assessments:
            self._by_edition[assessment.edition].append(assessment)
        self.assessments = [assessment for found in self._by_edition.values() for assessment in found]
        order: dict[Assessment | None, int] = {found: position for position, found in enumerate(self.assessments)}
        self.violations: dict[Breach, Violation] = {}
        first: dict[RequirementEdition, Violation] = {}
        for breach in sorted(survey.breaches, key=lambda b: (b.is_probable, order.get(b.assessment, len(order)))):
            found, number = breach.assessment, len(self.violations) + 1
            words = (
                self.found(found) if found else "",
                self._remedy(breach),
                first.get(found.edition) if found else None,
            )
            violation = Violation(number, breach, self.where(breach), *words, survey.declined(breach))
            self.violations[breach] = violation
            if found:
                first.setdefault(found.edition, violation)
        self.violation_of = {v.assessment: v for v in self.violations.values() if v.assessment}
        self.certain = [v for v in self.violations.values() if not v.breach.is_probable]
        self.probable = [v for v in self.violations.values() if v.breach.is_probable]
        self.unproven = [assessment for assessment in self.assessments if assessment.is_unproven]
        self.unchecked = [assessment for assessment in self.assessments if assessment.outcome == UNCHECKED]
        self.overruled = [assessment for assessment in self.assessments if assessment.overruled]

    def tally(self, subject: str = "") -> Tally:
        """Of a building with all in it, of the rest of the site, or of everything. Each counts where it was seen."""

        def is_here(found: Assessment | Breach) -> bool:
            return subject in ("", self._building_of.get(found.place, found.place))

        outcomes = Counter(found.outcome for found in filter(is_here, self.assessments))
        breaches = Counter(breach.is_probable for breach in filter(is_here, self.violations))
        return Tally(outcomes[MET], breaches[False], breaches[True], outcomes[UNCHECKED])

    def where(self, found: Assessment | Breach) -> str:
        return WHOLE_SITE if found.place == SITE else self._names[found.place]

    def holder(self, found: Assessment, subject: str) -> str:
        """The name of the place, or of the building round it, that a fact of this subject is about."""
        if subject == SITE:
            return ""
        return self._names[self._building_of.get(found.place, found.place) if subject == "building" else found.place]

    @staticmethod
    def found(assessment: Assessment) -> str:
        """What the program saw, if that and not the auditor's word gave the outcome."""
        words = assessment.finding if assessment.found.value is (assessment.outcome == MET) else ""
        return f"{words[0].upper()}{words[1:]}." if words and assessment.outcome in (MET, VIOLATED) else ""

    def _remedy(self, breach: Breach) -> str:
        missing = self.survey.inspector.site.trace.steps.get(f"{breach.place}.current.extinguishers_missing")
        if missing and breach.key == "rules.extinguishers":
            return f"{breach.remedy.rstrip('.')}: додати {missing.shown}{NBSP}шт. {USUAL} або рівноцінні."
        if breach.key == "rules.way_width" and breach.assessment:
            ways = self.survey.inspector.audit.description.buildings[int(breach.assessment.location[1])].ways or ()
            narrowest, least = min(ways, key=lambda way: way.width.value), breach.assessment.sheet["way_width_min"]
            if narrowest.width.value < least.to("m"):
                return f"{breach.remedy} {say('action.narrowest_way', name=narrowest.name)}"
        if breach.key == "rules.exits_unlocked" and breach.assessment and breach.assessment.location[3:]:
            _, building, _, room = breach.assessment.location
            exits = (self.survey.inspector.audit.description.buildings[int(building)].rooms or [])[int(room)].exits
            if names := [f"«{door.name}»" for door in exits if door.is_locked_door and door.name]:
                return f"{breach.remedy} {say('action.locked_exits', names=', '.join(names))}"
        return breach.remedy

    @staticmethod
    def steps_of(assessments: list[Assessment]) -> list[Step]:
        """The auditor's answers and measurements."""
        steps = [step for found in assessments for step in found.uses if ".checks." in step.id]
        return steps + [found.cost for found in assessments if found.cost]

    @staticmethod
    def by_topic(violations: list[Violation]) -> Iterator[tuple[str, list[Violation]]]:
        for topic, group in groupby(violations, lambda violation: violation.breach.topic):
            yield TOPICS.get(topic, _OWN_TOPIC), list(group)

    @property
    def walk(self) -> Iterator[tuple[str, list[tuple[RequirementEdition, list[Assessment]]]]]:
        for topic, group in groupby(self._by_edition.items(), lambda item: item[0].definition.topic):
            yield TOPICS[topic], list(group)

    @property
    def unchecked_core(self) -> int:
        return sum(map(is_core, self.unchecked))

    def outcomes(self, found: list[Assessment]) -> list[list[Assessment]]:
        """Places with the same bare outcome share a line."""
        lines: dict[object, list[Assessment]] = {}
        for each in found:
            is_bare = each not in self.violation_of and not (self.found(each) or each.is_unproven)
            is_bare = is_bare and each.check.model_fields_set <= {"answer"}
            key = (each.outcome, each.check.answer, each.applies.value is None) if is_bare else each
            lines.setdefault(key, []).append(each)
        return list(lines.values())

    @property
    def other_photos(self) -> list[tuple[Assessment, int, str]]:
        """Those of answers that are no violations."""
        answers = (found for found in self.assessments if found not in self.violation_of)
        return [(found, index, name) for found in answers for index, name in enumerate(found.check.photos)]
