"""The chance that each protection system fails."""

from firerisk.audit.systems import COUNTED, CURTAINS, DETECTORS, DOOR_OPENERS, PANEL, SMOKE_VENTS, SOUNDERS, System
from firerisk.calc.formula import Case, Formula, Source
from firerisk.methods.equipment import Fitting
from firerisk.methods.papers import OWN, koval, koval_hulida
from firerisk.methods.worksheet import Worksheet

# The numbers of F, δ and ε: in Koval and Hulida, then in Koval.
_NUMBERS = {
    DETECTORS: ((19, 21, 20), (8, 10, 9)),
    SOUNDERS: ((24, 25, 24), (13, 14, 13)),
    SMOKE_VENTS: ((28, 30, 28), (17, 19, 17)),
    CURTAINS: ((32, 33, 32), (21, 22, 21)),
}
_NO_CREDIT = (
    Case("1", variant="absent", reason="систему не встановлено", source=koval_hulida("текст після (35)")),
    Case("1", variant="no_alarm", reason="дієвої пожежної сигналізації немає", departures=("D1",), source=OWN),
)


def _cited(system: System, position: int) -> tuple[Source, tuple[Source, ...]]:
    first, second = _NUMBERS[system]
    return koval_hulida(f"({first[position]})"), (koval(f"({second[position]})"),)


def _wear(system: System) -> str:
    if system in (SMOKE_VENTS, CURTAINS):
        return f"Phi(({system.key}_time - {system.life}) / mechanism_life_deviation)"
    return f"1 - exp(-{system.key}_time / {system.life})"


def _device_failure(system: System) -> Formula:
    source, also = _cited(system, 0)
    title = f"Імовірність відмови {system.genitive} без урахування їх нестачі"
    return Formula(
        f"{system.key}_device_failure", f"F_{{{system.index}}}", title, "1", source, _wear(system), also=also
    )


def _shortfall(system: System) -> Formula:
    source, also = _cited(system, 1)
    title, ratio = (f"Коефіцієнт нестачі {system.genitive}", f"max(1, {system.key}_required / {system.key}_count)")
    return Formula(f"{system.key}_shortfall", f"δ_{{{system.index}}}", title, "1", source, ratio, ("D7",), also=also)


def _failure(system: System, expression: str, source: Source, also: tuple[Source, ...], *others: Case) -> Formula:
    title, cases = (
        f"Ризик відмови {system.genitive}",
        (Case(expression, departures=("D7",) if system in COUNTED else ()), *_NO_CREDIT, *others),
    )
    return Formula(f"{system.key}_failure", f"ε_{{{system.index}}}", title, "1", source, cases, also=also)


DEVICE_FAILURE = {system: _device_failure(system) for system in COUNTED}
SHORTFALL = {system: _shortfall(system) for system in COUNTED}
_NEEDLESS = Case(
    "1", variant="needless", reason="в протипожежних відсіках завіс не влаштовують", source=koval("текст перед (21)")
)
FAILURE = {
    PANEL: _failure(PANEL, _wear(PANEL), koval_hulida("(15)"), (koval("(4)"),)),
    **{
        s: _failure(s, f"min(1, {s.key}_device_failure * {s.key}_shortfall)", *_cited(s, 2), _NEEDLESS)
        for s in COUNTED
    },
    DOOR_OPENERS: _failure(
        DOOR_OPENERS,
        "1 - exp(-(free_burning_time + localisation_time + extinguishing_time + mop_up_time) / door_opener_mtbf)",
        koval_hulida("(35)"), (koval("(24)"),),
        Case("1", variant="partial", reason="ними обладнано не всі двері", departures=("D8",), source=OWN),
    ),
}  # fmt: skip


def withheld_credit(sheet: Worksheet, fitting: Fitting, system: System) -> str:
    """Why a system earns no credit, as a variant of its formula; empty if it earns it."""
    count, required = fitting.counts[system], sheet[f"{system.key}_required"].value
    if not required:
        return "needless"
    if not count:
        return "absent"
    if not fitting.alarm_works and system is not SOUNDERS:
        return "no_alarm"
    return "partial" if system is DOOR_OPENERS and count < required else ""


def failures(sheet: Worksheet, fitting: Fitting) -> None:
    sheet.topic = "reliability"
    for system, formula in FAILURE.items():
        withheld = withheld_credit(sheet, fitting, system)
        by = [f"{system.key}_count"]
        if withheld == "no_alarm":
            by += ["control_panel_count", "detectors_count"]
            sheet.depart("D8" if system is DOOR_OPENERS else "D1")
            sheet.warn("no_alarm", f"{system.title}: систему не зараховано, бо немає дієвої пожежної сигналізації.")
        elif withheld:
            by.append(f"{system.key}_required")
        elif system in COUNTED:
            sheet.formula(DEVICE_FAILURE[system])
            sheet.formula(SHORTFALL[system])
        sheet.formula(formula, withheld, by if withheld else ())
    if fitting.counts[SOUNDERS] and not fitting.alarm_works:
        sheet.depart("D1")
        sheet.warn(
            "sounders_without_alarm",
            "Звукові оповіщувачі зараховано, як у прикладі методики, хоча без сигналізації їх ніщо не "
            "ввімкне автоматично.",
        )
