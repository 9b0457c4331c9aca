"""Checking an issued report by what it carries."""

from functools import partial
from typing import Any

from firerisk.audit.loading import parse_audit
from firerisk.methods.calculation import Calculation, calculate
from firerisk.norms.library import Library
from firerisk.norms.snapshot import laid_over, read_snapshot
from firerisk.problems import InputError, Problem, printable
from firerisk.reading.scalars import show_date
from firerisk.reading.text import decode
from firerisk.report.evidence import AUDIT, NORMS, PAGES, TRACE, Evidence
from firerisk.report.html import compose
from firerisk.report.pdf import print_report, render_pdf, steady
from firerisk.report.printing.engine import PangoMissingError
from firerisk.report.printing.workers import Crew
from firerisk.report.views.answers import recomputed_results
from firerisk.report.views.site import DOUBTS, SiteView
from firerisk.review.containers import unwrap
from firerisk.review.equality import is_equal
from firerisk.review.norm_checks import check_norms, check_rules_are_whole
from firerisk.review.outcome import Verification
from firerisk.review.page_checks import check_seals
from firerisk.review.rereading import reading_differences
from firerisk.review.signatures import check_container_signatures, check_pdf_signatures
from firerisk.review.stored import RESAVED, NotAReportError, StoredReport, page_text
from firerisk.review.structure import SECOND_DOCUMENT, foreign_objects, has_second_document, stamped_pages
from firerisk.review.syntax import RepeatedKeyError, Revision, SyntaxFaultError, read_revisions
from firerisk.review.text_checks import text_differences
from firerisk.review.trace_checks import line_differences, recomputation_differences
from firerisk.version import __version__

# What norms that were tampered with, yet still parse, can make the methods raise.
_MALFORMED = (ArithmeticError, AssertionError, AttributeError, LookupError, TypeError, ValueError)
_UNEQUAL = (
    "файл не тотожний звіту, складеному заново. Так буває після перезбереження або коли інші бібліотеки верстання "
    "розташували рядки інакше, але так само виглядає й підробка"
)
_READ_THE_COPY = (
    "На сторінках може бути видно не те, що у вкладеннях. Читайте справжній звіт: його запише параметр --copy."
)


def verify_report(content: bytes, name: str, trusted: Library) -> Verification:
    """A PDF, or every report in a container. Raises InputError if there is no report at all."""
    unwrapped, outcomes, strangers = unwrap(content, name), [], []
    for path, document in unwrapped.documents:
        try:
            outcomes.append((path, _verify_one(StoredReport(document, name), trusted)))
        except InputError as error:
            # Two documents in one file can leave neither readable here, and one readable in a viewer.
            if has_second_document(document) and not isinstance(error, NotAReportError):
                outcomes.append((path, Verification(differences=[SECOND_DOCUMENT, error.problems[0].message])))
            elif not unwrapped.documents[1:]:
                raise
            elif isinstance(error, NotAReportError):
                strangers.append(path)
            else:
                outcomes.append((path, Verification(differences=[error.problems[0].message])))
    if not outcomes:
        raise NotAReportError.of(name)
    outcome = _joined(outcomes)
    if strangers:
        outcome.pages_confirmed = False
        outcome.unchecked.append(f"У контейнері є й інші файли PDF, які не є звітами: {', '.join(strangers)}.")
    outcome.notices += [
        f"Файл «{path}» у контейнері не є звітом; його не перевірено." for path in unwrapped.others[:10]
    ]
    check_container_signatures(unwrapped, outcome)
    outcome.pages_confirmed &= outcome.ok
    return outcome


