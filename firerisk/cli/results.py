"""firerisk calc."""

import json
from argparse import Namespace

from firerisk.api import calculate, load
from firerisk.cli.terminal import OK, print_list, print_wrapped
from firerisk.reading.scalars import show_date
from firerisk.report.digest import digest
from firerisk.report.views import SiteView


def calc(options: Namespace) -> int:
    calculation = calculate(load(options.audit, standards=options.standards))
    if options.json:
        print(json.dumps(calculation.as_json(), ensure_ascii=False, indent=1))
        return OK
    site, description = SiteView(calculation), calculation.audit.description
    print_wrapped(f"{description.site.name}, дата аудиту {show_date(description.audit.date)}")
    if site.headline:
        print(f"{site.headline.title}: {site.headline.label.upper()}")
    groups = digest(site)
    width = max((len(row.title) for group in groups for row in group.rows), default=0)
    for group in groups:
        print(f"\n{group.title}")
        for row in group.rows:
            print(f"  {row.title:<{width}}  {row.shown}")
        for note in group.notes:
            print_wrapped(note, "  ! ")
    print_list("Застереження", map(site.warning_text, calculation.trace.warnings))
    if groups:
        print(f"\nЗвідки взялося число: firerisk explain ФАЙЛ {groups[0].rows[0].id}")
    return OK
