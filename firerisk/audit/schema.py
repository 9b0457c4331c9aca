"""The audit file, format 1."""

import datetime
from typing import Any

from firerisk.audit import common, fields
from firerisk.audit.building import Building
from firerisk.audit.common import Override
from firerisk.audit.equipment import Prices
from firerisk.audit.fields import REQUIRED, block, number, text
from firerisk.audit.tank import Tank
from firerisk.reading.scalars import Bounds
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

MAX_BUILDINGS = 200
MAX_TANKS = 100
_NOZZLES = Bounds(least=0, most=1000, whole=True)


class Signer(Block):
    position: str = text("Посада")
    name: str = text("Ім’я та прізвище", "Як у підписі: «Ім’я ПРІЗВИЩЕ».")


class Header(Block):
    date: datetime.date = fields.date(
        "Дата аудиту", "Норми беруться чинними на цю дату. Пишіть як 20.12.2026 або 2026-12-20."
    )
    number: str = text("Номер звіту")
    customer: str = text("Замовник")
    organisation: str = text("Організація-виконавець")
    city: str = text("Місто")
    approved_by: Signer | None = block("Затверджує", "Якщо не заповнено, у звіті будуть порожні рядки.")
    auditors: list[Signer] = block("Виконавці", default=[], max_length=6)


class Site(Block):
    name: str = text("Назва об’єкта", default=REQUIRED)
    address: str = text("Адреса")


class FireService(Block):
    distance: Quantity = number(
        "Відстань від пожежно-рятувальної частини", "L_{сл}", Bounds("km", least=0), required=True, usual=(0.05, 60)
    )
    speed: Quantity | None = number(
        "Середня швидкість пожежних автомобілів",
        "V_{сл}",
        Bounds("km/h"),
        default_norm="engine_speed",
        norm_range=("engine_speed", "engine_speed_max"),
    )
    crews: Quantity = number(
        "Кількість відділень", "N_{в}", Bounds(least=1, most=1000, whole=True), required=True, usual=(1, 30)
    )
    nozzles_a: Quantity = number("Кількість стволів А", "N_{А}", _NOZZLES, required=True, usual=(0, 40))
    nozzles_b: Quantity = number("Кількість стволів Б", "N_{Б}", _NOZZLES, required=True, usual=(0, 40))
    crew_cost: Quantity = number(
        "Вартість роботи одного відділення", "C_{п}", Bounds("UAH/min", least=0), required=True, usual=(5, 20_000)
    )


class Description(Block):
    """Опис об’єкта для розрахунку пожежного ризику"""

    format: int = fields.format_version()
    audit: Header = block("Аудит", default=REQUIRED)
    site: Site = block("Об’єкт", default=REQUIRED)
    fire_service: FireService | None = block("Пожежно-рятувальний підрозділ", "Потрібен для розрахунку пожежі.")
    buildings: list[Building] = block("Будівлі", default=[], max_length=MAX_BUILDINGS)
    tanks: list[Tank] = block("Резервуари", default=[], max_length=MAX_TANKS)
    prices: Prices | None = block("Ціни засобів захисту", "За цінами програма добирає, що придбати.")
    overrides: dict[str, Override] = common.overrides("Діє для всього об’єкта.")

    @property
    def has_rules(self) -> bool:
        return False


def json_schema() -> dict[str, Any]:
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return dialect | Description.model_json_schema() | {"title": "Файл аудиту firerisk"}
