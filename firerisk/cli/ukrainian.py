"""argparse, speaking Ukrainian."""

import argparse
import re
from typing import Any, NoReturn

_PHRASES = (
    (r"the following arguments are required: (.*)", r"бракує аргументів: \1"),
    (r"unrecognized arguments: (.*)", r"невідомі аргументи: \1"),
    (r"argument (.*?): invalid choice: (.*) \(choose from (.*)\)", r"\1: невідоме значення \2; можливі: \3"),
    (r"argument (.*?): expected .*", r"після \1 потрібне значення"),
    (r"argument (.*?): ignored explicit argument .*", r"\1 не приймає значення"),
    (r"argument (.*?): (.*)", r"\1: \2"),
)


class _Formatter(argparse.HelpFormatter):
    def add_usage(self, usage: Any, actions: Any, groups: Any, prefix: str | None = None) -> None:
        super().add_usage(usage, actions, groups, "Використання: " if prefix is None else prefix)


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options, formatter_class=_Formatter, add_help=False, allow_abbrev=False)
        self._positionals.title, self._optionals.title = "Аргументи", "Параметри"
        self.add_argument("-h", "--help", action="help", help="показати цю довідку")

    def error(self, message: str) -> NoReturn:
        for english, ukrainian in _PHRASES:
            if match := re.fullmatch(english, message):
                message = match.expand(ukrainian)
                break
        self.exit(2, f"{self.format_usage()}Помилка: {message}.\n")
