"""Naming each field whose text the report cannot print, while it can still be mended."""

import unicodedata
from collections.abc import Iterator
from typing import Any

from firerisk.engine.worksheet import Worksheet
from firerisk.problems import Location
from firerisk.reading.document import Document
from firerisk.reading.signs import WORD_BULLETS, unprintable
from firerisk.units.digits import SUPERSCRIPTS

_NAMES_OF_FILES = {"logo", "file", "photos", "figure"}
_MOST_NAMED = 5


def warn_of_unprintable(site: Worksheet, document: Document) -> None:
    for location, text in _texts(document.tree, ()):
        printed = unicodedata.normalize("NFC", " ".join(text.translate(WORD_BULLETS).split()))
        # Raised digits are set as plain ones, moved up.
        if signs := [sign for sign in dict.fromkeys(unprintable().findall(printed)) if sign not in SUPERSCRIPTS]:
            codes = ", ".join(f"U+{ord(sign):04X}" for sign in signs[:_MOST_NAMED])
            site.warn("unprintable", field=document.problem(location, "").field, codes=codes)


def _texts(node: Any, location: Location) -> Iterator[tuple[Location, str]]:
    if isinstance(node, str):
        yield location, node
    elif isinstance(node, dict | list):
        for key, inner in node.items() if isinstance(node, dict) else enumerate(node):
            if key not in _NAMES_OF_FILES:
                yield from _texts(inner, (*location, key))
