"""Why a plan is missing or not enough, and what would help."""

from firerisk.audit.systems import DETECTORS, PANEL, SMOKE_VENTS, SOUNDERS, SYSTEMS
from firerisk.engine.messages import say
from firerisk.engine.verdicts import is_within
from firerisk.methods.workshop import risk
from firerisk.methods.workshop.plans.recommended import whole_purchases
from firerisk.methods.workshop.states import State, Workshop
from firerisk.norms.edition import lower_first


def explain_obstacles(workshop: Workshop, plans: dict[str, State]) -> None:
    """`full` has the most that can be bought, so it shows why no plan meets a limit."""
    full, sheet = plans["full"], plans["full"].sheet
    estimates = (
        ("risk", "risk_limit", say("obstacle.by_method")),
        ("control_risk", "control_limit", say("obstacle.by_control")),
    )
    is_slow = [
        _explain_limit(workshop, full, result, limit, words)
        for result, limit, words in estimates
        if not any(is_within(plan.sheet, f"{limit}_class") for plan in plans.values())
    ]
    if "recommended" not in plans:
        sheet.find("no_recommended_plan.box", full=_why_no_plan(workshop, full))
    if any(is_slow) or not sheet["route_probability"].value:
        sheet.find("slow_evacuation")


def _explain_limit(workshop: Workshop, full: State, result: str, limit: str, estimate: str) -> bool:
    """Returns whether the evacuation is a cause."""
    sheet, is_control = full.sheet, result == "control_risk"
    route = risk.control_route(sheet) if is_control else sheet["route_probability"]
    counted = (PANEL, DETECTORS, SOUNDERS, SMOKE_VENTS) if is_control else SYSTEMS
    unpriced = [s.genitive for s in counted if workshop.stocks[s].missing and not workshop.stocks[s].priced]
    causes = []
    if is_slow := route.value < sheet["route_probability_max"].value:
        causes.append(say("obstacle.slow", route=route.shown))
    if unpriced:
        verb = say("obstacle.another_cause") if causes else say("obstacle.cause")
        causes.append(say("obstacle.unpriced", verb=verb, listed=", ".join(unpriced)))
    if not causes and is_control:
        causes.append(say("obstacle.frequency", fire_frequency=sheet["fire_frequency"].shown))
    elif not causes:
        weakest = max(
            (sheet[f"{s.key}_failure"] for s in SYSTEMS if workshop.stocks[s].required), key=lambda e: e.value
        )
        causes.append(say("obstacle.weakest", title=lower_first(weakest.title), weakest=weakest.shown))
    if is_control and not sheet.flag("sprinklers"):
        causes.append(say("obstacle.sprinklers"))
    sheet.find(
        "obstacle.unreachable",
        code=f"{limit}_unreachable",
        estimate=estimate,
        limit=sheet[limit].shown,
        result=sheet[result].shown,
        listed=" ".join(causes),
    )
    return is_slow


def _why_no_plan(workshop: Workshop, full: State) -> str:
    sheet = full.sheet
    if not sheet["route_probability"].value:
        return say(
            "obstacle.late", evacuation_time=sheet["evacuation_time"].shown, critical_time=sheet["critical_time"].shown
        )
    if blocked := [s.genitive for s in SYSTEMS if not whole_purchases(s, workshop.stocks[s])]:
        return say("obstacle.blocked", listed=", ".join(blocked))
    return say("obstacle.not_enough")
