"""The choices open to a plan, between the least that the rules force and everything that has a price."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from firerisk.methods.rooms.measures import Choice, buy, lacking
from firerisk.methods.rooms.places import Room
from firerisk.methods.rooms.states import Premises, State

ALARM, SPRINKLERS, EXITS, FIRE_DOORS = "devices", "sprinklers", "exits", "fire_doors"
# The rules whose violation forces each measure.
FORCED_BY = {
    ALARM: ("alarm_required",),
    SPRINKLERS: ("suppression_required",),
    EXITS: ("single_exit_people", "second_exit"),
}
_MOST_NEW_EXITS = 2
# A level for each option, in their order.
Levels = tuple[int, ...]


def why_declined(premises: Premises, kind: str, room: Room | None) -> str:
    declined = room.described.declined if room else premises.described.declined
    return getattr(declined, kind if room else "alarm", "")


def declined_measures(premises: Premises) -> list[tuple[str, Room | None, str]]:
    """Each with its room, if it has one, and the auditor's reason."""
    measures = [(ALARM, None), *((kind, room) for room in premises.rooms for kind in (SPRINKLERS, EXITS, FIRE_DOORS))]
    return [(kind, room, reason) for kind, room in measures if (reason := why_declined(premises, kind, room))]


@dataclass(frozen=True)
class Option:
    kind: str
    room: Room | None
    least: int
    most: int
    # Of one level, with its installation.
    price: float


class Options:
    def __init__(self, current: State) -> None:
        self.current, self.premises = current, current.premises
        # By id, so that the order of the file decides no tie.
        self.rooms = sorted(self.premises.fires, key=lambda room: room.key)
        self._assessed = assessed = [room for room in self.rooms if room.is_assessed]
        layout = self.premises.layout
        # Nobody would use a new exit from a room that is empty and on nobody's way.
        used = layout.reach(self.premises.occupied)
        each = Choice(
            alarm=any(lacking(current)),
            sprinklers=frozenset(room for room in assessed if not room.sheet.flag("sprinklers")),
            exits={room: 1 for room in assessed if room.floor == 1 and not room.elevation},
            fire_doors=frozenset(room for room in assessed if room.is_hazardous and room.egress.plain_doors),
        )
        measures = buy(current, State(self.premises, "draft", draft=True), each).measures
        measures = [measure for measure in measures if not why_declined(self.premises, measure.kind, measure.room)]
        measures.sort(key=lambda measure: (measure.room.key if measure.room else "", measure.kind))
        self.all: list[Option] = []
        for measure in measures:
            least = int(self._is_forced(measure.kind, measure.room))
            if least and measure.kind == EXITS and measure.room and not measure.room.egress.exits:
                least = _MOST_NEW_EXITS
            is_open = not measure.unpriced and (measure.kind != EXITS or measure.room in used)
            most = least if not is_open else _MOST_NEW_EXITS if measure.kind == EXITS else 1
            self.all.append(Option(measure.kind, measure.room, least, most, measure.cost.value if measure.cost else 0))
        self.least: Levels = tuple(option.least for option in self.all)
        self.most: Levels = tuple(option.most for option in self.all)
        self.unpriced = [item for m, o in zip(measures, self.all, strict=True) if not o.least for item in m.unpriced]

    def _is_forced(self, kind: str, room: Room | None) -> bool:
        names = [f"rules.{rule}" for rule in FORCED_BY.get(kind, ())] + ["current.risk_limit_class"] * (kind == ALARM)
        found = (
            self.current.sheet.trace.verdicts.get(f"{r.id}.{n}")
            for r in ([room] if room else self._assessed)
            for n in names
        )
        return any(v and (v.value in ("violated", "exceeds") or v.is_unproven) for v in found)

    @property
    def count(self) -> int:
        return math.prod(option.most - option.least + 1 for option in self.all)

    def every(self) -> Iterator[Levels]:
        return product(*(range(option.least, option.most + 1) for option in self.all))

    def cost(self, levels: Levels) -> float:
        return math.fsum(option.price * level for option, level in zip(self.all, levels, strict=True))

    def choice(self, levels: Levels) -> Choice:
        taken: dict[str, dict[Room, int]] = {kind: {} for kind in (SPRINKLERS, EXITS, FIRE_DOORS)}
        alarm = False
        for option, level in zip(self.all, levels, strict=True):
            if level and option.room:
                taken[option.kind][option.room] = level
            elif level:
                alarm = True
        return Choice(alarm, frozenset(taken[SPRINKLERS]), taken[EXITS], frozenset(taken[FIRE_DOORS]))
