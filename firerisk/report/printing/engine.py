"""Loading WeasyPrint, which is slow to import and needs Pango, and keeping it to what a report brings."""

import contextlib
import ctypes.util
import io
import os
import platform
import sys
import warnings
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from firerisk.problems import InputError, Problem
from firerisk.report.printing.fonts import FACES, FAMILY, native_path
from firerisk.resources import FONTS

_NO_PANGO = """для створення PDF потрібна бібліотека Pango, а її не вдалося завантажити. Установіть її:
  Linux (Debian, Ubuntu):  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Linux (Fedora):          sudo dnf install pango
  macOS:                   brew install pango
  Windows:                 pip install --force-reinstall gstreamer-libs
Звіти у форматах Word і HTML працюють і без неї: firerisk report ФАЙЛ -o звіт.docx
Причина: """
_HOMEBREW = ("/opt/homebrew/lib", "/usr/local/lib")
ASSET = "asset:"
# Our name for the family, so that nothing depends on what the font calls itself.
_RENAME = f"""<fontconfig><match target="scan"><test name="family"><string>Liberation Serif</string></test>
<edit name="family" mode="prepend"><string>{FAMILY}</string></edit></match></fontconfig>"""


class PangoMissingError(InputError):
    pass


@cache
def load_weasyprint() -> Any:
    _point_to_libraries()
    try:
        # It prints its own advice, in English, when a library or the system's fonts are missing.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"), _no_search():
            import weasyprint
    except (OSError, ImportError) as error:
        raise PangoMissingError(Problem(f"{_NO_PANGO}{error}")) from None
    return weasyprint


@contextlib.contextmanager
def _no_search() -> Iterator[None]:
    """On Linux, WeasyPrint runs a compiler to find each library by its Windows names, before the right one."""
    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


def _point_to_libraries() -> None:
    def prepend(name: str, *folders: object) -> None:
        os.environ[name] = os.pathsep.join(filter(None, (*map(str, folders), os.environ.get(name))))

    if sys.platform == "win32" and (wheel := find_spec("gstreamer_libs")) and wheel.origin:
        for name in ("WEASYPRINT_DLL_DIRECTORIES", "PATH"):
            prepend(name, Path(wheel.origin).parent / "bin")
        # Else importing WeasyPrint scans the computer's fonts, and complains in English of a Cyrillic cache folder.
        os.environ.setdefault("FONTCONFIG_FILE", native_path("none.conf").decode("mbcs"))
    elif sys.platform == "darwin":
        # A Python from outside Homebrew does not look there.
        prepend("DYLD_FALLBACK_LIBRARY_PATH", *_HOMEBREW)


@cache
def renderer_id() -> str:
    """What laid the pages out. It is recorded for people to read; no check depends on it."""
    load_weasyprint()
    from importlib.metadata import version

    from weasyprint.text.ffi import pango

    packages = [f"{name} {version(name)}" for name in ("weasyprint", "pydyf", "pyphen")]
    return ", ".join([*packages, f"pango {pango.pango_version()}", platform.system(), platform.machine()])


@cache
def own_fonts() -> Any:
    """A font configuration with the bundled files alone: none of the computer's fonts, rules or temporary files."""
    weasyprint = load_weasyprint()
    from weasyprint.text.ffi import ffi, fontconfig, gobject, pangoft2

    ffi.cdef("FcConfig * FcConfigCreate (void); PangoLayout * pango_layout_copy (PangoLayout *);", override=True)
    config = fontconfig.FcConfigCreate()
    fontconfig.FcConfigParseAndLoadFromMemory(config, _RENAME.encode(), True)
    for name in FACES:
        fontconfig.FcConfigAppFontAddFile(config, native_path(name))
    fonts = object.__new__(weasyprint.text.fonts.FontConfiguration)
    fonts._config, fonts.strut_layouts, fonts.font_features = config, {}, {}
    fonts.font_map = ffi.gc(pangoft2.pango_ft2_font_map_new(), gobject.g_object_unref)
    pangoft2.pango_fc_font_map_set_config(ffi.cast("PangoFcFontMap *", fonts.font_map), config)
    if fontconfig.FcConfigGetFonts(config, fontconfig.FcSetApplication).nfont != len(FACES):
        raise font_refusal()
    return fonts


def font_refusal() -> InputError:
    return InputError(
        Problem("шрифт звіту не вдалося вбудувати, тому звіт не записано. Перевстановіть firerisk.", str(FONTS))
    )


def asset_fetcher(pictures: Mapping[str, bytes]) -> Any:
    """Serves the report's pictures and nothing else: the default fetcher would read any file or address."""
    load_weasyprint()
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class AssetFetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if not url.startswith(ASSET) or (name := url.removeprefix(ASSET)) not in pictures:
                raise ValueError(f"not an asset of the report: {url}")
            return URLFetcherResponse(url, pictures[name], {"Content-Type": f"image/{name.rpartition('.')[2]}"})

    return AssetFetcher(fail_on_errors=True)
