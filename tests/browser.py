"""A real server and a real Chromium, for the tests and for the README's screenshot."""

import contextlib
import os
import re
import shutil
import subprocess
import sys

from playwright.sync_api import sync_playwright

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@contextlib.contextmanager
def served(folder):
    """Gives the secret address of `firerisk serve` on a free port."""
    command = [sys.executable, "-m", "firerisk", "serve", folder, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as server:
        try:
            yield re.search(r"http://\S+", server.stdout.readline().decode())[0]
        finally:
            server.terminate()


@contextlib.contextmanager
def chromium():
    found = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    assert found, "Chromium is needed: scripts/test installs it on Debian; elsewhere set CHROMIUM to its path"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=_QUIET)
