"""A building, a tank or the site as a whole, with its states."""

from dataclasses import dataclass
from functools import cached_property

from firerisk.audit.systems import SYSTEMS, System
from firerisk.calc.step import Step
from firerisk.calc.trace import Note, Trace, Verdict
from firerisk.methods.workshop.states import STATES
from firerisk.report.views.scope import Scope

# The results of a building that have a limit of their own and a verdict `<result>_class`.
LIMITED_RISKS = ("potential_risk", "social_risk", "individual_risk")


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
    trace: Trace
    id: str
    name: str
    # By system: the model that its price names.
    models: dict[str, str]

    @property
    def results(self) -> Scope:
        return Scope(self.trace, self.id)

    def state(self, name: str) -> Scope:
        return Scope(self.trace, f"{self.id}.{name}", STATES[name])

    @cached_property
    def current(self) -> Scope:
        return self.state("current")

    @cached_property
    def states(self) -> dict[str, Scope]:
        """Those that have a risk."""
        scopes = {name: self.state(name) for name in STATES}
        return {name: scope for name, scope in scopes.items() if scope.step("risk") or scope.step("scenario_risk")}

    @property
    def plan(self) -> Scope | None:
        return self.states.get("recommended")

    @property
    def main_states(self) -> list[Scope]:
        return [self.states[name] for name in ("current", "proposed", "recommended") if name in self.states]

    @property
    def compared_plans(self) -> list[Scope]:
        return [self.states[name] for name in ("recommended", "cheapest", "monte_carlo", "full") if name in self.states]

    @property
    def limited_risks(self) -> list[Verdict]:
        return [verdict for name in LIMITED_RISKS if (verdict := self.current.verdict(f"{name}_class"))]

    @property
    def worn(self) -> list[System]:
        return [system for system in SYSTEMS if self.findings(f"{system.key}_worn_out")]

    @cached_property
    def _findings(self) -> list[Note]:
        return [note for note in self.trace.findings if note.subject == self.id]

    def findings(self, *codes: str) -> list[Note]:
        return [note for note in self._findings if note.code in codes]

    @property
    def obstacles(self) -> list[Note]:
        return self.findings(
            "no_recommended_plan", "risk_limit_unreachable", "control_limit_unreachable", "slow_evacuation"
        )

    def bill(self, state: Scope) -> list[BillRow]:
        rows = []
        for system in SYSTEMS:
            proposed = self.trace.steps.get(f"input.buildings.{self.id}.measures.{system.key}")
            count = state.step(f"{system.key}_bought") or (proposed if state.prefix.endswith(".proposed") else None)
            if count and count.value:
                price = self.trace.steps.get(f"input.prices.{system.key}.price")
                cost = state.step(f"{system.key}_purchase")
                rows.append(BillRow(system, self.models.get(system.key, ""), count, price, cost, system in self.worn))
        return rows

    def unpriced(self, state: Scope) -> list[System]:
        return [row.system for row in self.bill(state) if not row.price]

    @property
    def badness(self) -> tuple[float, bool, float, float]:
        headline, exceeded = self.current.headline, sum(verdict.severity for verdict in self.limited_risks)
        if headline:
            return headline.severity, self.current.is_late, headline.uses[0].value, exceeded
        # A building judged by its potential risk alone ranks between the acceptable and the rest.
        return 0.5 * bool(exceeded), False, 0, exceeded
