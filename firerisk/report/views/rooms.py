"""A building of rooms: the rows of its tables of rooms, flows and escapes, and its cures in words."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from firerisk.audit.rooms import USES, WAY_KINDS
from firerisk.calc.step import Step
from firerisk.methods.rooms.building import RoomsResult
from firerisk.methods.rooms.flows import Movement, Segment
from firerisk.methods.rooms.layout import Exit, Room, Way
from firerisk.methods.rooms.measures import ITEMS, Measure, Variant
from firerisk.methods.rooms.plan.cures import Cure
from firerisk.methods.rooms.scenarios import Escape
from firerisk.methods.rooms.states import State
from firerisk.methods.rules.extinguishers import USUAL, Provision
from firerisk.norms.edition import lower_first
from firerisk.report.views.subjects import SubjectView
from firerisk.units.digits import NBSP

_MOST_NAMED = 12
_TRAP = "єдиний вихід може заблокувати пожежа"


@dataclass(eq=False)
class RoomView(SubjectView):
    room: Room
    escape: Escape | None
    extinguishers: Provision | None

    @property
    def use(self) -> str:
        return USES[self.room.described.use]

    def given(self, name: str) -> Step:
        return self.room.sheet.names[name]

    @property
    def exits(self) -> str:
        return "; ".join(door.width.number for door in self.room.egress.exits)

    @property
    def usual_extinguishers(self) -> tuple[str, Step] | None:
        required = self.extinguishers.required if self.extinguishers else {}
        return (USUAL, required[USUAL]) if USUAL in required else next(iter(required.items()), None)


@dataclass(frozen=True)
class FlowRow:
    title: str
    segment: Segment
    # The exit or way, and whether this is the door at its end.
    place: Exit | Way
    is_door: bool


class RoomsView:
    def __init__(self, result: RoomsResult, models: dict[str, str]) -> None:
        self.result, self.current, self.plan = result, result.current, result.plan
        trace, state = result.current.sheet.trace, result.current
        self.rooms = [
            RoomView(trace, room.id, room.name, models, room, state.tightest.get(room), result.extinguishers.get(room))
            for room in state.premises.rooms
        ]
        self.occupied = [room for room in self.rooms if room.escape]
        self.by_papers = [room for room in self.rooms if room.current.step("fire_loss")]
        self.later = list(filter(None, (result.proposed, result.plan.variant if result.plan else None)))

    @property
    def tightest(self) -> Escape | None:
        return self.tightest_in(self.current)

    @staticmethod
    def tightest_in(state: State) -> Escape | None:
        return min(state.tightest.values(), key=lambda escape: escape.rank, default=None)

    @property
    def late(self) -> list[RoomView]:
        return [room for room in self.occupied if room.current.is_late]

    @property
    def has_fire_doors(self) -> bool:
        return any(door.fire_door for egress in self.current.layout.egress.values() for door in egress.exits)

    @cached_property
    def flows(self) -> list[FlowRow]:
        return list(_flow_rows(self.current.movement))

    @property
    def blocked_flows(self) -> Iterator[tuple[str, list[FlowRow]]]:
        """What changes with an exit blocked, for each such case that decides a room's time."""
        usual = {row.segment for row in self.flows}
        for fire, door in dict.fromkeys((e.fire, e.exposure.blocked) for e in self.current.tightest.values()):
            if door:
                rows = _flow_rows(self.current.scenarios[fire].fire.cases[door])
                yield (
                    f"Пожежа блокує вихід {door.number} із приміщення «{fire.name}»",
                    [r for r in rows if r.segment not in usual],
                )

    @property
    def bottleneck(self) -> FlowRow | None:
        """The longest jam, or with none, the fullest stretch."""

        def load(row: FlowRow) -> tuple[float, float]:
            return row.segment.delay.value if row.segment.delay else 0, row.segment.intensity.value

        return max(self.flows, key=load, default=None)

    @staticmethod
    def where(escape: Escape, room: Room | None = None) -> str:
        """Which fire threatens the people of a room, and on what part of their way."""
        exposure = escape.exposure
        parts = ["у самому приміщенні" if escape.fire is room else f"у приміщенні «{escape.fire.name}»"]
        parts += [f"задимлено «{exposure.place.name}»"] if exposure.place is not escape.fire else []
        parts += [f"заблоковано вихід {exposure.blocked.number}"] if exposure.blocked else []
        return "; ".join(parts)

    @staticmethod
    def is_unwarned(escape: Escape) -> bool:
        """Whether the people are late in a fire elsewhere, of which nothing tells them."""
        unwarned = escape.rooms[0].sheet.names.get("timing_without_alarm_pre_movement")
        return not escape.is_in_time and escape.start is unwarned

    @staticmethod
    def margin(escape: Escape) -> str:
        if escape.is_trap:
            return _TRAP
        return f"запас {escape.reserve.shown}" if escape.is_in_time else f"бракує {escape.reserve.shown.lstrip('−')}"

    @staticmethod
    def measure_text(measure: Measure) -> str:
        amount = next(iter(measure.bought.values())).shown
        if measure.kind == "sprinklers":
            return f"Улаштувати автоматичну систему пожежогасіння (АСПГ) на площі {amount}."
        if measure.kind == "exits":
            return f"Улаштувати додаткові виходи ({amount}{NBSP}шт.), двері яких відчиняються в бік виходу."
        if measure.kind == "fire_doors":
            return f"Установити протипожежні двері на виходах до коридорів і сходів ({amount}{NBSP}шт.)."
        items = "; ".join(f"{lower_first(ITEMS[item])} — {n.shown}{NBSP}шт." for item, n in measure.bought.items())
        return f"Улаштувати або доповнити СПС та оповіщення: {items}"

    def cure_problem(self, cure: Cure) -> str:
        escape = cure.escape
        whose = ", ".join(f"«{room.name}»" for room in escape.rooms)
        fire = self.where(escape, None if escape.rooms[1:] else escape.rooms[0])
        noun = "приміщень" if escape.rooms[1:] else "приміщення"
        return f"Люди з {noun} {whose} не встигають вийти (пожежа {fire}): {self.margin(escape)}."

    @staticmethod
    def cure_text(cure: Cure) -> str:
        if cure.escape.is_trap:
            return "Улаштувати другий евакуаційний вихід."
        ways = [f"розширити всі двері й шляхи на маршруті до {cure.width.shown}"] if cure.width else []
        ways += [f"скоротити найдовший шлях до виходу до {cure.walk.shown}"] if cure.walk else []
        ways = [" і водночас ".join(ways)] if cure.needs_both else ways
        apart = [f"відокремити стінами «{way.name}»" for way in cure.enclosed]
        apart += [f"установити протипожежні двері на виходах із приміщення «{cure.escape.fire.name}»"] * cure.fire_doors
        if text := " або ".join(filter(None, (*ways, " і ".join(apart)))):
            return f"{text[0].upper()}{text[1:]}."
        return (
            "Розробити окреме проєктне рішення (зменшення пожежного навантаження, димовидалення, перенесення робочих "
            "місць): ні ширші двері, ні коротший шлях не допомагають."
        )

    @staticmethod
    def by_room(variant: Variant, total: Step) -> str:
        """Where the devices that a building buys are to go, and of which kind the detectors are."""
        name, shares = total.term.name, []
        for room, sheet in variant.state.sheets.items() if name != "control_panel_bought" else ():
            if count := sheet.names.get(name):
                is_planned = name == "detectors_bought" and count.kind != "input"
                kind = f", {room.sheet['detectors_required'].reason.removeprefix('сповіщувачі ')}" if is_planned else ""
                shares.append(f"«{room.name}» — {count.shown}{kind.rstrip(', ')}")
        return f" ({'; '.join(shares[:_MOST_NAMED])}{' та інші' * bool(shares[_MOST_NAMED:])})" if shares else ""

    @staticmethod
    def purchases(variant: Variant) -> Iterator[tuple[str, Room | None, Step, Step | None, Step | None]]:
        """The item, its room, the amount, the price and the cost."""
        steps = variant.state.sheet.trace.steps
        for measure in variant.measures:
            for item, amount in measure.bought.items():
                yield (
                    ITEMS[item],
                    measure.room,
                    amount,
                    steps.get(f"input.prices.{item}.price"),
                    measure.purchases.get(item),
                )


def _flow_rows(movement: Movement) -> Iterator[FlowRow]:
    for room, legs in movement.rooms.items():
        for door, leg in legs.items():
            yield FlowRow(f"«{room.name}»: прохід до виходу {door.number}", leg.stretch, door, False)
            if leg.door:
                yield FlowRow(f"«{room.name}»: вихід {door.number}", leg.door, door, True)
    for way, leg in movement.ways.items():
        kind = "" if way.kind == "level" else f" ({WAY_KINDS[way.kind]})"
        yield FlowRow(f"«{way.name}»{kind}", leg.stretch, way, False)
        if leg.door:
            yield FlowRow(f"«{way.name}»: двері", leg.door, way, True)
