"""What a verification found."""

from collections.abc import Callable
from dataclasses import dataclass, field

from firerisk.problems import printable

_MOST_SHOWN = 25
_SCOPE = (
    "Перевірка доводить узгодженість звіту, а не його авторство і не правдивість вихідних даних. "
    "Хто склав звіт, засвідчує лише підпис."
)


@dataclass
class Verification:
    fingerprint: str = ""
    subject: str = ""
    # Any difference fails the report. A notice is for the reader to weigh.
    differences: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    checked: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)
    signatures: list[str] = field(default_factory=list)
    # The verdicts and counts as they were recomputed.
    results: list[str] = field(default_factory=list, kw_only=True)
    # Whether the file is equal to the report that its attachments give.
    pages_confirmed: bool = False
    # Makes that report, where the calculation was confirmed.
    authentic: Callable[[], bytes] | None = field(default=None, repr=False, compare=False)

    @property
    def ok(self) -> bool:
        return not self.differences

    @property
    def conclusion(self) -> str:
        if not self.ok:
            return "Звіт НЕ пройшов перевірку."
        if not self.pages_confirmed:
            return "Розрахунок підтверджено, але сторінок звіту не підтверджено."
        return "Звіт пройшов перевірку" + (", але зверніть увагу на зауваження." if self.notices else ".")

    def record(self, what: str, differences: list[str]) -> None:
        """The result of one check: `what` is said to hold only if it found nothing. Some checks can only refute."""
        self.differences += differences[:_MOST_SHOWN]
        if len(differences) > _MOST_SHOWN:
            self.differences.append(f"…і ще розбіжностей того самого роду: {len(differences) - _MOST_SHOWN}.")
        if what and not differences:
            self.checked.append(what)

    def sections(self) -> list[tuple[str, list[str]]]:
        titled = (
            ("Розбіжності", self.differences),
            ("Що має стояти у звіті за повторним розрахунком", [] if self.pages_confirmed else self.results),
            ("Зауваження", self.notices),
            ("Підписи", self.signatures),
            ("Перевірено", self.checked),
            ("Не перевірено", [*self.unchecked, _SCOPE]),
        )
        return [(title, [printable(item) for item in items]) for title, items in titled if items]
