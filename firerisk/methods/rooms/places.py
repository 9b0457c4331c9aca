"""The places of a building, rooms and ways alike, and how each is left."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from firerisk.audit import rooms as described
from firerisk.audit.systems import System
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet

# The `to` of what leads outside.
OUTSIDE = ""


@dataclass(frozen=True, eq=False)
class Exit:
    """A room's door, or a branch of a way, which has no width of its own."""

    number: int
    # The key of the place that it leads to.
    to: str
    width: Step | None = None
    name: str = ""
    fire_door: bool = False
    self_closing: bool = False
    # How many use it, where the auditor says so.
    people: Step | None = None
    # By the plan.
    is_added: bool = False


@dataclass(frozen=True)
class Egress:
    """All that a measure can change of a place."""

    exits: tuple[Exit, ...]
    # A room's longest walk, if it was measured, or a way's length.
    walk: Step | None = None
    # Exits were added since the walk was measured, so it may have become shorter.
    is_extended: bool = False
    # A way's width. A room has one only when another aisle than its own is being tried.
    width: Step | None = None
    # Of a way: the door at its end, and the room that it runs through, unseparated.
    door: Step | None = None
    inside: "Room | None" = None
    # Of a room: whether its people see into the room that they leave by.
    overlooks: bool = False

    def with_new_exits(self, count: int, width: Step, after: int) -> "Egress":
        added = tuple(Exit(after + n, OUTSIDE, width, is_added=True) for n in range(1, count + 1))
        return replace(self, exits=self.exits + added, is_extended=True) if added else self

    def with_fire_doors(self) -> "Egress":
        return replace(
            self, exits=tuple(replace(door, fire_door=door.fire_door or bool(door.to)) for door in self.exits)
        )

    @property
    def plain_doors(self) -> list[Exit]:
        """The exits to other places that let smoke through."""
        return [door for door in self.exits if door.to and not door.fire_door]

    @property
    def widths(self) -> list[Step]:
        return [door.width for door in self.exits if door.width]


@dataclass(eq=False)
class Place:
    """Its sheet holds what no measure changes, and its egress is the one that it was found with."""

    id: str
    name: str
    sheet: Worksheet
    egress: Egress

    @property
    def key(self) -> str:
        return self.id.lower()


@dataclass(eq=False)
class Way(Place):
    described: described.Way
    # The column of the table of flows.
    kind: str
    has_sounders: bool = False


@dataclass(eq=False)
class Room(Place):
    described: described.Room
    # Its position in the building, from 1.
    number: int
    floor: int
    # Gates and locked doors. They are shown, and count for nothing.
    closed_exits: tuple[Exit, ...]
    # Whether it gets evacuation, risk and plan; whether it has people who get them; whether its fire is tried.
    is_assessed: bool
    is_occupied: bool
    can_burn: bool
    is_hazardous: bool = False
    needs_two_exits: bool = False
    # Their kind, once a plan buys any.
    detectors_to_buy: str = ""
    # Why the installed devices of a system count as none, as a variant of its formula.
    unusable: dict[System, str] = field(default_factory=dict)
    # The hazards that its fire gives off.
    hazards: list[str] = field(default_factory=list)
    # The times that its fire sets for other places, each worked out when it is first needed.
    times: dict[tuple[str, Place], Step] = field(default_factory=dict)

    @property
    def elevation(self) -> Step | None:
        """Only a mezzanine has one."""
        return self.sheet["elevation"] if self.described.elevation and self.described.elevation.value else None

    @property
    def start_time(self) -> Step:
        """An empty room has one only if the people of another see into it."""
        if known := self.sheet.own("start_time"):
            return known
        return self.sheet.state("current", topic="clear").formula("start_time")


def read_room(building: Worksheet, room: described.Room, number: int, building_is_assessed: bool) -> Room:
    sheet = Worksheet(building.norms, f"{room.id}.current", building)
    sheet.place = f"«{room.name}»"
    sheet.read(room, f"{building.inputs_id}.rooms.{room.id}")
    exits, closed = read_exits(sheet, room.exits, "exits")
    egress = Egress(exits, sheet.names.get("longest_walk"), overlooks=bool(sheet.count("overlooks")))
    is_assessed = building_is_assessed and not room.not_assessed
    return Room(
        room.id,
        room.name,
        sheet,
        egress,
        room,
        number,
        int(sheet["floor"].value),
        closed,
        is_assessed,
        is_occupied=sheet.flag("people") and is_assessed,
        can_burn=building_is_assessed and room.has_size,
    )


def read_exits(room: Worksheet, exits: Sequence[described.Exit], key: str) -> tuple[tuple[Exit, ...], tuple[Exit, ...]]:
    """Those that count, and the gates and locked doors."""
    found: dict[bool, list[Exit]] = {True: [], False: []}
    for number, door in enumerate(exits, 1):
        sheet = room.state(f"current.exit_{number}", place=say("place.exit_number", place=room.place, number=number))
        sheet.read(door, f"{room.inputs_id}.{key}.{number}", "exit_")
        # The rules and the diagram speak of every door, even one that no result depends on.
        room.norms.consulted.update(sheet.names.values())
        flags = bool(door.fire_door), bool(door.self_closing)
        people = sheet.names.get("exit_people")
        found[door.counts].append(Exit(number, _target(door.to), sheet["exit_width"], door.name, *flags, people))
    return tuple(found[True]), tuple(found[False])


def read_way(building: Worksheet, way: described.Way, rooms: Sequence[Room], is_proposed: bool = False) -> Way:
    sheet = Worksheet(building.norms, f"{way.id}.{'proposed' if is_proposed else 'current'}", building)
    sheet.place = f"«{way.name}»"
    sheet.read(way, f"{building.inputs_id}.{'measures.' * is_proposed}ways.{way.id}")
    building.norms.consulted.update(sheet.names.values())
    exits = tuple(Exit(number, to) for number, to in enumerate(dict.fromkeys(map(_target, way.to)), 1))
    inside = next((room for room in rooms if room.key == way.inside.lower()), None)
    egress = Egress(exits, sheet["length"], width=sheet["width"], door=sheet.names.get("door"), inside=inside)
    return Way(way.id, way.name, sheet, egress, way, way.kind)


def _target(typed: str) -> str:
    return OUTSIDE if typed.lower() in described.OUTSIDE else typed.lower()
