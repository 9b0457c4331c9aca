"""The devices of a state: how many are required, kept and bought, and how long they have served."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from firerisk.audit.systems import COUNTED, CURTAINS, DETECTORS, DOOR_OPENERS, PANEL, SOUNDERS, SYSTEMS, System
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet
from firerisk.norms.edition import lower_first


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


def required_counts(sheet: Worksheet, systems: tuple[System, ...] = SYSTEMS) -> None:
    sheet.topic = "required"
    for system in systems:
        if system is CURTAINS and sheet.flag("fire_compartments"):
            sheet.formula("curtains_required", "compartments", by=["fire_compartments"])
        else:
            sheet.formula(f"{system.key}_required")


def is_worn(sheet: Worksheet, system: System) -> bool:
    """A room may leave the hours run out; they are then those of a new device."""
    timed = sheet.count(f"protection_{system.key}_count") and f"protection_{system.key}_{system.clock}" in sheet.given
    return bool(timed) and sheet.test(f"{system.key}_worn_out")


def take_stock(building: Worksheet) -> dict[System, Stock]:
    return {
        system: Stock(
            building.count(f"protection_{system.key}_count"),
            int(building[f"{system.key}_required"].value),
            is_worn(building, system),
            f"prices_{system.key}_price" in building.given,
        )
        for system in SYSTEMS
    }


def count_devices(sheet: Worksheet, system: System, kept: bool) -> int:
    """The sheet already holds those bought."""
    sources = ["kept"] * kept + ["bought"] * (f"{system.key}_bought" in sheet.names)
    count = int(sheet.formula(f"{system.key}_count", "_and_".join(sources) or "absent").value)
    if count and system.clock:
        _operating_time(sheet, system, kept)
    return count


def fit(sheet: Worksheet, stocks: Mapping[System, Stock], as_found: bool) -> Fitting:
    """Worn devices stay only in the state as found."""
    sheet.topic = "devices"
    counts = {s: count_devices(sheet, s, bool(x.installed if as_found else x.kept)) for s, x in stocks.items()}
    return Fitting(counts, frozenset(system for system in stocks if as_found and stocks[system].worn))


def _operating_time(sheet: Worksheet, system: System, kept: bool) -> None:
    block = "protection" if kept else "prices"
    stated = f"{block}_{system.key}_{system.clock}"
    time = sheet.formula(f"{system.key}_time", block if stated in sheet.given else "new")
    if stated not in sheet.given and not sheet.draft:
        sheet.note_assumed(sheet[system.new])
    if "D17" in time.departures:
        warn_of_short_time(sheet, stated, system.new)


def warn_of_short_time(sheet: Worksheet, stated: str, least: str) -> None:
    sheet.warn("operating_time_raised", title=sheet[stated].title, stated=sheet[stated].shown, least=sheet[least].shown)


def shortfalls(stocks: Mapping[System, Stock], fitting: Fitting) -> list[str]:
    """The systems that are fitted in part, in words."""
    return [
        say(
            "fitted_in_part",
            title=lower_first(system.title),
            system=fitting.counts[system],
            required=stocks[system].required,
        )
        for system in (*COUNTED, DOOR_OPENERS)
        if 0 < fitting.counts[system] < stocks[system].required
    ]
