"""A workshop in one state of its protection, worked out from its devices to its verdicts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from firerisk.audit.systems import SYSTEMS, System
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.workshop import costs, critical_time, equipment, evacuation, fire, reliability, risk
from firerisk.methods.workshop.equipment import Fitting, Stock

STATES = {
    "current": say("state.current"),
    "proposed": say("state.proposed"),
    "recommended": say("state.recommended"),
    "cheapest": say("state.cheapest"),
    "full": say("state.full"),
    "monte_carlo": say("state.monte_carlo"),
}
Purchase = Mapping[System, int]


@dataclass(frozen=True)
class State:
    sheet: Worksheet
    fitting: Fitting


class Workshop:
    """A building with a fire. Its own sheet holds what all states share, under the ids of `current`."""

    def __init__(self, building: Worksheet) -> None:
        self.building = building
        _independent_of_devices(building)
        self.stocks: dict[System, Stock] = equipment.take_stock(building)

    def current(self) -> State:
        state = self._work_out(self.building.state("current"), as_found=True)
        for system in (system for system in SYSTEMS if system in state.fitting.worn):
            time, life = state.sheet[f"{system.key}_time"], state.sheet[system.life]
            state.sheet.find("worn_out.finding", code=f"{system.key}_worn_out", title=system.title)
            state.sheet.warn(
                "worn_out.box",
                title=system.title,
                time=time.shown,
                life=life.shown,
            )
        return state

    def proposed(self) -> State:
        sheet = self._later_state("proposed")
        for system in SYSTEMS:
            if sheet.count(f"measures_{system.key}"):
                sheet.names[f"{system.key}_bought"] = sheet[f"measures_{system.key}"]
        return self._work_out(sheet, as_found=False)

    def plan(self, name: str, purchase: Purchase, how: str, limits: Sequence[str], *departures: str) -> State:
        """A state that a search chose. `how` describes the search, and `limits` names what bound it."""
        sheet = self._later_state(name)
        sheet.quiet = name != "recommended"
        sheet.topic = "bill"
        for system, count in purchase.items():
            grounds = [f"{system.key}_required", f"prices_{system.key}_price", *limits]
            sheet.procedure(f"{system.key}_bought", count, how, [sheet[name] for name in grounds])
        sheet.depart(*departures)
        return self._work_out(sheet, as_found=False)

    def draft(self, purchase: Purchase) -> State:
        """A state for a search to weigh. It has no control estimate and leaves no record."""
        sheet = self.building.state("draft", draft=True)
        for system, count in purchase.items():
            sheet.procedure(f"{system.key}_bought", count, "", ())
        return self._work_out(sheet, as_found=False)

    def _later_state(self, name: str) -> Worksheet:
        sheet = self.building.state(name)
        sheet.state_title = STATES[name]
        _independent_of_devices(sheet)
        return sheet

    def _work_out(self, sheet: Worksheet, as_found: bool) -> State:
        fitting = equipment.fit(sheet, self.stocks, as_found)
        fire.fire_and_loss(sheet, fitting.alarm_works)
        evacuation.escape(sheet, fitting.people_are_warned)
        reliability.failures(sheet, fitting)
        risk.workshop_risk(sheet)
        costs.costs(sheet, fitting, as_found)
        if not sheet.draft:
            risk.control_estimate(sheet, fitting)
            risk.judge(sheet)
        return State(sheet, fitting)


def _independent_of_devices(sheet: Worksheet) -> None:
    equipment.required_counts(sheet)
    evacuation.way_out(sheet)
    critical_time.critical_time(sheet)
