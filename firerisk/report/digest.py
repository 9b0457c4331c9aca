"""The main results as short rows, for the terminal and the web page."""

from dataclasses import dataclass

from firerisk.calc.trace import Verdict
from firerisk.report.views import Scope, SiteView, SubjectView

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
_SITE = ("territory_risk", "territory_risk_class", "territory_risk_bound", "recommended_cost", "inspection_class")
_POTENTIAL_RISK = (
    "Потенційний ризик за методикою зменшується з кожною описаною системою, "
    "тому зважайте й на ймовірність відмови хоча б однієї."
)
_TWO_WAYS = "Імовірності за вибіркою і за розподілами отримано різними способами; обережніше зважати на гіршу."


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
    # Shown only for comparison, so a screen may fold it away.
    secondary: bool = False


def verdict_row(verdict: Verdict) -> Row:
    # A verdict against a limit bears the title of its result, which stands on the row above.
    title = f"{verdict.title}: оцінка" if verdict.title == verdict.uses[0].title else verdict.title
    return Row(verdict.id, title, verdict.label, verdict.severity)


def digest(site: SiteView) -> list[Group]:
    groups = [group for building in site.worst_first for group in _building(building)]
    groups += [Group(tank.name, _rows(tank.results, _TANK), [_TWO_WAYS]) for tank in site.tanks]
    groups.append(Group("Об’єкт загалом", _rows(site.whole.results, _SITE), []))
    return [group for group in groups if group.rows]


def _building(building: SubjectView) -> list[Group]:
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


def _rows(scope: Scope, names: tuple[str, ...]) -> list[Row]:
    rows = []
    for name in names:
        if step := scope.step(name):
            rows.append(Row(step.id, step.title, step.shown))
        elif verdict := scope.verdict(name):
            rows.append(verdict_row(verdict))
    return rows
