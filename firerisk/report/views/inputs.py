"""The inputs as tables with a column for each of several like subjects."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from firerisk.calc.step import Step
from firerisk.engine.worksheet import SITE
from firerisk.norms.edition import lower_first
from firerisk.report.views.site import SiteView

_ACROSS = 4


@dataclass
class Row:
    title: str
    symbol: str
    cells: list[Step | None]

    @property
    def inputs(self) -> list[Step]:
        return [cell for cell in self.cells if cell and cell.kind == "input"]


@dataclass
class Matrix:
    title: str
    heads: list[str]
    rows: list[Row] = field(default_factory=list)


class Inputs:
    def __init__(self, site: SiteView) -> None:
        self._site = site
        self.assumed = {step for steps in site.trace.assumed.values() for step in steps}
        self.overrides: list[tuple[str, Step]] = []
        self.samples: dict[str, list[Step]] = defaultdict(list)
        self._by_subject: dict[str, dict[str, Step]] = defaultdict(dict)
        for step in site.trace.steps.values():
            if step.kind == "input":
                self._file(step)
        for subject, steps in site.trace.assumed.items():
            self._by_subject[subject] |= {step.title: step for step in steps if step.kind != "input"}

    def _file(self, step: Step) -> None:
        subject, keys = SITE, step.id.split(".")[1:]
        if keys[0] in ("buildings", "outdoors", "tanks"):
            subject, keys = keys[1], keys[2:]
        if keys[0] in ("rooms", "ways"):
            subject, keys = keys[1], keys[2:]
        if step.reason:
            self.overrides.append((self._site.names.get(subject, ""), step))
        elif keys[0] == "samples" and keys[1:]:
            self.samples[subject].append(step)
        elif not {"checks", "violations", "actions"} & set(keys[:2]):
            rows, title = self._by_subject[subject], _title(step, keys)
            is_second_load = title in rows and "fire_load" in keys
            rows[f"{title}, позиція {keys[-2]}" if is_second_load else title] = step

    @property
    def matrices(self) -> Iterator[Matrix]:
        site = self._site
        yield from self._matrices("Спільні дані об’єкта", [SITE])
        yield from self._matrices("Будівлі", [building.id for building in site.buildings])
        for building in site.of_rooms:
            described = building.described
            yield from self._matrices(f"Приміщення: {building.name}", [room.id for room in described.rooms or ()])
            yield from self._matrices(f"Коридори та сходи: {building.name}", [way.id for way in described.ways or ()])
        yield from self._matrices(
            "Відкриті майданчики й установки", [p.id for p in site.calculation.audit.description.outdoors]
        )
        yield from self._matrices("Розрахунок міцності резервуарів", [tank.id for tank in site.tanks])

    def _matrices(self, title: str, subjects: Sequence[str]) -> Iterator[Matrix]:
        subjects = [subject for subject in subjects if self._by_subject[subject]]
        for start in range(0, len(subjects), _ACROSS):
            some = subjects[start : start + _ACROSS]
            columns = [self._by_subject[subject] for subject in some]
            matrix = Matrix(title, [self._site.names.get(subject, "Значення") for subject in some])
            for name, step in {name: step for column in columns for name, step in column.items()}.items():
                matrix.rows.append(Row(name, step.symbol, [column.get(name) for column in columns]))
            yield matrix


def _title(step: Step, keys: list[str]) -> str:
    """The steps of exits and of proposed ways have like titles."""
    is_proposed = keys[0] == "measures" and keys[1] in ("exits", "ways")
    keys = keys[is_proposed:]
    if keys[0] in ("exits", "ways"):
        owner = f"Вихід {keys[1]}" if keys[0] == "exits" else step.place
        return f"{owner}{' після змін' * is_proposed}: {lower_first(step.title)}"
    return f"{step.title} (група {keys[1]})" if keys[0] == "extinguishers" else step.title