def _joined(outcomes: list[tuple[str, Verification]]) -> Verification:
    if len(outcomes) == 1:
        return outcomes[0][1]
    joined = Verification(pages_confirmed=all(outcome.pages_confirmed for _, outcome in outcomes))
    for number, (path, outcome) in enumerate(outcomes, 1):
        about = "; ".join(filter(None, (outcome.subject, outcome.fingerprint)))
        joined.notices.append(f"Звіт {number} — «{path}» ({about or 'не прочитано'}). {outcome.conclusion}")
        for kind in ("results", "differences", "notices", "signatures", "checked", "unchecked"):
            getattr(joined, kind).extend(f"Звіт {number}. {line}" for line in getattr(outcome, kind))
    return joined


def _verify_one(report: StoredReport, trusted: Library) -> Verification:
    outcome = Verification()
    outcome.record("Усі вкладення на місці.", report.faults)
    if report.faults:
        outcome.unchecked.append("Без усіх вкладень розрахунок і сторінки перевірити неможливо.")
    else:
        carried, calculation = _check_calculation(report, trusted, outcome)
        if calculation and outcome.ok:
            outcome.results = recomputed_results(SiteView(calculation))
            outcome.authentic = partial(render_pdf, calculation, is_brief=report.is_brief)
        _check_pages(report, carried, calculation if outcome.ok else None, outcome)
    check_pdf_signatures(report, outcome)
    if report.is_resaved:
        (outcome.notices if outcome.ok else outcome.differences).insert(0, RESAVED)
    outcome.pages_confirmed &= outcome.ok
    return outcome


def confirmed_calculation(report: StoredReport, trusted: Library, name: str) -> Calculation:
    """That of a report, by the norms that it carries. Raises InputError unless it comes out as the report says."""
    outcome = Verification(differences=list(report.faults))
    calculation = None if report.faults else _check_calculation(report, trusted, outcome)[1]
    if not (calculation and outcome.ok):
        raise InputError(Problem(f"розрахунку цього звіту не підтверджено. {outcome.differences[0]}", name))
    return calculation


def _check_calculation(
    report: StoredReport, trusted: Library, outcome: Verification
) -> tuple[Library | None, Calculation | None]:
    trace = report.contents[TRACE]
    recomputed = _recompute(report, trusted, outcome)
    formulas = sum(step["kind"] == "formula" for step in trace["steps"])
    outcome.record(
        f"Числа, підставлені в кожну формулу ({formulas}), дають її результат.", list(line_differences(trace))
    )
    _check_fingerprint(report, outcome)
    return recomputed


def _check_pages(
    report: StoredReport, carried: Library | None, sound: Calculation | None, outcome: Verification
) -> None:
    """Only equality with the report made here confirms. Whatever the file says of its origin, it cannot earn that."""
    is_sealed, revisions = check_seals(report, outcome), _strictly_read(report, outcome)
    outcome.record("", foreign_objects(report))
    if not is_sealed:
        outcome.unchecked.append("Текст сторінок не звірено з протоколом, бо їх змінено.")
        return
    if not report.is_of_this_release:
        version = printable(report.contents[PAGES]["version"][:20])
        _vouch_for_no_page(f"у звіті зазначено версію {version}, а перевіряє версія {__version__}", outcome)
    is_compared = bool(report.is_of_this_release and sound and _compare(report, revisions, sound, outcome))
    if not is_compared:
        with report.guarded():
            texts = [page_text(page) for page in report.reader.pages]
        outcome.record("", text_differences(report, texts, carried, outcome.fingerprint))
    for page in stamped_pages(report):
        outcome.pages_confirmed = False
        outcome.notices.append(f"На сторінці {page} є видимий штамп підпису; він може закривати або доповнювати текст.")
    outcome.notices += [f"До файлу додано стороннє вкладення «{extra}»." for extra in report.extra[:10]]


def _strictly_read(report: StoredReport, outcome: Verification) -> list[Revision] | None:
    try:
        return read_revisions(report.content)
    except RepeatedKeyError as error:
        key = printable(str(error)[:40])
        outcome.differences.append(f"У файлі двічі записано той самий ключ (/{key}): різні програми покажуть різне.")
    except SyntaxFaultError:
        pass
    return None


