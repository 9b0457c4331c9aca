"""Whether a font that bears our name draws each letter as the bundled font does."""

import io
import logging
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from fontTools.ttLib import TTFont

from firerisk.resources import FONTS

_FILES = {
    "Report-Serif": "LiberationSerif-Regular.ttf",
    "Report-Serif-Bold": "LiberationSerif-Bold.ttf",
    "Report-Serif-Italic": "LiberationSerif-Italic.ttf",
    "Report-Serif-Signs": "ReportSigns.ttf",
}
_MAPPED = re.compile(rb"<([0-9a-f]{4})> <((?:[0-9a-f]{4})*)>\n")
logging.getLogger("fontTools").setLevel(logging.CRITICAL)


def _is_ours(font: Any) -> bool:
    return _family(font) in _FILES


def _family(font: Any) -> str:
    return str(font.get("/BaseFont")).partition("+")[2]


def font_faults(font: Any) -> Iterator[str]:
    """The first release could take a rare letter from the computer's own fonts, which cannot be checked."""
    if font.get("/Subtype") != "/Type0" or (_is_ours(font) and not _is_genuine(font)):
        yield "Шрифт у файлі змінено: він може показувати не ті літери й цифри, які записано в тексті."


@cache
def _bundled(name: str) -> Any:
    return TTFont(io.BytesIO((FONTS / name).read_bytes()))


def _is_genuine(font: Any) -> bool:
    try:
        (inner,) = (item.get_object() for item in font["/DescendantFonts"])
        if font["/Encoding"] != "/Identity-H" or inner["/CIDToGIDMap"] != "/Identity":
            return False
        ours = _bundled(_FILES[_family(font)])
        theirs = TTFont(io.BytesIO(inner["/FontDescriptor"]["/FontFile2"].get_data()))
        table = font["/ToUnicode"].get_data().partition(b"endcodespacerange")[2]
        texts = {
            int(glyph, 16): bytes.fromhex(text.decode()).decode("utf-16-be") for glyph, text in _MAPPED.findall(table)
        }
        if b"bfrange" in table or table.count(b"<") != 2 * len(texts) or not texts:
            return False
        if not _has_our_tables(theirs, ours):
            return False
        codes = ours.getBestCmap()
        # The parts of composite letters that lie beyond these have new numbers.
        for glyph in range(max(texts) + 1):
            outline, text = _outline(theirs, glyph), texts.get(glyph)
            if (outline or text is not None) and outline != _outline(ours, glyph):
                return False
            if _hints(theirs, glyph) not in (b"", _hints(ours, glyph)):
                return False
            if (
                text
                and len(text) == 1
                and text.isalnum()
                and codes.get(ord(text)) not in (None, ours.getGlyphName(glyph))
            ):
                return False
        return bool(theirs["head"].unitsPerEm == ours["head"].unitsPerEm)
    except Exception:
        # fontTools can raise almost anything on a doctored font.
        return False


def _has_our_tables(theirs: Any, ours: Any) -> bool:
    """Another table could hold pictures of other letters, and other hints could bend the outlines."""
    hints = (tag for tag in ("fpgm", "prep", "cvt ") if tag in theirs)
    return set(theirs.keys()) <= set(ours.keys()) and all(theirs.reader[tag] == ours.reader[tag] for tag in hints)


def _outline(font: Any, glyph: int) -> list[Any]:
    table, name = font["glyf"], font.getGlyphName(glyph)
    points, ends, flags = table[name].getCoordinates(table)
    return [list(points), list(ends), [flag & 1 for flag in flags], font["hmtx"][name]] if len(points) else []


def _hints(font: Any, glyph: int) -> bytes:
    program = getattr(font["glyf"][font.getGlyphName(glyph)], "program", None)
    return bytes(program.getBytecode()) if program else b""
