"""Rules across the fields of a building that is described by rooms."""

from firerisk.audit.building import BOX_KEYS
from firerisk.audit.rooms import MATERIAL_BY_USE, SIZES, USES, WITHOUT_CATEGORY, Room
from firerisk.audit.route_checks import Routes
from firerisk.audit.tree import Faults, Tree, find_material
from firerisk.norms.materials import MATERIAL
from firerisk.problems import Location
from firerisk.reading.scalars import read_choice
from firerisk.units.digits import in_full, settled

_IN_ROOMS = "у будівлі з приміщеннями це поле вказують для кожного приміщення в списку rooms"


def rooms_faults(tree: Tree, building: Location) -> Faults:
    for key in BOX_KEYS:
        if tree.has(*building, key):
            hint = ": евакуацію описують виходи (exits) і шляхи (ways)" if key == "evacuation" else ""
            yield (*building, key), f"{_IN_ROOMS}{hint}."
    for key, own in (("protection", ("control_panel",)), ("measures", ("control_panel", "ways"))):
        for system, value in tree.block(*building, key).items():
            if value is not None and system not in own:
                yield (*building, key, system), f"{_IN_ROOMS}."
    rooms = tree.items(*building, "rooms")
    for room in rooms:
        yield from _room_faults(tree, room)
        yield from _fire_faults(tree, room)
        for exits in ((*room, "exits"), (*room, "measures", "exits")):
            yield from _people_faults(tree, room, exits)
    has_area = tree.has(*building, "area") or any(_floor_area(tree, r) or not tree.is_left_out(r) for r in rooms)
    if tree.has(*building, "inspection") and not has_area:
        yield (*building, "area"), "для розрахунку ступеня ризику бракує поля «Загальна площа будівлі»."
    yield from Routes(tree, rooms, (*building, "ways"), [(*room, "exits") for room in rooms]).faults()
    ways = (*building, "measures", "ways") if tree.has(*building, "measures", "ways") else (*building, "ways")
    exits_after = [(*r, "measures", "exits") if tree.has(*r, "measures", "exits") else (*r, "exits") for r in rooms]
    yield from Routes(tree, rooms, ways, exits_after).faults()


def _outline(tree: Tree, room: Location) -> float:
    return (tree.number("m", *room, "length") or 0) * (tree.number("m", *room, "width") or 0)


def _floor_area(tree: Tree, room: Location) -> float:
    return tree.number("m**2", *room, "area") or _outline(tree, room)


def _use(tree: Tree, room: Location) -> str | None:
    return tree.read(lambda raw: read_choice(raw, USES), *room, "use")


def _room_faults(tree: Tree, room: Location) -> Faults:
    if not tree.is_left_out(room):
        for key in (*SIZES, "exits"):
            if tree.document.at(*room, key) in (None, []):
                yield (*room, key), f"бракує обов’язкового поля «{Room.model_fields[key].title}»."
        if tree.number("1", *room, "people") and not tree.has(*room, "occupied_per_day"):
            yield (*room, "occupied_per_day"), "для приміщення з людьми треба вказати час їх перебування за добу."
    if _use(tree, room) not in (None, *WITHOUT_CATEGORY) and not tree.has(*room, "category"):
        yield (*room, "category"), "для цього приміщення треба вказати категорію: А, Б, В, Г чи Д."
    if tree.number("1", *room, "floor") == 0:
        yield (*room, "floor"), "нульового поверху немає: перший має номер 1, підвальний — −1."
    if 0 < settled(_outline(tree, room)) < settled(_floor_area(tree, room)):
        yield (*room, "area"), "площа більша за добуток довжини й ширини, які є габаритами приміщення."


def _people_faults(tree: Tree, room: Location, exits: Location) -> Faults:
    given = [(*door, "people") for door in tree.items(*exits) if tree.has(*door, "people")]
    total, people = sum(tree.number("1", *place) or 0 for place in given), tree.number("1", *room, "people") or 0
    if total > people:
        yield (
            given[-1],
            f"до виходів спрямовано більше людей ({in_full(total)}), ніж є в приміщенні ({in_full(people)}).",
        )


def _fire_faults(tree: Tree, room: Location) -> Faults:
    use, pool = _use(tree, room), (*room, "fire", "pool_area")
    typed = tree.text(*room, "fire", "material") or MATERIAL_BY_USE.get(use or "", "")
    can_burn = not tree.is_left_out(room) or all(tree.has(*room, key) for key in SIZES)
    if use and can_burn and not typed and not tree.has(*room, "fire", "critical_time"):
        message = "для приміщення іншого призначення вкажіть пожежне навантаження або критичний час."
        yield (*room, "fire", "material"), message
    if material := find_material(typed, tree.library):
        editions = tree.library.values[MATERIAL + material]
        edition = (tree.date and tree.library.values.in_force(MATERIAL + material, tree.date)) or editions[-1]
        is_liquid = "spread_speed" not in (edition.entry.table or {})
        if is_liquid != tree.has(*pool):
            yield (
                pool,
                "для рідини треба вказати площу розливу." if is_liquid else "площу розливу вказують лише для рідини.",
            )
        elif 0 < _floor_area(tree, room) < (tree.number("m**2", *pool) or 0):
            yield pool, "площа розливу більша за площу приміщення."
