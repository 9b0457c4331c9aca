"""The questions that apply to a site, as a PDF to carry round it."""

from dataclasses import replace
from functools import partial

from firerisk.audit.loading import Audit
from firerisk.methods.calculation import calculate
from firerisk.report import inline
from firerisk.report.pdf import steady
from firerisk.report.printing.pagination import paginate
from firerisk.report.printing.workers import Crew
from firerisk.report.templating import fill, forme
from firerisk.report.views.questions import open_facts, questions, unchecked_by_tier
from firerisk.report.views.site import SiteView
from firerisk.report.views.visits import visits_of


def render_checklist(audit: Audit) -> bytes:
    """The audit's library must hold the requirements."""
    site = SiteView(calculate(replace(audit, wants_rules=True)))
    rules = site.rules
    assert rules
    context = {
        "description": audit.description,
        "title": f"Перелік запитань для обстеження. {audit.description.site.name}",
        "footer": "Робочий аркуш виконавця; не є звітом",
        "rules": rules,
        "visits": visits_of(site, []),
        "facts": open_facts(rules),
        "questions": partial(questions, rules),
        "unchecked": unchecked_by_tier(rules),
    }
    with steady():
        return bytes(paginate(forme(context), [inline.tidy(fill("checklist.html", context))], Crew(1)).write_pdf())
