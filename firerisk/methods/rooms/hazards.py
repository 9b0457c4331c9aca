"""The critical time of a room: the one-zone model at the height of a person, for a solid or a pool."""

from firerisk.audit.rooms import MATERIAL_BY_USE
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.places import Room
from firerisk.methods.workshop import basics, critical_time
from firerisk.methods.workshop.critical_time import GASES
from firerisk.norms.edition import lower_first

_HAZARDS = ("visibility", "oxygen", "heat", *GASES)


def room_critical_time(room: Room) -> None:
    sheet, fire = room.sheet, room.described.fire
    times: list[Step] = []
    if material := (fire and fire.material) or MATERIAL_BY_USE.get(room.described.use):
        chosen = critical_time.read_material(sheet, material)
        if not (fire and fire.material):
            chosen.uses = (sheet["use"],)
            sheet.note_assumed(chosen)
        times = _hazard_times(room)
        first = min(times, key=lambda step: step.value)
        sheet.find("first_hazard.room", title=lower_first(first.title), first=first.shown)
        critical_time.question_given_time(sheet, first)
        critical_time.question_volume(sheet)
        _warn(sheet)
    sheet.topic = "hazards"
    sheet.formula(
        "room_critical_time", "given" if "fire_critical_time" in sheet.given else "material", hazard_times=times
    )


def is_pool(sheet: Worksheet) -> bool:
    return "fire_pool_area" in sheet.given


def time_on_mezzanine(fire: Room, mezzanine: Room) -> Step:
    """Smoke gathers under the roof, so it comes sooner to those who stand higher."""
    if not (fire.hazards and mezzanine.elevation):
        return fire.sheet["critical_time"]
    if ("raised", mezzanine) not in fire.times:
        about = say("place.mezzanine", fire=fire.name, name=mezzanine.name)
        sheet = fire.sheet.state(f"current.on_{mezzanine.id}", place=about, topic="hazards")
        sheet.formula("raised_height_factor", mezzanine_elevation=mezzanine.elevation)
        times = [time for hazard in fire.hazards if (time := _hazard_time(sheet, hazard))]
        fire.times["raised", mezzanine] = sheet.formula("raised_critical_time", hazard_times=times)
    return fire.times["raised", mezzanine]


def _hazard_times(room: Room) -> list[Step]:
    sheet, times = room.sheet, []
    if not is_pool(sheet):
        basics.fire_growth(sheet)
    sheet.topic = "hazards"
    critical_time.free_volume(sheet, "shaped_free_volume" if "area" in sheet.given else "free_volume")
    if not is_pool(sheet):
        sheet.formula("flame_speed")
    sheet.formula("pool_constant" if is_pool(sheet) else "growth_constant", by=["fire_material"])
    sheet.formulas("height_factor", "visibility_limit")
    for hazard in _HAZARDS:
        if hazard != "heat" and not critical_time.is_produced(sheet, hazard):
            continue
        room.hazards.append(hazard)
        if hazard == "oxygen":
            sheet.formula("oxygen_demand")
        elif hazard != "heat":
            critical_time.ceiling(sheet, hazard)
        if time := _hazard_time(sheet, hazard):
            times.append(time)
        else:
            critical_time.never(sheet, hazard, say("reason.not_at_working_height"))
    return times


def _hazard_time(sheet: Worksheet, hazard: str) -> Step | None:
    if hazard == "heat":
        sheet.require_positive(sheet.formula("heat_growth"))
    elif sheet.test(f"room_{hazard}_is_reached"):
        sheet.formula(f"{hazard}_growth")
    else:
        return None
    variant = "pool" if is_pool(sheet) else "solid"
    if hazard in GASES and sheet.flag("fire_respirators"):
        return sheet.formula(f"room_critical_time_{hazard}", f"{variant}_respirators", by=["fire_respirators"])
    return sheet.formula(f"room_critical_time_{hazard}", variant)


def _warn(sheet: Worksheet) -> None:
    lenient = []
    if is_pool(sheet):
        lenient += [say("lenient_choice.pool", fire_pool_area=sheet["fire_pool_area"].shown)] * sheet.test(
            "pool_is_small"
        )
    else:
        lenient += [say("lenient_choice.shape", fire_shape=sheet["fire_shape"].shown)] * (
            sheet.choice("fire_shape") != "open"
        )
        lenient += [say("lenient_choice.solid")] * sheet.flag("liquids")
        if "fire_spread_speed" in sheet.given and sheet.holds("fire_spread_speed < material_spread_speed"):
            lenient.append(say("lenient_choice.speed"))
    if lenient:
        sheet.warn("lenient_choice", listed="; ".join(lenient))
    critical_time.question_zone(sheet)
