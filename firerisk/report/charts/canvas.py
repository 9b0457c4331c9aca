"""Axes, lines, marks and labels. Coordinates are points, from the top left."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from markupsafe import Markup, escape

from firerisk.report.math import boxes
from firerisk.units.digits import in_full, split_superscripts, ukrainian

WIDTH = 480
FONT = 10.5
INK, BLUE, RED, GRID = "#000", "#1f4e8c", "#a3261c", "#d0d0d0"
DASHED, DOTTED = "6 3", "1.5 2.5"
Point = tuple[float, float]
_MOST_TICKS = 9
# A zero, or anything this small, stands at the end of a logarithmic axis.
_FLOOR = 1e-30
_SHAPES = {
    "circle": "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
    "square": "m-3.6-3.6h7.2v7.2h-7.2z",
    "diamond": "m0-5l5 5-5 5-5-5z",
    "triangle": "m0-5l4.6 8h-9.2z",
}
SHAPES = tuple(_SHAPES)
SWATCH = "swatch"


@dataclass(frozen=True)
class Axis:
    start: float
    end: float
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]
    logarithmic: bool = False

    def __call__(self, value: float) -> float:
        position = math.log10(max(value, _FLOOR)) if self.logarithmic else value
        return self.start + (self.end - self.start) * min(1, max(0, (position - self.low) / (self.high - self.low)))


def linear_axis(start: float, end: float, low: float, high: float, divisor: float = 1) -> Axis:
    """Ticks fall on whole multiples of `divisor`, and are labelled in them."""
    rough = max((high - low) / divisor / (_MOST_TICKS - 1), 1)
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough) * divisor
    first = math.floor(low / step)
    last = max(math.ceil(high / step), first + 1)
    ticks = [(index * step, in_full(index * step / divisor)) for index in range(first, last + 1)]
    return Axis(start, end, first * step, last * step, ticks)


def log_axis(start: float, end: float, values: Iterable[float]) -> Axis:
    exponents = [math.log10(max(value, _FLOOR)) for value in values if value] or [0]
    low, high = math.floor(min(exponents) - 0.3), math.ceil(max(exponents) + 0.3)
    step = math.ceil((high - low) / _MOST_TICKS)
    ticks = [(10.0**power, ukrainian(f"1e{power}") if power else "1") for power in range(high, low - 1, -step)]
    return Axis(start, end, low, high, ticks, logarithmic=True)


def text_width(content: str, size: float = FONT) -> float:
    return sum(
        boxes.text(run, size * (boxes.SCRIPT if raised else 1)).width for run, raised in split_superscripts(content)
    )


class Canvas:
    def __init__(self, description: str, font: float = FONT) -> None:
        self.description, self.font = description, font
        self.parts: list[str] = []

    def path(self, outline: str, colour: str = INK, width: float = 1, dash: str = "", fill: str = "none") -> None:
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        self.parts.append(f'<path d="{outline}" stroke="{colour}" stroke-width="{width}" fill="{fill}"{dashes}/>')

    def line(self, points: Iterable[Point], colour: str = INK, width: float = 1, dash: str = "") -> None:
        self.path("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points), colour, width, dash)

    def bar(self, left: float, top: float, right: float, bottom: float, fill: str, edge: str = "none") -> None:
        self.path(f"M{left:.1f} {top:.1f}H{right:.1f}V{bottom:.1f}H{left:.1f}z", edge, 0.6, fill=fill)

    def mark(self, x: float, y: float, shape: str, colour: str = INK, fill: str = "#fff") -> None:
        self.path(f"M{x:.1f} {y:.1f}{_SHAPES[shape]}", colour, 1.2, fill=fill)

    def label(self, x: float, y: float, content: str, align: float = 0, upright: bool = False) -> None:
        """`align` is 0 for left, 0.5 for centre and 1 for right. An upright label reads from the bottom."""
        font = self.font
        turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if upright else ""
        x -= text_width(content, font) * align
        for run, raised in split_superscripts(content):
            size, rise = (font * boxes.SCRIPT, font * boxes.SUPERSCRIPT_RISE) if raised else (font, 0)
            self.parts.append(f'<text x="{x:.1f}" y="{y - rise:.1f}" font-size="{size:g}"{turn}>{escape(run)}</text>')
            x += boxes.text(run, size).width

    def x_axis(self, axis: Axis, top: float, bottom: float, title: str) -> None:
        self.path("".join(f"M{axis(value):.1f} {top}V{bottom + 3}" for value, _ in axis.ticks), GRID, 0.5)
        self.line([(axis.start, bottom), (axis.end, bottom)], width=0.7)
        for value, text in axis.ticks:
            self.label(axis(value), bottom + 15, text, 0.5)
        self.label((axis.start + axis.end) / 2, bottom + 30, title, 0.5)

    def y_axis(self, axis: Axis, left: float, right: float, title: str) -> None:
        self.path("".join(f"M{left - 3} {axis(value):.1f}H{right}" for value, _ in axis.ticks), GRID, 0.5)
        self.line([(left, axis.start), (left, axis.end)], width=0.7)
        for value, text in axis.ticks:
            self.label(left - 6, axis(value) + 3.5, text, 1)
        self.label(11, (axis.start + axis.end) / 2, title, 0.5, upright=True)

    def key(self, left: float, top: float, entries: Sequence[tuple[str, str, str, str]], across: int = 2) -> float:
        """Entries (words, colour, dash, shape) in columns. Returns where the key ends."""
        for index, (words, colour, dash, shape) in enumerate(entries):
            x, y = left + index % across * (WIDTH - left) / across, top + index // across * 14
            if shape == SWATCH:
                self.bar(x, y - 9, x + 22, y + 1, colour, "#666")
            elif shape:
                self.mark(x + 11, y - 3.5, shape, colour, "#fff" if dash else colour)
            else:
                self.line([(x, y - 3.5), (x + 22, y - 3.5)], colour, 1.4, dash)
            self.label(x + 28, y, words)
        return top + (len(entries) - 1) // across * 14 + 6

    def svg(self, height: float) -> Markup:
        return Markup(
            f'<svg class="chart" viewBox="0 0 {WIDTH} {height:g}" width="{WIDTH}pt" height="{height:g}pt" role="img" '
            f'aria-label="{escape(self.description)}" font-family="Report Serif">{"".join(self.parts)}</svg>'
        )
