"""Laying a report out part by part.

A laid-out page holds about 3 MB of boxes until it is painted. So each part is painted as soon as it is laid
out, and only the drawing is kept. This leans on WeasyPrint's Page and Stream, hence its pinned major version.
"""

import gc
from collections import defaultdict
from types import SimpleNamespace
from typing import Any

from firerisk.report.engine import asset_fetcher, load_weasyprint
from firerisk.report.html import Composed

VARIANT = "pdf/a-3u"
_PAGES_BETWEEN_COLLECTIONS = 60
_POINTS_PER_PIXEL = 0.75


class _PaintedPage:
    """Stands in for a WeasyPrint page when the file is written."""

    def __init__(self, page: Any, stream: Any, resources: dict[str, Any]) -> None:
        self.width, self.height, self.bleed = page.width, page.height, page.bleed
        self.bookmarks, self.anchors, self.forms = page.bookmarks, page.anchors, page.forms
        # The last item of a link is its box, which would keep the whole layout alive.
        self.links = [(*link[:3], SimpleNamespace()) for link in page.links]
        self._resources = resources
        page.paint(stream, _POINTS_PER_PIXEL)
        self._drawing = b"\n".join([item if isinstance(item, bytes) else item.encode() for item in stream.stream])

    def paint(self, stream: Any, scale: float) -> None:
        assert scale == _POINTS_PER_PIXEL
        for kind in ("ExtGState", "XObject"):
            stream._resources[kind].update(self._resources[kind])
        stream.stream.append(self._drawing)


class Press:
    """What the parts share: the stylesheet, the fonts with their used glyphs, and the drawing resources."""

    def __init__(self, composed: Composed, spelled_out: dict[int, str] | None = None) -> None:
        self.spelled_out = spelled_out
        self.weasyprint, self.fetcher, self.composed = load_weasyprint(), asset_fetcher(), composed
        self.font_config = self.weasyprint.text.fonts.FontConfiguration()
        self.style = self.weasyprint.CSS(string=composed.style, font_config=self.font_config, url_fetcher=self.fetcher)
        self.fonts: dict[Any, Any] = {}
        self.resources: dict[str, Any] = defaultdict(dict)

    def lay_out(self, body: str, first_page: int) -> Any:
        numbering = "@top-right { content: none }" if first_page == 1 else f"counter-reset: page {first_page}"
        start = self.weasyprint.CSS(string=f"@page :first {{ {numbering} }}")
        if self.spelled_out:
            body = body.translate(self.spelled_out)
        html = self.weasyprint.HTML(string=self.composed.page(body), url_fetcher=self.fetcher)
        return html.render(self.font_config, stylesheets=[self.style, start], pdf_variant=VARIANT)

    def paint(self, document: Any) -> list[_PaintedPage]:
        painted = []
        for page in document.pages:
            area, colours = (0, 0, page.width, page.height), (document.color_profiles, document.output_intent)
            stream = self.weasyprint.pdf.stream.Stream(self.fonts, area, self.resources, {}, None, *colours)
            painted.append(_PaintedPage(page, stream, self.resources))
        return painted


def paginate(composed: Composed) -> Any:
    """A WeasyPrint document, ready to be written."""
    document = _paginate(Press(composed))
    # PDF/A allows no empty box for a character that no font has, and one would make the text unreadable to verify.
    if missing := {code: f"[U+{code:04X}]" for font in document.fonts.values() for code in font.missing}:
        document = _paginate(Press(composed, missing))
    return document


def _paginate(press: Press) -> Any:
    composed = press.composed
    document = press.lay_out(composed.front, 1)
    front = press.paint(document)
    # The contents come before the pages they count, so they are laid out once just for their length.
    longest = dict.fromkeys(composed.headings, 9999)
    reserved = len(press.lay_out(composed.contents(longest), len(front) + 1).pages)
    start, collected = len(front) + reserved + 1, 0
    body: list[_PaintedPage] = []
    for part in composed.parts:
        body += press.paint(press.lay_out(part, start + len(body)))
        if len(body) - collected > _PAGES_BETWEEN_COLLECTIONS:
            gc.collect()
            collected = len(body)
    numbers = {anchor: number for number, page in enumerate(body, start) for anchor in page.anchors}
    contents = press.paint(press.lay_out(composed.contents(numbers), len(front) + 1))
    assert len(contents) == reserved
    document.pages, document.fonts = front + contents + body, press.fonts
    return document
