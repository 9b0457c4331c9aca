"""What an auditor still has to find out on the site, for the printed checklist and the web page."""

from firerisk.methods.rules.assessment import UNCHECKED, Assessment
from firerisk.norms.edition import RequirementEdition
from firerisk.norms.requirements import Fact
from firerisk.report.views.rules import RulesView

Topic = tuple[str, list[tuple[RequirementEdition, list[Assessment]]]]


def is_asked(assessment: Assessment) -> bool:
    """Whether the description alone leaves it open."""
    return assessment.outcome == UNCHECKED or bool(assessment.check.answer or assessment.check.measured)


def questions(rules: RulesView) -> list[Topic]:
    topics = (
        (topic, [(edition, asked) for edition, found in group if (asked := list(filter(is_asked, found)))])
        for topic, group in rules.walk
    )
    return [(topic, group) for topic, group in topics if group]


def open_facts(rules: RulesView) -> list[tuple[str, str, Fact]]:
    """The place, name and question of each fact that would show whether a requirement applies."""
    facts = rules.survey.inspector.site.norms.library.facts
    unknown = ((a, name) for a in rules.assessments for name in (*a.applies.unknown, *a.found.unknown) if name in facts)
    places = dict.fromkeys(("" if facts[name].subject == "site" else rules.where(a), name) for a, name in unknown)
    return [(where, name, facts[name]) for where, name in places]
