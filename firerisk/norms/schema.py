"""The standards file, format 1."""

import datetime
import re
from typing import Annotated, Any

from pydantic import Field, PlainValidator

from firerisk.problems import quoted
from firerisk.reading.scalars import Bounds, Date, Flag, Format, Text, read_choice, read_quantity, scalar
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

EVIDENCE = {"read": "звірено з текстом", "quoted": "за цитатою", "disputed": "спірне", "assumed": "припущення"}
_OVERRIDE_RULES = {"free": "будь-яка заміна", "stricter": "лише суворіше", "never": "не замінюється"}
DOCUMENT_ID = re.compile(r"[a-z0-9][a-z0-9_.-]{0,59}")


def _read_id(raw: Any) -> str:
    if not DOCUMENT_ID.fullmatch(scalar(raw).lower()):
        raise ValueError(f"{quoted(raw)} не годиться: потрібні латинські літери, цифри й дефіси.")
    return str(raw).lower()


Id = Annotated[str, PlainValidator(_read_id)]
AnyQuantity = Annotated[Quantity, PlainValidator(read_quantity)]
Points = Annotated[Quantity, PlainValidator(Bounds(least=0, whole=True).read)]


class Amendment(Block):
    title: Text
    since: Date = Field(alias="from")
    note: Text = ""


class Publication(Block):
    id: Id = Field(title="Ідентифікатор документа")
    title: Text = Field(title="Назва документа")
    short: Text = ""
    until: Date | None = None
    amendments: list[Amendment] = []

    @property
    def name(self) -> str:
        return self.short or self.title

    def is_repealed_on(self, date: datetime.date) -> bool:
        return self.until is not None and self.until < date


class Band(Block):
    """A band of a scale. It starts where the one before ends; the last has no end."""

    name: Id | None = Field(None, alias="class")
    title: Text = ""
    up_to: AnyQuantity | None = None
    below: AnyQuantity | None = None
    points: Points | None = None

    @property
    def bound(self) -> Quantity | None:
        return self.up_to or self.below


class Entry(Block):
    since: Date | None = Field(None, alias="from")
    until: Date | None = None
    value: AnyQuantity | None = None
    scale: list[Band] | None = Field(None, min_length=2, max_length=12)
    table: dict[str, AnyQuantity] | None = None
    clause: Text = ""
    evidence: Annotated[str, PlainValidator(lambda raw: read_choice(raw, EVIDENCE))] = Field(
        title="Рівень підтвердження: " + ", ".join(EVIDENCE)
    )
    quoted_in: Text = ""
    note: Text = ""
    checked_through: Date | None = None

    @property
    def forms(self) -> list[str]:
        return [form for form in ("value", "scale", "table") if getattr(self, form) is not None]

    @property
    def content(self) -> str:
        """All that the edition says, in one line."""
        if self.scale:
            return "; ".join(map(_describe, self.scale, [self.scale[0], *self.scale]))
        if self.table:
            return "; ".join(f"{row}: {value}" for row, value in self.table.items())
        return str(self.value)


def _describe(band: Band, before: Band) -> str:
    if band.up_to:
        extent = f"до {band.up_to} включно" if band.up_to.value else "немає"
    elif band.below:
        extent = f"менше ніж {band.below}"
    else:
        extent = f"понад {before.up_to}" if before.up_to else f"{before.below} і більше"
    return f"{extent} — {band.title or band.points}"


class Definition(Block):
    """A value's editions. The other keys count only where its id is first defined."""

    title: Text = ""
    symbol: Text = ""
    override: Annotated[str, PlainValidator(lambda raw: read_choice(raw, _OVERRIDE_RULES))] = "free"
    at_least: AnyQuantity | None = None
    at_most: AnyQuantity | None = None
    whole: Flag = False
    not_above: Id | None = None
    rows: dict[str, Text] = {}
    editions: list[Entry] = Field(min_length=1, title="Редакції")

    def bounds(self, unit: str) -> Bounds:
        least, most = (bound.to(unit).value if bound else None for bound in (self.at_least, self.at_most))
        return Bounds(unit, least, most, self.whole)


class Departure(Block):
    title: Text
    text: Text


class StandardsFile(Block):
    format: Format = Field(title="Версія формату")
    document: Publication = Field(title="Документ")
    values: dict[str, Definition] = {}
    materials: dict[str, Definition] = {}
    departures: dict[str, Departure] = {}
