"""Comparing the norms that a report carries with the trusted ones."""

from dataclasses import replace

from firerisk.methods.calculation import Calculation, calculate
from firerisk.norms.edition import AnyEdition
from firerisk.norms.library import Library, Shelf
from firerisk.norms.requirements import Fact
from firerisk.norms.schema import EVIDENCE
from firerisk.problems import InputError
from firerisk.review.impact import compare
from firerisk.review.outcome import Verification

# The keys of a definition that change what is computed, or of what.
_BINDING = ("unit", "result", "helper", "subject", "columns")
_MOST_CHANGES = 8


def check_norms(carried: Library, trusted: Library, calculation: Calculation, outcome: Verification) -> None:
    date, differences = calculation.audit.norms_date, []
    overridden = {step.term.name for step in calculation.overrides}
    for edition in carried.editions():
        name, twin = _named(edition), _twin(trusted, edition)
        current = trusted.shelf_of(edition).in_force(edition.id, date)
        instead = f"у довіреній базі на дату аудиту — {_said(current) if current else 'такої норми немає'}"
        if edition.own:
            where = "вона є у вказаній вами теці норм" if twin else instead
            outcome.notices.append(f"{edition.noun.capitalize()} користувача {name}: {_said(edition)}; {where}.")
        elif twin is None:
            differences.append(f"{edition.noun.capitalize()} {name}: у звіті {_said(edition)}; {instead}.")
        elif twin is not current and not twin.entry.withdrawn and (current or carried.is_in_force(edition, date)):
            genuine = f"у звіті взято справжню редакцію {_said(edition)}"
            outcome.notices.append(f"{edition.noun.capitalize()} {name}: {genuine}, але тепер {instead}.")
        elif remark := _remark(edition, twin):
            outcome.notices.append(f"{edition.noun.capitalize()} {name}: {remark}.")
    for norm_id in overridden & carried.values.keys() & trusted.values.keys():
        if trusted.values[norm_id][0].definition.override not in (
            "free",
            carried.values[norm_id][0].definition.override,
        ):
            differences.append(f"Норма {_named(carried.values[norm_id][0])}: у звіті знято обмеження на її заміну.")
    differences += [
        f"Відомість «{fact.title}» ({name}) у довіреній базі має іншу одиницю або інші умови."
        for name, fact in carried.facts.items()
        if _is_other_fact(fact, trusted.facts.get(name, fact))
    ]
    outcome.record(
        "Норми, формули й вимоги, подані у звіті як вбудовані, є в довіреній базі з тим самим змістом і пунктами.",
        differences,
    )
    outcome.notices += _corrections(trusted, calculation)


def _is_other_fact(carried: Fact, known: Fact) -> bool:
    """A report from before a fact could be inferred carries it without the conditions."""
    return (
        carried.unit != known.unit or carried.yes_if not in ("", known.yes_if) or carried.no_if not in ("", known.no_if)
    )


def check_rules_are_whole(
    carried: Library, trusted: Library, calculation: Calculation, is_of_this_release: bool, outcome: Verification
) -> None:
    """Dropping a requirement or a revision from a report would hide what it finds.

    A later release may have added it.
    """
    if is_of_this_release:
        outcome.differences += [f"Звіт не враховує правила {_named(e)}." for e in _missed(trusted, calculation)]
    if not calculation.audit.description.has_rules:
        return
    found = (trusted.requirements.in_force(name, calculation.audit.norms_date) for name in trusted.requirements)
    left_out = [edition for edition in found if edition and edition.id not in carried.requirements]
    if not is_of_this_release and len(later := [e for e in left_out if not e.own]) > _MOST_CHANGES:
        left_out = [edition for edition in left_out if edition.own]
        outcome.notices.append(
            f"Відтоді до бази норм додано вимоги, чинні на дату аудиту ({len(later)}); звіт їх не враховує."
        )
    for edition in left_out:
        is_fault = is_of_this_release and not edition.own
        words = f"Вимога {_named(edition)} чинна на дату аудиту, але звіт її не враховує."
        (outcome.differences if is_fault else outcome.notices).append(words)


