"""The entry point: run a command, and turn whatever goes wrong into a message and an exit code."""

import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from firerisk.cli.arguments import build_parser
from firerisk.cli.terminal import BAD_INPUT, INTERRUPTED, PIPE_CLOSED, complain
from firerisk.problems import InputError


def run() -> NoReturn:
    """A command ends soon and needs nearly all it allocates, so collecting garbage only costs time.

    The commands that run long turn the collector back on.
    """
    gc.disable()
    code = main()
    gc.freeze()
    sys.exit(code)


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # A redirected stream on Windows would otherwise use a code page without Greek letters.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    options = build_parser().parse_args(arguments)
    module, function = options.run.split(":")
    # Being told to stop cleans up like Ctrl+C.
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        code = int(getattr(import_module(f"firerisk.cli.{module}"), function)(options))
        sys.stdout.flush()
    except InputError as error:
        complain(error)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("Перервано.", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Exit 0 could pass off a failed check as a success.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    finally:
        signal.signal(signal.SIGTERM, previous)
    return code
