"""Loading WeasyPrint, which is slow to import and needs Pango, and keeping it to the bundled assets."""

import contextlib
import io
import platform
from functools import cache
from typing import Any

from firerisk.problems import InputError, Problem
from firerisk.resources import FONTS

_NO_PANGO = """для створення PDF потрібна бібліотека Pango, а її не знайдено. Установіть її:
  Linux (Debian, Ubuntu):  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Linux (Fedora):          sudo dnf install pango
  macOS:                   brew install pango
  Windows:                 установіть MSYS2 і виконайте в ньому pacman -S mingw-w64-x86_64-pango
Звіт у форматі HTML працює й без неї: firerisk report ФАЙЛ -o звіт.html"""
ASSET = "asset:"


class PangoMissingError(InputError):
    pass


def load_weasyprint() -> Any:
    try:
        # It prints its own advice, in English, when a library is missing.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        raise PangoMissingError(Problem(_NO_PANGO)) from None
    return weasyprint


@cache
def renderer_id() -> str:
    """What lays the pages out. Another version or platform may break a line, or round a length, differently."""
    load_weasyprint()
    from importlib.metadata import version

    from weasyprint.text.ffi import harfbuzz_subset, pango

    packages = [f"{name} {version(name)}" for name in ("weasyprint", "pydyf", "pyphen")]
    subsetter = "harfbuzz" if harfbuzz_subset else "fonttools"
    return ", ".join([*packages, f"pango {pango.pango_version()}", subsetter, platform.system(), platform.machine()])


def asset_fetcher() -> Any:
    """Serves the bundled fonts and nothing else: the default fetcher would read any file or address."""
    load_weasyprint()
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    fonts = {ASSET + path.name: path for path in FONTS.glob("*.ttf")}

    class AssetFetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in fonts:
                raise ValueError(f"not a bundled asset: {url}")
            return URLFetcherResponse(url, fonts[url].read_bytes(), {"Content-Type": "font/ttf"})

    return AssetFetcher(fail_on_errors=True)
