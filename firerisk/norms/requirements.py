"""The sections `requirements` and `facts` of a standards file."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any

from pydantic import Field, PlainValidator

from firerisk.calc.compiled import operand_names
from firerisk.norms.formulas import Condition
from firerisk.norms.schema import Definition, Entry, Unit, one_of
from firerisk.reading.scalars import Date, Flag, Text, scalar
from firerisk.reading.schema import Block

SUBJECTS = {"site": "об’єкт", "building": "будівля", "room": "приміщення", "outdoor": "майданчик"}
# In the order in which an auditor walks a site.
TOPICS = {
    "territory": "Територія",
    "buildings": "Утримання будівель",
    "escape": "Шляхи евакуації",
    "electrics": "Електроустановки",
    "generators": "Генератори",
    "ventilation": "Опалення, вентиляція, каналізація й газ",
    "water": "Протипожежне водопостачання",
    "extinguishers": "Вогнегасники",
    "systems": "Системи протипожежного захисту",
    "production": "Виробництво",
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
# In a finding a count may name the three forms of its noun: {count|щит, щити, щитів}.
COUNTED = re.compile(r"\{([a-z][a-z0-9_]*)(?:\|([^,{}]+), *([^,{}]+), *([^,{}]+))?\}")
Seasons = tuple[tuple[int, int], ...]


def _read_seasons(raw: Any) -> Seasons:
    found = [re.fullmatch(r" *(\d\d?)(?: *[-–] *(\d\d?))? *", part) for part in scalar(raw).split(",")]
    seasons = tuple((int(match[1]), int(match[2] or match[1])) for match in found if match)
    if len(seasons) < len(found) or not all(1 <= first <= last <= 12 for first, last in seasons):
        raise ValueError("потрібні номери місяців або їхні проміжки через кому, наприклад «4-5, 9-10».")
    return tuple(sorted(seasons))


class Question(Block):
    """Something that the auditor finds out on the site.

    A date counts as the time since it, in `unit`; or as the number of `seasons` that have begun and ended since.
    """

    title: Text = Field(title="Запитання")
    # Needed only where a formula uses the answer.
    symbol: Text = ""
    unit: Unit = "1"
    stated_kind: Annotated[str, one_of(_KINDS)] = Field("", alias="kind")
    seasons: Annotated[Seasons, PlainValidator(_read_seasons)] = ()

    @property
    def kind(self) -> str:
        return self.stated_kind or ("flag" if self.unit == "1" else "number")


class Fact(Question):
    """A question whose answer several requirements go by."""

    subject: Annotated[str, one_of(SUBJECTS)] = "site"
    # How the description answers it, if the auditor has not.
    yes_if: Condition = ""
    no_if: Condition = ""

    def means_the_same(self, other: "Fact") -> bool:
        return (self.kind, self.unit, self.subject) == (other.kind, other.unit, other.subject)


class RequirementEntry(Entry):
    # What the clause requires; {name} stands for a norm's value.
    text: Text = ""
    applies: Condition = ""
    check: Condition = ""
    # When a failed check proves no violation, and why.
    unproven_if: Condition = ""
    unproven: Text = ""
    asks: dict[str, Question] = {}
    # A failed check in an inspector's words.
    finding: Text = ""
    # When the duty falls due, if no period in `check` says so.
    schedule: Text = ""
    # A rule on design binds a building that was in use before this day only probably.
    binds_designs_from: Date | None = None
    exceptions: Text = ""
    remedy: Text = Field(title="Захід для усунення порушення")

    @property
    def texts(self) -> Iterator[tuple[str, bool, tuple[str | int, ...]]]:
        keys = ("applies", "check", "unproven_if")
        yield from ((getattr(self, key), True, (key,)) for key in keys if getattr(self, key))

    @property
    def placeholders(self) -> Iterator[tuple[str, str]]:
        """Each name in braces, with the key of its text."""
        for key in ("text", "exceptions", "remedy"):
            yield from ((name, key) for name in PLACEHOLDER.findall(getattr(self, key)))

    @cached_property
    def names(self) -> list[str]:
        named = [name for text, *_ in self.texts for name in operand_names(text)]
        return [name for name in (*named, *(name for name, _ in self.placeholders)) if name not in self.asks]

    @property
    def content(self) -> str:
        parts = [
            self.text,
            f"Стосується, якщо {self.applies}." if self.applies else "",
            f"Виконано, якщо {self.check}." if self.check else "Відповідь дає аудитор.",
            f"Порушення не доведено, якщо {self.unproven_if}." if self.unproven_if else "",
            f"Винятки: {self.exceptions}" if self.exceptions else "",
            f"Захід: {self.remedy}",
        ]
        return " ".join(filter(None, parts))


class RequirementDefinition(Definition):
    subject: Annotated[str, one_of(SUBJECTS)] = "site"
    topic: Annotated[str, one_of(TOPICS)] = "other"
    urgency: Annotated[str, one_of(URGENCIES)] = "soon"
    # Among those to be asked first.
    core: Flag = False
    # What the calendar calls it, if it recurs.
    duty: Text = ""
    editions: list[RequirementEntry] = Field(min_length=1, title="Редакції")
