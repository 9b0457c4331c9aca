"""Loading WeasyPrint, which is slow to import and needs Pango, and keeping it to the bundled assets."""

import contextlib
import io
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
    """What lays the pages out. Another version may break lines elsewhere."""
    weasyprint = load_weasyprint()
    from importlib.metadata import version

    from weasyprint.text.ffi import harfbuzz_subset, pango

    subsetter = "harfbuzz" if harfbuzz_subset else "fonttools"
    return (
        f"weasyprint {weasyprint.__version__}, pango {pango.pango_version()}, pyphen {version('pyphen')}, {subsetter}"
    )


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
