"""Whether the exits and ways of a building lead to places that exist, in no circle, and by stairs between floors."""

from collections.abc import Callable
from graphlib import CycleError, TopologicalSorter

from firerisk.audit.rooms import EXIT_KINDS, OUTSIDE, SIZES, WAY_KINDS
from firerisk.audit.tree import Faults, Tree
from firerisk.problems import Location, did_you_mean, quoted
from firerisk.reading.scalars import read_choice, read_flag, read_text

_ONE_WAY = " Двері між двома приміщеннями вкажіть лише в тому, з якого ними виходять."


class Routes:
    def __init__(self, tree: Tree, rooms: list[Location], ways_at: Location, exits_at: list[Location]) -> None:
        self.tree = tree
        self.rooms = {self._id(room): room for room in rooms}
        self.ways = {self._id(way): way for way in tree.items(*ways_at)}
        self.exits = {self._id(room): tree.items(*exits) for room, exits in zip(rooms, exits_at, strict=True)}
        # By place: where people go on to, and the field that says so.
        self.onward = {name: self._targets(way) for name, way in self.ways.items()}
        for name, exits in self.exits.items():
            self.onward[name] = [target for door in filter(self._counts, exits) for target in self._targets(door)]

    def _id(self, place: Location) -> str:
        return self.tree.text(*place, "id").lower()

    def _targets(self, place: Location) -> list[tuple[str, Location]]:
        typed = self.tree.document.at(*place, "to")
        fields = [(*place, "to", n) for n in range(len(typed))] if isinstance(typed, list) else [(*place, "to")]
        return [(name.lower(), (*place, "to")) for field in fields if (name := self.tree.read(read_text, *field))]

    def _counts(self, door: Location) -> bool:
        kind = self.tree.read(lambda raw: read_choice(raw, EXIT_KINDS), *door, "kind")
        return kind != "gate" and not self.tree.read(read_flag, *door, "locked")

    def _floor(self, room: str) -> float:
        return self.tree.number("1", *self.rooms[room], "floor") or 1

    def faults(self) -> Faults:
        yield from self._name_faults()
        yield from self._circle()
        for name, room in self.rooms.items():
            yield from self._stair_faults(name)
            if self.tree.number("m", *room, "elevation") and not self._leads_into_a_room(name):
                message = "антресоль стоїть в іншому приміщенні: її вихід або сходи з неї мають вести в це приміщення."
                yield (*room, "elevation"), message

    def _name_faults(self) -> Faults:
        tree, doors = self.tree, [door for exits in self.exits.values() for door in exits]
        for place in (*self.ways.values(), *doors):
            names = [name for name, _ in self._targets(place)]
            for name in (name for name in names if name not in OUTSIDE and name not in self.onward):
                hint = did_you_mean(name, [*self.onward, OUTSIDE[0]])
                yield (*place, "to"), f"у цій будівлі немає шляху чи приміщення {quoted(name)}.{hint}"
            if len(set(names)) < len(names):
                yield (*place, "to"), "те саме місце названо двічі."
        for name, way in self.ways.items():
            if name in OUTSIDE:
                yield (*way, "id"), f"{quoted(name)} означає вихід назовні; дайте шляху інший ідентифікатор."
            if (inside := tree.text(*way, "in").lower()) and inside not in self.rooms:
                hint = did_you_mean(inside, self.rooms)
                yield (*way, "in"), f"у цій будівлі немає приміщення {quoted(inside)}.{hint}"
        for name, field in (target for targets in self.onward.values() for target in targets):
            room = None if name in OUTSIDE else self.rooms.get(name)
            is_crossed = room and tree.is_left_out(room) and not tree.is_left_out(field[:2])
            if room and is_crossed and not all(tree.document.at(*room, key) for key in (*SIZES, "exits")):
                yield field, f"шлях веде крізь приміщення {quoted(name)}, тож для нього потрібні розміри й виходи."

    def _circle(self) -> Faults:
        graph = {name: [to for to, _ in targets if to not in OUTSIDE] for name, targets in self.onward.items()}
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            circle = error.args[1][::-1]
            hint = _ONE_WAY * any(name in self.rooms for name in circle)
            for start, name in enumerate(circle[:-1]):
                field = next(field for to, field in self.onward[name] if to == circle[start + 1])
                path = " → ".join([*circle[start:], *circle[1 : start + 1]])
                yield field, f"шляхи утворюють коло й не виводять назовні: {path}.{hint}"

    def _ends(self, first: str, passes: Callable[[str], bool]) -> set[str]:
        """The rooms and the outside that are reached from a target over the ways that `passes` lets through."""
        pending, seen = [first], {first}
        while pending:
            if (name := pending.pop()) in self.ways and passes(name):
                fresh = {to for to, _ in self.onward[name]} - seen
                seen |= fresh
                pending += fresh
        return seen - self.ways.keys()

    def _stair_faults(self, room: str) -> Faults:
        def is_level(way: str) -> bool:
            return self.tree.read(lambda raw: read_choice(raw, WAY_KINDS), *self.ways[way], "kind") == "level"

        for target, field in self.onward[room]:
            ends = self._ends(target, is_level)
            floors = {1 if end in OUTSIDE else self._floor(end) for end in ends if end in (*OUTSIDE, *self.rooms)}
            if floors - {self._floor(room)}:
                yield (
                    field,
                    "шлях із цього поверху має проходити сходами: додайте їх до коридорів і сходів (ways).",
                )

    def _leads_into_a_room(self, room: str) -> bool:
        targets = [target for door in self.exits[room] for target, _ in self._targets(door)]
        return any(self._ends(target, lambda _: True) & self.rooms.keys() for target in targets)
