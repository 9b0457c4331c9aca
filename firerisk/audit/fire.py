"""The blocks that say how a fire burns and how soon people react to it."""

from typing import Any

from firerisk.audit.fields import block, choice, flag, number, text
from firerisk.reading.scalars import Bounds
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

_SHAPES = {"corner": "у куті (90°)", "wall": "біля стіни (180°)", "open": "кругова (360°)"}
_CRITICAL_TIME = "Критичний час пожежі", "τ_{к}", Bounds("min")


def given_critical_time() -> Any:
    hint = "Лише якщо його визначено окремим розрахунком, наприклад польовою моделлю."
    return number(*_CRITICAL_TIME, hint, usual=(0.1, 30))


def critical_time_source() -> Any:
    return text("Звідки взято критичний час", "Програма, автор і дата розрахунку; їх буде надруковано.")


class Fire(Block):
    shape: str | None = choice("Форма пожежі", _SHAPES, "Де розташований найімовірніший осередок.", required=True)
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
        default="koval-hulida",
    )
    partitions: bool | None = flag("Протипожежні перегородки", "Їх видно на плані будівлі; вони сповільнюють пожежу.")
    compartments: bool | None = flag("Протипожежні відсіки", "За наявності відсіків завіси не потрібні.")
    critical_time: Quantity | None = number(
        *_CRITICAL_TIME,
        "Якщо не задано, його визначають за пожежним навантаженням, а без нього беруть найменший за методикою.",
        norm_range=("critical_time_min", "critical_time_max"),
    )
    free_volume: Quantity | None = number(
        "Вільний об’єм приміщення", "V_{в}", Bounds("m**3"), "Якщо не задано, його визначають за розмірами."
    )
    respirators: bool | None = flag("Усі працівники мають респіратори", "Лише якщо вони під рукою на робочих місцях.")


class RoomFire(Fire):
    shape: str | None = choice("Форма пожежі", _SHAPES, "Найнебезпечніша — кругова.", default="open")
    material: str = text("Пожежне навантаження", "Якщо не обрано, його визначає призначення.", kind="material")
    critical_time: Quantity | None = given_critical_time()
    critical_time_source: str = critical_time_source()
    pool_area: Quantity | None = number(
        "Площа розливу",
        "F",
        Bounds("m**2"),
        "Лише для рідини: площа піддона або калюжі з найбільшої відкритої посудини.",
        usual=(0.05, 500),
    )


def _time(title: str, symbol: str, hint: str, norm: str, default: str = "_max") -> Any:
    bounds, norm_range = Bounds("min", least=0), (f"{norm}_min", f"{norm}_max")
    return number(title, symbol, bounds, hint, default_norm=norm + default, norm_range=norm_range)


_DRILL = "Беруть із протоколу навчальної тривоги."
_DETECTION = "Час виявлення пожежі", "τ_{в.в}", _DRILL
_NOTIFICATION = "Час сповіщення про пожежу", "τ_{сп}", _DRILL
_PRE_MOVEMENT = "Час до початку евакуації", "τ_{п.е}", _DRILL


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


def timing() -> Any:
    return block("Час реагування", "Якщо не задано, береться несприятлива межа діапазону.")
