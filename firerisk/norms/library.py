"""Every edition of every value, and the ones in force on a date."""

import datetime
from dataclasses import dataclass, field

from firerisk.norms.edition import Edition
from firerisk.norms.materials import MATERIAL
from firerisk.norms.schema import Amendment, Departure, Publication


@dataclass
class Library:
    # Oldest first.
    editions: dict[str, list[Edition]] = field(default_factory=dict)
    publications: dict[str, Publication] = field(default_factory=dict)
    departures: dict[str, Departure] = field(default_factory=dict)

    def in_force(self, norm_id: str, date: datetime.date) -> Edition | None:
        started = [edition for edition in self.editions.get(norm_id, ()) if edition.start <= date]
        if not started or (started[-1].entry.until or date) < date:
            return None
        return started[-1]

    def unchecked(self, edition: Edition, date: datetime.date) -> list[Amendment]:
        """The amendments of its document, in force on the date, that the edition was not checked against."""
        checked = max(edition.start, edition.entry.checked_through or edition.start)
        amendments = self.publications[edition.publication.id].amendments
        return [amendment for amendment in amendments if checked < amendment.since <= date]

    def materials(self) -> dict[str, str]:
        return {
            norm_id.removeprefix(MATERIAL): editions[0].definition.title
            for norm_id, editions in self.editions.items()
            if norm_id.startswith(MATERIAL)
        }

    def quoted_in(self, edition: Edition) -> str:
        """The name of the source that an edition was quoted from: a document, or free words."""
        publication = self.publications.get(edition.entry.quoted_in)
        return publication.name if publication else edition.entry.quoted_in
