"""The densities of a tank's strength and stress."""

from markupsafe import Markup

from firerisk.report.charts.canvas import BLUE, DASHED, RED, WIDTH, Axis, Canvas, linear_axis
from firerisk.report.views.scope import Scope

_LEFT, _TOP, _BOTTOM = 30, 8, 160


def densities(tank: Scope) -> Markup:
    canvas = Canvas("Густини розподілу робочого та граничного напружень")
    curves = [
        (tank.series("stress_density"), "робоче напруження", RED, DASHED),
        (tank.series("strength_density"), "граничне напруження", BLUE, ""),
    ]
    points = [point for curve, *_ in curves for point in curve]
    x = linear_axis(_LEFT, WIDTH - 14, min(points)[0], max(points)[0])
    y = Axis(_BOTTOM, _TOP, 0, 1.05 * max(density for _, density in points), ())
    canvas.x_axis(x, _TOP, _BOTTOM, "Напруження, МПа")
    canvas.y_axis(y, _LEFT, x.end, "Густина ймовірності")
    for curve, _, colour, dash in curves:
        canvas.line([(x(stress), y(density)) for stress, density in curve], colour, 1.5, dash)
    return canvas.svg(canvas.key(_LEFT, _BOTTOM + 48, [(words, colour, dash, "") for _, words, colour, dash in curves]))
