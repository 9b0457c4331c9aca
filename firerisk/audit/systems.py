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
    # Norm ids: its mean life, and the operating time of a new device.
    life: str = ""
    new: str = ""


PANEL = System(
    key="control_panel",
    title="Приймально-контрольний прилад (ППКП)",
    genitive="ППКП",
    index="п.к.п",
    clock="age",
    life="control_panel_mtbf",
    new="new_device_age",
)
DETECTORS = System(
    key="detectors",
    title="Пожежні сповіщувачі",
    genitive="пожежних сповіщувачів",
    index="п.с",
    clock="age",
    life="detector_mtbf",
    new="new_device_age",
)
SOUNDERS = System(
    key="sounders",
    title="Звукові оповіщувачі",
    genitive="звукових оповіщувачів",
    index="п.о",
    clock="hours_run",
    life="sounder_mtbf",
    new="new_sounder_hours",
)
SMOKE_VENTS = System(
    key="smoke_vents",
    title="Пристрої димовидалення",
    genitive="пристроїв димовидалення",
    index="п.з",
    clock="hours_run",
    life="mechanism_mean_life",
    new="new_mechanism_hours",
)
CURTAINS = System(
    key="curtains",
    title="Протидимні завіси",
    genitive="протидимних завіс",
    index="с.з",
    clock="hours_run",
    life="mechanism_mean_life",
    new="new_mechanism_hours",
)
DOOR_OPENERS = System("door_openers", "Пристрої відчиняння дверей", "пристроїв відчиняння дверей", "е.д")

SYSTEMS = (PANEL, DETECTORS, SOUNDERS, SMOKE_VENTS, CURTAINS, DOOR_OPENERS)
# Those whose required count follows from the floor area.
COUNTED = (DETECTORS, SOUNDERS, SMOKE_VENTS, CURTAINS)
