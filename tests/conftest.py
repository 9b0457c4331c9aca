import gc

import pytest
from hypothesis import HealthCheck, settings

from firerisk.cli.main import main

settings.register_profile(
    "quick", derandomize=True, deadline=None, database=None, max_examples=100, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")


def pytest_collection_finish():
    """As the server does. The collector would otherwise walk the norms and the shared samples over and over."""
    gc.freeze()
    gc.set_threshold(100_000, 20, 100)


@pytest.fixture
def cli(capsys):
    """Run the command line; gives (exit code, output, errors)."""

    def run(*arguments):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
        captured = capsys.readouterr()
        return code, captured.out, captured.err

    return run


_LAYOUTS = {}


@pytest.fixture
def remembered_layouts(monkeypatch):
    """Checking a copy lays the true report out anew, which for the same parts need be done only once."""
    from firerisk.review import verification

    print_report = verification.print_report

    def remembered(composed, *rest):
        key = tuple(composed.parts), composed.evidence.fingerprint
        if key not in _LAYOUTS:
            _LAYOUTS[key] = print_report(composed, *rest)
        return _LAYOUTS[key]

    monkeypatch.setattr(verification, "print_report", remembered)
