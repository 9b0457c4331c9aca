"""The six protection systems of a workshop."""

from dataclasses import dataclass


@dataclass(frozen=True)
class System:
    key: str
    title: str
    genitive: str
    # The subscript of its symbols.
    index: str
    # The field that holds its operating time; door openers have none.
    clock: str = ""
    # Norm ids: its mean life, the operating time of a new device, and the floor area one device serves.
    life: str = ""
    new: str = ""
    coverage: str = ""

    @property
    def counted(self) -> str:
        """The words after «кількість». Only the panel is otherwise spoken of in the singular."""
        return "приймально-контрольних приладів" if self is PANEL else self.genitive


PANEL = System(
    "control_panel", "Приймально-контрольний прилад", "приймально-контрольного приладу", "п.к.п",
    "age", "control_panel_mtbf", "new_device_age",
)  # fmt: skip
DETECTORS = System(
    "detectors", "Пожежні сповіщувачі", "пожежних сповіщувачів", "п.с",
    "age", "detector_mtbf", "new_device_age", "detector_coverage",
)  # fmt: skip
SOUNDERS = System(
    "sounders", "Звукові оповіщувачі", "звукових оповіщувачів", "п.о",
    "hours_run", "sounder_mtbf", "new_sounder_hours", "sounder_coverage",
)  # fmt: skip
SMOKE_VENTS = System(
    "smoke_vents", "Протидимні пристрої", "протидимних пристроїв", "п.з",
    "hours_run", "mechanism_mean_life", "new_mechanism_hours", "smoke_vent_coverage",
)  # fmt: skip
CURTAINS = System(
    "curtains", "Протидимні завіси", "протидимних завіс", "с.з",
    "hours_run", "mechanism_mean_life", "new_mechanism_hours", "curtain_coverage",
)  # fmt: skip
DOOR_OPENERS = System("door_openers", "Пристрої відчинення дверей", "пристроїв відчинення дверей", "е.д")

SYSTEMS = (PANEL, DETECTORS, SOUNDERS, SMOKE_VENTS, CURTAINS, DOOR_OPENERS)
# Those whose required count follows from the floor area.
COUNTED = tuple(system for system in SYSTEMS if system.coverage)
