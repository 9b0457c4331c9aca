"""Opening an issued PDF. Nothing in it is trusted, and nothing in it is run."""

import contextlib
import io
import json
import logging
from collections.abc import Iterator
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, FiniteFloat
from pypdf import PageObject, PdfReader

from firerisk.problems import InputError, Problem
from firerisk.reading.text import check_size
from firerisk.report.evidence import ATTACHMENTS, AUDIT, FINGERPRINT_LABEL, NORMS, PAGES, TRACE
from firerisk.report.seals import drawing

MAX_PDF_BYTES = 100 * 2**20
MAX_PAGES = 10_000
_MAX_PAGE_CONTENT = 2**20
# pypdf reports in English what it repairs or gives up on; the user gets our message instead.
logging.getLogger("pypdf").setLevel(logging.CRITICAL)


class _Record(BaseModel):
    """The shape that this release relies on. Later ones may add keys."""

    model_config = ConfigDict(strict=True)


class _Explained(_Record):
    title: str
    shown: str
    uses: list[str] = []
    condition: dict[Literal["symbolic", "substituted"], str] | None = None
    source: dict[str, str] = {}


class _Step(_Explained):
    id: str
    kind: Literal["input", "norm", "formula", "procedure"]
    value: FiniteFloat
    unit: str
    symbol: str
    symbolic: str = ""
    substituted: str = ""
    reason: str = ""


class _Trace(_Record):
    steps: list[_Step]
    verdicts: dict[str, str]
    grounds: dict[str, _Explained]
    warnings: list[dict[str, str]]
    assumed: dict[str, list[str]]
    series: dict[str, list[tuple[FiniteFloat, FiniteFloat]]]
    documents: dict[str, str]


class _Pages(_Record):
    fingerprint: str
    version: str
    build: str
    renderer: str
    formulas: dict[str, str]
    seals: list[str]


class _Norms(_Record):
    files: list[dict[str, Any]]


_SHAPES: dict[str, type[_Record]] = {TRACE: _Trace, PAGES: _Pages, NORMS: _Norms}


class StoredReport:
    """`contents` holds each sound attachment, parsed; `faults` names the missing and the broken ones."""

    def __init__(self, content: bytes, name: str) -> None:
        self.name = name
        self.contents: dict[str, Any] = {}
        self.faults: list[str] = []
        check_size(content, name, MAX_PDF_BYTES)
        if b"%PDF-" not in content[:1024]:
            raise self.refusal("це не файл PDF.")
        if not all(mark in content[-(2**20) :] for mark in (b"startxref", b"%%EOF")):
            raise self.refusal("файл PDF обірвано: його збережено чи передано не повністю.")
        with self.guarded():
            self.reader = PdfReader(io.BytesIO(content))
            if self.reader.is_encrypted:
                raise self.refusal("файл PDF зашифровано, а звіти firerisk не шифруються.")
            attached = [(item.name, item) for item in self.reader.attachment_list]
            self.extra = [file for file, _ in attached if file not in ATTACHMENTS]
            if len(self.extra) == len(attached) and not self._looks_like_ours():
                raise self.refusal("це не звіт firerisk: у файлі немає ні його вкладень, ні відбитка.")
            if len(self.reader.pages) > MAX_PAGES:
                raise self.refusal(f"у файлі забагато сторінок: дозволено до {MAX_PAGES}.")
            for wanted in ATTACHMENTS:
                self._take(wanted, [item.content for file, item in attached if file == wanted])

    def _looks_like_ours(self) -> bool:
        return bool(self.reader.pages) and FINGERPRINT_LABEL in page_text(self.reader.pages[0])

    def _take(self, name: str, copies: list[bytes]) -> None:
        what = f"{name} («{ATTACHMENTS[name]}»)"
        if len(copies) != 1:
            self.faults.append(f"Вкладень {what} кілька." if copies else f"Бракує вкладення {what}.")
            return
        try:
            self.contents[name] = copies[0] if name == AUDIT else self._parsed(name, copies[0])
        except (ValueError, RecursionError):
            self.faults.append(f"Вкладення {what} пошкоджено.")

    def _parsed(self, name: str, content: bytes) -> Any:
        parsed = json.loads(content)
        if isinstance(parsed, dict) and isinstance(parsed.get("format"), int) and parsed["format"] > 1:
            raise self.refusal("звіт складено новішою версією програми. Оновіть firerisk.")
        _SHAPES[name].model_validate_json(content)
        return parsed

    def refusal(self, message: str) -> InputError:
        return InputError(Problem(message, self.name))

    @contextlib.contextmanager
    def guarded(self) -> Iterator[None]:
        """pypdf reads lazily, and a damaged file can make it raise almost anything."""
        try:
            yield
        except InputError:
            raise
        except Exception:
            raise self.refusal("файл PDF пошкоджено, прочитати його не вдалося.") from None


def resolved(owner: Any, key: str) -> Any:
    """An entry of a PDF dictionary, or an empty one. Indexing follows a reference; `get` does not."""
    return owner[key] if key in owner else {}  # noqa: SIM401


def page_text(page: PageObject) -> str:
    """One run of text to a line, so that a numerator never runs into its denominator."""
    if len(drawing(page)) > _MAX_PAGE_CONTENT:
        raise ValueError("no page of a report is this large")
    runs: list[str] = []
    page.extract_text(visitor_text=lambda text, *_: runs.append(text))
    return "\n".join(run for run in runs if run.strip())
