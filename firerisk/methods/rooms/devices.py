"""Which devices of a room count: those that are neither worn out nor hung too high."""

from firerisk.audit.systems import DETECTORS, SMOKE_VENTS, SOUNDERS, SYSTEMS, System
from firerisk.calc.formula import indexed
from firerisk.calc.step import Step
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.places import Room, Way
from firerisk.methods.rooms.service_life import offer_standing, why_spent

_BY_DESIGN = "protection_detectors_by_design"


def detector_kind(sheet: Worksheet) -> str:
    kind = sheet.choice("protection_detectors_kind") if "protection_detectors_kind" in sheet.given else ""
    if kind and (kind != "designed" or sheet.count(_BY_DESIGN) or sheet.count("protection_detectors_count")):
        return kind
    return "smoke" if _is_too_high(sheet) else "heat"


def _is_too_high(sheet: Worksheet) -> bool:
    return "height" in sheet.given and sheet.test("too_high_for_heat_detectors")


def survey(room: Room) -> None:
    sheet = room.sheet
    sheet.topic = "required"
    kind = detector_kind(sheet)
    is_too_high = kind == "heat" and _is_too_high(sheet)
    if room.described.has_size and kind == "designed":
        sheet.formula("designed_detectors_required", "given" if _BY_DESIGN in sheet.given else "installed")
        if _BY_DESIGN not in sheet.given:
            sheet.warn("assumption_decides.detectors", about="protection.detectors.by_design")
    elif room.described.has_size:
        is_shaped = "area" in sheet.given
        formula = indexed(sheet.declared("room_detectors_required"), "_in_outline" * is_shaped)
        grid = sheet.formula(formula, "smoke" if is_too_high else kind, by=["height"])
        if is_shaped:
            sheet.formula("shaped_detectors_required", grid=grid)
    room.unusable = {system: why for system in SYSTEMS[1:] if (why := why_spent(sheet, system))}
    if is_too_high and sheet.count("protection_detectors_count"):
        room.unusable.setdefault(DETECTORS, "too_high")
    for system in (DETECTORS, SMOKE_VENTS):
        is_misplaced = system is DETECTORS and is_too_high
        offer_standing(sheet, system, "too_high" if is_misplaced else room.unusable.get(system, ""))


def is_dusty(room: Room) -> bool:
    check = room.described.checks.get("dust_and_smoke_detectors")
    return room.described.use == "dusty" or bool(check and check.answer == "no")


def kind_to_buy(room: Room) -> str:
    """Smoke detectors are forbidden in dust. Where heat detectors cannot hang either, a designer must choose."""
    sheet = room.sheet
    kind = detector_kind(sheet)
    kind = "smoke" if _is_too_high(sheet) and kind != "designed" else kind
    if kind == "smoke" and is_dusty(room) and sheet.norms.is_revised("no_smoke_detectors_in_dust"):
        return "designed" if _is_too_high(sheet) else "heat"
    return kind


def heat_grid(room: Room) -> Step:
    """How many heat detectors would replace a room's smoke detectors."""
    sheet = room.sheet
    if not sheet.own("detectors_required_heat"):
        sheet.topic, is_shaped = "required", "area" in sheet.given
        formula = indexed(sheet.declared("room_detectors_required"), "_heat_in_outline" if is_shaped else "_heat")
        grid = sheet.formula(formula, "heat", by=["height"])
        if is_shaped:
            sheet.formula(indexed(sheet.declared("shaped_detectors_required"), "_heat"), grid=grid)
    return sheet["detectors_required_heat"]


def survey_way(way: Way) -> None:
    if way.sheet.count("protection_sounders_count"):
        way.sheet.topic = "usable"
        way.has_sounders = bool(usable(way.sheet, SOUNDERS, why_spent(way.sheet, SOUNDERS)).value)


def usable(sheet: Worksheet, system: System, unusable: str) -> Step:
    """The sheet is a state's, and already holds those bought."""
    key, stated = system.key, f"protection_{system.key}_count"
    sources = {"kept": sheet[stated]} if sheet.count(stated) and not unusable else {}
    sources |= {"bought": sheet[f"{key}_bought"]} if f"{key}_bought" in sheet.names else {}
    variant = "_and_".join(sources) or unusable or "absent"
    by = [stated, f"protection_{key}_{system.clock}" if unusable == "worn" else "height"] if variant == unusable else []
    bound = {"installed" if source == "kept" else source: step for source, step in sources.items()}
    return sheet.formula(f"usable_{key}", variant, by, **bound)
