"""The section `values` of a standards file: numbers, scales, tables and grids."""

from typing import Annotated, Any

from pydantic import Field, PlainValidator

from firerisk.norms.schema import Definition, Entry, Id, Unit, one_of
from firerisk.reading.scalars import Bounds, Flag, Text, read_quantity
from firerisk.reading.schema import Block
from firerisk.units.digits import in_full
from firerisk.units.quantity import Quantity

_OVERRIDE_RULES = {"free": "будь-яка заміна", "stricter": "лише суворіше", "never": "не замінюється"}


def _read_cell(raw: Any) -> float | None:
    return None if raw in ("-", "–", "—") else Bounds().read(raw).value


AnyQuantity = Annotated[Quantity, PlainValidator(read_quantity)]
Points = Annotated[Quantity, PlainValidator(Bounds(least=0, whole=True).read)]
Cell = Annotated[float | None, PlainValidator(_read_cell)]


class Band(Block):
    """A band of a scale. It starts where the one before ends; the last has no end."""

    name: Id | None = Field(None, alias="class")
    title: Text = ""
    up_to: AnyQuantity | None = None
    below: AnyQuantity | None = None
    points: Points | None = None
    value: AnyQuantity | None = None

    @property
    def bound(self) -> Quantity | None:
        return self.up_to or self.below


class Column(Block):
    title: Text
    symbol: Text = ""
    unit: Unit = "1"


class ValueEntry(Entry):
    value: AnyQuantity | None = None
    scale: list[Band] | None = Field(None, min_length=2, max_length=12)
    table: dict[str, AnyQuantity] | None = None
    # Rows of numbers under the definition's columns, in rising order of the first.
    grid: list[list[Cell]] | None = Field(None, min_length=2, max_length=100)

    @property
    def forms(self) -> list[str]:
        return [form for form in ("value", "scale", "table", "grid") if getattr(self, form) is not None]

    @property
    def content(self) -> str:
        if self.scale:
            return "; ".join(map(_describe, self.scale, [self.scale[0], *self.scale]))
        if self.table:
            return "; ".join(f"{row}: {value}" for row, value in self.table.items())
        if self.grid:
            return "; ".join(" | ".join(map(cell_text, row)) for row in self.grid)
        return str(self.value)

    @property
    def substance(self) -> Any:
        return self.content, [band.name for band in self.scale or ()]


def cell_text(cell: float | None) -> str:
    return "—" if cell is None else in_full(cell)


def _describe(band: Band, before: Band) -> str:
    if band.up_to:
        extent = f"до {band.up_to} включно" if band.up_to.value else "немає"
    elif band.below:
        extent = f"менше ніж {band.below}"
    else:
        extent = f"понад {before.up_to}" if before.up_to else f"{before.below} і більше"
    return f"{extent} — {band.title or band.points or band.value}"


class ValueDefinition(Definition):
    symbol: Text = ""
    override: Annotated[str, one_of(_OVERRIDE_RULES)] = "free"
    at_least: AnyQuantity | None = None
    at_most: AnyQuantity | None = None
    whole: Flag = False
    not_above: Id | None = None
    rows: dict[str, Text] = {}
    columns: dict[str, Column] = {}
    editions: list[ValueEntry] = Field(min_length=1, title="Редакції")

    def bounds(self, unit: str) -> Bounds:
        least, most = (bound.to(unit).value if bound else None for bound in (self.at_least, self.at_most))
        return Bounds(unit, least, most, self.whole)
