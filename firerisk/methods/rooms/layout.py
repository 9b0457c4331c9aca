"""How the places of a building are joined in one state of it: one graph, which all the methods walk."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from graphlib import TopologicalSorter

from firerisk.methods.rooms.places import Egress, Exit, Place, Room, Way


class Layout:
    def __init__(self, egress: Mapping[Place, Egress]) -> None:
        """Each place comes before those that it leads to."""
        self.egress = egress

    @classmethod
    def of(cls, egress: Mapping[Place, Egress]) -> "Layout":
        """Rooms come first as far as the graph allows. Raises CycleError."""
        feeding: dict[str, list[Place]] = {place.key: [] for place in egress}
        for place, leaving in egress.items():
            for door in filter(lambda door: door.to, leaving.exits):
                feeding[door.to].append(place)
        TopologicalSorter({place: feeding[place.key] for place in egress}).prepare()
        ways = {p: [f for f in feeding[p.key] if isinstance(f, Way)] for p in egress if isinstance(p, Way)}
        ordered: dict[Place, Egress] = {}

        def add(place: Place) -> None:
            if place not in ordered:
                for feeder in feeding[place.key]:
                    add(feeder)
                ordered[place] = egress[place]

        for place in (*(place for place in egress if place not in ways), *TopologicalSorter(ways).static_order()):
            add(place)
        return cls(ordered)

    def changed(self, egress: Mapping[Place, Egress]) -> "Layout":
        """With no new link between its places."""
        return Layout({**self.egress, **egress})

    @cached_property
    def places(self) -> dict[str, Place]:
        return {place.key: place for place in self.egress}

    @cached_property
    def ways(self) -> list[Way]:
        return [place for place in self.egress if isinstance(place, Way)]

    @cached_property
    def crossed(self) -> set[Room]:
        """The rooms that other places lead into."""
        return {target for place in self.egress for target in self.onward(place) if isinstance(target, Room)}

    @cached_property
    def cut_off(self) -> set[str]:
        """The keys of the places from which no route leads outside."""
        found: set[str] = set()
        for place in reversed(list(self.egress)):
            if all(door.to in found for door in self.egress[place].exits):
                found.add(place.key)
        return found

    def open_exits(self, place: Place) -> Sequence[Exit]:
        """Nobody takes a door into a dead end."""
        exits = self.egress[place].exits
        return [door for door in exits if door.to not in self.cut_off] if self.cut_off else exits

    def beyond(self, exits: Iterable[Exit]) -> list[Place]:
        return [self.places[door.to] for door in exits if door.to]

    def onward(self, place: Place) -> list[Place]:
        return self.beyond(self.egress[place].exits)

    def reach(
        self, first: Iterable[Place], step: Callable[[Place], Iterable[Place]] | None = None
    ) -> tuple[Place, ...]:
        """The places given, and all that `step` leads on to from them, in the order of the graph."""
        pending = list(first)
        reached = set(pending)
        while pending:
            fresh = set((step or self.onward)(pending.pop())) - reached
            reached |= fresh
            pending += fresh
        return tuple(filter(reached.__contains__, self.egress)) if reached else ()

    def ways_in(self, room: Place) -> list[Way]:
        return [way for way in self.ways if self.egress[way].inside is room]

    def surroundings(self, room: Room) -> list[Room]:
        """The rooms that a cabin or a mezzanine stands in: the first that its people come down into."""

        def step(place: Place) -> list[Place]:
            return [] if isinstance(place, Room) and not place.elevation else self.onward(place)

        found = (self.egress[place].inside or place for place in self.reach(self.onward(room), step))
        return [place for place in dict.fromkeys(found) if isinstance(place, Room) and place is not room]

    def heard_in(self, room: Room) -> list[Place]:
        """Where a sounder warns a room's people: there, in the ways off it, and in rooms that they must cross."""
        return [room, *(place for place in self.onward(room) if isinstance(place, Way)), *self._unavoidable[room]]

    @cached_property
    def _unavoidable(self) -> dict[Place, set[Place]]:
        """The rooms on every route from each place. A door that the plan adds makes no sounder quieter."""
        found: dict[Place, set[Place]] = {}
        for place in reversed(list(self.egress)):
            targets = [self.places.get(door.to) for door in self.egress[place].exits if not door.is_added]
            routes = [found[to] | ({to} if isinstance(to, Room) else set()) if to else set() for to in targets]
            found[place] = set.intersection(*routes) if routes else set()
        return found
