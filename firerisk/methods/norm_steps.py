"""The norms in force on an audit's date, as steps of its trace."""

from firerisk.audit.loading import Audit
from firerisk.calc.formula import Term
from firerisk.calc.step import Step
from firerisk.calc.trace import Trace
from firerisk.norms.edition import Edition
from firerisk.problems import InputError
from firerisk.reading.scalars import show_date
from firerisk.units.quantity import Quantity


class NormSteps:
    def __init__(self, audit: Audit, trace: Trace) -> None:
        self.audit = audit
        self.trace = trace
        # The edition behind each norm step, by the step's id.
        self.editions: dict[str, Edition] = {}

    @property
    def used(self) -> list[Edition]:
        return list(dict.fromkeys(self.editions.values()))

    @property
    def steps_by_edition(self) -> dict[Edition, list[Step]]:
        """Grouped by document, each in order of first use."""
        documents = list(dict.fromkeys(edition.publication.id for edition in self.used))
        ordered = sorted(self.used, key=lambda edition: documents.index(edition.publication.id))
        steps: dict[Edition, list[Step]] = {edition: [] for edition in ordered}
        for step_id, edition in self.editions.items():
            steps[edition].append(self.trace.steps[step_id])
        return steps

    def has(self, norm_id: str) -> bool:
        return self.audit.library.in_force(norm_id, self.audit.norms_date) is not None

    def edition(self, norm_id: str) -> Edition:
        library, date = self.audit.library, self.audit.norms_date
        if edition := library.in_force(norm_id, date):
            return edition
        editions = library.editions[norm_id]
        message = (
            f"на {show_date(date)} немає чинної редакції норми {norm_id} «{editions[0].definition.title}». "
            f"Відомі редакції: {'; '.join(f'{known.citation}, {known.period}' for known in editions)}."
        )
        raise InputError(self.audit.document.problem(("audit", "date"), message))

    def value(self, norm_id: str) -> Step:
        edition = self.edition(norm_id)
        assert edition.entry.value, f"{norm_id} is a scale or a table"
        return self.part(edition, "", edition.definition.symbol, edition.definition.title, edition.entry.value)

    def row(self, norm_id: str, row: str) -> Step:
        edition = self.edition(norm_id)
        title = f"{edition.definition.title}: {edition.row_title(row)}"
        return self.part(edition, row, edition.definition.symbol, title, (edition.entry.table or {})[row])

    def part(self, edition: Edition, key: str, symbol: str, title: str, quantity: Quantity) -> Step:
        """One number of an edition: its value, a row of its table or a bound of its scale."""
        step_id = f"norm.{edition.id}.{key}" if key else f"norm.{edition.id}"
        if step_id not in self.editions:
            self.editions[step_id] = edition
            term = Term(edition.id, symbol, title, quantity.unit)
            self.trace.add(Step(step_id, "norm", term, quantity.value, edition.source))
        return self.trace.steps[step_id]
