import gc

import pytest
from hypothesis import HealthCheck, settings

from firerisk.cli.main import main
from tests import printing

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


@pytest.fixture(scope="session")
def store(tmp_path_factory, worker_id):
    own = tmp_path_factory.getbasetemp()
    return printing.Store((own if worker_id == "master" else own.parent) / "printed")


@pytest.fixture(autouse=True)
def shared_printing(request, store):
    with pytest.MonkeyPatch.context() as patch:
        if not request.node.get_closest_marker("afresh"):
            printing.share(patch, store)
        yield
