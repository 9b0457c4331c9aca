"""Measure firerisk against its targets. Usage: run.py [PART...]; see docs/performance.md."""

import copy
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from pypdf import PdfReader

import firerisk
from firerisk.norms.loading import load_library
from firerisk.reading.document import read_document
from firerisk.resources import SAMPLES
from firerisk.web.app import create_app

FIRERISK = (sys.executable, "-m", "firerisk")
YARDSTICKS = (sys.executable, Path(__file__).with_name("yardsticks.py"))
REPEATS = 5


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str


class Row(NamedTuple):
    what: str
    measured: str
    target: str = ""
    met: bool = True


def run(*command: object) -> Run:
    start = time.perf_counter()
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, text=True) as process:
        output = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {command}")
    return Run(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output)


def medians(*commands: tuple[object, ...]) -> list[float]:
    """Whole processes, taken in turns so that a busy moment falls on all alike, after one run to warm up."""
    rounds = [[run(*command).seconds for command in commands] for _ in range(REPEATS + 1)]
    return [statistics.median(times) for times in zip(*rounds[1:], strict=True)]


def timed(action: Callable[[], object], repeats: int = REPEATS) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def sample(name: str) -> Any:
    return read_document((SAMPLES / f"{name}.yaml").read_bytes(), name).tree


def saved(tree: Any, path: Path) -> Path:
    path.write_text(json.dumps(tree, ensure_ascii=False), encoding="utf-8")
    return path


def plans(work: Path) -> Iterator[Row]:
    shop = firerisk.load(SAMPLES / "workshop.yaml")
    seconds = timed(lambda: firerisk.calculate(shop))
    yield Row("The paper's shop: all states, plans and 5000 trials", f"{seconds:.3f} s", "< 0.2 s", seconds < 0.2)

    # Old devices and a slow evacuation, so that the limit binds and the search has work to do.
    tree = sample("workshop")
    tree["prices"] = sample("site")["prices"]
    for system, clock, used in (("control_panel", "age", "6 років"), ("detectors", "age", "3 роки")):
        tree["prices"][system][clock] = used
    tree["prices"]["door_openers"]["price"] = "2 000 000 грн"
    tree["buildings"][0] |= {"length": "480 м", "width": "216 м"}
    tree["buildings"][0]["fire"]["critical_time"] = "5 хв"
    path = saved(tree, work / "large.json")
    large = firerisk.load(path)
    seconds = timed(lambda: firerisk.calculate(large))
    yield Row("Ten times its area, six systems priced", f"{seconds:.2f} s", "< 2 s", seconds < 2)
    megabytes = run(*FIRERISK, "calc", path).megabytes
    yield Row("The same, peak memory of `calc`", f"{megabytes:.0f} MB", "< 300 MB", megabytes < 300)


def html(work: Path) -> Iterator[Row]:
    site = SAMPLES / "site.yaml"
    formulas = sum(step["kind"] == "formula" for step in firerisk.calculate(firerisk.load(site)).as_json()["steps"])
    report = (*FIRERISK, "report", site, "-o", work / "site.html")
    run(*report)
    printed = (work / "site.html").read_text("utf-8").count('class="math"')
    yardsticks = [(*YARDSTICKS, "efficalc", count, work / "efficalc.html") for count in (formulas, printed)]
    ours, theirs, fewer = medians(report, *yardsticks)
    measured = f"{ours:.2f} s / {theirs:.2f} s = {ours / theirs:.2f}"
    yield Row(f"Site sample to HTML / efficalc, the trace's {formulas} formulas", measured, "< 1", ours < theirs)
    yield Row(f"The same / efficalc, only the {printed} printed", f"{ours:.2f} s / {fewer:.2f} s = {ours / fewer:.2f}")


