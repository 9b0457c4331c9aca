"""The main results as short rows, for the terminal and the web page."""

from dataclasses import dataclass, replace

from firerisk.calc.trace import Verdict
from firerisk.report.views.scope import Scope
from firerisk.report.views.site import BuildingView, SiteView

_STATE = (
    "free_burning_time",
    "fire_area",
    "fire_loss",
    "critical_time",
    "evacuation_probability",
    "risk",
    "control_risk",
    "risk_class",
    "overall_class",
)
_LATER_STATE = ("extra_cost", "fire_loss", "risk", "control_risk", "risk_class", "overall_class", "plan_class")
_COMPARED_PLAN = ("extra_cost", "risk", "control_risk", "overall_class")
_OF_ROOMS = (
    "estimated_category",
    "extra_cost",
    "evacuation_time",
    "evacuation_class",
    "open_door_class",
    "scenario_risk",
    "risk_class",
    "overall_class",
    "plan_class",
)
_ROOM = (
    "estimated_category",
    "specific_fire_load",
    "dust_overpressure",
    "dust_layer_limit",
    "vapour_overpressure",
    "spill_volume_limit",
    "lateness",
    "critical_time",
    "evacuation_time",
    "scenario_risk",
    "scenario_class",
    "fire_loss",
    "risk",
    "extinguishers_required",
)
_BUILDING = (
    "potential_risk",
    "potential_risk_class",
    "potential_risk_bound",
    "social_risk",
    "social_risk_class",
    "individual_risk",
    "individual_risk_class",
    "inspection_points",
    "inspection_class",
)
_TANK = (
    "safety_factor_mean",
    "safety_factor_deviation",
    "survival_probability",
    "survival_lower_bound",
    "exact_failure_probability",
)
_SITE = (
    "territory_risk",
    "territory_risk_class",
    "territory_risk_bound",
    "recommended_cost",
    "remedies_cost",
    "measures_cost",
)
_RISK_CLASSES = ("risk_class", "overall_class", "scenario_class")
_POTENTIAL_RISK = (
    "Потенційний ризик за методикою зменшується з кожною описаною системою, "
    "тому зважайте й на ймовірність відмови хоча б однієї."
)
_BY_AUDITOR = "записав виконавець"
_TWO_WAYS = "Імовірності за вибіркою і за розподілами отримано різними способами; слід зважати на гіршу."


@dataclass(frozen=True)
class Row:
    id: str
    title: str
    shown: str
    # For a verdict: from 0, the best class, to 1, the worst.
    severity: float | None = None


@dataclass(frozen=True)
class Group:
    title: str
    rows: list[Row]
    notes: list[str]
    # Detail, or shown only for comparison, so a screen may fold it away.
    secondary: bool = False


def verdict_row(verdict: Verdict) -> Row:
    # A verdict against a limit bears the title of its result, which stands on the row above.
    title = f"{verdict.title}: оцінка" if verdict.uses and verdict.title == verdict.uses[0].title else verdict.title
    return Row(verdict.id, title, verdict.label, verdict.severity)


def headline_row(site: SiteView) -> Row | None:
    verdict = site.headline
    return (
        Row(verdict.id, verdict.title, site.headline_label, 1 if site.late else verdict.severity) if verdict else None
    )


def digest(site: SiteView) -> list[Group]:
    groups = [group for b in site.worst_first for group in (_of_rooms(b) if b.rooms else _of_box(b))]
    plans = {
        f"{s.prefix}.plan_class": site.plan_label(b, s) for b in site.buildings if (s := b.plan) and s["plan_class"]
    }
    for group in groups:
        group.rows[:] = [replace(row, shown=plans.get(row.id, row.shown)) for row in group.rows]
    groups += [
        Group(f"{tank.name}: розрахунок міцності", _rows(tank.results, _TANK), [_TWO_WAYS]) for tank in site.tanks
    ]
    rows = _rows(site.whole.results, _SITE)
    if degree := site.whole.results.verdict("inspection_class"):
        rows.append(Row(degree.id, degree.title, site.inspection_label, degree.severity))
    groups.append(Group("Об’єкт загалом", rows, []))
    if rules := site.rules:
        for title, violations in (("Порушення", rules.certain), ("Імовірні порушення", rules.probable)):
            rows = [
                Row(v.breach.verdict_id, f"{v.where}: {v.basis if v.assessment else _BY_AUDITOR}", v.remedy, 1)
                for v in violations
            ]
            groups.append(Group(title, rows, []))
    return [group for group in groups if group.rows]


def _of_box(building: BuildingView) -> list[Group]:
    title = f"{building.name}: {building.current.title.lower()}"
    obstacles = [note.message for note in building.obstacles]
    notes = obstacles + ([_POTENTIAL_RISK] if building.limited_risks else [])
    groups = [Group(title, _rows(building.current, _STATE + _BUILDING), notes)]
    for name, state in list(building.states.items())[1:]:
        secondary = name not in ("proposed", "recommended")
        bought = [
            Row(row.count.id, f"{row.system.title}: придбати", f"{row.count.shown} шт.") for row in building.bill(state)
        ]
        rows = bought + _rows(state, _COMPARED_PLAN if secondary else _LATER_STATE)
        groups.append(Group(f"{building.name}: {state.title.lower()}", rows, [], secondary))
    return groups


def _of_rooms(building: BuildingView) -> list[Group]:
    rooms, current = building.rooms, building.current
    assert rooms
    notes = [note.message for note in building.findings("nobody_at_risk")]
    notes += [f"«{name}»: не оцінено. {reason}" for name, reason in building.left_out]
    notes += [rooms.closers_text] if rooms.closers else []
    notes += [_POTENTIAL_RISK] if building.limited_risks else []
    rows = _rows(current, ("floor_area", *_OF_ROOMS, *_BUILDING))
    groups = [Group(f"{building.name}: {current.title.lower()}", rows, notes)]
    for room in rooms.rooms:
        rows = _rows(room.current, _ROOM)
        if escape := room.escape:
            rows.insert(0, Row(escape.ground.id, "Евакуація", rooms.margin(escape), int(not escape.is_in_time)))
        groups.append(Group(f"Приміщення «{room.name}»", rows, [], secondary=True))
    for variant in rooms.later:
        state = building.state(variant.state.name)
        rows = [
            Row(amount.id, f"{item}{f' («{room.name}»)' if room else ''}: придбати", amount.shown)
            for item, room, amount, *_ in rooms.purchases(variant)
        ]
        cures = rooms.plan.cures if rooms.plan and variant is rooms.plan.variant else []
        notes = [f"{rooms.cure_problem(cure)} {rooms.cure_text(cure)}" for cure in cures]
        if variant.is_unpriced:
            notes.append("Вартість неповна: для частини заходів не задано цін.")
        groups.append(Group(f"{building.name}: {state.title.lower()}", rows + _rows(state, _OF_ROOMS), notes))
    return groups


def _rows(scope: Scope, names: tuple[str, ...]) -> list[Row]:
    rows = []
    for name in names:
        if step := scope.step(name):
            rows.append(Row(step.id, step.title, step.shown))
        elif (verdict := scope.verdict(name)) and name in _RISK_CLASSES and (scope.is_late or scope.is_explosive):
            rows.append(
                Row(
                    verdict.id,
                    verdict.title,
                    scope.qualified(verdict),
                    1 if scope.is_late else max(verdict.severity, 0.5),
                )
            )
        elif verdict:
            rows.append(verdict_row(verdict))
    return rows
