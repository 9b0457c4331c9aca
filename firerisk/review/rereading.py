"""For a file that is not equal to the report made anew: whether it at least reads the same. This confirms nothing."""

import io
import re
from html import unescape
from itertools import zip_longest

from pypdf import PdfReader

from firerisk.report.printing.seals import drawing
from firerisk.review.looks import Look, looking_at
from firerisk.review.stored import StoredReport
from firerisk.review.structure import labels

_BREAKS = re.compile(r"[\s\0\2\u00ad\u2010\ufffe-]")
_LEADER = re.compile(r"\.{3,}\d*")
_TEXT = re.compile(rb"^.* T[mJ]$", re.MULTILINE)


def reading_differences(report: StoredReport, fresh: bytes, body: str) -> list[str]:
    """`body` is the HTML that `fresh` was made from."""
    with report.guarded(), looking_at(report.content) as theirs, looking_at(fresh) as ours:
        reader = PdfReader(io.BytesIO(fresh))
        pairs = list(zip_longest(map(drawing, report.reader.pages), map(drawing, reader.pages), fillvalue=b""))
        # Other libraries may move the lines. Where no letter has moved, they are not the cause.
        has_moved = any(_TEXT.findall(one) != _TEXT.findall(other) for one, other in pairs)
        is_reflowed = (
            has_moved and _running_text(theirs, body) == _running_text(ours, body) and _has_margins(theirs, ours)
        )
        unlike = [] if is_reflowed else [number for number, (one, other) in enumerate(pairs, 1) if one != other]
        found = ["Назву документа, відомості про нього або закладки змінено."] * (
            labels(report.reader) != labels(reader)
        )
    return found + [f"Сторінка {number} відрізняється від зверстаної заново." for number in unlike]


def _running_text(look: Look, body: str) -> str:
    heads = {_BREAKS.sub("", unescape(re.sub("<[^>]*>", "", head))) for head in re.findall("<thead>.*?</thead>", body)}
    text = _BREAKS.sub("", "".join(_LEADER.sub("", look.text(i, False).replace(" ", "")) for i in range(len(look))))
    # A table's heading is repeated wherever the table happens to break.
    for head in sorted(heads, key=lambda head: (-len(head), head)):
        text = text.replace(head, "")
    return text


def _has_margins(theirs: Look, ours: Look) -> bool:
    footer = _BREAKS.sub("", ours.margins(0)[1])
    margins = ([_BREAKS.sub("", text) for text in theirs.margins(index)] for index in range(len(theirs)))
    return all(
        re.fullmatch(rf"(?:Продовженнятаблиці\w+\.\d+)?{index + 1 if index else ''}", head) and foot == footer
        for index, (head, foot) in enumerate(margins)
    )
