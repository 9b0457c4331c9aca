"""The rooms and ways of a building, and how they are joined in one state of it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from graphlib import TopologicalSorter

from firerisk.audit import rooms as described
from firerisk.audit.systems import System
from firerisk.calc.step import Step
from firerisk.engine.worksheet import Worksheet

# The `to` of what leads outside.
OUTSIDE = ""


@dataclass(frozen=True, eq=False)
class Exit:
    number: int
    width: Step
    to: str
    fire_door: bool = False


@dataclass(frozen=True)
class Egress:
    """How a room is left."""

    exits: tuple[Exit, ...]
    walk: Step | None
    # Exits were added since the walk was measured, so it may have become shorter.
    is_extended: bool = False

    def with_new_exits(self, count: int, width: Step) -> "Egress":
        added = tuple(Exit(len(self.exits) + n, width, OUTSIDE) for n in range(1, count + 1))
        return Egress(self.exits + added, self.walk, True) if added else self

    def with_fire_doors(self) -> "Egress":
        return replace(
            self, exits=tuple(replace(door, fire_door=door.fire_door or bool(door.to)) for door in self.exits)
        )

    @property
    def plain_doors(self) -> list[Exit]:
        """The exits onto ways that let smoke through."""
        return [door for door in self.exits if door.to and not door.fire_door]


@dataclass(eq=False)
class Room:
    """Its sheet holds what no measure changes."""

    described: described.Room
    sheet: Worksheet
    # Its position in the building, from 1.
    number: int
    floor: int
    is_occupied: bool
    egress: Egress
    is_hazardous: bool = False
    needs_two_exits: bool = False
    # Why the installed devices of a system count as none, as a variant of its formula.
    unusable: dict[System, str] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return self.described.id

    @property
    def name(self) -> str:
        return self.described.name


@dataclass(frozen=True, eq=False)
class Way:
    id: str
    name: str
    kind: str
    sheet: Worksheet
    length: Step
    width: Step
    door: Step | None
    to: str
    # The room that it runs through, unseparated.
    inside: Room | None


@dataclass(frozen=True)
class Layout:
    egress: Mapping[Room, Egress]
    # By lower-case id, each before the one that it leads to.
    ways: Mapping[str, Way]
    _routes: dict[frozenset[str], tuple[Way, ...]] = field(default_factory=dict, init=False)

    def ways_from(self, exits: Iterable[Exit]) -> tuple[Way, ...]:
        first = frozenset([door.to for door in exits])
        if first not in self._routes:
            reached = set(first)
            for name, way in self.ways.items():
                reached |= {way.to} if name in reached else set()
            self._routes[first] = tuple(way for name, way in self.ways.items() if name in reached)
        return self._routes[first]

    def ways_of(self, room: Room) -> tuple[Way, ...]:
        return self.ways_from(self.egress[room].exits)

    def smoke(self, room: Room) -> set[Way]:
        """The ways that a fire in the room blocks."""
        sources = [way for way in self.ways.values() if way.inside is room]
        sources += [self.ways[door.to] for door in self.egress[room].plain_doors if room.is_hazardous]
        blocked = set()
        for way in sources:
            blocked.add(way)
            while way.to and not way.door:
                blocked.add(way := self.ways[way.to])
        return blocked

    def changed(self, room: Room, egress: Egress) -> "Layout":
        return Layout({**self.egress, room: egress}, self.ways)


def read_room(building: Worksheet, room: described.Room, number: int) -> Room:
    sheet = Worksheet(building.norms, f"{room.id}.current", building)
    sheet.place = f"«{room.name}»"
    sheet.read(room, f"{building.inputs_id}.rooms.{room.id}")
    walk = sheet.names.get("longest_walk")
    egress = Egress(read_exits(sheet, room.exits, "exits"), walk)
    return Room(room, sheet, number, int(sheet["floor"].value), sheet.flag("people"), egress)


def read_exits(room: Worksheet, exits: Sequence[described.Exit], key: str) -> tuple[Exit, ...]:
    found = []
    for number, door in enumerate(exits, 1):
        sheet = room.state(f"current.exit_{number}", place=f"{room.place}, вихід {number}")
        sheet.read(door, f"{room.inputs_id}.{key}.{number}", "exit_")
        # The rules and the diagram speak of every door, even one that no result depends on.
        room.norms.consulted.update(sheet.names.values())
        found.append(Exit(number, sheet["exit_width"], _target(door.to), bool(door.fire_door)))
    return tuple(found)


def read_ways(building: Worksheet, ways: Sequence[described.Way], key: str, rooms: Sequence[Room]) -> dict[str, Way]:
    by_id = {room.id.lower(): room for room in rooms}
    found = {}
    for way in ways:
        sheet = Worksheet(building.norms, f"{way.id}.current", building)
        sheet.place = f"«{way.name}»"
        sheet.read(way, f"{building.inputs_id}.{key}.{way.id}", "way_")
        building.norms.consulted.update(sheet.names.values())
        length, width, door = sheet["way_length"], sheet["way_width"], sheet.names.get("way_door")
        inside = by_id.get(way.inside.lower())
        found[way.id.lower()] = Way(way.id, way.name, way.kind, sheet, length, width, door, _target(way.to), inside)
    feeding = {name: [other for other, way in found.items() if way.to == name] for name in found}
    return {name: found[name] for name in TopologicalSorter(feeding).static_order()}


def _target(typed: str) -> str:
    return OUTSIDE if typed.lower() in described.OUTSIDE else typed.lower()
