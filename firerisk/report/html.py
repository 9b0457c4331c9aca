"""Filling the report's templates from a calculation."""

import base64
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from firerisk.calc.step import Step
from firerisk.methods.calculation import Calculation
from firerisk.norms.edition import clause_label, lower_first
from firerisk.norms.schema import EVIDENCE
from firerisk.reading.scalars import show_date
from firerisk.report import inline
from firerisk.report.charts import densities, risks, timeline
from firerisk.report.derivation import Deriver
from firerisk.report.evidence import FINGERPRINT_LABEL, HEADLINE_LABEL, Evidence, gather_evidence
from firerisk.report.references import References
from firerisk.report.views import SiteView
from firerisk.resources import FONTS, TEMPLATES
from firerisk.units.digits import plural
from firerisk.units.names import unit_label
from firerisk.version import __version__


@dataclass(frozen=True)
class Composed:
    html: str
    evidence: Evidence
    # Step ids by formula number.
    formulas: dict[str, str]


def render_html(calculation: Calculation) -> str:
    """One file that needs nothing else: the fonts are inside it."""
    return compose(calculation, _embedded_font).html


@cache
def _embedded_font(name: str) -> str:
    return "data:font/ttf;base64," + base64.b64encode((FONTS / name).read_bytes()).decode()


def compose(calculation: Calculation, font_url: Callable[[str], str] = str) -> Composed:
    audit, evidence = calculation.audit, gather_evidence(calculation)
    references = References(audit.library)
    environment = _environment()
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
    body = environment.get_template("body.html").render(context)
    # The contents and the sources are known only once the body is whole.
    parts = {
        name: Markup(part) for name, part in zip(_PARTS, references.fill_in(inline.tidy(body)).split(_CUT), strict=True)
    }
    return Composed(environment.get_template("report.html").render(context | parts), evidence, references.formulas)


_STYLES = ("report.css", "math.css")
_CUT = "\1"
_PARTS = ("before_contents", "before_sources", "after_sources")


def _printed(value: Any) -> Any:
    """Every {{ … }} passes here. Plain text gets its superscripts; a missing result is a fault, not «None»."""
    if value is None or isinstance(value, Step):
        raise TypeError(f"a template printed {value!r}")
    return inline.rich(value) if type(value) is str else value


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES / "report"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_printed,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters.update(
        symbols=inline.symbols,
        in_symbols=inline.condition_in_symbols,
        in_numbers=inline.condition_in_numbers,
        lower_first=lower_first,
        clause=clause_label,
        date=show_date,
        unit=unit_label,
        plural=plural,
    )
    environment.globals.update(
        # The order in which a state after the first shows what changed.
        LATER_STATE=(
            "required",
            "devices",
            "hazards",
            "fire",
            "bill",
            "costs",
            "evacuation",
            "reliability",
            "risk",
            "control",
        ),
        stylesheet=Markup("".join((TEMPLATES / "report" / name).read_text("utf-8") for name in _STYLES)),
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
