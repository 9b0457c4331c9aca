"""Warnings about the norms that a calculation stood on."""

from collections import defaultdict

from firerisk.engine.worksheet import Worksheet
from firerisk.norms.edition import AnyEdition, lower_first
from firerisk.reading.scalars import show_date

_OWN = {"formulas": "Формулу", "requirements": "Вимогу"}


def warn_of_norms(site: Worksheet) -> None:
    library, date = site.norms.library, site.norms.date
    used = [edition for edition in site.norms.all_used if library.is_in_force(edition, date)]
    by_document: dict[str, list[AnyEdition]] = defaultdict(list)
    for edition in used:
        by_document[edition.publication.id].append(edition)
        if edition.own:
            site.warn(
                "own_norm",
                f"{_OWN.get(edition.section, 'Значення')} {_titles([edition])} узято з бази норм користувача, "
                f"а не з вбудованої: {edition.citation}, {edition.period}.",
            )
    for document, editions in by_document.items():
        publication = library.publications[document]
        if publication.until and publication.is_repealed_on(date):
            site.warn(
                "repealed_document",
                f"Документ «{publication.name}» утратив чинність після {show_date(publication.until)}, "
                f"але з нього взято значення: {_titles(editions)}.",
            )
        for amendment in publication.amendments:
            if unchecked := [edition for edition in editions if amendment in library.unchecked(edition, date)]:
                dated = "; ".join(filter(None, (f"чинна з {show_date(amendment.since)}", amendment.note)))
                site.warn(
                    "unchecked_amendment",
                    f"До документа «{publication.name}» внесено зміну ({amendment.title}; {dated}). З нею не звірено: "
                    f"{_titles(unchecked)}.",
                )
    if disputed := [edition for edition in used if edition.entry.evidence == "disputed"]:
        site.warn(
            "disputed_norm",
            f"Документи, на які посилається методика, не підтверджують значень: {_titles(disputed)}. "
            "Пояснення наведено в додатку до звіту.",
        )


def _titles(editions: list[AnyEdition]) -> str:
    return ", ".join(f"«{lower_first(edition.definition.title)}»" for edition in editions)
