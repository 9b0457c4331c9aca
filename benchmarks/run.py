"""Measure firerisk against its targets. Usage: python -m benchmarks.run [PART...]; see docs/performance.md."""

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
from benchmarks.buildings import large_building
from firerisk.cli.serving import settle_memory
from firerisk.norms.loading import load_library
from firerisk.reading.document import read_document
from firerisk.resources import SAMPLES
from firerisk.web.app import create_app

ROOT = Path(__file__).parents[1]
FIRST_RELEASE, SECOND_RELEASE = "cf078f7", "06c1b5d"
REPEATS = 5
SEEDS = (1, 2, 3)


class Run(NamedTuple):
    seconds: float
    megabytes: float


class Row(NamedTuple):
    what: str
    measured: str
    target: str = ""
    met: bool = True


def run(*arguments: object, checkout: Path = ROOT) -> Run:
    """A whole `firerisk` process. Its memory is the peak of its own and its workers' together."""
    start, peak = time.perf_counter(), 0
    command = [sys.executable, "-m", "firerisk", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, cwd=checkout) as process:
        while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
            peak = max(peak, _kilobytes(process.pid))
            time.sleep(0.005 if time.perf_counter() - start < 4 else 0.1)
    if ended[1]:
        raise SystemExit(f"failed: {command}")
    return Run(time.perf_counter() - start, max(peak, ended[2].ru_maxrss) / 2**10)


def _kilobytes(pid: int) -> int:
    try:
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
    except OSError:
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") // 2**10 + sum(_kilobytes(int(child)) for child in children)


def released(work: Path, commit: str) -> Path:
    """Its code, run with today's libraries."""
    (checkout := work / commit).mkdir(exist_ok=True)
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True).stdout
    subprocess.run(["tar", "x"], input=archive, cwd=checkout, check=True)
    return checkout


