"""Accepting only the objects that a report of ours contains, and those that signing adds.

This confirms nothing. It is for a file that cannot be compared, or is not equal: anything else in it differs.
"""

from collections.abc import Iterator
from typing import Any

from pypdf.generic import ArrayObject, DictionaryObject, StreamObject

from firerisk.review.glyphs import font_faults
from firerisk.review.stored import StoredReport, resolved


def _keys(names: str) -> set[str]:
    return {f"/{name}" for name in names.split()}


_CATALOGUE = _keys("Type Pages Outlines Lang Names OutputIntents AF Metadata PageMode PageLayout")
_SIGNING = _keys("AcroForm DSS Perms Extensions Version")
_BOXES = _keys("MediaBox CropBox TrimBox BleedBox ArtBox")
_PAGE = _keys("Type Parent Contents Resources Annots Rotate UserUnit Tabs") | _BOXES
_LINK = _keys("Type Subtype Rect BS Dest F P")
_BOOKMARK = _keys("Type Title Dest Count Parent Prev Next First Last")
_IMAGE = _keys("Type Subtype Width Height ColorSpace BitsPerComponent Interpolate Filter DecodeParms Length")
_A4 = (0, 0, 595.276, 841.890)
_MOST_BOOKMARKS = 20_000
SECOND_DOCUMENT = "У файлі є ще один документ або сторонні дані: різні програми можуть показати різне."


def foreign_objects(report: StoredReport) -> list[str]:
    with report.guarded():
        found = list(_in_catalogue(report))
        resources: dict[int, Any] = {}
        for number, page in enumerate(report.reader.pages, 1):
            found += _on_page(number, page)
            own = resolved(page, "/Resources")
            resources[id(own)] = own
        found += [fault for own in resources.values() for fault in _in_resources(own)]
    return list(dict.fromkeys(found))


def has_second_document(content: bytes) -> bool:
    return content.count(b"%PDF-") > 1


def stamped_pages(report: StoredReport) -> list[int]:
    """Those on which a signature shows, and so could cover or add anything."""
    with report.guarded():
        pages = enumerate(report.reader.pages, 1)
        return [n for n, page in pages if any(_is_signature(a) and _shows(a) for a in _annotations(page))]


def _in_catalogue(report: StoredReport) -> Iterator[str]:
    root = report.reader.root_object
    form = resolved(root, "/AcroForm")
    if has_second_document(report.content) or not report.content.startswith(b"%PDF-"):
        yield SECOND_DOCUMENT
    is_active = {"/AA", "/OpenAction"} & set(root) or "/JavaScript" in resolved(root, "/Names") or "/XFA" in form
    if is_active or any(not set(mark) <= _BOOKMARK for mark in _bookmarks(root)):
        yield "До файлу додано скрипт або дію, яких у звітах не буває. Їх не виконано."
    foreign = (set(root) - _CATALOGUE - _SIGNING) | (set(resolved(root, "/Names")) - _keys("Dests EmbeddedFiles"))
    foreign |= set(form) - _keys("Fields SigFlags DA DR NeedAppearances")
    if foreign and not is_active:
        yield f"До файлу додано налаштування, яких у звітах не буває: {' '.join(sorted(foreign))[:100]}."
    if any(kind != "/Sig" for _, kind in form_fields(root)):
        yield "До файлу додано поле форми, яке не є підписом."


def _bookmarks(root: Any) -> Iterator[Any]:
    waiting = [resolved(root, "/Outlines")]
    for _ in range(_MOST_BOOKMARKS):
        if not waiting:
            return
        yield (mark := waiting.pop())
        waiting += [mark[key] for key in ("/Next", "/First") if key in mark]
    raise ValueError("the bookmarks run in a circle")


def labels(reader: Any) -> list[str]:
    """What a viewer shows around the pages."""
    about = reader.metadata or {}
    said = (str(resolved(about, key)) for key in ("/Title", "/Author", "/Subject", "/Keywords"))
    return [*said, *(str(resolved(mark, "/Title")) for mark in _bookmarks(reader.root_object))]


