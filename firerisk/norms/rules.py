"""What a schema cannot say of standards files: citations, dates, dimensions and order."""

import datetime
from collections.abc import Iterator, Mapping

from firerisk.norms.edition import Edition
from firerisk.norms.library import Library
from firerisk.norms.materials import MATERIAL, MAY_BE_ZERO, PROPERTIES
from firerisk.norms.schema import DOCUMENT_ID, Band
from firerisk.problems import Problem, did_you_mean, quoted
from firerisk.reading.scalars import Bounds
from firerisk.units.algebra import compatible
from firerisk.units.quantity import Quantity

_CITATION = {
    "read": ("clause", "пункт, з яким звірено значення"),
    "quoted": ("quoted_in", "джерело, з якого взято цитату"),
    "disputed": ("note", "пояснення, у чому розбіжність"),
    "assumed": ("note", "пояснення, чому прийнято це значення"),
}


def library_problems(library: Library) -> list[Problem]:
    return list(edition_problems(library)) or list(_order_problems(library))


def edition_problems(library: Library) -> Iterator[Problem]:
    for editions in library.editions.values():
        yield from _date_problems(editions)
        for edition in editions:
            yield from _citation_problems(edition, library)
            yield from _content_problems(edition, editions[0])


def _date_problems(editions: list[Edition]) -> Iterator[Problem]:
    seen: dict[datetime.date, Edition] = {}
    for edition in editions:
        if (twin := seen.setdefault(edition.start, edition)) is not edition:
            other = twin.problem("")
            yield edition.problem(
                f"дві редакції норми {edition.id} на одну дату ({twin.period}); інша — у файлі {other.file}, "
                f"рядок {other.line}. Дайте новій редакції її власну дату «from».",
                "from",
            )
        if edition.entry.until and edition.entry.until < edition.start:
            yield edition.problem("дата «until» раніша за дату «from».", "until")


def _citation_problems(edition: Edition, library: Library) -> Iterator[Problem]:
    entry = edition.entry
    key, meaning = _CITATION[entry.evidence]
    if not getattr(entry, key):
        yield edition.problem(f"рівень підтвердження {entry.evidence} потребує поля {key}: {meaning}.", key)
    if DOCUMENT_ID.fullmatch(entry.quoted_in) and entry.quoted_in not in library.publications:
        hint = did_you_mean(entry.quoted_in, library.publications)
        yield edition.problem(f"невідомий документ {quoted(entry.quoted_in)}.{hint}", "quoted_in")


def _content_problems(edition: Edition, first: Edition) -> Iterator[Problem]:
    entry, model = edition.entry, first.entry
    is_material = edition.id.startswith(MATERIAL)
    form = ["table"] if is_material else model.forms[:1] or ["value"]
    if entry.forms != form:
        yield edition.problem(f"редакція цієї норми задається полем {form[0]}, і лише ним.")
    elif entry.value and model.value:
        yield from _value_problems(edition, entry.value, model.value.unit)
    elif entry.scale and model.scale:
        yield from _scale_problems(edition, entry.scale, model.scale[0])
    elif is_material:
        rows = {row: Bounds(term.unit, 0 if row in MAY_BE_ZERO else None) for row, term in PROPERTIES.items()}
        yield from _table_problems(edition, rows)
    else:
        yield from _table_problems(edition, {row: Bounds(v.unit, 0) for row, v in (model.table or {}).items()})


def _value_problems(edition: Edition, value: Quantity, unit: str) -> Iterator[Problem]:
    definition = edition.definition
    if stated := definition.at_least or definition.at_most:
        unit = stated.unit
    try:
        bounds = definition.bounds(unit)
    except ValueError as error:
        yield edition.problem(f"межі at_least і at_most несумірні: {error}")
    else:
        yield from _quantity_problems(edition, value, bounds, "value")


def _quantity_problems(edition: Edition, value: Quantity, bounds: Bounds, *keys: str | int) -> Iterator[Problem]:
    try:
        bounds.check(value)
    except ValueError as error:
        yield edition.problem(str(error), *keys)


def _table_problems(edition: Edition, rows: Mapping[str, Bounds]) -> Iterator[Problem]:
    table = edition.entry.table or {}
    for row, value in table.items():
        if row in rows:
            yield from _quantity_problems(edition, value, rows[row], "table", row)
        else:
            yield edition.problem(f"невідомий рядок таблиці.{did_you_mean(row, rows)}", "table", row)
    if missing := [row for row in rows if row not in table]:
        yield edition.problem(f"у таблиці бракує рядків: {', '.join(missing)}.", "table")


def _scale_problems(edition: Edition, bands: list[Band], model: Band) -> Iterator[Problem]:
    unit = model.bound.unit if model.bound else "1"
    # A scale of risks is drawn on a logarithmic axis, where zero has no place.
    bounds = Bounds(unit, 0 if model.points else None)
    previous = None
    for index, band in enumerate(bands):
        if not (band.points if model.points else band.name and band.title):
            needed = "поле points" if model.points else "поля class і title"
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
            if previous and band.bound.to(unit).value <= previous.to(unit).value:
                yield edition.problem(f"межі шкали мають зростати, а {band.bound} іде після {previous}.", *place)
            previous = band.bound


def _order_problems(library: Library) -> Iterator[Problem]:
    """A range is two values; on no date may its ends swap."""
    for lower_editions in library.editions.values():
        upper_id = lower_editions[0].definition.not_above
        if upper_id is None:
            continue
        if upper_id not in library.editions:
            yield lower_editions[0].problem(f"поле not_above називає невідому норму {quoted(upper_id)}.")
            continue
        sides = (lower_editions, library.editions[upper_id])
        for date in {edition.start for side in sides for edition in side}:
            low, high = (max((e for e in side if e.start <= date), key=_start, default=None) for side in sides)
            if not (low and high and (least := low.entry.value) and (most := high.entry.value)):
                continue
            if not compatible(least.unit, most.unit) or least.to(most.unit).value > most.value:
                message = f"межі не в тому порядку: {low.id} ({least}) не може перевищувати {high.id} ({most})."
                yield max(low, high, key=_start).problem(message, "value")


def _start(edition: Edition) -> datetime.date:
    return edition.start
