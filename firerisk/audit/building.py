"""A building of the audit file: either its rooms, or one box. It gets each calculation that its blocks allow."""

from typing import Any

from firerisk.audit import common, findings
from firerisk.audit.ages import Beginning
from firerisk.audit.common import Override, Subject
from firerisk.audit.equipment import COUNT, USUAL_AGE, AddedDevices, Protection, added
from firerisk.audit.fields import beginning, block, choice, flag, groups, number, prose, text
from firerisk.audit.findings import Check, OwnViolation
from firerisk.audit.fire import Fire, Timing, timing
from firerisk.audit.inspection import CONSEQUENCE_CLASSES, Inspection
from firerisk.audit.rooms import MAX_ROOMS, Room, Way, declined, list_of_ways
from firerisk.audit.systems import PANEL
from firerisk.reading.scalars import Bounds
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

# What describes a building as one box, and what only one with rooms can have.
BOX_SIZES = ("length", "width", "height")
BOX_KEYS = (*BOX_SIZES, "people", "occupied_per_day", "floor_value", "sprinklers", "fire", "evacuation", "timing")
ROOMS_KEYS = ("ways", "area", "declined")
# What an audit must study, and the report only prints.
STUDIED = (
    "floors",
    "consequence_class",
    "fire_resistance",
    "systems",
    "water_supply",
    "fire_retardants",
    "lightning_protection",
)
_METRES = Bounds("m")
_DOORS = Bounds(least=1, most=1000, whole=True)
_FOR_FIRE = "Потрібно для розрахунку пожежі."
_FOR_BOX = "Лише для будівлі без приміщень."


class Evacuation(Block):
    doors: Quantity = number("Кількість евакуаційних дверей", "N_{дв}", _DOORS, "За планом евакуації.", required=True)
    exits_used: Quantity = number(
        "Кількість виходів, доступних під час пожежі", "k_{е}", _DOORS, "Не більше, ніж дверей.", required=True
    )
    aisle_length: Quantity = number(
        "Довжина проходу", "L_{пр}", _METRES, "Головного, за планом будівлі.", required=True, usual=(1, 1000)
    )
    aisle_width: Quantity = number(
        "Ширина проходу", "B_{пр}", _METRES, "У найвужчому місці.", required=True, usual=(0.5, 30)
    )
    emergency_exits: bool | None = flag("Аварійні виходи або засоби порятунку", "Позначені на плані евакуації.")
    stress: Quantity | None = number(
        "Коефіцієнт емоційного стану",
        "k_{ем}",
        Bounds(least=0),
        "Оцінка виконавця; нуль означає спокійний стан.",
        default=0,
    )
    office_path: Quantity | None = number(
        "Шлях з адміністративного приміщення",
        "l_{а}",
        Bounds("m", least=0),
        "До цеху, за планом евакуації.",
        default=0,
        usual=(0, 500),
    )


def _service(title: str, index: str, typed_in: str = "year", hint: str = "За актом введення в дію.") -> Any:
    return groups(f"Час експлуатації {title}", f"τ_{{{index}}}", typed_in, hint, usual=USUAL_AGE)


class ServiceTimes(Block):
    detectors: tuple[Quantity, ...] | None = _service(
        "сповіщувачів", "с", hint="За актом введення в дію. Якщо не задано, береться з наявного захисту."
    )
    gas_appliances: tuple[Quantity, ...] | None = _service("газових приладів", "г.п", "h", "За журналом роботи.")
    wiring: tuple[Quantity, ...] | None = _service("електричної мережі", "е.м")
    switchboards: tuple[Quantity, ...] | None = _service("електрощитових", "е.щ")
    ventilation: tuple[Quantity, ...] | None = _service("вентиляції", "в.с", "h", "Від заміни клинових пасів.")
    electronics: tuple[Quantity, ...] | None = _service("електронної апаратури", "е.а")


class Measures(AddedDevices):
    control_panel: Quantity | None = added(PANEL)
    ways: list[Way] | None = list_of_ways("Шляхи евакуації після змін", "Усі, а не лише змінені.")


class Declined(Block):
    alarm: str = declined("сигналізація й оповіщення")


class Building(Subject):
    rooms: list[Room] | None = block(
        "Приміщення",
        "Приміщення — це те, що огороджено стінами: частини одного залу є одним приміщенням.",
        min_length=1,
        max_length=MAX_ROOMS,
    )
    ways: list[Way] | None = list_of_ways("Коридори та сходи")
    not_assessed: str = common.not_assessed()
    area: Quantity | None = number(
        "Загальна площа будівлі", "S", Bounds("m**2"), "Якщо не задано, береться сума площ приміщень.", usual=(4, 5e5)
    )
    length: Quantity | None = number("Довжина будівлі", "L", _METRES, _FOR_BOX, usual=(2, 1000))
    width: Quantity | None = number("Ширина будівлі", "B", _METRES, _FOR_BOX, usual=(2, 1000))
    height: Quantity | None = number("Висота приміщення", "H", _METRES, _FOR_BOX, usual=(2, 40))
    people: Quantity | None = number(
        "Кількість людей у найбільшій зміні",
        "N",
        COUNT,
        "Потрібно для розрахунку пожежі та ступеня ризику.",
        usual=(0, 5000),
    )
    occupied_per_day: Quantity | None = number(
        "Час перебування людей за добу", "τ_{л}", Bounds("h", 0, 24), _FOR_FIRE, usual=(0.5, 24), zero_is_usual=True
    )
    floor_value: Quantity | None = common.floor_value(_FOR_FIRE)
    sprinklers: bool | None = flag("Автоматичне пожежогасіння")
    fire: Fire | None = block("Пожежа", "Разом з евакуацією дає збитки й пожежний ризик.")
    evacuation: Evacuation | None = block("Евакуація")
    protection: Protection | None = block("Наявний захист", "Не заповнюйте системи, яких немає.")
    timing: Timing | None = timing()
    measures: Measures | None = block("Запропоновані заходи", "Ваш власний варіант: скільки пристроїв додати.")
    declined: Declined | None = block("Відхилені заходи", "Лише для будівлі з приміщеннями.")
    service_times: ServiceTimes | None = block(
        "Час експлуатації систем",
        "Дає потенційний ризик. Для груп різного віку вкажіть кілька значень.",
    )
    inspection: Inspection | None = block("Ступінь ризику для планових перевірок")
    floors: Quantity | None = number("Кількість поверхів", "", Bounds(least=1, most=100, whole=True), "Надземних.")
    consequence_class: str | None = choice(
        "Клас наслідків будівлі", CONSEQUENCE_CLASSES, "Із проєкту чи паспорта будівлі."
    )
    in_use_since: Beginning | None = beginning(
        "В експлуатації з", "Рік чи дата. Для давнішої будівлі порушення вимог до проєктування є лише імовірними."
    )
    fire_resistance: str = text("Ступінь вогнестійкості", "Із проєкту чи паспорта будівлі.")
    systems: str = text("Системи протипожежного захисту", "Які є і в якому стані.")
    water_supply: str = text("Протипожежне водопостачання", "Гідранти, резервуари, кран-комплекти.")
    fire_retardants: str = text("Вогнезахист", "Що й коли оброблено.")
    lightning_protection: str = text("Блискавкозахист", "Чи є і коли перевірений.")
    note: str = prose("Примітка до будівлі", "Її буде надруковано як текст виконавця.")
    facts: dict[str, Any] = findings.facts()
    checks: dict[str, Check] = findings.checks()
    violations: list[OwnViolation] = findings.violations()
    overrides: dict[str, Override] = common.overrides("Діє лише для цієї будівлі.")
