"""The annex of derivations: each formula once in symbols, and a line of numbers for each place and state."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field

from markupsafe import Markup

from firerisk.calc.formula import Formula, Term
from firerisk.calc.notation import as_text
from firerisk.calc.step import Step
from firerisk.methods.workshop.states import STATES
from firerisk.norms.edition import lower_first
from firerisk.norms.schema import EVIDENCE
from firerisk.report import inline
from firerisk.report.legends import Legends, general_form
from firerisk.report.math.equation import Equation
from firerisk.report.references import References
from firerisk.report.views.site import SiteView

SECTIONS = {
    "Параметри будівель і приміщень": ("basics", "fighting"),
    "Категорії приміщень і тиск вибуху": ("category",),
    "Критичний час пожежі": ("hazards", "smoke"),
    "Людські потоки": ("flows",),
    "Потрібні й наявні засоби захисту": ("required", "usable", "devices"),
    "Сценарії пожежі та ризик за ними": ("frequency", "clear", "scenarios", "scenario_risk", "firmness"),
    "Відчинені двері та запізнення в межах похибки методу": ("open_door", "near_miss"),
    "Розвиток пожежі та збитки": ("fire",),
    "Пожежний ризик за методикою Коваля і Гуліди": ("evacuation", "reliability", "risk"),
    "Контрольна оцінка ризику": ("control",),
    "Потенційний, соціальний та індивідуальний ризики": ("potential", "territory", "people"),
    "Ступінь ризику для планових перевірок": ("criteria", "inspection", "period", "law"),
    "Вогнегасники": ("extinguishers", "alternatives"),
    "Величини, потрібні для перевірки вимог": ("rules",),
    "Заходи, їхня вартість і строки": ("limits", "bill", "cures", "costs", "alarm_life", "ageing"),
    "Міцність резервуарів": ("tank", "tank_exact"),
}
# The plans that are shown only to compare stay in the trace.
_NOT_PRINTED = ("cheapest", "full", "monte_carlo")


@dataclass
class Substituted:
    """One line, for all the places that have the same numbers."""

    html: Markup
    steps: list[Step] = field(default_factory=list)
    # The place and the state of each use.
    labels: dict[tuple[str, str], tuple[str, str]] = field(default_factory=dict)
    anchor: str = ""

    @property
    def label(self) -> str:
        """The present state goes unnamed, unless another shares the line."""
        is_mixed = any(state != "current" for _, state in self.labels.values())
        named = ((place, STATES[state].lower() * is_mixed) for place, state in self.labels.values())
        label = "; ".join(filter(None, dict.fromkeys(", ".join(filter(None, parts)) for parts in named)))
        return label[:1].upper() + label[1:]


@dataclass
class Entry:
    """A branch of a formula, or a value that needs no equation."""

    title: str
    first: Step
    # Whose formula it is and how well it is known, unless it is ours and was read.
    remark: str
    # The reason, where every line has the same.
    reason: str
    lines: list[Substituted]
    condition: Markup = field(default_factory=Markup)
    equation: Equation | None = None
    legend: Markup = field(default_factory=Markup)


class Deriver:
    def __init__(self, site: SiteView, references: References) -> None:
        self.site, self.references, self.legends = site, references, Legends(site.calculation, references)
        # By topic, formula and branch. A formula stands under the topic that it was first used in.
        self._groups: dict[str, dict[Hashable, dict[Hashable, list[Step]]]] = {}
        topics: dict[Hashable, str] = {}
        for step in filter(_is_printed, site.trace.steps.values()):
            name = getattr(step.term, "id", "") or step.term.name
            formula = self._groups.setdefault(topics.setdefault(name, step.topic), {}).setdefault(name, {})
            formula.setdefault(_branch(step), []).append(step)

    @property
    def sections(self) -> list[str]:
        return [title for title, topics in SECTIONS.items() if self._groups.keys() & topics]

    def entries(self, section: str) -> Iterator[Entry]:
        for topic in SECTIONS[section]:
            for branches in self._groups.get(topic, {}).values():
                explained: set[str] = set()
                yield from (self._entry(steps, explained, len(branches) == 1) for steps in branches.values())

    def _entry(self, steps: list[Step], explained: set[str], is_only_branch: bool) -> Entry:
        first, term = steps[0], self._common_term(steps)
        reason = first.reason if len({step.reason for step in steps}) == 1 else ""
        lines = self._lines(steps, term, reason)
        if is_only_branch and len(lines) == 1 and len(lines[0].labels) > 2 and not reason:
            lines[0].labels = {("", ""): ("для всіх місць", "current")}
        entry = Entry(term.title, first, self._remark(first), reason, lines)
        operands = []
        if first.line and not first.is_simple:
            form = general_form(steps)
            operands += form.operands
            entry.equation = Equation(term.symbol, form.tree, self.references.number_formula(first))
        if first.condition:
            form = general_form(steps, of_condition=True)
            operands += form.operands
            entry.condition = inline.in_symbols(form.tree)
        fresh = {operand.symbol: operand for operand in operands if operand.symbol not in explained}
        explained.update(fresh)
        entry.legend = self.legends.legend(list(fresh.values()), steps)
        for line in lines:
            line.anchor = self.references.place_line(line.steps, entry.equation.number if entry.equation else "")
        return entry

    def _common_term(self, steps: list[Step]) -> Term:
        term = steps[0].term
        if len({(step.title, step.symbol) for step in steps}) == 1 or not (isinstance(term, Formula) and term.id):
            return term
        return self.site.calculation.norms.formula(term.id)

    def _remark(self, step: Step) -> str:
        evidence = step.source.evidence if step.source else ""
        marks = [EVIDENCE[evidence]] if evidence not in ("", "read") else []
        editions = self.site.calculation.norms.formulas
        edition = editions.get(getattr(step.term, "id", ""))
        if edition and (edition.own or editions.get(edition.entry.same_as or "", edition).own):
            marks.append("формула користувача")
        return ", ".join(marks)

    def _lines(self, steps: list[Step], term: Term, said: str) -> list[Substituted]:
        lines: dict[str, Substituted] = {}
        for step in steps:
            html = self._line(step, said)
            line = lines.setdefault(html, Substituted(html))
            line.steps.append(step)
            # A later state with the same numbers needs no mention.
            line.labels.setdefault((step.id.partition(".")[0], step.place + step.title), self._label(step, term))
        return list(lines.values())

    def _line(self, step: Step, said: str) -> Markup:
        html = f"{inline.symbols(step.symbol)}&nbsp;= " if step.symbol else ""
        if step.line and not step.is_simple and as_text(tree := step.line.substitution.tree) != step.number:
            html += f"{inline.in_numbers(tree)} =&nbsp;"
        html += str(inline.rich(step.shown))
        if origin := step.taken_from:
            html += f" {self.legends.origin_of(origin)}"
        if step.condition:
            html += f", бо {inline.condition_in_numbers(step.condition)}"
        if step.reason != said:
            html += f" ({inline.rich(step.reason)})"
        return Markup(html)

    def _label(self, step: Step, term: Term) -> tuple[str, str]:
        subject, state, *_ = step.id.split(".")
        name = f"«{self.site.names[subject]}»" if subject in self.site.names and len(self.site.names) > 1 else ""
        # A place names its room, but not the building that tells it from its namesake.
        parts = [name if name not in step.place else "", step.place]
        parts.append(lower_first(step.title.removeprefix(term.title).strip(" ,:")))
        return ", ".join(filter(None, parts)), state if state in STATES else "current"


def _is_printed(step: Step) -> bool:
    if step.kind not in ("formula", "procedure") or step.id.split(".")[1] in _NOT_PRINTED:
        return False
    if step.topic in ("described", "gathered", "retried"):
        return False
    # One that only takes a value over is found where that value is.
    return bool(step.condition or step.reason or not step.taken_from)


def _branch(step: Step) -> Hashable:
    if not (step.line and step.call):
        return None
    # A sum is one formula however many terms it has.
    has_list = any(not isinstance(bound, Step) for bound in step.call.bound.values())
    if step.is_simple and not step.condition:
        return step.source, step.departures
    return step.case, step.is_simple, None if has_list else step.line.compiled
