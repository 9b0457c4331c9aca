"""How both risks of a state grow as its panel and detectors age in place."""

from collections.abc import Callable

from firerisk.engine.messages import say
from firerisk.engine.verdicts import is_within
from firerisk.methods.workshop.states import State
from firerisk.units.algebra import convert
from firerisk.units.digits import settled

_AGES = ("control_panel_time", "detectors_time")
_POINTS = 40
# The chart runs for so many lives of a new alarm.
_CHART_LIVES = 2
# After this many lives a failure is certain to the last digit of a float.
_ENDLESS_LIVES = 40
_ALREADY = say("how.already_exceeded")


def ageing(state: State) -> None:
    sheet = state.sheet
    if state.fitting.alarm_works:
        sheet.topic = "alarm_life"
        sheet.formula("alarm_life_left")
    sheet.topic = "ageing"
    life = max(sheet[name].to("year") for name in ("control_panel_mtbf", "detector_mtbf"))
    risk_after = _risk_by_age(state)
    limit, grounds = sheet["risk_limit"].to("1/year"), [sheet["risk"], sheet["risk_limit"]]
    if not is_within(sheet, "risk_limit_class"):
        sheet.procedure("risk_limit_crossed_in", 0, _ALREADY, grounds)
    elif risk_after(_ENDLESS_LIVES * life) > limit:
        crossing = _bisect(lambda year: risk_after(year) > limit, _ENDLESS_LIVES * life)
        how = say("how.ageing")
        sheet.procedure("risk_limit_crossed_in", crossing, how, grounds)
    years = [_CHART_LIVES * life * (point / _POINTS) ** 2 for point in range(_POINTS + 1)]
    sheet.trace.series[f"{sheet.prefix}.ageing_risk"] = [(year, risk_after(year)) for year in years]
    _control_ageing(state, years[-1])


def _risk_by_age(state: State) -> Callable[[float], float]:
    sheet = state.sheet
    if not state.fitting.alarm_works:
        return lambda _: sheet["risk"].value
    risk, hours = sheet.function("risk", _AGES), convert(1, "year", "h")
    return lambda years: risk([sheet[age].value + years * hours for age in _AGES])


def _control_ageing(state: State, horizon: float) -> None:
    """The control estimate holds until the alarm wears out, and then loses the alarm's credit at once."""
    sheet = state.sheet
    now = worn = sheet["control_risk"].value
    left = 0.0
    if state.fitting.alarm_works:
        left = sheet["alarm_life_left"].value
        worn = sheet.function("control_risk", ["alarm_factor"])([0])
    sheet.trace.series[f"{sheet.prefix}.ageing_control_risk"] = [(0, now), (left, now), (left, worn), (horizon, worn)]
    grounds = [sheet["control_risk"], sheet["control_limit"]]
    if not is_within(sheet, "control_limit_class"):
        sheet.procedure("control_limit_crossed_in", 0, _ALREADY, grounds)
    elif settled(worn) > sheet["control_limit"].to("1/year"):
        how = say("how.worn_out")
        sheet.procedure("control_limit_crossed_in", left, how, [*grounds, sheet["alarm_life_left"]])


def _bisect(is_past: Callable[[float], bool], high: float) -> float:
    low = 0.0
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if is_past(middle) else (middle, high)
    return high
