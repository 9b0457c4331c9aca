"""The race between the people leaving and the hazards of the fire."""

from markupsafe import Markup

from firerisk.methods.workshop.critical_time import HAZARDS
from firerisk.report.charts.canvas import DASHED, RED, SWATCH, WIDTH, Canvas, linear_axis
from firerisk.report.views.scope import Scope

_ROW = 20
_WAIT, _WALK, _SAFE, _BLOCKED = "#e2e2e2", "#7fa3d1", "#e4f1e0", "#eeb3ad"


def timeline(state: Scope) -> Markup:
    canvas = Canvas("Початок пожежі, евакуація і блокування шляхів")
    start, walk, critical = (state.step(name) for name in ("pre_movement_time", "evacuation_time", "critical_time"))
    assert start and walk and critical
    found = ((cause, state.step(f"critical_time_{hazard}")) for hazard, cause in HAZARDS.items())
    hazards = sorted((step.value, cause) for cause, step in found if step)
    out = start.value + walk.value
    axis = linear_axis(150, WIDTH - 14, 0, 1.05 * max(out, critical.value, hazards[-1][0]))
    bottom = 6 + _ROW * (len(hazards) + 1)
    canvas.x_axis(axis, 4, bottom, "Час від початку пожежі, хв")
    rows = [("Евакуація людей", start.value, out, _WAIT, _WALK)]
    rows += [(f"За {cause}", time, axis.high, _SAFE, _BLOCKED) for time, cause in hazards]
    for index, (title, change, end, before, after) in enumerate(rows):
        top = 8 + _ROW * index
        canvas.label(axis.start - 8, top + 10, title, 1)
        canvas.bar(axis.start, top, axis(change), top + 13, before, "#666")
        canvas.bar(axis(change), top, axis(end), top + 13, after, "#666")
    canvas.line([(axis(critical.value), 2), (axis(critical.value), bottom)], RED, 1.4, DASHED)
    key = [
        ("люди ще не рушили", _WAIT, "", SWATCH),
        ("люди виходять", _WALK, "", SWATCH),
        ("шляхи заблоковано", _BLOCKED, "", SWATCH),
        ("критичний час у розрахунку", RED, DASHED, ""),
    ]
    return canvas.svg(canvas.key(52, bottom + 48, key))
