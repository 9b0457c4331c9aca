"""The rooms of a building, their exits, and the ways that lead outside."""

from typing import Any

from pydantic import model_validator

from firerisk.audit import common, findings
from firerisk.audit.common import Override, Subject
from firerisk.audit.contents import Contents
from firerisk.audit.equipment import COUNT, AddedDevices, RoomProtection
from firerisk.audit.extinguishers import Extinguishers, extinguishers
from firerisk.audit.fields import REQUIRED, block, choice, flag, number, prose, text, texts
from firerisk.audit.findings import Check, OwnViolation
from firerisk.audit.fire import RoomFire, Timing, critical_time_source, given_critical_time, timing
from firerisk.audit.inspection import hazard_category
from firerisk.reading.scalars import Bounds
from firerisk.reading.schema import Block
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
    "drying": "сушіння деревини",
    "boiler_house": "котельня",
    "switchboard": "електрощитова",
    "repair_shop": "ремонтна майстерня",
    "garage": "гараж",
    "archive": "архів",
    "canteen": "їдальня",
    "changing_room": "роздягальня",
    "dusty": "запилене виробництво",
}
WITHOUT_CATEGORY = ("office", "archive", "canteen", "changing_room")
MATERIAL_BY_USE = {
    "woodworking": "woodworking_shop",
    "painting": "varnished_wood",
    "timber_store": "timber_stack",
    "warehouse": "packaging",
    "office": "admin_room",
    "drying": "drying_shop",
    "boiler_house": "timber_stack",
    "switchboard": "cable_tray",
    "repair_shop": "mixed_workshop",
    "garage": "vehicle",
    "archive": "archive",
    "canteen": "admin_room",
    "changing_room": "admin_room",
    "dusty": "woodworking_shop",
}
EXIT_KINDS = {"door": "двері", "wicket": "хвіртка", "gate": "ворота"}
SIZES = ("length", "width", "height")
WAY_KINDS = {"level": "коридор", "stairs_down": "сходи вниз", "stairs_up": "сходи вгору"}
_METRES = Bounds("m")
_WALK = "Найдовший шлях до виходу", "l_{з}", _METRES
_TARGETS = "«outside» (назовні) або ідентифікатор коридору, сходів чи приміщення."
_UNLESS_LEFT_OUT = "Не потрібна, лише якщо приміщення не оцінюють."


class Exit(Block):
    name: str = text("Назва виходу", "Наприклад, «Західна хвіртка».")
    kind: str | None = choice(
        "Вид виходу", EXIT_KINDS, "Ворота не є евакуаційним виходом; хвіртку в них опишіть окремо.", default="door"
    )
    width: Quantity = number("Ширина виходу", "δ", _METRES, "У просвіті.", required=True, usual=(0.5, 8))
    to: str = text("Куди веде вихід", _TARGETS, REQUIRED, kind="way")
    locked: bool | None = flag("Замкнено", "Зсередини не відчиняється без ключа; такого виходу не враховують.")
    fire_door: bool | None = flag("Протипожежні двері", "З нормованою вогнестійкістю й пристроєм самозачинення.")
    self_closing: bool | None = flag("Є пристрій самозачинення", "Доводчик, який справді зачиняє двері.")
    opens_outward: bool | None = flag("Двері відчиняються в бік виходу", assumed=False)
    people: Quantity | None = number(
        "Людей, які йдуть до цього виходу", "N_{вих}", COUNT, "Якщо не задано, людей поділено за шириною виходів."
    )

    @property
    def counts(self) -> bool:
        """Whether it is a way out at all."""
        return self.kind != "gate" and not self.locked

    @property
    def is_locked_door(self) -> bool:
        """Whether unlocking would make it a way out, which it would not a gate."""
        return bool(self.locked) and self.kind != "gate"


class Way(Subject):
    kind: str = choice("Вид шляху", WAY_KINDS, "Сходи вгору ведуть із підвалу.", required=True)
    length: Quantity = number(
        "Довжина шляху", "l", _METRES, "Для сходів — уздовж маршів.", required=True, usual=(1, 300)
    )
    width: Quantity = number("Ширина шляху", "δ", _METRES, required=True, usual=(0.5, 12))
    to: tuple[str, ...] = texts("Куди веде шлях", f"{_TARGETS} Якщо шлях розгалужується — список.", "way")
    door: Quantity | None = number(
        "Ширина дверей у кінці шляху",
        "δ",
        _METRES,
        "Не заповнюйте, якщо дверей немає. Якщо шлях розгалужується, крізь них проходять усі люди.",
        usual=(0.5, 8),
    )
    inside: str = text(
        "Проходить крізь приміщення", "Лише якщо шлях не відділено від нього стінами.", kind="room", alias="in"
    )
    critical_time: Quantity | None = given_critical_time()
    critical_time_source: str = critical_time_source()
    protection: RoomProtection | None = block(
        "Наявний захист", "Оповіщувачі в коридорі чути в приміщеннях, які в нього виходять."
    )
    extinguishers: list[Extinguishers] | None = extinguishers(
        "Їх зараховують приміщенням без категорії, які виходять у цей коридор."
    )
    checks: dict[str, Check] = findings.checks()
    violations: list[OwnViolation] = findings.violations()


