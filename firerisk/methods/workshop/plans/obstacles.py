"""Why a plan is missing or not enough, and what would help."""

from firerisk.audit.systems import DETECTORS, PANEL, SMOKE_VENTS, SOUNDERS, SYSTEMS
from firerisk.engine.verdicts import is_within
from firerisk.methods.workshop import risk
from firerisk.methods.workshop.plans.recommended import whole_purchases
from firerisk.methods.workshop.states import State, Workshop
from firerisk.norms.edition import lower_first

_FASTER_WAY_OUT = (
    "Самі пристрої своєчасної евакуації не дадуть: потрібно скоротити час до початку евакуації та шлях до виходу, "
    "додати виходи або збільшити критичний час, зменшивши пожежне навантаження."
)


def explain_obstacles(workshop: Workshop, plans: dict[str, State]) -> None:
    """`full` has the most that can be bought, so it shows why no plan meets a limit."""
    full, sheet = plans["full"], plans["full"].sheet
    estimates = (("risk", "risk_limit", "за методикою"), ("control_risk", "control_limit", "за контрольною оцінкою"))
    is_slow = [
        _explain_limit(workshop, full, result, limit, words)
        for result, limit, words in estimates
        if not any(is_within(plan.sheet, f"{limit}_class") for plan in plans.values())
    ]
    if "recommended" not in plans:
        sheet.find("no_recommended_plan", f"Рекомендованого плану немає: {_why_no_plan(workshop, full)}")
    if any(is_slow) or not sheet["route_probability"].value:
        sheet.find("slow_evacuation", _FASTER_WAY_OUT)


def _explain_limit(workshop: Workshop, full: State, result: str, limit: str, estimate: str) -> bool:
    """Returns whether the evacuation is a cause."""
    sheet, is_control = full.sheet, result == "control_risk"
    route = risk.control_route(sheet) if is_control else sheet["route_probability"]
    counted = (PANEL, DETECTORS, SOUNDERS, SMOKE_VENTS) if is_control else SYSTEMS
    unpriced = [s.genitive for s in counted if workshop.stocks[s].missing and not workshop.stocks[s].priced]
    causes = []
    if is_slow := route.value < sheet["route_probability_max"].value:
        causes.append(
            f"Причина — повільна евакуація: навіть за повного захисту ймовірність вийти вчасно — {route.shown}."
        )
    if unpriced:
        verb = "Ще одна причина —" if causes else "Причина —"
        causes.append(f"{verb} нестача {', '.join(unpriced)}: ціни на них не задано, тому план їх не додає.")
    if not causes and is_control:
        causes.append(f"Причина — висока частота виникнення пожежі ({sheet['fire_frequency'].shown}).")
    elif not causes:
        weakest = max(
            (sheet[f"{s.key}_failure"] for s in SYSTEMS if workshop.stocks[s].required), key=lambda e: e.value
        )
        causes.append(f"Найбільший множник — {lower_first(weakest.title)} ({weakest.shown}): цю систему слід оновити.")
    if is_control and not sheet.flag("sprinklers"):
        causes.append("Контрольну оцінку знизить також автоматичне пожежогасіння.")
    sheet.find(
        f"{limit}_unreachable",
        f"Жоден план не знижує ризику {estimate} до допустимого ({sheet[limit].shown}): "
        f"найменше досяжне значення — {sheet[result].shown}. {' '.join(causes)}",
    )
    return is_slow


def _why_no_plan(workshop: Workshop, full: State) -> str:
    sheet = full.sheet
    if not sheet["route_probability"].value:
        return (
            f"люди не встигають вийти, навіть якщо рушать одразу (час евакуації {sheet['evacuation_time'].shown}, "
            f"критичний час {sheet['critical_time'].shown})."
        )
    if blocked := [s.genitive for s in SYSTEMS if not whole_purchases(s, workshop.stocks[s])]:
        return f"не задано цін для {', '.join(blocked)}, а без них укомплектувати захист неможливо."
    return "навіть повний комплект засобів не знижує ризику за методикою до допустимого."
