"""Looking up the results of one subject in one state."""

from dataclasses import dataclass
from typing import Any

from firerisk.audit.systems import SYSTEMS, System
from firerisk.calc.step import Step
from firerisk.calc.trace import Trace, Verdict

BUT_LATE = ", але люди не встигають вийти"
BUT_UNCONFIRMED = ", але своєчасну евакуацію не підтверджено"
NO_EXPLOSION = " щодо пожежі; ризик вибуху не оцінено"
_EXPLOSIVE = ("explosion_not_modelled", "holds_explosive_rooms")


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
    def is_late(self) -> bool:
        """One box has no verdict on it: its people are in time where their chance to get out is the greatest."""
        if verdict := self.verdict("evacuation_class"):
            return bool(verdict.severity)
        route = self.step("route_probability")
        greatest = route and route.call and route.call.sheet.names.get("route_probability_max")
        return bool(route) and not (route and greatest and route.value >= greatest.value)

    @property
    def is_marginal(self) -> bool:
        """Whether its people are late only within the method's own margins."""
        verdict = self.verdict("lateness")
        return bool(verdict and verdict.value == "marginal")

    def qualified(self, verdict: Verdict) -> str:
        """A class of risk must not read as a pass while anyone is late, or where something can explode."""
        but = BUT_UNCONFIRMED if self.is_marginal else BUT_LATE
        return verdict.label + but * (verdict.severity < 1 and self.is_late) + NO_EXPLOSION * self.is_explosive

    @property
    def is_explosive(self) -> bool:
        subject = self.prefix.partition(".")[0]
        return any(note.subject == subject and note.code in _EXPLOSIVE for note in self.trace.findings)

    @property
    def risk_label(self) -> str:
        verdict = self.verdict("scenario_class") or self.headline
        return self.qualified(verdict) if verdict else ""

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
