"""Rules that span several fields or need the norms.

They read the file's own tree, not the validated model, so that all faults are found at once.
"""

from firerisk.audit.answer_checks import answer_faults
from firerisk.audit.building import BOX_SIZES, ROOMS_KEYS, Building
from firerisk.audit.contents_checks import contents_faults
from firerisk.audit.inspection import BUILDING_USES
from firerisk.audit.room_checks import rooms_faults
from firerisk.audit.schema import FireService
from firerisk.audit.systems import SYSTEMS
from firerisk.audit.tank import MAX_TRIALS
from firerisk.audit.tree import Faults, Tree, find_material
from firerisk.norms.materials import MATERIAL
from firerisk.problems import Location, Problem, did_you_mean, quoted
from firerisk.reading.scalars import read_choice, read_date, read_flag, read_quantity, show_date
from firerisk.units.digits import in_full
from firerisk.units.quantity import Quantity

MAX_FLOOR_AREA = 2e7
MAX_TOTAL_TRIALS = 5 * MAX_TRIALS
MAX_TOTAL_ROOMS = 1000
_FOR_THE_LOSS = ("crews", "nozzles_a", "nozzles_b", "crew_cost")


def cross_problems(tree: Tree) -> list[Problem]:
    found = [*_subjects(tree), *_fire_service(tree), *_tanks(tree), *_overrides(tree, ())]
    found += [*answer_faults(tree, ("site",)), *_actions(tree), *_previous(tree)]
    for place in tree.items("outdoors"):
        found += [*_sizes(tree, place), *answer_faults(tree, place)]
    for building in tree.items("buildings"):
        found += rooms_faults(tree, building) if tree.has(*building, "rooms") else _box(tree, building)
        found += [*_inspection(tree, building), *answer_faults(tree, building)]
        for place in (building, *tree.items(*building, "rooms")):
            found += [
                *_sizes(tree, place),
                *_material(tree, place),
                *contents_faults(tree, place),
                *_clocks(tree, place, place != building),
            ]
            found += [*_overrides(tree, place), *_worn_purchases(tree, place)]
            found += answer_faults(tree, place) if place != building else ()
        for way in (*tree.items(*building, "ways"), *tree.items(*building, "measures", "ways")):
            found += _clocks(tree, way, True)
        for way in tree.items(*building, "ways"):
            found += answer_faults(tree, way)
        for way in tree.items(*building, "measures", "ways"):
            fields = ((*way, key) for key in ("checks", "violations") if tree.has(*way, key))
            found += ((field, "це поле вказують для наявного шляху, а не для запропонованого.") for field in fields)
    return [tree.document.problem(location, message) for location, message in found]


def _subjects(tree: Tree) -> Faults:
    buildings = tree.items("buildings")
    if not any(map(tree.document.at, ("buildings", "outdoors", "tanks"))):
        yield ("buildings",), "немає що розраховувати: опишіть хоча б одну будівлю, майданчик або резервуар."
    rooms, ways = ([item for b in buildings for item in tree.items(*b, key)] for key in ("rooms", "ways"))
    if len(rooms) > MAX_TOTAL_ROOMS:
        yield rooms[MAX_TOTAL_ROOMS], f"у всьому файлі дозволено до {MAX_TOTAL_ROOMS} приміщень."
    seen: dict[str, Location] = {}
    changed_ways = [way for building in buildings for way in tree.items(*building, "measures", "ways")]
    for subject in (*buildings, *tree.items("outdoors"), *tree.items("tanks"), *rooms, *ways, *changed_ways):
        name = tree.text(*subject, "id")
        first = seen.setdefault(name.lower(), subject)
        # A way as it would be after the measures may keep its id.
        if subject in changed_ways and first[:-1] == (*subject[:2], "ways"):
            seen[name.lower()] = subject
        elif name and first != subject:
            yield (*subject, "id"), f"ідентифікатор {quoted(name)} уже має інша будівля, приміщення, шлях чи установка."


def _actions(tree: Tree) -> Faults:
    lines = set()
    for entry in tree.items("actions"):
        line = tree.text(*entry, "line").lower()
        if not (line or tree.has(*entry, "text")):
            yield (*entry, "text"), "напишіть власний захід (text) або вкажіть рядок, який треба уточнити (line)."
        for key in (key for key in ("where", "cost") if line and tree.has(*entry, key)):
            yield (*entry, key), "це поле має лише власний захід; вартість порушення вказують біля самого порушення."
        if line and line in lines:
            yield (*entry, "line"), "цей рядок уже уточнено вище."
        lines.add(line)


