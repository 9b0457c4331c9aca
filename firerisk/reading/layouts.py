"""A file's text as a messenger or an editor may have left it: inside a Markdown fence, or indented with tabs."""

import re

_FENCE = re.compile(r"(?:```|~~~)\w*\s*")
_INDENT = re.compile(r"^[ \t]+", re.MULTILINE)
_TAB_WIDTHS = (2, 4, 8)


def readings(text: str) -> list[str]:
    """Each way to read it, with no tabs, since the two YAML parsers differ on them. Lines keep their numbers."""
    text = _unfenced(text)
    if "\t" not in text:
        return [text]
    return list(dict.fromkeys(_without_tabs(text, width) for width in _TAB_WIDTHS))


def _without_tabs(text: str, width: int) -> str:
    return _INDENT.sub(lambda indent: indent[0].expandtabs(width), text).replace("\t", " ")


def _unfenced(text: str) -> str:
    if "```" not in text and "~~~" not in text:
        return text
    lines = text.split("\n")
    fences = [number for number, line in enumerate(lines) if _FENCE.fullmatch(line)]
    if len(fences) != 2:
        return text
    inside = range(fences[0] + 1, fences[1])
    # Fields outside the fence would be lost without a word.
    if any(re.match(r"\s*(?:- )?[a-z_]+:", line) for number, line in enumerate(lines) if number not in inside):
        return text
    return "\n".join(line if number in inside else "" for number, line in enumerate(lines))
