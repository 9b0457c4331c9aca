"""firerisk report, for one audit or many, and firerisk checklist."""

import contextlib
import gc
import os
import signal
import sys
import threading
from argparse import Namespace
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from firerisk.cli.terminal import BAD_INPUT, OK, complain
from firerisk.files import check_writable, expanded, write_whole
from firerisk.problems import InputError, Problem
from firerisk.report.printing.workers import Crew, cores

_KINDS = {".pdf": "pdf", ".docx": "docx", ".html": "html", ".htm": "html", ".xlsx": "xlsx"}
# Windows cannot wait for more processes at once.
_MOST_WORKERS = 61
# A report, the number of its warnings, and those that must be seen before it is signed.
Made = tuple[bytes, int, list[str]]


@dataclass(frozen=True)
class Job:
    audit: Path
    output: Path
    standards: Sequence[Path]
    is_brief: bool = False

    def run(self, jobs: int | None = 1, progress: Callable[[float], None] | None = None) -> Made:
        if self.output.resolve() == self.audit.resolve():
            raise InputError(Problem("звіт не можна записати на місце файлу аудиту.", str(self.output)))
        check_writable(self.output)
        kind: Any = _KINDS[self.output.suffix.lower()]
        with Crew(jobs if kind == "pdf" else 1, self.is_brief) as crew:
            from firerisk import api
            from firerisk.report.pdf import render_pdf

            calculation = api.calculate(api.load(self.audit, standards=self.standards))
            if kind == "pdf":
                content = render_pdf(calculation, crew, progress, self.is_brief)
            else:
                content = api.render(calculation, kind, brief=self.is_brief)
        warnings = calculation.trace.warnings
        return content, len(warnings), [note.message for note in warnings if note.code == "unprintable"]

    def save(self, content: bytes, warnings: int, urgent: list[str]) -> str:
        write_whole(self.output, content)
        written = f"Звіт записано: {self.output}" + (f" (застережень: {warnings})" if warnings else "")
        return "\n".join((written, *urgent))


def report(options: Namespace) -> int:
    output, audits = Path(options.output), expanded(options.audits)
    kind = _KINDS.get(output.suffix.lower())
    if options.brief and "xlsx" in (kind, options.format):
        raise InputError(Problem("довідку для керівника (--brief) записують у PDF, Word чи HTML.", str(output)))
    is_folder = output.is_dir() or options.output.endswith(("/", os.sep))
    if kind and not is_folder and len(audits) == 1:
        if options.format not in (None, kind):
            raise InputError(Problem(f"розширення файлу суперечить параметру --format {options.format}.", str(output)))
        job = Job(audits[0], output, options.standards, options.brief)
        with _progress_bar() as progress:
            result = job.run(options.jobs, progress)
        print(job.save(*result))
        return OK
    if not is_folder and (output.exists() or output.suffix[1:].isalpha()):
        wanted = (
            "для кількох аудитів укажіть теку" if audits[1:] else "укажіть файл .pdf, .docx, .html чи .xlsx або теку"
        )
        raise InputError(Problem(f"{wanted} (нову теку з крапкою в назві закінчуйте знаком «/»).", str(output)))

    from firerisk.norms.loading import load_library
    from firerisk.report.printing.engine import load_weasyprint

    # What would fail every file fails once, here; and forked workers inherit what is loaded.
    load_library(options.standards)
    if options.format in (None, "pdf"):
        load_weasyprint()
    names = distinct_names(audits)
    jobs = [
        Job(audit, output / f"{name}.{options.format or 'pdf'}", options.standards, options.brief)
        for audit, name in names.items()
    ]
    return _run_all(jobs, min(len(jobs), options.jobs or cores(), _MOST_WORKERS))


def checklist(options: Namespace) -> int:
    from firerisk.audit.loading import load_audit
    from firerisk.norms.loading import load_library
    from firerisk.report.checklist import render_checklist

    if options.output.suffix.lower() != ".pdf" or options.output.resolve() == options.audit.resolve():
        raise InputError(Problem("перелік запитань записується у файл .pdf.", str(options.output)))
    write_whole(options.output, render_checklist(load_audit(options.audit, load_library(options.standards))))
    print(f"Перелік запитань записано: {options.output}")
    return OK


@contextlib.contextmanager
def _progress_bar() -> Iterator[Callable[[float], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from tqdm import tqdm

    with tqdm(total=1, bar_format="Складаю звіт: {percentage:3.0f} % |{bar}| минуло {elapsed}", leave=False) as bar:
        yield lambda done: bar.update(done - bar.n)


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


def _results(jobs: list[Job], workers: int) -> Iterator[tuple[Job, Made | InputError]]:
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
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _leave_with_parent() -> None:
    """A parent that is killed outright cannot stop its workers."""
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
