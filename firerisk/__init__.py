"""Fire-risk audit reports that a regulator can check line by line. See docs/python-api.md."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from firerisk.problems import InputError, Problem
from firerisk.version import __version__

if TYPE_CHECKING:
    from firerisk.api import Audit, Calculation, Verification, calculate, load, render, verify

__all__ = [
    "Audit",
    "Calculation",
    "InputError",
    "Problem",
    "Verification",
    "__version__",
    "calculate",
    "load",
    "render",
    "verify",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `firerisk --help` answers at once.
    if name in __all__:
        return getattr(import_module("firerisk.api"), name)
    raise AttributeError(f"module 'firerisk' has no attribute {name!r}")
