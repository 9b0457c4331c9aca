"""Other processes that lay parts out. They are started as programs, so a caller needs no guard on its main module."""

import contextlib
import gc
import json
import os
import pickle
import signal
import subprocess
import sys
from typing import Any

from firerisk.report.printing.fonts import FAMILY
from firerisk.report.printing.press import BODY, Forme, Painted, Press

_START = f"import json, sys; sys.path[:] = json.loads(sys.argv[1]); from {__name__} import serve; serve()"
# Each holds about 200 MB at its busiest.
_MOST = 4
_WARM_UP = Forme(f'<html lang="uk">{BODY}', f'p {{ width: 8em; hyphens: auto; font-family: "{FAMILY}" }}')


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Worker:
    def __init__(self) -> None:
        command = [sys.executable, "-P", "-c", _START, json.dumps(list(map(str, sys.path)))]
        self._process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )

    def ask(self, question: Forme | str) -> Any:
        """None if the worker has failed: the caller then does the work itself, and meets the error if it is real."""
        assert self._process.stdin
        assert self._process.stdout
        try:
            pickle.dump(question, self._process.stdin)
            self._process.stdin.flush()
            return pickle.load(self._process.stdout)
        except (OSError, EOFError, ValueError, pickle.PickleError):
            return None

    def stop(self) -> None:
        self._process.kill()
        with contextlib.suppress(OSError, ValueError), self._process:
            pass


class Crew:
    """Started before the report is composed, so that the workers load their libraries meanwhile."""

    def __init__(self, jobs: int | None = None, is_one_part: bool = False) -> None:
        self._wanted = min((jobs or cores()) - 1, 1 if is_one_part else _MOST)
        self.workers: list[Worker] = []

    def __enter__(self) -> "Crew":
        with contextlib.suppress(OSError, TypeError):
            self.workers.extend(Worker() for _ in range(self._wanted))
        return self

    def __exit__(self, *_: object) -> None:
        for worker in self.workers:
            worker.stop()


def serve() -> None:
    """Takes a forme, and then paints each part that it is sent, until its input ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.disable()
    questions, answers, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    # While the report is being composed: the fonts, the hyphens and all that WeasyPrint loads on first use.
    Press(_WARM_UP).print("<p>Перенесення перенесення</p>")
    press = Press(pickle.load(questions))
    gc.freeze()
    answer: Painted | bool = True
    while True:
        pickle.dump(answer, answers)
        answers.flush()
        answer = press.print(pickle.load(questions))
