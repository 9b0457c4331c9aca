"""firerisk explain and firerisk verify."""

from argparse import Namespace
from typing import Any

from firerisk import api
from firerisk.cli.terminal import DIFFERENT, OK, print_list, print_wrapped
from firerisk.files import write_whole
from firerisk.problems import InputError, Problem
from firerisk.reading.text import read_bytes
from firerisk.review import explanation
from firerisk.review.containers import MAX_REPORT_BYTES, is_report_file


def explain(options: Namespace) -> int:
    content = read_bytes(options.source, MAX_REPORT_BYTES)
    if not (is_report_file(content[:32]) or options.source.suffix.lower() == ".pdf"):
        print("\n".join(explanation.explain(*_fresh(options), options.step)))
        return OK
    from firerisk.review.stored import stored_reports

    reports = stored_reports(content, str(options.source))
    for path, report in reports:
        if reports[1:]:
            print(f"\nЗвіт «{path}»")
        print("\n".join(explanation.explain(report.trace, report.formulas, options.step)))
    print("\nЦе запис із вкладеного протоколу. Чи він правдивий, покаже firerisk verify.")
    return OK


def _fresh(options: Namespace) -> tuple[dict[str, Any], dict[str, str]]:
    calculation = api.calculate(api.load(options.source, standards=options.standards))
    if not explanation.formula_number(options.step):
        return calculation.as_json(), {}
    from firerisk.report.html import compose

    composed = compose(calculation)
    return composed.evidence.trace, composed.references.formulas


def verify(options: Namespace) -> int:
    if options.copy and options.copy.resolve() == options.report.resolve():
        raise InputError(Problem("копію не можна записати на місце звіту, який перевіряють.", str(options.copy)))
    outcome = api.verify(options.report, standards=options.standards)
    print(outcome.conclusion)
    if outcome.subject:
        print_wrapped(outcome.subject, "Об’єкт: ")
    if outcome.fingerprint:
        print(f"Відбиток вкладень: {outcome.fingerprint}")
    for title, items in outcome.sections():
        print_list(title, items)
    if options.copy and outcome.authentic:
        write_whole(options.copy, outcome.authentic())
        print(f"\nСправжній звіт за вкладеннями записано: {options.copy}")
    elif options.copy and outcome.ok:
        raise InputError(
            Problem("копію не записано: у контейнері кілька звітів. Перевірте кожен окремо.", str(options.copy))
        )
    elif options.copy:
        print("\nКопію не записано: для неї потрібен один звіт, розрахунок і норми якого підтверджено.")
    return OK if (outcome.pages_confirmed if options.strict else outcome.ok) else DIFFERENT
