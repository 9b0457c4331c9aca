"""Printing is most of the suite's time, so what has been printed once is shared by all tests and processes of a run.

Only the same input is ever answered from the store. A test of printing itself is marked `afresh`.
"""

import hashlib
import os
import pickle

from firerisk.report import pdf
from firerisk.report.printing import press, workers
from firerisk.report.printing.engine import ASSET
from firerisk.review import verification


class Store:
    def __init__(self, folder):
        self.folder = folder
        folder.mkdir(exist_ok=True)

    def made_once(self, key, make):
        path = self.folder / hashlib.sha256(repr(key).encode()).hexdigest()
        if not path.exists():
            (draft := path.with_suffix(f".{os.getpid()}")).write_bytes(pickle.dumps(make()))
            draft.replace(path)
        return pickle.loads(path.read_bytes())


def share(monkeypatch, store):
    print_part, print_report = press.Press.print, pdf.print_report

    def part(self, body):
        # A painted picture cannot be stored.
        if f'src="{ASSET}' in body:
            return print_part(self, body)
        return store.made_once((self.forme, body), lambda: print_part(self, body))

    def report(composed, date, crew, progress=None):
        if progress:
            return print_report(composed, date, crew, progress)
        key = composed.forme, composed.parts, composed.evidence, date, pdf.__version__, pdf.renderer_id()
        return store.made_once(key, lambda: print_report(composed, date, crew))

    monkeypatch.setattr(press.Press, "print", part)
    monkeypatch.setattr(pdf, "print_report", report)
    monkeypatch.setattr(verification, "print_report", report)
    # The other cores are busy with other tests.
    monkeypatch.setattr(workers, "cores", lambda: 1)
