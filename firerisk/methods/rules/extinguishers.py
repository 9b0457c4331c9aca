"""How many extinguishers a room needs, of each type, and how far it is provided."""

from dataclasses import dataclass

from firerisk.audit.extinguishers import Extinguishers
from firerisk.audit.inputs import input_fields
from firerisk.audit.rooms import Room
from firerisk.calc.formula import indexed
from firerisk.calc.step import Step
from firerisk.engine.worksheet import Worksheet

_KINDS = ("powder", "foam")
# The type that a room's need is stated in.
USUAL = "ВП-5"
_SECTIONS = ("I", "II", "III", "IV")


@dataclass(eq=False)
class Provision:
    section: str
    # By type: the count that would do alone, for each type that counts here; and what is there.
    required: dict[str, Step]
    installed: list[tuple[str, Step]]
    share: Step | None
    missing: Step | None


def provide(sheet: Worksheet, room: Room) -> Provision | None:
    installed = read_installed(sheet, room.extinguishers)
    if not room.category or not sheet.own("floor_area") or not sheet.norms.has(f"{_KINDS[0]}_norms_1"):
        return None
    section = _section(sheet, room.category)
    required: dict[str, Step] = {}
    for table in (f"{kind}_norms_{section}" for kind in _KINDS):
        for column, head in list(sheet.norms.edition(table).definition.columns.items())[1:]:
            sheet.topic = "extinguishers" if head.title in (USUAL, *dict(installed)) else "alternatives"
            if count := _required(sheet, table, column, head.title):
                required[head.title] = count
    share = missing = None
    sheet.topic = "extinguishers"
    if room.extinguishers is not None:
        counted = [(count, required[mark]) for mark, count in installed if mark in required]
        counts, norms = [count for count, _ in counted], [norm for _, norm in counted]
        share = sheet.formula(
            "extinguisher_share", "" if counted else "nothing", ["category"], installed=counts, required=norms
        )
        if USUAL in required and sheet.holds("extinguisher_share < 1"):
            missing = sheet.formula("extinguishers_missing")
    return Provision(_SECTIONS[section - 1], required, installed, share, missing)


def read_installed(sheet: Worksheet, groups: list[Extinguishers] | None) -> list[tuple[str, Step]]:
    installed = [(group.type, _read(sheet, group, number)) for number, group in enumerate(groups or (), 1)]
    sheet.norms.consulted.update(count for _, count in installed)
    return installed


def _read(sheet: Worksheet, group: Extinguishers, number: int) -> Step:
    term = indexed(input_fields(Extinguishers)["count"].term, f"_extinguishers_{number}", group.type, f" {group.type}")
    return sheet.add_input(("extinguishers", str(number), "count"), term, group.count)


def _section(sheet: Worksheet, category: str) -> int:
    if category in "ВГ":
        return (1 if category == "В" else 3) + (not sheet.flag("liquids"))
    return 4 if category == "Д" else 1


def _required(sheet: Worksheet, table: str, column: str, mark: str) -> Step | None:
    norms = sheet.norms
    cells = norms.column(table, column)
    areas = [norms.cell(table, row, "area") for row in range(len(cells))]
    formula = sheet.declared("extinguishers_required")
    formula = indexed(formula, "" if mark == USUAL else f"_{table[0]}{column.removeprefix('kg')}", mark, f" {mark}")
    row = next((row for row, area in enumerate(areas) if sheet.holds("floor_area <= end", end=area)), None)
    if cells[-1 if row is None else row] is None:
        return None
    if row is not None:
        return sheet.formula(
            formula, "row", ["floor_area", "category", areas[row]], in_row=norms.cell(table, row, column)
        )
    if not sheet.own("extinguisher_blocks"):
        sheet.formula("extinguisher_blocks", last_area=areas[-1])
        sheet.formula("extinguisher_rest", last_area=areas[-1])
    last = norms.cell(table, len(cells) - 1, column)
    if not sheet.holds("floor_area > extinguisher_blocks * end", end=areas[-1]):
        return sheet.formula(formula, "blocks", ["category"], in_row=last)
    fits = "extinguisher_rest <= end and extinguisher_rest_min <= end"
    row = next(row for row, area in enumerate(areas) if cells[row] is not None and sheet.holds(fits, end=area))
    by: list[str | Step] = ["category", "extinguisher_rest", areas[row]]
    return sheet.formula(formula, "blocks_and_rest", by, in_row=last, for_rest=norms.cell(table, row, column))
