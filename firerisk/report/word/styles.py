"""A blank Word document with the report's page and styles."""

from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH as Align
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

FONT = "Times New Roman"
TEXT_WIDTH, TEXT_HEIGHT = Mm(170), Mm(257)
# By name: size, line spacing, alignment, first-line indent in mm, and space before and after in points.
STYLES = {
    "Normal": (14, 1, Align.LEFT, 0, 0, 0),
    "Body Text": (14, 1.3, Align.JUSTIFY, 12.5, 0, 0),
    "Heading 1": (14, 1.1, Align.LEFT, 12.5, 18, 10),
    "Heading 2": (14, 1.1, Align.LEFT, 12.5, 12, 6),
    "Heading 3": (12, 1, Align.LEFT, 0, 8, 3),
    "Title": (20, 1, Align.CENTER, 0, 48, 0),
    "Caption": (12, 1, Align.LEFT, 0, 6, 3),
    "Header": (12, 1, Align.RIGHT, 0, 0, 0),
    "Footer": (9, 1, Align.LEFT, 0, 0, 0),
    "toc 1": (14, 1.1, Align.LEFT, 0, 3, 0),
    "toc 2": (14, 1.1, Align.LEFT, 7, 0, 0),
    "Note": (12, 1, Align.LEFT, 12.5, 0, 4),
    "Summary": (11, 1, Align.JUSTIFY, 0, 0, 3),
    "Verdict": (11, 1, Align.LEFT, 0, 0, 3),
    "Auditor": (12, 1, Align.JUSTIFY, 0, 3, 3),
    "Formula Title": (11, 1, Align.LEFT, 0, 8, 0),
    "Formula": (12, 1, Align.LEFT, 0, 2, 2),
    "Formula Line": (10, 1, Align.LEFT, 0, 0, 1),
    "Cell": (10, 1, Align.LEFT, 0, 1, 1),
    "Small Cell": (9, 1, Align.LEFT, 0, 1, 1),
    "Figure": (12, 1, Align.CENTER, 0, 6, 4),
}
_KEPT_WITH_NEXT = ("Heading 1", "Heading 2", "Heading 3", "Caption", "Formula Title", "Formula")
_BORDERS = {"Verdict": ("top", "left", "bottom", "right"), "Auditor": ("left",)}


def blank_document() -> Any:
    document = docx.Document()
    for key, relation in list(document.part.rels.items()):
        # The stock template's copy of its styles for Word 2010 does not validate.
        if relation.reltype.endswith("stylesWithEffects"):
            document.part.rels.pop(key)
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(30), Mm(10), Mm(20), Mm(20)
    page.header_distance = page.footer_distance = Mm(10)
    page.different_first_page_header_footer = True
    for name, measures in STYLES.items():
        _define(document, name, *measures)
    for language in document.styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), "uk-UA")
    _ask_to_update_fields(document.settings.element)
    return document


def _define(
    document: Any, name: str, size: int, spacing: float, align: Any, indent: float, before: int, after: int
) -> None:
    styles = document.styles
    style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, name.startswith("toc"))
    # The stock headings take their font and colour from the theme.
    for stock in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs"):
        stock.getparent().remove(stock)
    if sides := _BORDERS.get(name):
        edges = "".join(f'<w:{side} w:val="single" w:sz="12" w:space="4" w:color="555555"/>' for side in sides)
        style.element.get_or_add_pPr().append(parse_xml(f"<w:pBdr {nsdecls('w')}>{edges}</w:pBdr>"))
    font, form = style.font, style.paragraph_format
    font.name, font.size, font.color.rgb = FONT, Pt(size), RGBColor(0, 0, 0)
    font.bold, font.all_caps = name.startswith(("Heading", "Title")), name == "Heading 1"
    form.line_spacing, form.alignment, form.first_line_indent = spacing, align, Mm(indent)
    form.space_before, form.space_after, form.keep_with_next = Pt(before), Pt(after), name in _KEPT_WITH_NEXT
    if name == "Formula":
        form.tab_stops.add_tab_stop(Mm(78), WD_TAB_ALIGNMENT.CENTER)
    if name == "Formula" or name.startswith("toc"):
        leader = WD_TAB_LEADER.SPACES if name == "Formula" else WD_TAB_LEADER.DOTS
        form.tab_stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT, leader)


def _ask_to_update_fields(settings: Any) -> None:
    """The page numbers of the contents are estimates until Word has laid the pages out."""
    settings.find(qn("w:compat")).addprevious(parse_xml(f'<w:updateFields {nsdecls("w")} w:val="true"/>'))
    for zoom in settings.findall(qn("w:zoom")):
        zoom.set(qn("w:percent"), "100")
