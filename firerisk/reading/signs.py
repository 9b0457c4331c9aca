"""Which signs a report can print."""

import json
import re
from functools import cache

from firerisk.resources import FONTS

# Word pastes the bullets of a list as private codes of its Symbol and Wingdings fonts.
WORD_BULLETS = str.maketrans("\uf0b7\uf0a7\uf0a8\uf06c\uf06e\uf076\uf0d8\uf0fc\uf0e0\uf02d\uf0be", "•••••••••–—")


@cache
def unprintable() -> re.Pattern[str]:
    """Matches a sign that no bundled font has."""
    ranges = json.loads((FONTS / "coverage.json").read_bytes())
    return re.compile("[^\\n" + "".join(f"\\U{low:08x}-\\U{high:08x}" for low, high in ranges) + "]")