def side_by_side(work: Path, repeats: int, *arguments: object) -> tuple[Run, Run]:
    """Ours and the first release's, in turns so that a busy moment falls on both alike; the median of each."""
    checkouts = ROOT, released(work, FIRST_RELEASE)
    for checkout in checkouts:
        run("report", SAMPLES / "tank.yaml", "-o", work / "warm.pdf", checkout=checkout)
    rounds = [[run(*arguments, checkout=checkout) for checkout in reversed(checkouts)] for _ in range(repeats)]
    theirs, ours = (sorted(runs)[repeats // 2] for runs in zip(*rounds, strict=True))
    return ours, theirs


def ratio(what: str, ours: Run, theirs: Run, most: float, commit: str = FIRST_RELEASE) -> Row:
    share = ours.seconds / theirs.seconds
    measured = f"{ours.seconds:.2f} s / {theirs.seconds:.2f} s = {share:.2f}"
    return Row(f"{what} / {commit}", measured, f"≤ {most:.2f}", share <= most)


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


def calc(work: Path) -> Iterator[Row]:
    yield ratio("`calc` on the workshop sample", *side_by_side(work, 15, "calc", SAMPLES / "workshop.yaml"), 1.15)


def plans(work: Path) -> Iterator[Row]:
    # Old devices and a slow evacuation, so that the limit binds and the search has work to do.
    tree = sample("workshop")
    tree["prices"] = sample("site")["prices"]
    for system, clock, used in (("control_panel", "age", "6 років"), ("detectors", "age", "3 роки")):
        tree["prices"][system][clock] = used
    tree["prices"]["door_openers"]["price"] = "2 000 000 грн"
    tree["buildings"][0] |= {"length": "480 м", "width": "216 м"}
    tree["buildings"][0]["fire"]["critical_time"] = "5 хв"
    large = firerisk.load(saved(tree, work / "large.json"))
    seconds = timed(lambda: firerisk.calculate(large))
    yield Row("One box of 103,680 m², six systems priced: all plans", f"{seconds:.2f} s", "< 2 s", seconds < 2)


def rooms(work: Path) -> Iterator[Row]:
    for count, limit in ((40, 3), (100, 15)):
        paths = [saved(large_building(count, seed), work / f"rooms{seed}.json") for seed in SEEDS]
        seconds, megabytes = max(sorted(run("calc", path) for _ in range(3))[1] for path in paths)
        what = f"`calc` on {count} rooms, four floors, all priced (the slowest of {len(SEEDS)})"
        target, fits = (f"< {limit} s, 300 MB", megabytes < 300) if count == 40 else (f"< {limit} s", True)
        yield Row(what, f"{seconds:.1f} s, {megabytes:.0f} MB", target, seconds < limit and fits)


def response(work: Path) -> Iterator[Row]:
    # The sawmill needs its pictures, and so a folder.
    shutil.copytree(SAMPLES / "sawmill", work / "sawmill")
    client, lengths = create_app(load_library(), work, "secret").test_client(), iter(range(7200, 9000))
    settle_memory()

    def recalculate(tree: Any) -> tuple[float, float]:
        """Milliseconds until the answer is sent, and those that the server then spends on tidying up."""
        # A new length each time, as when typing.
        tree["buildings"][0]["rooms"][0]["length"] = f"{next(lengths)} см"
        start = time.perf_counter()
        with client.post("/secret/api/calculate", json=tree) as answer:
            if answer.status_code != 200 or not answer.data:
                raise SystemExit("the recalculation failed")
            answered = time.perf_counter()
        return (answered - start) * 1000, (time.perf_counter() - answered) * 1000

    for name, limit in (("factory", 150), ("sawmill", 250)):
        tree = sample(name)
        taken, tidying = map(statistics.median, zip(*(recalculate(tree) for _ in range(40)), strict=True))
        measured = f"{taken:.0f} ms, then {tidying:.0f} ms to tidy up"
        yield Row(f"A recalculation of the {name} for the web page", measured, f"< {limit} ms", taken < limit)


def pdf(work: Path) -> Iterator[Row]:
    yield ratio(
        "The site sample's PDF", *side_by_side(work, 3, "report", SAMPLES / "site.yaml", "-o", work / "a.pdf"), 1 / 2
    )
    for name, kind, title in (("sawmill", "pdf", "PDF"), ("factory", "docx", "Word copy")):
        seconds = run("report", SAMPLES / f"{name}.yaml", "-o", work / f"{name}.{kind}").seconds
        yield Row(f"The {name} sample's {title}", f"{seconds:.1f} s")


def factory(work: Path) -> Iterator[Row]:
    """Each release reports on its own sample of the factory."""
    command, old = ("report", "samples/factory.yaml", "-o", work / "a.pdf"), released(work, SECOND_RELEASE)
    rounds = [(run(*command, checkout=old), run(*command), run(*command, "--brief")) for _ in range(REPEATS + 1)]
    theirs, whole, brief = (sorted(runs)[REPEATS // 2] for runs in zip(*rounds[1:], strict=True))
    yield ratio("The factory's PDF", whole, theirs, 0.8, SECOND_RELEASE)
    yield ratio("The factory's brief", brief, theirs, 0.25, SECOND_RELEASE)


def scale(work: Path) -> Iterator[Row]:
    # The same five buildings over again, each of another length so that no cache helps.
    tree = sample("site")
    kinds = (tree["buildings"] * 2)[:5]
    tree["buildings"] = [copy.deepcopy(kinds[number % 5]) | {"id": f"b{number}"} for number in range(50)]
    for number, building in enumerate(tree["buildings"]):
        building["length"] = f"{int(building['length'].split()[0]) + number} м"
        building["name"] += f" № {number + 1}"
    ours, theirs = side_by_side(work, 1, "report", saved(tree, work / "many.json"), "-o", work / "many.pdf")
    yield ratio(f"The PDF of 50 buildings ({len(PdfReader(work / 'many.pdf').pages)} pages)", ours, theirs, 1 / 3)
    yield Row("The same, peak memory of all processes", f"{ours.megabytes:.0f} MB", "< 1500 MB", ours.megabytes < 1500)


def batch(work: Path) -> Iterator[Row]:
    audits = [shutil.copy(SAMPLES / "tank.yaml", work / f"audit{number}.yaml") for number in range(20)]
    one, two = (run("report", *audits, "-o", work / "batch", "--jobs", jobs).seconds for jobs in (1, 2))
    yield Row(
        "Twenty audits, one process / two", f"{one:.0f} s / {two:.0f} s = {one / two:.2f}", "≥ 1.6", one >= 1.6 * two
    )


def main() -> None:
    # An installed package has its bytecode.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    parts = {part.__name__: part for part in (calc, plans, rooms, response, pdf, factory, scale, batch)}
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
