"""From a file to its text, whatever editor saved it."""

import codecs
import re
from pathlib import Path

from firerisk.problems import InputError, Problem, describe_os_error

MAX_FILE_BYTES = 2 * 2**20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_CYRILLIC_WORD = re.compile(rb"(?:[\xd0\xd1][\x80-\xbf]){2}")
_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f]")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u00ad]")


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise InputError(Problem(f"не вдалося прочитати: {describe_os_error(error)}.", str(path))) from None
    check_size(content, str(path), limit)
    return content


def check_size(content: bytes, name: str, limit: int = MAX_FILE_BYTES) -> None:
    if len(content) > limit:
        raise InputError(Problem(f"файл завеликий: дозволено до {limit // 2**20} МБ.", name))


def decode(content: bytes, name: str) -> str:
    """The text with plain spaces and Unix line ends."""
    check_size(content, name)
    if content.startswith(b"%PDF-"):
        raise InputError(
            Problem("це файл PDF, а потрібен файл аудиту (YAML). Готовий звіт можна лише перевірити.", name)
        )
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        message = "текст пошкоджено або він у невідомому кодуванні. Збережіть файл у UTF-8."
        raise InputError(Problem(message, name, content.count(b"\n", 0, error.start) + 1)) from None
    text = re.sub(r"\r+\n|\r", "\n", text).removesuffix("\x1a")
    return _INVISIBLE.sub("", _SPACES.sub(" ", text))


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even_nulls, odd_nulls = content[:400:2].count(0), content[1:400:2].count(0)
    if max(even_nulls, odd_nulls) > 4:
        return "utf-16-be" if even_nulls > odd_nulls else "utf-16-le"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # Damaged UTF-8 would also decode as Windows-1251, into nonsense.
        return "utf-8" if _UTF8_CYRILLIC_WORD.search(content) else "cp1251"
    return "utf-8"
