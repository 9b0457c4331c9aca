"""The devices of a state: how many are required, kept and bought, and how long they have served."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from firerisk.audit.systems import (
    COUNTED,
    CURTAINS,
    DETECTORS,
    DOOR_OPENERS,
    PANEL,
    SMOKE_VENTS,
    SOUNDERS,
    SYSTEMS,
    System,
)
from firerisk.calc.formula import Case, Check, Formula, Term
from firerisk.methods.papers import OWN, koval, koval_hulida
from firerisk.methods.worksheet import Worksheet

_REQUIRED_IN = {DETECTORS: (22, 11), SOUNDERS: (26, 15), SMOKE_VENTS: (31, 20), CURTAINS: (34, 23)}
_TIMED = [system for system in SYSTEMS if system.clock]


def _required(system: System) -> Formula:
    term = f"{system.key}_required", f"N_{{{system.index}}}", f"Потрібна кількість {system.counted}", "1"
    if system is PANEL:
        return Formula(*term, koval_hulida("приклад"), "control_panels_needed")
    if system is DOOR_OPENERS:
        return Formula(
            *term, OWN, (Case("evacuation_doors", reason="пристрій потрібен на кожних евакуаційних дверях"),)
        )
    first, second = _REQUIRED_IN[system]
    cases: tuple[Case, ...] = (Case(f"ceil(floor_area / {system.coverage})"),)
    if system is CURTAINS:
        reason = "будівлю поділено на протипожежні відсіки"
        cases += (Case("0", variant="compartments", reason=reason, source=koval("текст перед (21)")),)
    return Formula(*term, koval_hulida(f"({first})"), cases, also=(koval(f"({second})"),))


def _count(system: System) -> Formula:
    installed, bought = f"protection_{system.key}_count", f"{system.key}_bought"
    cases = (
        Case("0", variant="absent", reason="систему не встановлено"),
        Case(installed, variant="kept"),
        Case(f"{installed} + {bought}", variant="kept+bought"),
        Case(bought, variant="+bought"),
    )
    return Formula(f"{system.key}_count", f"N_{{{system.index}.д}}", f"Кількість {system.counted}", "1", OWN, cases)


def _time(system: System) -> Formula:
    cases = [Case(system.new, variant="new")]
    for block in ("protection", "prices"):
        stated = f"{block}_{system.key}_{system.clock}"
        cases += [
            Case(system.new, f"{stated} < {system.new}", variant=block, departures=("D17",)),
            Case(stated, variant=block),
        ]
    title = f"{'Час експлуатації' if system.clock == 'age' else 'Напрацювання'} {system.genitive}"
    return Formula(f"{system.key}_time", f"τ_{{{system.index}}}", title, "h", OWN, tuple(cases))


REQUIRED = {system: _required(system) for system in SYSTEMS}
COUNT = {system: _count(system) for system in SYSTEMS}
BOUGHT = {
    s: Term(f"{s.key}_bought", f"ΔN_{{{s.index}}}", f"Кількість {s.counted} для придбання", "1", koval("(39)–(44)"))
    for s in SYSTEMS
}
TIME = {system: _time(system) for system in _TIMED}
WORN_OUT = {
    s: Check(f"Вичерпання ресурсу {s.genitive}", f"max(protection_{s.key}_{s.clock}, {s.new}) >= {s.life}")
    for s in _TIMED
}


@dataclass(frozen=True)
class Stock:
    """What a building has of one system, and what it could get."""

    installed: int
    required: int
    worn: bool
    priced: bool

    @property
    def kept(self) -> int:
        return 0 if self.worn else self.installed

    @property
    def missing(self) -> int:
        return max(0, self.required - self.kept)


@dataclass(frozen=True)
class Fitting:
    """The devices of one state."""

    counts: Mapping[System, int]
    worn: frozenset[System] = field(default=frozenset())

    @property
    def alarm_works(self) -> bool:
        return bool(self.counts[PANEL] and self.counts[DETECTORS])

    @property
    def people_are_warned(self) -> bool:
        return self.alarm_works and bool(self.counts[SOUNDERS])


def required_counts(sheet: Worksheet) -> None:
    sheet.topic = "required"
    for system in SYSTEMS:
        if system is CURTAINS and sheet.flag("fire_compartments"):
            sheet.formula(REQUIRED[system], "compartments", by=["fire_compartments"])
        else:
            sheet.formula(REQUIRED[system])


def take_stock(building: Worksheet) -> dict[System, Stock]:
    stocks = {}
    for system in SYSTEMS:
        installed = building.count(f"protection_{system.key}_count")
        worn = bool(installed and system.clock) and building.holds(WORN_OUT[system].condition)
        required, priced = (
            int(building[f"{system.key}_required"].value),
            f"prices_{system.key}_price" in building.given,
        )
        stocks[system] = Stock(installed, required, worn, priced)
    return stocks


def fit(sheet: Worksheet, stocks: Mapping[System, Stock], as_found: bool) -> Fitting:
    """Count the devices. The sheet already holds those bought; worn ones stay only in the state as found."""
    sheet.topic = "devices"
    counts = {}
    for system, stock in stocks.items():
        kept = stock.installed if as_found else stock.kept
        variant = ("kept" if kept else "") + ("+bought" if BOUGHT[system].name in sheet.names else "")
        counts[system] = int(sheet.formula(COUNT[system], variant or "absent").value)
        if counts[system] and system.clock:
            _operating_time(sheet, system, bool(kept))
    return Fitting(counts, frozenset(system for system in stocks if as_found and stocks[system].worn))


def _operating_time(sheet: Worksheet, system: System, kept: bool) -> None:
    block = "protection" if kept else "prices"
    stated = f"{block}_{system.key}_{system.clock}"
    time = sheet.formula(TIME[system], block if stated in sheet.given else "new")
    if stated not in sheet.given and not sheet.draft:
        sheet.note_assumed(sheet[system.new])
    if time.departures:
        warn_of_short_time(sheet, stated, system.new)


def warn_of_short_time(sheet: Worksheet, stated: str, least: str) -> None:
    sheet.warn(
        "operating_time_raised",
        f"{sheet[stated].title} — {sheet[stated].shown}: це менше, ніж у нового пристрою, тому взято "
        f"{sheet[least].shown}.",
    )


def shortfalls(stocks: Mapping[System, Stock], fitting: Fitting) -> list[str]:
    """The systems that are fitted in part, in words."""
    return [
        f"{system.title.lower()} — {fitting.counts[system]} із {stocks[system].required}"
        for system in (*COUNTED, DOOR_OPENERS)
        if 0 < fitting.counts[system] < stocks[system].required
    ]
