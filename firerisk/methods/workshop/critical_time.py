"""When each hazard of a fire blocks the way out, by a one-zone model."""

from firerisk.audit.tree import find_material
from firerisk.calc.formula import Term
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet
from firerisk.norms.edition import lower_first
from firerisk.norms.materials import MATERIAL, PROPERTIES

# Each hazard as it ends the phrase «критичний час за…».
HAZARDS = {
    "oxygen": say("hazard.oxygen"),
    "heat": say("hazard.heat"),
    "smoke": say("hazard.smoke"),
    "co2": say("hazard.co2"),
    "co": say("hazard.co"),
    "hcl": say("hazard.hcl"),
    "visibility": say("hazard.visibility"),
}
GASES = ("co2", "co", "hcl")
_MATERIAL = Term("fire_material", "", say("title.fire_load"), "1")


def read_material(sheet: Worksheet, typed: str) -> Step:
    edition = sheet.norms.edition(f"{MATERIAL}{find_material(typed, sheet.norms.library)}")
    chosen = Step(f"{sheet.inputs_id}.fire.material", "input", _MATERIAL, 1, words=edition.definition.title)
    sheet.record(chosen)
    for row, term in PROPERTIES.items():
        if quantity := (edition.entry.table or {}).get(row):
            title = f"{term.title} ({lower_first(edition.definition.title)})"
            sheet.names[f"material_{row}"] = sheet.norms.part(edition, row, term.symbol, title, quantity.to(term.unit))
    return chosen


def free_volume(sheet: Worksheet, by_size: str = "free_volume") -> None:
    if "fire_free_volume" in sheet.given:
        sheet.formula("free_volume", "given")
    else:
        sheet.note_assumed(sheet.formula(by_size))


def hazard_times(sheet: Worksheet) -> None:
    sheet.topic = "hazards"
    free_volume(sheet)
    sheet.formula("flame_speed")
    sheet.formula("growth_constant", by=["fire_material"])
    if is_produced(sheet, "oxygen"):
        sheet.formula("oxygen_demand")
        sheet.formula("critical_time_oxygen")
    sheet.formula("critical_time_heat")
    for hazard in ("smoke", "visibility", *GASES):
        if is_produced(sheet, hazard):
            _saturating_hazard(sheet, hazard)
    _warn(sheet)


def is_produced(sheet: Worksheet, hazard: str) -> bool:
    if sheet.flag(f"material_{_product(hazard)}"):
        return True
    verb = say("never.gas") if hazard in GASES else say("never.oxygen") if hazard == "oxygen" else say("never.smoke")
    never(sheet, hazard, say("never.material", verb=verb))
    return False


def ceiling(sheet: Worksheet, hazard: str) -> Step:
    """The density that a hazard tends to as the fire goes on. If it is not above the critical one, it never harms."""
    name = f"{_product(hazard)}_ceiling"
    return sheet.own(name) or sheet.formula(name)


def _product(hazard: str) -> str:
    return "smoke" if hazard == "visibility" else hazard


def _saturating_hazard(sheet: Worksheet, hazard: str) -> None:
    highest = ceiling(sheet, hazard)
    if not sheet.test(f"{hazard}_is_reached"):
        critical = sheet[f"{hazard}_critical"]
        never(sheet, hazard, say("never.density", highest=highest.shown, critical=critical.shown))
    elif hazard in GASES and sheet.flag("fire_respirators"):
        sheet.formula(f"critical_time_{hazard}", "respirators", by=["fire_respirators"])
    else:
        sheet.formula(f"critical_time_{hazard}")


def never(sheet: Worksheet, hazard: str, why: str) -> None:
    sheet.find("hazard_not_reached", hazard=HAZARDS[hazard], why=why)


def _computed(sheet: Worksheet, hazard: str) -> Step | None:
    return sheet.trace.steps.get(f"{sheet.subject}.current.critical_time_{hazard}")


def _blocking_times(sheet: Worksheet) -> list[Step]:
    return [time for hazard in HAZARDS if hazard != "visibility" and (time := _computed(sheet, hazard))]


def question_zone(sheet: Worksheet) -> None:
    if sheet.test("zone_too_high"):
        sheet.warn("zone_model_range.height", most=sheet["zone_height_max"].shown)
    if sheet.test("zone_too_long"):
        ratio = sheet["zone_ratio_max"].shown
        sheet.warn("zone_model_range.ratio", most=ratio)


def _warn(sheet: Worksheet) -> None:
    question_zone(sheet)
    first = min(_blocking_times(sheet), key=lambda step: step.value)
    sheet.find("first_hazard.box", title=lower_first(first.title), first=first.shown)
    question_given_time(sheet, first)


def question_given_time(sheet: Worksheet, first: Step) -> None:
    if "fire_critical_time" in sheet.given and sheet.holds("fire_critical_time > first", first=first):
        sheet.warn(
            "critical_time_optimistic",
            fire_critical_time=sheet["fire_critical_time"].shown,
            first=first.shown,
        )


def question_volume(sheet: Worksheet) -> None:
    if "fire_free_volume" in sheet.given and sheet.test("volume_too_large"):
        sheet.warn("implausible_value.volume")


def critical_time(sheet: Worksheet) -> None:
    times = _blocking_times(sheet)
    sheet.topic = "hazards" if times else "evacuation"
    variant = "given" if "fire_critical_time" in sheet.given else "material" if times else "default"
    sheet.formula("critical_time", variant, hazard_times=times)
    if variant == "default":
        sheet.note_assumed(sheet["critical_time_min"])


def visibility_applies(sheet: Worksheet) -> bool:
    """The control estimate heeds visibility only where the critical time itself came from the material."""
    return bool(_computed(sheet, "visibility")) and "fire_critical_time" not in sheet.given
