"""Laying one part out and painting it.

A laid-out page holds about 3 MB of boxes. So a part is laid out in pieces, each running on from the one before and
painted at once. Only plain data is kept, which can also come from another process.
This leans on WeasyPrint's Page, Stream and Font, hence its pinned major version.
"""

import gc
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any

from firerisk.report.printing.engine import asset_fetcher, font_refusal, load_weasyprint, own_fonts
from firerisk.report.printing.filling import has_nearly_empty_page, leave_open, running_on
from firerisk.report.printing.fonts import spelled_out
from firerisk.report.printing.runs import remembering_runs

VARIANT = "pdf/a-3u"
BODY = "<!--body-->"
# Between the pieces of a part.
JOINT = "<!--joint-->"
POINTS_PER_PIXEL = 0.75
_PAGES_BETWEEN_COLLECTIONS = 40
# A tag, an endless word, or what some Pango would break: a unit such as 1/(м²·рік), or a number such as Б.03.
_MARKED = re.compile(
    r"(?P<tag><svg.*?</svg>|<[^>]*>)|(?P<endless>(?<!\w)\w{60,})|(?P<tied>1/\(|(?<!\()[^\W\d]\.\d)", re.DOTALL
)
# Only a newer Pango would break a line here.
_QUOTE_THEN_BRACKET = re.compile(r"(?<=») (?=(?:<[^>]*>)*[(\[])")
_BLOCK_ID = re.compile(r'(<(?:p|tr)(?: class="[^"]*")?) id=')


@dataclass(frozen=True)
class Forme:
    """What all the parts share: the page that each is put into, at BODY, and the stylesheet."""

    page: str
    style: str


@dataclass
class PaintedPage:
    """Stands in for a WeasyPrint page when the file is written."""

    width: float
    height: float
    bleed: dict[str, float]
    bookmarks: list[Any]
    anchors: dict[str, Any]
    links: list[Any]
    drawing: bytes
    states: dict[str, Any]
    images: dict[str, Any]
    forms: dict[Any, Any] = field(default_factory=dict)

    def paint(self, stream: Any, scale: float) -> None:
        assert scale == POINTS_PER_PIXEL
        stream._resources["ExtGState"].update(self.states)
        stream._resources["XObject"].update(dict.fromkeys(self.images))
        for name, image in self.images.items():
            stream._images.setdefault(name, image)
        stream.stream.append(self.drawing)

    def add(self, below: "PaintedPage") -> None:
        self.bookmarks += below.bookmarks
        self.links += below.links
        self.drawing += b"\n" + below.drawing
        self.anchors = below.anchors | self.anchors
        self.states |= below.states
        self.images |= below.images


@dataclass
class Painted:
    pages: list[PaintedPage]
    # By font: the width and the text of each glyph used.
    glyphs: dict[str, tuple[dict[int, int], dict[int, str]]]


class Press:
    def __init__(self, forme: Forme, pictures: Mapping[str, bytes] | None = None) -> None:
        self.weasyprint, self.forme, self.fetcher = load_weasyprint(), forme, asset_fetcher(pictures or {})
        self.style = self.weasyprint.CSS(string=forme.style, font_config=own_fonts(), url_fetcher=self.fetcher)
        self._uncollected = 0

    def lay_out(self, body: str) -> Any:
        page = self.forme.page.replace(BODY, _eased(spelled_out(body)))
        html = self.weasyprint.HTML(string=page, url_fetcher=self.fetcher)
        return html.render(own_fonts(), stylesheets=[self.style], pdf_variant=VARIANT)

    def print(self, body: str) -> Painted:
        """Each part starts from nothing, so its drawing is the same wherever and whenever it is made."""
        fonts: dict[Any, Any] = {}
        pages: list[PaintedPage] = []
        pieces, taken = body.split(JOINT), 0.0
        for number, piece in enumerate(pieces, 1):
            self._collect()
            with remembering_runs(self.weasyprint):
                if number < len(pieces):
                    document = self.lay_out(running_on(piece, taken))
                    taken = leave_open(document.pages[-1])
                else:
                    document = self._fitted(piece, taken)
                painted = self.paint(document, fonts)
            del document
            self._uncollected += len(painted)
            if pages:
                pages[-1].add(painted.pop(0))
            pages += painted
        if any(font.missing for font in fonts.values()):
            raise font_refusal()
        return Painted(pages, {font.hash: (font.widths, font.to_unicode) for font in fonts.values()})

    def _fitted(self, piece: str, taken: float) -> Any:
        """A few lines that would take a page of their own are drawn back, if a tighter setting can do it."""
        document = self.lay_out(running_on(piece, taken))
        if not has_nearly_empty_page(document):
            return document
        tight = self.lay_out(running_on(f'<div class="tight">{piece}</div>', taken))
        return tight if len(tight.pages) < len(document.pages) else document

    def _collect(self) -> None:
        if self._uncollected > _PAGES_BETWEEN_COLLECTIONS:
            gc.collect()
            self._uncollected = 0

    def paint(self, document: Any, fonts: dict[Any, Any]) -> list[PaintedPage]:
        painted = []
        for page in document.pages:
            resources: dict[str, Any] = defaultdict(dict)
            images: dict[str, Any] = {}
            area, colours = (0, 0, page.width, page.height), (document.color_profiles, document.output_intent)
            stream = self.weasyprint.pdf.stream.Stream(fonts, area, resources, images, None, *colours)
            page.paint(stream, POINTS_PER_PIXEL)
            drawing = b"\n".join([item if isinstance(item, bytes) else item.encode() for item in stream.stream])
            # Whether a number is whole, or only prints so, depends on the last bit of a sine.
            drawing = drawing.replace(b". ", b" ").replace(b"-0 ", b"0 ")
            # The last item of a link is its box, which would keep the whole layout alive.
            links = [(*link[:3], SimpleNamespace()) for link in page.links]
            marks = page.bookmarks, dict(_anchors(page._page_box)) | page.anchors, links
            painted.append(
                PaintedPage(page.width, page.height, page.bleed, *marks, drawing, resources["ExtGState"], images)
            )
        return painted


def _eased(html: str) -> str:
    """The same text, tied where versions of Pango disagree, and without two things that WeasyPrint is slow at.

    It takes minutes to hyphenate one endless word, so that is broken wherever the line ends. And it styles an element
    with an id, and all inside it, anew; so the ids of paragraphs and rows are hidden from it, for `_anchors` to find.
    """
    html = _MARKED.sub(lambda found: found["tag"] or f'<span class="{found.lastgroup}">{found[0]}</span>', html)
    return _BLOCK_ID.sub(r"\1 data-id=", _QUOTE_THEN_BRACKET.sub("\N{NO-BREAK SPACE}", html))


def _anchors(box: Any) -> Iterator[tuple[str, tuple[float, ...]]]:
    if box.element is not None and (name := box.element.get("data-id")):
        x, y, width, height = box.hit_area()
        yield name, (x, y, x + width, y + height)
    elif type(box).__name__ != "LineBox":
        for child in getattr(box, "children", ()):
            yield from _anchors(child)