def _previous(tree: Tree) -> Faults:
    date = tree.read(read_date, "previous", "date")
    if date and tree.date and date > tree.date:
        yield ("previous", "date"), f"попереднє обстеження не може бути пізнішим за це ({show_date(tree.date)})."
    seen = set()
    for past in tree.items("previous", "violations"):
        if (key := (tree.text(*past, "place").lower(), tree.text(*past, "id"))) in seen:
            yield (*past, "id"), "це порушення вже записано вище."
        seen.add(key)


def _fire_service(tree: Tree) -> Faults:
    boxes = [b for b in tree.items("buildings") if not (tree.has(*b, "rooms") or tree.text(*b, "not_assessed"))]
    rooms = [room for building in tree.items("buildings") for room in tree.items(*building, "rooms")]
    has_fire = any(tree.has(*building, "fire") for building in boxes)
    if has_fire and not tree.has("fire_service"):
        yield ("fire_service",), "для розрахунку пожежі бракує блоку «Пожежно-рятувальний підрозділ»."
    if tree.block("fire_service") and (has_fire or any(tree.has(*room, "floor_value") for room in rooms)):
        for key in (key for key in _FOR_THE_LOSS if not tree.has("fire_service", key)):
            title = FireService.model_fields[key].title
            yield ("fire_service", key), f"для розрахунку збитків бракує обов’язкового поля «{title}»."
    if [tree.number("1", "fire_service", key) for key in ("nozzles_a", "nozzles_b")] == [0, 0]:
        yield ("fire_service", "nozzles_a"), "потрібен хоча б один ствол: А (nozzles_a) або Б (nozzles_b)."


def _box(tree: Tree, building: Location) -> Faults:
    is_assessed = not tree.text(*building, "not_assessed")
    missing = [key for key in BOX_SIZES if is_assessed and not tree.has(*building, key)]
    if len(missing) == len(BOX_SIZES) and not any(tree.has(*building, key) for key in ("fire", "evacuation", "people")):
        yield (*building, "rooms"), "опишіть приміщення будівлі (rooms) або задайте її довжину, ширину й висоту."
    else:
        yield from (((*building, key), f"бракує обов’язкового поля «{_title(key)}».") for key in missing)
    for keys in (*((key,) for key in ROOMS_KEYS), ("measures", "ways")):
        if tree.has(*building, *keys) and (is_assessed or keys != ("area",)):
            yield (*building, *keys), "це поле можливе лише в будівлі, описаній приміщеннями (rooms)."
    needed = {"people": "ступеня ризику"} if tree.has(*building, "inspection") else {}
    if needed and not is_assessed and not (tree.has(*building, "length") and tree.has(*building, "width")):
        needed["area"] = "ступеня ризику"
    if tree.has(*building, "fire") and is_assessed:
        needed |= dict.fromkeys(("people", "occupied_per_day", "floor_value", "evacuation"), "пожежі")
    for key, purpose in needed.items():
        if not tree.has(*building, key):
            yield (*building, key), f"для розрахунку {purpose} бракує поля «{_title(key)}»."
    yield from _box_fire(tree, building)


def _title(key: str) -> str | None:
    return Building.model_fields[key].title


def _box_fire(tree: Tree, building: Location) -> Faults:
    fire, evacuation = (*building, "fire"), (*building, "evacuation")
    material = tree.text(*fire, "material")
    if isinstance(tree.document.at(*fire), dict) and not material and not tree.has(*fire, "spread_speed"):
        yield (*fire, "spread_speed"), "укажіть швидкість поширення полум’я або пожежне навантаження (material)."
    known = tree.library.values.get(f"{MATERIAL}{find_material(material, tree.library)}", ())
    if any("spread_speed" not in (edition.entry.table or {}) for edition in known):
        yield (*fire, "material"), "горіння рідини можна розрахувати лише в будівлі, описаній приміщеннями (rooms)."
    doors, exits = (tree.number("1", *evacuation, key) for key in ("doors", "exits_used"))
    if doors and exits and exits > doors:
        message = f"виходів ({in_full(exits)}) більше, ніж евакуаційних дверей ({in_full(doors)})."
        yield (*evacuation, "exits_used"), message
    stress = tree.number("1", *evacuation, "stress")
    if stress and (limit := _standard(tree, "stress_max")) and stress > limit.value:
        yield (*evacuation, "stress"), f"коефіцієнт має бути від 0 до {limit}."


def _clocks(tree: Tree, subject: Location, is_room: bool) -> Faults:
    for system in SYSTEMS:
        place = (*subject, "protection", system.key)
        is_needed = system.clock == "age" or (system.clock and not is_room)
        if is_needed and tree.number("1", *place, "count") and not tree.has(*place, system.clock):
            what = "час експлуатації" if system.clock == "age" else "напрацювання"
            yield (*place, system.clock), f"для встановленої системи треба вказати {what}."


