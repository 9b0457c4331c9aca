"""Filling the report's templates from a calculation."""

import base64
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from jinja2 import BytecodeCache, Environment, FileSystemBytecodeCache, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from firerisk.calc.step import Step
from firerisk.methods.calculation import Calculation
from firerisk.norms.edition import lower_first
from firerisk.norms.schema import EVIDENCE
from firerisk.reading.scalars import show_date
from firerisk.report import inline
from firerisk.report.charts import densities, risks, timeline
from firerisk.report.derivation import Deriver
from firerisk.report.evidence import FINGERPRINT_LABEL, HEADLINE_LABEL, Evidence, build_id, gather_evidence
from firerisk.report.references import References
from firerisk.report.views import SiteView
from firerisk.resources import FONTS, TEMPLATES
from firerisk.units.digits import plural
from firerisk.units.names import unit_label
from firerisk.version import __version__

# Where a new page starts and the PDF may be laid out afresh, and where the list of sources goes.
_CUT, _SOURCES = "\1", "\2"
_STYLES = ("report.css", "math.css")


@dataclass(frozen=True)
class Composed:
    """A report in pieces: the title page and summary, the contents, and the rest."""

    front: str
    parts: list[str]
    style: str
    evidence: Evidence
    references: References
    context: dict[str, Any]

    @property
    def headings(self) -> list[str]:
        return [heading.anchor for heading in self.references.headings]

    def contents(self, pages: Mapping[str, int]) -> str:
        return _fill("contents.html", {"headings": self.references.headings, "pages": pages})

    def page(self, body: str, style: str = "") -> str:
        return _fill("page.html", self.context | {"body": Markup(body), "style": Markup(style)})


def render_html(calculation: Calculation) -> str:
    """One file that needs nothing else: the fonts are inside it."""
    composed = compose(calculation, _embedded_font)
    return composed.page("".join((composed.front, composed.contents({}), *composed.parts)), composed.style)


@cache
def _embedded_font(name: str) -> str:
    return "data:font/ttf;base64," + base64.b64encode((FONTS / name).read_bytes()).decode()


def compose(calculation: Calculation, font_url: Callable[[str], str] = str) -> Composed:
    audit, evidence = calculation.audit, gather_evidence(calculation)
    references = References(audit.library)
    context: dict[str, Any] = {
        "description": audit.description,
        "library": audit.library,
        "calculation": calculation,
        "trace": calculation.trace,
        "site": SiteView(calculation),
        "refs": references,
        "deriver": Deriver(calculation, references),
        "fingerprint": evidence.fingerprint,
        "font_url": font_url,
        "value": lambda step: references.link(step, inline.rich(step.shown)),
        "number": lambda step: references.link(step, inline.rich(step.number)),
    }
    body = inline.spaces_inside_tags(references.fill_in(inline.tidy(_fill("body.html", context))))
    # The sources are known only once the whole body has cited them.
    front, *parts = body.replace(_SOURCES, _fill("sources.html", context)).split(_CUT)
    style = _fill("page.css", context) + "".join((TEMPLATES / "report" / name).read_text("utf-8") for name in _STYLES)
    return Composed(front, parts, style, evidence, references, context)


def _fill(template: str, context: dict[str, Any]) -> str:
    return _environment().get_template(template).render(context)


def _printed(value: Any) -> Any:
    """Every {{ … }} passes here. Plain text gets its superscripts; a missing result is a fault, not «None»."""
    if value is None or isinstance(value, Step):
        raise TypeError(f"a template printed {value!r}")
    return inline.rich(value) if type(value) is str else value


def _template_cache() -> BytecodeCache | None:
    """Compiling the templates takes longer than filling them. Jinja keeps them in a folder private to the user."""
    try:
        templates = FileSystemBytecodeCache(pattern=f"firerisk-{build_id()}-%s.cache")
    except (OSError, RuntimeError):
        return None
    return templates if os.access(templates.directory, os.W_OK) else None


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES / "report"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_printed,
        auto_reload=False,
        bytecode_cache=_template_cache(),
    )
    environment.filters.update(
        symbols=inline.symbols,
        in_symbols=inline.condition_in_symbols,
        in_numbers=inline.condition_in_numbers,
        lower_first=lower_first,
        date=show_date,
        unit=unit_label,
        plural=plural,
    )
    environment.globals.update(
        SOURCES=Markup(_SOURCES),
        CUT=Markup(_CUT),
        EVIDENCE=EVIDENCE,
        FINGERPRINT_LABEL=FINGERPRINT_LABEL,
        HEADLINE_LABEL=HEADLINE_LABEL,
        VERSION=__version__,
        risk_scale=risks.risk_scale,
        cost_chart=risks.cost_of_risk,
        ageing_chart=risks.ageing,
        timeline=timeline.timeline,
        densities=densities.densities,
    )
    return environment
