"""Write what templates/fonts holds besides the text faces: the font of signs, the widths and the coverage.

Usage: python -m scripts.fonts [path to DejaVuSans.ttf]. Without the path the font of signs is left as it is.
"""

import json
import sys
from itertools import groupby

from fontTools import subset
from fontTools.ttLib import TTFont

from firerisk.report.printing.fonts import FACES, SIGNS_FAMILY
from firerisk.resources import FONTS

_SIGNS_FILE = FONTS / "ReportSigns.ttf"
_MEASURED = ((0x20, 0x17F), (0x370, 0x4FF), (0x2010, 0x2265))
# Spaces, punctuation, currency, letter-like signs, numerals, arrows, mathematics, technical signs, shapes and ticks.
_SIGNS = (
    (0x20, 0x20),
    (0xA0, 0xA0),
    (0x2010, 0x2027),
    (0x2030, 0x205E),
    (0x2070, 0x20BF),
    (0x2100, 0x2330),
    (0x2460, 0x2469),
    (0x25A0, 0x25FF),
    (0x2605, 0x2612),
    (0x26A0, 0x26A1),
    (0x2713, 0x2718),
)


def write_signs(source: str) -> None:
    font = TTFont(source, recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(hinting=False, layout_features=[], name_IDs=[0, 1, 2, 4, 6, 13]))
    subsetter.populate(unicodes=[code for low, high in _SIGNS for code in range(low, high + 1)])
    subsetter.subset(font)
    # The licence asks that a changed font bear another name.
    for record in font["name"].names:
        if record.nameID in (1, 4, 6):
            record.string = SIGNS_FAMILY.replace(" ", "") if record.nameID == 6 else SIGNS_FAMILY
    # The text faces' own line, so that a sign does not spread the line that it stands in.
    font["hhea"].ascent, font["hhea"].descent = 1825, -443
    for space in (0x20, 0xA0):
        font["hmtx"][font.getBestCmap()[space]] = 512, 0
    font.save(_SIGNS_FILE)


def widths() -> dict[str, dict[str, float]]:
    """Advance widths in em, for each face that formulas use."""
    faces = {}
    for face in ("Regular", "Italic"):
        font = TTFont(FONTS / f"LiberationSerif-{face}.ttf")
        faces[face] = {
            chr(code): round(font["hmtx"][glyph][0] / font["head"].unitsPerEm, 4)
            for code, glyph in sorted(font.getBestCmap().items())
            if any(low <= code <= high for low, high in _MEASURED)
        }
    return faces


def coverage() -> list[list[int]]:
    """The ranges of characters that can be printed in any face."""
    *faces, signs = (set(TTFont(FONTS / name).getBestCmap()) for name in FACES)
    runs = groupby(enumerate(sorted(set.intersection(*faces) | signs)), lambda pair: pair[1] - pair[0])
    return [[codes[0], codes[-1]] for codes in ([code for _, code in run] for _, run in runs)]


if __name__ == "__main__":
    if sys.argv[1:]:
        write_signs(sys.argv[1])
    for name, content in (("widths", widths()), ("coverage", coverage())):
        (FONTS / f"{name}.json").write_text(json.dumps(content, separators=(",", ":")) + "\n", encoding="ascii")
