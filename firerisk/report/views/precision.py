"""Numbers for the body of a report, with no more digits than the methods can stand behind."""

from decimal import ROUND_DOWN, Decimal

from firerisk.calc.step import Step
from firerisk.units.digits import NBSP, SIGNIFICANT, literal, ukrainian
from firerisk.units.names import with_unit

_DIGITS = 2
_BY_DIGITS = ("1/year", "kPa", "MJ/m**2")
_LOSSES = ("fire_loss",)
_LARGE = ((1e9, "млрд"), (1e6, "млн"), (1e3, "тис."))
# A layer or a volume that someone will keep to is never rounded up.
_CEILINGS = ("dust_layer_limit", "spill_volume_limit")


def rough_value(value: float, unit: str, name: str) -> float:
    if name in _CEILINGS:
        exact = Decimal(literal(value, 10))
        return float(exact.quantize(Decimal(1).scaleb(min(0, exact.adjusted() + 1 - _DIGITS)), ROUND_DOWN))
    if unit in _BY_DIGITS or name in _LOSSES:
        return float(f"{value:.{_DIGITS}g}")
    places = 0 if unit in ("s", "m**2") or name.endswith("people") else 2 if unit == "min" else None
    # What is short of time by a fraction of a second is still short.
    return value if places is None else round(value, places) or float(f"{value:.1g}")


def rough_number(value: float, unit: str, name: str) -> str:
    rough = rough_value(value, unit, name)
    size, word = next(((size, word) for size, word in _LARGE if name in _LOSSES and rough >= size), (1, ""))
    return ukrainian(literal(rough / size)) + (NBSP + word if word else "")


def rough_digits(step: Step) -> str:
    """A number stays as it is if it was given, or if rounding would bring it to a limit or past one."""
    while step.taken_from and step.term.name not in _LOSSES:
        step = step.taken_from
    rough = rough_value(step.value, step.unit, step.term.name)
    if step.kind in ("input", "norm") or step.words or not step.value or step.digits > SIGNIFICANT:
        return step.number
    if step.unit in _BY_DIGITS and _touches_a_limit(step, rough):
        return step.number
    is_exact = rough == step.value and step.term.name not in _LOSSES
    return step.number if is_exact else rough_number(step.value, step.unit, step.term.name)


def roughly(step: Step) -> str:
    return with_unit(rough_digits(step), step.unit)


def _touches_a_limit(step: Step, rough: float) -> bool:
    low, high = sorted((step.value, rough))
    others = step.call.sheet.trace.steps.values() if step.call else ()
    between = (s for s in others if low <= s.value <= high and s.unit == step.unit)
    return any(s.kind in ("norm", "input") or s.term.name.endswith("_limit") for s in between)
