"""Dates and choices as people write them, in Ukrainian or Russian."""

import re

_MONTHS = (
    "січ янв",
    "лют фев",
    "бер мар",
    "квіт кві апр",
    "трав тра ма[йя]",
    "черв чер июн",
    "лип июл",
    "серп сер авг",
    "вер сен",
    "жовт жов окт",
    "лист лис ноя",
    "груд гру дек",
)
_MONTH_ENDING = (
    r"(?:ень|ня|ні|ий|ого|езень|езня|есень|есня|опада?|ар[ья]|р|рал[ья]|та?|ел[ья]|[ья]|уста?|(?:тя|я|а)?бр[ья])?"
)
_DATE_ENDING = re.compile(r"\s*(?:р\.?|року|г\.?|года)$|[t ]00:00(:00)?z?$")
_WHAT_IT_IS = re.compile(r"^(?:кат(?:егор\w+)?|клас+(?: наслідків| последствий)?)\b\.?\s*")
_ENDING = re.compile(r"(?<=\w{3})(?:ого|ий|ій|ый|ой|ая|ое|ые|ие|их|ых|[аяеєиіыуюо])\b")
# By the stem of a Russian or everyday word: the stem that our labels use.
_SYNONYMS = {
    "в угл": "в кут",
    "кутов": "в кут",
    "углов": "в кут",
    "в стен": "біл стін",
    "возл стен": "біл стін",
    "в стін": "біл стін",
    "деревообработк": "деревообробк",
    "деревообробн": "деревообробк",
    "покраск": "фарбуванн",
    "окраск": "фарбуванн",
    "фарбувальн": "фарбуванн",
    "склад лесоматериалов": "склад лісоматеріалів",
    "склад пиломатеріалів": "склад лісоматеріалів",
    "склад пиломатериалов": "склад лісоматеріалів",
    "офіс": "адміністративн чи побутов",
    "офис": "адміністративн чи побутов",
    "адміністративн": "адміністративн чи побутов",
    "административн": "адміністративн чи побутов",
    "побутов": "адміністративн чи побутов",
    "бытов": "адміністративн чи побутов",
    "друг": "інш",
    "проч": "інш",
    "производственн": "виробнич",
    "складск": "складськ",
    "дымов": "димов",
    "лестниц вниз": "сход вниз",
    "лестниц вверх": "сход вгор",
    "не применим": "не стосуєтьс",
    "не относитс": "не стосуєтьс",
    "н/с": "не стосуєтьс",
    "государственн": "державн",
    "региональн": "регіональн",
    "местн": "місцев",
    "объектов": "об’єктов",
}


def date_parts(typed: str) -> tuple[int, int, int] | None:
    """The year, month and day, where the text can mean only one date."""
    text = _DATE_ENDING.sub("", " ".join(re.sub('[«»"“”]', " ", typed.lower()).split()))
    if match := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", text):
        return int(match[1]), int(match[2]), int(match[3])
    if match := re.fullmatch(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})", text):
        first, second, year = int(match[1]), int(match[3]), int(match[4])
        if match[2] == "." or first > 12 or first == second:
            return year, second, first
        # With slashes the month may come first.
        return (year, first, second) if second > 12 else None
    if match := re.fullmatch(r"(\d\d?)(?:-?го)? ?([^\W\d]+)\.?,? ?(\d{4})", text):
        for month, stems in enumerate(_MONTHS, 1):
            if re.fullmatch(f"(?:{stems.replace(' ', '|')}){_MONTH_ENDING}", match[2]):
                return int(match[3]), month, int(match[1])
    return None


def without_preface(typed: str) -> str:
    """«кат. В» is «В»."""
    return _WHAT_IT_IS.sub("", typed.lower()).strip('«»" ')


def gist(text: str) -> str:
    """What is left of a label without its endings and its words in brackets."""
    plain = re.sub(r"\s*\(.*?\)", "", re.sub("['`ʼ]", "’", without_preface(text)))
    stem = _ENDING.sub("", re.sub(r"\bу\b", "в", " ".join(plain.split())))
    return _SYNONYMS.get(stem, stem)
