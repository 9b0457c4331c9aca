"""A building of rooms in one state, from its devices and exits to its risks and verdicts."""

from collections.abc import Collection
from dataclasses import dataclass, field

from firerisk.audit.systems import DETECTORS, PANEL, SMOKE_VENTS, SOUNDERS
from firerisk.calc.step import Step
from firerisk.calc.trace import Verdict
from firerisk.engine.scales import bounds_of, find_band
from firerisk.engine.verdicts import against_limit, on_scale, record, worst
from firerisk.engine.worksheet import OWN, Worksheet
from firerisk.methods.rooms import devices, papers
from firerisk.methods.rooms.flows import Flows, Movement
from firerisk.methods.rooms.layout import Layout, Room
from firerisk.methods.rooms.scenarios import Escape, Fire, Scenario
from firerisk.methods.workshop.risk import OVERALL_TITLE
from firerisk.methods.workshop.states import STATES

_IN_TIME, _LATE = ("in_time", "люди встигають вийти"), ("late", "люди не встигають вийти")


@dataclass(eq=False)
class Premises:
    """A building as it was found. Its sheet holds what no measure changes."""

    sheet: Worksheet
    rooms: list[Room]
    layout: Layout
    # Why the installed panel counts as none.
    panel_unusable: str
    flows: Flows = field(default_factory=Flows)
    drafts: Flows = field(default_factory=lambda: Flows(draft=True))

    @property
    def occupied(self) -> list[Room]:
        return [room for room in self.rooms if room.is_occupied]


class State:
    """Made in two moves: what is bought goes onto its sheets, and then it is worked out."""

    def __init__(self, premises: Premises, name: str, draft: bool = False) -> None:
        self.premises, self.name, self.draft = premises, name, draft
        self.sheet = premises.sheet.state(name, draft)
        self.sheets = {room: room.sheet.state(name, draft) for room in premises.rooms}
        for sheet in (self.sheet, *self.sheets.values()) if name != "current" and not draft else ():
            sheet.state_title = STATES[name]
        self.layout = premises.layout
        self.movement = Movement({}, {})
        self.scenarios: dict[Room, Scenario] = {}
        # For each occupied room, the escape with the least time to spare.
        self.tightest: dict[Room, Escape] = {}

    def work_out(self, layout: Layout, new_sprinklers: Collection[Room] = ()) -> "State":
        self.layout = layout
        self._count_devices()
        if self.premises.occupied:
            self._run_scenarios(new_sprinklers)
            self._risks()
        if not self.draft:
            for room in self.premises.rooms:
                is_trap = room.is_occupied and self.scenarios[room].fire.is_trap
                papers.work_out(room, self.sheets[room], layout.egress[room], self.premises.panel_unusable, is_trap)
            if self.premises.occupied:
                self._judge()
        return self

    def risk(self, room: Room) -> Step:
        return self.sheets[room]["scenario_risk"]

    def detects(self, room: Room) -> bool:
        return self.sheets[room].holds("usable_control_panel > 0 and usable_detectors >= detectors_required")

    def sounds(self, room: Room) -> bool:
        return self.sheets[room].flag("usable_sounders")

    def _count_devices(self) -> None:
        self.sheet.topic = "usable"
        panel = devices.usable(self.sheet, PANEL, self.premises.panel_unusable)
        for room, sheet in self.sheets.items():
            sheet.topic = "usable"
            sheet.names["usable_control_panel"] = panel
            if bought := self.sheet.names.get("control_panel_bought"):
                sheet.names["control_panel_bought"] = bought
            for system in (DETECTORS, SOUNDERS, SMOKE_VENTS):
                devices.usable(sheet, system, room.unusable.get(system, ""))

    def _run_scenarios(self, new_sprinklers: Collection[Room]) -> None:
        flows = self.premises.drafts if self.draft else self.premises.flows
        flows.state = self.name
        self.movement = flows.all_open(self.layout)
        self.sheet.topic = "clear"
        self.sheet.formula("building_evacuation_time", clear_times=self.movement.times_outside)
        for room, sheet in self.sheets.items():
            fire = Fire(self.layout, flows, self.movement, room)
            if room.is_occupied:
                sheet.topic = "clear"
                sheet.formula("room_evacuation_time", clear_times=fire.exit_times)
                sheet.formula("time_reserve")
            sheet.topic = "scenarios"
            is_protected = room in new_sprinklers or sheet.flag("sprinklers")
            by = [sheet.names.get("sprinklers_bought") or sheet["sprinklers"]]
            suppression = sheet.formula("suppression_factor", "sound" if is_protected else "absent", by)
            self.scenarios[room] = Scenario(fire, self.name, self.draft, suppression)

    def _risks(self) -> None:
        detected = {room: self.detects(room) for room in self.sheets}
        for room in self.premises.occupied:
            sounds, used = self.sounds(room), self.layout.ways_of(room)
            met = [scenario.meet(room, used, sounds and detected[fire]) for fire, scenario in self.scenarios.items()]
            self.tightest[room] = min((escape for _, escape in met if escape), key=lambda escape: escape.rank)
            self.sheets[room].topic = "scenario_risk"
            self.sheets[room].formula("scenario_risk", shares=[share for share, _ in met])
        self.sheet.topic = "scenario_risk"
        self.sheet.formula("building_risk", room_risks=[self.risk(room) for room in self.tightest])

    def _judge(self) -> None:
        has_scale = self.sheet.norms.has("legal_classes")
        for room, escape in self.tightest.items():
            _judge_escape(self.sheets[room], escape)
            against_limit(self.sheets[room], "scenario_limit_class")
        _judge_escape(self.sheet, min(self.tightest.values(), key=lambda escape: escape.rank))
        against_limit(self.sheet, "scenario_limit_class")
        if has_scale:
            classes = [on_scale(self.sheets[room], "scenario_class") for room in self.tightest]
            worst(self.sheet, "overall_class", classes, OVERALL_TITLE)
        else:
            on_scale(self.sheet, "scenario_method_class")
        self._firmness("legal_classes" if has_scale else "risk_classes")

    def _firmness(self, scale: str) -> None:
        """The fire frequencies at which the building would pass into the next class."""
        sheet, risk = self.sheet, self.sheet["scenario_risk"]
        sheet.topic = "firmness"
        band, bounds = find_band(sheet, sheet.norms, risk, scale)[0], bounds_of(sheet.norms, scale)
        for formula, position in (("frequency_of_better_class", band - 1), ("frequency_of_worse_class", band)):
            if risk.value and 0 <= position < len(bounds):
                sheet.formula(formula, class_bound=bounds[position])


def _judge_escape(sheet: Worksheet, escape: Escape) -> Verdict:
    value, label = _IN_TIME if escape.is_in_time else _LATE
    uses = (escape.probability, escape.reserve)
    reason = f"вирішальною є пожежа в приміщенні «{escape.fire.name}», місце — «{escape.exposure.place.name}»"
    verdict_id, title = f"{sheet.prefix}.evacuation_class", "Своєчасність евакуації"
    return record(sheet, Verdict(verdict_id, title, value, label, 1 - escape.is_in_time, OWN, uses, None, reason))
