"""A span of years from the audit as a month on the calendar, and the equipment that it is about."""

import datetime
import math

from firerisk.audit.systems import DETECTORS, PANEL
from firerisk.calc.step import Step
from firerisk.report.views.scope import Scope
from firerisk.units.algebra import convert
from firerisk.units.digits import NBSP, settled

_MONTHS = "січень лютий березень квітень травень червень липень серпень вересень жовтень листопад грудень"
_FARTHEST_YEARS = 200


def month_of(start: datetime.date, span: Step) -> str:
    """«листопад 2036 року»."""
    days = math.floor(settled(span.to("day")))
    if convert(days, "day", "year") > _FARTHEST_YEARS:
        return f"після {start.year + _FARTHEST_YEARS - 1}{NBSP}року"
    date = start + datetime.timedelta(min(days, (datetime.date.max - start).days))
    return f"{_MONTHS.split()[date.month - 1]} {date.year}{NBSP}року"


def first_to_wear(state: Scope) -> str:
    """The part of the alarm whose life runs out first."""
    left = state.step("alarm_life_left")
    known = left.call.sheet.names if left and left.call else {}
    pairs = ((known.get(system.life), known.get(f"{system.key}_time")) for system in (PANEL, DETECTORS))
    panel, detectors = (settled(life.to("h") - age.to("h")) if life and age else None for life, age in pairs)
    if panel is None or detectors is None or panel == detectors:
        return "ППКП і пожежні сповіщувачі"
    return "ППКП" if panel < detectors else "пожежні сповіщувачі"
