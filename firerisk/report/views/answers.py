"""The three questions that a director asks of each building."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from firerisk.engine.worksheet import SITE
from firerisk.norms.edition import lower_first
from firerisk.report.views.precision import roughly
from firerisk.report.views.site import BuildingView, SiteView

if TYPE_CHECKING:
    from firerisk.calc.step import Step

QUESTIONS = ("Чи виконано вимоги", "Чи встигають люди вийти", "Чи прийнятний ризик")
_OF_A_TANK = ("survival_probability", "exact_failure_probability")
_LEFT_OUT = "не оцінено"


@dataclass(frozen=True)
class Answer:
    word: str
    detail: str = ""
    # From 0, good, to 1, bad; None where nothing is known.
    severity: float | None = None
    # What it rests on, for a link.
    step: "Step | None" = None

    def __str__(self) -> str:
        return f"{self.word} ({self.detail})" if self.detail else self.word


def answers(site: SiteView, building: BuildingView) -> tuple[Answer, Answer, Answer]:
    if building.is_left_out:
        reason = building.described.not_assessed or "; ".join(reason for _, reason in building.left_out)
        return rules_answer(site, building), Answer(_LEFT_OUT, reason.rstrip(".")), Answer(_LEFT_OUT)
    escape, risk = (_in_part(answer, building) for answer in (_escape_answer(building), _risk_answer(building)))
    return rules_answer(site, building), escape, risk


def _in_part(answer: Answer, building: BuildingView) -> Answer:
    """A building with a room that was left out has not passed as a whole."""
    if not building.left_out:
        return answer
    names = ", ".join(f"«{name}»" for name, _ in building.left_out)
    detail = "; ".join(filter(None, (answer.detail, f"{_LEFT_OUT}: {names}")))
    if answer.severity == 1:
        return replace(answer, detail=detail)
    return replace(answer, word=f"{answer.word} — лише в оцінених приміщеннях", detail=detail, severity=0.5)


def rules_answer(site: SiteView, building: BuildingView | None = None) -> Answer:
    """Without a building: for the requirements to the site itself."""
    if not site.rules:
        return Answer("не перевірено")
    tally = site.rules.tally(building.id if building else SITE)
    no_rooms = "; вимог до приміщень не перевірено" if building and not building.rooms else ""
    if tally.violated or tally.probable:
        return Answer("ні" if tally.violated else "імовірно ні", f"{tally}{no_rooms}", 1)
    if tally.unchecked or no_rooms or not tally.met:
        return Answer("невідомо", f"{tally}{no_rooms}")
    return Answer("так", "за перевіреним переліком", 0)


def _escape_answer(building: BuildingView) -> Answer:
    is_late = building.current.is_late
    word = "ні" if is_late else "так"
    if building.rooms:
        if not (escape := building.rooms.tightest):
            return Answer("людей немає")
        others = len(building.rooms.late) - 1
        whose = f"«{escape.rooms[0].name}»: " if building.rooms.rooms[1:] else ""
        more = f"; ще приміщень із запізненням — {others}" if others > 0 else ""
        detail = f"{whose}{building.rooms.margin(escape)}{more}"
        if building.rooms.is_marginal:
            return Answer("не підтверджено", f"{detail}; це в межах похибки методу", 1, escape.ground)
        if not is_late and building.rooms.closers:
            return Answer("так, якщо двері зачинено", detail, 0.5, escape.ground)
        return Answer(word, detail, int(is_late), escape.ground)
    if route := building.current.step("route_probability"):
        return Answer(word, "за наближеною оцінкою", int(is_late), route)
    return Answer("не розраховано")


def _risk_answer(building: BuildingView) -> Answer:
    current, headline = building.current, building.current.headline
    exceeded = [verdict for verdict in building.limited_risks if verdict.severity]
    kinds = ", ".join(lower_first(verdict.title).split()[0] for verdict in exceeded)
    details = [f"понад допустимий: {kinds}"] if exceeded else []
    if not headline:
        if not building.limited_risks and current.is_explosive:
            return Answer("ризик вибуху не оцінено")
        if not building.limited_risks:
            return Answer("ризику для людей немає" if building.rooms else "не розраховано")
        potential = building.limited_risks[0].uses[0]
        if exceeded:
            return Answer("ні", "; ".join(details), 1, potential)
        return Answer("невідомо", "оцінено лише потенційний ризик; він у допустимих межах", None, potential)
    limits = (current.verdict(f"{name}_limit_class") for name in ("scenario", "risk", "control"))
    is_over = headline.severity == 1 if current["overall_class"] else any(v and v.severity for v in limits)
    detail = "; ".join([current.risk_label, roughly(headline.uses[0]), *details])
    if is_over or exceeded or current.is_late:
        return Answer("ні", detail, 1, headline.uses[0])
    if current.is_explosive:
        return Answer(
            "ризик вибуху не оцінено",
            f"ризик пожежі {headline.label}; {roughly(headline.uses[0])}",
            None,
            headline.uses[0],
        )
    is_conditional = headline.value == "conditionally_acceptable"
    return Answer("умовно" if is_conditional else "так", detail, 0.5 * is_conditional, headline.uses[0])


def recomputed_results(site: SiteView) -> list[str]:
    """The verdicts and counts that the summary must show, for a reader to compare by eye."""
    found = [f"Вимоги: {site.rules.tally()}."] if site.rules else []
    found += [f"Орієнтовний ризик: {site.headline_label}; {roughly(site.headline.uses[0])}."] if site.headline else []
    for building in site.assessed:
        said = (
            f"{question}: {answer.word}" for question, answer in zip(QUESTIONS, answers(site, building), strict=True)
        )
        found.append(f"«{building.name}». {'. '.join(said)}.")
    for tank in site.tanks:
        found += [f"«{tank.name}». {step.title}: {step.shown}." for step in map(tank.results.__getitem__, _OF_A_TANK)]
    return found
