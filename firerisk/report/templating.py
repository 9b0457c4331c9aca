"""The Jinja environment of the printed documents."""

import os
from functools import cache
from typing import Any

from jinja2 import BytecodeCache, Environment, FileSystemBytecodeCache, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from firerisk.calc.step import Step
from firerisk.norms.edition import clause_label, lower_first
from firerisk.norms.schema import EVIDENCE
from firerisk.norms.values import cell_text
from firerisk.reading.scalars import show_date
from firerisk.report import inline
from firerisk.report.printing.press import BODY, Forme
from firerisk.resources import TEMPLATES
from firerisk.units.digits import plural
from firerisk.units.names import unit_label
from firerisk.version import __version__

_FOLDER = TEMPLATES / "report"


def fill(template: str, context: dict[str, Any]) -> str:
    return _environment().get_template(template).render(context)


def forme(context: dict[str, Any], style: str = "") -> Forme:
    """`context` gives the page its description, title and footer, which must need no escaping in CSS."""
    sheets = "".join((_FOLDER / name).read_text("utf-8") for name in ("report.css", "math.css"))
    sheets += f'@page {{ @bottom-left {{ content: "{context["footer"]}" }} }}'
    return Forme(fill("page.html", context | {"body": Markup(BODY), "style": Markup(style and style + sheets)}), sheets)


def _printed(value: Any) -> Any:
    """Every {{ … }} passes here. Plain text gets its superscripts; a missing result is a fault, not «None»."""
    if value is None or isinstance(value, Step):
        raise TypeError(f"a template printed {value!r}")
    return inline.rich(value) if type(value) is str else value


def _template_cache() -> BytecodeCache | None:
    """Compiling the templates takes longer than filling them. Jinja keeps them in a folder private to the user."""
    try:
        templates = FileSystemBytecodeCache(pattern=f"firerisk-{__version__}-%s.cache")
    except (OSError, RuntimeError):
        return None
    return templates if os.access(templates.directory, os.W_OK) else None


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_printed,
        auto_reload=False,
        bytecode_cache=_template_cache(),
    )
    environment.filters.update(
        sentence=lambda text: text if text.endswith(tuple(".!?…")) else f"{text}.",
        symbols=inline.symbols,
        rich=inline.rich,
        in_numbers=inline.condition_in_numbers,
        lower_first=lower_first,
        clause=clause_label,
        date=show_date,
        unit=unit_label,
        plural=plural,
        cell_text=cell_text,
        with_unit=lambda column: ", ".join(filter(None, (column.title, unit_label(column.unit)))),
        heads=lambda titles: [(title, 0) for title in titles],
    )
    environment.globals.update(EVIDENCE=EVIDENCE, VERSION=__version__)
    return environment
