"""A return visit set beside the one before."""

import datetime
from collections import Counter
from dataclasses import dataclass

from firerisk.audit.previous import OUTCOMES, Previous
from firerisk.calc.step import Step
from firerisk.engine.worksheet import SITE
from firerisk.methods.rules.assessment import UNCHECKED, Assessment
from firerisk.methods.rules.follow_up import FIXED, NEW, OPEN, OVERDUE, SEVERITY, FollowUp
from firerisk.report.views.actions import Action
from firerisk.report.views.rules import WHOLE_SITE, RulesView, Violation
from firerisk.report.views.site import SiteView


@dataclass(eq=False)
class Row:
    follow_up: FollowUp
    where: str
    # Today's, where it stands.
    violations: list[Violation]
    action: Action | None

    @property
    def is_probable(self) -> bool:
        past = self.follow_up.past
        return all(v.breach.is_probable for v in self.violations) if self.violations else bool(past and past.probable)

    @property
    def finding(self) -> str:
        return self.follow_up.past.text if self.follow_up.past else self.violations[0].summary

    @property
    def remedy(self) -> str:
        past = self.follow_up.past
        if self.action and (self.action.is_reworded or self.violations[0].declined):
            return self.action.text
        return self.violations[0].remedy if self.violations else past.remedy or past.text if past else ""

    @property
    def old_deadline(self) -> datetime.date | None:
        return self.follow_up.past.deadline if self.follow_up.past else None

    @property
    def cost(self) -> Step | None:
        return self.action.cost if self.action else None


class VisitsView:
    def __init__(self, previous: Previous, rules: RulesView, actions: list[Action]) -> None:
        self.previous = previous
        lines = {violation: action for action in actions for violation in action.violations}
        self.rows = []
        for found in sorted(rules.survey.follow_ups, key=lambda found: -SEVERITY[found.status]):
            violations = [rules.violations[breach] for breach in found.breaches]
            was_at = WHOLE_SITE if found.place == SITE else found.past.where if found.past else ""
            where = ", ".join(dict.fromkeys(violation.where for violation in violations)) or was_at
            self.rows.append(Row(found, where, violations, lines.get(violations[0]) if violations else None))
        self.owed = [row for row in self.rows if row.follow_up.status != FIXED]
        self.fixed = [row for row in self.rows if row.follow_up.status == FIXED]
        self.pictured = [
            row for row in self.rows if (past := row.follow_up.past) and (past.photos or row.follow_up.photos_after)
        ]

    def __str__(self) -> str:
        counts = Counter(row.follow_up.status for row in self.rows)
        earlier = sum(counts.values()) - counts[NEW]
        if not earlier:
            return f"Раніше порушень не було виявлено; нових — {counts[NEW]}."
        unmended = counts[OPEN] + counts[OVERDUE]
        overdue = f" (із них прострочено — {counts[OVERDUE]})" if counts[OVERDUE] else ""
        unchecked = f", не перевірено — {counts[UNCHECKED]}" if counts[UNCHECKED] else ""
        return (
            f"Із виявлених раніше порушень ({earlier}) усунено — {counts[FIXED]}, не усунено — {unmended}{overdue}"
            f"{unchecked}. Нових порушень — {counts[NEW]}."
        )

    def last_answer(self, found: Assessment) -> str:
        past = self.previous.answer(found.place, found.edition.id)
        return f"{OUTCOMES[past.outcome]}{f' ({past.note})' if past.note else ''}" if past else ""


def visits_of(site: SiteView, actions: list[Action]) -> VisitsView | None:
    previous = site.calculation.audit.description.previous
    return VisitsView(previous, site.rules, actions) if previous and site.rules else None
