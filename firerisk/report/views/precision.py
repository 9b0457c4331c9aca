"""Numbers for the body of a report, with no more digits than the methods can stand behind."""

from decimal import ROUND_DOWN, Decimal

from firerisk.calc.step import Step
from firerisk.units.digits import literal, ukrainian
from firerisk.units.names import with_unit

_DIGITS = 2


def roughly(step: Step) -> str:
    return step.shown


def rounded_down(step: Step) -> str:
    """For a limit that someone will keep to."""
    value = Decimal(literal(step.value, 10))
    cut = value.quantize(Decimal(1).scaleb(min(0, value.adjusted() + 1 - _DIGITS)), ROUND_DOWN)
    return with_unit(ukrainian(literal(float(cut))), step.unit)
