"""How long the fire burns, how far it spreads, and what it costs. Two papers give two models."""

from firerisk.engine.worksheet import Worksheet


def fire_and_loss(sheet: Worksheet, alarm_works: bool) -> None:
    sheet.topic = "fire"
    for time in ("detection_time", "notification_time"):
        sheet.formula(time, "alarm" if alarm_works else "none", by=["control_panel_count", "detectors_count"])
    sheet.formulas("travel_time", "free_burning_time")
    model, by = sheet.choice("fire_model"), ["fire_model"]
    if model == "koval":
        if sheet.test("fire_is_developed"):
            sheet.formula("fire_radius")
        sheet.formula("localisation_area", model, by)
        sheet.formula("localisation_time")
        sheet.formula("fire_area", model, by)
    else:
        sheet.formula("fire_area", model, by)
        sheet.formula("localisation_area", model, by)
        sheet.formula("localisation_time")
    sheet.formulas("extinguishing_time", "mop_up_time", "crew_time", "fire_loss", "geometric_fire_area")
    if not sheet.quiet:
        _warn(sheet)


def _warn(sheet: Worksheet) -> None:
    for area in (sheet["fire_area"], sheet["localisation_area"]):
        if "D4" in area.departures and area.value == sheet["floor_area"].value:
            sheet.warn("area_capped", title=area.title, area=area.shown)
    is_whole_floor = sheet["fire_area"].value == sheet["floor_area"].value
    if not is_whole_floor and sheet.test(f"{sheet.choice('fire_shape')}_fire_reaches_walls"):
        sheet.warn(
            "fire_reaches_walls",
            fire_area=sheet["fire_area"].shown,
        )
    if sheet.test("localisation_too_long"):
        sheet.warn(
            "long_localisation",
            localisation_time=sheet["localisation_time"].shown,
            localisation_time_max=sheet["localisation_time_max"].shown,
        )
