"""A file as a tree of texts that remembers its lines. Typing the scalars is left to the schema."""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from firerisk.problems import InputError, Location, Problem, printable, quoted
from firerisk.reading.events import parse_events
from firerisk.reading.layouts import readings
from firerisk.reading.text import decode

MAX_DEPTH = 20
MAX_NODES = 100_000
NOTHING = ("", "~", "null", "Null", "NULL")


@dataclass
class Document:
    name: str
    text: str
    # Dicts with lower-case keys, lists and strings. An empty value is None.
    tree: Any = None
    lines: dict[Location, int] = field(default_factory=dict)
    # Faults that did not stop the reading, such as a repeated key.
    problems: list[Problem] = field(default_factory=list)

    def at(self, *location: str | int) -> Any:
        node = self.tree
        for key in location:
            if isinstance(node, dict):
                node = node.get(key)
            elif isinstance(node, list) and isinstance(key, int) and key < len(node):
                node = node[key]
            else:
                return None
        return node

    def problem(self, location: Location, message: str, line: int | None = None) -> Problem:
        known = (location[:length] for length in range(len(location), -1, -1))
        line = line or next((self.lines[prefix] for prefix in known if prefix in self.lines), 1)
        path = "".join(f"[{key + 1}]" if isinstance(key, int) else f".{key[:60]}" for key in location)
        return Problem(message, self.name, line, printable(path.removeprefix(".")), location)


def read_document(content: bytes, name: str) -> Document:
    document = _only_reading(name, decode(content, name))
    if not isinstance(document.tree, dict):
        what = "файл порожній" if document.tree is None else "файл не схожий на опис у форматі YAML чи JSON"
        raise InputError(Problem(f"{what}: потрібні рядки «поле: значення», перший — «format: 1».", name, 1))
    return document


def _only_reading(name: str, text: str) -> Document:
    """How wide a tab is must not matter: every width that gives a file at all must give the same one."""
    found, errors = [], []
    for reading in readings(text):
        try:
            _Builder(document := Document(name, text), reading).build()
            found.append(document)
        except InputError as error:
            errors.append(error)
    if not found:
        raise errors[0]
    if found[1:] and len({"".join(repr(document.tree).split()) for document in found}) > 1:
        line = text.count("\n", 0, text.index("\t")) + 1
        raise InputError(Problem("відступи зроблено і табуляцією, і пробілами. Робіть їх пробілами.", name, line))
    return found[0]


class _Builder:
    def __init__(self, document: Document, text: str) -> None:
        self.document = document
        self.source_lines = text.split("\n")
        self.events = parse_events(text, document.name)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = 0

    def build(self) -> None:
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                tree = self._node(event, ())
                if tree is not None and self.document.tree is not None:
                    raise self._refusal(event, "у файлі більше одного документа: приберіть рядок «---».")
                self.document.tree = self.document.tree if tree is None else tree

    def _node(self, event: Any, location: Location) -> Any:
        if len(location) > MAX_DEPTH:
            raise self._refusal(event, f"завелика вкладеність: дозволено до {MAX_DEPTH} рівнів.")
        self.document.lines.setdefault(location, _line(event))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._refusal(event, f"посилання на невідому мітку {quoted(event.anchor)}.")
            node, size = self.anchors[event.anchor]
            self._count(event, size)
            if len(location) + _depth(node) > MAX_DEPTH:
                raise self._refusal(event, f"завелика вкладеність: дозволено до {MAX_DEPTH} рівнів.")
            return node
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self._refusal(event, "теги YAML не підтримуються. Текст, що починається з «!», беруть у лапки.")
        before = self.nodes
        self._count(event, 1)
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, location)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = [self._node(item, (*location, index)) for index, item in enumerate(self._children())]
        else:
            node = self._mapping(location)
        if event.anchor:
            self.anchors[event.anchor] = node, self.nodes - before
        return node

    def _children(self) -> Any:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def _scalar(self, event: Any, location: Location) -> str | None:
        text: str = event.value.strip()
        if event.style:
            return text or None
        end = event.end_mark
        rest = self.source_lines[end.line][end.column : end.column + 3] if text else ""
        if re.match(r" #\d", rest) and not text[0].isdigit():
            message = "усе після « #» YAML вважає коментарем. Напишіть «№» або візьміть текст у лапки."
            self.document.problems.append(self.document.problem(location, message))
        return None if text in NOTHING else text

    def _mapping(self, location: Location) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        inherited: dict[str, Any] = {}
        for event in self._children():
            if not isinstance(event, yaml.ScalarEvent):
                raise self._refusal(event, "назва поля має бути простим словом.")
            key, line = event.value.strip().lower(), _line(event)
            first = self.document.lines.setdefault((*location, key), line)
            value = self._node(next(self.events), (*location, key))
            if key == "<<":
                for base in value if isinstance(value, list) else [value]:
                    if not isinstance(base, dict):
                        raise self._refusal(event, "після «<<» потрібне посилання на блок полів.")
                    inherited = base | inherited
            elif key in mapping:
                message = f"поле повторюється (уперше — у рядку {first}). Залиште одне значення."
                self.document.problems.append(self.document.problem((*location, key), message, line))
            else:
                mapping[key] = value
        return inherited | mapping

    def _count(self, event: Any, nodes: int) -> None:
        self.nodes += nodes
        if self.nodes > MAX_NODES:
            raise self._refusal(event, f"забагато значень (разом із повторами): дозволено до {MAX_NODES}.")

    def _refusal(self, event: Any, message: str) -> InputError:
        return InputError(Problem(message, self.document.name, _line(event)))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _depth(node: Any) -> int:
    children = node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()
    return max((1 + _depth(child) for child in children), default=0)
