"""A place with no walls. Rules apply to it; smoke, evacuation and risk do not."""

from typing import Any

from firerisk.audit import findings
from firerisk.audit.common import Subject
from firerisk.audit.extinguishers import Extinguishers, extinguishers
from firerisk.audit.fields import choice, number, prose
from firerisk.audit.findings import Check, OwnViolation
from firerisk.reading.scalars import Bounds
from firerisk.units.quantity import Quantity

OUTDOOR_USES = {
    "log_yard": "склад круглого лісу",
    "lumber_yard": "склад пиломатеріалів",
    "chip_pile": "бурт тріски чи тирси",
    "canopy": "навіс",
    "fuel_tank": "резервуар пального",
    "generator": "генератор",
    "fire_pond": "пожежна водойма чи резервуар",
    "cyclone": "циклон чи пилова камера",
    "other": "інше",
}


class Outdoor(Subject):
    use: str = choice("Призначення майданчика", OUTDOOR_USES, required=True)
    length: Quantity | None = number("Довжина майданчика", "L", Bounds("m"), usual=(0.5, 2000))
    width: Quantity | None = number("Ширина майданчика", "B", Bounds("m"), usual=(0.5, 2000))
    volume: Quantity | None = number("Місткість", "V", Bounds("m**3"), "Резервуара, водойми чи складу.")
    extinguishers: list[Extinguishers] | None = extinguishers()
    note: str = prose("Примітка до майданчика", "Її буде надруковано як текст виконавця.")
    facts: dict[str, Any] = findings.facts()
    checks: dict[str, Check] = findings.checks()
    violations: list[OwnViolation] = findings.violations()
