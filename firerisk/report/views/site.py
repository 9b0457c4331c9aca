"""The whole audit: its subjects in order of danger, its rules, and its warnings."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from firerisk.audit.building import STUDIED, Building
from firerisk.audit.inspection import CONSEQUENCE_CLASSES
from firerisk.audit.systems import SYSTEMS
from firerisk.calc.step import Step
from firerisk.calc.trace import Note, Verdict
from firerisk.engine.worksheet import SITE
from firerisk.methods.calculation import Calculation
from firerisk.report.views.scope import BUT_LATE, BUT_UNCONFIRMED, NO_EXPLOSION, Scope
from firerisk.report.views.subjects import SubjectView

if TYPE_CHECKING:
    from firerisk.report.views.rooms import RoomsView
    from firerisk.report.views.rules import RulesView

# Warnings that the input itself may be wrong. Every view puts them beside the verdict.
DOUBTS = ("implausible_value", "ambiguous_number", "contradiction")
# Charts repeat from one building to the next, so only the worst few get them.
_MOST_CHARTED = 3


@dataclass(eq=False)
class BuildingView(SubjectView):
    described: Building
    rooms: "RoomsView | None" = None

    @property
    def studied(self) -> list[tuple[str, str]]:
        """What the auditor says of the building, and no result depends on."""
        rows = ((key, getattr(self.described, key)) for key in STUDIED)
        return [
            (
                Building.model_fields[key].title or key,
                CONSEQUENCE_CLASSES[value] if key == "consequence_class" else str(value),
            )
            for key, value in rows
            if value
        ]

    @property
    def left_out(self) -> list[tuple[str, str]]:
        """The names of what was not assessed, the building itself or some of its rooms, with the reasons."""
        places = [self.described] if self.described.not_assessed else self.described.rooms or ()
        return [(place.name, place.not_assessed) for place in places if place.not_assessed]

    @property
    def is_left_out(self) -> bool:
        rooms = self.described.rooms
        return bool(self.described.not_assessed or (rooms and all(room.not_assessed for room in rooms)))

    @property
    def is_plan_unpriced(self) -> bool:
        plan = self.rooms and self.rooms.plan
        return bool(plan and plan.variant.is_unpriced)

    def given(self, key: str) -> Step | None:
        return self.current.step(key) or self.trace.steps.get(f"input.buildings.{self.id}.{key}")


class SiteView:
    def __init__(self, calculation: Calculation) -> None:
        trace, description = calculation.trace, calculation.audit.description
        self.calculation, self.trace = calculation, trace
        prices = ((system.key, getattr(description.prices, system.key, None)) for system in SYSTEMS)
        models = {key: price.model for key, price in prices if price}
        self.whole = SubjectView(trace, SITE, description.site.name, models)
        self.buildings = [BuildingView(trace, b.id, b.name, models, b) for b in description.buildings]
        self.tanks = [SubjectView(trace, tank.id, tank.name, models) for tank in description.tanks]
        parts = [part for b in description.buildings for part in (*(b.rooms or ()), *(b.ways or ()))]
        self.names = {
            part.id: part.name for part in (*description.buildings, *description.outdoors, *description.tanks, *parts)
        }
        self.rules: RulesView | None = None
        if calculation.survey:
            self._add_survey()
        self.worst_first = sorted(self.buildings, key=lambda building: building.badness, reverse=True)
        self.of_rooms = [building for building in self.buildings if building.rooms]
        self.evacuated = [building for building in self.of_rooms if not building.is_left_out]
        # One box with a fire.
        self.workshops = [building for building in self.worst_first if building.states and not building.rooms]
        self.charted = self.workshops[:_MOST_CHARTED]
        self.planned = [building for building in self.buildings if "full" in building.states]
        self.late = [building for building in self.worst_first if building.current.is_late]
        self.assessed = [
            b
            for b in self.worst_first
            if (b.states or b.rooms or b.limited_risks or b.current["inspection_class"]) and not b.is_left_out
        ]
        # For want of data, not by the auditor's choice.
        self.unassessed = [b for b in self.buildings if b not in self.assessed and not b.is_left_out]
        self.left_out = [pair for building in self.buildings for pair in building.left_out]
        self.doubts = self.warnings(*DOUBTS)

    def _add_survey(self) -> None:
        from firerisk.report.views.rooms import RoomsView
        from firerisk.report.views.rules import RulesView

        survey = self.calculation.survey
        assert survey
        owners: dict[str, BuildingView] = {}
        for building in self.buildings:
            if result := survey.rooms.get(building.id):
                building.rooms = RoomsView(result, building.models)
                owners |= {room.id: building for room in result.current.sheets}
        repeated = [self.names[room] for room in owners]
        for room, building in owners.items():
            if repeated.count(self.names[room]) > 1:
                self.names[room] = f"{self.names[room]} ({building.name})"
        outdoors = {place.id: SITE for place in self.calculation.audit.description.outdoors}
        ways = {way.id: building.id for building in self.buildings for way in building.described.ways or ()}
        building_of = {room: building.id for room, building in owners.items()} | ways | outdoors
        self.rules = RulesView(survey, self.names, building_of)

    @property
    def headline(self) -> Verdict | None:
        return self.whole.results.headline

    @property
    def headline_label(self) -> str:
        assert self.headline
        is_pass = self.headline.severity < 1
        explodes = any(building.current.is_explosive for building in self.buildings)
        but = BUT_UNCONFIRMED if all(b.rooms and b.rooms.is_marginal for b in self.late) else BUT_LATE
        return self.headline.label + but * (is_pass and bool(self.late)) + NO_EXPLOSION * (is_pass and explodes)

    @property
    def needs_normative_risk(self) -> bool:
        """A result near the limit or above it calls for a quantitative method."""
        verdict = self.whole.results.verdict("overall_class")
        return bool(verdict and verdict.value in ("conditionally_acceptable", "absolutely_unacceptable"))

    @cached_property
    def decisive(self) -> BuildingView:
        """The building that sets the headline."""
        assert self.headline
        risk = self.headline.uses[0]
        return next(b for b in self.buildings if (own := b.current.headline) and own.uses[0] is risk)

    @property
    def unscored(self) -> list[BuildingView]:
        """The firm's degree of risk is that of its highest building, so while any is not scored it is a lower bound."""
        verdict = self.whole.results.verdict("inspection_class")
        return (
            [b for b in self.buildings if not b.current["inspection_class"]] if verdict and verdict.severity < 1 else []
        )

    @property
    def inspection_label(self) -> str:
        verdict = self.whole.results.verdict("inspection_class")
        assert verdict
        return f"не нижчий ніж {verdict.label} (оцінено не всі будівлі)" if self.unscored else verdict.label

    def stands_in_breach(self, building: BuildingView) -> bool:
        """Then no sentence may call its protection sufficient."""
        tally = self.rules and self.rules.tally(building.id)
        return bool(tally and (tally.violated or tally.probable))

    def plan_label(self, building: BuildingView, state: Scope) -> str:
        verdict = state.verdict("plan_class")
        assert verdict
        if verdict.severity or not (self.stands_in_breach(building) or state.is_explosive):
            return verdict.label
        was_over = (before := building.current.verdict("scenario_limit_class")) is None or before.severity
        effect = "знижує ризик пожежі до допустимого" if was_over else "залишає ризик пожежі допустимим"
        return effect + "; ризик вибуху не оцінено" * state.is_explosive

    def having(self, result: str) -> list[BuildingView]:
        return [building for building in self.worst_first if building.current[result]]

    @property
    def plans_cost(self) -> Step | None:
        only = (
            building.plan.step("extra_cost") for building in self.buildings if building.plan and not self.buildings[1:]
        )
        return self.whole.results.step("recommended_cost") or next(only, None)

    @property
    def total_cost(self) -> Step | None:
        return self.whole.results.step("measures_cost") or self.plans_cost

    def warnings(self, *codes: str) -> list[Note]:
        return [note for note in self.trace.warnings if note.code in codes]

    def warning_text(self, note: Note) -> str:
        return self.merged([note])[0]

    def with_hint(self, note: Note) -> str:
        return f"{self.warning_text(note)} {note.hint}".strip()

    def merged(self, notes: list[Note]) -> list[str]:
        """Where there are several subjects, a warning names its own. The same words are said once."""
        alike: dict[str, list[str]] = {}
        for note in notes:
            named = note.subject in self.names and len(self.names) > 1
            alike.setdefault(note.message, []).extend([f"«{self.names[note.subject]}»"] if named else [])
        return [f"{', '.join(names)}. {message}" if names else message for message, names in alike.items()]
