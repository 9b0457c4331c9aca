"""Branch and bound over exits and fire doors, with the cheapest sprinklers found exactly for each.

A choice is a level for each option. A range of choices is given by its two ends, `low` and `high`. For a range the
model gives a floor under every share of risk; the cheapest sprinklers that would meet the goal under those shares, with
the cost of `low`, are then a floor under the cost of any plan in it. A range is dropped if that floor is above the best
plan so far, and is otherwise split on the option that tells most. The alarm, and any first exit out of a dead end,
change who is warned and which way people go, so each combination of those starts a search of its own.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product

from firerisk.methods.rooms.places import Room
from firerisk.methods.rooms.plan.covering import TIE, Budget, Item, cheapest_cover
from firerisk.methods.rooms.plan.model import Model, Shares
from firerisk.methods.rooms.plan.options import ALARM, EXITS, FIRE_DOORS, SPRINKLERS, Levels, Options

# A risk that rounds to its limit meets it.
_ROUNDING = 1 + 4e-13


@dataclass(frozen=True)
class Goal:
    limits: Mapping[Room, float]
    # The rooms that must not be late.
    punctual: frozenset[Room]


@dataclass(frozen=True)
class Found:
    levels: Levels
    cost: float
    # The sum of the rooms' risks.
    risk: float

    def beats(self, other: "Found | None") -> bool:
        if other is None or abs(self.cost - other.cost) > TIE:
            return other is None or self.cost < other.cost
        return self.risk < other.risk / _ROUNDING


class Search:
    def __init__(self, options: Options, goal: Goal, budget: Budget) -> None:
        self.options, self.goal, self.budget = options, goal, budget
        self.best: Found | None = None
        kinds = [option.kind for option in options.all]
        self._building_work = [n for n, kind in enumerate(kinds) if kind in (EXITS, FIRE_DOORS)]
        sprinklers = {o.room: n for n, o in enumerate(options.all) if o.kind == SPRINKLERS}
        # For each room: whether it has sprinklers for certain, and the option that may give it them.
        self._protected = [
            options.least[sprinklers[room]] > 0 if room in sprinklers else room.sheet.flag("sprinklers")
            for room in options.rooms
        ]
        self._open = {
            position: sprinklers[room]
            for position, room in enumerate(options.rooms)
            if room in sprinklers and options.least[sprinklers[room]] < options.most[sprinklers[room]]
        }
        self._presence = {room: room.sheet["presence_probability"].value for room in goal.limits}
        self._solved: dict[tuple[Levels, Levels], tuple[Found | None, list[Shares]]] = {}

    def run(self) -> Levels:
        options = self.options
        models: list[tuple[Model, Levels, Levels]] = []
        for low, high in self._starts():
            model = Model(options.current, options.rooms, options.choice(low), models[0][0] if models else None)
            models.append((model, self._with_vital_doors(model, low, high), high))
            if models[2:] and not self.budget.spend(10 * model.work):
                return options.most
        for model, low, high in reversed(models):
            self._strip(model, low, high)
        for model, low, high in reversed(models):
            pending = [(low, high)]
            while pending and self.budget.left >= 0:
                pending += self._branches(model, *pending.pop())
        return self.best.levels if self.best else options.most

    def _starts(self) -> Iterator[tuple[Levels, Levels]]:
        """The last range holds *everything*, and so a plan for certain."""
        layout = self.options.premises.layout
        linked = {end for place in layout.egress for to in layout.onward(place) for end in (place, to)}
        ranges = []
        for option in self.options.all:
            opens_a_dead_end = option.kind == EXITS and option.room in linked and option.room.key in layout.cut_off
            is_split = (option.kind == ALARM or opens_a_dead_end) and option.least == 0 < option.most
            ranges.append([(0, 0), (1, option.most)] if is_split else [(option.least, option.most)])
        for ends in product(*ranges):
            yield tuple(least for least, _ in ends), tuple(most for _, most in ends)

    @staticmethod
    def _with(levels: Levels, position: int, level: int) -> Levels:
        return (*levels[:position], level, *levels[position + 1 :])

    def _with_vital_doors(self, model: Model, low: Levels, high: Levels) -> Levels:
        """A fire door changes its own room's fire alone, so one look shows each that no plan can do without."""
        options = self.options
        shut = options.choice(low).fire_doors
        cohorts = model.shares(options.choice(low), replace(options.choice(high), fire_doors=shut))
        vital = set()
        for cohort in cohorts:
            for room, own in cohort.own.items():
                for position, common in enumerate(cohort.common):
                    share = own.get(position, common)
                    is_late = room in self.goal.punctual and not share.is_in_time
                    if is_late or self._presence[room] * share.with_sprinklers > self.goal.limits[room] * _ROUNDING:
                        vital.add(options.rooms[position])
        pairs = zip(options.all, low, strict=True)
        return tuple(o.most if o.kind == FIRE_DOORS and o.room in vital else level for o, level in pairs)

    def _strip(self, model: Model, low: Levels, high: Levels) -> None:
        """A good plan to start from: take everything, and leave out whatever can be spared, in halves."""
        levels = tuple(high[n] if n in self._building_work else level for n, level in enumerate(low))
        if not (found := self._try(model, levels)):
            return
        pending = [[n for n in self._building_work if levels[n] > low[n] and self.options.all[n].price]]
        while pending and self.budget.left >= 0:
            batch = [n for n in pending.pop() if levels[n] > low[n]]
            fewer = tuple(level - (n in batch) for n, level in enumerate(levels))
            if batch and (other := self._try(model, fewer)) and other.beats(found):
                levels, found = fewer, other
                pending.append(batch)
            elif batch[1:]:
                pending += [batch[: len(batch) // 2], batch[len(batch) // 2 :]]

    def _try(self, model: Model, levels: Levels) -> Found | None:
        found = self._floor(model, levels, levels)[0]
        if found and found.beats(self.best):
            self.best = found
        return found

    def _branches(self, model: Model, low: Levels, high: Levels) -> list[tuple[Levels, Levels]]:
        undecided = [n for n in self._building_work if low[n] < high[n]]
        if not undecided:
            self._try(model, low)
            return []
        floor, at_floor = self._floor(model, low, high)
        if floor is None or (self.best and floor.cost > self.best.cost + TIE):
            return []
        self._try(model, low)
        # Every other choice here takes at least one more measure.
        if self.best and floor.cost + min(self.options.all[n].price for n in undecided) > self.best.cost + TIE:
            return []
        chosen = self._most_telling(undecided, at_floor, self._floor(model, low, low)[1])
        levels = range(low[chosen], high[chosen] + 1)
        return [(self._with(low, chosen, level), self._with(high, chosen, level)) for level in reversed(levels)]

    def _most_telling(self, undecided: list[int], at_floor: list[Shares], at_low: list[Shares]) -> int:
        """The option of the room whose fire gains most between the least choice and the floor."""
        gaps = [0.0] * len(self.options.rooms)
        for best, least in zip(at_floor, at_low, strict=True):
            for position, (floor, share) in enumerate(zip(best.common, least.common, strict=True)):
                gaps[position] += share.plain - floor.plain
            for room, floors in best.own.items():
                for position, floor in floors.items():
                    gaps[position] += least.own[room][position].plain - floor.plain
        by_room = dict(zip(self.options.rooms, gaps, strict=True))

        def weight(n: int) -> tuple[float, bool]:
            option = self.options.all[n]
            return by_room[option.room] if option.room else 0, option.kind == FIRE_DOORS

        return max(undecided, key=weight)

    def _floor(self, model: Model, low: Levels, high: Levels) -> tuple[Found | None, list[Shares]]:
        """No choice in the range costs less than this one; None if none of them meets the goal."""
        high = tuple(high[n] if n in self._building_work else level for n, level in enumerate(low))
        if (low, high) not in self._solved:
            self.budget.spend(model.work)
            shares = model.shares(self.options.choice(low), self.options.choice(high))
            self._solved[low, high] = self._add_sprinklers(low, shares), shares
        return self._solved[low, high]

    def _add_sprinklers(self, levels: Levels, cohorts: list[Shares]) -> Found | None:
        needs: dict[tuple[float, ...], float] = {}
        worths, total = [0.0] * len(self._open), 0.0
        slots = {position: slot for slot, position in enumerate(self._open)}
        for cohort in cohorts:
            late = {position for position, share in enumerate(cohort.common) if not share.is_in_time}
            values = [
                s.with_sprinklers if sure else s.plain for s, sure in zip(cohort.common, self._protected, strict=True)
            ]
            gains = tuple([cohort.common[p].plain - cohort.common[p].with_sprinklers for p in self._open])
            common, presence = math.fsum(values), sum(self._presence[room] for room in cohort.own)
            worths = [worth + presence * gain for worth, gain in zip(worths, gains, strict=True)]
            for room, own in cohort.own.items():
                if room in self.goal.punctual and (late - own.keys() or not all(s.is_in_time for s in own.values())):
                    return None
                row, risk, mine = gains, common, values
                for position, share in own.items():
                    if share == cohort.common[position]:
                        continue
                    value = share.with_sprinklers if self._protected[position] else share.plain
                    mine = [*mine[:position], value, *mine[position + 1 :]]
                    risk = math.fsum(mine)
                    if (slot := slots.get(position)) is not None:
                        row = (*row[:slot], share.plain - share.with_sprinklers, *row[slot + 1 :])
                        worths[slot] += self._presence[room] * (row[slot] - gains[slot])
                total += self._presence[room] * risk
                if (
                    self._presence[room]
                    and (need := risk - self.goal.limits[room] * _ROUNDING / self._presence[room]) > 0
                ):
                    needs[row] = max(need, needs.get(row, 0))
        items = [
            Item(
                self.options.rooms[p].sheet["floor_area"].value,
                self.options.all[n].price,
                tuple([row[s] for row in needs]),
                worths[s],
            )
            for s, (p, n) in enumerate(self._open.items())
        ]
        spent = self.options.cost(levels)
        cover = cheapest_cover(
            items, list(needs.values()), self.best.cost - spent if self.best else math.inf, self.budget
        )
        if cover is None:
            return None
        added = {n for slot, n in enumerate(self._open.values()) if slot in cover.chosen}
        return Found(
            tuple(level + (n in added) for n, level in enumerate(levels)), spent + cover.cost, total - cover.worth
        )
