"""The report as a Word file."""

import datetime
import io
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from lxml import html

from firerisk.methods.calculation import Calculation
from firerisk.report.html import compose
from firerisk.report.packages import NOT_IN_XML, without_clock
from firerisk.report.word.blocks import Blocks
from firerisk.report.word.pages import number_contents
from firerisk.report.word.styles import blank_document
from firerisk.report.word.text import FIELD_END, field_start, paragraph, run

_COPY = "Копія для редагування; команда firerisk verify її не перевіряє"


def render_docx(calculation: Calculation, is_brief: bool = False) -> bytes:
    composed, document = compose(calculation, is_copy=True, is_brief=is_brief), blank_document()
    body = html.fragment_fromstring(NOT_IN_XML.sub("?", composed.body), create_parent="div")
    page = document.sections[0]
    ending = document.element.body[-1]
    for block in Blocks(composed, document).of(body):
        ending.addprevious(_parsed(block))
    number_contents(document.element.body)
    margins = ((page.header, "Header", field_start("PAGE") + FIELD_END), (page.footer, "Footer", run(_COPY)))
    for margin, style, content in (*margins, (page.first_page_footer, "Footer", run(_COPY))):
        blank = margin.paragraphs[0]._p
        blank.getparent().replace(blank, _parsed(paragraph(style, content)))
    header, properties = calculation.audit.description.audit, document.core_properties
    properties.title, properties.author = (
        NOT_IN_XML.sub("?", t)[:255] for t in (composed.context["title"], header.organisation)
    )
    properties.comments, properties.language = _COPY, "uk-UA"
    properties.created = properties.modified = datetime.datetime.combine(header.date, datetime.time())
    document.save(saved := io.BytesIO())
    return without_clock(saved)


def _parsed(block: str) -> Any:
    return parse_xml(f"<w:body {nsdecls('w', 'm')}>{block}</w:body>")[0]
