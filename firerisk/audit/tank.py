"""A tank of the audit file."""

from firerisk.audit.common import Subject
from firerisk.audit.fields import REQUIRED, block, number
from firerisk.reading.scalars import Bounds
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

MAX_TRIALS = 1_000_000
MAX_SAMPLES = 10_000
_FROM_TESTS = "За протоколами випробувань або розрахунком на міцність."
_STRESS = Bounds("MPa")


class Distribution(Block):
    mean: Quantity = number("Середнє значення", "σ_{@}", _STRESS, _FROM_TESTS, required=True, usual=(5, 3000))
    deviation: Quantity = number(
        "Середнє квадратичне відхилення", "S_{@}", _STRESS, _FROM_TESTS, required=True, usual=(0.1, 500)
    )


class Sample(Block):
    strength: Quantity = number("Граничне напруження", "σ_{гр}", _STRESS, required=True)
    stress: Quantity = number("Робоче напруження", "σ_{д}", _STRESS, required=True)


class Tank(Subject):
    strength: Distribution = block("Граничне напруження", "Границя міцності матеріалу.", REQUIRED, "гр")
    stress: Distribution = block("Робоче напруження", "Найбільше напруження в стінці.", REQUIRED, "д")
    trials: Quantity | None = number(
        "Кількість випробувань", "N", Bounds(least=2, most=MAX_TRIALS, whole=True), default_norm="tank_trials"
    )
    seed: Quantity | None = number(
        "Початкове число генератора", "s", Bounds(least=0, most=1e11, whole=True), default_norm="random_seed"
    )
    samples: list[Sample] | None = block(
        "Готова вибірка", "Пари напружень замість випадкових випробувань.", min_length=2, max_length=MAX_SAMPLES
    )
