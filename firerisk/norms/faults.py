"""What a schema cannot say of a library: citations, dates, forms, and names that clash or serve nothing."""

import datetime
from collections.abc import Iterator

from firerisk.norms.edition import AnyEdition, FormulaEdition, RequirementEdition
from firerisk.norms.formulas import FORMS
from firerisk.norms.library import Library, original
from firerisk.norms.materials import SUBSTANCE
from firerisk.norms.schema import DOCUMENT_ID, NAME
from firerisk.norms.value_faults import content_problems, order_problems
from firerisk.problems import Problem, did_you_mean, quoted
from firerisk.units.algebra import compatible

# The keys of a check in an audit file, beside the values that its requirement asks for.
CHECK_KEYS = ("answer", "reason", "note", "photos", "pin", "deadline", "responsible", "cost")
_CITATION = {
    "read": ("clause", "пункт, з яким звірено значення"),
    "quoted": ("quoted_in", "джерело, з якого взято цитату"),
    "disputed": ("note", "пояснення, у чому розбіжність"),
    "assumed": ("note", "пояснення, чому прийнято це значення"),
}


def library_problems(library: Library) -> list[Problem]:
    return list(edition_problems(library)) or [*order_problems(library), *_idle_names(library)]


def edition_problems(library: Library) -> Iterator[Problem]:
    for shelf in library.shelves.values():
        for editions in shelf.values():
            yield from _date_problems(editions)
    for edition in library.editions():
        yield from _citation_problems(edition, library)
    for editions in library.values.values():
        for value in editions:
            yield from content_problems(value, editions[0])
    for formulas in library.formulas.values():
        first = original(formulas)
        for formula in formulas:
            yield from _form_problems(formula, first, library)
    for requirement in library.requirements.editions():
        yield from _question_problems(requirement)


def _date_problems(editions: list[AnyEdition]) -> Iterator[Problem]:
    seen: dict[datetime.date, AnyEdition] = {}
    for edition in editions:
        if not edition.entry.withdrawn and (twin := seen.setdefault(edition.start, edition)) is not edition:
            other = twin.problem("")
            yield edition.problem(
                f"дві редакції норми {edition.id} на одну дату ({twin.period}); інша — у файлі {other.file}, "
                f"рядок {other.line}. Дайте новій редакції її власну дату «from».",
                "from",
            )
        if edition.entry.until and edition.entry.until < edition.start:
            yield edition.problem("дата «until» раніша за дату «from».", "until")


def _citation_problems(edition: AnyEdition, library: Library) -> Iterator[Problem]:
    entry = edition.entry
    key, meaning = _CITATION[entry.evidence]
    if not getattr(entry, key):
        yield edition.problem(f"рівень підтвердження {entry.evidence} потребує поля {key}: {meaning}.", key)
    if entry.withdrawn and not entry.note:
        yield edition.problem("відкликана редакція потребує поля note: пояснення, у чому була помилка.", "withdrawn")
    if DOCUMENT_ID.fullmatch(entry.quoted_in):
        yield from _document_problems(edition, library, entry.quoted_in, "quoted_in")


def _document_problems(edition: AnyEdition, library: Library, name: str, *keys: str | int) -> Iterator[Problem]:
    if name not in library.publications:
        yield edition.problem(f"невідомий документ {quoted(name)}.{did_you_mean(name, library.publications)}", *keys)


def _form_problems(edition: FormulaEdition, first: FormulaEdition, library: Library) -> Iterator[Problem]:
    entry, form = edition.entry, first.entry.form or "expression"
    allowed = [key for key in FORMS if FORMS[key] == form]
    if edition.own and (form == "procedure" or (form == "judges" and not edition.definition.helper)):
        yield edition.problem("цю величину визначає сама програма; змінити можна лише норми, які вона читає.")
    elif len(entry.keys) != 1 or entry.form != form:
        yield edition.problem(f"редакція цієї формули задається одним із полів: {', '.join(allowed)}.")
    elif form == "judges" and not entry.against:
        yield edition.problem("поле judges потребує поля against: межі або шкали.", "judges")
    elif entry.form == "expression" and not entry.same_as:
        yield from _variant_problems(edition, first)
    for index, branch in enumerate(entry.cases):
        if branch.document:
            yield from _document_problems(edition, library, branch.document, "cases", index, "document")
    if edition is first and edition.id in library.values:
        yield edition.problem("таке саме ім’я вже має нормативне значення.")


def _variant_problems(edition: FormulaEdition, first: FormulaEdition) -> Iterator[Problem]:
    """Where a formula has special variants beside its plain one, a plain expression must not swallow them."""
    known, given = ({branch.variant for branch in e.entry.branches} for e in (first, edition))
    if unknown := sorted(given - known - {""}):
        yield edition.problem(f"ця формула не має варіантів {', '.join(unknown)}.", "cases")
    elif ("" in known or "" not in given) and (missing := sorted(known - given)):
        listed = ", ".join(variant or "основного (без variant)" for variant in missing)
        message = f"бракує варіантів: {listed}. Зразок усієї редакції дає «firerisk standards show {edition.id}»."
        yield edition.problem(message, edition.entry.keys[0])


def _question_problems(edition: RequirementEdition) -> Iterator[Problem]:
    for name, question in edition.entry.asks.items():
        if name in CHECK_KEYS or not NAME.fullmatch(name):
            message = f"потрібне латинське ім’я, відмінне від {', '.join(CHECK_KEYS)}."
            yield edition.problem(message, "asks", name)
        if question.kind == "date" and not question.seasons and not compatible(question.unit, "day"):
            yield edition.problem("для дати вкажіть одиницю часу, що минув: «міс» або «діб».", "asks", name)


def _idle_names(library: Library) -> Iterator[Problem]:
    """A user's new value or formula that nothing names is most likely a misspelt edition of one of ours."""
    new = [
        editions[0]
        for shelf in library.shelves.values()
        for editions in shelf.values()
        if editions[0].own and editions[0].section in ("values", "formulas")
    ]
    substances = [SUBSTANCE + name for name in library.substances()]
    named = {name for edition in library.editions() for name in edition.entry.names} if new else set()
    for edition in (edition for edition in new if edition.id not in {*named, *substances}):
        hint = did_you_mean(edition.id, library.shelf_of(edition).keys() - {edition.id})
        message = f"невідомий ідентифікатор: жодна формула чи вимога його не використовує.{hint}"
        yield edition.file.problem(edition.location[:2], message)
