"""What a report carries so that it can be checked, and the fingerprint of it."""

import hashlib
import json
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from firerisk.methods.calculation import Calculation
from firerisk.norms.snapshot import take_snapshot
from firerisk.problems import InputError, Problem
from firerisk.units.digits import literal

AUDIT, NORMS, TRACE, PAGES = "audit.yaml", "norms.json", "trace.json", "pages.json"
ATTACHMENTS = {
    AUDIT: "Файл аудиту",
    NORMS: "Застосовані норми",
    TRACE: "Протокол розрахунку",
    PAGES: "Контрольні суми сторінок",
}
# These two phrases are part of the format: `verify` looks for them on the pages of any release.
FINGERPRINT_LABEL = "Відбиток розрахунку"
HEADLINE_LABEL = "Загальна оцінка: ризик"
# A report holds each picture twice, on a page and as an attachment, and must stay small enough to verify.
_MOST_PICTURE_BYTES = 40 * 2**20
# Cited by the prose of every report.
_ALWAYS_CITED = ("civil-protection-code", "firerisk", "kmu-436", "mvs-836")


@dataclass(frozen=True)
class Evidence:
    audit: str
    norms: dict[str, Any]
    trace: dict[str, Any]
    # By their names in the audit: the name of the attachment, and its content.
    pictures: dict[str, tuple[str, bytes]] = field(default_factory=dict)

    @property
    def picture_files(self) -> dict[str, bytes]:
        return dict(self.pictures.values())

    @cached_property
    def fingerprint(self) -> str:
        """Values count as printed, because the last bits of exp and log differ between machines."""
        steps = [{key: value for key, value in step.items() if key != "value"} for step in self.trace["steps"]]
        series = {name: [[literal(x), literal(y)] for x, y in points] for name, points in self.trace["series"].items()}
        content: list[Any] = [self.audit, self.norms, self.trace | {"steps": steps, "series": series}]
        content += [[name, hashlib.sha256(data).hexdigest()] for name, (_, data) in sorted(self.pictures.items())]
        digest = hashlib.sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
        return "-".join(digest[start : start + 4] for start in range(0, 20, 4)).upper()


def gather_evidence(calculation: Calculation) -> Evidence:
    audit, trace, used = calculation.audit, calculation.trace, calculation.norms
    documents = {*trace.documents, *_ALWAYS_CITED}
    norms = take_snapshot(audit.library, used.all_used, documents, calculation.departures, used.facts)
    prepared = enumerate(((name, picture.prepared) for name, picture in audit.pictures.items()), 1)
    pictures = {name: (f"picture-{number:03}.{p.extension}", p.content) for number, (name, p) in prepared}
    if sum(len(content) for _, content in pictures.values()) > _MOST_PICTURE_BYTES:
        message = f"рисунки навіть після зменшення займають понад {_MOST_PICTURE_BYTES // 2**20} МБ. Приберіть частину."
        raise InputError(Problem(message, audit.document.name))
    return Evidence(audit.document.text, norms, trace.as_json(), pictures)
