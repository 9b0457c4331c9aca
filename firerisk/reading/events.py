"""YAML parser events, with syntax errors in Ukrainian and decimal commas put back together."""

import json
import re
from collections.abc import Iterator
from typing import Any

import yaml

from firerisk.problems import InputError, Problem

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")
_RAW_IN_JSON = re.compile("[\x7f-\x9f\u2028\u2029\ufffe\uffff]")
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\ud[89ab]\w\w\\ud[c-f]\w\w", re.IGNORECASE)
# No text is allowed to be so long, and joining without end would take quadratic time.
_LONGEST_JOINED = 50_000
_ADVICE = {
    "mapping values": "зайва двокрапка або збитий відступ. Текст із двокрапкою візьміть у лапки.",
    "expected ','": "не закрито дужку або пропущено кому.",
    "end of stream": "не закрито лапки або дужку.",
    "expected ':'": "після назви поля потрібні двокрапка й пробіл.",
    "nesting depth": "завелика вкладеність дужок.",
    "escape": "зворотну скісну риску в подвійних лапках треба подвоїти.",
}
_GENERAL_ADVICE = (
    "перевірте відступи (поля одного блоку стоять рівно одне під одним) і лапки "
    "(текст, що починається з лапок чи спеціального знака, цілком беруть в одинарні лапки)."
)


def parse_events(text: str, name: str) -> Iterator[Any]:
    if text.lstrip().startswith("{"):
        # JSON allows these signs and surrogate pairs in its texts; YAML does not.
        text = _RAW_IN_JSON.sub(lambda sign: f"\\u{ord(sign[0]):04x}", _SURROGATE_PAIR.sub(_join_surrogates, text))
    if control := CONTROL.search(text):
        message = f"недрукований символ U+{ord(control[0]):04X}. Схоже, це не текстовий файл YAML чи JSON."
        raise InputError(Problem(message, name, text.count("\n", 0, control.start()) + 1))
    lines = text.split("\n")
    try:
        yield from _join_decimal_commas(yaml.parse(text, _LOADER), lines)
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, lines, name)) from None


def _join_surrogates(pair: re.Match[str]) -> str:
    try:
        return str(json.loads(f'"{pair[0]}"'))
    except ValueError:
        return pair[0]


def _syntax_problem(error: yaml.MarkedYAMLError, lines: list[str], name: str) -> Problem:
    problem = error.problem or ""
    unclosed = any(words in problem for words in ("end of stream", "expected ':'", "expected ','"))
    mark = (unclosed and error.context_mark) or error.problem_mark
    index = min(mark.line if mark else 0, len(lines) - 1)
    advice = next((advice for words, advice in _ADVICE.items() if words in problem), _GENERAL_ADVICE)
    return Problem(f"помилка запису: {advice}", name, index + 1)


def _join_decimal_commas(events: Iterator[Any], lines: list[str]) -> Iterator[Any]:
    """Inside […] or {…} YAML splits «6,5 год» at the comma. A comma between two digits is a decimal one."""
    held = None
    joined = False
    for event in events:
        if held is not None and _is_plain(event):
            if joined and event.value == "":
                # In a mapping the second half was a key, and this is its empty value.
                joined = False
                continue
            end, start = held.end_mark, event.start_mark
            adjacent = start.line == end.line and start.column == end.column + 1
            if (
                adjacent
                and len(held.value) < _LONGEST_JOINED
                and re.match(r"\d,\d", lines[end.line][end.column - 1 : end.column + 2])
            ):
                held.value += "," + event.value
                held.end_mark = event.end_mark
                joined = True
                continue
        if held is not None:
            yield held
        held, joined = None, False
        if _is_plain(event) and event.value[-1:].isdigit():
            held = event
        else:
            yield event


def _is_plain(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style