def pdf(work: Path) -> Iterator[Row]:
    report = (*FIRERISK, "report", SAMPLES / "workshop.yaml", "-o", work / "workshop.pdf")
    run(*report)
    pages, paragraphs = len(PdfReader(work / "workshop.pdf").pages), 200
    while (got := int(run(*YARDSTICKS, "prose", paragraphs, work / "prose.pdf").output)) != pages:
        paragraphs += round((pages - got) * paragraphs / got)
    ours, theirs = medians(report, (*YARDSTICKS, "prose", paragraphs, work / "prose.pdf"))
    measured = f"{ours:.2f} s / {theirs:.2f} s = {ours / theirs:.2f}"
    yield Row(f"Workshop sample to PDF / plain prose, {pages} pages", measured, "≤ 1.5", ours <= 1.5 * theirs)


def response(_: Path) -> Iterator[Row]:
    helping, calculating = medians((*FIRERISK, "--help"), (*FIRERISK, "calc", SAMPLES / "workshop.yaml"))
    yield Row("`--help`", f"{helping:.2f} s")
    yield Row("`calc` on the workshop sample", f"{calculating:.2f} s")
    client, tree, lengths = create_app(load_library()).test_client(), sample("workshop"), iter(range(120, 200))

    def recalculate() -> None:
        # A new length each time, as when typing.
        tree["buildings"][0]["length"] = f"{next(lengths)} м"
        if client.post("/api/calculate", json=tree).status_code != 200:
            raise SystemExit("the recalculation failed")

    seconds = timed(recalculate, 40)
    yield Row("A recalculation for the web page", f"{seconds * 1000:.0f} ms", "< 100 ms", seconds < 0.1)


def scale(work: Path) -> Iterator[Row]:
    runs = []
    for count in (5, 50):
        # The same five buildings over again, each of another length so that no cache helps.
        tree = sample("site")
        kinds = (tree["buildings"] * 2)[:5]
        tree["buildings"] = [copy.deepcopy(kinds[number % 5]) | {"id": f"b{number}"} for number in range(count)]
        for number, building in enumerate(tree["buildings"]):
            building["length"] = f"{int(building['length'].split()[0]) + number} м"
        runs.append(run(*FIRERISK, "report", saved(tree, work / "many.json"), "-o", work / "many.pdf"))
    few, many = runs
    ratio, pages = many.seconds / few.seconds, len(PdfReader(work / "many.pdf").pages)
    measured = f"{many.seconds:.0f} s / {few.seconds:.1f} s = {ratio:.1f}"
    yield Row(f"50 buildings ({pages} pages) / 5 buildings, to PDF", measured, "≤ 12", ratio <= 12)
    yield Row("50 buildings, peak memory", f"{many.megabytes:.0f} MB", "< 1500 MB", many.megabytes < 1500)


def batch(work: Path) -> Iterator[Row]:
    audits = [shutil.copy(SAMPLES / "workshop.yaml", work / f"audit{number}.yaml") for number in range(20)]
    one, two = (run(*FIRERISK, "report", *audits, "-o", work / "batch", "--jobs", jobs).seconds for jobs in (1, 2))
    yield Row(
        "Twenty audits, one process / two", f"{one:.0f} s / {two:.0f} s = {one / two:.2f}", "≥ 1.6", one >= 1.6 * two
    )


def main() -> None:
    # An installed package has its bytecode, and so do the yardsticks.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    parts = {part.__name__: part for part in (plans, html, pdf, response, scale, batch)}
    if unknown := set(sys.argv[1:]) - parts.keys():
        raise SystemExit(f"unknown: {', '.join(unknown)}; the parts are {', '.join(parts)}")
    print("| what | measured | target | |\n|---|---|---|---|")
    for name in sys.argv[1:] or parts:
        with tempfile.TemporaryDirectory() as work:
            for row in parts[name](Path(work)):
                outcome = "" if not row.target else "met" if row.met else "**missed**"
                print(f"| {row.what} | {row.measured} | {row.target} | {outcome} |", flush=True)


if __name__ == "__main__":
    main()
