"""The block that the inspection class of a building is scored from."""

from collections.abc import Mapping
from typing import Any

from firerisk.audit.equipment import COUNT
from firerisk.audit.fields import choice, flag, number
from firerisk.reading.scalars import Bounds, read_choice, scalar
from firerisk.reading.schema import Block
from firerisk.reading.wording import without_preface
from firerisk.units.quantity import Quantity

# The most dangerous first.
CATEGORIES = ("А", "Б", "В", "Г", "Д")
EXPLOSIVE = CATEGORIES[:2]
CONSEQUENCE_CLASSES = {"cc1": "СС1", "cc2": "СС2", "cc3": "СС3"}
BUILDING_USES = {"production": "виробнича", "warehouse": "складська", "administrative": "адміністративна"}
_FROM_RECORDS = "За журналом обліку пожеж і надзвичайних ситуацій."
_FROM_ACTS = "За актами й приписами перевірок."


def _read_category(raw: Any, labels: Mapping[str, str]) -> str:
    if without_preface(scalar(raw)) == "b":
        raise ValueError("латинська літера B може означати і «Б», і «В». Наберіть категорію кирилицею.")
    return read_choice(raw, labels)


def hazard_category(hint: str) -> Any:
    letters = {letter: letter for letter in CATEGORIES}
    return choice("Категорія за вибухопожежною небезпекою", letters, hint, reader=_read_category)


class Inspection(Block):
    category: str | None = hazard_category(
        "Якщо не задано, її оцінюють за категоріями приміщень. Для адміністративної будівлі не потрібна."
    )
    use: str = choice("Призначення", BUILDING_USES, required=True)
    high_hazard: bool | None = flag("Об’єкт підвищеної небезпеки", "За повідомленням про ідентифікацію об’єкта.")
    critical_infrastructure: str | None = choice(
        "Категорія критичної інфраструктури",
        {c: c for c in ("I", "II", "III", "IV")},
        "З паспорта безпеки, якщо його складено.",
    )
    metro: bool | None = flag("Об’єкт метрополітену")
    heritage: str | None = choice(
        "Пам’ятка культурної спадщини",
        {"national": "національного значення", "local": "місцевого значення"},
        "З охоронного договору.",
    )
    basement: bool | None = flag("Підвальні поверхи експлуатуються")
    visitors: Quantity | None = number(
        "Людей, які перебувають періодично", "N_{пер}", COUNT, "Відвідувачів, за журналом перепусток.", default=0
    )
    conditional_height: Quantity | None = number(
        "Умовна висота",
        "H_{ум}",
        Bounds("m", least=0),
        "Висота верхнього поверху над проїздом; для одноповерхової будівлі — нуль.",
        default=0,
        usual=(0, 200),
    )
    dead: Quantity | None = number("Загиблих протягом п’яти років", "N_{заг}", COUNT, _FROM_RECORDS, default=0)
    injured: Quantity | None = number("Постраждалих протягом п’яти років", "N_{пост}", COUNT, _FROM_RECORDS, default=0)
    damage: str | None = choice(
        "Збитки від подій протягом п’яти років", {"large": "великі", "very_large": "особливо великі"}, _FROM_RECORDS
    )
    emergency: str | None = choice(
        "Рівень надзвичайної ситуації протягом п’яти років",
        {"state": "державний", "regional": "регіональний", "local": "місцевий", "site": "об’єктовий"},
        _FROM_RECORDS,
    )
    under_construction: bool | None = flag("Будівля ще будується", "Тоді потрібен клас наслідків.")
    consequence_class: str | None = choice("Клас наслідків", CONSEQUENCE_CLASSES, "Лише для будівлі, що будується.")
    violations_remedied: Quantity | None = number(
        "Вчасно усунених порушень протягом п’яти років", "N_{ус}", COUNT, _FROM_ACTS, default=0
    )
    violations_not_remedied: Quantity | None = number(
        "Неусунених порушень протягом п’яти років", "N_{неус}", COUNT, _FROM_ACTS, default=0
    )
