"""The rooms of a building, their exits, and the ways that lead outside."""

import re
from typing import Any

from firerisk.audit import common, findings
from firerisk.audit.common import Override, Subject
from firerisk.audit.equipment import COUNT, AddedDevices, RoomProtection
from firerisk.audit.fields import REQUIRED, block, choice, flag, number, prose, text
from firerisk.audit.findings import Check
from firerisk.audit.fire import RoomFire, Timing, timing
from firerisk.audit.inspection import hazard_category
from firerisk.problems import quoted
from firerisk.reading.scalars import Bounds, read_text
from firerisk.reading.schema import Block
from firerisk.units.names import as_cyrillic
from firerisk.units.quantity import Quantity

MAX_ROOMS = MAX_WAYS = 150
MAX_EXITS = 20
OUTSIDE = ("outside", "назовні", "надвір", "на вулицю", "наружу", "на улицу", "вулиця", "улица", "на двір")
USES = {
    "woodworking": "деревообробка",
    "painting": "фарбування",
    "timber_store": "склад лісоматеріалів",
    "warehouse": "інший склад",
    "office": "адміністративне чи побутове",
    "other": "інше",
}
MATERIAL_BY_USE = {
    "woodworking": "woodworking_shop",
    "painting": "varnished_wood",
    "timber_store": "timber_stack",
    "warehouse": "packaging",
    "office": "admin_room",
}
WAY_KINDS = {"level": "коридор", "stairs_down": "сходи вниз", "stairs_up": "сходи вгору"}
_METRES = Bounds("m")
_WALK = "Найдовший шлях до виходу", "l_{з}", _METRES
# The Russian marks, which older extinguishers bear.
_MARKS = {"вп": "ВП", "ввп": "ВВП", "ввк": "ВВК", "вв": "ВВ", "ввпа": "ВВПА", "оп": "ВП", "овп": "ВВП", "ов": "ВВ"}


def _leads_to(title: str) -> Any:
    return text(title, "«outside» (назовні) або ідентифікатор коридору чи сходів.", REQUIRED, kind="way")


def _read_extinguisher(raw: Any) -> str:
    match = re.fullmatch(r"([а-я]+)\s*[-–—]?\s*(\d{1,3}(?:[.,]\d)?)\s*(\(.\)|[бз])?", as_cyrillic(read_text(raw)))
    if not match or match[1] not in _MARKS:
        raise ValueError(
            f"невідомий тип вогнегасника {quoted(raw)}. Пишіть марку й заряд, як на корпусі: ВП-5, ВВК-3,5."
        )
    return f"{_MARKS[match[1]]}-{match[2].replace('.', ',')}"


class Exit(Block):
    width: Quantity = number("Ширина виходу", "δ", _METRES, "У просвіті.", required=True, usual=(0.5, 8))
    to: str = _leads_to("Куди веде вихід")
    fire_door: bool | None = flag("Протипожежні двері", "З нормованою вогнестійкістю й пристроєм самозачинення.")
    opens_outward: bool | None = flag("Двері відчиняються в бік виходу", assumed=False)


class Extinguishers(Block):
    type: str = text("Тип вогнегасника", "Наприклад, ВП-5.", REQUIRED, _read_extinguisher)
    count: Quantity = number("Кількість вогнегасників", "N", COUNT, required=True)


class Way(Subject):
    kind: str = choice("Вид шляху", WAY_KINDS, "Сходи вгору ведуть із підвалу.", required=True)
    length: Quantity = number(
        "Довжина шляху", "l", _METRES, "Для сходів — уздовж маршів.", required=True, usual=(1, 300)
    )
    width: Quantity = number("Ширина шляху", "δ", _METRES, required=True, usual=(0.5, 12))
    to: str = _leads_to("Куди веде шлях")
    door: Quantity | None = number(
        "Ширина дверей у кінці шляху", "δ", _METRES, "Не заповнюйте, якщо дверей немає.", usual=(0.5, 8)
    )
    inside: str = text(
        "Проходить крізь приміщення", "Лише якщо шлях не відділено від нього стінами.", kind="room", alias="in"
    )


def list_of_ways(title: str, hint: str = "") -> Any:
    return block(title, hint, max_length=MAX_WAYS)


class RoomMeasures(AddedDevices):
    sprinklers: bool | None = flag("Пропонується автоматичне пожежогасіння")
    exits: list[Exit] | None = block("Виходи після змін", "Усі, а не лише нові.", min_length=1, max_length=MAX_EXITS)
    longest_walk: Quantity | None = number(f"{_WALK[0]} після змін", *_WALK[1:], usual=(1, 300))


class Room(Subject):
    use: str = choice("Призначення приміщення", USES, required=True)
    category: str | None = hazard_category(
        "Зі знака на дверях чи з проєкту. Для адміністративного приміщення не потрібна."
    )
    floor: Quantity | None = number(
        "Поверх", "", Bounds(least=-10, most=100, whole=True), "Підвальні поверхи мають від’ємні номери.", default=1
    )
    length: Quantity = number("Довжина приміщення", "L", _METRES, required=True, usual=(1, 500))
    width: Quantity = number("Ширина приміщення", "B", _METRES, required=True, usual=(1, 500))
    height: Quantity = number("Висота приміщення", "H", _METRES, required=True, usual=(2, 40))
    people: Quantity | None = number(
        "Кількість людей", "N_{пр}", COUNT, "У найбільшій зміні.", default=0, usual=(0, 5000)
    )
    occupied_per_day: Quantity | None = number(
        "Час перебування людей за добу",
        "τ_{л}",
        Bounds("h", 0, 24),
        "Потрібен, якщо є люди.",
        usual=(0.25, 24),
        zero_is_usual=True,
    )
    exits: list[Exit] = block("Виходи", default=REQUIRED, min_length=1, max_length=MAX_EXITS)
    liquids: bool | None = flag("Є горючі рідини чи гази")
    sprinklers: bool | None = flag("Автоматичне пожежогасіння")
    longest_walk: Quantity | None = number(
        *_WALK,
        "Від найвіддаленішого робочого місця; якщо приміщення повинно мати два виходи — коли один із них "
        "заблоковано. Якщо не задано, його визначають за розмірами.",
        usual=(1, 300),
    )
    aisle_width: Quantity | None = number(
        "Ширина проходу",
        "δ_{пр}",
        _METRES,
        "Між верстатами чи столами.",
        default_norm="usual_aisle_width",
        usual=(0.4, 12),
    )
    emergency_exits: bool | None = flag("Аварійні виходи або засоби порятунку", "Лише для методики статей.")
    floor_value: Quantity | None = common.floor_value(
        "Разом із даними про пожежний підрозділ дає збитки й ризик за методикою статей."
    )
    fire: RoomFire | None = block("Пожежа", "Заповнюйте, лише якщо горить не те, що звичайно для такого приміщення.")
    timing: Timing | None = timing()
    protection: RoomProtection | None = block("Наявний захист", "Не заповнюйте системи, яких немає.")
    extinguishers: list[Extinguishers] | None = block(
        "Вогнегасники", "Порожній список означає, що їх немає; без списку їх не перевірено.", max_length=30
    )
    measures: RoomMeasures | None = block("Запропоновані заходи", "Ваш власний варіант.")
    note: str = prose("Примітка до приміщення", "Її буде надруковано як текст виконавця.")
    facts: dict[str, Any] = findings.facts()
    checks: dict[str, Check] = findings.checks()
    overrides: dict[str, Override] = common.overrides("Діє лише для цього приміщення.")
