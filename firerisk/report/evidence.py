"""What a report carries so that it can be checked, and the fingerprint of it."""

import hashlib
import json
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from firerisk.methods.calculation import Calculation
from firerisk.norms.snapshot import take_snapshot
from firerisk.resources import TEMPLATES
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
# Cited by the prose of every report.
_ALWAYS_CITED = ("civil-protection-code", "firerisk", "kmu-436", "mvs-836")


@dataclass(frozen=True)
class Evidence:
    audit: str
    norms: dict[str, Any]
    trace: dict[str, Any]

    @cached_property
    def fingerprint(self) -> str:
        """Values count as printed, because the last bits of exp and log differ between machines."""
        steps = [{key: field for key, field in step.items() if key != "value"} for step in self.trace["steps"]]
        series = {name: [[literal(x), literal(y)] for x, y in points] for name, points in self.trace["series"].items()}
        content = [self.audit, self.norms, self.trace | {"steps": steps, "series": series}]
        digest = hashlib.sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
        return "-".join(digest[start : start + 4] for start in range(0, 20, 4)).upper()


def gather_evidence(calculation: Calculation) -> Evidence:
    audit, trace, used = calculation.audit, calculation.trace, calculation.norms
    documents = {*trace.documents, *_ALWAYS_CITED}
    norms = take_snapshot(audit.library, used.all_used, documents, calculation.departures, used.facts)
    return Evidence(audit.document.text, norms, trace.as_json())


@cache
def build_id() -> str:
    """A digest of the code and templates. Only a report of the same build can be redrawn to compare."""
    package = Path(__file__).parents[1]
    digest = hashlib.sha256()
    for path in (*sorted(package.rglob("*.py")), *sorted((TEMPLATES / "report").iterdir())):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:16]
