"""firerisk calc."""

import json
from argparse import Namespace

from firerisk.api import calculate, load
from firerisk.cli.terminal import OK, print_list, print_wrapped
from firerisk.reading.scalars import show_date
from firerisk.report.digest import Group, digest
from firerisk.report.views.actions import Action, actions, stray_amendments
from firerisk.report.views.answers import QUESTIONS, answers
from firerisk.report.views.site import SiteView

# A longer title has its value on the next line.
_WIDEST_TITLE = 64


def calc(options: Namespace) -> int:
    calculation = calculate(load(options.audit, standards=options.standards))
    if options.json:
        print(json.dumps(calculation.as_json(), ensure_ascii=False, indent=1))
        return OK
    site, description = SiteView(calculation), calculation.audit.description
    print_wrapped(f"{description.site.name}, дата аудиту {show_date(description.audit.date)}")
    if site.headline:
        print(f"{site.headline.title}: {site.headline_label.upper()}")
    if site.rules:
        print(f"Вимоги: {site.rules.tally()}")
    for building in (b for b in site.worst_first if b not in site.unassessed):
        print(f"\n{building.name}")
        for question, answer in zip(QUESTIONS, answers(site, building), strict=True):
            print_wrapped(str(answer), f"  {question + '?':<25} ")
    lines = actions(site)
    if description.previous:
        _print_visits(site, lines)
    groups = digest(site)
    _print_groups(groups)
    print_list("Заходи (у дужках — код рядка для блоку actions)", map(_action, lines))
    print_list("На що зважити", stray_amendments(site))
    print_list("Застереження", map(site.with_hint, calculation.trace.warnings))
    if groups:
        print(f"\nЗвідки взялося число: firerisk explain ФАЙЛ {groups[0].rows[0].id}")
    return OK


def _print_visits(site: SiteView, lines: list[Action]) -> None:
    """Imported late: it brings all the code of rooms and rules, which a one-box building does not need."""
    from firerisk.report.views.visits import visits_of

    if visits := visits_of(site, lines):
        print()
        print_wrapped(str(visits))
        print_list(
            "Порівняно з попереднім обстеженням", (f"{r.follow_up.label}: {r.where}. {r.finding}" for r in visits.rows)
        )


def _action(action: Action) -> str:
    terms = ", ".join(filter(None, (action.urgency_label, action.deadline, action.responsible)))
    return f"{action.where}. {action.text} — {terms}" + (f" [{action.line}]" if action.line else "")


def _print_groups(groups: list[Group]) -> None:
    titles = (len(row.title) for group in groups for row in group.rows)
    width = max((length for length in titles if length <= _WIDEST_TITLE), default=0)
    for group in groups:
        print(f"\n{group.title}")
        for row in group.rows:
            if len(row.title) > width or len(row.shown) > _WIDEST_TITLE:
                print_wrapped(row.title, "  ")
                print_wrapped(row.shown, "      ")
            else:
                print(f"  {row.title:<{width}}  {row.shown}")
        for note in group.notes:
            print_wrapped(note, "  ! ")
