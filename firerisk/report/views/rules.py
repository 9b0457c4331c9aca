"""The requirements with their outcomes, and the violations numbered in the order of an auditor's walk."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby

from firerisk.calc.step import Step
from firerisk.engine.worksheet import SITE
from firerisk.methods.rules.extinguishers import USUAL
from firerisk.methods.rules.inspector import MET, UNCHECKED, VIOLATED, Assessment
from firerisk.methods.survey import Survey
from firerisk.norms.edition import RequirementEdition
from firerisk.norms.requirements import TOPICS
from firerisk.units.digits import NBSP

_WHOLE_SITE = "Об’єкт загалом"


@dataclass(eq=False)
class Violation:
    number: int
    assessment: Assessment
    where: str
    found: str
    remedy: str
    # An earlier violation of the same requirement, whose row has its text.
    like: "Violation | None"


@dataclass(frozen=True)
class Tally:
    met: int
    violated: int
    probable: int
    unchecked: int

    def __str__(self) -> str:
        counts = {"порушень": self.violated, "імовірних порушень": self.probable, "не перевірено": self.unchecked}
        return "; ".join(f"{what}{NBSP}—{NBSP}{n}" for what, n in counts.items() if n or what == "не перевірено")


class RulesView:
    def __init__(self, survey: Survey, names: Mapping[str, str], building_of: Mapping[str, str]) -> None:
        self.survey, self._names, self._building_of = survey, names, building_of
        self._by_edition: dict[RequirementEdition, list[Assessment]] = {e: [] for e in survey.inspector.requirements}
        for assessment in survey.inspector.assessments:
            self._by_edition[assessment.edition].append(assessment)
        self.assessments = [assessment for found in self._by_edition.values() for assessment in found]
        self.violations: dict[Assessment, Violation] = {}
        first: dict[RequirementEdition, Violation] = {}
        for found in sorted((a for a in self.assessments if a.outcome == VIOLATED), key=lambda a: a.is_probable):
            number, like = len(self.violations) + 1, first.get(found.edition)
            violation = Violation(number, found, self.where(found), self.found(found), self._remedy(found), like)
            self.violations[found] = violation
            first.setdefault(found.edition, violation)
        self.certain = [v for v in self.violations.values() if not v.assessment.is_probable]
        self.probable = [v for v in self.violations.values() if v.assessment.is_probable]
        self.overruled = [assessment for assessment in self.assessments if assessment.overruled]

    def tally(self, subject: str = "") -> Tally:
        """Of a building with its rooms, of the site's own requirements, or of everything."""
        own = (a for a in self.assessments if subject in ("", self._building_of.get(a.subject, a.subject)))
        counts = Counter((a.outcome, a.outcome == VIOLATED and a.is_probable) for a in own)
        return Tally(counts[MET, False], counts[VIOLATED, False], counts[VIOLATED, True], counts[UNCHECKED, False])

    def where(self, assessment: Assessment) -> str:
        return _WHOLE_SITE if assessment.subject == SITE else self._names[assessment.subject]

    @staticmethod
    def found(assessment: Assessment) -> str:
        """What the program saw, if that and not the auditor's word gave the outcome."""
        words = assessment.found.words if assessment.found.value is (assessment.outcome == MET) else ""
        return f"{words[0].upper()}{words[1:]}." if words and assessment.outcome in (MET, VIOLATED) else ""

    def _remedy(self, assessment: Assessment) -> str:
        missing = self.survey.inspector.site.trace.steps.get(f"{assessment.subject}.current.extinguishers_missing")
        if missing and assessment.edition.id == "extinguishers":
            return f"{assessment.remedy.rstrip('.')}: додати {missing.shown}{NBSP}шт. {USUAL} або рівноцінні."
        return assessment.remedy

    def steps_of(self, assessments: list[Assessment]) -> list[Step]:
        """The auditor's answers and measurements."""
        verdicts = filter(None, (self.survey.inspector.site.trace.verdicts.get(found.id) for found in assessments))
        steps = [step for verdict in verdicts for step in verdict.uses if ".checks." in step.id]
        return steps + [found.cost for found in assessments if found.cost]

    @staticmethod
    def by_topic(violations: list[Violation]) -> Iterator[tuple[str, list[Violation]]]:
        for topic, group in groupby(violations, lambda violation: violation.assessment.edition.definition.topic):
            yield TOPICS[topic], list(group)

    @property
    def walk(self) -> Iterator[tuple[str, list[tuple[RequirementEdition, list[Assessment]]]]]:
        for topic, group in groupby(self._by_edition.items(), lambda item: item[0].definition.topic):
            yield TOPICS[topic], list(group)

    @property
    def photos(self) -> list[tuple[Assessment, int, str]]:
        ordered = dict.fromkeys((*self.violations, *self.assessments))
        return [(found, index, name) for found in ordered for index, name in enumerate(found.check.photos)]
