"""Where a line breaks, made the same whichever Pango lays it out."""

from typing import Any

# The width of a space in our font, in ems.
_SPACE = 0.25


def first_line(split: Any, text: str, style: Any, context: Any, room: Any, *rest: Any, **flags: bool) -> Any:
    """A word fits if it does without the space after it, whichever Pango lays it out.

    An older one wants room for that space too. And where it alone overflows, WeasyPrint breaks after the first word.
    """
    if room is None or style["white_space"] != "normal":
        return split(text, style, context, room, *rest, **flags)
    line = _, _, resumed, width, *_ = split(text, style, context, room + _SPACE * style["font_size"], *rest, **flags)
    if width <= room and not _is_lone_word(text, line, room - style["font_size"]):
        return line
    if text.endswith(" ") and text.strip():
        layout, length, resumed, width, *metrics = split(text[:-1], style, context, None, *rest, **flags)
        if resumed is None and width <= room:
            return layout, length, length + 1, width, *metrics
    line = split(text, style, context, room, *rest, **flags)
    if _is_lone_word(text, line, room - style["font_size"]):
        narrower = split(text, style, context, room - 2 * _SPACE * style["font_size"], *rest, **flags)
        return narrower if narrower[1] > line[1] else line
    return line


def _is_lone_word(text: str, line: Any, most: float) -> bool:
    _, length, resumed, width, *_ = line
    return bool(resumed) and width < most and b" " not in text.encode()[:length].strip()
