"""Unit names: the many ways to type one, the canonical one, and the Ukrainian one."""

import re
from functools import cache

from firerisk.problems import did_you_mean, quoted
from firerisk.units.digits import NBSP, plural

# Canonical name: the printed spelling first, then the other accepted ones.
_SPELLINGS = {
    "m": "м метр метри метра метрів meter meters metre metres",
    "km": "км кілометр кілометри кілометра кілометрів",
    "cm": "см",
    "mm": "мм",
    "l": "л",
    "ha": "га",
    "s": "с сек секунда секунди секунд секунду sec second seconds",
    "min": "хв хвил хвилина хвилини хвилин хвилину mins minute minutes",
    "h": "год година години годин годину hr hrs hour hours",
    "day": "діб доба доби добу день дні дня днів дн days",
    "month": "міс місяць місяці місяця місяців months",
    "year": "рік р роки року років years yr",
    "kg": "кг",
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
    "UAH": "грн ₴ гривня гривні гривень",
    "degC": "°C °с ℃",
    "Np": "Нп",
    "person": "осіб особа особи людей люд чол шт од",
}
_PRINTED = {name: spellings.split()[0] for name, spellings in _SPELLINGS.items()}
_KNOWN = {word.lower(): name for name, words in _SPELLINGS.items() for word in [name, *words.split()]}
_MULTIPLIERS = {"тис": 1e3, "тисяча": 1e3, "тисячі": 1e3, "тисяч": 1e3, "млн": 1e6}
_POWER_WORDS = {"кв": 2, "куб": 3}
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
            elif plain in _POWER_WORDS and index + 1 < len(words):
                pending_power = _POWER_WORDS[plain]
            elif plain in _POWER_WORDS and index and factors:
                factors[-1] = (factors[-1][0], sign * _POWER_WORDS[plain])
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
            if spelling in _KNOWN:
                return _KNOWN[spelling], int(match[2] or 1)
    raise ValueError(f"невідома одиниця {quoted(word)}.{did_you_mean(word, _PRINTED.values())}")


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
    """A printed number and its unit, which for years must agree with it."""
    label = unit_label(unit)
    if unit == "year":
        label = plural(int(number), "рік", "роки", "років") if number.isdigit() else "року"
    return f"{number}{NBSP}{label}" if label else number
