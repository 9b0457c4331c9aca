"""Runs of text, as WeasyPrint breaks and draws them.

A report repeats short ones, such as a subscript, and WeasyPrint would shape each anew, twice. So they are remembered,
which changes no byte of a page.
"""

import contextlib
from collections.abc import Iterator
from functools import partial
from typing import Any

# All that the stylesheets vary of what shapes a run.
_SHAPING = ("font_family", "font_size", "font_weight", "font_style", "font_kerning", "white_space", "overflow_wrap")


def _face(style: Any) -> str:
    if not hasattr(style, "face"):
        style.face = str([style[name] for name in _SHAPING])
    return style.face  # type: ignore[no-any-return]


def _with_no_lone_word(split: Any, text: str, style: Any, context: Any, room: Any, *rest: Any, **flags: bool) -> Any:
    """WeasyPrint 70 breaks after the first word if a line overflows by no more than its last space."""
    line = _, length, resumed, width, *_ = split(text, style, context, room, *rest, **flags)
    size = style["font_size"]
    if resumed and room and width < room - 8 * size and b" " not in text.encode()[:length].strip():
        other = split(text, style, context, room - size / 2, *rest, **flags)
        return other if other[1] > length else line
    return line


class _Memory:
    def __init__(self, weasyprint: Any) -> None:
        inline = weasyprint.layout.inline
        self._split = partial(_with_no_lone_word, inline.split_first_line)
        self._strut, self._draw = inline.strut, weasyprint.draw.draw_text
        self._whole: dict[tuple[str, str], Any] = {}
        self._drawn: dict[tuple[str, str], tuple[Any, bytes]] = {}

    def split_first_line(self, text: str, style: Any, context: Any, room: Any, spacing: float, **flags: bool) -> Any:
        """A run that has fitted on a line whole fits wherever there is room for it and for Pango's rounding."""
        key = text, _face(style)
        if spacing:
            return self._split(text, style, context, room, spacing, **flags)
        if (known := self._whole.get(key)) and (room is None or known[3] + 1 < room):
            return known
        line = layout, _, rest, *_ = self._split(text, style, context, room, spacing, **flags)
        if rest is None and layout.text == text:
            self._whole[key] = line
        return line

    def strut(self, style: Any) -> Any:
        if not hasattr(style, "strut"):
            style.strut = self._strut(style)
        return style.strut

    def draw_text(self, stream: Any, box: Any, *arguments: Any) -> None:
        key = box.pango_layout.text, _face(box.style)
        if box.pango_layout.justification_spacing or not key[0].strip():
            self._draw(stream, box, *arguments)
        elif key in self._drawn:
            font, glyphs = self._drawn[key]
            stream.set_color(box.style["color"])
            stream.begin_text()
            stream.set_text_matrix(1, 0, 0, -1, box.position_x, box.position_y + box.baseline)
            stream.set_font_size(*font)
            stream.stream.append(glyphs)
            stream.end_text()
        else:
            self._draw(stream, box, *arguments)
            *before, glyphs, _ = stream.stream[-4:]
            # Only a run in one font is one operator.
            if before[1].endswith(b" Tm") or (before[0].endswith(b" Tm") and before[1].endswith(b" Tf")):
                self._drawn[key] = stream._old_font, glyphs


@contextlib.contextmanager
def remembering_runs(weasyprint: Any) -> Iterator[None]:
    memory, inline = _Memory(weasyprint), weasyprint.layout.inline
    homes = {"split_first_line": inline, "strut": inline, "draw_text": weasyprint.draw}
    originals = {name: getattr(home, name) for name, home in homes.items()}
    try:
        for name, home in homes.items():
            setattr(home, name, getattr(memory, name))
        yield
    finally:
        for name, home in homes.items():
            setattr(home, name, originals[name])
