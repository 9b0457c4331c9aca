"""Runs of text, as WeasyPrint breaks and draws them. This replaces functions of its own, hence its pinned version.

A report repeats short ones, such as a subscript, and WeasyPrint would shape each anew, twice. So they are remembered,
which changes no byte of a page.
"""

import contextlib
from collections.abc import Iterator
from functools import partial
from typing import Any

from firerisk.report.printing.breaks import first_line

# All that the stylesheets vary of what shapes a run.
_SHAPING = ("font_family", "font_size", "font_weight", "font_style", "font_kerning", "white_space", "overflow_wrap")
_SET_UP = ("first_line_direction", "language", "ascent", "underline_position", "strikethrough_position")
_SIDES = ("top", "right", "bottom", "left")
_LENGTHS = [
    *(edge.format(side) for edge in ("margin_{}", "padding_{}", "border_{}_width") for side in _SIDES),
    *(bound + size for bound in ("", "min_", "max_") for size in ("width", "height")),
]


def _face(style: Any) -> str:
    if not hasattr(style, "face"):
        style.face = str([style[name] for name in _SHAPING])
    return style.face  # type: ignore[no-any-return]


class _Memory:
    def __init__(self, weasyprint: Any) -> None:
        inline = weasyprint.layout.inline
        self._split = partial(first_line, inline.split_first_line)
        self._strut, self._draw = inline.strut, weasyprint.draw.draw_text
        self._resolve, self._inline_box = inline.resolve_percentages, weasyprint.formatting_structure.boxes.InlineBox
        self._edges: dict[tuple[int, str], tuple[Any, dict[str, Any]]] = {}
        self._library, self._setup = weasyprint.text.ffi, weasyprint.text.line_break.Layout.setup
        self._blanks: dict[str, dict[str, Any]] = {}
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

    def resolve_percentages(self, box: Any, containing_block: Any) -> None:
        """Our inline boxes have no lengths in per cent, so those of one style have the same margins and sizes."""
        if type(box) is not self._inline_box:
            self._resolve(box, containing_block)
        elif known := self._edges.get(key := (id(box.style), _face(box.style))):
            vars(box).update(known[1])
        else:
            self._resolve(box, containing_block)
            self._edges[key] = box.style, {name: getattr(box, name) for name in _LENGTHS}

    def setup(self, layout: Any, style: Any) -> None:
        """Copying a blank layout of Pango's is far quicker than making one."""
        face = getattr(style, "face", "")
        if face in self._blanks:
            vars(layout).update(self._blanks[face], style=style)
            layout.layout = self._copy(layout.layout)
            return
        self._setup(layout, style)
        if face:
            own = {name: value for name, value in vars(layout).items() if name in _SET_UP}
            self._blanks[face] = own | {"layout": self._copy(layout.layout)}

    def _copy(self, layout: Any) -> Any:
        library = self._library
        return library.ffi.gc(library.pango.pango_layout_copy(layout), library.gobject.g_object_unref)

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


def _as_function(method: Any) -> Any:
    """Only a plain function gets the instance when it is put on a class."""
    return lambda *arguments: method(*arguments)


@contextlib.contextmanager
def remembering_runs(weasyprint: Any) -> Iterator[None]:
    memory, inline = _Memory(weasyprint), weasyprint.layout.inline
    homes = {"split_first_line": inline, "strut": inline, "resolve_percentages": inline, "draw_text": weasyprint.draw}
    homes["setup"] = weasyprint.text.line_break.Layout
    originals = {name: getattr(home, name) for name, home in homes.items()}
    try:
        for name, home in homes.items():
            setattr(home, name, _as_function(getattr(memory, name)) if name == "setup" else getattr(memory, name))
        yield
    finally:
        for name, home in homes.items():
            setattr(home, name, originals[name])
