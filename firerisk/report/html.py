"""Filling the report's templates from a calculation."""

import base64
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from markupsafe import Markup

from firerisk.methods.calculation import Calculation
from firerisk.report import inline
from firerisk.report.charts import densities, risks, timeline
from firerisk.report.derivation import Deriver
from firerisk.report.evidence import FINGERPRINT_LABEL, HEADLINE_LABEL, Evidence, gather_evidence
from firerisk.report.math.equation import Equation
from firerisk.report.printing.engine import ASSET
from firerisk.report.printing.fonts import FACES
from firerisk.report.printing.press import BODY, JOINT, Forme
from firerisk.report.references import References
from firerisk.report.templating import fill, forme
from firerisk.report.views import actions, answers, brief, calendar, cover, deadlines, diagram, summary
from firerisk.report.views.inputs import Inputs
from firerisk.report.views.norms import needed_norms
from firerisk.report.views.pins import Pins
from firerisk.report.views.precision import rough_digits, roughly
from firerisk.report.views.site import SiteView
from firerisk.report.views.visits import visits_of
from firerisk.resources import FONTS

# Marks in the filled body. No text from a user can hold them: the readers refuse control characters.
_SOURCES, _ABBREVIATIONS = "\4", "\5"
# A part, and so a page, starts at a cut. At a joint the text may be divided, and runs on.
_CUT, _JOINT = "\1", "\2"
# In characters: the least piece, and the part after which a joint becomes a cut, to give other cores work.
_PIECE, _LONG_PART = 30_000, 400_000
_CAPTIONED_TABLE = re.compile(r"<caption[^>]*>Таблиця (\S+)\s.*?</table>", re.DOTALL)
_ABBREVIATION = re.compile(r"\b[А-ЯІЇЄ]{2,4}\b")
_POINTS_PER_PIXEL = 0.75


@dataclass(frozen=True)
class Composed:
    """A report in parts that each start on a new page. The contents go after the title page and the summary."""

    parts: list[str]
    evidence: Evidence
    references: References
    # By their numbers, for a format that sets them itself.
    equations: dict[str, tuple[Equation, str]]
    context: dict[str, Any]
    is_brief: bool = False
    contents_position = 2

    @property
    def forme(self) -> Forme:
        return forme(self.context)

    def contents(self, pages: Mapping[str, int]) -> str:
        return fill("contents.html", {"headings": self.references.headings, "pages": pages})

    def front(self, pages: Mapping[str, int]) -> str:
        """The summary and the contents, which share a page where the summary has run over to it."""
        return self.parts[self.contents_position - 1] + self.contents(pages)

    @property
    def body(self) -> str:
        at, contents = self.contents_position, "" if self.is_brief else self.contents({})
        return "".join((*self.parts[:at], contents, *self.parts[at:])).replace(JOINT, "")


def render_html(calculation: Calculation, is_brief: bool = False) -> str:
    """One file that needs nothing else: the fonts and pictures are inside it."""
    composed = compose(calculation, is_brief=is_brief)
    files = composed.evidence.picture_files
    body = re.sub(
        f'<img src="{ASSET}([^"]*)"',
        lambda found: f'<img src="{_data("image/png" if found[1].endswith("png") else "image/jpeg", files[found[1]])}"',
        composed.body,
    )
    return forme(composed.context, _embedded_fonts()).page.replace(BODY, body)


