"""The violations, the measures and the calendar as an Excel workbook, for those who must get them done."""

import datetime
import io
import zipfile
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.writer.excel import ExcelWriter

from firerisk.calc.step import Step
from firerisk.methods.calculation import Calculation
from firerisk.norms.requirements import URGENCIES
from firerisk.report.packages import NOT_IN_XML, without_clock
from firerisk.report.views.actions import Action, actions
from firerisk.report.views.calendar import calendar_rows
from firerisk.report.views.site import SiteView

Row = Sequence[str | float | datetime.date | None]
# Each column's width, in letters.
_VIOLATIONS = {
    "№": 5,
    "Місце": 24,
    "Що виявлено": 52,
    "Підстава": 30,
    "Як усунути": 46,
    "Певність": 18,
    "Терміновість": 15,
    "Строк": 12,
    "Відповідальний": 20,
}
_MEASURES = {
    "№": 5,
    "Місце": 24,
    "Захід": 64,
    "Підстава": 28,
    "Терміновість": 15,
    "Вартість, грн": 15,
    "Строк": 12,
    "Відповідальний": 20,
}
_CALENDAR = {"Робота": 52, "Підстава": 36, "Періодичність": 24, "Виконано": 12, "Наступний строк": 17}
_STATUSES = _TO_DO, _, _, _LATE = "не виконано", "у роботі", "виконано", "прострочено"


def render_xlsx(calculation: Calculation) -> bytes:
    site, description, book = SiteView(calculation), calculation.audit.description, Workbook()
    lines, today = actions(site), description.audit.date
    book.remove(book.worksheets[0])

    def with_status(rows: list[tuple[Row, datetime.date | None]]) -> list[Row]:
        return [(*row, _LATE if due and due < today else _TO_DO) for row, due in rows]

    _add_sheet(book, "Порушення", _VIOLATIONS, with_status(_violations(site, lines)))
    _add_sheet(
        book,
        "Заходи",
        _MEASURES,
        with_status([(_measure(n, line), line.date_in_force) for n, line in enumerate(lines, 1)]),
    )
    duties: list[tuple[Row, datetime.date | None]] = [
        ((d.work, d.citation, d.period, d.last, d.due), d.due) for d in calendar_rows(site)
    ]
    _add_sheet(book, "Календар", _CALENDAR, with_status(duties))
    properties = book.properties
    properties.title, properties.creator = (
        NOT_IN_XML.sub("?", text) for text in (description.site.name, description.audit.organisation)
    )
    properties.created = properties.modified = datetime.datetime.combine(today, datetime.time())
    # The workbook's own `save` would stamp it with the clock.
    ExcelWriter(book, zipfile.ZipFile(saved := io.BytesIO(), "w")).save()
    return without_clock(saved)


def _violations(site: SiteView, lines: list[Action]) -> list[tuple[Row, datetime.date | None]]:
    mending = {violation: line for line in lines for violation in line.violations}
    rows: list[tuple[Row, datetime.date | None]] = []
    for violation in site.rules.violations.values() if site.rules else ():
        breach, line = violation.breach, mending.get(violation)
        due, who = (line.date_in_force, line.responsible) if line else (breach.deadline, breach.responsible)
        sure = "імовірне" if breach.is_probable else "виявлене" if breach.assessment else "записав виконавець"
        what = violation.where, violation.summary, violation.basis, violation.remedy
        rows.append(((violation.number, *what, sure, URGENCIES[breach.urgency], due, who), due))
    return rows


def _measure(number: int, line: Action) -> Row:
    numbers = ", ".join(str(violation.number) for violation in line.violations)
    grounds = "; ".join(filter(None, (numbers and f"{line.kind_of_violations} № {numbers}", line.reason)))
    return (
        number,
        line.where,
        line.text,
        grounds,
        line.urgency_label,
        _money(line.cost),
        line.date_in_force or line.due,
        line.responsible,
    )


def _money(cost: Step | None) -> float | None:
    return round(cost.value, 2) if cost else None


def _add_sheet(book: Workbook, title: str, columns: dict[str, int], rows: list[Row]) -> None:
    sheet, columns = book.create_sheet(title), columns | {"Стан": 15}
    for number, row in enumerate((list(columns), *rows), 1):
        for column, value in enumerate(row, 1):
            _fill(sheet.cell(number, column), value)
    for cell, width in zip(sheet[1], columns.values(), strict=True):
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="EEEEEE")
        sheet.column_dimensions[cell.column_letter].width = width
    last = get_column_letter(len(columns))
    statuses = DataValidation("list", formula1=f'"{",".join(_STATUSES)}"', allow_blank=True)
    statuses.add(f"{last}2:{last}{max(2, len(rows) + 1)}")
    sheet.add_data_validation(statuses)
    sheet.auto_filter.ref, sheet.freeze_panes, sheet.print_title_rows = f"A1:{last}{len(rows) + 1}", "A2", "1:1"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True


def _fill(cell: Any, value: str | float | datetime.date | None) -> None:
    cell.alignment = Alignment(vertical="top", wrap_text=True)
    if isinstance(value, str):
        cell.value = NOT_IN_XML.sub("?", value) or None
        # Text stays text, in the file and when someone edits the cell.
        if value:
            cell.data_type, cell.quotePrefix = "s", value[0] in "=+-@"
        return
    cell.value = value
    cell.number_format = (
        "DD.MM.YYYY" if isinstance(value, datetime.date) else "#,##0.00" if isinstance(value, float) else "0"
    )
