"""Exit codes and the plain look of terminal output."""

import shutil
import sys
import textwrap
from collections.abc import Iterable
from typing import Any, TextIO

from firerisk.problems import InputError, printable

OK, DIFFERENT, BAD_INPUT, INTERRUPTED, PIPE_CLOSED = 0, 1, 2, 130, 141
_MOST_PROBLEMS = 200


class OutputError(Exception):
    def __init__(self, cause: OSError) -> None:
        super().__init__(cause)
        self.cause = cause


class Output:
    """Standard output, whose failures are told apart from those of any other file."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        try:
            return self._stream.write(text)
        except OSError as error:
            raise OutputError(error) from None

    def flush(self) -> None:
        try:
            self._stream.flush()
        except OSError as error:
            raise OutputError(error) from None


def complain(error: InputError) -> None:
    for problem in error.problems[:_MOST_PROBLEMS]:
        print("Помилка:", "\n".join(map(printable, str(problem).split("\n"))), file=sys.stderr)
    if len(error.problems) > _MOST_PROBLEMS:
        print(f"…і ще помилок: {len(error.problems) - _MOST_PROBLEMS}.", file=sys.stderr)


def print_wrapped(text: str, first: str = "") -> None:
    """Wrapped on a terminal only: in a file or a pipe each item stays one line."""
    if not sys.stdout.isatty():
        print(first + text)
        return
    width = max(40, shutil.get_terminal_size().columns - 1)
    print(textwrap.fill(text, width, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False))


def print_list(title: str, items: Iterable[str]) -> None:
    if items := list(items):
        print(f"\n{title}:")
        for item in items:
            print_wrapped(item, "  • ")
