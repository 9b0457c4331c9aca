"""The blocks of the report's HTML as paragraphs, tables, equations and pictures."""

import io
import re
from collections.abc import Iterator
from itertools import count
from typing import Any

import resvg_py
from docx.shared import Pt
from lxml import etree

from firerisk.report.html import Composed
from firerisk.report.printing.engine import ASSET
from firerisk.report.printing.fonts import FACES, FAMILY
from firerisk.report.word.equations import lines_of
from firerisk.report.word.pages import PAGE_TO_COME
from firerisk.report.word.pins import with_pins
from firerisk.report.word.styles import TEXT_WIDTH
from firerisk.report.word.text import FIELD_END, TAB, bookmark_name, field_start, paragraph, run, runs
from firerisk.resources import FONTS

_BY_CLASS = {
    "note": "Note",
    "source": "Note",
    "formula": "FormulaTitle",
    "legend": "FormulaLine",
    "line": "FormulaLine",
    "rule": "SmallCell",
    "summary": "Summary",
    "verdict": "Verdict",
    "own": "Auditor",
}
_MARKS = {"headline": {"b", "large"}, "whose": {"i"}, "band": {"i"}, "marked": {"b"}, "bad": {"b"}, "kind": {"b"}}
_FILLS = {"no": "F8DEDB", "band": "F6F6F6"}
_KEEP, _NEW_PAGE, _CENTRED = "<w:keepNext/>", "<w:pageBreakBefore/>", '<w:ind w:firstLine="0"/><w:jc w:val="center"/>'
_CHART_ZOOM = 2.5


def _classes(element: Any) -> list[str]:
    return str(element.get("class", "")).split()


def _marks(*elements: Any) -> frozenset[str]:
    return frozenset(mark for element in elements for name in _classes(element) for mark in _MARKS.get(name, ()))


def _width(element: Any) -> float:
    found = re.search(r"width:([\d.]+)", element.get("style", ""))
    return float(found[1]) if found else 0


