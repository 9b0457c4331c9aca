"""The bundled fonts, which are all that a report is ever set in."""

import contextlib
import ctypes
import os
import sys
from pathlib import Path

from firerisk.files import write_whole
from firerisk.problems import InputError
from firerisk.reading.signs import unprintable
from firerisk.resources import FONTS
from firerisk.version import __version__

FAMILY, SIGNS_FAMILY = "Report Serif", "Report Serif Signs"
# By file: the family, weight and style that the stylesheet knows it by.
FACES = {
    "LiberationSerif-Regular.ttf": (FAMILY, 400, "normal"),
    "LiberationSerif-Bold.ttf": (FAMILY, 700, "normal"),
    "LiberationSerif-Italic.ttf": (FAMILY, 400, "italic"),
    "ReportSigns.ttf": (SIGNS_FAMILY, 400, "normal"),
}


def spelled_out(text: str) -> str:
    """A character that no bundled font has is printed as its code: PDF/A allows no empty box."""
    return unprintable().sub(lambda char: f"[U+{ord(char[0]):04X}]", text)


def native_path(name: str) -> bytes:
    """A font's path as FreeType takes it. On Windows that is in the ANSI code page, which may lack the user's name."""
    if sys.platform != "win32":
        return os.fsencode(FONTS / name)
    with contextlib.suppress(UnicodeEncodeError):
        return _short_name(FONTS / name).encode("mbcs")
    return str(_public_copy(name)).encode("mbcs", "replace")


def _short_name(path: Path) -> str:
    """Short names can be switched off; Windows then gives the long one."""
    found = ctypes.create_unicode_buffer(2**15)
    if sys.platform == "win32":
        ctypes.windll.kernel32.GetShortPathNameW(str(path), found, len(found))
    return found.value or str(path)


def _public_copy(name: str) -> Path:
    """One copy for all runs, as Windows cannot delete a font in use. Others can write there, so it is compared."""
    content = (FONTS / name).read_bytes()
    copy = Path(os.environ.get("PUBLIC", "C:/Users/Public"), "firerisk", __version__, name)
    try:
        if not copy.exists() or copy.read_bytes() != content:
            write_whole(copy, content)
    except (OSError, InputError):
        return FONTS / name
    return copy
