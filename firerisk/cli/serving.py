"""firerisk serve."""

import gc
import logging
import sys
import webbrowser
from argparse import Namespace

from waitress import create_server

from firerisk.cli.terminal import OK
from firerisk.norms.loading import load_library
from firerisk.problems import InputError, Problem
from firerisk.review.containers import MAX_REPORT_BYTES
from firerisk.web.app import create_app

_LOOPBACK = "127.0.0.1"


def serve(options: Namespace) -> int:
    gc.enable()
    app = create_app(load_library(options.standards))
    logging.getLogger("waitress").setLevel(logging.ERROR)
    try:
        server = create_server(app, host=_LOOPBACK, port=options.port, max_request_body_size=MAX_REPORT_BYTES + 1)
    except OSError:
        message = (
            f"Порт {options.port} зайнятий або недоступний. Можливо, програму вже запущено; інший порт задає --port."
        )
        raise InputError(Problem(message)) from None
    address = f"http://{_LOOPBACK}:{server.effective_port}/"
    print(f"Відкрийте в браузері {address}\nЩоб зупинити, натисніть Ctrl+C.", flush=True)
    if not options.no_browser and sys.stdout.isatty():
        webbrowser.open(address)
    server.run()
    return OK
