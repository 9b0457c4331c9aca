"""The extinguishers of a place."""

import re
from typing import Any

from firerisk.audit.equipment import COUNT
from firerisk.audit.fields import REQUIRED, block, number, text
from firerisk.problems import quoted
from firerisk.reading.scalars import read_text
from firerisk.reading.schema import Block
from firerisk.units.names import as_cyrillic
from firerisk.units.quantity import Quantity

# The Russian marks, which older extinguishers bear.
_MARKS = {"вп": "ВП", "ввп": "ВВП", "ввк": "ВВК", "вв": "ВВ", "ввпа": "ВВПА", "оп": "ВП", "овп": "ВВП", "ов": "ВВ"}


def _read_type(raw: Any) -> str:
    match = re.fullmatch(r"([а-я]+)\s*[-–—]?\s*(\d{1,3}(?:[.,]\d)?)\s*(\(.\)|[бз])?", as_cyrillic(read_text(raw)))
    if not match or match[1] not in _MARKS:
        raise ValueError(
            f"невідомий тип вогнегасника {quoted(raw)}. Пишіть марку й заряд, як на корпусі: ВП-5, ВВК-3,5."
        )
    return f"{_MARKS[match[1]]}-{match[2].replace('.', ',')}"


class Extinguishers(Block):
    type: str = text("Тип вогнегасника", "Наприклад, ВП-5.", REQUIRED, _read_type)
    count: Quantity = number("Кількість вогнегасників", "N", COUNT, required=True)


def mark_of(kind: str) -> str:
    return kind.partition("-")[0]


def charge_of(kind: str) -> float:
    """In kilograms."""
    return float(kind.partition("-")[2].replace(",", "."))


def extinguishers(hint: str = "Порожній список означає, що їх немає; без списку їх не перевірено.") -> Any:
    return block("Вогнегасники", hint, max_length=30)
