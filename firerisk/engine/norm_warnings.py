"""Warnings about the norms that a calculation stood on."""

from collections import defaultdict

from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet
from firerisk.norms.edition import AnyEdition, lower_first
from firerisk.reading.scalars import show_date

_OWN = {"formulas": say("own_norm.formula"), "requirements": say("own_norm.requirement")}


def warn_of_norms(site: Worksheet) -> None:
    library, date = site.norms.library, site.norms.date
    used = [edition for edition in site.norms.all_used if library.is_in_force(edition, date)]
    by_document: dict[str, list[AnyEdition]] = defaultdict(list)
    for edition in used:
        by_document[edition.publication.id].append(edition)
        if edition.own:
            site.warn(
                "own_norm",
                section=_OWN.get(edition.section, say("own_norm.value")),
                titles=_titles([edition]),
                citation=edition.citation,
                period=edition.period,
            )
    for document, editions in by_document.items():
        publication = library.publications[document]
        if publication.until and publication.is_repealed_on(date):
            site.warn(
                "repealed_document",
                name=publication.name,
                until=show_date(publication.until),
                titles=_titles(editions),
            )
        for amendment in publication.amendments:
            if unchecked := [edition for edition in editions if amendment in library.unchecked(edition, date)]:
                dated = "; ".join(
                    filter(None, (say("unchecked_amendment.since", since=show_date(amendment.since)), amendment.note))
                )
                site.warn(
                    "unchecked_amendment",
                    name=publication.name,
                    title=amendment.title,
                    dated=dated,
                    titles=_titles(unchecked),
                )
    if disputed := [edition for edition in used if edition.entry.evidence == "disputed"]:
        site.warn(
            "disputed_norm",
            titles=_titles(disputed),
        )


def _titles(editions: list[AnyEdition]) -> str:
    return ", ".join(f"«{lower_first(edition.definition.title)}»" for edition in editions)
