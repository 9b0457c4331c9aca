"""The kinds of field in an audit file. One declaration gives its reader, its JSON Schema and its input step."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from pydantic import Field, PlainValidator, WithJsonSchema

from firerisk.audit.ages import read_age, read_beginning, read_time_left
from firerisk.reading.scalars import (
    Bounds,
    read_choice,
    read_date,
    read_flag,
    read_format,
    read_prose,
    read_quantity,
    read_text,
)
from firerisk.units.names import unit_label
from firerisk.units.quantity import Quantity

REQUIRED: Any = ...
MAX_GROUPS = 20
# No one states an age of a few days in hours; hours of running can be few, but seldom so few.
_AGE_IN_YEARS, _RUN_IN_YEARS = 100, 30
YES_NO = {"false": "ні", "true": "так"}


@dataclass(frozen=True)
class Input:
    """What the calculation needs to know of a field. An @ in the symbol is the index of its system."""

    symbol: str = ""
    unit: str = "1"
    labels: Mapping[str, str] = field(default_factory=dict)
    # What is taken when the file is silent: a constant, or the value of a norm.
    default: float | None = None
    default_norm: str = ""
    # Outside either range a value is used, with a warning. The first is two norm ids; the second is common
    # sense, to catch a slip of the unit.
    norm_range: tuple[str, ...] = ()
    usual: tuple[float, ...] = ()
    zero_is_usual: bool = False
    # Up to this many, «год» more likely meant years than hours.
    years_likelier: float = 0

    @property
    def is_age(self) -> bool:
        """It grows with the calendar, unlike the hours that a device has run."""
        return self.years_likelier == _AGE_IN_YEARS


@dataclass(frozen=True)
class SystemIndex:
    index: str


def _field(
    title: str,
    hint: str,
    default: Any,
    reader: Callable[..., Any],
    schema: dict[str, Any],
    *marks: Input,
    alias: str | None = None,
) -> Any:
    declared = Field(default, title=title, description=hint or None, alias=alias)
    declared.metadata += [PlainValidator(reader), WithJsonSchema(schema), *marks]
    return declared


def text(
    title: str,
    hint: str = "",
    default: Any = "",
    reader: Callable[[Any], str] = read_text,
    kind: str = "text",
    alias: str | None = None,
) -> Any:
    return _field(title, hint, default, reader, {"type": ["string", "number"], "kind": kind}, alias=alias)


def texts(title: str, hint: str, kind: str) -> Any:
    """One text, or a list of them."""

    def read(raw: Any) -> tuple[str, ...]:
        items = raw if isinstance(raw, list) else [raw]
        if not 0 < len(items) <= MAX_GROUPS:
            raise ValueError(f"у списку має бути від 1 до {MAX_GROUPS} значень.")
        return tuple(map(read_text, items))

    schema = {"type": ["string", "number", "array"], "items": {"type": ["string", "number"]}, "kind": kind}
    return _field(title, hint, REQUIRED, read, schema)


def prose(title: str, hint: str = "", default: Any = "") -> Any:
    """Paragraphs of the auditor's own."""
    return text(title, hint, default, reader=read_prose, kind="prose")


def date(title: str, hint: str = "", default: Any = REQUIRED) -> Any:
    return _field(title, hint, default, read_date, {"type": "string", "kind": "date"})


def beginning(title: str, hint: str) -> Any:
    """A year or a day."""
    return _field(title, hint, None, read_beginning, {"type": ["string", "number"], "kind": "text"})


def last_day(title: str, symbol: str, hint: str) -> Any:
    """A date, which the calculation takes as the time left until it."""
    schema = {"type": "string", "kind": "date"}
    return _field(title, hint, None, lambda raw, info: read_time_left(raw, info.context), schema, Input(symbol, "year"))


def format_version() -> Any:
    return _field("Версія формату", "Завжди 1.", REQUIRED, read_format, {"enum": [1, "1"], "kind": "format"})


def any_quantity(title: str, hint: str) -> Any:
    schema = {"type": ["string", "number"], "kind": "text"}
    return _field(title, hint, REQUIRED, read_quantity, schema)


