"""firerisk explain and firerisk verify."""

from argparse import Namespace
from pathlib import Path
from typing import Any

from firerisk import api
from firerisk.cli.terminal import DIFFERENT, OK, print_list, print_wrapped
from firerisk.problems import InputError, Problem
from firerisk.reading.text import read_bytes
from firerisk.review import explanation


def explain(options: Namespace) -> int:
    is_report = options.source.suffix.lower() == ".pdf"
    trace, formulas = _stored(options.source) if is_report else _fresh(options)
    print("\n".join(explanation.explain(trace, options.step, formulas)))
    if is_report:
        print("\nЦе запис із вкладеного протоколу. Чи він правдивий, покаже firerisk verify.")
    return OK


def _stored(path: Path) -> tuple[dict[str, Any], dict[str, str]]:
    from firerisk.report.evidence import PAGES, TRACE
    from firerisk.review.stored import MAX_PDF_BYTES, StoredReport

    report = StoredReport(read_bytes(path, MAX_PDF_BYTES), str(path))
    if TRACE not in report.contents:
        raise InputError(Problem(fault, str(path)) for fault in report.faults)
    return report.contents[TRACE], report.contents.get(PAGES, {}).get("formulas", {})


def _fresh(options: Namespace) -> tuple[dict[str, Any], dict[str, str]]:
    calculation = api.calculate(api.load(options.source, standards=options.standards))
    if not explanation.formula_number(options.step):
        return calculation.as_json(), {}
    from firerisk.report.html import compose

    composed = compose(calculation)
    return composed.evidence.trace, composed.references.formulas


def verify(options: Namespace) -> int:
    outcome = api.verify(options.report, standards=options.standards)
    print(outcome.conclusion)
    if outcome.subject:
        print_wrapped(outcome.subject, "Об’єкт: ")
    if outcome.fingerprint:
        print(f"Відбиток вкладень: {outcome.fingerprint}")
    for title, items in outcome.sections():
        print_list(title, items)
    return OK if outcome.ok else DIFFERENT
