"""Checking a document against a pydantic model, with every fault named in Ukrainian."""

from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic.fields import FieldInfo

from firerisk.problems import Location, Problem, did_you_mean
from firerisk.reading.document import Document

Model = TypeVar("Model", bound=BaseModel)
_NOT_A_BLOCK = "тут потрібен блок полів «назва: значення» з відступом."
_MESSAGES = {
    "model_type": _NOT_A_BLOCK,
    "dict_type": _NOT_A_BLOCK,
    "list_type": "тут потрібен список, кожен елемент якого починається з «- ».",
    "too_long": "забагато елементів: дозволено до {max_length}.",
    "too_short": "у переліку замало записів: додайте щонайменше {min_length}.",
    "value_error": "{error}",
}


class Block(BaseModel):
    """A block with closed keys, in which an empty value is the same as none."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _drop_empty(cls, raw: Any) -> Any:
        return {key: value for key, value in raw.items() if value is not None} if isinstance(raw, dict) else raw


def validate(document: Document, model: type[Model], context: Any = None) -> tuple[Model | None, list[Problem]]:
    try:
        return model.model_validate(document.tree, context=context), list(document.problems)
    except ValidationError as failure:
        errors = failure.errors(include_url=False)
    return None, document.problems + [document.problem(e["loc"], _message(e, model)) for e in errors]


def fields_of(model: type[BaseModel]) -> dict[str, FieldInfo]:
    return {field.alias or name: field for name, field in model.model_fields.items()}


def inner_model(annotation: Any) -> type[BaseModel] | None:
    """The block that a field holds, looking through optional values, lists and dicts."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(inner_model, get_args(annotation))), None)


def _message(error: Any, root: type[BaseModel]) -> str:
    if error["type"] not in ("missing", "extra_forbidden"):
        return _MESSAGES.get(error["type"], "неприпустиме значення.").format(**error.get("ctx", {}))
    key, fields = str(error["loc"][-1]), _fields_at(root, error["loc"][:-1])
    if error["type"] == "missing":
        title = fields[key].title if key in fields else None
        return f"бракує обов’язкового поля «{title}»." if title else "бракує обов’язкового поля."
    allowed = f" Перевірте відступ: у цьому блоці дозволено {', '.join(fields)}."
    return f"невідоме поле.{did_you_mean(key, fields) or allowed}"


def _fields_at(root: type[BaseModel], location: Location) -> dict[str, FieldInfo]:
    fields = fields_of(root)
    for key in location:
        if isinstance(key, str) and key in fields and (inner := inner_model(fields[key].annotation)):
            fields = fields_of(inner)
    return fields
