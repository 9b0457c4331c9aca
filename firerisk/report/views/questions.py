"""What an auditor still has to find out on the site, for the printed checklist and the web page."""

from collections import Counter
from dataclasses import dataclass

from firerisk.methods.rules.assessment import UNCHECKED, Assessment
from firerisk.norms.edition import RequirementEdition
from firerisk.norms.requirements import Fact
from firerisk.report.views.rules import RulesView, is_core

Topic = tuple[str, list[tuple[RequirementEdition, list[Assessment]]]]
CORE, FURTHER, WAITING = "core", "further", "waiting"


@dataclass(frozen=True)
class OpenFact:
    where: str
    name: str
    fact: Fact
    # How many unchecked requirements wait for it.
    waiting: int


def is_asked(assessment: Assessment) -> bool:
    """Whether the description alone leaves it open."""
    return assessment.outcome == UNCHECKED or bool(assessment.check.answer or assessment.check.measured)


def tier(assessment: Assessment) -> str:
    """One that may not apply at all is not put to the auditor until the facts say that it does."""
    facts = assessment.sheet.norms.library.facts
    if assessment.applies.value is None and not assessment.check.model_fields_set:
        return WAITING if any(name in facts for name in assessment.applies.unknown) else FURTHER
    return CORE if is_core(assessment) else FURTHER


def questions(rules: RulesView, of_tier: str) -> list[Topic]:
    def asked(found: list[Assessment]) -> list[Assessment]:
        return [assessment for assessment in found if is_asked(assessment) and tier(assessment) == of_tier]

    topics = ((topic, [(e, asked(found)) for e, found in group if asked(found)]) for topic, group in rules.walk)
    return [(topic, group) for topic, group in topics if group]


def unchecked_by_tier(rules: RulesView) -> Counter[str]:
    return Counter(map(tier, rules.unchecked))


def open_facts(rules: RulesView) -> list[OpenFact]:
    """Each fact that would show whether a requirement applies, or what the law makes of the result."""
    facts = rules.survey.inspector.site.norms.library.facts
    waiting = Counter(
        (rules.holder(found, facts[name].subject), name)
        for found in rules.assessments
        for name in dict.fromkeys((*found.applies.unknown, *found.found.unknown))
        if name in facts
    )
    waiting.update(dict.fromkeys((("", name) for name in rules.survey.law.unknown), 0))
    return [OpenFact(where, name, facts[name], count) for (where, name), count in waiting.items()]
