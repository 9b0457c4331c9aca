"""What buildings, tanks and the file as a whole have in common."""

from typing import Any

from firerisk.audit.fields import REQUIRED, any_quantity, block, number, text
from firerisk.problems import quoted
from firerisk.reading.scalars import Bounds, read_text
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

RESERVED_IDS = ("site", "norm", "input")
MAX_ID = 60


def _read_id(raw: Any) -> str:
    name = read_text(raw)
    if "." in name or len(name) > MAX_ID or name.lower() in RESERVED_IDS:
        raise ValueError(
            f"ідентифікатор {quoted(name)} не годиться: він має бути без крапок, до {MAX_ID} знаків "
            f"і не збігатися з {', '.join(RESERVED_IDS)}."
        )
    return name


class Subject(Block):
    id: str = text("Ідентифікатор", "Коротке неповторне ім’я без крапок, наприклад «цех1».", REQUIRED, _read_id)
    name: str = text("Назва", "Так її буде надруковано у звіті.", REQUIRED)


class Override(Block):
    value: Quantity = any_quantity("Значення", "З одиницею, якщо норма її має.")
    reason: str = text("Підстава", "Її буде надруковано у звіті.", REQUIRED)


def overrides(hint: str) -> Any:
    return block("Заміна нормативних значень", hint + " Допустимий рівень можна зробити лише суворішим.", {})


def floor_value(hint: str) -> Any:
    about = f"Разом з обладнанням і запасами; за балансом чи договором страхування. {hint}"
    return number("Вартість одиниці площі", "C_{о}", Bounds("UAH/m**2", least=0), about, usual=(100, 1e6))


def not_assessed() -> Any:
    return text(
        "Чому не оцінюють",
        "Заповніть, щоб перевірити лише вимоги, без евакуації, ризику й плану. Розміри й виходи тоді не потрібні.",
    )


class Signer(Block):
    position: str = text("Посада")
    name: str = text("Ім’я та прізвище", "Як у підписі: «Ім’я ПРІЗВИЩЕ».")
