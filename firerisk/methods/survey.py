"""The part of an audit that goes by rooms and requirements."""

from firerisk.audit.building import Building
from firerisk.audit.findings import ActionEntry
from firerisk.audit.inputs import input_fields
from firerisk.audit.loading import Audit
from firerisk.audit.outdoors import Outdoor
from firerisk.calc.step import Step
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.building import RoomsResult, calculate_rooms, warn_of_generic_frequency
from firerisk.methods.rooms.measures import Measure
from firerisk.methods.rooms.places import Room
from firerisk.methods.rooms.plan.options import ALARM, FORCED_BY, why_declined
from firerisk.methods.rules.assessment import VIOLATED, Breach
from firerisk.methods.rules.calendar import Duty, duties
from firerisk.methods.rules.cross_checks import question_answers
from firerisk.methods.rules.described import BUILDING, OUTDOOR, describe
from firerisk.methods.rules.extinguishers import read_installed
from firerisk.methods.rules.follow_up import Follower, FollowUp
from firerisk.methods.rules.inspector import Inspector
from firerisk.methods.rules.law import Law, apply_law
from firerisk.methods.rules.own_violations import OwnViolations
from firerisk.methods.unused import warn_of_unused_inputs
from firerisk.problems import Location


class Survey:
    def __init__(self, site: Worksheet, audit: Audit) -> None:
        self.inspector = Inspector(site, audit)
        # By the building's id.
        self.rooms: dict[str, RoomsResult] = {}
        self.breaches: list[Breach] = []
        self.follow_ups: list[FollowUp] = []
        self.duties: list[Duty] = []
        self.law = Law()
        # Of the measures that the auditor adds, by their position among `actions`.
        self.action_costs: dict[int, Step] = {}
        self._assessed: dict[str, tuple[Room, RoomsResult]] = {}

    def add_building(self, sheet: Worksheet, building: Building, location: Location) -> None:
        describe(sheet, BUILDING, building)
        self.inspector.visit(sheet, building, sheet.inputs_id, location)
        if building.rooms:
            result = self.rooms[building.id] = calculate_rooms(sheet, building, location, self.inspector)
            self._assessed |= {room.id: (room, result) for room in result.current.sheets if room.is_assessed}

    def add_outdoors(self, sheet: Worksheet, place: Outdoor, location: Location) -> None:
        describe(sheet, OUTDOOR, place)
        read_installed(sheet, place.extinguishers)
        self.inspector.visit(sheet, place, sheet.inputs_id, location)

    def finish(self) -> None:
        site, description = self.inspector.site, self.inspector.audit.description
        self.inspector.finish()
        ours = [Breach.of(found) for found in self.inspector.assessments if found.outcome == VIOLATED]
        own = OwnViolations(self.inspector.stations)
        if description.previous:
            self.follow_ups = Follower(self.inspector, own, ours).follow(description.previous)
        self.breaches = ours + own.breaches
        question_answers(self.inspector, self.rooms, self.follow_ups)
        self.duties = duties(self.inspector.assessments, description.audit.date)
        self.law = apply_law(site)
        self._read_actions(site, description.actions)
        self._sum_costs(site)
        warn_of_generic_frequency(site)
        warn_of_unused_inputs(site, description)

    def _forcing(self, breach: Breach) -> tuple[str, Room, RoomsResult] | None:
        """The kind of measure that would end a violation, and where."""
        rule = breach.assessment.edition.id if breach.assessment else ""
        kind = next((kind for kind, rules in FORCED_BY.items() if rule in rules), None)
        return (kind, *self._assessed[breach.place]) if kind and breach.place in self._assessed else None

    def mending(self, breach: Breach) -> Measure | None:
        """The measure of a recommended plan that also ends this violation."""
        if not (forcing := self._forcing(breach)):
            return None
        kind, room, result = forcing
        measures = result.plan.variant.measures if result.plan else ()
        return next((measure for measure in measures if measure.kind == kind and measure.room in (None, room)), None)

    def declined(self, breach: Breach) -> str:
        """The auditor's reason, if the measure that would end this violation was declined."""
        if not (forcing := self._forcing(breach)):
            return ""
        kind, room, result = forcing
        return why_declined(result.current.premises, kind, None if kind == ALARM else room)

    def own_cost(self, breach: Breach) -> Step | None:
        """The auditor's estimate, unless a plan has already priced the same work."""
        measure = self.mending(breach)
        return None if measure and measure.cost else breach.cost

    def _read_actions(self, site: Worksheet, entries: list[ActionEntry]) -> None:
        for position, entry in enumerate(entries):
            if entry.cost:
                term, sheet = input_fields(ActionEntry)["cost"].term, site.state("actions")
                self.action_costs[position] = sheet.add_input(("actions", str(position + 1), "cost"), term, entry.cost)
            if entry.text:
                kind = "reworded" if entry.line else "added"
                site.find(f"auditors_word.{kind}", line=entry.line, text=" ".join(entry.text.split()))

    def _sum_costs(self, site: Worksheet) -> None:
        if not (costs := [*filter(None, map(self.own_cost, self.breaches)), *self.action_costs.values()]):
            return
        site.topic = "costs"
        remedies = site.formula("remedies_cost", costs=costs)
        first = self.inspector.audit.description.buildings[:1]
        only_plan = (site.trace.steps.get(f"{building.id}.recommended.extra_cost") for building in first)
        plans = site.own("recommended_cost") or next(only_plan, None)
        site.formula("measures_cost", costs=[plans, remedies] if plans else [remedies])
