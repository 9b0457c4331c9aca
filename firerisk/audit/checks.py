"""Rules that span several fields or need the norms.

They read the file's own tree, not the validated model, so that all faults are found at once.
"""

import datetime
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from firerisk.audit.building import Building
from firerisk.audit.systems import SYSTEMS
from firerisk.audit.tank import MAX_TRIALS
from firerisk.norms.library import Library
from firerisk.norms.materials import MATERIAL
from firerisk.problems import Location, Problem, did_you_mean, quoted
from firerisk.reading.document import Document
from firerisk.reading.scalars import read_choice, read_date, read_flag, read_quantity, read_text
from firerisk.units.digits import in_full
from firerisk.units.quantity import Quantity

MAX_FLOOR_AREA = 2e7
MAX_TOTAL_TRIALS = 5 * MAX_TRIALS
Value = TypeVar("Value")


def find_material(typed: str, library: Library) -> str | None:
    try:
        return read_choice(typed, library.materials())
    except ValueError:
        return None


class Checks:
    def __init__(self, document: Document, library: Library) -> None:
        self.document = document
        self.library = library
        self.date: datetime.date | None = self._read(read_date, "audit", "date")

    def problems(self) -> list[Problem]:
        found = [*self._subjects(), *self._fire_service(), *self._tanks(), *self._overrides(("overrides",))]
        for building in self._items("buildings"):
            found += [*self._needs(building), *self._sizes(building), *self._fire(building)]
            found += [*self._overrides((*building, "overrides")), *self._worn_purchases(building)]
        return [self.document.problem(location, message) for location, message in found]

    def _subjects(self) -> Iterator[tuple[Location, str]]:
        if not self.document.at("buildings") and not self.document.at("tanks"):
            yield ("buildings",), "немає що розраховувати: опишіть хоча б одну будівлю або резервуар."
        seen = set()
        for subject in (*self._items("buildings"), *self._items("tanks")):
            if name := self._read(read_text, *subject, "id"):
                if name.lower() in seen:
                    yield (*subject, "id"), f"ідентифікатор {quoted(name)} уже має інша будівля чи резервуар."
                seen.add(name.lower())

    def _fire_service(self) -> Iterator[tuple[Location, str]]:
        if not self._has("fire_service") and any(self._has(*b, "fire") for b in self._items("buildings")):
            yield ("fire_service",), "для розрахунку пожежі бракує блоку «Пожежно-рятувальний підрозділ»."
        if [self._number("1", "fire_service", key) for key in ("nozzles_a", "nozzles_b")] == [0, 0]:
            yield ("fire_service", "nozzles_a"), "потрібен хоча б один ствол: nozzles_a і nozzles_b обидва нульові."

    def _needs(self, building: Location) -> Iterator[tuple[Location, str]]:
        needed = {"people": "ступеня ризику"} if self._has(*building, "inspection") else {}
        if self._has(*building, "fire"):
            needed |= dict.fromkeys(("people", "occupied_per_day", "floor_value", "evacuation"), "пожежі")
        for key, purpose in needed.items():
            if not self._has(*building, key):
                yield (*building, key), f"для розрахунку {purpose} бракує поля «{Building.model_fields[key].title}»."
        for system in SYSTEMS:
            place = (*building, "protection", system.key)
            if system.clock and self._number("1", *place, "count") and not self._has(*place, system.clock):
                what = "час експлуатації" if system.clock == "age" else "напрацювання"
                yield (*place, system.clock), f"для встановленої системи треба вказати {what}."
        inspection = (*building, "inspection")
        if self._read(read_flag, *inspection, "under_construction") and not self._has(*inspection, "consequence_class"):
            yield (*inspection, "consequence_class"), "для будівлі, що будується, треба вказати клас наслідків."

    def _sizes(self, building: Location) -> Iterator[tuple[Location, str]]:
        length, width = (self._number("m", *building, key) or 0 for key in ("length", "width"))
        if length * width > MAX_FLOOR_AREA and length > 0:
            yield (*building, "length"), f"площа підлоги завелика: дозволено до {Quantity(MAX_FLOOR_AREA, 'm**2')}."
        doors, exits = (self._number("1", *building, "evacuation", key) for key in ("doors", "exits_used"))
        if doors and exits and exits > doors:
            message = f"виходів ({in_full(exits)}) більше, ніж евакуаційних дверей ({in_full(doors)})."
            yield (*building, "evacuation", "exits_used"), message

    def _fire(self, building: Location) -> Iterator[tuple[Location, str]]:
        fire = (*building, "fire")
        material = self._read(read_text, *fire, "material")
        if material and not find_material(material, self.library):
            known = self.library.materials()
            hint = did_you_mean(material.lower(), [*known, *known.values()], cutoff=0.4)
            listing = f" Повний перелік: firerisk standards list {MATERIAL.rstrip('.')}"
            yield (*fire, "material"), f"невідоме пожежне навантаження {quoted(material)}.{hint}{listing}"
        if isinstance(self.document.at(*fire), dict) and not material and not self._has(*fire, "spread_speed"):
            yield (*fire, "spread_speed"), "укажіть швидкість поширення полум’я або пожежне навантаження (material)."
        stress = self._number("1", *building, "evacuation", "stress")
        if stress and (limit := self._standard("stress_max")) and stress > limit.value:
            yield (*building, "evacuation", "stress"), f"коефіцієнт має бути від 0 до {limit}."

    def _worn_purchases(self, building: Location) -> Iterator[tuple[Location, str]]:
        for system in SYSTEMS:
            place = ("prices", system.key, system.clock)
            if system.clock and (time := self._number("h", *place)):
                stated = (self._number("h", *scope, "overrides", system.life, "value") for scope in (building, ()))
                standard = self._standard(system.life)
                life = next(filter(None, stated), standard and standard.to("h").value)
                if life and time >= life:
                    yield (
                        place,
                        f"за такого значення придбана система вже вичерпала б ресурс ({Quantity(life, 'h')}).",
                    )

    def _standard(self, norm_id: str) -> Quantity | None:
        edition = self.library.values.in_force(norm_id, self.date) if self.date else None
        return edition.entry.value if edition else None

    def _tanks(self) -> Iterator[tuple[Location, str]]:
        total = 0.0
        for tank in self._items("tanks"):
            for key in ("trials", "seed"):
                if self._has(*tank, "samples") and self._has(*tank, key):
                    yield (*tank, key), "задано і готову вибірку (samples), і випробування. Залиште щось одне."
            total += min(self._number("1", *tank, "trials") or 0, MAX_TRIALS)
            if total > MAX_TOTAL_TRIALS:
                yield (*tank, "trials"), f"у всьому файлі дозволено до {in_full(MAX_TOTAL_TRIALS)} випробувань."
                return

    def _overrides(self, place: Location) -> Iterator[tuple[Location, str]]:
        overrides = self.document.at(*place)
        for norm_id in overrides if isinstance(overrides, dict) else ():
            if norm_id not in self.library.values:
                yield (*place, norm_id), f"невідома норма.{did_you_mean(norm_id, self.library.values)}"
            elif fault := self._override_fault(norm_id, self._read(read_quantity, *place, norm_id, "value")):
                yield (*place, norm_id, "value"), fault

    def _override_fault(self, norm_id: str, value: Quantity | None) -> str:
        editions = self.library.values[norm_id]
        edition = (self.date and self.library.values.in_force(norm_id, self.date)) or editions[-1]
        standard, definition = edition.entry.value, edition.definition
        if standard is None or definition.override == "never":
            return "цю норму не можна замінити в аудиті: шкали, таблиці й сталі змінює лише нова редакція."
        if value is None:
            return ""
        try:
            value = definition.bounds(standard.unit).check(value)
        except ValueError as error:
            return str(error)
        if definition.override == "stricter" and value.value > standard.value:
            return f"допустимий рівень можна зробити лише суворішим, тобто не більшим ніж {standard}."
        return ""

    def _items(self, key: str) -> list[Location]:
        items = self.document.at(key)
        return [(key, i) for i, item in enumerate(items) if isinstance(item, dict)] if isinstance(items, list) else []

    def _has(self, *location: str | int) -> bool:
        return self.document.at(*location) is not None

    def _number(self, unit: str, *location: str | int) -> float | None:
        return self._read(lambda raw: read_quantity(raw, unit).value, *location)

    def _read(self, reader: Callable[[Any], Value], *location: str | int) -> Value | None:
        """None where the value is missing or faulty, which the schema reports."""
        try:
            return reader(self.document.at(*location))
        except ValueError:
            return None
