"""The part of an audit that goes by rooms and requirements."""

from firerisk.audit.building import Building
from firerisk.audit.loading import Audit
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.building import RoomsResult, calculate_rooms, warn_of_generic_frequency
from firerisk.methods.rules.inspector import Inspector
from firerisk.methods.unused import warn_of_unused_inputs
from firerisk.problems import Location


class Survey:
    def __init__(self, site: Worksheet, audit: Audit) -> None:
        self.inspector = Inspector(site, audit)
        # By the building's id.
        self.rooms: dict[str, RoomsResult] = {}

    def add_rooms(self, sheet: Worksheet, building: Building, location: Location) -> None:
        self.rooms[building.id] = calculate_rooms(sheet, building, location, self.inspector)

    def finish(self) -> None:
        site = self.inspector.site
        self.inspector.finish()
        warn_of_generic_frequency(site)
        warn_of_unused_inputs(site, self.inspector.audit.description)
