"""How many digits a number gets, and how Ukrainian writes them."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

SIGNIFICANT = 4
SETTLED = 12
ALL_DIGITS = 17
NBSP = "\u00a0"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_RAISE = str.maketrans("0123456789-", SUPERSCRIPTS)
_LOWER = str.maketrans(SUPERSCRIPTS, "0123456789−")
_SUPERSCRIPT_RUN = re.compile(f"([{SUPERSCRIPTS}]+)")
_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)


def settled(value: float) -> float:
    """The value without floating-point noise, which must never tip a verdict or a count."""
    return float(f"{value:.{SETTLED}g}")


@lru_cache(maxsize=8192)
def literal(value: float, digits: int = SIGNIFICANT, money: bool = False) -> str:
    """A rounded Python literal. The whole part, kopecks and the distance from 1 are never rounded away."""
    if value == 0:
        return "0"
    number = Decimal(repr(value) if digits > SETTLED else f"{value:.{SETTLED}g}")
    nearly_one = Decimal("0.99") < number < 1
    places = digits - 2 - (1 - number).adjusted() if nearly_one else digits - 1 - number.adjusted()
    if number.adjusted() < SETTLED:
        places = max(places, 2 if money else 0)
    number = number.quantize(Decimal(1).scaleb(-places), context=_ROUNDING).normalize(_ROUNDING)
    if not -3 <= number.adjusted() < SETTLED:
        return f"{number:e}".replace("+", "")
    return f"{number:.2f}" if money and number.as_tuple().exponent == -1 else f"{number:f}"


def ukrainian(number: str) -> str:
    """A Python literal with a decimal comma, grouped thousands and a power of ten."""
    mantissa, _, exponent = number.lstrip("-").partition("e")
    whole, _, fraction = mantissa.partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", NBSP)
    text = f"{whole},{fraction}" if fraction else whole
    if exponent:
        text = ("" if text == "1" else f"{text}·") + "10" + str(int(exponent)).translate(_RAISE)
    return "−" + text if number.startswith("-") else text


def in_full(value: float) -> str:
    return ukrainian(literal(value, SETTLED))


def split_superscripts(text: str) -> list[tuple[str, bool]]:
    """Runs of text, each with whether it is raised. The report's font has no superscript minus."""
    runs = enumerate(_SUPERSCRIPT_RUN.split(text))
    return [(run.translate(_LOWER), bool(index % 2)) for index, run in runs if run]


def plural(count: int, one: str, few: str, many: str) -> str:
    if count % 100 in range(11, 15):
        return many
    return one if count % 10 == 1 else few if count % 10 in (2, 3, 4) else many
