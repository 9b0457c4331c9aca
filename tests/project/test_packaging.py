"""An installed copy must work far from the checkout."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT, WORKSHOP, sample_pdf

SHIPPED = ("firerisk", "standards", "templates", "samples")


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def wheel(source):
    call(sys.executable, "-m", "build", "--no-isolation", source)
    return next((source / "dist").glob("*.whl"))


def git_url(source):
    for step in (
        ("init",),
        ("add", "."),
        ("-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m."),
    ):
        call("git", *step, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("distribute", [wheel, git_url])
def test_an_install_writes_the_report_from_elsewhere(tmp_path, distribute):
    source, target = tmp_path / "source", tmp_path / "installed"
    for name in SHIPPED:
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    call(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--target",
        target,
        distribute(source),
    )
    shutil.rmtree(source)
    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}}
    assert call(
        sys.executable, "-c", "from firerisk.resources import STANDARDS as s; print(s)", **elsewhere
    ).startswith(str(target))
    call(target / "bin" / "firerisk", "report", WORKSHOP, "-o", "report.pdf", **elsewhere)
    assert (tmp_path / "report.pdf").read_bytes() == sample_pdf("workshop")
