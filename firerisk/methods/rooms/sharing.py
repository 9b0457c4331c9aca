"""How a room's people divide among its open exits.

By default they divide in proportion to what each door can pass. An exit that the auditor gives its people keeps them,
and the rest divide among the other exits; with no other, among them all. An exit that the plan adds takes its share of
everyone, and the old exits keep their proportions.
"""

from collections.abc import Mapping

from firerisk.calc.formula import indexed
from firerisk.calc.step import Step
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms.places import Exit


class Sharing:
    def __init__(self, room: Worksheet, capacities: Mapping[Exit, Step]) -> None:
        self.capacities = capacities
        old = [door for door in capacities if not door.is_added]
        given = [door.people for door in old if door.people] if old[1:] else []
        # Those that take the people who were given no exit.
        self.free = [door for door in old if not door.people] or old
        self.rest = room.formula("undirected_people", directed=given) if given and room.flag("people") else None
        self.kept = None
        if self.rest and len(old) < len(capacities):
            olds = [capacities[door] for door in old]
            self.kept = room.formula("old_exits_share", old_capacities=olds, capacities=list(capacities.values()))

    def people(self, aisle: Worksheet, door: Exit) -> Step:
        capacity, capacities = self.capacities[door], list(self.capacities.values())
        if not self.rest or door.is_added:
            variant = "several" if capacities[1:] else "only"
            return aisle.formula("exit_people", variant, capacity=capacity, capacities=capacities)
        bound: dict[str, Step | list[Step]] = {"directed": door.people} if door.people else {}
        if door in self.free:
            bound |= {"rest": self.rest, "capacity": capacity, "capacities": [self.capacities[d] for d in self.free]}
        variant = "_and_".join(name for name in ("directed", "rest") if name in bound)
        formula = indexed(aisle.declared("directed_exit_people"), "_before" if self.kept else "")
        people = aisle.formula(formula, variant, (), **bound)
        return aisle.formula("remaining_exit_people", share=self.kept, stream_people=people) if self.kept else people

    def share(self, door_sheet: Worksheet, door: Exit, own_people: Step | None) -> Step | None:
        """Of those who cross the room. They divide as its own people do, or would."""
        if own_people:
            return door_sheet.formula("crossing_share", stream_people=own_people)
        taken = [other for other in self.capacities if other in self.free or other.is_added]
        if door not in taken:
            return None
        capacities = [self.capacities[other] for other in taken]
        return door_sheet.formula("branch_share", capacity=self.capacities[door], capacities=capacities)