def _remark(edition: AnyEdition, twin: AnyEdition) -> str:
    if twin.entry.evidence != edition.entry.evidence and twin.entry.evidence != "read":
        was, now = (EVIDENCE[known.entry.evidence] for known in (edition, twin))
        return f"у звіті має позначку «{was}», а в довіреній базі — «{now}»"
    if twin.publication.title != edition.publication.title:
        return f"у довіреній базі документ має іншу назву: {twin.publication.title}"
    return ""


def _missed(trusted: Library, calculation: Calculation) -> list[AnyEdition]:
    return [trusted.formulas[name][-1] for name in sorted(calculation.norms.missed_revisions)]


def _corrections(trusted: Library, calculation: Calculation) -> list[str]:
    """For editions withdrawn and revisions made since the report was issued: why, and what the corrected ones would
    give.
    """
    twins = (_twin(trusted, edition) for edition in calculation.norms.all_used if not edition.own)
    assessed = {found.edition.id for found in calculation.survey.inspector.assessments} if calculation.survey else ()
    withdrawn = [t for t in twins if t and t.entry.withdrawn and (t.section != "requirements" or t.id in assessed)]
    missed = _missed(trusted, calculation)
    if not (withdrawn or missed):
        return []
    notices = [
        f"{e.noun.capitalize()} {_named(e)}: редакцію, за якою складено звіт, визнано помилковою ({e.period}). "
        f"{e.entry.note}"
        for e in withdrawn
    ]
    notices += [f"Звіт складено без пізнішого правила {_named(e)}. {e.entry.note}" for e in missed]
    used = calculation.audit.library
    shelves = {name: Shelf(shelf) for name, shelf in used.shelves.items()}
    corrected = replace(used, **shelves)  # type: ignore[arg-type]
    corrected.formulas |= trusted.revisions
    for edition in withdrawn:
        corrected.shelf_of(edition)[edition.id] = trusted.shelf_of(edition)[edition.id]
    try:
        impact = compare(calculation.trace, calculate(replace(calculation.audit, library=corrected)).trace)
    except InputError as error:
        return [*notices, f"За виправленими редакціями розрахунок не виконується: {error.problems[0].message}"]
    for what, changes in (("оцінки", impact.verdicts), ("результати", impact.purchases + impact.results)):
        listed = "; ".join(f"{c.title} ({c.id}): {c.before} → {c.after}" for c in changes[:_MOST_CHANGES])
        rest = f" та ще {len(changes) - _MOST_CHANGES}" if changes[_MOST_CHANGES:] else ""
        outcome = f"змінилися б: {listed}{rest}" if changes else "не змінилися б"
        notices.append(f"За виправленими редакціями {what} {outcome}.")
    return notices


def _twin(trusted: Library, carried: AnyEdition) -> AnyEdition | None:
    known = [e for e in trusted.shelf_of(carried).get(carried.id, ()) if _says_the_same(e, carried)]
    return min(known, key=lambda edition: bool(edition.entry.withdrawn), default=None)


def _says_the_same(known: AnyEdition, carried: AnyEdition) -> bool:
    # A keeper may since have found the clause that a quoted value lacked.
    cited = known.publication.id == carried.publication.id and carried.entry.clause in ("", known.entry.clause)
    defined = all(getattr(known.definition, key, None) == getattr(carried.definition, key, None) for key in _BINDING)
    dated = known.start == carried.start and carried.entry.until in (None, known.entry.until)
    return cited and defined and dated and known.entry.substance == carried.entry.substance


def _named(edition: AnyEdition) -> str:
    return f"«{edition.definition.title}» ({edition.id})"


def _said(edition: AnyEdition) -> str:
    return f"{edition.content} ({edition.citation}, {edition.period})"