def _compare(report: StoredReport, revisions: list[Revision] | None, sound: Calculation, outcome: Verification) -> bool:
    """Whether the report could be made anew."""
    try:
        with steady(), Crew(is_one_part=report.is_brief) as crew:
            composed = compose(sound, is_brief=report.is_brief)
            fresh = print_report(composed, sound.audit.description.audit.date, crew)
    except PangoMissingError:
        _vouch_for_no_page("щоб зверстати звіт заново, потрібна бібліотека Pango", outcome)
        return False
    outcome.pages_confirmed = report.content == fresh or bool(revisions and is_equal(revisions, fresh))
    if outcome.pages_confirmed:
        outcome.checked.append("Звіт складено заново: файл збігається з ним у кожному об’єкті, крім полів підпису.")
    else:
        outcome.record("", reading_differences(report, fresh, composed.body))
        _vouch_for_no_page(_UNEQUAL, outcome)
    return True


def _vouch_for_no_page(why: str, outcome: Verification) -> None:
    outcome.unchecked.append(f"Жодної сторінки не підтверджено: {why}. {_READ_THE_COPY}")


def _recompute(
    report: StoredReport, trusted: Library, outcome: Verification
) -> tuple[Library | None, Calculation | None]:
    carried = None
    try:
        carried = read_snapshot(report.contents[NORMS], NORMS)
        audit = parse_audit(report.contents[AUDIT], AUDIT, laid_over(carried, trusted), report.picture, carried=True)
        calculation = calculate(audit)
        fresh = calculation.as_json()
        for picture in audit.pictures.values():
            _ = picture.prepared
    except (InputError, *_MALFORMED) as error:
        reason = str(error.problems[0]) if isinstance(error, InputError) else f"вкладення {NORMS} пошкоджено."
        outcome.differences.append(f"За вкладеними даними розрахунок повторити не вдалося: {reason}")
        outcome.unchecked.append("Норми й результати не звірено, бо розрахунок не повторено.")
        return carried, None

    description, stored = calculation.audit.description, report.contents[TRACE]
    outcome.subject = printable(f"{description.site.name}, дата аудиту {show_date(description.audit.date)}")
    check_norms(carried, trusted, calculation, outcome)
    check_rules_are_whole(carried, trusted, calculation, report.is_of_this_release, outcome)
    outcome.notices += [
        f"Норму «{step.title}» замінено в аудиті ({step.id}): {step.shown} замість {step.uses[0].shown}. "
        f"Підстава: {step.reason.rstrip('.')}."
        for step in calculation.overrides
    ]
    warnings = calculation.trace.warnings
    outcome.notices += [f"Сумнівні вихідні дані. {w.message}" for w in warnings if w.code in DOUBTS]
    outcome.notices += [w.message for w in warnings if w.code == "finding_set_aside"]
    outcome.notices += [note.message for note in calculation.trace.findings if note.code == "auditors_word"]
    outcome.notices += [
        f"«{name}»: за рішенням виконавця евакуацію й ризик не оцінено. Підстава: {reason}"
        for name, reason in SiteView(calculation).left_out
    ]
    outcome.record(
        f"Розрахунок повторено за вкладеним файлом аудиту: усі значення ({len(stored['steps'])}) "
        f"й оцінки ({len(stored['verdicts'])}) збігаються.",
        list(recomputation_differences(stored, fresh, report.is_of_this_release)),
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
    evidence = Evidence(audit, contents[NORMS], contents[TRACE], report.pictures)
    outcome.fingerprint, stated = evidence.fingerprint, contents[PAGES]["fingerprint"]
    changed = f"Вкладення змінено: їхній відбиток {outcome.fingerprint}, а у звіті зазначено {stated[:40]}."
    outcome.record("Вкладення відповідають відбитку звіту.", [] if stated == outcome.fingerprint else [changed])
