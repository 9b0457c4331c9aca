"""Checking an issued report by what it carries."""

from typing import Any

from firerisk.audit.loading import parse_audit
from firerisk.methods.calculation import Calculation, calculate
from firerisk.norms.library import Library
from firerisk.norms.snapshot import laid_over, read_snapshot
from firerisk.problems import InputError, printable
from firerisk.reading.scalars import show_date
from firerisk.reading.text import decode
from firerisk.report.evidence import AUDIT, NORMS, PAGES, TRACE, Evidence, build_id
from firerisk.report.views import DOUBTS
from firerisk.review.norm_checks import check_norms
from firerisk.review.outcome import Verification
from firerisk.review.page_checks import check_pages
from firerisk.review.redrawing import redraw
from firerisk.review.stored import StoredReport, page_text
from firerisk.review.text_checks import check_text
from firerisk.review.trace_checks import line_differences, recomputation_differences

# What norms that were tampered with, yet still parse, can make the methods raise.
_MALFORMED = (ArithmeticError, AssertionError, AttributeError, LookupError, TypeError, ValueError)


def verify_report(content: bytes, name: str, trusted: Library) -> Verification:
    """Raises InputError if the file is no report at all."""
    report, outcome = StoredReport(content, name), Verification()
    outcome.notices += [f"До файлу додано стороннє вкладення «{extra}»." for extra in report.extra[:10]]
    outcome.record("Усі вкладення на місці.", report.faults)
    if report.faults:
        outcome.unchecked.append("Без усіх вкладень розрахунок і сторінки перевірити неможливо.")
        return outcome

    trace = report.contents[TRACE]
    carried, calculation = _recompute(report, trusted, outcome)
    formulas = sum(step["kind"] == "formula" for step in trace["steps"])
    outcome.record(
        f"Числа, підставлені в кожну формулу ({formulas}), дають її результат.", list(line_differences(trace))
    )
    _check_fingerprint(report, outcome)
    if check_pages(report, outcome):
        with report.guarded():
            texts = [page_text(page) for page in report.reader.pages]
        check_text(report, texts, carried, outcome)
        if calculation and outcome.ok:
            redraw(report, texts, calculation, outcome)
    else:
        outcome.unchecked.append("Текст сторінок не звірено з протоколом, бо їх змінено.")
    return outcome


def _recompute(
    report: StoredReport, trusted: Library, outcome: Verification
) -> tuple[Library | None, Calculation | None]:
    carried = None
    try:
        carried = read_snapshot(report.contents[NORMS], NORMS)
        calculation = calculate(parse_audit(report.contents[AUDIT], AUDIT, laid_over(carried, trusted)))
        fresh = calculation.as_json()
    except (InputError, *_MALFORMED) as error:
        reason = str(error.problems[0]) if isinstance(error, InputError) else f"вкладення {NORMS} пошкоджено."
        outcome.differences.append(f"За вкладеними даними розрахунок повторити не вдалося: {reason}")
        outcome.unchecked.append("Норми й результати не звірено, бо розрахунок не повторено.")
        return carried, None

    description, stored = calculation.audit.description, report.contents[TRACE]
    outcome.subject = printable(f"{description.site.name}, дата аудиту {show_date(description.audit.date)}")
    check_norms(carried, trusted, calculation, outcome)
    outcome.notices += [
        f"Норму «{step.title}» замінено в аудиті ({step.id}): {step.shown} замість {step.uses[0].shown}. "
        f"Підстава: {step.reason.rstrip('.')}."
        for step in calculation.overrides
    ]
    outcome.notices += [f"Сумнівні вихідні дані. {w.message}" for w in calculation.trace.warnings if w.code in DOUBTS]
    same_build = report.contents[PAGES]["build"] == build_id()
    outcome.record(
        f"Розрахунок повторено за вкладеним файлом аудиту: усі значення ({len(stored['steps'])}) "
        f"й оцінки ({len(stored['verdicts'])}) збігаються.",
        list(recomputation_differences(stored, fresh, same_build)),
    )
    outcome.notices += _warnings_left_out(stored, fresh)
    return carried, calculation


def _warnings_left_out(stored: dict[str, Any], fresh: dict[str, Any]) -> list[str]:
    printed = {warning.get("code") for warning in stored["warnings"]}
    return [f"Застереження, якого немає у звіті: {w['message']}" for w in fresh["warnings"] if w["code"] not in printed]


def _check_fingerprint(report: StoredReport, outcome: Verification) -> None:
    contents = report.contents
    try:
        audit = decode(contents[AUDIT], AUDIT)
    except InputError:
        audit = ""
    outcome.fingerprint, stated = (
        Evidence(audit, contents[NORMS], contents[TRACE]).fingerprint,
        contents[PAGES]["fingerprint"],
    )
    changed = f"Вкладення змінено: їхній відбиток {outcome.fingerprint}, а у звіті зазначено {stated[:40]}."
    outcome.record("Вкладення відповідають відбитку звіту.", [] if stated == outcome.fingerprint else [changed])
