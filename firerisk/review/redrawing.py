"""The strongest check of the pages: lay the report out anew and compare. It needs the same build."""

import io

from pypdf import PageObject, PdfReader

from firerisk.methods.calculation import Calculation
from firerisk.report.engine import PangoMissingError, renderer_id
from firerisk.report.evidence import PAGES, build_id
from firerisk.report.pdf import render_pdf
from firerisk.report.seals import drawing, page_seals
from firerisk.review.outcome import Verification
from firerisk.review.stored import StoredReport, page_text, resolved


def redraw(report: StoredReport, texts: list[str], calculation: Calculation, outcome: Verification) -> None:
    record = report.contents[PAGES]
    skipped = "Решту тексту, цілі числа й рисунки звірено лише з контрольними сумами, які зберігає сам файл: "
    if record["build"] != build_id():
        outcome.unchecked.append(f"{skipped}звіт складено іншою збіркою програми (версія {record['version']}).")
        return
    try:
        fresh = PdfReader(io.BytesIO(render_pdf(calculation)))
    except PangoMissingError:
        outcome.unchecked.append(f"{skipped}щоб зверстати звіт заново, потрібна бібліотека Pango.")
        return
    differing = [] if page_seals(fresh) == record["seals"] else _unlike_pages(report, texts, fresh)
    # Another Pango, or a system font standing in for a rare letter, may lay an honest report out differently.
    if differing and not (record["renderer"] == renderer_id() and all(map(_has_own_fonts_only, fresh.pages))):
        outcome.unchecked.append(f"{skipped}на цьому комп’ютері інші бібліотеки верстання або шрифти.")
        return
    differences = [f"Сторінка {number} відрізняється від зверстаної заново." for number in differing]
    outcome.record("Звіт зверстано заново: текст і рисунки всіх сторінок збігаються.", differences)


def _unlike_pages(report: StoredReport, texts: list[str], fresh: PdfReader) -> list[int]:
    with report.guarded():
        stored = [(drawing(page), text) for page, text in zip(report.reader.pages, texts, strict=True)]
    redrawn = [(drawing(page), page_text(page)) for page in fresh.pages]
    return [n + 1 for n in range(max(len(stored), len(redrawn))) if stored[n : n + 1] != redrawn[n : n + 1]]


def _has_own_fonts_only(page: PageObject) -> bool:
    fonts = resolved(resolved(page, "/Resources"), "/Font")
    return all("Report-Serif" in fonts[name]["/BaseFont"] for name in fonts)