def _data(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


@cache
def _embedded_fonts() -> str:
    return "".join(
        f'@font-face {{ font-family: "{family}"; font-weight: {weight}; font-style: {style}; '
        f'src: url("{_data("font/ttf", (FONTS / name).read_bytes())}") }}\n'
        for name, (family, weight, style) in FACES.items()
    )


def compose(calculation: Calculation, is_copy: bool = False, is_brief: bool = False) -> Composed:
    """`is_copy` is for the editable copy, which carries no evidence; `is_brief` for the director's few pages."""
    evidence, references = gather_evidence(calculation), References(calculation.audit.library)
    equations: dict[str, tuple[Equation, str]] = {}

    def equation(general: Equation, ending: str) -> Markup:
        equations[general.number] = general, ending
        return general.typeset(ending)

    context: dict[str, Any] = _context(calculation, references) | {
        "is_copy": is_copy,
        "footer": f"{FINGERPRINT_LABEL} {evidence.fingerprint}",
        "equation": equation,
        "picture": partial(_picture, calculation, evidence),
    }
    if is_brief:
        context |= {"cited": partial(brief.cited, calculation.audit.library), "brief": brief}
        context["title"] = f"Довідка для керівника. {calculation.audit.description.site.name}"
        text = references.fill_in(inline.tidy(fill("brief.html", context)))
        return Composed([text], evidence, references, equations, context, is_brief)
    context["deriver"] = Deriver(context["site"], references)
    body = references.fill_in(inline.tidy(fill("body.html", context)))
    # The sources and the abbreviations are known only once the whole body has used them.
    body = body.replace(_SOURCES, fill("sources.html", context))
    body = body.replace(_ABBREVIATIONS, fill("abbreviations.html", {"used": set(_ABBREVIATION.findall(body))}))
    return Composed(_parts(_CAPTIONED_TABLE.sub(_with_continuation, body)), evidence, references, equations, context)


def _context(calculation: Calculation, references: References) -> dict[str, Any]:
    description, site = calculation.audit.description, SiteView(calculation)
    matter = "розрахунок пожежного ризику" if site.buildings else "розрахунок міцності резервуарів"
    if site.rules:
        matter = "перевірку вимог пожежної безпеки" + " та оцінювання ризику" * bool(site.assessed)
    lines = actions.actions(site)
    return {
        "description": description,
        "subject_matter": matter,
        "title": f"Звіт про {matter}. {description.site.name}",
        "library": calculation.audit.library,
        "calculation": calculation,
        "trace": calculation.trace,
        "site": site,
        "refs": references,
        "inputs": Inputs(site),
        "actions": lines,
        "visits": visits_of(site, lines),
        "value": lambda step: references.link(
            step, inline.rich(step.shown if references.is_in_annex else roughly(step))
        ),
        "number": lambda step: references.link(
            step, inline.rich(step.number if references.is_in_annex else rough_digits(step))
        ),
        "needed_norms": partial(needed_norms, site, references),
        "pins": Pins(site),
        "month": lambda step: references.link(step, deadlines.month_of(description.audit.date, step)),
        "cited": references.cite,
        "calendar_rows": calendar.calendar_rows,
        "first_to_wear": deadlines.first_to_wear,
        "purchases": actions.purchases,
        "answers": answers.answers,
        "rules_answer": answers.rules_answer,
        "summary": summary,
        "cover_size": cover.cover_size,
        "report_number": cover.report_number,
        "diagrams": diagram.of_building,
        "risk_scale": risks.risk_scale,
        "cost_chart": risks.cost_of_risk,
        "ageing_chart": risks.ageing,
        "timeline": timeline.timeline,
        "densities": densities.densities,
        "QUESTIONS": answers.QUESTIONS,
        "HEADLINE_LABEL": HEADLINE_LABEL,
        "SOURCES": Markup(_SOURCES),
        "ABBREVIATIONS": Markup(_ABBREVIATIONS),
        "CUT": Markup(_CUT),
        "JOINT": Markup(_JOINT),
    }


def _picture(calculation: Calculation, evidence: Evidence, name: str, most_width: float, most_height: float) -> Markup:
    """Fitted into a frame given in points, and never enlarged."""
    picture = calculation.audit.pictures[name].prepared
    scale = min(most_width / picture.width, most_height / picture.height, _POINTS_PER_PIXEL)
    size = f"width:{max(picture.width * scale, 1):.1f}pt;height:{max(picture.height * scale, 1):.1f}pt"
    return Markup(f'<img src="{ASSET}{evidence.pictures[name][0]}" style="{size}" alt="Рисунок виконавця">')


def _with_continuation(table: re.Match[str]) -> str:
    before, _, rest = table[0].partition("<td")
    middle, last, after = rest.rpartition("<td")
    if not last:
        return table[0]
    return f'{before}<td data-continued="Продовження таблиці {table[1]}"{middle}<td data-continued=""{after}'


def _parts(body: str) -> list[str]:
    return [
        JOINT.join(pieces)
        for stretch in body.split(_CUT)
        for pieces in _gathered(list(map("".join, _gathered(stretch.split(_JOINT), _PIECE))), _LONG_PART)
    ]


def _gathered(texts: list[str], least: int) -> list[list[str]]:
    """In runs of at least so many characters. They are counted from the end, so only the first can be shorter."""
    runs, length = list[list[str]](), least
    for text in reversed(texts):
        if length >= least:
            runs.insert(0, [])
            length = 0
        runs[0].insert(0, text)
        length += len(text)
    return runs
