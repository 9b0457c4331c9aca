"""An equation as HTML.

Each line is flat text, its runs shifted by margins and vertical-align, with one SVG path for all its
strokes. Nested inline blocks, flex and SVG text all cost WeasyPrint several times as much.
"""

from dataclasses import dataclass

from markupsafe import Markup, escape

from firerisk.calc.expression import Node, Number
from firerisk.calc.step import Step
from firerisk.report.math import boxes, layout
from firerisk.report.math.boxes import SCRIPT, SUBSCRIPT_DROP, SUPERSCRIPT_RISE, Box, Run
from firerisk.report.math.layout import Joint, Piece
from firerisk.report.math.lines import break_lines, widest_unbreakable

# In em of the .math class in math.css, which also gives <sub> and <sup> the sizes of boxes.py.
_WIDTH = 40.0
_NUMBER_ROOM = 3.6
EQUALS = Joint("=", 0)
_STROKE = 0.05


@dataclass(frozen=True)
class Equation:
    """A numbered formula in symbols."""

    symbol: str
    tree: Node
    number: str

    def typeset(self, ending: str) -> Markup:
        return _typeset(
            [layout.symbol(self.symbol), EQUALS, *layout.lay_out(self.tree), boxes.text(ending)], self.number
        )


def typeset(step: Step) -> Markup:
    """Symbols = numbers = result."""
    assert step.line
    pieces: list[Piece] = [layout.symbol(step.symbol)]
    if not isinstance(step.line.symbolic, Number):
        pieces += [EQUALS, *layout.lay_out(step.line.symbolic)]
    if not step.is_simple:
        pieces += [EQUALS, *layout.lay_out(step.line.substitution.tree)]
    return _typeset([*pieces, EQUALS, layout.quantity(step.shown)])


def _typeset(pieces: list[Piece], number: str = "") -> Markup:
    scale = min(1.0, (_WIDTH - _NUMBER_ROOM) / widest_unbreakable(pieces))
    width = _WIDTH / scale
    room = width - _NUMBER_ROOM / scale
    html = []
    lines = break_lines(pieces, room)
    for line in lines:
        indent = min((width - line.width) / 2, room - line.width)
        if number and line is lines[-1]:
            label = boxes.text(f"({number})", 1 / scale)
            gap = Box(width - indent - line.width - label.width, 0, 0)
            line = boxes.row((line, gap, label))
        html.append(_line_html(line, indent))
    inner = f'<div style="font-size:{scale:.3f}em">{"".join(html)}</div>' if scale < 1 else "".join(html)
    return Markup(f'<div class="math" data-number="{number}">{inner}</div>')


def _line_html(line: Box, indent: float) -> str:
    parts, x = [_strokes_html(line)] if line.strokes else [], 0.0
    for run in _merged(line.runs):
        parts.append(_run_html(run, run.x - x))
        x = run.x + run.width
    return f'<p style="padding-left:{indent:.2f}em">{"".join(parts)}</p>'


def _merged(runs: tuple[Run, ...]) -> list[Run]:
    merged = [runs[0]]
    for run in runs[1:]:
        last = merged[-1]
        alike = (run.size, run.italic) == (last.size, last.italic) and abs(run.y - last.y) < 1e-6
        if alike and abs(last.x + last.width - run.x) < 1e-6:
            merged[-1] = Run(last.text + run.text, last.x, last.y, last.width + run.width, last.size, last.italic)
        else:
            merged.append(run)
    return merged


def _run_html(run: Run, gap: float) -> str:
    content = escape(run.text)
    if abs(gap) < 1e-3 and (tag := _plain_tag(run)) is not None:
        return f"<{tag}>{content}</{tag}>" if tag else content
    styles = [f"margin-left:{gap / run.size:.3f}em"] if abs(gap) >= 1e-3 else []
    styles += [f"vertical-align:{run.y / run.size:.3f}em"] if run.y else []
    styles += [f"font-size:{run.size:.3f}em"] if run.size != 1 else []
    tag = "i" if run.italic else "span"
    return f'<{tag} style="{";".join(styles)}">{content}</{tag}>'


def _plain_tag(run: Run) -> str | None:
    shapes = {
        (1, 0, False): "",
        (1, 0, True): "i",
        (SCRIPT, SUBSCRIPT_DROP, False): "sub",
        (SCRIPT, SUPERSCRIPT_RISE, False): "sup",
    }
    return shapes.get((run.size, run.y, run.italic))


def _strokes_html(line: Box) -> str:
    """It spans the whole height of the line, and so gives the line its height."""
    top, bottom = line.ascent + 0.12, line.descent + 0.12
    right = max(x for _, points in line.strokes for x, _ in points) + _STROKE
    path = ""
    for curved, points in line.strokes:
        first, *rest = (f"{x:.2f} {top - y:.2f}" for x, y in points)
        path += f"M{first}{'Q' if curved else 'L'}{' '.join(rest)}"
    style = (
        f"width:{right:.2f}em;height:{top + bottom:.2f}em;vertical-align:{-bottom:.2f}em;margin-right:{-right:.2f}em"
    )
    return (
        f'<svg viewBox="0 0 {right:.2f} {top + bottom:.2f}" style="{style}" aria-hidden="true">'
        f'<path d="{path}" fill="none" stroke="#000" stroke-width="{_STROKE}"/></svg>'
    )
