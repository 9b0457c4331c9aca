"""The public Python API. What `firerisk` exports is kept in every later release; the rest is internal."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import Literal

from firerisk.audit.loading import Audit, load_audit
from firerisk.methods.calculation import Calculation, calculate
from firerisk.norms.loading import load_library
from firerisk.reading.text import read_bytes
from firerisk.review.outcome import Verification

__all__ = ["Audit", "Calculation", "Verification", "calculate", "load", "render", "verify"]

Location = str | PathLike[str]


def load(path: Location, *, standards: Iterable[Location] = ()) -> Audit:
    """Read and check an audit file. `standards` are folders to add to the built-in norms."""
    folders = list(map(Path, standards))
    return load_audit(Path(path), load_library(folders) if folders else None)


def render(
    calculation: Calculation, format: Literal["pdf", "html", "docx", "xlsx"] = "pdf", *, brief: bool = False
) -> bytes:
    """The report as PDF/A-3, as one HTML file in UTF-8, or as an editable copy for Word; or its lists for Excel.

    `brief` gives the director's few pages instead of the whole.
    """
    # Imported late, here and below: calculating needs neither the templates nor the PDF libraries.
    if format == "html":
        from firerisk.report.html import render_html

        return render_html(calculation, brief).encode()
    if format == "pdf":
        from firerisk.report.pdf import render_pdf

        return render_pdf(calculation, is_brief=brief)
    if format == "docx":
        from firerisk.report.word.document import render_docx

        return render_docx(calculation, brief)
    if format == "xlsx":
        from firerisk.report.spreadsheet import render_xlsx

        return render_xlsx(calculation)
    raise ValueError(f"format must be 'pdf', 'html', 'docx' or 'xlsx', not {format!r}")


def verify(report: Location | bytes, *, standards: Iterable[Location] = ()) -> Verification:
    """Check an issued PDF or a signed container, given as a path or as its bytes, against the trusted norms."""
    from firerisk.review.containers import MAX_REPORT_BYTES
    from firerisk.review.verification import verify_report

    trusted = load_library(map(Path, standards))
    if isinstance(report, bytes):
        return verify_report(report, "PDF", trusted)
    return verify_report(read_bytes(Path(report), MAX_REPORT_BYTES), str(report), trusted)
