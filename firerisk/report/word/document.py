"""The report as a Word file."""

import datetime
import io
import re
import zipfile
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from lxml import html

from firerisk.methods.calculation import Calculation
from firerisk.report.html import compose
from firerisk.report.word.blocks import Blocks
from firerisk.report.word.styles import blank_document
from firerisk.report.word.text import FIELD_END, field_start, paragraph, run

_COPY = "Копія для редагування; команда firerisk verify її не перевіряє"
_NOT_IN_XML = re.compile("[\ufffe\uffff]")


def render_docx(calculation: Calculation) -> bytes:
    composed, document = compose(calculation, is_copy=True), blank_document()
    body = html.fragment_fromstring(_NOT_IN_XML.sub("?", composed.body), create_parent="div")
    page = document.sections[0]
    ending = document.element.body[-1]
    for block in Blocks(composed, document).of(body):
        ending.addprevious(_parsed(block))
    margins = ((page.header, "Header", field_start("PAGE") + FIELD_END), (page.footer, "Footer", run(_COPY)))
    for margin, style, content in (*margins, (page.first_page_footer, "Footer", run(_COPY))):
        blank = margin.paragraphs[0]._p
        blank.getparent().replace(blank, _parsed(paragraph(style, content)))
    header, properties = calculation.audit.description.audit, document.core_properties
    properties.title, properties.author = (
        _NOT_IN_XML.sub("?", t)[:255] for t in (composed.context["title"], header.organisation)
    )
    properties.comments, properties.language = _COPY, "uk-UA"
    properties.created = properties.modified = datetime.datetime.combine(header.date, datetime.time())
    document.save(saved := io.BytesIO())
    return _without_clock(saved)


def _parsed(block: str) -> Any:
    return parse_xml(f"<w:body {nsdecls('w', 'm')}>{block}</w:body>")[0]


def _without_clock(package: io.BytesIO) -> bytes:
    """So that the same input gives the same bytes."""
    with zipfile.ZipFile(package) as source, zipfile.ZipFile(steady := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return steady.getvalue()
