"""The periodic duties in words, for the report and the spreadsheet."""

import datetime
import re
from dataclasses import dataclass

from firerisk.calc.formula import Source
from firerisk.engine.messages import catalogue, say
from firerisk.engine.worksheet import SITE
from firerisk.report.views.site import SiteView

_LAST = re.compile(r"^Останн\w+ (\w)")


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
        work = edition.definition.duty or edition.definition.title
        # Of a requirement with several dates, each is a work of its own.
        work = _LAST.sub(lambda last: last[1].upper(), duty.question.title) if duty.question else work
        work += f" («{site.names[found.place]}»)" if found.place != SITE else ""
        period = edition.entry.schedule or (duty.period.shown if duty.period else say("period.own"))
        period = catalogue().get(f"period.{' '.join(period.split())}", period)
        is_overdue = bool(duty.due and duty.due < today)
        rows.append(DutyRow(work, edition.source, edition.citation, period, duty.last, duty.due, is_overdue))
    return rows
