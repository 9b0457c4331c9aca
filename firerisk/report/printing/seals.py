"""A digest of all that a PDF page shows. The same function seals a report and checks it."""

import hashlib
from typing import Any

from pypdf import PageObject, PdfReader
from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, StreamObject

SEAL_LENGTH = 32
_SHOWN = ("/Resources", "/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/Group")
# How a stream is stored, which another program may change when it saves the file.
_STORAGE = ("/Length", "/Filter", "/DecodeParms")


def page_seals(reader: PdfReader) -> list[str]:
    known: dict[int, bytes] = {}
    return [_seal(page, known) for page in reader.pages]


def drawing(page: PageObject) -> bytes:
    contents = page.get_contents()
    return contents.get_data().strip() if contents is not None else b""


def _seal(page: PageObject, known: dict[int, bytes]) -> str:
    digest = hashlib.sha256(drawing(page))
    # A program that adds a signature may spell out the defaults.
    defaults = {"/CropBox": page.get("/MediaBox"), "/Rotate": 0, "/UserUnit": 1}
    for key in _SHOWN:
        digest.update(_digest(page.get(key, defaults.get(key)), known))
    return digest.hexdigest()[:SEAL_LENGTH]


def _digest(item: Any, known: dict[int, bytes]) -> bytes:
    if isinstance(item, IndirectObject):
        if item.idnum not in known:
            # Resources may refer to themselves.
            known[item.idnum] = b""
            known[item.idnum] = _digest(item.get_object(), known)
        return known[item.idnum]
    digest = hashlib.sha256()
    if isinstance(item, DictionaryObject):
        for key in sorted(key for key in item if key not in _STORAGE):
            digest.update(key.encode() + _digest(item.raw_get(key), known))
        if isinstance(item, StreamObject):
            digest.update(item.get_data())
    elif isinstance(item, ArrayObject):
        digest.update(b"[" + b"".join([_digest(member, known) for member in item]))
    else:
        digest.update((f"{item:.4f}" if isinstance(item, int | float) else str(item)).encode(errors="replace"))
    return digest.digest()
