"""Rules across the fields of a building that is described by rooms."""

from firerisk.audit.building import BOX_KEYS
from firerisk.audit.rooms import MATERIAL_BY_USE, OUTSIDE, USES, WAY_KINDS
from firerisk.audit.tree import Faults, Tree, find_material
from firerisk.norms.materials import MATERIAL
from firerisk.problems import Location, did_you_mean, quoted
from firerisk.reading.scalars import read_choice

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
    yield from _route_faults(tree, rooms, (*building, "ways"), [(*room, "exits") for room in rooms])
    ways = (*building, "measures", "ways") if tree.has(*building, "measures", "ways") else (*building, "ways")
    exits = [(*r, "measures", "exits") if tree.has(*r, "measures", "exits") else (*r, "exits") for r in rooms]
    yield from _route_faults(tree, rooms, ways, exits)


def _room_faults(tree: Tree, room: Location) -> Faults:
    use = tree.read(lambda raw: read_choice(raw, USES), *room, "use")
    if use not in (None, "office") and not tree.has(*room, "category"):
        yield (*room, "category"), "для цього приміщення треба вказати категорію: А, Б, В, Г чи Д."
    if tree.number("1", *room, "people") and not tree.has(*room, "occupied_per_day"):
        yield (*room, "occupied_per_day"), "для приміщення з людьми треба вказати час їх перебування за добу."
    if tree.number("1", *room, "floor") == 0:
        yield (*room, "floor"), "нульового поверху немає: перший має номер 1, підвальний — −1."
    typed = tree.text(*room, "fire", "material") or MATERIAL_BY_USE.get(use or "", "")
    if use and not typed and not tree.has(*room, "fire", "critical_time"):
        message = "для приміщення іншого призначення вкажіть пожежне навантаження або критичний час."
        yield (*room, "fire", "material"), message
    if material := find_material(typed, tree.library):
        editions = tree.library.values[MATERIAL + material]
        edition = (tree.date and tree.library.values.in_force(MATERIAL + material, tree.date)) or editions[-1]
        is_liquid, pool = "spread_speed" not in (edition.entry.table or {}), (*room, "fire", "pool_area")
        length, width, area = (
            tree.number("m", *room, "length"),
            tree.number("m", *room, "width"),
            tree.number("m**2", *pool),
        )
        if is_liquid != tree.has(*pool):
            yield (
                pool,
                "для рідини треба вказати площу розливу." if is_liquid else "площу розливу вказують лише для рідини.",
            )
        elif length and width and area and area > length * width:
            yield pool, "площа розливу більша за площу приміщення."


def _route_faults(tree: Tree, rooms: list[Location], ways_at: Location, exits_at: list[Location]) -> Faults:
    ways = {tree.text(*way, "id").lower(): way for way in tree.items(*ways_at)}
    room_ids = [tree.text(*room, "id").lower() for room in rooms]

    def leads_to(place: Location) -> str:
        return tree.text(*place, "to").lower()

    def route(place: Location) -> list[str]:
        """The ways from a place onwards, up to the outside, a dead end or the first one met twice."""
        passed: list[str] = []
        while (name := leads_to(place)) in ways and name not in passed and name:
            passed.append(name)
            place = ways[name]
        return passed

    for place in (*ways.values(), *(door for exits in exits_at for door in tree.items(*exits))):
        if (name := leads_to(place)) and name not in (*OUTSIDE, *ways):
            through = " Якщо вихід веде крізь інше приміщення, опишіть прохід як шлях із полем in." * (name in room_ids)
            hint = did_you_mean(name, [*ways, OUTSIDE[0]])
            yield (*place, "to"), f"у цій будівлі немає шляху {quoted(name)}.{through or hint}"
    for name, way in ways.items():
        if name in OUTSIDE:
            yield (*way, "id"), f"{quoted(name)} означає вихід назовні; дайте шляху інший ідентифікатор."
        if (inside := tree.text(*way, "in").lower()) and inside not in room_ids:
            yield (*way, "in"), f"у цій будівлі немає приміщення {quoted(inside)}.{did_you_mean(inside, room_ids)}"
        if name in route(way):
            yield (*way, "to"), f"шляхи утворюють коло й не виводять назовні: {' → '.join([name, *route(way)])}."
    for room, exits in zip(rooms, exits_at, strict=True):
        for door in tree.items(*exits) if tree.number("1", *room, "floor") not in (None, 0, 1) else ():
            kinds = [tree.read(lambda raw: read_choice(raw, WAY_KINDS), *ways[name], "kind") for name in route(door)]
            if leads_to(door) in (*OUTSIDE, *ways) and all(kind == "level" for kind in kinds):
                yield (
                    (*door, "to"),
                    "з цього поверху шлях назовні має проходити сходами: додайте їх до коридорів і сходів (ways).",
                )
