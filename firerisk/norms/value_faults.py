"""What a schema cannot say of values: their forms, dimensions and order."""

import datetime
from collections.abc import Iterator, Mapping
from itertools import pairwise

from firerisk.norms.edition import ValueEdition
from firerisk.norms.library import Library
from firerisk.norms.materials import MATERIAL, MAY_BE_ZERO, PROPERTIES, SUBSTANCE, SUBSTANCE_PROPERTIES
from firerisk.norms.values import Band
from firerisk.problems import Problem, did_you_mean, quoted
from firerisk.reading.scalars import Bounds
from firerisk.units.algebra import compatible
from firerisk.units.quantity import Quantity

_COLDEST = -273


def content_problems(edition: ValueEdition, first: ValueEdition) -> Iterator[Problem]:
    entry, model = edition.entry, first.entry
    is_material = edition.id.startswith(MATERIAL)
    form = ["table"] if is_material else model.forms[:1] or ["value"]
    if entry.forms != form:
        yield edition.problem(f"редакція цієї норми задається полем {form[0]}, і лише ним.")
    elif entry.value and model.value:
        yield from _value_problems(edition, entry.value, model.value.unit)
    elif entry.scale and model.scale:
        yield from _scale_problems(edition, entry.scale, model.scale[0])
    elif entry.grid:
        yield from _grid_problems(edition, entry.grid, first)
    elif is_material:
        rows = {row: Bounds(term.unit, 0 if row in MAY_BE_ZERO else None) for row, term in PROPERTIES.items()}
        # A liquid has no speed of spread.
        yield from _table_problems(edition, rows, optional="spread_speed")
    elif edition.id.startswith(SUBSTANCE):
        least = {"flash_point": _COLDEST, "hydrogen": 0, "oxygen": 0}
        yield from _table_problems(edition, {r: Bounds(t.unit, least.get(r)) for r, t in SUBSTANCE_PROPERTIES.items()})
    else:
        yield from _table_problems(edition, {row: Bounds(v.unit, 0) for row, v in (model.table or {}).items()})


def _value_problems(edition: ValueEdition, value: Quantity, unit: str) -> Iterator[Problem]:
    definition = edition.definition
    if stated := definition.at_least or definition.at_most:
        unit = stated.unit
    try:
        bounds = definition.bounds(unit)
    except ValueError as error:
        yield edition.problem(f"межі at_least і at_most несумірні: {error}")
    else:
        yield from _quantity_problems(edition, value, bounds, "value")


def _quantity_problems(edition: ValueEdition, value: Quantity, bounds: Bounds, *keys: str | int) -> Iterator[Problem]:
    try:
        bounds.check(value)
    except ValueError as error:
        yield edition.problem(str(error), *keys)


def _table_problems(edition: ValueEdition, rows: Mapping[str, Bounds], optional: str = "") -> Iterator[Problem]:
    table = edition.entry.table or {}
    for row, value in table.items():
        if row in rows:
            yield from _quantity_problems(edition, value, rows[row], "table", row)
        else:
            yield edition.problem(f"невідомий рядок таблиці.{did_you_mean(row, rows)}", "table", row)
    if missing := [row for row in rows if row not in (*table, optional)]:
        yield edition.problem(f"у таблиці бракує рядків: {', '.join(missing)}.", "table")


def _grid_problems(edition: ValueEdition, grid: list[list[float | None]], first: ValueEdition) -> Iterator[Problem]:
    columns = edition.definition.columns
    has_gaps = any(None in row for row in first.entry.grid or ())
    for index, row in enumerate(grid):
        if len(row) != len(columns):
            yield edition.problem(
                f"рядок має містити стільки чисел, скільки стовпців: {', '.join(columns)}.", "grid", index
            )
        elif None in (row[:1] if has_gaps else row):
            yield edition.problem("тут не може бути прочерку.", "grid", index)
    for index, (above, below) in enumerate(pairwise(grid), 1):
        if above and below and (above[0] or 0) >= (below[0] or 0):
            yield edition.problem("числа першого стовпця мають зростати.", "grid", index)


def _scale_problems(edition: ValueEdition, bands: list[Band], model: Band) -> Iterator[Problem]:
    unit = model.bound.unit if model.bound else "1"
    # A scale of risks is drawn on a logarithmic axis, where zero has no place.
    bounds = Bounds(unit, 0 if model.points else None)
    previous = None
    for index, band in enumerate(bands):
        if model.value and band.value:
            yield from _quantity_problems(edition, band.value, Bounds(model.value.unit, 0), "scale", index, "value")
        elif not (band.points if model.points else band.name and band.title and not model.value):
            needed = "поле points" if model.points else "поле value" if model.value else "поля class і title"
            yield edition.problem(f"діапазон цієї шкали повинен мати {needed}.", "scale", index)
        if band.name and band.name in [earlier.name for earlier in bands[:index]]:
            yield edition.problem(f"клас {band.name} повторюється.", "scale", index)
        if (band.up_to and band.below) or (band.bound is None) != (index == len(bands) - 1):
            message = "кожен діапазон, крім останнього, має одну межу (up_to або below); останній межі не має."
            yield edition.problem(message, "scale", index)
        elif band.bound:
            place = ("scale", index, "up_to" if band.up_to else "below")
            if faults := list(_quantity_problems(edition, band.bound, bounds, *place)):
                yield from faults
                continue
            # «Below x» and then «up to x» leave a band of exactly x.
            rank = (band.bound.to(unit).value, bool(band.up_to))
            if previous and rank <= (previous.to(unit).value, bool(bands[index - 1].up_to)):
                yield edition.problem(f"межі шкали мають зростати, а {band.bound} іде після {previous}.", *place)
            previous = band.bound


def order_problems(library: Library) -> Iterator[Problem]:
    """A range is two values; on no date may its ends swap."""
    for lower_editions in library.values.values():
        upper_id = lower_editions[0].definition.not_above
        if upper_id is None:
            continue
        if upper_id not in library.values:
            yield lower_editions[0].problem(f"поле not_above називає невідому норму {quoted(upper_id)}.")
            continue
        sides = [[e for e in side if not e.entry.withdrawn] for side in (lower_editions, library.values[upper_id])]
        for date in {edition.start for side in sides for edition in side}:
            low, high = (max((e for e in side if e.start <= date), key=_start, default=None) for side in sides)
            if not (low and high and (least := low.entry.value) and (most := high.entry.value)):
                continue
            if not compatible(least.unit, most.unit) or least.to(most.unit).value > most.value:
                message = f"межі не в тому порядку: {low.id} ({least}) не може перевищувати {high.id} ({most})."
                yield max(low, high, key=_start).problem(message, "value")


def _start(edition: ValueEdition) -> datetime.date:
    return edition.start
