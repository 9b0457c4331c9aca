"""Checking that no page was changed, moved or covered since the report was sealed."""

from collections.abc import Iterator

from firerisk.report.evidence import PAGES
from firerisk.report.seals import page_seals
from firerisk.review.outcome import Verification
from firerisk.review.stored import StoredReport, resolved

_ACTIVE = ("/A", "/AA", "/AP")


def check_pages(report: StoredReport, outcome: Verification) -> bool:
    """Whether the seals hold."""
    with report.guarded():
        seals = page_seals(report.reader)
        additions = list(_additions(report, outcome))
    broken = list(_seal_differences(report.contents[PAGES]["seals"], seals))
    outcome.record(f"Усі сторінки ({len(seals)}) на своїх місцях і відповідають контрольним сумам.", broken)
    outcome.record("Поверх сторінок немає приміток чи полів; сценаріїв у файлі немає.", additions)
    return not broken


def _seal_differences(expected: list[str], found: list[str]) -> Iterator[str]:
    if len(expected) != len(found):
        yield f"Сторінок у файлі {len(found)}, а має бути {len(expected)}."
    positions = {seal: number for number, seal in enumerate(expected, 1)}
    for number, seal in enumerate(found, 1):
        if seal not in positions:
            yield f"Сторінку {number} змінено або взято з іншого документа."
        elif positions[seal] != number and len(expected) == len(found):
            yield f"На місці сторінки {number} стоїть сторінка {positions[seal]}."
    if len(found) < len(expected):
        yield f"Бракує сторінок: {', '.join(str(positions[seal]) for seal in expected if seal not in found)[:200]}."


def _additions(report: StoredReport, outcome: Verification) -> Iterator[str]:
    root = report.reader.root_object
    signed = False
    for number, page in enumerate(report.reader.pages, 1):
        for annotation in (reference.get_object() for reference in page.annotations or ()):
            kind = annotation.get("/Subtype")
            if kind == "/Widget" and "/Sig" in (annotation.get("/FT"), resolved(annotation, "/Parent").get("/FT")):
                signed = True
                if "/AP" in annotation and len({float(edge) for edge in annotation["/Rect"]}) > 1:
                    outcome.notices.append(
                        f"На сторінці {number} є видимий штамп підпису. Переконайтеся, що він не закриває тексту."
                    )
            elif kind != "/Link" or any(key in annotation for key in _ACTIVE):
                yield f"На сторінку {number} накладено примітку, поле або зовнішнє посилання."
    actions = "/AA" in root or "/OpenAction" in root or any("/AA" in page for page in report.reader.pages)
    if actions or "/JavaScript" in resolved(root, "/Names") or "/XFA" in resolved(root, "/AcroForm"):
        yield "До файлу додано сценарій або дію, якої у звітах не буває. Її не виконано."
    if signed or "/AcroForm" in root:
        outcome.unchecked.append("Електронний підпис, доданий до файлу: його перевіряють окремим засобом.")
