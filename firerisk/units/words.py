"""The words that engineers put after a number, in Ukrainian and in Russian."""

import re

# By unit: the stems that take the usual endings.
_STEMS = {
    "m": "метр",
    "km": "кілометр километр",
    "cm": "сантиметр",
    "mm": "міліметр миллиметр",
    "l": "літр литр",
    "ha": "гектар",
    "s": "секунд",
    "min": "хвилин минут",
    "h": "годин час",
    "day": "доб дн",
    "month": "місяц месяц",
    "year": "рок",
    "kg": "кілограм килограмм",
    "W": "ват ватт",
    "kW": "кіловат киловатт",
    "UAH": "гривн",
    "person": "штук людин человек",
}
_ENDING = "(?:[аяуюиіыеь]|ів|ов|ев|ей|ам|ах|ях|ом|ою|ами|ями)?"
_INFLECTED = [(re.compile(f"(?:{stems.replace(' ', '|')}){_ENDING}"), unit) for unit, stems in _STEMS.items()]
_POWERS = {"кв": 2, "куб": 3, "квадратн": 2, "кубічн": 3, "кубическ": 3}
_COUNTED = (
    "люд чол чел осіб особ праців робітн рабоч работн співробітн сотрудн відвідувач посетител загибл погибш постражд "
    "пострада відділен отделен ствол двер вих[іо]д выход сповіщувач извещател датчик оповіщувач оповещател сирен "
    "прилад прибор ппкп пристр устройств завіс завес люк вогнегасник огнетушител шт од ед поверх этаж порушен нарушен "
    "випробуван испытан щит боч комплект місц мест ящик покривал гак лопат лом сокир"
)
_KINDS = "димов дымов теплов пожежн пожарн евакуаційн эвакуационн звуков протидимн порошков"
# The thing counted, with its adjectives; or the ending of an ordinal: «3 пожежні відділення», «2-й поверх».
COUNTED = re.compile(
    rf"(?:-?(?:[иіыо]?й|го)\b ?)?(?:(?:(?:{_KINDS.replace(' ', '|')})\w* )*(?:{_COUNTED.replace(' ', '|')})[^\W\d]*\.?"
    r"(?: [аб])?(?: [ув] (?:зміні|зміну|смене|смену))?)?"
)
PER_DAY = re.compile(r"\s*(?:/|на |за |[ув] )\s*(?:доб[ау]|сут(?:ки|\.)?|день)$")


def inflected_unit(word: str) -> str | None:
    return next((unit for pattern, unit in _INFLECTED if pattern.fullmatch(word)), None)


def power_of(word: str) -> int | None:
    """«кв.», «квадратних» and their like."""
    return _POWERS.get(re.sub("(?<=[нк])(?:ий|их|ого|і|ый|ых|ие|ые)$", "", word))