class Blocks:
    def __init__(self, composed: Composed, document: Any) -> None:
        self.composed, self.document, self._numbers = composed, document, count(1)

    def of(self, parent: Any, style: str = "BodyText") -> Iterator[str]:
        for element in parent:
            classes = _classes(element)
            own_style = next((_BY_CLASS[name] for name in classes if name in _BY_CLASS), style)
            if element.tag == "table":
                yield from self._table(element)
            elif element.tag == "figure":
                yield paragraph("Figure", self._picture(element[0]), _KEEP)
                yield paragraph("Figure", self._text(element[1]))
            elif element.tag == "nav":
                yield from self._contents(element)
            elif "math" in classes:
                yield from self._equation(element.get("data-number"))
            elif "cover" in classes:
                yield from self._cover(element)
            elif element.tag == "div":
                yield from self.of(element, own_style)
            elif element.tag == "p":
                keep = _KEEP * bool({"lead", "legend", "whose"} & set(classes))
                yield paragraph(own_style, self._text(element), keep + '<w:ind w:left="284"/>' * ("line" in classes))
            else:
                layout = _NEW_PAGE * ("page" in classes) + _CENTRED * ("element" in classes)
                yield paragraph(f"Heading{element.tag[1]}", self._text(element), layout)

    def _text(self, element: Any, *around: Any) -> str:
        return "".join(map(self._bookmark, (element, *around))) + runs(element, _marks(element, *around))

    def _bookmark(self, element: Any) -> str:
        if not (anchor := element.attrib.pop("id", "")):
            return ""
        number = next(self._numbers)
        return f'<w:bookmarkStart w:id="{number}" w:name="{bookmark_name(anchor)}"/><w:bookmarkEnd w:id="{number}"/>'

    def _cover(self, parent: Any, layout: str = _CENTRED) -> Iterator[str]:
        for element in parent:
            classes = _classes(element)
            if element.tag == "table":
                yield from self._table(element)
            elif element.find("div") is not None:
                yield paragraph("Normal", "")
                yield from self._cover(element, '<w:ind w:left="5216"/>' * ("approval" in classes))
            elif (logo := element.find("img")) is not None:
                yield paragraph("Figure", self._picture(logo))
            else:
                gap = '<w:spacing w:before="240"/>' * bool({"gap", "place"} & set(classes))
                yield paragraph("Title" if "name" in classes else "Normal", self._text(element), gap + layout)

    def _contents(self, entries: Any) -> Iterator[str]:
        for entry in entries:
            target = bookmark_name(entry.get("href")[1:])
            page = field_start(f"PAGEREF {target} \\h") + run(PAGE_TO_COME) + FIELD_END
            start = field_start('TOC \\o "1-2" \\h \\z') if entry is entries[0] else ""
            link = f'<w:hyperlink w:anchor="{target}">{runs(entry)}{TAB}{page}</w:hyperlink>'
            yield paragraph(f"toc{entry.get('class')[-1]}", start + link + FIELD_END * (entry is entries[-1]))

    def _equation(self, number: str) -> Iterator[str]:
        lines = lines_of(*self.composed.equations[number])
        for index, line in enumerate(lines, 1):
            label = TAB + run(f"({number})") if index == len(lines) else ""
            yield paragraph("Formula", f"{TAB}<m:oMath>{line}</m:oMath>{label}")

    def _picture(self, element: Any) -> str:
        pins = []
        if "plan" in _classes(element):
            element, *pins = element
        if element.tag == "img":
            content, width = (
                self.composed.evidence.picture_files[element.get("src").removeprefix(ASSET)],
                _width(element),
            )
            content = with_pins(content, width, pins) if pins else content
        else:
            content, width = _as_png(element), float(element.get("width").removesuffix("pt"))
        drawing = self.document.part.new_pic_inline(io.BytesIO(content), Pt(width), None)
        drawing.docPr.set("id", str(next(self._numbers)))
        drawing.docPr.set("descr", element.get("alt") or element.get("aria-label"))
        return f"<w:r><w:drawing>{etree.tostring(drawing, encoding='unicode')}</w:drawing></w:r>"

    def _table(self, table: Any) -> Iterator[str]:
        classes, rows = _classes(table), list(table.iter("tr"))
        if (caption := table.find("caption")) is not None:
            yield paragraph("Caption", self._text(caption))
        shares = [_width(cell) for cell in rows[0]]
        rest = (100 - sum(shares)) / max(shares.count(0), 1)
        widths = [round((share or rest) * TEXT_WIDTH.twips / 100) for share in shares]
        margins = '<w:left w:w="45" w:type="dxa"/><w:right w:w="45" w:type="dxa"/>'
        yield (
            f'<w:tbl><w:tblPr><w:tblStyle w:val="{"TableNormal" if "plain" in classes else "TableGrid"}"/>'
            f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
            f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>"
            + "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
            + f"</w:tblGrid>{''.join(self._row(row, widths, classes) for row in rows)}</w:tbl>"
        )
        yield paragraph("SmallCell", "")

    def _row(self, row: Any, widths: list[int], table: list[str]) -> str:
        is_head, cells, column = row[0].tag == "th", "", 0
        for cell in row:
            span, classes = int(cell.get("colspan", 1)), {*_classes(cell), *_classes(row)}
            fill = "EEEEEE" if is_head else next((_FILLS[name] for name in classes if name in _FILLS), "")
            is_centred = is_head or "c" in classes or "centred" in table or (column and "figures" in table)
            align = "right" if "r" in classes else "center" if is_centred and "l" not in classes else "left"
            layout = f'{_KEEP * (is_head or "band" in classes)}<w:jc w:val="{align}"/>'
            style = "Normal" if "plain" in table else "SmallCell" if "small" in table else "Cell"
            photos = "".join(map(self._picture, cell.iter("img")))
            cells += (
                f'<w:tc><w:tcPr><w:tcW w:w="{sum(widths[column : column + span])}" w:type="dxa"/>'
                + f'<w:gridSpan w:val="{span}"/>' * (span > 1)
                + f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' * bool(fill)
                + f"</w:tcPr>{paragraph(style, photos + self._text(cell, row), layout)}</w:tc>"
            )
            column += span
        return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_head}</w:trPr>{cells}</w:tr>"


def _as_png(chart: Any) -> bytes:
    svg = etree.tostring(chart, encoding="unicode", with_tail=False).replace(" viewbox=", " viewBox=", 1)
    svg = svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1).replace(
        f'"{FAMILY}"', '"Liberation Serif"', 1
    )
    fonts = [str(FONTS / name) for name in FACES]
    return bytes(
        resvg_py.svg_to_bytes(
            svg, dpi=96, zoom=_CHART_ZOOM, background="#fff", skip_system_fonts=True, font_files=fonts
        )
    )
