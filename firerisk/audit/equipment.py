"""The blocks that speak of protection devices: what is installed, what is proposed, what it costs."""

from typing import Any

from firerisk.audit.fields import block, choice, flag, last_day, number, text
from firerisk.audit.systems import CURTAINS, DETECTORS, DOOR_OPENERS, PANEL, SMOKE_VENTS, SOUNDERS, System
from firerisk.reading.scalars import Bounds
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

COUNT = Bounds(least=0, most=1e6, whole=True)
# Sixty years, in hours.
USUAL_AGE = (0, 525_600)
_FROM_OFFER = "З пропозиції постачальника, без монтажу."
_TIME = Bounds("h", least=0)


def _system(system: System) -> Any:
    return block(system.title, index=system.index)


def added(system: System) -> Any:
    return number(f"{system.title}: пропонується додати", f"ΔN_{{{system.index}}}", COUNT)


class Devices(Block):
    count: Quantity = number("Встановлено", "N_{@.н}", COUNT, "Кількість, шт.", required=True)


class TimedDevices(Devices):
    service_life: Quantity | None = number(
        "Строк служби за паспортом",
        "T_{@.в}",
        Bounds("h", typed_in=("year",)),
        "Його встановлює виробник. Якщо не задано, програма бере середній ресурс, а вимогу вважає неперевіреною.",
        shown_in="year",
    )
    extended_until: Quantity | None = last_day(
        "Експлуатацію подовжено", "Δτ_{@}", "До якої дати, за наказом керівника."
    )


class AgedDevices(TimedDevices):
    age: Quantity | None = number(
        "Час експлуатації",
        "τ_{@}",
        _TIME,
        "Вік у роках або рік введення в дію («з 2014 року»); див. акт чи табличку.",
        typed_in="year",
        usual=USUAL_AGE,
    )


class RunDevices(TimedDevices):
    hours_run: Quantity | None = number(
        "Напрацювання",
        "τ_{@}",
        _TIME,
        "Сумарний час роботи під час перевірок і тривог, за журналом обслуговування.",
        usual=(0, 2000),
    )


class Panels(AgedDevices):
    is_elsewhere: bool | None = flag(
        "Стоїть в іншій будівлі", "Спільний прилад опишіть у кожній будівлі, яку до нього під’єднано."
    )


class Detectors(AgedDevices):
    kind: str | None = choice(
        "Вид",
        {"heat": "теплові", "smoke": "димові", "designed": "полум’я, лінійні чи інші"},
        "Якщо не задано: теплові, а у високому приміщенні — димові.",
    )
    by_design: Quantity | None = number(
        "Передбачено проєктом",
        "N_{@.пр}",
        Bounds(least=1, most=1e6, whole=True),
        "Лише для сповіщувачів полум’я, лінійних чи інших: кількість теплових і димових програма обчислює сама.",
    )


class Protection(Block):
    control_panel: Panels | None = _system(PANEL)
    detectors: AgedDevices | None = _system(DETECTORS)
    sounders: RunDevices | None = _system(SOUNDERS)
    smoke_vents: RunDevices | None = _system(SMOKE_VENTS)
    curtains: RunDevices | None = _system(CURTAINS)
    door_openers: Devices | None = _system(DOOR_OPENERS)


class RoomProtection(Block):
    detectors: Detectors | None = _system(DETECTORS)
    sounders: RunDevices | None = _system(SOUNDERS)
    smoke_vents: RunDevices | None = _system(SMOKE_VENTS)
    curtains: RunDevices | None = _system(CURTAINS)
    door_openers: Devices | None = _system(DOOR_OPENERS)


class AddedDevices(Block):
    detectors: Quantity | None = added(DETECTORS)
    sounders: Quantity | None = added(SOUNDERS)
    smoke_vents: Quantity | None = added(SMOKE_VENTS)
    curtains: Quantity | None = added(CURTAINS)
    door_openers: Quantity | None = added(DOOR_OPENERS)


class Price(Block):
    price: Quantity = number(
        "Ціна за одиницю", "C_{@}", Bounds("UAH", least=0), _FROM_OFFER, required=True, usual=(10, 1e7)
    )
    model: str = text("Модель", "Назва для відомості закупівлі.")


class AgedPrice(Price):
    age: Quantity | None = number(
        "Розрахунковий час експлуатації",
        "τ_{@}",
        _TIME,
        "Вік, на який оцінюють придбану систему.",
        typed_in="year",
        usual=USUAL_AGE,
    )


class RunPrice(Price):
    hours_run: Quantity | None = number(
        "Розрахункове напрацювання", "τ_{@}", _TIME, "Напрацювання, на яке оцінюють придбану систему."
    )


class AreaPrice(Price):
    price: Quantity = number(
        "Ціна за одиницю площі", "C_{@}", Bounds("UAH/m**2", least=0), _FROM_OFFER, required=True, usual=(50, 2e4)
    )


class Prices(Block):
    control_panel: AgedPrice | None = _system(PANEL)
    detectors: AgedPrice | None = _system(DETECTORS)
    sounders: RunPrice | None = _system(SOUNDERS)
    smoke_vents: RunPrice | None = _system(SMOKE_VENTS)
    curtains: RunPrice | None = _system(CURTAINS)
    door_openers: Price | None = _system(DOOR_OPENERS)
    sprinklers: AreaPrice | None = block("Автоматичне пожежогасіння", "Лише для будівель із приміщеннями.", index="ап")
    exits: Price | None = block("Новий вихід назовні", "Проріз разом із дверима.", index="вих")
    fire_doors: Price | None = block("Протипожежні двері", index="пд")
