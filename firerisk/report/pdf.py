"""The report as PDF/A-3, with its evidence attached."""

import contextlib
import datetime
import gc
import io
import json
import os
import threading
from collections.abc import Iterator
from functools import cache
from typing import Any

from pypdf import PdfReader

from firerisk.methods.calculation import Calculation
from firerisk.problems import InputError, Problem
from firerisk.report.evidence import ATTACHMENTS, AUDIT, NORMS, PAGES, TRACE, build_id
from firerisk.report.html import Composed, compose
from firerisk.report.seals import SEAL_LENGTH, page_seals
from firerisk.resources import FONTS
from firerisk.version import __version__

_NO_PANGO = """для створення PDF потрібна бібліотека Pango, а її не знайдено. Установіть її:
  Linux (Debian, Ubuntu):  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Linux (Fedora):          sudo dnf install pango
  macOS:                   brew install pango
  Windows:                 установіть MSYS2 і виконайте в ньому pacman -S mingw-w64-x86_64-pango
Звіт у форматі HTML працює й без неї: firerisk report ФАЙЛ -o звіт.html"""
_SCHEME = "asset:"
# Pango and the settings in _steady are not safe to share between threads.
_ONE_AT_A_TIME = threading.Lock()


class PangoMissingError(InputError):
    pass


def render_pdf(calculation: Calculation) -> bytes:
    weasyprint = load_weasyprint()
    midnight = datetime.datetime.combine(calculation.audit.description.audit.date, datetime.time())
    with _ONE_AT_A_TIME, _steady():
        composed = compose(calculation, _SCHEME.__add__)
        document = weasyprint.HTML(string=composed.html, url_fetcher=asset_fetcher()).render(pdf_variant="pdf/a-3u")
        blank = _pages_record(composed, ["0" * SEAL_LENGTH] * len(document.pages))
        contents = {
            AUDIT: composed.evidence.audit.encode(),
            NORMS: _json(composed.evidence.norms),
            TRACE: _json(composed.evidence.trace),
            PAGES: blank,
        }
        attachments = [
            weasyprint.Attachment(
                file_obj=io.BytesIO(content), name=name, description=ATTACHMENTS[name], created=midnight,
                modified=midnight, relationship="Source" if name == AUDIT else "Data",
            )
            for name, content in contents.items()
        ]  # fmt: skip
        pdf: bytes = document.write_pdf(
            pdf_variant="pdf/a-3u",
            pdf_identifier=composed.evidence.fingerprint.encode(),
            attachments=attachments,
            finisher=lambda _, file: _leave_plain(file, blank),
        )
        del document
        # The seals are of the finished pages, so they go into the room that was left for them.
        assert pdf.count(blank) == 1
        return pdf.replace(blank, _pages_record(composed, page_seals(PdfReader(io.BytesIO(pdf)))))


def load_weasyprint() -> Any:
    try:
        # It prints its own advice, in English, when a library is missing.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        raise PangoMissingError(Problem(_NO_PANGO)) from None
    return weasyprint


@cache
def renderer_id() -> str:
    """What lays the pages out. Another version may break lines elsewhere."""
    weasyprint = load_weasyprint()
    from importlib.metadata import version

    from weasyprint.text.ffi import harfbuzz_subset, pango

    subsetter = "harfbuzz" if harfbuzz_subset else "fonttools"
    return (
        f"weasyprint {weasyprint.__version__}, pango {pango.pango_version()}, pyphen {version('pyphen')}, {subsetter}"
    )


def asset_fetcher() -> Any:
    """Serves the bundled fonts and nothing else: the default fetcher would read any file or address."""
    load_weasyprint()
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    fonts = {_SCHEME + path.name: path for path in FONTS.glob("*.ttf")}

    class AssetFetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in fonts:
                raise ValueError(f"not a bundled asset: {url}")
            return URLFetcherResponse(url, fonts[url].read_bytes(), {"Content-Type": "font/ttf"})

    return AssetFetcher(fail_on_errors=True)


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
    return _json({"format": 1, "fingerprint": fingerprint, **made_by, "formulas": composed.formulas, "seals": seals})


def _leave_plain(file: Any, content: bytes) -> None:
    for item in file.objects:
        if getattr(item, "stream", None) == [content]:
            item.compress = False
            del item.extra["Params"]["CheckSum"]
