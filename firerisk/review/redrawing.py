"""The check that confirms the pages: lay the report out anew, and compare what a reader sees."""

import io
import re
from html import unescape
from typing import Any

from pypdf import PdfReader

from firerisk.report.printing.seals import drawing
from firerisk.review.glyphs import is_ours
from firerisk.review.looks import Look, looking_at
from firerisk.review.outcome import Verification
from firerisk.review.stored import StoredReport, resolved
from firerisk.review.structure import labels

_REFLOWED = (
    "Текст звіту той самий, що у зверстаному заново, і весь видимий, але рядки розташовано інакше (так буває з іншими "
    "бібліотеками верстання). Вигляд сторінок і рисунки не підтверджено."
)
_BREAKS = re.compile(r"[\s\0\2\u00ad\u2010\ufffe-]")
_LEADER = re.compile(r"\.{3,}\d*")


def compare_pages(report: StoredReport, fresh: bytes, body: str, outcome: Verification) -> bool:
    """Whether they look the same. `body` is the HTML that `fresh` was made from."""
    same = "Звіт зверстано заново: усі сторінки мають той самий вигляд і текст."
    if report.content == fresh:
        outcome.checked.append(same)
        return True
    with report.guarded(), looking_at(report.content) as theirs, looking_at(fresh) as ours:
        reader = PdfReader(io.BytesIO(fresh))
        unlike = [index + 1 for index in range(max(len(theirs), len(ours))) if not _is_alike(theirs, ours, index)]
        differences = _differences_in_kind(report.reader, reader)
        if unlike and not differences and _is_reflowed(report, reader, theirs, ours, body):
            outcome.unchecked.append(_REFLOWED)
            return False
    differences += [f"Сторінка {number} відрізняється від зверстаної заново." for number in unlike]
    outcome.record(same, differences)
    return not differences


def _is_alike(theirs: Look, ours: Look, index: int) -> bool:
    if index >= min(len(theirs), len(ours)) or theirs.text(index) != ours.text(index):
        return False
    return bool(theirs.picture(index).tobytes() == ours.picture(index).tobytes())


def _differences_in_kind(theirs: PdfReader, ours: PdfReader) -> list[str]:
    def pictures(reader: PdfReader) -> set[bytes]:
        return {item.get_data() for item in _resources(reader, "/XObject")}

    checks = {
        "У файлі є шрифт, якого у звітах цієї версії не буває.": all(map(is_ours, _resources(theirs, "/Font"))),
        "Рисунки на сторінках не ті, що у вкладеннях.": pictures(theirs) == pictures(ours),
        "Назву документа, закладки або посилання змінено.": labels(theirs) == labels(ours),
    }
    return [fault for fault, holds in checks.items() if not holds]


def _resources(reader: PdfReader, kind: str) -> list[Any]:
    lists = {id(found := resolved(resolved(page, "/Resources"), kind)): found for page in reader.pages}
    return [item.get_object() for found in lists.values() for item in found.values()]


def _is_reflowed(report: StoredReport, fresh: PdfReader, theirs: Look, ours: Look, body: str) -> bool:
    heads = {_BREAKS.sub("", unescape(re.sub("<[^>]*>", "", head))) for head in re.findall("<thead>.*?</thead>", body)}

    def running_text(look: Look) -> str:
        text = _BREAKS.sub("", "".join(_LEADER.sub("", look.text(i, False).replace(" ", "")) for i in range(len(look))))
        # A table's heading is repeated wherever the table happens to break.
        for head in sorted(heads, key=lambda head: (-len(head), head)):
            text = text.replace(head, "")
        return text

    def has_our_margins(index: int) -> bool:
        head, foot = (_BREAKS.sub("", text) for text in theirs.margins(index))
        is_numbered = re.fullmatch(rf"(?:Продовженнятаблиці\w+\.\d+)?{index + 1 if index else ''}", head)
        return bool(is_numbered) and foot == _BREAKS.sub("", ours.margins(0)[1])

    def shapes(reader: PdfReader) -> list[int]:
        """Curves could draw letters, and a new colour a new box."""
        drawings = b"\n".join(map(drawing, reader.pages))
        return [len(re.findall(rb" [cvy]\s", drawings)), len(set(re.findall(rb"\S+ \S+ \S+ (?:rg|RG)\s", drawings)))]

    if running_text(theirs) != running_text(ours) or not all(map(has_our_margins, range(len(theirs)))):
        return False
    has_moved = any(theirs.text(i) != ours.text(i) for i in range(min(len(theirs), len(ours)))) or _is_nudged(
        theirs, ours
    )
    return (
        has_moved and shapes(report.reader) == shapes(fresh) and all(map(theirs.shows_every_letter, range(len(theirs))))
    )


def _is_nudged(theirs: Look, ours: Look) -> bool:
    """With the same lines on every page, only rounding can differ: all ink lies within a pixel of its twin."""
    from PIL import ImageChops, ImageFilter

    for index in range(len(ours)):
        pair = [look.picture(index) for look in (theirs, ours)]
        for one, other in (pair, pair[::-1]):
            darker = ImageChops.subtract(other.filter(ImageFilter.MinFilter(3)), one)
            if max(darker.convert("L").tobytes()) > 128:
                return False
    return True