def list_of_ways(title: str, hint: str = "") -> Any:
    return block(title, hint, max_length=MAX_WAYS)


class RoomMeasures(AddedDevices):
    sprinklers: bool | None = flag("Пропонується автоматичне пожежогасіння")
    exits: list[Exit] | None = block("Виходи після змін", "Усі, а не лише нові.", min_length=1, max_length=MAX_EXITS)
    longest_walk: Quantity | None = number(f"{_WALK[0]} після змін", *_WALK[1:], usual=(1, 300))


def declined(title: str) -> Any:
    return text(f"Чому неможливо: {title}", "План буде складено без цього заходу, а підставу надруковано.")


class RoomDeclined(Block):
    sprinklers: str = declined("автоматичне пожежогасіння")
    exits: str = declined("нові виходи")
    fire_doors: str = declined("протипожежні двері")


class Room(Subject):
    use: str = choice("Призначення приміщення", USES, required=True)
    category: str | None = hazard_category(
        "Зі знака на дверях чи з проєкту. Не потрібна для кабінету, архіву, їдальні й роздягальні."
    )
    floor: Quantity | None = number(
        "Поверх", "", Bounds(least=-10, most=100, whole=True), "Підвальні поверхи мають від’ємні номери.", default=1
    )
    length: Quantity | None = number("Довжина приміщення", "L", _METRES, _UNLESS_LEFT_OUT, usual=(1, 500))
    width: Quantity | None = number("Ширина приміщення", "B", _METRES, _UNLESS_LEFT_OUT, usual=(1, 500))
    height: Quantity | None = number("Висота приміщення", "H", _METRES, _UNLESS_LEFT_OUT, usual=(2, 40))
    area: Quantity | None = number(
        "Площа приміщення",
        "S_{з}",
        Bounds("m**2"),
        "Лише якщо приміщення не прямокутне; довжина й ширина тоді є його габаритами.",
    )
    elevation: Quantity | None = number(
        "Висота антресолі над підлогою",
        "h_{а}",
        Bounds("m", least=0),
        "Для кабіни чи антресолі всередині іншого приміщення. Антресоль не є поверхом.",
        usual=(0, 20),
    )
    overlooks: bool | None = flag(
        "Видно приміщення, у яке веде вихід", "Засклена кабіна чи відкрита галерея: люди одразу бачать пожежу."
    )
    not_assessed: str = common.not_assessed()
    people: Quantity | None = number(
        "Кількість людей",
        "N_{пр}",
        COUNT,
        "У найбільшій зміні; для їдальні чи роздягальні — найбільше водночас.",
        default=0,
        usual=(0, 5000),
    )
    occupied_per_day: Quantity | None = number(
        "Час перебування людей за добу",
        "τ_{л}",
        Bounds("h", 0, 24),
        "Потрібен, якщо є люди.",
        usual=(0.25, 24),
        zero_is_usual=True,
    )
    exits: list[Exit] = block(
        "Виходи", "Двері між двома приміщеннями вказують в одному з них.", [], max_length=MAX_EXITS
    )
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
    emergency_exits: bool | None = flag("Аварійні виходи або засоби порятунку", "Лише для методики Коваля і Гуліди.")
    floor_value: Quantity | None = common.floor_value(
        "Разом із даними про пожежний підрозділ дає збитки й ризик за методикою Коваля і Гуліди."
    )
    fire: RoomFire | None = block("Пожежа", "Заповнюйте, лише якщо горить не те, що звичайно для такого приміщення.")
    contents: Contents | None = block("Вміст приміщення", "За ним програма оцінює категорію й тиск вибуху.")
    timing: Timing | None = timing()
    protection: RoomProtection | None = block("Наявний захист", "Не заповнюйте системи, яких немає.")
    extinguishers: list[Extinguishers] | None = extinguishers()
    measures: RoomMeasures | None = block("Запропоновані заходи", "Ваш власний варіант.")
    declined: RoomDeclined | None = block("Відхилені заходи")
    note: str = prose("Примітка до приміщення", "Її буде надруковано як текст виконавця.")
    facts: dict[str, Any] = findings.facts()
    checks: dict[str, Check] = findings.checks()
    violations: list[OwnViolation] = findings.violations()
    overrides: dict[str, Override] = common.overrides("Діє лише для цього приміщення.")

    @model_validator(mode="before")
    @classmethod
    def _temperature_in_contents(cls, raw: Any) -> Any:
        """The room's temperature may be written beside `contents` as well as in it."""
        contents = raw.get("contents") if isinstance(raw, dict) and "temperature" in raw else None
        if not isinstance(contents, dict) or "temperature" in contents:
            return raw
        rest = {key: value for key, value in raw.items() if key != "temperature"}
        return rest | {"contents": contents | {"temperature": raw["temperature"]}}

    @property
    def has_size(self) -> bool:
        return bool(self.length and self.width and self.height)

    @property
    def ways_out(self) -> list[Exit]:
        return [door for door in self.exits if door.counts]
