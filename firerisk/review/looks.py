"""A PDF's pages and their text, as a viewer finds them."""

import io
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

import pypdfium2

# In points, from the bottom: where the text of a page lies, between the footer and the page number.
_FOOT, _HEAD = 45, 787
_LONGER_SIDE = 1600
# PDFium is not safe to share between threads.
_ONE_AT_A_TIME = threading.RLock()


class Look:
    def __init__(self, document: Any) -> None:
        self.document = document

    def __len__(self) -> int:
        return len(self.document)

    def text(self, index: int, with_margins: bool = True) -> str:
        with closing(self.document[index]) as page, closing(page.get_textpage()) as letters:
            return str(letters.get_text_range() if with_margins else letters.get_text_bounded(bottom=_FOOT, top=_HEAD))

    def picture(self, index: int) -> bytes:
        """The page as PNG."""
        with closing(self.document[index]) as page:
            page.render(scale=_LONGER_SIDE / max(page.get_size())).to_pil().save(saved := io.BytesIO(), "PNG")
        return saved.getvalue()

    def margins(self, index: int) -> tuple[str, str]:
        """The text above the page's own, and below it."""
        with closing(self.document[index]) as page, closing(page.get_textpage()) as letters:
            return letters.get_text_bounded(bottom=_HEAD), letters.get_text_bounded(top=_FOOT)


@contextmanager
def looking_at(content: bytes) -> Iterator[Look]:
    with _ONE_AT_A_TIME, closing(pypdfium2.PdfDocument(content)) as document:
        yield Look(document)
