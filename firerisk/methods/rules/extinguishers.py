"""How many extinguishers a room needs, of each type, and how far it is provided."""

from dataclasses import dataclass, field

from firerisk.audit.extinguishers import Extinguishers, charge_of, mark_of
from firerisk.audit.inputs import input_fields
from firerisk.audit.rooms import Room
from firerisk.calc.formula import indexed
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet

_REVISION = "extinguishers_by_fire_class"
_EFFICIENCY = {"ВП": "powder_efficiency", "ВВП": "foam_efficiency", "ВВК": "gas_efficiency", "ВВ": "water_efficiency"}
# The type that a room's need is stated in.
USUAL = "ВП-5"
_SECTIONS = ("I", "II", "III", "IV")


@dataclass(eq=False)
class Provision:
    section: str
    # By type: the count that would do alone, for each type that counts here; and what is there.
    required: dict[str, Step]
    installed: list[tuple[str, Step]]
    share: Step | None = None
    missing: Step | None = None
    # Where the share falls short: the power that is there and that is needed, and the types that cannot be weighed.
    capacity: tuple[Step, Step] | None = None
    unrated: list[str] = field(default_factory=list)

    @property
    def is_enough(self) -> bool:
        return bool(self.capacity and self.capacity[0].value >= self.capacity[1].value)


def provide(sheet: Worksheet, room: Room) -> Provision | None:
    installed = read_installed(sheet, room.extinguishers)
    if not room.category or not sheet.own("floor_area") or not sheet.norms.has("powder_norms_1"):
        return None
    section = _section(sheet, room.category)
    required: dict[str, Step] = {}
    for table in _tables(sheet, room, section):
        areas = [sheet.norms.cell(table, row, "area") for row in range(len(sheet.norms.column(table, "area")))]
        row = next((row for row, area in enumerate(areas) if sheet.holds("floor_area <= end", end=area)), None)
        for column, head in list(sheet.norms.edition(table).definition.columns.items())[1:]:
            sheet.topic = "extinguishers" if head.title in (USUAL, *dict(installed)) else "alternatives"
            if count := _required(sheet, table, column, head.title, areas, row):
                required[head.title] = count
    provision = Provision(_SECTIONS[section - 1], required, installed)
    sheet.topic = "extinguishers"
    if room.extinguishers is not None:
        counted = [(count, required[mark]) for mark, count in installed if mark in required]
        counts, norms = [count for count, _ in counted], [norm for _, norm in counted]
        provision.share = sheet.formula(
            "extinguisher_share", "" if counted else "nothing", ["category"], installed=counts, required=norms
        )
        if sheet.holds("extinguisher_share < 1"):
            _find_shortage(sheet, room, provision, "class_b" if section % 2 else "class_a")
    return provision


def _tables(sheet: Worksheet, room: Room, section: int) -> list[str]:
    """Gas is for burning liquids and live equipment; water is never for the latter."""
    is_live, has_gas = (
        room.use == "switchboard",
        any(mark_of(group.type) == "ВВК" for group in room.extinguishers or ()),
    )
    powder, foam = f"powder_norms_{section}", f"foam_norms_{section}"
    if not (is_live or (has_gas and section % 2)) or not sheet.norms.is_revised(_REVISION):
        return [powder, foam]
    return [powder, f"gas_norms_{1 if section <= 2 else 2}", *([] if is_live else [foam])]


def _find_shortage(sheet: Worksheet, room: Room, provision: Provision, fire_class: str) -> None:
    is_revised = sheet.norms.is_revised(_REVISION)
    if is_revised:
        _weigh(sheet, room, provision, fire_class)
        if provision.is_enough or provision.unrated:
            return
    if USUAL in provision.required:
        provision.missing = sheet.formula("extinguishers_missing")
        if is_revised:
            counts = [count for _, count in provision.installed]
            sheet.formula("extinguishers_installed", "" if counts else "nothing", ["category"], counts=counts)
            # A total means nothing where the types differ.
            if all(kind == USUAL for kind, _ in provision.installed):
                sheet.formula("extinguishers_needed")


def _weigh(sheet: Worksheet, room: Room, provision: Provision, fire_class: str) -> None:
    """One type may stand for another of the same total power to put a fire out."""
    fit = [(mark, n) for mark, n in provision.installed if room.use != "switchboard" or mark_of(mark) in ("ВП", "ВВК")]
    factors = {mark: _factor(sheet, mark, fire_class) for mark, _ in fit}
    rated = [(count, factor) for mark, count in fit if (factor := factors[mark])]
    provision.unrated = [mark for mark, count in fit if count.value and not _row(sheet, mark, fire_class)]
    unrated = [count for mark, count in fit if mark in provision.unrated]
    sheet.procedure("unrated_extinguishers", sum(count.value for count in unrated), say("how.described"), unrated)
    if provision.unrated:
        sheet.warn("extinguisher_type", types=", ".join(provision.unrated))
    sheet.formula(
        "extinguisher_capacity",
        "" if rated else "nothing",
        ["category"],
        counts=[count for count, _ in rated],
        factors=[factor for _, factor in rated],
    )
    largest = sheet["portable_powder_max"].to("kg")
    portable = [
        (count, factor)
        for mark, count in provision.required.items()
        if mark_of(mark) == "ВП" and charge_of(mark) <= largest and (factor := _factor(sheet, mark, fire_class))
    ]
    if portable:
        count, factor = min(portable, key=lambda pair: pair[0].value * pair[1].value)
        provision.capacity = (
            sheet["extinguisher_capacity"],
            sheet.formula("required_capacity", count=count, factor=factor),
        )


def _row(sheet: Worksheet, kind: str, fire_class: str) -> tuple[str, int] | None:
    """Plain water counts against liquids only with an additive, of which the description says nothing."""
    table = _EFFICIENCY.get(mark_of(kind))
    if not table or (mark_of(kind), fire_class) == ("ВВ", "class_b"):
        return None
    charges = sheet.norms.column(table, "charge")
    return (table, charges.index(charge_of(kind))) if charge_of(kind) in charges else None


def _factor(sheet: Worksheet, kind: str, fire_class: str) -> Step | None:
    table, row = _row(sheet, kind, fire_class) or ("", 0)
    return sheet.norms.cell(table, row, fire_class) if table and sheet.norms.column(table, fire_class)[row] else None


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


def _required(sheet: Worksheet, table: str, column: str, mark: str, areas: list[Step], row: int | None) -> Step | None:
    """`row` is that of the room's area, unless it is beyond the table."""
    norms = sheet.norms
    cells = norms.column(table, column)
    formula = sheet.declared("extinguishers_required")
    formula = indexed(formula, "" if mark == USUAL else f"_{table[0]}{column.removeprefix('kg')}", mark, f" {mark}")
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
