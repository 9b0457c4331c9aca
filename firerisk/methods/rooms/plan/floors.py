"""Flows under which no choice of new exits in a range can fall.

A later, larger or denser stream never clears a place sooner. So a room whose exits are still undecided sends on, by
each old exit, the least time, the fewest people and the thinnest flow that any of its options gives from the streams
that enter it. By induction along the graph, every place is then clear no later than under any one choice.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from firerisk.calc.step import Step
from firerisk.methods.rooms.flows import Flows, Movement, Passage, entering
from firerisk.methods.rooms.layout import Layout
from firerisk.methods.rooms.places import Egress, Exit, Room
from firerisk.methods.rooms.streams import Stream


class LeastFlows(Flows):
    def __init__(self, known: Flows, undecided: Mapping[Room, Sequence[Egress]]) -> None:
        """It shares the passages that are `known`. Each room's options come with the fewest exits first."""
        vars(self).update(vars(known))
        self._undecided = undecided

    def through_room(
        self, layout: Layout, room: Room, inflow: Sequence[Stream], case: tuple[Room, Exit] | None
    ) -> Passage | None:
        if room not in self._undecided:
            return super().through_room(layout, room, inflow, case)
        options = self._options(layout, room)
        key = "least", room, *[(egress.is_extended, len(exits)) for egress, exits in options], *inflow
        if (key := (key, *(door.number for door in options[0][1]))) not in self._passages:
            passages = [self.by_exits(room, egress, exits, inflow, None) for egress, exits in options]
            legs = tuple(
                same[0]._replace(stream=Stream(*map(_least, zip(*(leg.stream for leg in same), strict=True))))
                for same in zip(*(passage.legs for passage in passages), strict=False)
            )
            self._passages[key] = Passage(legs, _least(passage.clear for passage in passages))
        return self._passages[key]

    def cases(self, movement: Movement, room: Room) -> dict[Exit | None, Movement] | None:
        """An undecided room is clear as soon as its best option is in its own worst case."""
        if not (room.needs_two_exits and room in self._undecided):
            return super().cases(movement, room)
        inflow, times = entering(movement, room), []
        for egress, exits in self._options(movement.layout, room):
            if exits[1:]:
                left = ([door for door in exits if door is not blocked] for blocked in (None, *exits))
                clear = (self.by_exits(room, egress, doors, inflow, None).clear for doors in left)
                times.append(max(clear, key=lambda time: time.value))
        passage = replace(movement.passages[room], clear=_least(times))
        return {None: Movement(movement.layout, {**movement.passages, room: passage})}

    def _options(self, layout: Layout, room: Room) -> list[tuple[Egress, list[Exit]]]:
        options = ((e, [door for door in e.exits if door.to not in layout.cut_off]) for e in self._undecided[room])
        return [(egress, exits) for egress, exits in options if exits]


def _least(steps: Iterable[Step]) -> Step:
    return min(steps, key=lambda step: step.value)
