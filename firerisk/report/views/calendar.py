"""The periodic duties in words, for the report and the spreadsheet."""

import datetime
from dataclasses import dataclass

from firerisk.calc.formula import Source
from firerisk.engine.messages import say
from firerisk.engine.worksheet import SITE
from firerisk.norms.edition import lower_first
from firerisk.report.views.site import SiteView


@dataclass(frozen=True)
class DutyRow:
    work: str
    source: Source
    citation: str
    period: str
    last: datetime.date | None
    due: datetime.date | None
    is_overdue: bool


def calendar_rows(site: SiteView) -> list[DutyRow]:
    rows, today = [], site.calculation.audit.description.audit.date
    for duty in site.rules.survey.duties if site.rules else ():
        found, edition = duty.assessment, duty.assessment.edition
        about = [lower_first(duty.question.title)] if duty.question else []
        about += [f"«{site.names[found.place]}»"] if found.place != SITE else []
        work = (edition.definition.duty or edition.definition.title) + (f" ({'; '.join(about)})" if about else "")
        period = edition.entry.schedule or (duty.period.shown if duty.period else say("period.own"))
        is_overdue = bool(duty.due and duty.due < today)
        rows.append(DutyRow(work, edition.source, edition.citation, period, duty.last, duty.due, is_overdue))
    return rows