def flag(title: str, hint: str = "", assumed: bool = True) -> Any:
    """Unless it is `assumed`, a flag that is left out is unknown rather than «no»."""
    schema = {"type": ["boolean", "string"], "kind": "flag", "labels": YES_NO}
    schema |= {"assumed": YES_NO["false"]} if assumed else {}
    return _field(title, hint, None, read_flag, schema, Input(labels=YES_NO, default=0 if assumed else None))


def choice(
    title: str,
    labels: Mapping[str, str],
    hint: str = "",
    *,
    required: bool = False,
    default: str = "",
    reader: Callable[[Any, Mapping[str, str]], str] = read_choice,
) -> Any:
    # Not an enum: a choice may be typed in any letter case, or as its label.
    schema: dict[str, Any] = {"type": "string", "kind": "choice", "examples": list(labels), "labels": dict(labels)}
    schema |= {"assumed": labels[default]} if default else {}
    mark = Input(labels=labels, default=list(labels).index(default) if default else None)
    return _field(title, hint, REQUIRED if required else None, lambda raw: reader(raw, labels), schema, mark)


def number(
    title: str,
    symbol: str,
    bounds: Bounds,
    hint: str = "",
    *,
    required: bool = False,
    typed_in: str = "",
    shown_in: str = "",
    **behaviour: Any,
) -> Any:
    """A quantity. `typed_in` is the unit that people usually type it in, if not the unit of `bounds`.

    In years it is an age; a span of years that does not grow is only `shown_in` them.
    """
    is_age = typed_in == "year"
    mark = Input(symbol, bounds.unit, years_likelier=_AGE_IN_YEARS * is_age, **behaviour)
    bounds = replace(bounds, typed_in=(typed_in,) if typed_in else bounds.typed_in, usual=mark.usual)
    schema = _number_schema(typed_in or shown_in or bounds.unit)
    if mark.default_norm:
        schema["assumedNorm"] = mark.default_norm
    elif mark.default is not None:
        schema["assumed"] = str(Quantity(mark.default, bounds.unit))
    reader = (lambda raw, info: read_age(raw, bounds, info.context)) if is_age else bounds.read
    return _field(title, hint, REQUIRED if required else None, reader, schema, mark)


def groups(title: str, symbol: str, typed_in: str, hint: str = "", **behaviour: Any) -> Any:
    """One operating time, or a list of them."""
    is_age = typed_in == "year"
    bounds = Bounds("h", least=0, typed_in=("year",) if is_age else ("year", "h"), usual=behaviour.get("usual", ()))

    def read(raw: Any, info: Any) -> tuple[Quantity, ...] | None:
        items = [item for item in (raw if isinstance(raw, list) else [raw]) if item is not None]
        if len(items) > MAX_GROUPS:
            raise ValueError(f"забагато груп: дозволено до {MAX_GROUPS}.")
        times, faults = [], []
        for position, item in enumerate(items, 1):
            try:
                times.append(read_age(item, bounds, info.context))
            except ValueError as error:
                faults.append(f"група {position}: {error}" if len(items) > 1 else str(error))
        if faults:
            raise ValueError(" ".join(faults))
        return tuple(times) or None

    schema = _number_schema(typed_in) | {"type": ["string", "array"], "items": {"type": "string"}, "kind": "groups"}
    return _field(
        title,
        hint,
        None,
        read,
        schema,
        Input(symbol, "h", years_likelier=_AGE_IN_YEARS if is_age else _RUN_IN_YEARS, **behaviour),
    )


def block(title: str, hint: str = "", default: Any = None, index: str = "", **limits: Any) -> Any:
    declared = Field(default, title=title, description=hint or None, **limits)
    if index:
        declared.metadata.append(SystemIndex(index))
    return declared


def _number_schema(unit: str) -> dict[str, Any]:
    types = ["number", "string"] if unit == "1" else "string"
    return {"type": types, "kind": "number", "unit": "роки" if unit == "year" else unit_label(unit)}
