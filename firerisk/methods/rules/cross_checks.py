"""Answers on the checklist that the description belies, or that the calculation cannot take in."""

from collections.abc import Mapping

from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.building import RoomsResult
from firerisk.methods.rooms.plan.options import ALARM, FORCED_BY, SPRINKLERS
from firerisk.methods.rules.assessment import MET, VIOLATED
from firerisk.methods.rules.follow_up import FIXED, FollowUp
from firerisk.methods.rules.inspector import Inspector

_SYSTEMS, _CLEAR_WAYS, _DUST = "systems_maintained", "escape_routes_clear", "dust_cleaning"


def question_answers(inspector: Inspector, buildings: Mapping[str, RoomsResult], follow_ups: list[FollowUp]) -> None:
    violated = [found for found in inspector.assessments if found.outcome == VIOLATED]
    if any(found.edition.id in FORCED_BY[ALARM] + FORCED_BY[SPRINKLERS] for found in violated):
        _question_systems(inspector)
    for name in dict.fromkeys(found.subject for found in violated if found.edition.id == _CLEAR_WAYS):
        if name in buildings and buildings[name].current.tightest:
            buildings[name].current.premises.sheet.warn("assumption_decides.clear_ways")
    cleaned = {found.place for found in follow_ups if (found.id, found.status) == (_DUST, FIXED)}
    for name, result in buildings.items():
        for room in result.current.premises.rooms:
            if cleaned & {inspector.site.subject, name, room.id}:
                _question_dust(room.sheet)


def _question_systems(inspector: Inspector) -> None:
    site = inspector.site
    for found in inspector.assessments:
        if (found.edition.id, found.outcome, found.place) == (_SYSTEMS, MET, site.subject):
            site.warn("contradiction.systems", about=f"site.checks.{_SYSTEMS}", title=found.edition.definition.title)


def _question_dust(sheet: Worksheet) -> None:
    """Where no layer is safe, it is the apparatus that decides."""
    limit = sheet.own("dust_layer_limit")
    if limit and limit.value and sheet.holds("contents_dust_layer > dust_layer_limit"):
        layer = sheet["contents_dust_layer"]
        sheet.warn("contradiction.dust_cleaned", about=layer, layer=layer.shown)
