"""The record of a calculation. Everything that a person sees is a view of it."""

from dataclasses import dataclass, field
from typing import Any

from firerisk.calc.formula import Source
from firerisk.calc.notation import as_python, as_text, plain_symbols
from firerisk.calc.step import Line, Step

FORMAT = 1


@dataclass(frozen=True)
class Verdict:
    id: str
    title: str
    value: str
    label: str
    # From 0, the best class of its scale, to 1, the worst.
    severity: float
    source: Source
    uses: tuple[Step, ...]
    condition: Line | None = None
    # Words for a verdict that no single comparison explains.
    reason: str = ""
    # A requirement whose check failed, but on an assumption that cannot carry an accusation.
    is_unproven: bool = False


@dataclass(frozen=True)
class Note:
    """A warning or a finding. `code` is a stable name; `subject` is the building or tank, if any."""

    code: str
    message: str
    subject: str = ""
    # What the typist should do about it. A signed report leaves it out.
    hint: str = ""
    # The id of the input in doubt, so that the page can lead to its field.
    about: str = field(default="", compare=False)


@dataclass
class Trace:
    steps: dict[str, Step] = field(default_factory=dict)
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    warnings: list[Note] = field(default_factory=list)
    findings: list[Note] = field(default_factory=list)
    # By subject: the values taken where the audit is silent, and the departures from the printed method.
    assumed: dict[str, list[Step]] = field(default_factory=dict)
    departures: dict[str, list[str]] = field(default_factory=dict)
    # The points of the charts.
    series: dict[str, list[tuple[float, float]]] = field(default_factory=dict)
    documents: dict[str, str] = field(default_factory=dict)

    def add(self, step: Step) -> Step:
        if step.id in self.steps:
            raise KeyError(f"{step.id} is computed twice")
        self.steps[step.id] = step
        return step

    def is_computed_with(self, norm: Step) -> bool:
        """An override also uses its norm, but only to say what it replaced."""
        return any(norm in step.uses for step in self.steps.values() if step.kind == "formula")

    def as_json(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "steps": [_step_json(step) for step in self.steps.values()],
            "verdicts": {verdict.id: verdict.value for verdict in self.verdicts.values()},
            "warnings": [_note_json(note) for note in self.warnings],
            "findings": [_note_json(note) for note in self.findings],
            "grounds": {verdict.id: _grounds_json(verdict) for verdict in self.verdicts.values()},
            "assumed": {subject: [step.id for step in steps] for subject, steps in self.assumed.items()},
            "departures": self.departures,
            "series": {name: [list(point) for point in points] for name, points in self.series.items()},
            "documents": self.documents,
        }


def _step_json(step: Step) -> dict[str, Any]:
    value = int(step.value) if step.value == int(step.value) and abs(step.value) < 2**53 else step.value
    fields: dict[str, Any] = {"id": step.id, "kind": step.kind, "value": value, "unit": step.unit}
    fields |= {"title": plain_symbols(step.title), "symbol": plain_symbols(step.symbol), "shown": step.shown}
    if step.uses or step.kind in ("formula", "procedure"):
        fields["uses"] = [used.id for used in step.uses]
    if step.line:
        fields["symbolic"] = plain_symbols(as_text(step.line.symbolic))
        fields["substituted"] = as_python(step.line.substitution.tree)
    optional = {
        "condition": _condition_json(step.condition),
        "reason": step.reason,
        "typed": step.typed,
        "place": step.place,
        "departures": list(step.departures),
        "source": step.source and _source_json(step.source),
    }
    return fields | {key: value for key, value in optional.items() if value}


def _note_json(note: Note) -> dict[str, str]:
    return {"code": note.code, "message": note.message, "subject": note.subject} | (
        {"hint": note.hint} if note.hint else {}
    )


def _grounds_json(verdict: Verdict) -> dict[str, Any]:
    return {
        "title": verdict.title,
        "shown": verdict.label,
        "uses": [step.id for step in verdict.uses],
        "condition": _condition_json(verdict.condition),
        "source": _source_json(verdict.source),
    } | ({"reason": verdict.reason} if verdict.reason else {})


def _condition_json(line: Line | None) -> dict[str, str] | None:
    if line is None:
        return None
    return {"symbolic": plain_symbols(as_text(line.symbolic)), "substituted": as_python(line.substitution.tree)}


def _source_json(source: Source) -> dict[str, str]:
    return {key: value for key, value in vars(source).items() if value}
