"""The report as PDF/A-3, with its evidence attached."""

import contextlib
import datetime
import gc
import io
import json
import os
import threading
from collections.abc import Iterator
from typing import Any

from pypdf import PdfReader

from firerisk.methods.calculation import Calculation
from firerisk.report.engine import ASSET, load_weasyprint, renderer_id
from firerisk.report.evidence import ATTACHMENTS, AUDIT, NORMS, PAGES, TRACE, build_id
from firerisk.report.html import Composed, compose
from firerisk.report.pagination import VARIANT, paginate
from firerisk.report.seals import SEAL_LENGTH, page_seals
from firerisk.version import __version__

# Pango and the settings in _steady are not safe to share between threads.
_ONE_AT_A_TIME = threading.Lock()


def render_pdf(calculation: Calculation) -> bytes:
    weasyprint = load_weasyprint()
    midnight = datetime.datetime.combine(calculation.audit.description.audit.date, datetime.time())
    with _ONE_AT_A_TIME, _steady():
        composed = compose(calculation, ASSET.__add__)
        document = paginate(composed)
        blank = _pages_record(composed, ["0" * SEAL_LENGTH] * len(document.pages))
        contents = {
            AUDIT: composed.evidence.audit.encode(),
            NORMS: _json(composed.evidence.norms),
            TRACE: _json(composed.evidence.trace),
            PAGES: blank,
        }
        attachments = [
            weasyprint.Attachment(
                file_obj=io.BytesIO(content),
                name=name,
                description=ATTACHMENTS[name],
                created=midnight,
                modified=midnight,
                relationship="Source" if name == AUDIT else "Data",
            )
            for name, content in contents.items()
        ]
        pdf: bytes = document.write_pdf(
            pdf_variant=VARIANT,
            pdf_identifier=composed.evidence.fingerprint.encode(),
            attachments=attachments,
            finisher=lambda _, file: _leave_plain(file, blank),
        )
        # The seals are of the finished pages, so they go into the room that was left for them.
        assert pdf.count(blank) == 1
        return pdf.replace(blank, _pages_record(composed, page_seals(PdfReader(io.BytesIO(pdf)))))


@contextlib.contextmanager
def _steady() -> Iterator[None]:
    """No clock in the font subsets, so the same input gives the same bytes; no collector, which is slow here."""
    had_epoch, collecting = "SOURCE_DATE_EPOCH" in os.environ, gc.isenabled()
    os.environ.setdefault("SOURCE_DATE_EPOCH", "0")
    gc.disable()
    try:
        yield
    finally:
        if not had_epoch:
            del os.environ["SOURCE_DATE_EPOCH"]
        if collecting:
            gc.enable()


def _json(content: Any) -> bytes:
    return json.dumps(content, ensure_ascii=False, separators=(",", ":")).encode()


def _pages_record(composed: Composed, seals: list[str]) -> bytes:
    made_by = {"version": __version__, "build": build_id(), "renderer": renderer_id()}
    fingerprint = composed.evidence.fingerprint
    return _json(
        {"format": 1, "fingerprint": fingerprint, **made_by, "formulas": composed.references.formulas, "seals": seals}
    )


def _leave_plain(file: Any, content: bytes) -> None:
    for item in file.objects:
        if getattr(item, "stream", None) == [content]:
            item.compress = False
            del item.extra["Params"]["CheckSum"]
