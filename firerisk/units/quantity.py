"""A number with its unit, read from text. pint misreads «1,5 м» and «1 500 грн», so it gets the unit only."""

import math
import re
from dataclasses import dataclass

from firerisk.problems import quoted
from firerisk.units.algebra import compatible, convert
from firerisk.units.digits import SUPERSCRIPTS, in_full, settled
from firerisk.units.names import keyboard_label, parse_unit, with_unit

LARGEST = 1e15
SMALLEST = 1e-30

_RAISED = f"[{SUPERSCRIPTS}⁺]+"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+−–]?)\s*
    (?: 10(?:(?P<raised>{_RAISED})|\^\(?(?P<caret>[-+−–]?\d+)\)?)
      | (?P<digits>\d{{1,3}}(?:[ '’]\d{{3}}(?!\d))+(?:[.,]\d+)? | \d+(?:[.,]\d+)* | [.,]\d+)
        (?: [eEеЕ](?P<short>[-+−–]?\d+)
          | \s*[·⋅*×xх]\s*10(?:\^|\*\*)?\(?(?P<long>{_RAISED}|(?<!10)\d+|[-+−–]\d+)\)? )?
    )\s*(?P<unit>.*)""",
    re.VERBOSE | re.ASCII,
)
_EXPONENT = str.maketrans(SUPERSCRIPTS + "⁺−–", "0123456789-+--")
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


@dataclass(frozen=True)
class Quantity:
    value: float
    unit: str
    # The quantity before conversion, so that a reader can find it in the file.
    typed: str = ""
    # «1,125» is read as a decimal, but its author may have meant 1125.
    doubtful: bool = False

    def to(self, unit: str) -> "Quantity":
        if unit == self.unit:
            return self
        return Quantity(convert(self.value, self.unit, unit), unit, str(self), self.doubtful)

    def as_expected(self, unit: str) -> "Quantity":
        """Like `to`, for a quantity that a user typed: a wrong dimension raises ValueError in Ukrainian."""
        if compatible(self.unit, unit):
            return self.to(unit)
        if self.unit == "1":
            raise ValueError(
                f"число без одиниці. Допишіть її, наприклад «{in_full(self.value)} {keyboard_label(unit)}»."
            )
        raise ValueError(f"«{self}» має не ту розмірність.{_expectation(unit)}")

    def __str__(self) -> str:
        return with_unit(in_full(self.value), self.unit)


def parse_quantity(text: str, expected: str | None = None) -> Quantity:
    """Read `text`, and convert it to the `expected` unit if one is given. Raises ValueError in Ukrainian."""
    text = " ".join(text.split())
    match = _NUMBER.fullmatch(re.sub(r"^₴\s*(.*\d)(.*)", r"\1 ₴\2", text)) if len(text) <= 80 else None
    if not match:
        raise ValueError(f"{quoted(text)} не є числом.{_expectation(expected)}")
    unit_text = re.sub(r"\s*(?:/|на )\s*доб[ау]$", "", match["unit"]) if expected == "h" else match["unit"]
    try:
        multiplier, unit = (0.01, "1") if unit_text == "%" else parse_unit(unit_text)
    except ValueError as error:
        raise ValueError(f"{error}{_expectation(expected)}") from None

    digits = match["digits"] or "1"
    exponent = match["raised"] or match["caret"] or match["short"] or match["long"] or "0"
    doubtful = exponent == "0" and multiplier == 1 and bool(_THOUSANDS_OR_DECIMAL.fullmatch(digits))
    if doubtful and (digits.endswith("0") or "UAH" in unit):
        whole, fraction = re.split("[.,]", digits)
        raise ValueError(
            f"запис {quoted(digits)} неоднозначний: це може бути і тисяча, і дріб. "
            f"Напишіть «{whole}{fraction}» або «{whole},{fraction}0»."
        )
    value = _magnitude(digits, exponent, text) * multiplier
    quantity = Quantity(settled(-value if match["sign"] not in ("", "+") and value else value), unit, "", doubtful)
    return quantity if expected is None else quantity.as_expected(expected)


def _magnitude(digits: str, exponent: str, text: str) -> float:
    plain = _without_grouping(digits)
    try:
        value = float(f"{plain}e{exponent.translate(_EXPONENT)}")
    except ValueError:
        raise ValueError(f"у числі {quoted(text)} незрозуміло розставлено коми, крапки чи знаки.") from None
    if not math.isfinite(value) or value > LARGEST or (value < SMALLEST and float(plain) != 0):
        raise ValueError(f"число {quoted(text)} поза межами від {in_full(SMALLEST)} до {in_full(LARGEST)}.")
    return value


def _without_grouping(digits: str) -> str:
    for group, point in (".,", ",."):
        grouped = re.fullmatch(rf"[1-9]\d{{0,2}}(?:\{group}\d{{3}})+(?:\{point}\d+)?", digits)
        if grouped and (point in digits or digits.count(group) > 1):
            digits = digits.replace(group, "")
            break
    return re.sub("[ '’]", "", digits).replace(",", ".")


def _expectation(unit: str | None) -> str:
    if unit is None:
        return ""
    if unit == "1":
        return " Потрібне число без одиниці."
    return f" Потрібне число з одиницею «{keyboard_label(unit)}» або сумірною з нею."
