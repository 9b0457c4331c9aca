"""The page numbers that the contents show until Word updates them. They come from the font's metrics."""

from collections.abc import Iterator
from typing import Any

from docx.oxml.ns import qn

from firerisk.report.charts.canvas import text_width
from firerisk.report.word.styles import STYLES, TEXT_HEIGHT, TEXT_WIDTH

PAGE_TO_COME = "0"
# Of Times New Roman, for one point of its size.
_LINE = 1.15
_FORMULA_LINES, _TALL_FORMULA_LINES = 1.1, 2.4
# What a page loses, on average, to headings kept with their text and to widows.
_LOST = 18
_TWIPS, _EMU, _MM = 20, 12_700, 72 / 25.4
_CELL_MARGINS, _RULE = 4.5, 0.5
_STYLES = {name.replace(" ", ""): measures for name, measures in STYLES.items()}


def number_contents(body: Any) -> None:
    pages = dict(_bookmark_pages(body))
    for instruction in body.iter(qn("w:instrText")):
        kind, *arguments = instruction.text.split()
        if kind == "PAGEREF":
            result = instruction.getparent().getnext().getnext()
            result.find(qn("w:t")).text = str(pages[arguments[0]])


def _bookmark_pages(body: Any) -> Iterator[tuple[str, int]]:
    page, used, room = 1, 0.0, TEXT_HEIGHT.pt - _LOST
    for block in body.iterchildren(qn("w:p"), qn("w:tbl")):
        is_table = block.tag == qn("w:tbl")
        # Rows and lines never break; a table repeats its head on each page.
        pieces = (
            [_row_height(row) for row in block.iterchildren(qn("w:tr"))] if is_table else _lines(block, TEXT_WIDTH.pt)
        )
        is_heading = not is_table and _style(block).startswith("Heading")
        if block.find(f"{qn('w:pPr')}/{qn('w:pageBreakBefore')}") is not None or (
            is_heading and used + 3 * sum(pieces) > room
        ):
            page, used = page + 1, 0
        if is_heading:
            yield from ((mark.get(qn("w:name")), page) for mark in block.iter(qn("w:bookmarkStart")))
        for piece in pieces:
            if used + piece > room:
                page, used = page + 1, pieces[0] * is_table
            used += piece


def _style(paragraph: Any) -> str:
    return str(paragraph.find(f"{qn('w:pPr')}/{qn('w:pStyle')}").get(qn("w:val")))


def _row_height(row: Any) -> float:
    widths = (int(width.get(qn("w:w"))) / _TWIPS - _CELL_MARGINS for width in row.iter(qn("w:tcW")))
    return _RULE + max(
        sum(_lines(paragraph, width)) for paragraph, width in zip(row.iter(qn("w:p")), widths, strict=True)
    )


def _lines(paragraph: Any, width: float) -> list[float]:
    """The height of each, with the space around the paragraph in the first."""
    size, spacing, _, indent, before, after = _STYLES[_style(paragraph)]
    line = size * spacing * _LINE
    if pictures := [int(extent.get("cy")) / _EMU for extent in paragraph.iter(qn("wp:extent"))]:
        return [max(pictures) + before + after]
    if paragraph.find(qn("m:oMath")) is not None:
        is_tall = next(paragraph.iter(qn("m:f")), None) is not None
        return [line * (_TALL_FORMULA_LINES if is_tall else _FORMULA_LINES) + before + after]
    text = "".join(
        "\n" if piece.tag == qn("w:br") else piece.text or "" for piece in paragraph.iter(qn("w:t"), qn("w:br"))
    )
    count = sum(_wrapped(part, size, width, indent * _MM) for part in text.split("\n"))
    return [line + before + after, *[line] * (count - 1)]


def _wrapped(text: str, size: float, width: float, used: float) -> int:
    count, space = 1, size / 4
    for word in text.split(" "):
        length = text_width(word, size)
        if used and used + length > width:
            count, used = count + 1, 0
        used += length + space
    return count
