"""What the auditor adds to a description: answers to the requirements, and pictures."""

import datetime
from typing import Annotated, Any

from pydantic import ConfigDict, PlainValidator, WithJsonSchema, model_validator

from firerisk.audit.fields import REQUIRED, block, choice, date, number, prose, text
from firerisk.reading.scalars import Bounds, read_choice, read_flag, read_text
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

ANSWERS = {"yes": "так", "no": "ні", "not_applicable": "не стосується"}
MAX_PHOTOS = 12
PICTURE_HINT = "Файл PNG чи JPEG у теці файлу аудиту або в її підтеці."


def _read_answer(raw: Any, _: Any) -> str:
    try:
        return "yes" if read_flag(raw) else "no"
    except ValueError:
        return read_choice(raw, ANSWERS)


class Figure(Block):
    file: str = text("Файл рисунка", PICTURE_HINT, REQUIRED, kind="picture")
    caption: str = text("Підпис рисунка", default=REQUIRED)


Photo = Annotated[str, PlainValidator(read_text), WithJsonSchema({"type": "string", "kind": "picture"})]


class Check(Block):
    """Відповідь щодо однієї вимоги; поряд із цими полями стоять виміряні значення, яких вона потребує"""

    model_config = ConfigDict(extra="allow")

    answer: str | None = choice(
        "Вимогу виконано", ANSWERS, "Не потрібно, якщо вказано виміряні значення.", reader=_read_answer
    )
    reason: str = text("Підстава", "Потрібна, якщо відповідь розходиться з висновком програми. Її буде надруковано.")
    note: str = prose("Що виявлено", "Де саме і що; її буде надруковано як текст виконавця.")
    photos: list[Photo] = block("Фотографії", PICTURE_HINT, [], max_length=MAX_PHOTOS)
    deadline: datetime.date | None = date("Строк усунення", default=None)
    responsible: str = text("Відповідальний", "Посада чи підрозділ.")
    cost: Quantity | None = number("Вартість усунення", "", Bounds("UAH", least=0), "Якщо відома.")

    @model_validator(mode="before")
    @classmethod
    def _spell_out(cls, raw: Any) -> Any:
        if isinstance(raw, dict) and isinstance(raw.get("photos"), str):
            return raw | {"photos": [raw["photos"]]}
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


def facts() -> Any:
    return block("Відомості", "Від них залежить, які вимоги стосуються об’єкта.", {})
