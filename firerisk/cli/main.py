"""The entry point: run a command, and turn whatever goes wrong into a message and an exit code."""

import contextlib
import errno
import gc
import io
import os
import signal
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from firerisk.cli.arguments import build_parser
from firerisk.cli.terminal import BAD_INPUT, INTERRUPTED, PIPE_CLOSED, Output, OutputError, complain
from firerisk.problems import InputError, Problem, describe_os_error


def run() -> NoReturn:
    """A command ends soon and needs nearly all it allocates, so collecting garbage only costs time.

    The commands that run long turn the collector back on.
    """
    gc.disable()
    # A library's warning is in English, and nothing that a user can act on.
    if not sys.warnoptions:
        warnings.simplefilter("ignore")
    # Looking for pydantic's plugins reads the records of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    code = main()
    gc.freeze()
    sys.exit(code)


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # A redirected stream on Windows would otherwise use a code page without Greek letters.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Being told to stop cleans up like Ctrl+C.
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with contextlib.redirect_stdout(Output(sys.stdout)) as output:
            try:
                options = build_parser().parse_args(arguments)
                module, function = options.run.split(":")
                return int(getattr(import_module(f"firerisk.cli.{module}"), function)(options))
            finally:
                output.flush()
    except InputError as error:
        complain(error)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("Перервано.", file=sys.stderr)
        return INTERRUPTED
    except OutputError as failure:
        return _give_up_output(failure.cause)
    finally:
        signal.signal(signal.SIGTERM, previous)


def _give_up_output(error: OSError) -> int:
    """Exit 0 could pass off a failed check as a success, and exit 1 a full disk as a failed check."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    # The reader, such as `head`, has had enough. Windows calls that an invalid argument.
    if error.errno in (errno.EPIPE, errno.EINVAL):
        return PIPE_CLOSED
    complain(InputError(Problem(f"не вдалося вивести результат: {describe_os_error(error)}.")))
    return BAD_INPUT
