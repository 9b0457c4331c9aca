"""The report as PDF/A-3, with its evidence attached."""

import contextlib
import datetime
import gc
import io
import json
import os
import threading
import zlib
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from importlib import import_module
from typing import Any

from firerisk.methods.calculation import Calculation
from firerisk.report.evidence import ATTACHMENTS, AUDIT, NORMS, PAGES, TRACE
from firerisk.report.html import Composed, compose
from firerisk.report.printing.engine import load_weasyprint, renderer_id
from firerisk.report.printing.pagination import Contents, Progress, paginate
from firerisk.report.printing.press import VARIANT
from firerisk.report.printing.workers import Crew
from firerisk.version import __version__

# Pango and the settings in `steady` are not safe to share between threads.
_ONE_AT_A_TIME = threading.Lock()


def render_pdf(
    calculation: Calculation, crew: Crew | None = None, progress: Progress | None = None, is_brief: bool = False
) -> bytes:
    with steady(), contextlib.nullcontext(crew) if crew else Crew(is_one_part=is_brief) as working:
        composed = compose(calculation, is_brief=is_brief)
        return print_report(composed, calculation.audit.description.audit.date, working, progress)


def print_report(composed: Composed, date: datetime.date, crew: Crew, progress: Progress | None = None) -> bytes:
    evidence = composed.evidence
    at, parts, contents = composed.contents_position - 1, composed.parts, None

    @cache
    def carried() -> dict[str, bytes]:
        # The seals will need it, and a worker is busy with the contents now.
        import_module("pypdf")
        return {AUDIT: evidence.audit.encode(), NORMS: _json(evidence.norms), TRACE: _json(evidence.trace)}

    if not composed.is_brief:
        parts, contents = parts[:at] + parts[at + 1 :], Contents(at, composed.front, carried)
    document = paginate(composed.forme, parts, crew, evidence.picture_files, contents, progress)
    from pypdf import PdfReader

    from firerisk.report.printing.seals import SEAL_LENGTH, page_seals

    blank = _pages_record(composed, ["0" * SEAL_LENGTH] * len(document.pages))
    files = carried() | {PAGES: blank}
    midnight = datetime.datetime.combine(date, datetime.time())
    attachments = [
        load_weasyprint().Attachment(
            file_obj=io.BytesIO(content),
            name=name,
            description=ATTACHMENTS.get(name, "Рисунок виконавця"),
            created=midnight,
            modified=midnight,
            relationship="Data" if name in (NORMS, TRACE, PAGES) else "Source",
        )
        # Readers look a name up by halving.
        for name, content in sorted((files | evidence.picture_files).items())
    ]
    pdf: bytes = document.write_pdf(
        pdf_variant=VARIANT,
        pdf_identifier=evidence.fingerprint.encode(),
        attachments=attachments,
        finisher=lambda _, file: _pack(_with_pages_at_hand(file), blank),
    )
    # The seals are of the finished pages, so they go into the room that was left for them.
    assert pdf.count(blank) == 1
    return pdf.replace(blank, _pages_record(composed, page_seals(PdfReader(io.BytesIO(pdf)))))


@contextlib.contextmanager
def steady() -> Iterator[None]:
    """No clock in the font subsets, so the same input gives the same bytes; no collector, which is slow here."""
    with _ONE_AT_A_TIME:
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
    evidence = composed.evidence
    # The first release's reader needs a `build`; the version now names the layout.
    made_by = {"version": __version__, "build": __version__, "renderer": renderer_id()}
    pictures = {"pictures": {name: file for name, (file, _) in evidence.pictures.items()}} if evidence.pictures else {}
    lists = {"formulas": composed.references.formulas, **pictures, "seals": seals}
    return _json(
        {
            "format": 1,
            "fingerprint": evidence.fingerprint,
            **made_by,
            **({"is_brief": True} if composed.is_brief else {}),
            **lists,
        }
    )


def _with_pages_at_hand(file: Any) -> Any:
    """To read one packed object, pypdf parses them all. So pack only the links, which the seals do not need."""
    kinds = {kind: type(kind.__name__, (kind,), {"compressible": False}) for kind in set(map(type, file.objects))}
    for item in file.objects:
        if item.compressible and not (isinstance(item, dict) and item.get("Subtype") == "/Link"):
            item.__class__ = kinds[type(item)]
    return file


def _pack(file: Any, plain: bytes) -> None:
    """Compress every stream but `plain`. pydyf would do it on one core, and at zlib's slowest level."""

    def compress(item: Any) -> None:
        item.compress = False
        if item.stream == [plain]:
            del item.extra["Params"]["CheckSum"]
        else:
            content = item.data.partition(b"\nstream\n")[2].removesuffix(b"\nendstream")
            item.stream, item.extra["Filter"] = [zlib.compress(content, 4)], "/FlateDecode"

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(compress, [item for item in file.objects if getattr(item, "compress", False)]))
