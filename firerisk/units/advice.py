"""What to say of a number whose unit is missing or wrong. An example that is copied must not give a wrong answer."""

from dataclasses import dataclass

from firerisk.units.algebra import convert
from firerisk.units.digits import NBSP, in_full, plural
from firerisk.units.names import keyboard_label, with_unit

# The units that a quantity is likely to have been measured in. An age is never suggested in hours.
_LIKELY = {
    "m": ("m", "cm", "mm"),
    "km": ("km", "m"),
    "m/min": ("m/min", "m/s"),
    "m/s": ("m/s", "m/min"),
    "min": ("min", "s"),
    "s": ("s", "min"),
    "UAH/min": ("UAH/min", "UAH/h"),
}
_FIRST_YEAR, _LAST_YEAR = 1900, 2200


@dataclass(frozen=True)
class Expected:
    unit: str
    # The units that people state it in, where these are not `unit` and its neighbours.
    typed_in: tuple[str, ...] = ()
    # The range of common sense, in `unit`.
    usual: tuple[float, ...] = ()

    @property
    def _units(self) -> tuple[str, ...]:
        return self.typed_in or _LIKELY.get(self.unit, (self.unit,))

    @property
    def wanted(self) -> str:
        if self.unit == "1":
            return " Потрібне число без одиниці."
        names = (
            "роки" if unit == "year" else "години" if unit == "h" else keyboard_label(unit) for unit in self._units
        )
        return f" Потрібне число з одиницею: {' або '.join(names)}."

    def for_bare(self, number: float) -> str:
        number = float(number)
        if self._units == ("year",) and number.is_integer() and _FIRST_YEAR <= number <= _LAST_YEAR:
            return f"число без одиниці. Якщо це рік введення в дію, напишіть «з {number:.0f} року»."
        low, high = self.usual or (float("-inf"), float("inf"))
        examples = [_example(number, unit) for unit in self._units if low <= convert(number, unit, self.unit) <= high]
        if not examples:
            return f"число без одиниці.{self.wanted}"
        return f"число без одиниці. Допишіть ту, в якій його виміряно: {' або '.join(examples)}."


def _example(number: float, unit: str) -> str:
    """Hours are spelt out: in Russian «год» is a year."""
    text = in_full(number)
    if unit == "h":
        return f"«{text} {plural(int(number), 'година', 'години', 'годин') if number.is_integer() else 'години'}»"
    return f"«{with_unit(text, unit).replace(NBSP, ' ') if unit == 'year' else f'{text} {keyboard_label(unit)}'}»"
