"""Exit codes and the plain look of terminal output."""

import shutil
import sys
import textwrap
from collections.abc import Iterable

from firerisk.problems import InputError, printable

OK, DIFFERENT, BAD_INPUT, INTERRUPTED, PIPE_CLOSED = 0, 1, 2, 130, 141
_MOST_PROBLEMS = 200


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
