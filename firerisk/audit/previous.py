"""What a return visit keeps of the one before. It is shown as last time's, and counts for nothing today."""

import datetime
from typing import Any

from pydantic import model_validator

from firerisk.audit import fields, findings
from firerisk.audit.common import Signer
from firerisk.audit.fields import REQUIRED, block, choice, flag, prose
from firerisk.audit.findings import ActionEntry, Figure, Photo
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

OUTCOMES = {"met": "виконано", "violated": "порушено", "unchecked": "не перевірено", "not_applicable": "не стосується"}


class Today(Block):
    fixed: bool | None = flag(
        "Порушення усунено",
        "Для власного порушення виконавця або для місця, якого вже немає. Решту визначають відповіді на вимоги.",
        assumed=False,
    )
    note: str = prose("Що виявлено тепер")
    photos: list[Photo] = findings.photos("Фотографії теперішнього стану")
    deadline: datetime.date | None = findings.deadline()
    responsible: str = findings.responsible()
    cost: Quantity | None = findings.cost()


class PastViolation(Block):
    place: str = fields.text("Ідентифікатор місця", default=REQUIRED)
    where: str = fields.text("Назва місця", default=REQUIRED)
    id: str = fields.text("Вимога або номер власного порушення", default=REQUIRED)
    since: datetime.date = fields.date("Коли виявлено вперше")
    text: str = prose("Що було виявлено", default=REQUIRED)
    basis: str = fields.text("Підстава")
    probable: bool | None = flag("Порушення було ймовірним")
    remedy: str = prose("Як усунути")
    urgency: str | None = findings.urgency()
    photos: list[Photo] = findings.photos()
    deadline: datetime.date | None = findings.deadline()
    responsible: str = findings.responsible()
    today: Today | None = block("Стан сьогодні", "Єдине, що тут заповнює виконавець.")


class PastAnswer(Block):
    outcome: str = choice("Результат", OUTCOMES, required=True)
    by_word: bool | None = flag("Результат дала відповідь виконавця")
    note: str = prose("Виміри й примітка")

    @model_validator(mode="before")
    @classmethod
    def _spell_out(cls, raw: Any) -> Any:
        return {"outcome": raw} if isinstance(raw, str) else raw

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> Any:
        handler.resolve_ref_schema(written := handler(schema))["type"] = ["object", "string"]
        return written


class PastNote(Block):
    where: str = fields.text("Назва місця", default=REQUIRED)
    text: str = prose("Примітка", default=REQUIRED)


class PastAction(ActionEntry):
    """Захід попереднього обстеження, який додав чи уточнив виконавець"""

    was: str = prose("Як захід сформулювала програма")
    is_done: bool | None = fields.flag("Захід виконано")


class Previous(Block):
    date: datetime.date = fields.date("Дата попереднього обстеження")
    number: str = fields.text("Номер попереднього звіту")
    approved_by: Signer | None = block("Хто затвердив")
    auditors: list[Signer] = block("Хто виконав", default=[], max_length=6)
    conclusion: str = prose("Попередній висновок")
    violations: list[PastViolation] = block("Виявлені раніше порушення", default=[], max_length=5000)
    answers: dict[str, dict[str, PastAnswer]] = block("Попередні відповіді", "За місцями й вимогами.", {})
    notes: list[PastNote] = block("Попередні примітки", default=[], max_length=2000)
    actions: list[PastAction] = block("Попередні заходи виконавця", default=[], max_length=500)
    figures: list[Figure] = block(
        "Попередні плани та фотографії", "Їх не друкують.", [], max_length=findings.MAX_PICTURES
    )

    def answer(self, place: str, rule: str) -> PastAnswer | None:
        return self.answers.get(place.lower(), {}).get(rule)
