"""An estimate of each room's category from its contents, and of the building's from its rooms."""

from dataclasses import replace

from firerisk.audit.contents import FireLoad, LoadItem, Spill
from firerisk.audit.inputs import input_fields
from firerisk.audit.inspection import CATEGORIES, EXPLOSIVE
from firerisk.audit.rooms import MATERIAL_BY_USE
from firerisk.audit.tree import find_material, find_substance
from firerisk.calc.formula import Term, indexed
from firerisk.calc.step import Step
from firerisk.calc.trace import Verdict
from firerisk.engine.messages import say
from firerisk.engine.verdicts import record
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.places import Room
from firerisk.methods.workshop import critical_time
from firerisk.norms.edition import lower_first
from firerisk.norms.materials import MATERIAL, PROPERTIES, SUBSTANCE, SUBSTANCE_PROPERTIES
from firerisk.units.digits import NBSP, literal, ukrainian

ROOM_ESTIMATE, BUILDING_ESTIMATE = "room_category_estimate", "building_category_estimate"


def estimate_of(sheet: Worksheet, name: str) -> str:
    step = sheet.own(name)
    return step.words if step else ""


def strictest(*categories: str | None) -> str:
    return min(filter(None, categories), key=CATEGORIES.index, default="")


def estimate_room(room: Room) -> None:
    sheet, contents = room.sheet, room.described.contents
    if not contents:
        return
    found: dict[str, tuple[Step, str]] = {}
    sheet.topic = "category"
    if contents.fire_load:
        load = _fire_load(sheet, contents.fire_load)
        found |= {"В": (load, "load")} if sheet.test("is_heavily_loaded") else {}
    if contents.dust:
        pressure = _dust(room)
        category = "Б" if sheet.test("explodes", overpressure=pressure) else "В" if pressure.value else ""
        found[category] = pressure, "dust"
    if contents.spill:
        pressure = _spill(sheet, contents.spill)
        category = "В" if pressure.value else ""
        if sheet.test("explodes", overpressure=pressure):
            category = "А" if sheet.test("flashes_easily") else "Б"
        found[category] = pressure, "spill"
    if category := strictest(*found):
        ground, cause = found[category]
        limit = sheet["category_v_fire_load" if cause == "load" else "overpressure_limit"]
        key = f"category.{cause}" + ".weak" * (category == "В" and cause != "load")
        uses = [ground, limit, *([sheet["liquid_flash_point"]] if cause == "spill" and category != "В" else [])]
        _record(sheet, ROOM_ESTIMATE, category, say(key, value=ground.shown, limit=limit.shown), uses)


def estimate_building(sheet: Worksheet, rooms: list[Room]) -> None:
    """A room counts by the stricter of what is declared and what is estimated. One of unknown size could tip it."""
    if not all(room.described.has_size for room in rooms):
        return
    sized = {room: strictest(room.described.category, estimate_of(room.sheet, ROOM_ESTIMATE)) for room in rooms}
    sheet.topic = "category"
    for position, category in enumerate(CATEGORIES):
        if category not in sized.values():
            continue
        within = [room for room, own in sized.items() if own and CATEGORIES.index(own) <= position]
        formula = indexed(sheet.declared("category_share"), f"_{position + 1}", category, f" ({category})")
        lists = {
            f"{prefix}{key}": [room.sheet[name] for room in group]
            for prefix, group in (("", within), ("all_", list(sized)))
            for key, name in (("areas", "floor_area"), ("heights", "height"))
        }
        share = sheet.formula(formula, **lists)  # type: ignore[arg-type]
        if sheet.test("sets_building_category", share=share):
            why = say("category.building", share=_per_cent(share), limit=_per_cent(sheet["category_volume_share"]))
            _record(sheet, BUILDING_ESTIMATE, category, why, [share, sheet["category_volume_share"]])
            return


def _per_cent(share: Step) -> str:
    return f"{ukrainian(literal(100 * share.value, 3))}{NBSP}%"


