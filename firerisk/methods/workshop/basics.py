"""What the kind of a fire and of its extinguishing fix, whatever protection the building has."""

from firerisk.engine.worksheet import Worksheet


def fire_growth(sheet: Worksheet) -> None:
    sheet.topic = "basics"
    sheet.formula("shape_factor", sheet.choice("fire_shape"), by=["fire_shape"])
    sheet.formula("spread_speed", "given" if "fire_spread_speed" in sheet.given else "material")


def fire_fighting(sheet: Worksheet) -> None:
    sheet.formula("slowed_speed", "partitions" if sheet.flag("fire_partitions") else "open", by=["fire_partitions"])
    nozzles = ("fire_service_nozzles_a", "fire_service_nozzles_b")
    has_a, has_b = map(sheet.flag, nozzles)
    sheet.formula("nozzle_diameter", "both" if has_a and has_b else "a" if has_a else "b", by=nozzles)
    sheet.require_positive(sheet.formula("intensity_factor"))
    sheet.require_positive(sheet.formula("diameter_factor"))
