"""The chance that a tank does not reach its limit state."""

import math
import random
from array import array
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from firerisk.audit.inputs import input_fields
from firerisk.audit.tank import Sample, Tank
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet

_DRAWN_FROM = ("strength_mean", "strength_deviation", "stress_mean", "stress_deviation", "trials", "seed")
# The density curves span this many deviations on each side of the mean, in so many points.
_SPAN, _POINTS = 4, 48


class Statistics(NamedTuple):
    size: int
    mean: float
    deviation: float
    # How many drawn stresses were not above zero, for which a ratio means nothing.
    senseless: int = 0


def limit_state(sheet: Worksheet, tank: Tank) -> None:
    sheet.topic = "tank"
    if tank.samples:
        uses = _read_samples(sheet, tank.samples)
        statistics = _statistics([pair.strength.value / pair.stress.value for pair in tank.samples])
        origin = say("how.given_pairs")
    else:
        uses = [sheet[name] for name in _DRAWN_FROM]
        statistics = _simulate(*(step.value for step in uses))
        origin = say("how.simulated_pairs")
    size = [sheet.procedure("sample_size", statistics.size, origin, uses)]
    mean = sheet.procedure("safety_factor_mean", statistics.mean, say("how.mean_ratio"), size)
    how = say("how.sample_deviation")
    sheet.require_positive(sheet.procedure("safety_factor_deviation", statistics.deviation, how, [*size, mean]))
    sheet.formulas("safety_quantile", "survival_probability", "survival_lower_bound")
    sheet.topic = "tank_exact"
    sheet.formula("exact_failure_probability")
    for name in ("strength", "stress"):
        sheet.trace.series[f"{tank.id}.{name}_density"] = _density(sheet[f"{name}_mean"], sheet[f"{name}_deviation"])
    if statistics.senseless:
        sheet.warn(
            "stress_not_positive",
            senseless=statistics.senseless,
        )
    if sheet["stress_mean"].value >= sheet["strength_mean"].value:
        sheet.warn("stress_above_strength")


def _read_samples(sheet: Worksheet, samples: Sequence[Sample]) -> list[Step]:
    return [
        sheet.add_input(("samples", str(number), name), field.term, field.value_in(pair))
        for number, pair in enumerate(samples, 1)
        for name, field in input_fields(Sample).items()
    ]


@lru_cache(maxsize=256)
def _simulate(
    strength: float, strength_spread: float, stress: float, stress_spread: float, trials: float, seed: float
) -> Statistics:
    """Each trial takes two numbers from random() and turns them into both normals by Box and Muller.

    The order is part of the format: stored reports must recompute alike.
    """
    draw = random.Random(int(seed)).random
    ratios, senseless = array("d"), 0
    for _ in range(int(trials)):
        radius = math.sqrt(-2 * math.log(1 - draw()))
        angle = math.tau * draw()
        load = stress + stress_spread * radius * math.sin(angle)
        senseless += load <= 0
        ratios.append((strength + strength_spread * radius * math.cos(angle)) / load)
    return _statistics(ratios)._replace(senseless=senseless)


def _statistics(ratios: Sequence[float]) -> Statistics:
    mean = math.fsum(ratios) / len(ratios)
    spread = math.fsum((ratio - mean) ** 2 for ratio in ratios) if min(ratios) < max(ratios) else 0
    return Statistics(len(ratios), mean, math.sqrt(spread / (len(ratios) - 1)))


def _density(mean: Step, deviation: Step) -> list[tuple[float, float]]:
    quantiles = [_SPAN * (2 * point / _POINTS - 1) for point in range(_POINTS + 1)]
    peak = 1 / (deviation.value * math.sqrt(math.tau))
    return [(mean.value + u * deviation.value, peak * math.exp(-u * u / 2)) for u in quantiles]
