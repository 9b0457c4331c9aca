"""The risks of a choice on plain numbers, and a floor under those of a range of choices.

Who is exposed to what comes from `exposure`, as for the trace, and the numbers from the formulas in force. Rooms whose
people form one party, hear alike and start alike are a cohort, and a fire is weighed once for all of them but those
that its smoke enters.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from firerisk.calc.formula import Term
from firerisk.calc.function import Function
from firerisk.calc.step import Step
from firerisk.methods.rooms.exposure import Fire, Party, party_of, start_elsewhere
from firerisk.methods.rooms.measures import Choice, buy, egress_after, layout_after
from firerisk.methods.rooms.places import Room
from firerisk.methods.rooms.plan.floors import LeastFlows
from firerisk.methods.rooms.scenarios import warning_variant
from firerisk.methods.rooms.smoke import Smoke, smoke_of
from firerisk.methods.rooms.states import State
from firerisk.methods.rooms.streams import LEVEL, TABLE, rising_part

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
    "last_arrival",
    "branch_people",
    "branch_flow",
    "escape_probability",
    "escape_in_time",
    "scenario_share",
    "scenario_risk",
    "extra_cost",
    "exits_purchase",
)


@dataclass(frozen=True)
class Share:
    plain: float
    with_sprinklers: float
    is_in_time: bool


@dataclass(frozen=True)
class Shares:
    """What each fire, by its position, adds to the risk of the rooms of one cohort."""

    common: list[Share]
    # For each of those rooms, the shares of the fires whose smoke can enter it: its own, and any next door.
    own: dict[Room, dict[int, Share]]


def is_reliable(current: State) -> bool:
    norms, layout = current.sheet.norms, current.layout
    for kind in {way.kind for way in layout.ways} | ({LEVEL} if layout.crossed else set()):
        rows = len(rising_part(norms.column(TABLE, f"{kind}_intensity")))
        speeds = [speed or 0 for speed in norms.column(TABLE, f"{kind}_speed")[:rows]]
        if speeds != sorted(speeds, reverse=True):
            return False
    # A fire door must never harm. It can where smoke under it is all that rouses people whose route the fire still
    # cuts.
    for room, scenario in current.scenarios.items():
        roused = (other for other in scenario.fire.smoke if isinstance(other, Room) and other is not room)
        if layout.ways_in(room) and any(roused):
            return False
    return all(norms.formula(name).separable for name in _RELIED_ON)


class _Source:
    """One room as the seat of a fire."""

    def __init__(self, room: Room) -> None:
        sheet = self._sheet = room.sheet.state("draft", draft=True)
        times = [Step("", "input", Term("", "", "", "min"), 1) for _ in range(3)]
        sheet.names["critical_time"] = times[2]
        self._probability = Function(sheet.formula("escape_probability", clear_time=times[0], start=times[1]), times)
        self._suppression = [sheet.formula("suppression_factor", variant).value for variant in ("absent", "sound")]
        self._warning = {
            variant: sheet.formula("warning_factor", variant).value for variant in ("none", "warned", "late")
        }
        factors = [Step("", "input", Term("", "", "", "1"), 0) for _ in range(3)]
        share = sheet.formula("scenario_share", suppression=factors[0], warning=factors[1], probability=factors[2])
        self._share = Function(share, factors)
        self._best = sheet["route_probability_max"].value
        self._known = cache(self._work_out)
        self._remote = [self._work_out(self._best, is_warned) for is_warned in (False, True)]

    def share(self, fire: Fire, party: Party, room: Room, is_warned: bool, is_home: bool) -> Share:
        if not (exposure := fire.exposure(party, room if is_home else None)):
            return self._remote[is_warned]
        if exposure.is_trap or not exposure.time:
            formula = "trapped_probability" if exposure.time else "shut_in_probability"
            return self._known(self._sheet.formula(formula).value, is_warned)
        start = fire.start(party, room, is_warned, is_home)
        return self._known(
            self._probability([exposure.time.value, start.value, exposure.critical_time.value]), is_warned
        )

    def _work_out(self, probability: float, is_warned: bool) -> Share:
        is_in_time = probability >= self._best * (1 - 5e-13)
        warning = self._warning[warning_variant(is_warned, is_in_time)]
        plain, protected = (self._share([factor, warning, probability]) for factor in self._suppression)
        return Share(plain, protected, is_in_time)


@dataclass(frozen=True)
class _Cohort:
    party: Party
    rooms: list[Room]
    # By the position of the fire.
    is_warned: list[bool]


class Model:
    def __init__(self, current: State, rooms: Sequence[Room], least: Choice, like: "Model | None" = None) -> None:
        """It serves the choices that have the alarm of the `least` one, and in which people take the same routes."""
        self.premises, self.rooms = current.premises, rooms
        self._sources: list[_Source] = like._sources if like else [_Source(room) for room in rooms]
        self._egress = cache(egress_after)
        self._smoke = cache(self._smoke_of)
        state, layout = State(self.premises, "draft", draft=True), layout_after(self.premises, least)
        buy(current, state, Choice(least.alarm))
        state.fit(layout)
        movement, alike = self.premises.drafts.all_open(layout), defaultdict(list)
        for room in (room for room in rooms if room.is_occupied):
            warnings = tuple(state.is_warned(room, fire) for fire in rooms)
            starts = tuple(start_elsewhere(room, warned).value for warned in sorted(set(warnings)))
            alike[party_of(movement, room), state.hears(room), warnings, starts].append(room)
        self._cohorts = [_Cohort(party, same, list(warned)) for (party, _, warned, _), same in alike.items()]
        self._entered: dict[object, list[int]] = defaultdict(list)
        for position, room in enumerate(rooms):
            for place in self._smoke(room, False):
                self._entered[place].append(position)

    def _smoke_of(self, room: Room, has_fire_doors: bool) -> Smoke:
        return smoke_of(self.premises.layout.changed({room: self._egress(room, 0, has_fire_doors)}), room)

    @property
    def work(self) -> int:
        """Of one look at a choice, in the units of the search's budget."""
        return 400 + len(self.rooms) * (45 + 4 * len(self._cohorts))

    def shares(self, low: Choice, high: Choice) -> list[Shares]:
        """No choice between the two has a smaller share anywhere. If they are one, these are its own."""
        counts = {room: range(low.exits.get(room, 0), most + 1) for room, most in high.exits.items()}
        options = {room: [self._egress(room, count, False) for count in counts[room]] for room in counts}
        flows = LeastFlows(self.premises.drafts, {room: some for room, some in options.items() if some[1:]})
        movement = flows.all_open(self.premises.layout.changed({room: some[0] for room, some in options.items()}))
        fires = [Fire(flows, movement, room, self._smoke(room, room in high.fire_doors)) for room in self.rooms]
        return [self._of_cohort(cohort, fires) for cohort in self._cohorts]

    def _of_cohort(self, cohort: _Cohort, fires: list[Fire]) -> Shares:
        party, sources, warned = cohort.party, self._sources, cohort.is_warned
        common = [
            source.share(fire, party, cohort.rooms[0], is_warned, False)
            for source, fire, is_warned in zip(sources, fires, warned, strict=True)
        ]
        own = {
            room: {n: sources[n].share(fires[n], party, room, warned[n], True) for n in self._entered[room]}
            for room in cohort.rooms
        }
        return Shares(common, own)
