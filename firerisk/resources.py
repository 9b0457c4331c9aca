"""Where the bundled data lives: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

STANDARDS = _ROOT / "standards"
TEMPLATES = _ROOT / "templates"
SAMPLES = _ROOT / "samples"
FONTS = TEMPLATES / "fonts"
