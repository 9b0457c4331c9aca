"""A building of rooms in one state, from its devices and exits to its risks and verdicts."""

from collections.abc import Collection
from dataclasses import dataclass, field

from firerisk.audit.building import Building
from firerisk.audit.systems import DETECTORS, PANEL, SMOKE_VENTS, SOUNDERS
from firerisk.calc.step import Step
from firerisk.engine.scales import bounds_of, find_band
from firerisk.engine.verdicts import against_limit, on_scale, worst
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms import devices, papers
from firerisk.methods.rooms.exposure import Fire, Party, party_of
from firerisk.methods.rooms.flows import Flows, Movement
from firerisk.methods.rooms.layout import Layout
from firerisk.methods.rooms.places import Room, Way
from firerisk.methods.rooms.scenarios import Escape, Scenario, judge_escape
from firerisk.methods.rooms.smoke import smoke_of
from firerisk.methods.workshop.risk import OVERALL_TITLE
from firerisk.methods.workshop.states import STATES


@dataclass(eq=False)
class Premises:
    """A building as it was found. Its sheet holds what no measure changes."""

    described: Building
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

    @property
    def fires(self) -> list[Room]:
        return [room for room in self.rooms if room.can_burn]


class State:
    """Made in two moves: what is bought goes onto its sheets, and then it is worked out."""

    def __init__(self, premises: Premises, name: str, draft: bool = False) -> None:
        self.premises, self.name, self.draft = premises, name, draft
        self.sheet = premises.sheet.state(name, draft)
        self.sheets = {room: room.sheet.state(name, draft) for room in premises.rooms}
        for sheet in (self.sheet, *self.sheets.values()) if name != "current" and not draft else ():
            sheet.state_title = STATES[name]
        self.flows = premises.drafts if draft else premises.flows
        self.layout = premises.layout
        self.movement = Movement(self.layout, {})
        self.scenarios: dict[Room, Scenario] = {}
        self.parties: dict[Room, Party] = {}
        # For each occupied room, the escape with the least time to spare.
        self.tightest: dict[Room, Escape] = {}
        self._detected: set[Room] = set()
        self._sounded: set[Room] = set()

    def work_out(self, layout: Layout, new_sprinklers: Collection[Room] = ()) -> "State":
        self.fit(layout)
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

    def hears(self, room: Room) -> bool:
        return room in self._sounded

    def is_warned(self, room: Room, fire: Room) -> bool:
        return room in self._sounded and fire in self._detected

    def fit(self, layout: Layout) -> "State":
        """Count the devices, and find which fires they detect and which people they warn."""
        self.layout = layout
        self.sheet.topic = "usable"
        panel = devices.usable(self.sheet, PANEL, self.premises.panel_unusable)
        for room, sheet in self.sheets.items():
            sheet.topic = "usable"
            sheet.names["usable_control_panel"] = panel
            if bought := self.sheet.names.get("control_panel_bought"):
                sheet.names["control_panel_bought"] = bought
            for system in (DETECTORS, SOUNDERS, SMOKE_VENTS):
                devices.usable(sheet, system, room.unusable.get(system, ""))
        detects = "usable_control_panel > 0 and usable_detectors >= detectors_required"
        self._detected = {room for room in self.premises.fires if self.sheets[room].holds(detects)}
        sounding = {room for room, sheet in self.sheets.items() if sheet.flag("usable_sounders")}
        for room in self.premises.occupied:
            if any(p.has_sounders if isinstance(p, Way) else p in sounding for p in layout.heard_in(room)):
                self._sounded.add(room)
        return self

    def _run_scenarios(self, new_sprinklers: Collection[Room]) -> None:
        self.flows.state = self.name
        self.movement = self.flows.all_open(self.layout)
        self.parties = {room: party_of(self.movement, room) for room in self.premises.occupied}
        self.sheet.topic = "clear"
        if times := self.movement.times_outside:
            self.sheet.formula("building_evacuation_time", clear_times=times)
        for room in self.premises.fires:
            sheet, fire = self.sheets[room], Fire(self.flows, self.movement, room, smoke_of(self.layout, room))
            if room.is_occupied and (times := fire.exit_times):
                sheet.topic = "clear"
                sheet.formula("room_evacuation_time", clear_times=times)
                sheet.formula("time_reserve")
            sheet.topic = "scenarios"
            is_protected = room in new_sprinklers or sheet.flag("sprinklers")
            by = [sheet.names.get("sprinklers_bought") or sheet["sprinklers"]]
            suppression = sheet.formula("suppression_factor", "sound" if is_protected else "absent", by)
            self.scenarios[room] = Scenario(fire, self.name, self.draft, suppression)

    def _risks(self) -> None:
        for room, party in self.parties.items():
            escapes, shares = [], []
            for fire, scenario in self.scenarios.items():
                is_warned = self.is_warned(room, fire)
                escapes.append(scenario.escape(room, party, is_warned))
                shares.append(scenario.share(escapes[-1], is_warned))
            self.tightest[room] = min(filter(None, escapes), key=lambda escape: escape.rank)
            self.sheets[room].topic = "scenario_risk"
            self.sheets[room].formula("scenario_risk", shares=shares)
        self.sheet.topic = "scenario_risk"
        self.sheet.formula("building_risk", room_risks=[self.risk(room) for room in self.tightest])

    def _judge(self) -> None:
        has_scale = self.sheet.norms.has("legal_classes")
        for room, escape in self.tightest.items():
            judge_escape(self.sheets[room], escape)
            against_limit(self.sheets[room], "scenario_limit_class")
        judge_escape(self.sheet, min(self.tightest.values(), key=lambda escape: escape.rank))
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
