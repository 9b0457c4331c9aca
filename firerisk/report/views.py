"""The trace arranged by subject and state, for templates, the terminal and the web page to look things up."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from firerisk.audit.common import Subject
from firerisk.audit.systems import SYSTEMS, System
from firerisk.calc.step import Step
from firerisk.calc.trace import Note, Trace, Verdict
from firerisk.engine.worksheet import SITE
from firerisk.methods.calculation import Calculation
from firerisk.methods.workshop.states import STATES

# The results of a building that have a limit of their own and a verdict `<result>_class`.
LIMITED_RISKS = ("potential_risk", "social_risk", "individual_risk")
# Warnings that the input itself may be wrong. Every view puts them beside the verdict.
DOUBTS = ("implausible_value", "ambiguous_number")


@dataclass(frozen=True)
class Scope:
    """The steps and verdicts whose ids start with a prefix. One that is absent is None."""

    trace: Trace
    prefix: str
    title: str = ""

    def __getitem__(self, name: str) -> Any:
        # Jinja's filters ask for an item even where the template names an attribute.
        return getattr(self, name) if hasattr(self, name) else self.step(name) or self.verdict(name)

    def step(self, name: str) -> Step | None:
        return self.trace.steps.get(f"{self.prefix}.{name}")

    def verdict(self, name: str) -> Verdict | None:
        return self.trace.verdicts.get(f"{self.prefix}.{name}")

    def series(self, name: str) -> list[tuple[float, float]]:
        return self.trace.series[f"{self.prefix}.{name}"]

    @property
    def headline(self) -> Verdict | None:
        """An audit older than the legal scale is judged by the method's own."""
        return self.verdict("overall_class") or self.verdict("risk_class")

    @property
    def devices(self) -> list["Devices"]:
        found = ((s, self.step(f"{s.key}_required"), self.step(f"{s.key}_count")) for s in SYSTEMS)
        return [Devices(system, required, count) for system, required, count in found if required and count]

    @property
    def lacking(self) -> list["Devices"]:
        return [row for row in self.devices if row.count.value < row.required.value]


@dataclass(frozen=True)
class Devices:
    system: System
    required: Step
    count: Step


@dataclass(frozen=True)
class BillRow:
    system: System
    model: str
    count: Step
    price: Step | None
    cost: Step | None
    replaces: bool


@dataclass(eq=False)
class SubjectView:
    """A building, a tank or the site as a whole."""

    trace: Trace
    id: str
    name: str
    inputs: list[Step]
    models: dict[str, str]

    @property
    def results(self) -> Scope:
        return Scope(self.trace, self.id)

    @cached_property
    def current(self) -> Scope:
        return Scope(self.trace, f"{self.id}.current", STATES["current"])

    @cached_property
    def states(self) -> dict[str, Scope]:
        scopes = {name: Scope(self.trace, f"{self.id}.{name}", title) for name, title in STATES.items()}
        return {name: scope for name, scope in scopes.items() if scope.step("risk")}

    @property
    def assumed(self) -> list[Step]:
        return self.trace.assumed.get(self.id, [])

    @property
    def given(self) -> list[Step]:
        apart = {*self.assumed, *self.overrides, *self.samples}
        return [step for step in self.inputs if step not in apart]

    @property
    def overrides(self) -> list[Step]:
        return [step for step in self.inputs if step.reason]

    @property
    def samples(self) -> list[Step]:
        return [step for step in self.inputs if step.id.startswith(f"input.tanks.{self.id}.samples.")]

    @property
    def limited_risks(self) -> list[Verdict]:
        return [verdict for name in LIMITED_RISKS if (verdict := self.current.verdict(f"{name}_class"))]

    @property
    def worn(self) -> list[System]:
        return [system for system in SYSTEMS if self.findings(f"{system.key}_worn_out")]

    def findings(self, *codes: str) -> list[Note]:
        return [note for note in self.trace.findings if note.subject == self.id and note.code in codes]

    @property
    def obstacles(self) -> list[Note]:
        return self.findings(
            "no_recommended_plan", "risk_limit_unreachable", "control_limit_unreachable", "slow_evacuation"
        )

    def bill(self, state: Scope) -> list[BillRow]:
        rows = []
        for system in SYSTEMS:
            proposed = self.trace.steps.get(f"input.buildings.{self.id}.measures.{system.key}")
            count = proposed if state.prefix.endswith(".proposed") else state.step(f"{system.key}_bought")
            if count and count.value:
                price = self.trace.steps.get(f"input.prices.{system.key}.price")
                cost = state.step(f"{system.key}_purchase")
                rows.append(BillRow(system, self.models.get(system.key, ""), count, price, cost, system in self.worn))
        return rows

    def unpriced(self, state: Scope) -> list[System]:
        return [row.system for row in self.bill(state) if not row.price]

    @property
    def badness(self) -> tuple[float, float, float]:
        headline, exceeded = self.current.headline, sum(verdict.severity for verdict in self.limited_risks)
        if headline:
            return headline.severity, headline.uses[0].value, exceeded
        # A building judged by its potential risk alone ranks between the acceptable and the rest.
        return 0.5 * bool(exceeded), 0, exceeded


class SiteView:
    def __init__(self, calculation: Calculation) -> None:
        trace, description = calculation.trace, calculation.audit.description
        inputs = defaultdict(list)
        for step in trace.steps.values():
            if step.kind == "input":
                _, group, *rest = step.id.split(".")
                inputs[rest[0] if group in ("buildings", "tanks") else SITE].append(step)
        prices = ((system.key, getattr(description.prices, system.key, None)) for system in SYSTEMS)
        models = {key: price.model for key, price in prices if price}

        def view(subject: Subject) -> SubjectView:
            return SubjectView(trace, subject.id, subject.name, inputs[subject.id], models)

        self.whole = SubjectView(trace, SITE, description.site.name, inputs[SITE], models)
        self.buildings = [view(building) for building in description.buildings]
        self.tanks = [view(tank) for tank in description.tanks]
        self.worst_first = sorted(self.buildings, key=lambda building: building.badness, reverse=True)
        self.workshops = [building for building in self.worst_first if building.states]
        self.planned = [building for building in self.buildings if "full" in building.states]
        self.assessed = [
            b for b in self.worst_first if b.states or b.limited_risks or b.current.verdict("inspection_class")
        ]
        self.unassessed = [building for building in self.buildings if building not in self.assessed]
        self.doubts = [note for note in trace.warnings if note.code in DOUBTS]
        self.names = {subject.id: subject.name for subject in (*self.buildings, *self.tanks)}

    @property
    def headline(self) -> Verdict | None:
        return self.whole.results.headline

    def warning_text(self, note: Note) -> str:
        """Where there are several subjects, a warning says which one it is about."""
        named = note.subject and len(self.names) > 1
        return f"«{self.names[note.subject]}». {note.message}" if named else note.message
