"""Whether people get out in time."""

from firerisk.engine.worksheet import Worksheet


def way_out(sheet: Worksheet) -> None:
    """The part that no device changes."""
    sheet.topic = "evacuation"
    sheet.formula("presence_probability")
    sheet.require_positive(sheet.formula("evacuation_speed"))
    sheet.formula("evacuation_path")
    sheet.formula("evacuation_time")
    rescue(sheet, "evacuation_emergency_exits")


def rescue(sheet: Worksheet, emergency_exits: str) -> None:
    sheet.formula("rescue_probability", "exits" if sheet.flag(emergency_exits) else "none", by=[emergency_exits])


def escape(sheet: Worksheet, people_are_warned: bool, route: str = "route_probability") -> None:
    sheet.topic = "evacuation"
    by = ["control_panel_count", "detectors_count", "sounders_count"]
    sheet.formula("pre_movement_time", "warned" if people_are_warned else "none", by)
    sheet.formula(route)
    sheet.formula("evacuation_probability")
