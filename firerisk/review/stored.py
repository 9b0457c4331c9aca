"""Opening an issued PDF. Nothing in it is trusted, and nothing in it is run."""

import contextlib
import io
import json
import logging
import re
from collections.abc import Iterator
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, FiniteFloat
from pypdf import PageObject, PdfReader

from firerisk.problems import InputError, Problem, quoted
from firerisk.report.evidence import ATTACHMENTS, AUDIT, FINGERPRINT_LABEL, NORMS, PAGES, TRACE
from firerisk.report.printing.seals import drawing
from firerisk.review.containers import unwrap
from firerisk.version import __version__

MAX_PAGES = 10_000
_MAX_PAGE_CONTENT = 2**20
_PICTURE = re.compile(r"picture-\d{3}\.(?:png|jpg)")
# How our PDF library begins a file. Signing only appends, so it keeps this.
_OUR_START = b"%PDF-1.7\n%\xf0\x9f\x96\xa4"
_LABEL = FINGERPRINT_LABEL.replace(" ", "")
RESAVED = "Файл перезбережено або надруковано в PDF іншою програмою. Попросіть оригінал, який записала firerisk."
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
    pictures: dict[str, str] = {}
    is_brief: bool = False


class _Norms(_Record):
    files: list[dict[str, Any]]


_SHAPES: dict[str, type[_Record]] = {TRACE: _Trace, PAGES: _Pages, NORMS: _Norms}


class NotAReportError(InputError):
    @classmethod
    def of(cls, name: str) -> "NotAReportError":
        message = (
            "це не звіт firerisk: у файлі немає ні його вкладень, ні відбитка. Якщо звіт відскановано чи надруковано "
            "в PDF іншою програмою, попросіть оригінал."
        )
        return cls(Problem(message, name))


class StoredReport:
    """`contents` holds each sound attachment, parsed; `faults` names the missing and the broken ones."""

    def __init__(self, content: bytes, name: str) -> None:
        self.name, self.content = name, content
        self.contents: dict[str, Any] = {}
        self.faults: list[str] = []
        # By their names in the audit: the name of the attachment, and its content.
        self.pictures: dict[str, tuple[str, bytes]] = {}
        if b"%PDF-" not in content[:1024]:
            raise self.refusal("це не файл PDF.")
        if not all(mark in content[-(2**20) :] for mark in (b"startxref", b"%%EOF")):
            raise self.refusal("файл PDF обірвано: його збережено чи передано не повністю.")
        with self.guarded():
            self.reader = PdfReader(io.BytesIO(content))
            if self.reader.is_encrypted:
                message = "файл PDF зашифровано, а звіти firerisk не шифруються. Попросіть оригінал."
                raise NotAReportError(Problem(message, name))
            attached = [(item.name, item) for item in self.reader.attachment_list]
            if not any(file in ATTACHMENTS for file, _ in attached) and not self._looks_like_ours():
                raise NotAReportError.of(name)
            if len(self.reader.pages) > MAX_PAGES:
                raise self.refusal(f"у файлі забагато сторінок: дозволено до {MAX_PAGES}.")
            for wanted in ATTACHMENTS:
                self._take(wanted, [item.content for file, item in attached if file == wanted])
            listed: dict[str, str] = self.contents.get(PAGES, {}).get("pictures", {})
            for picture, wanted in listed.items():
                copies = [item.content for file, item in attached if file == wanted and _PICTURE.fullmatch(file)]
                if len(copies) == 1:
                    self.pictures[picture] = wanted, copies[0]
                else:
                    self.faults.append(f"Вкладення з рисунком {quoted(picture)} бракує, або їх кілька.")
            self.extra = [file for file, _ in attached if file not in (*ATTACHMENTS, *listed.values())]
            producer = str(resolved(self.reader.metadata or {}, "/Producer"))
            self.is_resaved = not (content.startswith(_OUR_START) and producer.startswith("WeasyPrint"))
            self.is_resaved &= "/AcroForm" not in self.reader.root_object or not content.startswith(_OUR_START)

    @property
    def is_of_this_release(self) -> bool:
        return bool(self.contents[PAGES]["version"] == __version__)

    @property
    def is_brief(self) -> bool:
        return bool(self.contents[PAGES].get("is_brief"))

    @property
    def trace(self) -> dict[str, Any]:
        if TRACE not in self.contents:
            raise InputError(Problem(fault, self.name) for fault in [RESAVED] * self.is_resaved + self.faults)
        return dict(self.contents[TRACE])

    @property
    def formulas(self) -> dict[str, str]:
        return dict(self.contents.get(PAGES, {}).get("formulas", {}))

    def picture(self, name: str) -> bytes:
        if name not in self.pictures:
            raise ValueError(f"рисунка {quoted(name)} немає серед вкладень.")
        return self.pictures[name][1]

    def _looks_like_ours(self) -> bool:
        return bool(self.reader.pages) and _LABEL in "".join(page_text(self.reader.pages[0]).split())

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


def stored_reports(content: bytes, name: str) -> list[tuple[str, StoredReport]]:
    """The reports in a PDF or a container, each with its path there."""
    reports = []
    for path, document in unwrap(content, name).documents:
        try:
            reports.append((path, StoredReport(document, name)))
        except NotAReportError:
            if not path:
                raise
    if not reports:
        raise NotAReportError.of(name)
    return reports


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
