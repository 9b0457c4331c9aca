"""Carrying a file's comments over to its rewritten text.

A round-trip YAML library would not do: it splits decimal commas in brackets, and reads no tabs or fences.
"""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from operator import itemgetter
from typing import Any

import yaml

from firerisk.problems import InputError, Location
from firerisk.reading.document import Document, read_document
from firerisk.reading.events import parse_events
from firerisk.reading.layouts import readings

_Key = tuple[object, ...]


def with_comments_of(old: Document, text: str) -> str:
    """Each comment stays with its field; that of a field which is gone moves up to the block that held it."""
    new = read_document(text.encode(), old.name)
    targets = {_key(new.tree, location): line for location, line in new.lines.items()}
    starts = sorted((line, len(location), location) for location, line in old.lines.items() if location)
    above: dict[int, list[str]] = defaultdict(list)
    beside: dict[int, str] = {}
    lines, comments = text.splitlines(), list(_comments(old))
    for number, comment, is_alone in comments:
        position = bisect_right(starts, number, key=itemgetter(0))
        later = starts[position : position + 1]
        key = _key(old.tree, starts[position - 1][2] if position and not is_alone else later[0][2] if later else ())
        found = next(key[:length] for length in range(len(key), -1, -1) if key[:length] in targets)
        line = targets[found] if later or not is_alone else len(lines) + 1
        if is_alone or found != key or line in beside:
            above[line].append(comment)
        else:
            beside[line] = comment
    merged = []
    for number, content in enumerate([*lines, ""], 1):
        indent = " " * (len(content) - len(content.lstrip()))
        merged += [indent + comment for comment in above[number]]
        merged.append(f"{content}  {beside[number]}" if number in beside else content)
    result = "\n".join(merged)
    # Should a comment change how its line is read, they all go to the top.
    return result if _is_same(result, new) else "".join(f"{comment}\n" for _, comment, _ in comments) + text


def _is_same(text: str, document: Document) -> bool:
    try:
        return bool((found := read_document(text.encode(), "")).tree == document.tree and not found.problems)
    except InputError:
        return False


def _key(tree: Any, location: Location) -> _Key:
    """A location in which an item of a list goes by its id, so that it is found after the list has changed."""
    key: list[object] = []
    for part in location:
        tree = tree[part] if isinstance(tree, list) or (isinstance(tree, dict) and part in tree) else None  # type: ignore[index]
        is_named = isinstance(part, int) and isinstance(tree, dict) and isinstance(tree.get("id"), str)
        key.append(("id", tree["id"]) if is_named else part)
    return tuple(key)


def _comments(document: Document) -> Iterator[tuple[int, str, bool]]:
    """The line of each, its text, and whether it has the line to itself."""
    for text in readings(document.text):
        try:
            scalars: list[Any] = [event for event in parse_events(text, "") if isinstance(event, yaml.ScalarEvent)]
            break
        except InputError:
            continue
    taken: dict[int, list[range]] = defaultdict(list)
    for event in scalars:
        start, end = event.start_mark, event.end_mark
        for line in range(start.line, end.line + 1):
            # The first line of a block scalar holds only its sign.
            last = (
                start.column + 1
                if line == start.line and event.style in ("|", ">")
                else end.column
                if line == end.line
                else 10**9
            )
            taken[line].append(range(start.column if line == start.line else 0, last))
    for index, (line_text, original) in enumerate(zip(text.split("\n"), document.text.split("\n"), strict=True)):
        # What stood outside a Markdown fence is kept as a comment too.
        if not line_text.strip() and original.strip() and not original.startswith(("```", "~~~")):
            yield index + 1, f"# {original.strip().removeprefix('# ')}", True
        signs = (found.start() for found in re.finditer("#", line_text))
        if (column := next((c for c in signs if not any(c in span for span in taken[index])), None)) is not None:
            yield index + 1, line_text[column:].rstrip(), not line_text[:column].strip()
