"""The sections `requirements` and `facts` of a standards file."""

import re
from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from firerisk.calc.compiled import operand_names
from firerisk.norms.formulas import Condition
from firerisk.norms.schema import Definition, Entry, Unit, one_of
from firerisk.reading.scalars import Text
from firerisk.reading.schema import Block

SUBJECTS = {"site": "об’єкт", "building": "будівля", "room": "приміщення", "outdoor": "майданчик"}
# In the order in which an auditor walks a site.
TOPICS = {
    "territory": "Територія",
    "escape": "Шляхи евакуації",
    "electrics": "Електроустановки",
    "ventilation": "Опалення й вентиляція",
    "water": "Протипожежне водопостачання",
    "extinguishers": "Вогнегасники",
    "systems": "Системи протипожежного захисту",
    "woodworking": "Деревообробка",
    "painting": "Фарбувальні роботи",
    "stores": "Склади",
    "hot_work": "Вогневі роботи",
    "organisation": "Організаційні заходи",
    "other": "Інші вимоги",
}
URGENCIES = {"immediate": "негайно", "soon": "першочергово", "planned": "планово"}
_KINDS = {"flag": "так або ні", "number": "число", "count": "ціле число", "date": "дата"}
PLACEHOLDER = re.compile(r"\{([a-z][a-z0-9_]*)\}")


class Question(Block):
    """Something that the auditor finds out on the site. A date counts as the time since it, in `unit`."""

    title: Text = Field(title="Запитання")
    unit: Unit = "1"
    stated_kind: Annotated[str, one_of(_KINDS)] = Field("", alias="kind")

    @property
    def kind(self) -> str:
        return self.stated_kind or ("flag" if self.unit == "1" else "number")


class Fact(Question):
    """A question whose answer several requirements go by."""

    subject: Annotated[str, one_of(SUBJECTS)] = "site"


class RequirementEntry(Entry):
    # What the clause requires; {name} stands for a norm's value.
    text: Text = ""
    applies: Condition = ""
    check: Condition = ""
    asks: dict[str, Question] = {}
    exceptions: Text = ""
    remedy: Text = Field(title="Захід для усунення порушення")

    @property
    def texts(self) -> Iterator[tuple[str, bool, tuple[str | int, ...]]]:
        yield from ((getattr(self, key), True, (key,)) for key in ("applies", "check") if getattr(self, key))

    @property
    def placeholders(self) -> Iterator[tuple[str, str]]:
        """Each name in braces, with the key of its text."""
        for key in ("text", "exceptions", "remedy"):
            yield from ((name, key) for name in PLACEHOLDER.findall(getattr(self, key)))

    @property
    def names(self) -> list[str]:
        named = [name for text, *_ in self.texts for name in operand_names(text)]
        return [name for name in (*named, *(name for name, _ in self.placeholders)) if name not in self.asks]

    @property
    def content(self) -> str:
        parts = [
            self.text,
            f"Стосується, якщо {self.applies}." if self.applies else "",
            f"Виконано, якщо {self.check}." if self.check else "Відповідь дає аудитор.",
            f"Винятки: {self.exceptions}" if self.exceptions else "",
            f"Захід: {self.remedy}",
        ]
        return " ".join(filter(None, parts))


class RequirementDefinition(Definition):
    subject: Annotated[str, one_of(SUBJECTS)] = "site"
    topic: Annotated[str, one_of(TOPICS)] = "other"
    urgency: Annotated[str, one_of(URGENCIES)] = "soon"
    editions: list[RequirementEntry] = Field(min_length=1, title="Редакції")