def form_fields(root: Any) -> Iterator[tuple[Any, Any]]:
    """Each field that holds no others, with its kind, which it may inherit."""
    waiting = [(field.get_object(), None) for field in reversed(resolved(resolved(root, "/AcroForm"), "/Fields"))]
    for _ in range(_MOST_BOOKMARKS):
        if not waiting:
            return
        field, kind = waiting.pop()
        kind, kids = field.get("/FT", kind), [kid.get_object() for kid in resolved(field, "/Kids")]
        named = [kid for kid in kids if "/T" in kid or "/FT" in kid]
        waiting += [(kid, kind) for kid in reversed(named)]
        if not named or "/V" in field:
            yield field, kind
    raise ValueError("the fields run in a circle")


def _annotations(page: Any) -> list[Any]:
    return [reference.get_object() for reference in resolved(page, "/Annots")]


def _on_page(number: int, page: Any) -> Iterator[str]:
    boxes = (zip(page[key], _A4, strict=True) for key in _BOXES if key in page)
    is_a4 = all(abs(float(edge) - wanted) < 0.01 for box in boxes for edge, wanted in box)
    if not is_a4 or page.get("/Rotate", 0) != 0 or page.get("/UserUnit", 1) != 1:
        yield f"Сторінку {number} змінено: її обрізано, повернуто або масштабовано."
    if "/AA" in page:
        yield "До файлу додано скрипт або дію, яких у звітах не буває. Їх не виконано."
    elif not set(page) <= _PAGE:
        yield f"Сторінка {number} має налаштування, яких у звітах не буває."
    if not all(_is_plain_link(annotation) or _is_signature(annotation) for annotation in _annotations(page)):
        yield f"На сторінку {number} накладено примітку, поле, рамку або зовнішнє посилання."


def _is_plain_link(annotation: Any) -> bool:
    """With no /BS at all a link has a visible border."""
    return (
        annotation.get("/Subtype") == "/Link"
        and set(annotation) <= _LINK
        and dict(resolved(annotation, "/BS")) == {"/W": 0}
    )


def _is_signature(annotation: Any) -> bool:
    field = annotation if "/FT" in annotation else resolved(annotation, "/Parent")
    is_field = annotation.get("/Subtype") == "/Widget" and field.get("/FT") == "/Sig"
    return is_field and not {"/A", "/AA"} & {*annotation, *field} and (_is_signed(annotation) or not _shows(annotation))


def _is_signed(annotation: Any) -> bool:
    return "/V" in annotation or "/V" in resolved(annotation, "/Parent")


def _shows(annotation: Any) -> bool:
    """A field that waits for a signature may have a place on the page, so long as it draws nothing there."""
    appearances = [item.get_object() for item in resolved(annotation, "/AP").values()]
    is_blank = all(isinstance(item, StreamObject) and not item.get_data().strip() for item in appearances)
    return _has_area(annotation) and (_is_signed(annotation) or not is_blank or "/MK" in annotation)


def _has_area(annotation: Any) -> bool:
    left, bottom, right, top = map(float, annotation["/Rect"])
    # A flat box can still have a thick border.
    return left != right or bottom != top or bool({"/BS", "/Border"} & set(annotation) and annotation.get("/MK"))


def _in_resources(resources: Any) -> Iterator[str]:
    def each(kind: str) -> list[Any]:
        return [item.get_object() for item in resolved(resources, kind).values()]

    is_plain = set(resources) <= _keys("ExtGState XObject Pattern Shading ColorSpace Font ProcSet")
    is_plain &= not each("/Pattern") and not each("/Shading")
    is_plain &= all(dict(state) in ({"/ca": 1}, {"/CA": 1}) for state in each("/ExtGState"))
    is_plain &= set(resolved(resources, "/ColorSpace")) <= _keys("lab-d50 lab-d65 srgb")
    is_plain &= all(_is_plain_image(item) for item in each("/XObject"))
    if not is_plain:
        yield "Сторінки використовують шари, прозорість або вставки, яких у звітах не буває."
    for font in each("/Font"):
        yield from font_faults(font)


def _is_plain_image(item: Any) -> bool:
    is_image = isinstance(item, DictionaryObject) and item.get("/Subtype") == "/Image" and set(item) <= _IMAGE
    return is_image and not isinstance(resolved(item, "/ColorSpace"), ArrayObject)
