"""Comparing the norms that a report carries with the trusted ones."""

import datetime

from firerisk.norms.edition import Edition
from firerisk.norms.library import Library
from firerisk.norms.schema import EVIDENCE
from firerisk.review.outcome import Verification


def check_norms(
    carried: Library, trusted: Library, date: datetime.date, overridden: set[str], outcome: Verification
) -> None:
    differences = []
    for norm_id, (edition,) in carried.editions.items():
        name, current = f"«{edition.definition.title}» ({norm_id})", trusted.in_force(norm_id, date)
        twin = next((known for known in trusted.editions.get(norm_id, ()) if _says_the_same(known, edition)), None)
        instead = f"у довіреній базі на дату аудиту — {_said(current) if current else 'такої норми немає'}"
        if edition.own:
            where = "вона є у вказаній вами теці норм" if twin else instead
            outcome.notices.append(f"Норма користувача {name}: {_said(edition)}; {where}.")
        elif twin is None:
            differences.append(f"Норма {name}: у звіті {_said(edition)}; {instead}.")
        elif twin is not current:
            outcome.notices.append(
                f"Норма {name}: у звіті взято справжню редакцію {_said(edition)}, але тепер {instead}."
            )
        elif twin.entry.evidence != edition.entry.evidence and twin.entry.evidence != "read":
            was, now = (EVIDENCE[known.entry.evidence] for known in (edition, twin))
            outcome.notices.append(f"Норма {name}: у звіті має позначку «{was}», а в довіреній базі — «{now}».")
        elif twin.publication.title != edition.publication.title:
            outcome.notices.append(f"Норма {name}: у довіреній базі документ має іншу назву: {twin.publication.title}.")
        rule = trusted.editions.get(norm_id, [edition])[0].definition.override
        if norm_id in overridden and rule not in ("free", edition.definition.override):
            differences.append(f"Норма {name}: у звіті знято обмеження на її заміну.")
    outcome.record(
        "Норми, подані у звіті як вбудовані, є в довіреній базі з тими самими значеннями й пунктами.", differences
    )


def _says_the_same(known: Edition, carried: Edition) -> bool:
    # A keeper may since have found the clause that a quoted value lacked.
    cited = known.publication.id == carried.publication.id and carried.entry.clause in ("", known.entry.clause)
    classes = [[band.name for band in edition.entry.scale or ()] for edition in (known, carried)]
    return (
        cited
        and known.start == carried.start
        and known.entry.content == carried.entry.content
        and classes[0] == classes[1]
    )


def _said(edition: Edition) -> str:
    return f"{edition.content} ({edition.citation}, {edition.period})"
