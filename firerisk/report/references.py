"""Numbers of sections, tables, figures and formulas, links to steps, and citations.

A page may refer to what comes later, so a reference is written as a token and filled in at the end.
"""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from markupsafe import Markup, escape

from firerisk.calc.formula import Source
from firerisk.calc.step import Step
from firerisk.norms.edition import clause_label
from firerisk.norms.library import Library
from firerisk.report.inline import rich
from firerisk.units.digits import NBSP

# No text from a user can hold a NUL: the readers refuse it.
_TOKEN = re.compile("\0(\\d+)\0")
_ANNEXES = "АБВГДЕЖИКЛ"
_CAPTIONS = {"table": "Таблиця", "figure": "Рисунок"}


@dataclass(frozen=True)
class Heading:
    level: int
    text: str
    anchor: str


@dataclass(frozen=True)
class Place:
    """Where a step is printed: its anchor, and how the text refers to it."""

    anchor: str
    label: str
    formula: str = ""


class References:
    def __init__(self, library: Library) -> None:
        self.library = library
        self.headings: list[Heading] = []
        self.places: dict[Step, Place] = {}
        # Step ids by formula number, and the cited titles in order of first mention.
        self.formulas: dict[str, str] = {}
        self._citations: dict[tuple[Source, bool], Markup] = {}
        self.sources: dict[str, int] = {}
        self._labels: dict[str, tuple[str, str]] = {}
        self._deferred: list[Callable[[], str]] = []
        self.linked: set[Step] = set()
        self._counts: Counter[str] = Counter()
        self._sections = self._annexes = 0
        self._section = self._part = self._table = ""

    @property
    def is_in_annex(self) -> bool:
        return self._annexes > 0

    def later(self, produce: Callable[[], str]) -> Markup:
        self._deferred.append(produce)
        return Markup(f"\0{len(self._deferred) - 1}\0")

    def fill_in(self, html: str) -> str:
        return _TOKEN.sub(lambda token: self.fill_in(self._deferred[int(token[1])]()), html)

    def element(self, title: str, key: str = "", style: str = "page", listed: bool = True) -> Markup:
        """An unnumbered part of the report, such as the introduction."""
        return self._heading(1, "", title, key, f"element {style}", listed)

    def section(self, title: str, key: str = "", style: str = "") -> Markup:
        self._sections += 1
        self._start(str(self._sections))
        return self._heading(1, self._section, title, key, style)

    def annex(self, title: str, key: str) -> Markup:
        letter = _ANNEXES[self._annexes]
        self._annexes += 1
        self._start(letter)
        html = self._heading(1, "", f"Додаток {letter}. {title}", "", "element page")
        self._labels[key] = letter, self.headings[-1].anchor
        return html

    def subsection(self, title: str, key: str = "") -> Markup:
        """Those of an annex stay out of the contents."""
        self._part = self._next("subsection")
        if self._annexes:
            return self._heading(
                2, self._part, title, key or f"annex-{self._annexes}-{self._counts['subsection']}", "", False
            )
        return self._heading(2, self._part, title, key, "")

    def _start(self, section: str) -> None:
        self._section = self._part = section
        self._counts.clear()

    def _heading(self, level: int, number: str, title: str, key: str, style: str, listed: bool = True) -> Markup:
        anchor, text = f"part-{len(self.headings)}" if listed else key, f"{number} {title}".strip()
        if listed:
            self.headings.append(Heading(level, text, anchor))
        self._labels[key] = number, anchor
        return Markup('<h{0} id="{1}" class="{2}">{3}</h{0}>').format(level, anchor, style, rich(text))

    def _next(self, kind: str) -> str:
        self._counts[kind] += 1
        return f"{self._section}.{self._counts[kind]}"

    def caption(self, kind: str, title: str, key: str) -> Markup:
        number = self._next(kind)
        anchor = f"{kind}-{self._sections + self._annexes}-{self._counts[kind]}"
        self._labels[key] = number, anchor
        if kind == "table":
            self._table = number
        tag = "caption" if kind == "table" else "figcaption"
        return Markup('<{0} id="{1}">{2} {3} — {4}</{0}>').format(tag, anchor, _CAPTIONS[kind], number, rich(title))

    def ref(self, key: str) -> Markup:
        """The number of a section, table or figure, as a link."""
        return self.later(lambda: '<a href="#{1}">{0}</a>'.format(*self._labels[key]))

    def number_formula(self, step: Step) -> str:
        number = self._next("formula")
        self.formulas[number] = step.id
        return number

    def place_line(self, steps: list[Step], formula: str) -> str:
        """The anchor of a line of the derivations."""
        label = f"формула{NBSP}({formula})" if formula else f"підрозділ{NBSP}{self._part}"
        place = self._place(steps[0], label, formula)
        self.places.update(dict.fromkeys(steps, place))
        return place.anchor

    def here(self, *steps: Step, annex: bool = False) -> Markup:
        """The id attribute of the table row or cell, or the line of an `annex`, that shows these steps."""
        fresh = [step for step in steps if step not in self.places]
        if not fresh:
            return Markup()
        place = self._place(fresh[0], f"додаток{NBSP}{self._section}" if annex else f"таблиця{NBSP}{self._table}")
        self.places.update(dict.fromkeys(fresh, place))
        return Markup(f' id="{place.anchor}"')

    def _place(self, step: Step, label: str, formula: str = "") -> Place:
        anchor = step.id if re.fullmatch(r"[A-Za-z0-9_.-]+", step.id) else f"step-{len(self.places)}"
        self.places[step] = Place(anchor, label, formula)
        return self.places[step]

    def place_of(self, step: Step | None) -> Place | None:
        """A step that only takes over another's value is found where that one is."""
        while step and step not in self.places:
            step = step.taken_from
        return self.places[step] if step else None

    def link(self, step: Step, content: str) -> Markup:
        self.linked.add(step)

        def produce() -> str:
            place = self.place_of(step)
            return f'<a href="#{place.anchor}">{escape(content)}</a>' if place else escape(content)

        return self.later(produce)

    def cite(self, source: Source | str, clause: str = "", linked: bool = True) -> Markup:
        if isinstance(source, str):
            source = Source(source, clause)
        if known := self._citations.get((source, linked)):
            return known
        title = source.title or self.library.publications[source.document].title
        clause = rich(clause_label(source.clause))

        def produce() -> str:
            number = self.sources.setdefault(title, len(self.sources) + 1)
            citation = f"[{number},{NBSP}{escape(clause)}]" if clause else f"[{number}]"
            return f'<a href="#source-{number}">{citation}</a>' if linked else citation

        return self._citations.setdefault((source, linked), self.later(produce))