def is_explosive(room: Room) -> bool:
    """By declaration or by estimate."""
    return strictest(room.described.category, estimate_of(room.sheet, ROOM_ESTIMATE)) in EXPLOSIVE


def _record(sheet: Worksheet, name: str, category: str, why: str, uses: list[Step]) -> None:
    formula, position = sheet.declared(name), CATEGORIES.index(category)
    step = sheet.procedure(formula, position, why, uses)
    step.words = category
    severity = 1 if category in EXPLOSIVE else 0
    verdict_id = f"{sheet.prefix}.estimated_category"
    record(sheet, Verdict(verdict_id, formula.title, category, category, severity, formula.source, (step,), None, why))


def _fire_load(sheet: Worksheet, load: FireLoad) -> Step:
    masses, heats, fields = [], [], input_fields(LoadItem)
    for number, item in enumerate(load.items, 1):
        path = ("contents", "fire_load", "items", str(number))
        edition = item.material and sheet.norms.edition(
            f"{MATERIAL}{find_material(item.material, sheet.norms.library)}"
        )
        about = f" ({lower_first(edition.definition.title)})" if edition else say("title.material", number=number)
        own = f" ({item.name})" if item.name else about
        terms = {key: indexed(field.term, f"_load_{number}", str(number), own) for key, field in fields.items()}
        masses.append(sheet.add_input((*path, "mass"), terms["mass"], item.mass, fields["mass"]))
        if item.heat:
            heats.append(sheet.add_input((*path, "heat"), terms["heat"], item.heat, fields["heat"]))
        elif edition and edition.entry.table:
            term = PROPERTIES["heat"]
            heat = edition.entry.table["heat"].to(term.unit)
            heats.append(sheet.norms.part(edition, "heat", term.symbol, term.title + about, heat))
    return sheet.formula("specific_fire_load", masses=masses, heats=heats)


def _free_volume(sheet: Worksheet) -> None:
    if not sheet.own("free_volume"):
        critical_time.free_volume(sheet, "shaped_free_volume" if "area" in sheet.given else "free_volume")


def _dust(room: Room) -> Step:
    sheet, fire = room.sheet, room.described.fire
    _free_volume(sheet)
    if "contents_dust_heat" not in sheet.given and "material_heat" not in sheet.names:
        critical_time.read_material(sheet, (fire and fire.material) or MATERIAL_BY_USE[room.described.use])
    for name in ("dust_area", "dust_heat"):
        sheet.formula(name, "given" * (f"contents_{name}" in sheet.given))
    sheet.formulas("dust_mass", "dust_pressure_per_mass", "dust_overpressure", "dust_layer_limit")
    return sheet["dust_overpressure"]


def _spill(sheet: Worksheet, spill: Spill) -> Step:
    edition = sheet.norms.edition(f"{SUBSTANCE}{find_substance(spill.substance, sheet.norms.library)}")
    name, term = edition.definition.title, Term("contents_spill_substance", "", say("title.substance"), "1")
    chosen = sheet.record(Step(f"{sheet.inputs_id}.contents.spill.substance", "input", term, 1, words=name))
    for row, quantity in (edition.entry.table or {}).items():
        known = replace(SUBSTANCE_PROPERTIES[row], title=f"{SUBSTANCE_PROPERTIES[row].title} ({lower_first(name)})")
        sheet.names[f"liquid_{row}"] = sheet.norms.part(
            edition, row, known.symbol, known.title, quantity.to(known.unit)
        )
    _free_volume(sheet)
    sheet.formula("vapour_pressure", by=[chosen])
    sheet.formulas("evaporation_rate", "spill_spread")
    sheet.formula("greatest_spill_area", "tray" * ("contents_spill_tray_area" in sheet.given))
    sheet.formulas("spill_area", "vapour_mass", "vapour_density", "stoichiometric_concentration")
    sheet.formulas("vapour_pressure_per_mass", "vapour_overpressure", "vapour_mass_limit")
    if sheet.test("spill_can_explode"):
        sheet.formula("spill_volume_limit")
    return sheet["vapour_overpressure"]
