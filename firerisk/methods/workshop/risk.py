"""The risk of a workshop by the papers' model, its control estimate, and their classes."""

from firerisk.audit.systems import DETECTORS, PANEL, SMOKE_VENTS, SOUNDERS, System
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.verdicts import against_limit, on_scale, worst
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.workshop.critical_time import visibility_applies
from firerisk.methods.workshop.equipment import Fitting

OVERALL_TITLE = say("verdict.overall")
_BARRIERS = {"alarm_factor": (PANEL, DETECTORS), "sounder_factor": (SOUNDERS,), "smoke_control_factor": (SMOKE_VENTS,)}
_BORROWED_FROM = "mchs-382"


def workshop_risk(sheet: Worksheet) -> None:
    sheet.topic = "risk"
    sheet.formula("risk")


def control_route(sheet: Worksheet) -> Step:
    """The evacuation probability that the control estimate uses."""
    return sheet["control_route_probability" if visibility_applies(sheet) else "route_probability"]


def control_estimate(sheet: Worksheet, fitting: Fitting) -> None:
    sheet.topic = "control"
    sheet.formula("sprinkler_factor", "sound" if sheet.flag("sprinklers") else "absent", by=["sprinklers"])
    for factor, systems in _BARRIERS.items():
        by = [f"{system.key}_{what}" for system in systems for what in ("count", "required")]
        sheet.formula(factor, _condition_of(sheet, fitting, systems), by)
    if visibility_applies(sheet):
        sheet.formula("control_critical_time")
        sheet.formula("control_route_probability")
    sheet.formula("control_risk", escape_probability=control_route(sheet))


def _condition_of(sheet: Worksheet, fitting: Fitting, systems: tuple[System, ...]) -> str:
    if not any(fitting.counts[system] for system in systems):
        return "absent"
    if fitting.worn.intersection(systems):
        return "worn"
    complete = all(fitting.counts[system] >= sheet[f"{system.key}_required"].value for system in systems)
    return "sound" if complete else "partial"


def judge(sheet: Worksheet) -> None:
    on_scale(sheet, "risk_class")
    against_limit(sheet, "risk_limit_class")
    against_limit(sheet, "control_limit_class")
    if sheet.norms.has("legal_classes"):
        classes = [on_scale(sheet, "legal_class"), on_scale(sheet, "control_legal_class")]
        worst(sheet, "overall_class", classes, OVERALL_TITLE)


def warn_of_borrowed_frequency(site: Worksheet) -> None:
    frequency = site.trace.steps.get("norm.fire_frequency")
    if not (frequency and frequency.source and frequency.source.document == _BORROWED_FROM):
        return
    if site.trace.is_computed_with(frequency):
        site.warn(
            "default_fire_frequency.borrowed",
            frequency=frequency.shown,
        )
