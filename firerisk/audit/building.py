"""A building of the audit file. It gets each calculation that its blocks allow."""

from typing import Any

from firerisk.audit import common
from firerisk.audit.common import Override, Subject
from firerisk.audit.equipment import COUNT, USUAL_AGE, Measures, Protection
from firerisk.audit.fields import block, choice, flag, groups, number, text
from firerisk.audit.inspection import Inspection
from firerisk.reading.scalars import Bounds
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

_METRES = Bounds("m")
_DOORS = Bounds(least=1, most=1000, whole=True)
_FOR_FIRE = "Потрібно для розрахунку пожежі."


class Fire(Block):
    shape: str = choice(
        "Форма пожежі",
        {"corner": "у куті (90°)", "wall": "біля стіни (180°)", "open": "кругова (360°)"},
        "Де розташований найімовірніший осередок.",
        required=True,
    )
    material: str = text(
        "Пожежне навантаження", "За ним визначають критичний час і швидкість полум’я.", kind="material"
    )
    spread_speed: Quantity | None = number(
        "Швидкість поширення полум’я",
        "V",
        Bounds("m/min"),
        "Потрібна, якщо не обрано пожежне навантаження.",
        usual=(0.1, 10),
    )
    model: str | None = choice(
        "Модель пожежі",
        {"koval-hulida": "Коваля і Гуліди", "koval": "Коваля"},
        "Модель Коваля враховує зростання пожежі під час локалізації й дає значно більші збитки.",
        first_by_default=True,
    )
    partitions: bool | None = flag("Протипожежні перегородки")
    compartments: bool | None = flag("Протипожежні відсіки", "За наявності відсіків завіси не потрібні.")
    critical_time: Quantity | None = number(
        "Критичний час пожежі",
        "τ_{к}",
        Bounds("min"),
        "Якщо не задано, його визначають за пожежним навантаженням, а без нього беруть найменший за методикою.",
        norm_range=("critical_time_min", "critical_time_max"),
    )
    free_volume: Quantity | None = number(
        "Вільний об’єм приміщення", "V_{в}", Bounds("m**3"), "Якщо не задано, його визначають за розмірами."
    )
    respirators: bool | None = flag("Усі працівники мають респіратори")


class Evacuation(Block):
    doors: Quantity = number("Кількість евакуаційних дверей", "N_{дв}", _DOORS, required=True)
    exits_used: Quantity = number(
        "Кількість виходів, доступних під час пожежі", "k_{е}", _DOORS, "Не більше, ніж дверей.", required=True
    )
    aisle_length: Quantity = number("Довжина проходу", "L_{пр}", _METRES, required=True, usual=(1, 1000))
    aisle_width: Quantity = number("Ширина проходу", "B_{пр}", _METRES, required=True, usual=(0.5, 30))
    emergency_exits: bool | None = flag("Аварійні виходи або засоби порятунку")
    stress: Quantity | None = number(
        "Коефіцієнт емоційного стану", "k_{ем}", Bounds(least=0), "Нуль означає спокійний стан.", default=0
    )
    office_path: Quantity | None = number(
        "Шлях з адміністративного приміщення", "l_{а}", Bounds("m", least=0), default=0, usual=(0, 500)
    )


def _time(title: str, symbol: str, norm: str, default: str = "_max") -> Any:
    bounds, norm_range = Bounds("min", least=0), (f"{norm}_min", f"{norm}_max")
    return number(title, symbol, bounds, default_norm=norm + default, norm_range=norm_range)


_DETECTION = "Час виявлення пожежі", "τ_{в.в}"
_NOTIFICATION = "Час сповіщення про пожежу", "τ_{сп}"
_PRE_MOVEMENT = "Час до початку евакуації", "τ_{п.е}"


class WithoutAlarm(Block):
    detection: Quantity | None = _time(*_DETECTION, "detection_without_alarm")
    notification: Quantity | None = _time(*_NOTIFICATION, "notification_without_alarm")
    pre_movement: Quantity | None = _time(*_PRE_MOVEMENT, "pre_movement_without_alarm")


class WithAlarm(Block):
    detection: Quantity | None = _time(*_DETECTION, "detection_with_alarm")
    notification: Quantity | None = _time(*_NOTIFICATION, "notification_with_alarm")
    pre_movement: Quantity | None = _time(*_PRE_MOVEMENT, "pre_movement_with_alarm", default="")


class Timing(Block):
    without_alarm: WithoutAlarm | None = block("Без сигналізації", index="-")
    with_alarm: WithAlarm | None = block("Із сигналізацією", index="-")


def _service(title: str, index: str, typed_in: str = "year", hint: str = "") -> Any:
    return groups(f"Час експлуатації {title}", f"τ_{{{index}}}", typed_in, hint, usual=USUAL_AGE)


class ServiceTimes(Block):
    detectors: tuple[Quantity, ...] | None = _service(
        "сповіщувачів", "с", hint="Якщо не задано, береться з наявного захисту."
    )
    gas_appliances: tuple[Quantity, ...] | None = _service("газових приладів", "г.п", "h")
    wiring: tuple[Quantity, ...] | None = _service("електричної мережі", "е.м")
    switchboards: tuple[Quantity, ...] | None = _service("електрощитових", "е.щ")
    ventilation: tuple[Quantity, ...] | None = _service("вентиляції", "в.с", "h", "Від заміни клинових пасів.")
    electronics: tuple[Quantity, ...] | None = _service("електронної апаратури", "е.а")


class Building(Subject):
    length: Quantity = number("Довжина будівлі", "L", _METRES, required=True, usual=(2, 1000))
    width: Quantity = number("Ширина будівлі", "B", _METRES, required=True, usual=(2, 1000))
    height: Quantity = number("Висота приміщення", "H", _METRES, required=True, usual=(2, 40))
    people: Quantity | None = number(
        "Кількість людей у найбільшій зміні",
        "N",
        COUNT,
        "Потрібно для розрахунку пожежі та ступеня ризику.",
        usual=(0, 5000),
    )
    occupied_per_day: Quantity | None = number(
        "Час перебування людей за добу", "τ_{л}", Bounds("h", 0, 24), _FOR_FIRE, usual=(0.5, 24)
    )
    floor_value: Quantity | None = number(
        "Вартість одиниці площі",
        "C_{о}",
        Bounds("UAH/m**2", least=0),
        "Разом з обладнанням і запасами. " + _FOR_FIRE,
        usual=(100, 1e6),
    )
    sprinklers: bool | None = flag("Автоматичне пожежогасіння")
    fire: Fire | None = block("Пожежа", "Разом з евакуацією дає збитки й пожежний ризик.")
    evacuation: Evacuation | None = block("Евакуація")
    protection: Protection | None = block("Наявний захист", "Не заповнюйте системи, яких немає.")
    timing: Timing | None = block("Час реагування", "Якщо не задано, береться несприятлива межа діапазону.")
    measures: Measures | None = block("Запропоновані заходи", "Ваш власний варіант: скільки пристроїв додати.")
    service_times: ServiceTimes | None = block(
        "Час експлуатації систем",
        "Дає потенційний, соціальний та індивідуальний ризики. Для груп різного віку вкажіть кілька значень.",
    )
    inspection: Inspection | None = block("Ступінь ризику для планових перевірок")
    overrides: dict[str, Override] = common.overrides("Діє лише для цієї будівлі.")
