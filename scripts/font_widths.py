"""Write templates/fonts/widths.json, so that typesetting need not parse the fonts at every start."""

import json

from fontTools.ttLib import TTFont

from firerisk.resources import FONTS

_BLOCKS = ((0x20, 0x17F), (0x370, 0x4FF), (0x2010, 0x2265))


def widths() -> dict[str, dict[str, float]]:
    """Advance widths in em, for each face that formulas use."""
    faces = {}
    for face in ("Regular", "Italic"):
        font = TTFont(FONTS / f"LiberationSerif-{face}.ttf")
        faces[face] = {
            chr(code): round(font["hmtx"][glyph][0] / font["head"].unitsPerEm, 4)
            for code, glyph in sorted(font.getBestCmap().items())
            if any(low <= code <= high for low, high in _BLOCKS)
        }
    return faces


if __name__ == "__main__":
    (FONTS / "widths.json").write_text(json.dumps(widths(), separators=(",", ":")) + "\n", encoding="ascii")
