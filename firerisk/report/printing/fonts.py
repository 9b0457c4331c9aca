"""The bundled fonts, which are all that a report is ever set in."""

import json
import re
from functools import cache

from firerisk.resources import FONTS

FAMILY, SIGNS_FAMILY = "Report Serif", "Report Serif Signs"
# By file: the family, weight and style that the stylesheet knows it by.
FACES = {
    "LiberationSerif-Regular.ttf": (FAMILY, 400, "normal"),
    "LiberationSerif-Bold.ttf": (FAMILY, 700, "normal"),
    "LiberationSerif-Italic.ttf": (FAMILY, 400, "italic"),
    "ReportSigns.ttf": (SIGNS_FAMILY, 400, "normal"),
}


@cache
def _uncovered() -> re.Pattern[str]:
    ranges = json.loads((FONTS / "coverage.json").read_bytes())
    return re.compile("[^\\n" + "".join(f"\\U{low:08x}-\\U{high:08x}" for low, high in ranges) + "]")


def spelled_out(text: str) -> str:
    """A character that no bundled font has is printed as its code: PDF/A allows no empty box."""
    return _uncovered().sub(lambda char: f"[U+{ord(char[0]):04X}]", text)
