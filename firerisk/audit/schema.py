"""The audit file, format 1."""

import datetime
from collections.abc import Iterator
from typing import Any

from firerisk.audit import common, fields, findings
from firerisk.audit.building import Building
from firerisk.audit.common import Override, Signer
from firerisk.audit.equipment import Prices
from firerisk.audit.fields import REQUIRED, block, number, prose, text
from firerisk.audit.findings import MAX_PICTURES, PICTURE_HINT, ActionEntry, Check, Figure, OwnViolation
from firerisk.audit.outdoors import Outdoor
from firerisk.audit.previous import Previous
from firerisk.audit.rooms import Room, Way
from firerisk.audit.tank import Tank
from firerisk.problems import Location
from firerisk.reading.scalars import Bounds
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

MAX_BUILDINGS = MAX_OUTDOORS = 200
MAX_TANKS = 100
_FROM_BRIGADE = "За планом пожежогасіння об’єкта або довідкою частини."
_NOZZLES = Bounds(least=0, most=1000, whole=True)


class Header(Block):
    date: datetime.date = fields.date("Дата аудиту", "Норми беруться чинними на цю дату. Пишіть як ДД.ММ.РРРР.")
    number: str = text("Номер звіту")
    customer: str = text("Замовник")
    organisation: str = text("Організація-виконавець")
    city: str = text("Місто")
    approved_by: Signer | None = block("Затверджує", "Якщо не заповнено, у звіті будуть порожні рядки.")
    auditors: list[Signer] = block("Виконавці", default=[], max_length=6)
    credentials: str = prose("Відомості про виконавця", "Атестат акредитації, ліцензія, сертифікати.")
    logo: str = text("Логотип", PICTURE_HINT, kind="picture")


class Site(Block):
    name: str = text("Назва об’єкта", default=REQUIRED)
    address: str = text("Адреса")
    description: str = prose("Опис об’єкта", "Його буде надруковано як текст виконавця.")
    facts: dict[str, Any] = findings.facts()
    checks: dict[str, Check] = findings.checks()
    violations: list[OwnViolation] = findings.violations()


class FireService(Block):
    distance: Quantity = number(
        "Відстань від пожежно-рятувальної частини",
        "L_{сл}",
        Bounds("km", least=0),
        "По прямій, за картою; звивистість доріг програма врахує сама.",
        required=True,
        usual=(0.05, 60),
    )
    speed: Quantity | None = number(
        "Середня швидкість пожежних автомобілів",
        "V_{сл}",
        Bounds("km/h"),
        "За даними частини.",
        default_norm="engine_speed",
        norm_range=("engine_speed", "engine_speed_max"),
    )
    crews: Quantity | None = number(
        "Кількість відділень",
        "N_{в}",
        Bounds(least=1, most=1000, whole=True),
        _FROM_BRIGADE,
        usual=(1, 30),
    )
    nozzles_a: Quantity | None = number("Кількість стволів А", "N_{А}", _NOZZLES, _FROM_BRIGADE, usual=(0, 40))
    nozzles_b: Quantity | None = number("Кількість стволів Б", "N_{Б}", _NOZZLES, _FROM_BRIGADE, usual=(0, 40))
    crew_cost: Quantity | None = number(
        "Вартість роботи одного відділення",
        "C_{п}",
        Bounds("UAH/min", least=0),
        "За довідкою частини; впливає лише на збитки.",
        usual=(5, 20_000),
    )


class Description(Block):
    """Опис об’єкта для розрахунку пожежного ризику"""

    format: int = fields.format_version()
    audit: Header = block("Аудит", default=REQUIRED)
    site: Site = block("Об’єкт", default=REQUIRED)
    fire_service: FireService | None = block(
        "Пожежно-рятувальний підрозділ",
        "Для розрахунку збитків від пожежі потрібні всі поля, крім швидкості; інакше досить відстані.",
    )
    buildings: list[Building] = block("Будівлі", default=[], max_length=MAX_BUILDINGS)
    outdoors: list[Outdoor] = block(
        "Відкриті майданчики й установки",
        "Усе, що не має стін: склади лісу, навіси, резервуари пального, генератори, водойми.",
        [],
        max_length=MAX_OUTDOORS,
    )
    tanks: list[Tank] = block(
        "Розрахунок міцності резервуарів",
        "Лише ймовірність руйнування стінки. Щоб перевірити вимоги до резервуара, опишіть його серед майданчиків.",
        [],
        max_length=MAX_TANKS,
    )
    prices: Prices | None = block("Ціни засобів захисту", "За цінами програма добирає, що придбати.")
    overrides: dict[str, Override] = common.overrides("Діє для всього об’єкта.")
    figures: list[Figure] = block("Плани та фотографії", default=[], max_length=MAX_PICTURES)
    conclusion: str = prose("Висновок виконавця", "Його буде надруковано поряд із висновками програми.")
    actions: list[ActionEntry] = block("Уточнення до переліку заходів і власні заходи", default=[], max_length=500)
    previous: Previous | None = block("Попереднє обстеження", "Цей блок записує команда «firerisk revisit».")

    @property
    def has_rules(self) -> bool:
        """Whether the site is checked against the requirements."""
        if self.previous or self.actions:
            return True
        has_places = bool(self.outdoors) or any(building.rooms or building.not_assessed for building in self.buildings)
        return has_places or any(
            block.checks or block.violations or facts_of(block) for _, block in self.checked_subjects()
        )

    def checked_subjects(self) -> Iterator[tuple[Location, "Checked"]]:
        yield ("site",), self.site
        for index, building in enumerate(self.buildings):
            yield ("buildings", index), building
            yield from ((("buildings", index, "rooms", n), room) for n, room in enumerate(building.rooms or ()))
            yield from ((("buildings", index, "ways", n), way) for n, way in enumerate(building.ways or ()))
        yield from ((("outdoors", index), place) for index, place in enumerate(self.outdoors))


# What requirements are answered for.
Checked = Site | Building | Room | Way | Outdoor
_SUBJECT_OF = {"site": "site", "buildings": "building", "rooms": "room", "ways": "way", "outdoors": "outdoor"}


def facts_of(place: Checked) -> dict[str, Any]:
    return {} if isinstance(place, Way) else place.facts


def subject_at(location: Location) -> str:
    """The kind of the place, as a requirement names its subject."""
    return _SUBJECT_OF[str(location[2] if location[2:] else location[0])]


def may_answer(location: Location, subject: str) -> bool:
    """A requirement is answered for its own subject, or at any place within it."""
    return subject in (subject_at(location), "site") or (subject == "building" and location[0] == "buildings")


def json_schema() -> dict[str, Any]:
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return dialect | Description.model_json_schema() | {"title": "Файл аудиту firerisk"}
