"""Answers on the checklist that the description belies, or that the calculation cannot take in."""

from collections.abc import Mapping

from firerisk.methods.rooms.building import RoomsResult
from firerisk.methods.rooms.plan.options import ALARM, FORCED_BY, SPRINKLERS
from firerisk.methods.rules.assessment import MET, VIOLATED
from firerisk.methods.rules.follow_up import FIXED, FollowUp
from firerisk.methods.rules.inspector import Inspector

_SYSTEMS, _CLEAR_WAYS, _DUST = "systems_maintained", "escape_routes_clear", "dust_cleaning"


def question_answers(inspector: Inspector, buildings: Mapping[str, RoomsResult], follow_ups: list[FollowUp]) -> None:
    site = inspector.site
    violated = [found for found in inspector.assessments if found.outcome == VIOLATED]
    lacks_system = any(found.edition.id in FORCED_BY[ALARM] + FORCED_BY[SPRINKLERS] for found in violated)
    for found in inspector.assessments:
        if lacks_system and (found.edition.id, found.outcome, found.place) == (_SYSTEMS, MET, site.subject):
            about = f"site.checks.{_SYSTEMS}"
            site.warn("contradiction.systems", about=about, title=found.edition.definition.title)
    for name in dict.fromkeys(found.subject for found in violated if found.edition.id == _CLEAR_WAYS):
        if name in buildings and buildings[name].current.tightest:
            buildings[name].current.premises.sheet.warn("assumption_decides.clear_ways")
    cleaned = {found.place for found in follow_ups if (found.id, found.status) == (_DUST, FIXED)}
    for name, result in buildings.items():
        for room in (room for room in result.current.premises.rooms if cleaned & {site.subject, name, room.id}):
            # With no layer that is safe, it is the apparatus that decides.
            limit = room.sheet.own("dust_layer_limit")
            if limit and limit.value and room.sheet.holds("contents_dust_layer > dust_layer_limit"):
                layer = room.sheet["contents_dust_layer"]
                room.sheet.warn("contradiction.dust_cleaned", about=layer, layer=layer.shown)