def _inspection(tree: Tree, building: Location) -> Faults:
    inspection = (*building, "inspection")
    use = tree.read(lambda raw: read_choice(raw, BUILDING_USES), *inspection, "use")
    if (
        tree.block(*inspection)
        and use != "administrative"
        and not tree.has(*inspection, "category")
        and not _can_be_estimated(tree, building)
    ):
        yield (*inspection, "category"), "бракує обов’язкового поля «Категорія за вибухопожежною небезпекою»."
    if tree.read(read_flag, *inspection, "under_construction") and not tree.has(*inspection, "consequence_class"):
        yield (*inspection, "consequence_class"), "для будівлі, що будується, треба вказати клас наслідків."


def _sizes(tree: Tree, subject: Location) -> Faults:
    length, width = (tree.number("m", *subject, key) or 0 for key in ("length", "width"))
    if length * width > MAX_FLOOR_AREA and length > 0:
        yield (*subject, "length"), f"площа підлоги завелика: дозволено до {Quantity(MAX_FLOOR_AREA, 'm**2')}."


def _material(tree: Tree, subject: Location) -> Faults:
    material = tree.text(*subject, "fire", "material")
    if material and not find_material(material, tree.library):
        known = tree.library.materials()
        hint = did_you_mean(material.lower(), [*known, *known.values()], cutoff=0.4)
        listing = f" Повний перелік: firerisk standards list {MATERIAL.rstrip('.')}"
        yield (*subject, "fire", "material"), f"невідоме пожежне навантаження {quoted(material)}.{hint}{listing}"


def _worn_purchases(tree: Tree, subject: Location) -> Faults:
    for system in SYSTEMS:
        place = ("prices", system.key, system.clock)
        if system.clock and (time := tree.number("h", *place)):
            scopes = (subject, subject[:2], ())
            stated = (tree.number("h", *scope, "overrides", system.life, "value") for scope in scopes)
            standard = _standard(tree, system.life)
            life = next(filter(None, stated), standard and standard.to("h").value)
            if life and time >= life:
                yield place, f"за такого значення придбана система вже вичерпала б ресурс ({Quantity(life, 'h')})."


def _standard(tree: Tree, norm_id: str) -> Quantity | None:
    edition = tree.library.values.in_force(norm_id, tree.date) if tree.date else None
    return edition.entry.value if edition else None


def _tanks(tree: Tree) -> Faults:
    total = 0.0
    for tank in tree.items("tanks"):
        for key in ("trials", "seed"):
            if tree.has(*tank, "samples") and tree.has(*tank, key):
                yield (*tank, key), "задано і готову вибірку (samples), і випробування. Залиште щось одне."
        total += min(tree.number("1", *tank, "trials") or 0, MAX_TRIALS)
        if total > MAX_TOTAL_TRIALS:
            yield (*tank, "trials"), f"у всьому файлі дозволено до {in_full(MAX_TOTAL_TRIALS)} випробувань."
            return


def _overrides(tree: Tree, subject: Location) -> Faults:
    place = (*subject, "overrides")
    for norm_id in tree.block(*place):
        if norm_id not in tree.library.values:
            yield (*place, norm_id), f"невідома норма.{did_you_mean(norm_id, tree.library.values)}"
        elif fault := _override_fault(tree, norm_id, tree.read(read_quantity, *place, norm_id, "value")):
            yield (*place, norm_id, "value"), fault


def _override_fault(tree: Tree, norm_id: str, value: Quantity | None) -> str:
    shelf = tree.library.values
    edition = (tree.date and shelf.in_force(norm_id, tree.date)) or shelf[norm_id][-1]
    standard, definition = edition.entry.value, edition.definition
    if standard is None or definition.override == "never":
        return "цю норму не можна замінити в аудиті: шкали, таблиці й сталі змінює лише нова редакція."
    if value is None:
        return ""
    try:
        value = definition.bounds(standard.unit).check(value)
    except ValueError as error:
        return str(error)
    if definition.override == "stricter" and value.value > standard.value:
        return f"допустимий рівень можна зробити лише суворішим, тобто не більшим ніж {standard}."
    return ""


def _can_be_estimated(tree: Tree, building: Location) -> bool:
    """A building's category follows from its rooms only if the size of each is known."""
    rooms = list(tree.items(*building, "rooms"))
    return bool(rooms) and all(tree.has(*room, key) for room in rooms for key in ("length", "width", "height"))
