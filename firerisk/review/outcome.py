"""What a verification found."""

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

    @property
    def ok(self) -> bool:
        return not self.differences

    @property
    def conclusion(self) -> str:
        if not self.ok:
            return "Звіт НЕ пройшов перевірку."
        return "Звіт пройшов перевірку" + (", але зверніть увагу на зауваження." if self.notices else ".")

    def record(self, what: str, differences: list[str]) -> None:
        """The result of one check: `what` is said to hold only if it found nothing."""
        self.differences += differences[:_MOST_SHOWN]
        if len(differences) > _MOST_SHOWN:
            self.differences.append(f"…і ще розбіжностей того самого роду: {len(differences) - _MOST_SHOWN}.")
        if not differences:
            self.checked.append(what)

    def sections(self) -> list[tuple[str, list[str]]]:
        titled = (
            ("Розбіжності", self.differences),
            ("Зауваження", self.notices),
            ("Перевірено", self.checked),
            ("Не перевірено", [*self.unchecked, _SCOPE]),
        )
        return [(title, [printable(item) for item in items]) for title, items in titled if items]
