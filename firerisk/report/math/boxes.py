"""Boxes of positioned text and strokes. Lengths are in em; y is the height above the baseline."""

import json
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from firerisk.resources import FONTS

SCRIPT = 0.7
SUBSCRIPT_DROP = -0.2
SUPERSCRIPT_RISE = 0.42
# The height of a minus sign, on which fractions and brackets are centred.
AXIS = 0.27
_ASCENT, _DESCENT = 0.72, 0.22
_GAP = 0.14
_UNKNOWN_WIDTH = 0.6

Point = tuple[float, float]


class Run(NamedTuple):
    text: str
    x: float
    y: float
    width: float
    size: float
    italic: bool


class Box(NamedTuple):
    width: float
    ascent: float
    descent: float
    runs: tuple[Run, ...] = ()
    # Polylines, except that a curved stroke is one quadratic curve through its three points.
    strokes: tuple[tuple[bool, tuple[Point, ...]], ...] = ()

    @property
    def is_tall(self) -> bool:
        return self.ascent + self.descent > 1.6

    def moved(self, dx: float, dy: float = 0) -> "Box":
        runs = tuple([Run(r.text, r.x + dx, r.y + dy, r.width, r.size, r.italic) for r in self.runs])
        strokes = tuple([(curved, tuple([(x + dx, y + dy) for x, y in points])) for curved, points in self.strokes])
        return Box(self.width, self.ascent + dy, self.descent - dy, runs, strokes)


@cache
def _widths() -> dict[str, dict[str, float]]:
    return dict(json.loads((FONTS / "widths.json").read_bytes()))


@lru_cache(maxsize=4096)
def text(content: str, size: float = 1, italic: bool = False) -> Box:
    widths = _widths()["Italic" if italic else "Regular"]
    width = size * sum([widths.get(char, _UNKNOWN_WIDTH) for char in content])
    return Box(width, _ASCENT * size, _DESCENT * size, (Run(content, 0, 0, width, size, italic),))


def row(boxes: Iterable[Box]) -> Box:
    placed, x = [], 0.0
    for box in boxes:
        placed.append(box.moved(x) if x else box)
        x += box.width
    return _overlaid(x, placed)


def _overlaid(width: float, boxes: list[Box]) -> Box:
    runs = tuple([run for box in boxes for run in box.runs])
    strokes = tuple([stroke for box in boxes for stroke in box.strokes])
    return Box(width, max([box.ascent for box in boxes]), max([box.descent for box in boxes]), runs, strokes)


def _stroke(*points: Point, curved: bool = False, width: float = 0) -> Box:
    heights = [y for _, y in points]
    return Box(width, max(heights), -min(heights), (), ((curved, points),))


def fraction(above: Box, below: Box) -> Box:
    width = max(above.width, below.width) + 0.4
    return _overlaid(
        width,
        [
            above.moved((width - above.width) / 2, AXIS + _GAP + above.descent),
            below.moved((width - below.width) / 2, AXIS - _GAP - below.ascent),
            _stroke((0.08, AXIS), (width - 0.08, AXIS)),
        ],
    )


def root(inner: Box) -> Box:
    top, bottom, lead = inner.ascent + _GAP, -inner.descent, 0.68
    hook = bottom + min(0.5, (top - bottom) * 0.45)
    width = lead + inner.width + 0.12
    sign = _stroke((0.05, hook - 0.07), (0.17, hook), (0.36, bottom), (0.6, top), (width - 0.04, top))
    return _overlaid(width, [sign, inner.moved(lead)])


def round_brackets(inner: Box, size: float) -> tuple[Box, Box]:
    if not inner.is_tall:
        return text("(", size), text(")", size)
    top, bottom = inner.ascent + 0.06, -inner.descent - 0.06
    middle = (top + bottom) / 2
    return (
        _stroke((0.38, top), (-0.14, middle), (0.38, bottom), curved=True, width=0.45),
        _stroke((0.07, top), (0.59, middle), (0.07, bottom), curved=True, width=0.45),
    )


def rounding_brackets(inner: Box, up: bool) -> tuple[Box, Box]:
    hook, end = (inner.ascent + _GAP, -inner.descent)[:: 1 if up else -1]
    return (
        _stroke((0.12, end), (0.12, hook), (0.38, hook), width=0.36),
        _stroke((0.24, end), (0.24, hook), (-0.02, hook), width=0.36),
    )
