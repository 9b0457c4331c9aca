"""Unit names: the many ways to type one, the canonical one, and the Ukrainian one."""

import re
from functools import cache

from firerisk.problems import quoted
from firerisk.units.digits import NBSP, plural
from firerisk.units.words import inflected_unit, power_of

# Canonical name: the printed spelling first, then the other accepted ones.
_SPELLINGS = {
    "m": "м meter meters metre metres",
    "km": "км",
    "cm": "см",
    "mm": "мм",
    "l": "л",
    "ha": "га",
    "s": "с сек sec second seconds",
    "min": "хв хвил мин mins minute minutes",
    "h": "год ч hr hrs hour hours",
    "day": "діб день сутки суток сут days",
    "month": "міс мес months",
    "year": "рік р рр лет года годы годов years yr",
    "kg": "кг",
    "t": "т",
    "g": "г",
    "mg": "мг",
    "J": "Дж",
    "kJ": "кДж",
    "MJ": "МДж",
    "Pa": "Па",
    "kPa": "кПа",
    "MPa": "МПа",
    "GPa": "ГПа",
    "W": "Вт",
    "kW": "кВт",
    "UAH": "грн ₴ гривень гривен",
    "degC": "°C °с ℃",
    "Np": "Нп",
    "person": "осіб особа особи особу людей люд чол чел чоловік шт од ед",
}
_PRINTED = {name: spellings.split()[0] for name, spellings in _SPELLINGS.items()}
_KNOWN = {word.lower(): name for name, words in _SPELLINGS.items() for word in [name, *words.split()]}
_MULTIPLIERS = {
    "тис": 1e3,
    "тисяча": 1e3,
    "тисячі": 1e3,
    "тисяч": 1e3,
    "тыс": 1e3,
    "тысяча": 1e3,
    "тысячи": 1e3,
    "тысяч": 1e3,
    "млн": 1e6,
}
# For one, a few, many, and a fraction.
_DECLINED = {
    "day": ("доба", "доби", "діб", "доби"),
    "month": ("місяць", "місяці", "місяців", "місяця"),
    "year": ("рік", "роки", "років", "року"),
}
_TO_CYRILLIC = str.maketrans("abcehikmoptxy", "авсенікмортху")
_TO_LATIN = str.maketrans("авсенікмортху", "abcehikmoptxy")
_WORD = re.compile(r"([^\d\s^/-]+)(?:\^?(-?[1-3]))?")


def as_cyrillic(text: str) -> str:
    """Lower-case text with Latin lookalikes replaced."""
    return text.lower().translate(_TO_CYRILLIC)


def parse_unit(text: str) -> tuple[float, str]:
    """The multiplier («тис.») and the canonical unit of what follows a number."""
    text = text.lower().translate(str.maketrans("¹²³⁻−", "123--")).replace("**", "^")
    text = re.sub(r"(?:^|\s)(?:на|за|в|у)\s", "/", text)
    above, _, below = text.partition("/")
    multiplier = 1.0
    factors: list[tuple[str, int]] = []
    for side, sign in ((above, 1), (below, -1)):
        words = re.sub(r"[.·⋅*()/]", " ", side).split()
        pending_power = 1
        for index, word in enumerate(words):
            plain = as_cyrillic(word)
            if plain in _MULTIPLIERS and sign == 1 and index == 0:
                multiplier = _MULTIPLIERS[plain]
            elif (power := power_of(plain)) and index + 1 < len(words):
                pending_power = power
            elif power and index and factors:
                factors[-1] = (factors[-1][0], sign * power)
            elif not (word == "1" and sign == 1 and below and len(words) == 1):
                name, power = _read_word(word)
                factors.append((name, sign * power * pending_power))
                pending_power = 1
    if len(factors) > 6:
        raise ValueError(f"незрозуміла одиниця {quoted(text)}.")
    return multiplier, _canonical(factors)


def _read_word(word: str) -> tuple[str, int]:
    if match := _WORD.fullmatch(word):
        for spelling in (match[1], as_cyrillic(match[1]), match[1].translate(_TO_LATIN)):
            if name := _KNOWN.get(spelling) or inflected_unit(spelling):
                return name, int(match[2] or 1)
    # No guess at what was meant: the nearest spelling may be another unit.
    raise ValueError(f"невідома одиниця {quoted(word)}.")


def _canonical(factors: list[tuple[str, int]]) -> str:
    def side(sign: int) -> list[str]:
        powers = [(name, power * sign) for name, power in factors if power * sign > 0]
        return [name if power == 1 else f"{name}**{power}" for name, power in powers]

    above, below = "*".join(side(1)) or "1", side(-1)
    if not below:
        return above
    return f"{above}/{below[0]}" if len(below) == 1 else f"{above}/({'*'.join(below)})"


@cache
def unit_label(unit: str) -> str:
    if unit == "1":
        return ""
    text = re.sub(r"[A-Za-z]+", lambda name: _PRINTED[name[0]], unit)
    text = text.replace("**2", "²").replace("**3", "³").replace("*", "·")
    return f"{text[2:]}⁻¹" if re.fullmatch(r"1/[^\W\d²³]+", text) else text


def keyboard_label(unit: str) -> str:
    """The label as it can be typed: «1/рік», not «рік⁻¹»."""
    label = unit_label(unit)
    return f"1/{label[:-2]}" if label.endswith("⁻¹") else label


def with_unit(number: str, unit: str) -> str:
    """A printed number and its unit, which for days, months and years must agree with it."""
    label = unit_label(unit)
    if forms := _DECLINED.get(unit):
        label = plural(int(number), *forms[:3]) if number.isdigit() else forms[3]
    return f"{number}{NBSP}{label}" if label else number
