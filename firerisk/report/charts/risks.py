"""Risks on the scale of classes, against cost, and against age."""

from collections.abc import Sequence
from itertools import pairwise

from markupsafe import Markup

from firerisk.calc.step import Step
from firerisk.norms.values import Band
from firerisk.report.charts.canvas import (
    BLUE,
    DASHED,
    DOTTED,
    INK,
    RED,
    SHAPES,
    SWATCH,
    WIDTH,
    Canvas,
    Point,
    linear_axis,
    log_axis,
)
from firerisk.report.views.scope import Scope

_RISK = "Пожежний ризик, рік⁻¹"
_BY_METHOD, _BY_CONTROL = "за методикою", "за контрольною оцінкою"
_BAND_FILLS = ("#e4f1e0", "#f6f6d9", "#f9dfb8", "#eeb3ad")
_LEFT, _RIGHT, _TOP, _BOTTOM = 52, WIDTH - 14, 8, 190


def _value(scope: Scope, name: str) -> float:
    step = scope.step(name)
    assert step
    return step.value


def risk_scale(states: Sequence[Scope], bands: Sequence[Band]) -> Markup:
    canvas = Canvas("Ризики станів будівлі на шкалі класів")
    bounds = [band.bound.to("1/year").value for band in bands if band.bound]
    risks = [(_value(state, "risk"), _value(state, "control_risk")) for state in states]
    axis = log_axis(150, _RIGHT, [*bounds, *(risk for pair in risks for risk in pair)])
    bottom = _TOP + 24 * len(states)
    fills = [_BAND_FILLS[round(index * (len(_BAND_FILLS) - 1) / len(bounds))] for index in range(len(bands))]
    for (left, right), fill in zip(pairwise([axis.start, *map(axis, bounds), axis.end]), fills, strict=True):
        canvas.bar(left, _TOP, right, bottom, fill, "#666")
    canvas.x_axis(axis, bottom, bottom, _RISK)
    for index, (state, (risk, control)) in enumerate(zip(states, risks, strict=True)):
        y = _TOP + 12 + 24 * index
        canvas.label(axis.start - 8, y + 3.5, state.title, 1)
        canvas.line([(axis(risk), y), (axis(control), y)], "#555", 0.7, DOTTED)
        canvas.mark(axis(control), y, "diamond", RED)
        canvas.mark(axis(risk), y, "circle", BLUE, BLUE)
    key = [(_BY_METHOD, BLUE, "", "circle"), (_BY_CONTROL, RED, DASHED, "diamond")]
    key += [(band.title, fill, "", SWATCH) for band, fill in zip(bands, fills, strict=True)]
    return canvas.svg(canvas.key(_LEFT, bottom + 48, key))


def cost_of_risk(curve: Sequence[Point], plans: Sequence[Scope], limit: Step) -> Markup:
    canvas = Canvas("Найменший ризик, досяжний за певних витрат")
    marks = [(_value(plan, "extra_cost"), _value(plan, "risk")) for plan in plans]
    dearest = max(cost for cost, _ in (*curve, *marks))
    divisor, unit = next(
        pair for pair in ((1e6, "млн грн"), (1e3, "тис. грн"), (1, "грн")) if dearest >= 8 * pair[0] or pair[0] == 1
    )
    x = linear_axis(_LEFT, _RIGHT, 0, dearest * 1.03, divisor)
    y = log_axis(_BOTTOM, _TOP, [limit.to("1/year"), *(risk for _, risk in (*curve, *marks))])
    canvas.x_axis(x, _TOP, _BOTTOM, f"Витрати на придбання й монтаж, {unit}")
    canvas.y_axis(y, _LEFT, _RIGHT, _RISK)
    ends = [cost for cost, _ in curve[1:]] + [x.high]
    canvas.line(
        [(x(at), y(risk)) for (cost, risk), end in zip(curve, ends, strict=True) for at in (cost, end)], BLUE, 1.4
    )
    canvas.line([(_LEFT, y(limit.to("1/year"))), (_RIGHT, y(limit.to("1/year")))], RED, 1.2, DASHED)
    key = [("найменший досяжний ризик", BLUE, "", ""), ("допустимий ризик", RED, DASHED, "")]
    for plan, (cost, risk), shape in zip(plans, marks, SHAPES, strict=False):
        chosen = plan.prefix.endswith(".recommended")
        canvas.mark(x(cost), y(risk), shape, INK, INK if chosen else "none")
        key.append((plan.title.lower(), INK, "" if chosen else DASHED, shape))
    return canvas.svg(canvas.key(_LEFT, _BOTTOM + 48, key))


def ageing(states: Sequence[Scope]) -> Markup:
    """One panel for each estimate, since each has its own limit."""
    canvas = Canvas("Зростання ризиків зі старінням сигналізації")
    styles = list(zip(states, ((INK, DOTTED), (BLUE, "")), strict=False))
    panels = (("risk", "risk_limit_class", _BY_METHOD), ("control_risk", "control_limit_class", _BY_CONTROL))
    top, bottom = 20, 165
    for index, (result, verdict_name, title) in enumerate(panels):
        left, right = (_LEFT, 245) if index == 0 else (285, WIDTH - 6)
        verdict = states[0].verdict(verdict_name)
        assert verdict
        limit, curves = verdict.uses[1].to("1/year"), [state.series(f"ageing_{result}") for state in states]
        x = linear_axis(left, right, 0, curves[0][-1][0])
        y = log_axis(bottom, top, [limit, *(risk for curve in curves for _, risk in curve)])
        canvas.label((left + right) / 2, 11, title.capitalize(), 0.5)
        canvas.x_axis(x, top, bottom, "Років від дати аудиту")
        canvas.y_axis(y, left, right, "" if index else _RISK)
        canvas.line([(left, y(limit)), (right, y(limit))], RED, 1.2, DASHED)
        for curve, (_, (colour, dash)) in reversed(list(zip(curves, styles, strict=True))):
            canvas.line([(x(year), y(risk)) for year, risk in curve], colour, 1.6, dash)
    key = [(state.title.lower(), colour, dash, "") for state, (colour, dash) in styles]
    return canvas.svg(canvas.key(_LEFT, bottom + 48, [*key, ("допустимий ризик", RED, DASHED, "")]))
