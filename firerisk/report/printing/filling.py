"""How full the pages are, so that text can run on from one piece to the next and no page is left nearly empty."""

from typing import Any

# A page filled to less than this share of its height.
_NEARLY_EMPTY = 0.3


def leave_open(page: Any) -> float:
    """The height that its text takes. The footer is left to the piece that runs on, so it follows all the text."""
    text, *margins = page._page_box.children
    page._page_box.children = [text, *(box for box in margins if box.at_keyword != "@bottom-left")]
    return float(text.margin_height())


def running_on(piece: str, taken: float) -> str:
    return f'<div style="height:{taken:.2f}px"></div>{piece}' if taken else piece


def has_nearly_empty_page(document: Any) -> bool:
    return len(document.pages) > 1 and any(_filled(page._page_box) < _NEARLY_EMPTY for page in document.pages)


def _filled(page: Any) -> float:
    # The boxes that go on to the next page are stretched to the foot of this one, so look for the last line.
    last = page.children[0]
    while getattr(last, "children", ()) and type(last).__name__ != "LineBox":
        last = last.children[-1]
    return float((last.position_y + last.margin_height() - page.content_box_y()) / page.height)
