"""What the auditor adds to a description: answers to the requirements, and pictures."""

import datetime
from collections.abc import Sequence
from typing import Annotated, Any

from pydantic import BeforeValidator, ConfigDict, PlainValidator, WithJsonSchema, model_validator

from firerisk.audit import fields
from firerisk.audit.fields import REQUIRED, block, choice, date, number, prose, text
from firerisk.norms.requirements import URGENCIES
from firerisk.reading.scalars import Bounds, read_choice, read_flag, read_text
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

ANSWERS = {"yes": "так", "no": "ні", "not_applicable": "не стосується"}
MAX_PHOTOS, MAX_PICTURES = 12, 200
_ACROSS = Bounds(least=0, most=1)
PICTURE_HINT = "Файл PNG, JPEG чи HEIC у теці файлу аудиту або в її підтеці."


def _read_answer(raw: Any, _: Any) -> str:
    try:
        return "yes" if read_flag(raw) else "no"
    except ValueError:
        return read_choice(raw, ANSWERS)


class Figure(Block):
    file: str = text("Файл рисунка", PICTURE_HINT, REQUIRED, kind="picture")
    caption: str = text("Підпис рисунка", default=REQUIRED)


Photo = Annotated[str, PlainValidator(read_text), WithJsonSchema({"type": "string", "kind": "picture"})]


def photos(title: str = "Фотографії") -> Any:
    declared = block(title, PICTURE_HINT, [], max_length=MAX_PHOTOS)
    declared.metadata.append(BeforeValidator(lambda raw: [raw] if isinstance(raw, str) else raw))
    return declared


class Pin(Block):
    """Точка на одному з рисунків аудиту"""

    figure: str = text("Рисунок", "Ім’я його файлу з блоку figures або його номер.", REQUIRED, kind="figure")
    x: Quantity = number("Відстань від лівого краю", "", _ACROSS, "Частка ширини, від 0 до 1.", required=True)
    y: Quantity = number("Відстань від верхнього краю", "", _ACROSS, "Частка висоти, від 0 до 1.", required=True)

    def position_in(self, files: Sequence[str]) -> int | None:
        numbered = {str(number): number - 1 for number in range(1, len(files) + 1)}
        return files.index(self.figure) if self.figure in files else numbered.get(self.figure)


def pin() -> Any:
    return block("Позначка на плані")


def deadline() -> Any:
    return date("Строк усунення", default=None)


def responsible() -> Any:
    return text("Відповідальний", "Посада чи підрозділ.")


def cost(hint: str = "Якщо відома.") -> Any:
    return number("Вартість усунення", "", Bounds("UAH", least=0), hint)


def urgency() -> Any:
    return choice("Терміновість", URGENCIES, default="soon")


class OwnViolation(Block):
    text: str = prose("Що порушено", "Що саме виявлено; так це буде надруковано.", REQUIRED)
    basis: str = fields.text("Підстава", "Документ і пункт. Програма їх не перевіряє.")
    remedy: str = fields.text("Як усунути")
    urgency: str | None = urgency()
    photos: list[Photo] = photos()
    pin: Pin | None = pin()
    deadline: datetime.date | None = deadline()
    responsible: str = responsible()
    cost: Quantity | None = cost()


class ActionEntry(Block):
    """Уточнення рядка в переліку заходів або власний захід виконавця"""

    line: str = fields.text(
        "Який рядок уточнити", "Його код показує «firerisk calc». Для власного заходу не заповнюйте."
    )
    text: str = prose("Формулювання заходу", "Якщо ви уточнюєте захід програми, воно замінить її текст.")
    where: str = fields.text("Де", "Лише для власного заходу.")
    urgency: str | None = urgency()
    deadline: datetime.date | None = deadline()
    responsible: str = responsible()
    cost: Quantity | None = cost("Лише для власного заходу.")


class Check(Block):
    """Відповідь щодо однієї вимоги; поряд із цими полями стоять виміряні значення, яких вона потребує"""

    model_config = ConfigDict(extra="allow")

    answer: str | None = choice(
        "Вимогу виконано", ANSWERS, "Не потрібно, якщо вказано виміряні значення.", reader=_read_answer
    )
    reason: str = text("Підстава", "Потрібна, якщо відповідь розходиться з висновком програми. Її буде надруковано.")
    note: str = prose("Що виявлено", "Де саме і що. Це буде надруковано як примітку виконавця.")
    photos: list[Photo] = photos()
    pin: Pin | None = pin()
    deadline: datetime.date | None = deadline()
    responsible: str = responsible()
    cost: Quantity | None = cost()

    @model_validator(mode="before")
    @classmethod
    def _spell_out(cls, raw: Any) -> Any:
        return {} if raw is None else {"answer": raw} if isinstance(raw, str) else raw

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> Any:
        described = handler.resolve_ref_schema(written := handler(schema))
        described["type"] = ["object", "string", "boolean", "null"]
        return written

    @property
    def measured(self) -> dict[str, Any]:
        return self.model_extra or {}


def checks() -> Any:
    return block("Перевірка вимог", "Для кожної вимоги: «так», «ні», «не стосується» або блок полів.", {})


def violations() -> Any:
    return block("Порушення, які виявив виконавець", "Те, чого немає серед вимог програми.", [], max_length=100)


def facts() -> Any:
    return block("Відомості", "Від них залежить, які вимоги стосуються об’єкта.", {})
