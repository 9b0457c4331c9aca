"""A number with its unit, read from text. pint misreads «1,5 м» and «1 500 грн», so it gets the unit only."""

import math
import re
from dataclasses import dataclass, field
from functools import lru_cache

from firerisk.problems import quoted
from firerisk.units.advice import Expected
from firerisk.units.algebra import compatible, convert
from firerisk.units.digits import SUPERSCRIPTS, in_full, settled
from firerisk.units.names import as_cyrillic, parse_unit, with_unit
from firerisk.units.words import COUNTED, PER_DAY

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
_SECOND_SIZE = re.compile(r"(?:м\s*)?(?:[xх×*]|на)\s*\d", re.IGNORECASE)
# «2 роки 6 місяців». «1 год 6 місяців» is not among the pairs: there «год» would be a year.
_TWO_SPANS = re.compile(r"(\d{1,4} ?[^\W\d]{1,10}\.?) (\d{1,2} ?[^\W\d]{1,10}\.?)")
_SPANS = (("year", "month"), ("h", "min"), ("min", "s"))
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


@dataclass(frozen=True)
class Quantity:
    value: float
    unit: str
    # The quantity before conversion, so that a reader can find it in the file.
    typed: str = ""
    # «1,125» is read as a decimal, but its author may have meant 1125.
    doubtful: bool = False
    # Typed with «год», which is an hour here and a year in Russian.
    has_hod: bool = field(default=False, compare=False)

    def to(self, unit: str) -> "Quantity":
        if unit == self.unit:
            return self
        return Quantity(convert(self.value, self.unit, unit), unit, str(self), self.doubtful, self.has_hod)

    def as_expected(self, expected: Expected) -> "Quantity":
        """Like `to`, for a quantity that a user typed: a wrong dimension raises ValueError in Ukrainian."""
        if compatible(self.unit, expected.unit):
            return self.to(expected.unit)
        if self.unit == "1":
            raise ValueError(expected.for_bare(self.value))
        raise ValueError(f"«{self}» має не ту розмірність.{expected.wanted}")

    def __str__(self) -> str:
        return with_unit(in_full(self.value), self.unit)


@lru_cache(maxsize=4096)
def parse_quantity(text: str, expected: Expected | str | None = None) -> Quantity:
    """Read `text`, and convert it to the `expected` unit if one is given. Raises ValueError in Ukrainian."""
    expected = Expected(expected) if isinstance(expected, str) else expected
    text = " ".join(text.split())
    if (parts := _TWO_SPANS.fullmatch(text)) and not _SECOND_SIZE.search(text):
        larger, smaller = (_parse_one(part, None, expected) for part in parts.groups())
        if (larger.unit, smaller.unit) in _SPANS:
            total = Quantity(settled(larger.value + smaller.to(larger.unit).value), larger.unit)
            return total.as_expected(expected) if expected else total
    quantity = _parse_one(text, expected.unit if expected else None, expected)
    return quantity.as_expected(expected) if expected else quantity


def _parse_one(text: str, wanted_unit: str | None, expected: Expected | None) -> Quantity:
    advice = expected.wanted if expected else ""
    match = _NUMBER.fullmatch(re.sub(r"^₴\s*(.*\d)(.*)", r"\1 ₴\2", text)) if len(text) <= 80 else None
    if not match:
        raise ValueError(f"{quoted(text)} не є числом.{advice}")
    unit_text = PER_DAY.sub("", match["unit"]) if wanted_unit == "h" else match["unit"]
    if _SECOND_SIZE.match(unit_text):
        raise ValueError(
            f"{quoted(text)} — це кілька розмірів. Запишіть їх окремо: довжину в поле length, ширину в поле width."
        )
    if wanted_unit == "1" and COUNTED.fullmatch(unit_text.lower()):
        unit_text = ""
    try:
        multiplier, unit = (0.01, "1") if unit_text == "%" else parse_unit(unit_text)
    except ValueError as error:
        raise ValueError(f"{error}{advice}") from None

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
    has_hod = bool(re.search(r"\bгод\b", as_cyrillic(unit_text)))
    return Quantity(settled(-value if match["sign"] not in ("", "+") and value else value), unit, "", doubtful, has_hod)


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
