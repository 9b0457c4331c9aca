"""firerisk report, for one audit or many."""

import gc
import os
import signal
import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from firerisk import api
from firerisk.cli.files import write_whole
from firerisk.cli.terminal import BAD_INPUT, OK, complain
from firerisk.norms.loading import load_library
from firerisk.problems import InputError, Problem


@dataclass(frozen=True)
class Job:
    audit: Path
    output: Path
    standards: Sequence[Path]

    def run(self) -> tuple[bytes, int]:
        """The report and the number of its warnings."""
        if self.output.resolve() == self.audit.resolve():
            raise InputError(Problem("звіт не можна записати на місце файлу аудиту.", str(self.output)))
        calculation = api.calculate(api.load(self.audit, standards=self.standards))
        kind: Literal["pdf", "html"] = "pdf" if self.output.suffix.lower() == ".pdf" else "html"
        return api.render(calculation, kind), len(calculation.trace.warnings)

    def save(self, content: bytes, warnings: int) -> str:
        write_whole(self.output, content)
        return f"Звіт записано: {self.output}" + (f" (застережень: {warnings})" if warnings else "")


def report(options: Namespace) -> int:
    output = Path(options.output)
    is_file = output.suffix.lower() in (".pdf", ".html", ".htm")
    is_folder = output.is_dir() or options.output.endswith(("/", os.sep))
    if is_file and not is_folder and len(options.audits) == 1:
        if options.format and not options.format.startswith(output.suffix.lower()[1:]):
            raise InputError(Problem(f"розширення файлу суперечить параметру --format {options.format}.", str(output)))
        job = Job(options.audits[0], output, options.standards)
        print(job.save(*job.run()))
        return OK
    if not is_folder and (output.exists() or output.suffix[1:].isalpha()):
        wanted = "для кількох аудитів укажіть теку" if options.audits[1:] else "укажіть файл .pdf чи .html або теку"
        raise InputError(Problem(f"{wanted} (нову теку з крапкою в назві закінчуйте знаком «/»).", str(output)))

    # What would fail every file fails once, here; and forked workers inherit what is loaded.
    load_library(options.standards)
    if options.format != "html":
        from firerisk.report.engine import load_weasyprint

        load_weasyprint()
    names = distinct_names(options.audits)
    jobs = [
        Job(audit, output / f"{name}.{options.format or 'pdf'}", options.standards) for audit, name in names.items()
    ]
    return _run_all(jobs, min(len(jobs), options.jobs or _cores()))


def distinct_names(audits: Sequence[Path]) -> dict[Path, str]:
    """A name for each report. Of inputs that share one, the later get a number; letter case does not count."""
    names: dict[Path, str] = {}
    own, taken = {audit.stem.casefold() for audit in audits}, set()
    for audit in dict.fromkeys(audits):
        name, number = audit.stem, 1
        while name.casefold() in taken or (number > 1 and name.casefold() in own):
            number += 1
            name = f"{audit.stem}-{number}"
        taken.add(name.casefold())
        names[audit] = name
    return names


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _run_all(jobs: list[Job], workers: int) -> int:
    from tqdm import tqdm

    failed = 0
    layout = "Звіти: {n_fmt} із {total_fmt} |{bar}| минуло {elapsed}, лишилося {remaining}"
    # Its monitor thread would be running when the workers are forked.
    tqdm.monitor_interval = 0
    with tqdm(total=len(jobs), bar_format=layout, disable=not sys.stderr.isatty(), leave=False) as progress:
        for job, result in _results(jobs, workers):
            with tqdm.external_write_mode():
                try:
                    if isinstance(result, InputError):
                        raise result
                    print(f"{job.audit}: {job.save(*result)}")
                except InputError as error:
                    complain(error)
                    failed += 1
            progress.update()
    print(f"Готово звітів: {len(jobs) - failed} із {len(jobs)}.")
    return BAD_INPUT if failed else OK


def _results(jobs: list[Job], workers: int) -> Iterator[tuple[Job, tuple[bytes, int] | InputError]]:
    """Workers only compute. The parent alone writes, so stopping them can leave nothing behind."""
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor, as_completed

    gc.freeze()
    pool = ProcessPoolExecutor(workers, initializer=_start_worker)
    try:
        pending = {pool.submit(job.run): job for job in jobs}
        for future in as_completed(pending):
            job, error = pending.pop(future), future.exception()
            if error and not isinstance(error, InputError):
                error = InputError(Problem(f"звіт не складено через збій програми ({error!r}).", str(job.audit)))
            yield job, error if isinstance(error, InputError) else future.result()
    finally:
        for worker in multiprocessing.active_children():
            worker.kill()
        pool.shutdown(cancel_futures=True)
        gc.unfreeze()


def _start_worker() -> None:
    gc.enable()
    # Stopping is the parent's business.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
