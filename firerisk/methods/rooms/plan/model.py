"""The risks of a choice on plain numbers, by the formulas in force, and a floor under those of a range of choices."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from firerisk.calc.formula import Term
from firerisk.calc.function import Function
from firerisk.calc.step import Step
from firerisk.methods.rooms.flows import TABLE, Leg, Stream, rising_part
from firerisk.methods.rooms.layout import Exit, Layout, Room, Way
from firerisk.methods.rooms.measures import Choice, egress_after
from firerisk.methods.rooms.scenarios import Fire, start_elsewhere, warning_variant
from firerisk.methods.rooms.states import State

# The floor holds if a later, larger or denser stream never clears a way sooner, and if risk and cost are sums.
_RELIED_ON = (
    "jam_delay",
    "passed_flow",
    "passed_intensity",
    "walk_time",
    "way_people",
    "way_inflow",
    "way_speed",
    "way_clear_time",
    "door_clear_time",
    "escape_probability",
    "escape_in_time",
    "scenario_share",
    "scenario_risk",
    "extra_cost",
    "exits_purchase",
)
# Stands for a time where the only exit may be blocked.
_TRAPPED = -1.0


@dataclass(frozen=True)
class Share:
    plain: float
    with_sprinklers: float
    is_in_time: bool


@dataclass(frozen=True)
class Shares:
    """What each fire adds to the risk of the rooms that use the same ways and start at the same time."""

    common: list[Share]
    # For each of those rooms, its position and the share of its own fire.
    own: dict[Room, tuple[int, Share]]


def is_reliable(current: State) -> bool:
    norms = current.sheet.norms
    for kind in {way.kind for way in current.layout.ways.values()}:
        rows = len(rising_part(norms.column(TABLE, f"{kind}_intensity")))
        speeds = [speed or 0 for speed in norms.column(TABLE, f"{kind}_speed")[:rows]]
        if speeds != sorted(speeds, reverse=True):
            return False
    return all(norms.formula(name).separable for name in _RELIED_ON)


class _Source:
    """One room as the seat of a fire."""

    def __init__(self, room: Room) -> None:
        sheet = self._sheet = room.sheet.state("draft", draft=True)
        time, start = (Step("", "input", Term("", "", "", "min"), 1) for _ in range(2))
        self._probability = Function(sheet.formula("escape_probability", clear_time=time, start=start), [time, start])
        self._suppression = [sheet.formula("suppression_factor", variant).value for variant in ("absent", "sound")]
        self._warning = {
            variant: sheet.formula("warning_factor", variant).value for variant in ("none", "warned", "late")
        }
        factors = [Step("", "input", Term("", "", "", "1"), 0) for _ in range(3)]
        share = sheet.formula("scenario_share", suppression=factors[0], warning=factors[1], probability=factors[2])
        self._share = Function(share, factors)
        self._best = sheet["route_probability_max"].value
        self.share = cache(self._work_out)

    def _work_out(self, time: float | None, start: float, is_warned: bool) -> Share:
        if time == _TRAPPED:
            probability = self._sheet.formula("trapped_probability").value
        else:
            probability = self._best if time is None else self._probability([time, start])
        is_in_time = probability >= self._best * (1 - 5e-13)
        warning = self._warning[warning_variant(is_warned, is_in_time)]
        plain, protected = (self._share([factor, warning, probability]) for factor in self._suppression)
        return Share(plain, protected, is_in_time)


class Model:
    def __init__(self, current: State, rooms: Sequence[Room], alarm: bool) -> None:
        self.premises, self.rooms = current.premises, rooms
        self._sources = {room: _Source(room) for room in rooms}
        self._detects = {room: alarm or current.detects(room) for room in rooms}
        self._egress = cache(egress_after)
        self._cohorts: dict[tuple[tuple[Way, ...], bool, tuple[float, ...]], list[Room]] = defaultdict(list)
        for room in (room for room in rooms if room.is_occupied):
            sounds = alarm or current.sounds(room)
            warnings = {sounds and detects for detects in self._detects.values()}
            starts = tuple(
                start_elsewhere(room, warned).to("min") if warned in warnings else 0 for warned in (False, True)
            )
            self._cohorts[current.layout.ways_of(room), sounds, starts].append(room)
        self._positions = {room: position for position, room in enumerate(rooms)}

    @property
    def work(self) -> int:
        """Of one look at a choice, in the units of the search's budget."""
        return 400 + len(self.rooms) * (45 + 4 * len(self._cohorts))

    def shares(self, low: Choice, high: Choice) -> list[Shares]:
        """No choice between the two has a smaller share anywhere. If they are one, these are its own."""
        flows, ways = self.premises.drafts, self.premises.layout.ways
        ranges = {room: range(low.exits.get(room, 0), high.exits.get(room, 0) + 1) for room in self.rooms}
        layout = Layout(
            {room: self._egress(room, ranges[room][0], room in high.fire_doors) for room in self.rooms}, ways
        )
        movement = flows.onwards(
            layout, {r: self._least_streams(r, layout, ranges[r]) for r in self.rooms if r.is_occupied}
        )
        fires = [Fire(layout, flows, movement, room, may_block=len(ranges[room]) == 1) for room in self.rooms]
        found = []
        for (used, sounds, starts), rooms in self._cohorts.items():
            common = []
            for fire in fires:
                exposure, is_warned = fire.on_ways(used), sounds and self._detects[fire.room]
                common.append(
                    self._sources[fire.room].share(exposure and exposure.time.value, starts[is_warned], is_warned)
                )
            own = {}
            for room in rooms:
                position, is_warned = self._positions[room], sounds and self._detects[room]
                time = self._own_time(fires[position], ranges[room])
                own[room] = position, self._sources[room].share(time, room.sheet["start_time"].value, is_warned)
            found.append(Shares(common, own))
        return found

    def _least_streams(self, room: Room, layout: Layout, new_exits: range) -> Mapping[Exit, Leg]:
        flows = self.premises.drafts
        legs = flows.leaving(room, layout.egress[room])
        if len(new_exits) == 1:
            return legs
        options = [list(flows.leaving(room, self._egress(room, count, False)).values()) for count in new_exits]
        least = {}
        for position, (door, leg) in enumerate(legs.items()):
            parts = zip(*(option[position].stream for option in options), strict=True)
            least[door] = Leg(
                Stream(*(min(part, key=lambda step: step.value) for part in parts)), leg.stretch, leg.door
            )
        return least

    def _own_time(self, fire: Fire, new_exits: range) -> float:
        if len(new_exits) == 1:
            return _TRAPPED if fire.is_trap else fire.on_the_spot().time.value
        room, flows, times = fire.room, self.premises.drafts, []
        for egress in (self._egress(room, count, False) for count in new_exits):
            if egress.exits[1:] or not room.needs_two_exits:
                cases = [None, *(egress.exits if room.needs_two_exits else ())]
                times.append(
                    max(leg.stream.time.value for c in cases for leg in flows.leaving(room, egress, c).values())
                )
        beyond = fire.on_ways(fire.layout.ways_of(room))
        return max(min(times), beyond.time.value if beyond else 0)
