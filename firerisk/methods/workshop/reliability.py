"""The chance that each protection system fails."""

from firerisk.audit.systems import COUNTED, DOOR_OPENERS, SOUNDERS, SYSTEMS, System
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.workshop.equipment import Fitting


def withheld_credit(sheet: Worksheet, fitting: Fitting, system: System) -> str:
    """Why a system earns no credit, as a variant of its formula; empty if it earns it."""
    count, required = fitting.counts[system], sheet[f"{system.key}_required"].value
    if not required:
        return "needless"
    if not count:
        return "absent"
    if not fitting.alarm_works and system is not SOUNDERS:
        return "no_alarm"
    return "partial" if system is DOOR_OPENERS and count < required else ""


def failures(sheet: Worksheet, fitting: Fitting) -> None:
    sheet.topic = "reliability"
    for system in SYSTEMS:
        withheld = withheld_credit(sheet, fitting, system)
        by = [f"{system.key}_count"]
        if withheld == "no_alarm":
            by += ["control_panel_count", "detectors_count"]
            sheet.depart("D8" if system is DOOR_OPENERS else "D1")
            sheet.warn("no_alarm", title=system.title)
        elif withheld:
            by.append(f"{system.key}_required")
        elif system in COUNTED:
            sheet.formulas(f"{system.key}_device_failure", f"{system.key}_shortfall")
        sheet.formula(f"{system.key}_failure", withheld, by if withheld else ())
    if fitting.counts[SOUNDERS] and not fitting.alarm_works:
        sheet.depart("D1")
        sheet.warn(
            "sounders_without_alarm",
        )
