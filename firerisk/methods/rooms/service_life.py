"""Whether a system has served its time: by its maker's life and any extension, or else by the papers' mean life."""

from functools import partial

from firerisk.audit.systems import System
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.workshop.equipment import is_worn

WORN = "worn"


def _stated(sheet: Worksheet, system: System, key: str) -> Step | None:
    name = f"protection_{system.key}_{key}"
    return sheet[name] if name in sheet.given else None


def _is_known(sheet: Worksheet, system: System) -> bool:
    has_life = _stated(sheet, system, "service_life") and _stated(sheet, system, system.clock)
    return bool(has_life or _stated(sheet, system, "extended_until"))


def why_spent(sheet: Worksheet, system: System) -> str:
    """Empty if the system still serves. Warns if it does not."""
    if not system.clock or not sheet.count(f"protection_{system.key}_count"):
        return ""
    time = _stated(sheet, system, system.clock)
    if _is_known(sheet, system):
        if not _is_expired(sheet, system):
            return ""
        sheet.find("expired", system=system.title, code=f"{system.key}_worn_out")
        sheet.warn("worn_out.expired", system=system.title)
        return WORN
    if not (time and is_worn(sheet, system)):
        return ""
    sheet.find("worn", system=system.title, code=f"{system.key}_worn_out")
    sheet.warn("worn_out.assumed", system=system.title, time=time.typed or time.shown, life=sheet[system.life].shown)
    return WORN


def _is_expired(sheet: Worksheet, system: System) -> bool:
    time, life, left = (_stated(sheet, system, key) for key in (system.clock, "service_life", "extended_until"))
    if time and life and not sheet.test("service_life_is_over", time=time, life=life):
        return False
    if not left or not sheet.test("extension_holds", left=left):
        return True
    if not (time and life and sheet.norms.has("life_extension_max")):
        return False
    if sheet.test("extension_is_too_long", time=time, life=life, left=left):
        sheet.warn(
            "contradiction.extension", about="protection", system=system.title, most=sheet["life_extension_max"].shown
        )
    return sheet.test("longest_extension_is_over", time=time, life=life)


def offer_standing(sheet: Worksheet, system: System, unusable: str) -> None:
    """`standing_<system>`, for the rules: how many would count but for a life that the program assumed."""
    sheet.providers[f"standing_{system.key}"] = partial(_standing, sheet, system, unusable)


def _standing(sheet: Worksheet, system: System, unusable: str) -> Step:
    stands = not unusable or (unusable == WORN and not _is_known(sheet, system))
    count = _stated(sheet, system, "count")
    topic, sheet.topic = sheet.topic, "described"
    value = count.value if count and stands else 0
    step = sheet.procedure(f"standing_{system.key}", value, say("how.described"), [count] if count else [])
    sheet.topic = topic
    return step
