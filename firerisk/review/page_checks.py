"""Checking that no page was changed or moved since the report was sealed."""

from collections.abc import Iterator

from firerisk.report.evidence import PAGES
from firerisk.report.printing.seals import page_seals
from firerisk.review.outcome import Verification
from firerisk.review.stored import StoredReport


def check_seals(report: StoredReport, outcome: Verification) -> bool:
    """Whether they hold. Anyone can recompute them, so they show only which page was touched."""
    with report.guarded():
        seals = page_seals(report.reader)
    broken = list(_seal_differences(report.contents[PAGES]["seals"], seals))
    outcome.record("", broken)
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
