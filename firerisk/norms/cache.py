"""The built-in standards as they were parsed, in the user's own cache: parsing is slower than calculating."""

import contextlib
import hashlib
import pickle
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

import pydantic
from platformdirs import user_cache_path

from firerisk.files import write_whole
from firerisk.norms.file import Loaded
from firerisk.problems import InputError

_PACKAGE = Path(__file__).parents[1]
# What decides how a file is parsed.
_READERS = ("calc", "norms", "reading", "units")


def cached(name: str, paths: list[Path], parse: Callable[[], list[Loaded]]) -> list[Loaded]:
    """A copy counts only for the very bytes that it was parsed from, by the very code that parsed it."""
    digest = hashlib.sha256(_code())
    with contextlib.suppress(OSError):
        for path in paths:
            digest.update(bytes(path) + path.read_bytes())
    key, copy = (
        digest.digest(),
        user_cache_path("firerisk") / f"{hashlib.sha256(bytes(_PACKAGE)).hexdigest()[:12]}-{name}",
    )
    # A copy that was cut short or spoilt can make pickle raise anything.
    with contextlib.suppress(Exception):
        content = copy.read_bytes()
        check, kept = content[: len(key)], content[len(key) :]
        if check == hashlib.sha256(key + kept).digest():
            files: list[Loaded] = pickle.loads(kept)
            return files
    files = parse()
    kept = pickle.dumps(files)
    with contextlib.suppress(InputError):
        write_whole(copy, hashlib.sha256(key + kept).digest() + kept)
    return files


@cache
def _code() -> bytes:
    sources = sorted(path for folder in _READERS for path in (_PACKAGE / folder).glob("*.*") if path.is_file())
    return f"{sys.version} {pydantic.VERSION}".encode() + b"".join(path.read_bytes() for path in sources)
