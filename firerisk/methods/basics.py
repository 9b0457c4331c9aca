"""What the size of a building and the kind of its fire fix, whatever protection it has."""

from firerisk.calc.formula import Case, Formula
from firerisk.methods.papers import OWN, koval, koval_hulida
from firerisk.methods.worksheet import Worksheet

FLOOR_AREA = Formula("floor_area", "S", "Площа підлоги", "m**2", OWN, "length * width")
SHAPE_FACTOR = Formula(
    "shape_factor", "α", "Кутовий коефіцієнт форми пожежі", "1", koval_hulida("(3)"),
    (
        Case("shape_factor_corner", variant="corner", reason="пожежа виникає в куті приміщення"),
        Case("shape_factor_wall", variant="wall", reason="пожежа виникає біля стіни"),
        Case("shape_factor_open", variant="open", reason="пожежа поширюється на всі боки"),
    ),
)  # fmt: skip
SPREAD_SPEED = Formula(
    "spread_speed", "V", "Швидкість поширення полум’я", "m/min", koval_hulida("(3)"),
    (
        Case("fire_spread_speed", variant="given"),
        Case("material_spread_speed", variant="material", reason="її визначає пожежне навантаження", source=OWN),
    ),
)  # fmt: skip
SLOWED_SPEED = Formula(
    "slowed_speed", "v", "Розрахункова швидкість поширення пожежі", "m/min", koval_hulida("(3)"),
    (
        Case("spread_speed / partition_factor", variant="partitions", reason="є протипожежні перегородки"),
        Case("spread_speed", variant="open", reason="протипожежних перегородок немає"),
    ),
)  # fmt: skip
NOZZLE_DIAMETER = Formula(
    "nozzle_diameter", "d", "Діаметр насадка ствола", "mm", koval("(34)"),
    (
        Case("nozzle_diameter_mixed", variant="both", reason="подають стволи А і Б"),
        Case("nozzle_diameter_a", variant="a", reason="подають лише стволи А"),
        Case("nozzle_diameter_b", variant="b", reason="подають лише стволи Б"),
    ),
)  # fmt: skip
INTENSITY_FACTOR = Formula(
    "intensity_factor", "K_{I}", "Коефіцієнт інтенсивності подавання", "1", koval("(34)"),
    "intensity_intercept - intensity_slope * water_intensity",
    taken_in=(("water_intensity", "l/(m**2*s)"),),
)  # fmt: skip
DIAMETER_FACTOR = Formula(
    "diameter_factor", "K_{d}", "Коефіцієнт діаметра насадка", "1", koval("(34)"),
    "diameter_intercept - diameter_slope * nozzle_diameter",
    taken_in=(("nozzle_diameter", "mm"),),
)  # fmt: skip


def fire_basics(sheet: Worksheet) -> None:
    sheet.topic = "basics"
    sheet.formula(SHAPE_FACTOR, sheet.choice("fire_shape"), by=["fire_shape"])
    sheet.formula(SPREAD_SPEED, "given" if "fire_spread_speed" in sheet.given else "material")
    sheet.formula(SLOWED_SPEED, "partitions" if sheet.flag("fire_partitions") else "open", by=["fire_partitions"])
    nozzles = ("fire_service_nozzles_a", "fire_service_nozzles_b")
    has_a, has_b = map(sheet.flag, nozzles)
    sheet.formula(NOZZLE_DIAMETER, "both" if has_a and has_b else "a" if has_a else "b", by=nozzles)
    for factor in (INTENSITY_FACTOR, DIAMETER_FACTOR):
        sheet.require_positive(sheet.formula(factor))
