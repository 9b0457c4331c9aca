"""What a reader sees of a PDF: its pages as pictures, and the letters on them."""

import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

import pypdfium2

_SCALE = 1.5
# In points, from the bottom: where the text of a page lies, between the footer and the page number.
_FOOT, _HEAD = 45, 787
# Of 255: how much darker than its ground a letter must be. And its least height, in points.
_CONTRAST, _SMALLEST = 40, 4
# PDFium is not safe to share between threads.
_ONE_AT_A_TIME = threading.RLock()


class Look:
    def __init__(self, document: Any) -> None:
        self._document = document

    def __len__(self) -> int:
        return len(self._document)

    def picture(self, index: int) -> Any:
        with closing(self._document[index]) as page:
            if max(page.get_size()) > 1000:
                raise ValueError("no page of a report is this large")
            return page.render(scale=_SCALE, draw_annots=False).to_pil().convert("RGB")

    def text(self, index: int, with_margins: bool = True) -> str:
        with closing(self._document[index]) as page, closing(page.get_textpage()) as letters:
            return str(letters.get_text_range() if with_margins else letters.get_text_bounded(bottom=_FOOT, top=_HEAD))

    def margins(self, index: int) -> tuple[str, str]:
        """The text above the page's own, and below it."""
        with closing(self._document[index]) as page, closing(page.get_textpage()) as letters:
            return letters.get_text_bounded(bottom=_HEAD), letters.get_text_bounded(top=_FOOT)

    def shows_every_letter(self, index: int) -> bool:
        """Whether none is covered, too small, off the page or the colour of its ground."""
        picture = self.picture(index).convert("L")
        with closing(self._document[index]) as page, closing(page.get_textpage()) as letters:
            width, height = page.get_size()
            for position in range(letters.count_chars()):
                if (
                    not chr(pypdfium2.raw.FPDFText_GetUnicode(letters, position))
                    .strip("\0\2\u00ad\u200b\ufffe")
                    .strip()
                ):
                    continue
                left, bottom, right, top = letters.get_charbox(position)
                loose = letters.get_charbox(position, loose=True)
                if (
                    min(left, bottom) < 0
                    or right > width
                    or top > height
                    or max(loose[2] - loose[0], loose[3] - loose[1]) < _SMALLEST
                ):
                    return False
                area = (left - 0.7, height - top - 0.7, right + 0.7, height - bottom + 0.7)
                darkest, lightest = picture.crop([round(edge * _SCALE) for edge in area]).getextrema()
                if lightest - darkest < _CONTRAST:
                    return False
        return True


@contextmanager
def looking_at(content: bytes) -> Iterator[Look]:
    with _ONE_AT_A_TIME, closing(pypdfium2.PdfDocument(content)) as document:
        yield Look(document)
