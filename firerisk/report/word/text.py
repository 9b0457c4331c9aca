"""Running text as WordprocessingML. It is written as strings: the object model is slow for ten thousand runs."""

import hashlib
from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import escape

# In the order that the schema wants them.
_MARKS = {
    "b": "<w:b/>",
    "i": "<w:i/>",
    "large": '<w:sz w:val="30"/>',
    "small": '<w:sz w:val="16"/>',
    "sub": '<w:vertAlign w:val="subscript"/>',
    "sup": '<w:vertAlign w:val="superscript"/>',
}


def run(text: str, marks: frozenset[str] = frozenset()) -> str:
    if not text:
        return ""
    marks -= {"sub"} if "sup" in marks else set()
    properties = "".join(xml for mark, xml in _MARKS.items() if mark in marks)
    content = escape(text.replace("\n", " ")).replace("\u00ad", '</w:t><w:softHyphen/><w:t xml:space="preserve">')
    return f'<w:r>{properties and f"<w:rPr>{properties}</w:rPr>"}<w:t xml:space="preserve">{content}</w:t></w:r>'


def runs(element: Any, marks: frozenset[str] = frozenset()) -> str:
    return "".join(_runs(element, marks, True))


def _runs(element: Any, marks: frozenset[str], is_outer: bool) -> Iterator[str]:
    text = element.text or ""
    yield run(text.lstrip(" \n") if is_outer else text, marks)
    for child in element:
        if child.tag in ("br", "small"):
            yield "<w:r><w:br/></w:r>"
        inner = "".join(_runs(child, marks | {child.tag}, child.tag == "small"))
        target = child.get("href", "")[1:]
        yield f'<w:hyperlink w:anchor="{bookmark_name(target)}">{inner}</w:hyperlink>' if target else inner
        yield run((child.tail or "").lstrip(" \n" if child.tag == "br" else ""), marks)


def bookmark_name(anchor: str) -> str:
    """Word allows 40 letters and digits."""
    return "_" + hashlib.sha256(anchor.encode()).hexdigest()[:16]


def paragraph(style: str, content: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
TAB = "<w:r><w:tab/></w:r>"
