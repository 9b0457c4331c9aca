"""The papers' fire, loss and risk for a room, with the room's own critical time, evacuation and detectors."""

from firerisk.audit.systems import CURTAINS, DOOR_OPENERS, PANEL, SMOKE_VENTS, SOUNDERS, SYSTEMS
from firerisk.engine.messages import say
from firerisk.engine.verdicts import against_limit, on_scale
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.places import Egress, Room
from firerisk.methods.workshop import basics, equipment, evacuation, fire, reliability, risk
from firerisk.methods.workshop.equipment import Stock


def applies(room: Room) -> bool:
    sheet = room.sheet
    has_speed = "fire_spread_speed" in sheet.given or "material_spread_speed" in sheet.names
    return room.is_assessed and has_speed and {"floor_value", "fire_service_distance"} <= sheet.given


def prepare(room: Room) -> None:
    """The part that no measure changes."""
    sheet = room.sheet
    if not applies(room):
        return
    if not sheet.own("spread_speed"):
        basics.fire_growth(sheet)
    sheet.topic = "fighting"
    basics.fire_fighting(sheet)
    if room.is_occupied:
        equipment.required_counts(sheet, (PANEL, SMOKE_VENTS, CURTAINS))
        sheet.topic = "evacuation"
        evacuation.rescue(sheet, "emergency_exits")


def work_out(room: Room, sheet: Worksheet, egress: Egress, panel_unusable: str, is_trap: bool) -> None:
    if not applies(room):
        return
    as_found = sheet.prefix == room.sheet.prefix
    sheet.quiet = not as_found
    unusable = {*room.unusable, *([PANEL] if panel_unusable else [])}
    systems = SYSTEMS if room.is_occupied else SYSTEMS[: SYSTEMS.index(SOUNDERS)]
    stocks = {s: Stock(sheet.count(f"protection_{s.key}_count"), 0, s in unusable, False) for s in systems}
    fitting = equipment.fit(sheet, stocks, as_found)
    fire.fire_and_loss(sheet, fitting.alarm_works)
    # People with no way out have no evacuation time for the papers to go by.
    if room.is_occupied and sheet.own("evacuation_time"):
        sheet.topic = "required"
        doors = sheet.procedure("exits_in_use", len(egress.exits), say("how.as_described"), egress.widths)
        sheet.formula(f"room_{DOOR_OPENERS.key}_required", doors=doors)
        route = "trapped_route_probability" if is_trap else "route_probability"
        evacuation.escape(sheet, fitting.people_are_warned, route)
        reliability.failures(sheet, fitting)
        risk.workshop_risk(sheet)
        on_scale(sheet, "risk_class")
        against_limit(sheet, "risk_limit_class")
        if sheet.norms.has("legal_classes"):
            on_scale(sheet, "legal_class")
    sheet.quiet = False


def compare(sheet: Worksheet) -> None:
    """Say where, and why, the papers judge a room more strictly than the scenarios do."""
    verdicts = sheet.trace.verdicts
    ours, theirs = (verdicts.get(f"{sheet.prefix}.{name}_class") for name in ("scenario", "legal"))
    if not (ours and theirs):
        ours, theirs = (verdicts.get(f"{sheet.prefix}.{name}_limit_class") for name in ("scenario", "risk"))
    if not (ours and theirs and theirs.severity > ours.severity):
        return
    causes = []
    if sheet.holds("route_probability < route_probability_max"):
        causes.append(say("papers_stricter.start", pre_movement_time=sheet["pre_movement_time"].shown))
    if sheet.holds("fire_frequency > room_fire_frequency"):
        causes.append(say("papers_stricter.frequency", fire_frequency=sheet["fire_frequency"].shown))
    if sheet.flag("suppression_factor"):
        causes.append(say("papers_stricter.sprinklers"))
    sheet.find("papers_stricter", causes="; ".join(causes) or say("papers_stricter.other"))
