"""Warnings about the norms that a calculation stood on."""

from collections import defaultdict

from firerisk.methods.papers import BARRIER_METHOD
from firerisk.methods.worksheet import Worksheet
from firerisk.norms.edition import Edition, lower_first
from firerisk.reading.scalars import show_date


def warn_of_norms(site: Worksheet) -> None:
    audit = site.norms.audit
    by_document: dict[str, list[Edition]] = defaultdict(list)
    for edition in site.norms.used:
        by_document[edition.publication.id].append(edition)
        if edition.own:
            site.warn(
                "own_norm",
                f"Значення {_titles([edition])} узято з бази норм користувача, а не з вбудованої: "
                f"{edition.citation}, {edition.period}.",
            )
    for document, editions in by_document.items():
        publication = audit.library.publications[document]
        if publication.until and publication.is_repealed_on(audit.norms_date):
            site.warn(
                "repealed_document",
                f"Документ «{publication.name}» утратив чинність після {show_date(publication.until)}, "
                f"але з нього взято значення: {_titles(editions)}.",
            )
        for amendment in publication.amendments:
            unchecked = [e for e in editions if amendment in audit.library.unchecked(e, audit.norms_date)]
            if unchecked:
                dated = "; ".join(filter(None, (f"чинна з {show_date(amendment.since)}", amendment.note)))
                site.warn(
                    "unchecked_amendment",
                    f"До документа «{publication.name}» внесено зміну ({amendment.title}; {dated}). З нею не звірено: "
                    f"{_titles(unchecked)}.",
                )
    if disputed := [edition for edition in site.norms.used if edition.entry.evidence == "disputed"]:
        site.warn(
            "disputed_norm",
            f"Документи, на які посилається методика, не підтверджують значень: {_titles(disputed)}. "
            "Пояснення наведено в додатку до звіту.",
        )
    _warn_of_borrowed_frequency(site)


def _warn_of_borrowed_frequency(site: Worksheet) -> None:
    frequency = site.trace.steps.get("norm.fire_frequency")
    if not (frequency and frequency.source and frequency.source.document == BARRIER_METHOD.document):
        return
    # An override also uses the norm, but only to say what it replaced.
    if any(frequency in step.uses for step in site.trace.steps.values() if step.kind == "formula"):
        site.warn(
            "default_fire_frequency",
            f"Частоту виникнення пожежі ({frequency.shown}) узято з іноземної методики, яка не є українською "
            "нормою, не призначена для виробничих будівель і допускає це значення лише за браком статистики. "
            "Це значення слід замінити частотою за статистикою пожеж на об’єкті.",
        )


def _titles(editions: list[Edition]) -> str:
    return ", ".join(f"«{lower_first(edition.definition.title)}»" for edition in editions)
