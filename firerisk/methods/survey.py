"""The part of an audit that goes by rooms and requirements."""

from firerisk.audit.building import Building
from firerisk.audit.loading import Audit
from firerisk.audit.outdoors import Outdoor
from firerisk.calc.step import Step
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.building import RoomsResult, calculate_rooms, warn_of_generic_frequency
from firerisk.methods.rooms.measures import Measure
from firerisk.methods.rooms.plan.options import FORCED_BY
from firerisk.methods.rules.described import OUTDOOR, describe
from firerisk.methods.rules.extinguishers import read_installed
from firerisk.methods.rules.inspector import VIOLATED, Assessment, Inspector
from firerisk.methods.unused import warn_of_unused_inputs
from firerisk.problems import Location


class Survey:
    def __init__(self, site: Worksheet, audit: Audit) -> None:
        self.inspector = Inspector(site, audit)
        # By the building's id.
        self.rooms: dict[str, RoomsResult] = {}

    def add_rooms(self, sheet: Worksheet, building: Building, location: Location) -> None:
        self.rooms[building.id] = calculate_rooms(sheet, building, location, self.inspector)

    def add_outdoors(self, sheet: Worksheet, place: Outdoor, location: Location) -> None:
        describe(sheet, OUTDOOR, place)
        read_installed(sheet, place.extinguishers)
        self.inspector.check_place(sheet, place, sheet.inputs_id, location)

    def finish(self) -> None:
        site = self.inspector.site
        self.inspector.finish()
        self._sum_costs(site)
        warn_of_generic_frequency(site)
        warn_of_unused_inputs(site, self.inspector.audit.description)

    def mending(self, violation: Assessment) -> Measure | None:
        """The measure of a recommended plan that also ends this violation."""
        for result in self.rooms.values():
            is_here = any(room.id == violation.subject and room.is_assessed for room in result.current.sheets)
            for measure in result.plan.variant.measures if is_here and result.plan else ():
                is_for_it = measure.room is None or measure.room.id == violation.subject
                if is_for_it and violation.edition.id in FORCED_BY.get(measure.kind, ()):
                    return measure
        return None

    def own_cost(self, violation: Assessment) -> Step | None:
        """The auditor's estimate, unless a plan has already priced the same work."""
        measure = self.mending(violation)
        return None if measure and measure.cost else violation.cost

    def _sum_costs(self, site: Worksheet) -> None:
        violations = [found for found in self.inspector.assessments if found.outcome == VIOLATED]
        if not (costs := list(filter(None, map(self.own_cost, violations)))):
            return
        site.topic = "costs"
        remedies = site.formula("remedies_cost", costs=costs)
        first = self.inspector.audit.description.buildings[:1]
        only_plan = (site.trace.steps.get(f"{building.id}.recommended.extra_cost") for building in first)
        plans = site.own("recommended_cost") or next(only_plan, None)
        site.formula("measures_cost", costs=[plans, remedies] if plans else [remedies])
