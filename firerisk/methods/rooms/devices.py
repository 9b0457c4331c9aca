"""Which devices of a room count: those that are neither worn out nor hung too high."""

from firerisk.audit.systems import DETECTORS, SOUNDERS, SYSTEMS, System
from firerisk.calc.formula import indexed
from firerisk.calc.step import Step
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.places import Room, Way
from firerisk.methods.workshop.equipment import is_worn


def detector_kind(sheet: Worksheet) -> str:
    if "protection_detectors_kind" in sheet.given:
        return sheet.choice("protection_detectors_kind")
    return "smoke" if _is_too_high(sheet) else "heat"


def _is_too_high(sheet: Worksheet) -> bool:
    return "height" in sheet.given and sheet.test("too_high_for_heat_detectors")


def survey(room: Room) -> None:
    sheet = room.sheet
    sheet.topic = "required"
    kind = detector_kind(sheet)
    is_too_high = kind == "heat" and _is_too_high(sheet)
    if room.described.has_size:
        is_shaped = "area" in sheet.given
        formula = indexed(sheet.declared("room_detectors_required"), "_in_outline" * is_shaped)
        grid = sheet.formula(formula, "smoke" if is_too_high else kind, by=["height"])
        if is_shaped:
            sheet.formula("shaped_detectors_required", grid=grid)
    room.unusable = {system: "worn" for system in SYSTEMS[1:] if is_worn(sheet, system)}
    for system in room.unusable:
        warn_of_wear(sheet, system)
    if is_too_high and sheet.count("protection_detectors_count"):
        room.unusable.setdefault(DETECTORS, "too_high")


def survey_way(way: Way) -> None:
    if way.sheet.count("protection_sounders_count"):
        way.sheet.topic = "usable"
        if worn := is_worn(way.sheet, SOUNDERS):
            warn_of_wear(way.sheet, SOUNDERS)
        way.has_sounders = bool(usable(way.sheet, SOUNDERS, "worn" * worn).value)


def warn_of_wear(sheet: Worksheet, system: System) -> None:
    time, life = sheet[f"protection_{system.key}_{system.clock}"], sheet[system.life]
    sheet.find(f"{system.key}_worn_out", f"{system.title}: ресурс вичерпано, потрібна заміна.")
    sheet.warn(
        "worn_out",
        f"{system.title}: ресурс вичерпано ({time.typed or time.shown} за середнього напрацювання на відмову "
        f"{life.shown}), тому в сценаріях пожежі й перевірці вимог систему не зараховано.",
    )


def usable(sheet: Worksheet, system: System, unusable: str) -> Step:
    """The sheet is a state's, and already holds those bought."""
    key, stated = system.key, f"protection_{system.key}_count"
    sources = {"kept": sheet[stated]} if sheet.count(stated) and not unusable else {}
    sources |= {"bought": sheet[f"{key}_bought"]} if f"{key}_bought" in sheet.names else {}
    variant = "_and_".join(sources) or unusable or "absent"
    by = [stated, f"protection_{key}_{system.clock}" if unusable == "worn" else "height"] if variant == unusable else []
    bound = {"installed" if source == "kept" else source: step for source, step in sources.items()}
    return sheet.formula(f"usable_{key}", variant, by, **bound)
