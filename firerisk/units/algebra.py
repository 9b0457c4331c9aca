"""Dimensions and conversion factors. The only module that talks to pint."""

from functools import cache
from pathlib import Path
from typing import Any

import pint

from firerisk.units.digits import settled

Unit = pint.facets.plain.PlainUnit

_REGISTRY: Any = pint.UnitRegistry(Path(__file__).with_name("definitions.txt"))
ONE: Unit = _REGISTRY.dimensionless


class DimensionError(ValueError):
    pass


@cache
def unit_of(name: str) -> Unit:
    return ONE if name == "1" else _REGISTRY.Unit(name)


@cache
def factor(source: Unit, target: Unit) -> float:
    """What a number in `source` is multiplied by to be in `target`."""
    if source == target:
        return 1.0
    try:
        return float(_REGISTRY.convert(1.0, source, target))
    except pint.DimensionalityError:
        raise DimensionError(f"[{source}] ≠ [{target}]") from None


def compatible(first: str, second: str) -> bool:
    return first == second or unit_of(first).dimensionality == unit_of(second).dimensionality


def convert(value: float, source: str, target: str) -> float:
    return value if source == target else settled(value * factor(unit_of(source), unit_of(target)))
