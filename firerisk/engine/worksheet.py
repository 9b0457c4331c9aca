"""A sheet that knows an audit. A name is a result, an input, an assumed value, an override or a norm."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import count, takewhile

from pydantic import BaseModel

from firerisk.audit.common import Override
from firerisk.audit.inputs import InputField, input_fields
from firerisk.calc.formula import AnyTerm, Formula, Source, Term, indexed
from firerisk.calc.function import Function
from firerisk.calc.sheet import Bound, Call, Sheet, UnknownNameError
from firerisk.calc.step import Step
from firerisk.calc.trace import Note
from firerisk.engine.messages import hint_for, say
from firerisk.engine.norm_steps import NormSteps
from firerisk.engine.scales import look_up
from firerisk.norms.edition import lower_first
from firerisk.units.quantity import Quantity

SITE = "site"
# The document of the program's own assumptions.
OWN = Source("firerisk")
# In years.
_FEW_DAYS = 0.02


class Worksheet(Sheet):
    parent: "Worksheet | None"

    def __init__(self, norms: NormSteps, prefix: str, parent: "Worksheet | None", draft: bool = False) -> None:
        super().__init__(norms.trace, prefix, parent, draft)
        self.norms = norms
        self.subject = prefix.partition(".")[0]
        # Warnings are for the states that someone may build, not for those shown to compare.
        self.quiet = draft
        # Opens a warning that holds only for a later state.
        self.state_title = ""
        self.given: set[str] = parent.given if parent else set()
        self.fields: Mapping[str, InputField] = {}
        self.overrides: Mapping[str, Override] = {}
        self.inputs_id = "input"
        # Names that are worked out only when asked for. One that gives None is unknown here.
        self.providers: dict[str, Callable[[], Step | None]] = {}
        # Names whose value may be greater than is known, so that falling short proves nothing.
        self.lower_bounds: set[str] = parent.lower_bounds if parent else set()
        # The inputs of this sheet and of all sheets under it.
        self.inputs: list[Step] = []
        # Where a method repeats for several places: which one this sheet is for.
        self.place: str = parent.place if parent else ""

    def read(self, block: BaseModel, inputs_id: str, owner: str = "") -> None:
        """Record what the block gives, and keep its defaults and overrides for when they are needed."""
        own = input_fields(type(block), owner)
        self.fields = {**(self.parent.fields if self.parent else {}), **own}
        self.overrides = getattr(block, "overrides", {})
        self.inputs_id, self.given = inputs_id, self.given - own.keys()
        for name, field in own.items():
            value = field.value_in(block)
            if value is None:
                continue
            self.given.add(name)
            if not isinstance(value, tuple):
                self.add_input(field.path, field.term, value, field)
                continue
            for group, time in enumerate(value, 1):
                self.add_input((*field.path, str(group)), group_term(field.term, group, len(value)), time, field)

    def add_input(
        self, path: tuple[str, ...], term: Term, value: Quantity | str | bool, field: InputField | None = None
    ) -> Step:
        step = self.record(Step(".".join((self.inputs_id, *path)), "input", term, 0))
        if isinstance(value, Quantity):
            step.value, step.typed = value.value, value.typed
            self.question(step, value, field)
        elif field:
            key = str(value).lower() if isinstance(value, bool) else value
            step.value, step.words = list(field.spec.labels).index(key), field.spec.labels[key]
        return step

    def question(self, step: Step, value: Quantity, field: InputField | None = None) -> None:
        what = f"{step.title} — {step.typed or step.shown}"
        if value.doubtful:
            self.warn("ambiguous_number", about=step, what=what)
        is_few_hours = field and not value.typed and 0 < value.value <= field.spec.years_likelier
        if is_few_hours or (
            value.has_hod and "year" in value.unit and (value.unit != "year" or value.value < _FEW_DAYS)
        ):
            self.warn("implausible_value.hours", about=step, what=what)
        usual = field.spec.usual if field and not (field.spec.zero_is_usual and not value.value) else ()
        if usual and not usual[0] <= value.value <= usual[1]:
            self.warn("implausible_value.unusual", about=step, what=what)
        if field and field.spec.norm_range:
            low, high = (self[name] for name in field.spec.norm_range)
            if not self.holds("low <= given and given <= high", low=low, given=step, high=high):
                self.warn("outside_range", what=what, low=low.shown, high=high.shown)
                self.depart("D2")

    def __getitem__(self, name: str) -> Step:
        if (step := self.names.get(name)) is None:
            step = self.names[name] = self.resolve(name)
        self.norms.consulted.add(step)
        return step

    def declared(self, formula_id: str) -> Formula:
        return self.norms.formula(formula_id)

    def helper(self, name: str) -> Formula | None:
        return self.declared(name) if name in self.norms.helpers else None

    def work_out(self, call: Call, by: Sequence[str | Step] = ()) -> Step:
        if call.formula.cases:
            return super().work_out(call, by)
        entry = self.norms.formula_edition(call.formula.id).entry
        return look_up(self, self.norms, call.formula, call.operand(entry.judges or ""), entry.against or "")

    def formulas(self, *formula_ids: str) -> None:
        for formula_id in formula_ids:
            self.formula(formula_id)

    def test(self, condition_id: str, **bound: Bound) -> bool:
        """Whether a condition of the knowledge base holds."""
        condition = self.norms.formula(condition_id)
        return bool(Call(self, condition, "", bound).line(condition.cases[0].expression, True).value)

    def function(self, result: str, arguments: Sequence[str]) -> Function:
        return Function(self[result], [self[name] for name in arguments])

    def resolve(self, name: str) -> Step:
        if name in self.providers:
            if step := self.providers[name]():
                return step
            raise UnknownNameError(name)
        if name in self.fields and name not in self.given:
            return self._assume(self.fields[name])
        if name in self.overrides:
            return self._override(name, self.overrides[name])
        return self.parent[name] if self.parent else self.norms.value(name)

    def _assume(self, field: InputField) -> Step:
        spec = field.spec
        if spec.default_norm:
            step = self[spec.default_norm]
            if spec.norm_range:
                self.depart("D2")
        elif spec.default is None:
            raise UnknownNameError(field.term.name)
        else:
            default = list(spec.labels)[int(spec.default)] if spec.labels else Quantity(spec.default, spec.unit)
            step = self.add_input(field.path, field.term, default, field)
        self.note_assumed(step)
        return step

    def _override(self, norm_id: str, override: Override) -> Step:
        standard = self.norms.value(norm_id)
        step = self.add_input(("overrides", norm_id), standard.term, override.value.to(standard.unit))
        step.uses, step.reason = (standard,), override.reason
        self.warn(
            "override",
            title=lower_first(step.title),
            standard=standard.shown,
            step=step.shown,
            reason=override.reason.rstrip("."),
        )
        return step

    def state(self, name: str, draft: bool = False, place: str = "", topic: str = "") -> "Worksheet":
        sheet = Worksheet(self.norms, f"{self.subject}.{name}", self, draft)
        sheet.place, sheet.topic = place or self.place, topic
        return sheet

    def record(self, step: Step) -> Step:
        step.place = self.place
        sheet: Worksheet | None = self
        while sheet and step.kind == "input":
            sheet.inputs.append(step)
            sheet = sheet.parent
        if step.departures:
            self.depart(*step.departures)
        return super().record(step)

    def flag(self, name: str) -> bool:
        return bool(self[name].value)

    def choice(self, name: str) -> str:
        if name not in self.fields and self.parent:
            return self.parent.choice(name)
        return list(self.fields[name].spec.labels)[int(self[name].value)]

    def count(self, name: str) -> int:
        """A count that the file may leave out."""
        return int(self[name].value) if name in self.given else 0

    def groups(self, name: str) -> list[str]:
        """The names of the groups of an input that may be a list."""
        return list(takewhile(self.names.__contains__, (f"{name}_{group}" for group in count(1))))

    def warn_of_unused_overrides(self) -> None:
        for norm_id in self.overrides:
            if norm_id not in self.names:
                title = lower_first(self.norms.library.values[norm_id][0].definition.title)
                self.warn("unused_override", title=title)

    def note_assumed(self, step: Step) -> None:
        assumed = self.trace.assumed.setdefault(self.subject, [])
        if step not in assumed:
            assumed.append(step)

    def depart(self, *departures: str) -> None:
        if not self.draft:
            known = self.trace.departures.setdefault(self.subject, [])
            known.extend(name for name in departures if name not in known)

    def warn(self, key: str, subject: str = "", about: Step | str = "", **values: object) -> None:
        """`key` names the message in the catalogue, and begins with the code. `about` is an input or its key."""
        code, message, hint = key.partition(".")[0], say(key, **values), hint_for(key)
        input_id = about.id if isinstance(about, Step) else f"{self.inputs_id}.{about}"
        note = Note(code, message, subject or ("" if self.subject == SITE else self.subject), hint, input_id)
        if self.quiet or note in self.trace.warnings:
            return
        if self.state_title:
            note = replace(note, message=f"{self.state_title}. {message}")
        self.trace.warnings.append(note)

    def find(self, key: str, code: str = "", **values: object) -> None:
        self.trace.findings.append(Note(code or key.partition(".")[0], say(key, **values), self.subject))


def group_term(term: AnyTerm, group: int, groups: int) -> AnyTerm:
    """The term of one of several groups of different ages. A lone group needs no number in print."""
    return (
        indexed(term, f"_{group}", str(group), say("title.group", group=group))
        if groups > 1
        else indexed(term, f"_{group}")
    )
