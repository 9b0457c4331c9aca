"""Which steps a part of the report prints, and what their legends say."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import partial
from itertools import groupby

from markupsafe import Markup

from firerisk.calc.expression import Number, walk
from firerisk.calc.step import Step
from firerisk.methods.calculation import Calculation
from firerisk.norms.edition import lower_first
from firerisk.norms.schema import EVIDENCE
from firerisk.report.inline import rich, symbols
from firerisk.report.math.equation import typeset
from firerisk.report.references import Place, References
from firerisk.units.digits import NBSP, ukrainian

# Results that deserve a sentence even when they only take over a value.
_ALWAYS_SAID = ("required", "potential", "territory", "hazards", "costs")


@dataclass
class Entry:
    """One printed step: a numbered formula with its legend, or a sentence if there is nothing to work out."""

    step: Step
    place: Place
    equation: Markup = field(default_factory=Markup)
    legend: list[Markup] = field(default_factory=list)
    # For a sentence: where its value comes from.
    origin: Markup = field(default_factory=Markup)


@dataclass
class Derivation:
    entries: list[Entry]
    # The numbers of earlier formulas that hold here unchanged, such as «(2.1)–(2.4), (2.7)».
    unchanged: Markup


class Deriver:
    def __init__(self, calculation: Calculation, references: References) -> None:
        self.calculation = calculation
        self.references = references
        self._assumed = {step for steps in calculation.trace.assumed.values() for step in steps}
        self._by_topic: dict[tuple[str, str], list[Step]] = defaultdict(list)
        for step in calculation.trace.steps.values():
            self._by_topic[step.id.rpartition(".")[0], step.topic].append(step)
        self._printed: dict[Hashable, Place] = {}
        self._first: dict[Hashable, Step] = {}

    def steps(self, prefix: str, *topics: str) -> list[Step]:
        return [step for topic in topics for step in self._by_topic.get((prefix, topic), ())]

    def derive(self, prefix: str, *topics: str) -> Derivation:
        """The steps of these topics that the same building has not shown yet with the same numbers."""
        subject, entries, unchanged = prefix.partition(".")[0], [], []
        for step in self.steps(prefix, *topics):
            if step in self.references.places:
                continue
            lines = [line for line in (step.line, step.condition) if line]
            numbers = tuple((line.compiled, tuple(line.values().values())) for line in lines)
            signature = subject, step.term.name, step.value, step.reason, numbers or step.id
            if place := self._printed.get(signature):
                self.references.places[step] = place
                unchanged.append(place)
            elif step.condition or not step.is_simple:
                entries.append(self._formula(subject, step))
                self._printed[signature] = entries[-1].place
            elif _deserves_sentence(step):
                entries.append(self._sentence(step))
                self._printed[signature] = entries[-1].place
        return Derivation(entries, _ranges([place for place in unchanged if place.formula]))

    def _sentence(self, step: Step) -> Entry:
        assert step.source
        root = _root(step)
        if root.kind == "norm":
            origin = self.norm_origin(root, linked=True)
        elif root.kind == "input":
            origin = self.references.later(partial(self._origin, root))
        else:
            origin = self.references.cite(step.source)
        return Entry(step, self.references.place_sentence(step), origin=origin)

    def _formula(self, subject: str, step: Step) -> Entry:
        assert step.line
        place = self.references.place_formula(step)
        operands = _operands(step)
        first = self._first.setdefault((subject, step.term.name, step.line.compiled), step)
        notes = []
        if first is not step:
            known = {self._home(operand) for operand in _operands(first)}
            changed = [operand for operand in operands if self._home(operand) not in known]
            if len(changed) < len(operands):
                earlier = self.references.places[first]
                note = Markup('<a href="#{}">{}решта позначень — як у формулі ({}).</a>')
                notes, operands = ([note.format(earlier.anchor, "" if changed else "де ", earlier.formula)], changed)
        if not notes:
            notes = _conversion_notes(step, bool(operands))
        rows = [
            self.references.later(partial(self._row, operand, index == 0, operand is operands[-1] and not notes))
            for index, operand in enumerate(operands)
        ]
        return Entry(step, place, typeset(step, place.formula, "," if rows or notes else "."), rows + notes)

    def _home(self, step: Step) -> Hashable:
        root = _root(step)
        return self.references.places.get(root, root) if root.kind == "formula" else root

    def _row(self, step: Step, first: bool, last: bool) -> str:
        place = self.references.place_of(step)
        text = rich(f" — {lower_first(step.title)}, {step.shown}")
        content = f"{'де ' if first else ''}{symbols(step.symbol)}{text} {self._origin(step)}{'.' if last else ';'}"
        return f'<a href="#{place.anchor}">{content}</a>' if place else f"<a>{content}</a>"

    def _origin(self, step: Step) -> str:
        root = _root(step)
        if root.kind == "norm":
            return self.norm_origin(root)
        place = self.references.place_of(root)
        if root.kind != "input":
            return f"({place.label})" if place else ""
        how = "замінено" if root.reason else "прийнято" if root in self._assumed else "задано"
        return f"({how}, {place.label})" if place else f"({how})"

    def norm_origin(self, norm: Step, linked: bool = False) -> Markup:
        """The citation of a norm. Where its text was not seen, it says so."""
        edition = self.calculation.norms.editions[norm.id]
        citation = self.references.cite(edition.source, linked=linked)
        if edition.entry.evidence == "read" and not edition.own:
            return citation
        whose = ", норма користувача" if edition.own else ""
        if edition.entry.evidence == "assumed":
            return Markup("(припущення {}{})").format(citation, whose)
        evidence = EVIDENCE[edition.entry.evidence] + whose
        return Markup("({} {}, {})").format(rich(edition.publication.name), citation, evidence)


def _deserves_sentence(step: Step) -> bool:
    if step.topic == "devices":
        # The table of devices says it.
        return False
    return bool(step.reason) or (step.topic in _ALWAYS_SAID and _root(step).kind != "input")


def _root(step: Step) -> Step:
    """The step whose value this one merely takes over. One with a condition is a formula in its own right."""
    while step.taken_from and not step.condition:
        step = step.taken_from
    return step


def _operands(step: Step) -> list[Step]:
    return list(dict.fromkeys(used for line in (step.line, step.condition) if line for used in line.operands))


def _conversion_notes(step: Step, after_rows: bool) -> list[Markup]:
    assert step.line
    factors = dict.fromkeys(n.literal for n in walk(step.line.compiled.tree) if isinstance(n, Number) and n.conversion)
    notes = [f"{ukrainian(factor)}{NBSP}— множник переведення одиниць" for factor in factors]
    if step.line.substitution.first_order:
        notes.append("величини настільки малі, що числа підставлено в лінійне наближення формули")
    return [Markup("<a>{}{}.</a>").format("" if after_rows else "де ", rich("; ".join(notes)))] if notes else []


def _ranges(places: list[Place]) -> Markup:
    def position(place: Place) -> tuple[int, ...]:
        return tuple(map(int, place.formula.split(".")))

    ordered = enumerate(sorted(set(places), key=position))
    parts = []
    for _, group in groupby(ordered, lambda item: (position(item[1])[0], position(item[1])[1] - item[0])):
        links = [Markup('<a href="#{}">({})</a>').format(place.anchor, place.formula) for _, place in group]
        parts += [links[0] + "–" + links[-1]] if len(links) > 2 else links
    return Markup(", ").join(parts)
