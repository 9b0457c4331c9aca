"""Keeping the director's brief to three pages, whatever the size of the site."""

import math
import textwrap

from firerisk.calc.formula import Source
from firerisk.norms.edition import clause_label
from firerisk.norms.library import Library
from firerisk.report.views.actions import Action

MOST_BUILDINGS, MOST_LETTERS = 5, 110
# The table of measures: its lines, and the letters in a line of its widest column and of the one that names people.
_LINES, _TEXT_LINE, _PERSON_LINE = 66, 62, 15
_LONGEST_MEASURE = 330
# In the table of answers above it.
_LINES_PER_BUILDING = 4


def shortened(text: str, most: int) -> str:
    """On one line."""
    if len(text) <= most:
        return text.replace("\n", " ")
    cut = textwrap.shorten(text, most, placeholder="…")
    return cut if cut != "…" else text[: most - 1] + "…"


def wording(action: Action) -> tuple[str, str, str]:
    return (
        shortened(action.where, MOST_LETTERS),
        shortened(action.text, _LONGEST_MEASURE),
        shortened(action.responsible, 3 * _PERSON_LINE),
    )


def fitting(actions: list[Action], buildings: int) -> list[Action]:
    """The most urgent, as many as there is room for."""
    used: float = -_LINES_PER_BUILDING * max(0, MOST_BUILDINGS - buildings)
    for count, (where, text, who) in enumerate(map(wording, actions)):
        # A row's rules and padding take about a third of a line.
        used += max(math.ceil(len(where + text) / _TEXT_LINE), math.ceil(len(who) / _PERSON_LINE)) + 1 / 3
        if used > _LINES:
            return actions[:count]
    return actions


def cited(library: Library, source: Source | str, clause: str = "") -> str:
    """In place, since the brief has no list of sources."""
    document, clause = (source, clause) if isinstance(source, str) else (source.document, source.clause)
    return f"({', '.join(filter(None, (library.publications[document].name, clause_label(clause))))})"
