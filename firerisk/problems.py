"""What is wrong with a user's input, and where."""

import errno
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

Location = tuple[str | int, ...]


@dataclass(frozen=True)
class Problem:
    message: str
    file: str = ""
    line: int | None = None
    field: str = ""
    location: Location = ()

    def __str__(self) -> str:
        parts = [self.file, self.line and f"рядок {self.line}", self.field and f"поле {self.field}"]
        place = ", ".join(part for part in parts if part)
        return f"{place}: {self.message}" if place else self.message


class InputError(Exception):
    """Input that cannot be used. `problems` lists all that was found, in the order of the file."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        found = [problems] if isinstance(problems, Problem) else dict.fromkeys(problems)
        self.problems = sorted(found, key=lambda problem: (problem.file, problem.line or 0))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def quoted(text: object) -> str:
    """A user's text, cut short and safe to print on a terminal."""
    shown = printable(str(text))
    return f"«{shown if len(shown) <= 60 else shown[:60] + '…'}»"


def printable(text: str) -> str:
    return "".join(char if char.isprintable() or char == "\u00a0" else "?" for char in text)


def did_you_mean(word: str, options: Iterable[str], cutoff: float = 0.6) -> str:
    nearest = get_close_matches(word[:100], list(options), n=3, cutoff=cutoff)
    return f" Можливо, ви мали на увазі {' або '.join(map(quoted, nearest))}?" if nearest else ""


def describe_os_error(error: OSError) -> str:
    reasons = {
        FileNotFoundError: "такого файлу чи теки немає",
        PermissionError: "немає прав доступу, або файл відкрито в іншій програмі",
        IsADirectoryError: "це тека, а не файл",
        NotADirectoryError: "частина шляху не є текою",
        FileExistsError: "такий файл уже є",
    }
    if error.errno in (errno.ENOSPC, getattr(errno, "EDQUOT", errno.ENOSPC)):
        return "на диску немає місця"
    return reasons.get(type(error), f"помилка системи ({error.strerror})")
