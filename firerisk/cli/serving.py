"""firerisk serve."""

import gc
import logging
import secrets
import socket
import sys
import webbrowser
from argparse import Namespace

from platformdirs import user_documents_path
from waitress import create_server

from firerisk.cli.terminal import OK
from firerisk.norms.loading import load_library
from firerisk.problems import InputError, Problem
from firerisk.review.containers import MAX_REPORT_BYTES
from firerisk.web.app import create_app

_LOOPBACK = "127.0.0.1"
# A report and a check can each hold one for a minute, and saving must not wait.
_THREADS = 8
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def serve(options: Namespace) -> int:
    folder, secret = options.folder or user_documents_path() / "firerisk", secrets.token_urlsafe(24)
    if folder.exists() and not folder.is_dir():
        raise InputError(Problem("це файл, а потрібна тека з аудитами.", str(folder)))
    app = create_app(load_library(options.standards), folder, secret, options.standards)
    settle_memory()
    logging.getLogger("waitress").setLevel(logging.ERROR)
    listener = _listen(options.port)
    server = create_server(app, sockets=[listener], threads=_THREADS, max_request_body_size=MAX_REPORT_BYTES + 1)
    address = f"http://{_LOOPBACK}:{listener.getsockname()[1]}/{secret}/"
    print(f"Відкрийте в браузері {address}\nТека аудитів: {folder.resolve()}")
    print("Адреса дає доступ до цієї теки, тож нікому її не передавайте. Щоб зупинити, натисніть Ctrl+C.", flush=True)
    if not options.no_browser and sys.stdout.isatty():
        webbrowser.open(address)
    server.run()
    return OK


def settle_memory() -> None:
    """What is loaded by now stays, and a recalculation is too short to be worth collecting in."""
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    gc.enable()


def _listen(port: int) -> socket.socket:
    """waitress would ask to reuse the address, which on Windows takes a busy port without complaint."""
    listener = socket.socket()
    try:
        listener.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
        listener.bind((_LOOPBACK, port))
        listener.listen()
    except OSError:
        listener.close()
        message = f"Порт {port} зайнятий або недоступний. Можливо, програму вже запущено; інший порт задає --port."
        raise InputError(Problem(message)) from None
    return listener
