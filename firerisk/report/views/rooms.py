"""A building of rooms: the rows of its tables of rooms, flows and escapes, and its cures in words."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from firerisk.audit.rooms import EXIT_KINDS, USES, WAY_KINDS
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.methods.rooms.building import RoomsResult
from firerisk.methods.rooms.flows import Movement
from firerisk.methods.rooms.measures import ITEMS, Measure, Variant
from firerisk.methods.rooms.places import Exit, Place, Room, Way
from firerisk.methods.rooms.plan.cures import Cure, locked_doors
from firerisk.methods.rooms.plan.options import EXITS, declined_measures, why_declined
from firerisk.methods.rooms.scenarios import Escape
from firerisk.methods.rooms.states import State
from firerisk.methods.rooms.streams import Segment
from firerisk.methods.rules.extinguishers import USUAL, Provision
from firerisk.norms.edition import lower_first
from firerisk.report.views.precision import roughly
from firerisk.report.views.subjects import SubjectView
from firerisk.units.digits import NBSP

_MOST_NAMED = 12
_DETECTOR_KINDS = {"heat": "теплові", "smoke": "димові", "designed": "вид визначає проєктувальник"}
_TRAP = "єдиний вихід може заблокувати пожежа"
_SHUT_IN = "немає жодного виходу"


@dataclass(eq=False)
class RoomView(SubjectView):
    room: Room
    escape: Escape | None
    extinguishers: Provision | None

    @property
    def use(self) -> str:
        return USES[self.room.described.use]

    def given(self, name: str) -> Step | None:
        step = self.room.sheet.names.get(name)
        return step if step and f".{self.id}." in f".{step.id}" else None

    @property
    def is_marginal(self) -> bool:
        return self.current.is_marginal

    @property
    def closed_exits(self) -> list[str]:
        """Each gate and locked door, and which of the two it is."""
        found = ((door, self.room.described.exits[door.number - 1]) for door in self.room.closed_exits)
        return [
            f"{exit_name(door)} ({EXIT_KINDS['gate'] if typed.kind == 'gate' else 'замкнено'})" for door, typed in found
        ]

    @property
    def exits(self) -> str:
        return "; ".join(width.number for width in self.room.egress.widths) or "—"

    @property
    def usual_extinguishers(self) -> tuple[str, Step] | None:
        required = self.extinguishers.required if self.extinguishers else {}
        return (USUAL, required[USUAL]) if USUAL in required else next(iter(required.items()), None)


@dataclass(frozen=True)
class FlowRow:
    title: str
    segment: Segment
    place: Place
    # For a door: its number, which for the door of a way is 0.
    door: int | None = None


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
    def marginal(self) -> list[RoomView]:
        return [room for room in self.late if room.is_marginal]

    @property
    def is_marginal(self) -> bool:
        """Whether all who are late are so within the method's own margins."""
        return bool(self.late) and self.late == self.marginal

    @property
    def left_out(self) -> list[RoomView]:
        return [room for room in self.rooms if not room.room.is_assessed]

    @property
    def closers(self) -> dict[Room, list[Exit]]:
        """The doors that must not stand open."""
        found: dict[Room, list[Exit]] = {}
        for room, door in self.result.open_doors.need_closers if self.result.open_doors else ():
            found.setdefault(room, []).append(door)
        return found

    @property
    def closers_text(self) -> str:
        doors = (
            f"«{room.name}»" + (f" ({', '.join(map(exit_name, doors))})" if room.described.exits[1:] else "")
            for room, doors in self.closers.items()
        )
        noun = "приміщень" if len(self.closers) > 1 else "приміщення"
        return f"Установити пристрої самозачинення на дверях {noun} {', '.join(doors)} і тримати ці двері зачиненими."

    @staticmethod
    def unlocking_text(room: Room) -> str:
        doors = ", ".join(map(exit_name, locked_doors(room)))
        return f"Забезпечити, щоб замкнені двері відчинялися зсередини без ключа: {doors}."

    @property
    def door_marks(self) -> str:
        """What the letters on the diagram mean."""
        doors = [door for room in self.rooms for door in (*room.room.egress.exits, *room.room.closed_exits)]
        marks = ["П — протипожежні двері"] * any(door.fire_door for door in doors)
        marks += ["С — із самозачиненням"] * any(door.self_closing and not door.fire_door for door in doors)
        return "".join(f"; {mark}" for mark in marks)

    @property
    def given_times(self) -> Iterator[tuple[str, Step, str]]:
        """Each critical time that the auditor gave: its place, and where it came from."""
        for room in (view.room for view in self.rooms):
            if (time := room.sheet.names.get("fire_critical_time")) and room.described.fire:
                yield room.name, time, room.described.fire.critical_time_source
        for way in self.current.layout.ways:
            if time := way.sheet.names.get("critical_time"):
                yield way.name, time, way.described.critical_time_source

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
                    f"Пожежа в приміщенні «{fire.name}» блокує {exit_name(door)}",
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
        parts += [f"заблоковано {exit_name(exposure.blocked)}"] if exposure.blocked else []
        return "; ".join(parts)

    @staticmethod
    def is_unwarned(escape: Escape) -> bool:
        """Whether the people are late in a fire elsewhere, of which nothing tells them."""
        unwarned = escape.rooms[0].sheet.names.get("timing_without_alarm_pre_movement")
        return not escape.is_in_time and escape.start is unwarned

    @staticmethod
    def margin(escape: Escape) -> str:
        if escape.is_trap or not escape.reserve:
            return _TRAP if escape.reserve else _SHUT_IN
        return f"{'запас' if escape.is_in_time else 'бракує'} {roughly(escape.reserve).lstrip('−')}"

    @staticmethod
    def measure_text(measure: Measure) -> str:
        amount = next(iter(measure.bought.values())).shown
        if measure.kind == "sprinklers":
            return f"Улаштувати автоматичну систему пожежогасіння (АСПГ) на площі {amount}."
        if measure.kind == "exits":
            what = (
                "додатковий вихід, двері якого"
                if amount == "1"
                else f"додаткові виходи ({amount}{NBSP}шт.), двері яких"
            )
            return f"Улаштувати {what} відчиняються в бік виходу."
        if measure.kind == "fire_doors":
            return f"Установити протипожежні двері на всіх виходах, що ведуть не назовні ({amount}{NBSP}шт.)."
        items = "; ".join(f"{lower_first(ITEMS[item])} — {n.shown}{NBSP}шт." for item, n in measure.bought.items())
        return f"Улаштувати або доповнити СПС та оповіщення: {items}"

    def cure_problem(self, cure: Cure) -> str:
        escape = cure.escape
        whose = ", ".join(f"«{room.name}»" for room in escape.rooms)
        fire = self.where(escape, None if escape.rooms[1:] else escape.rooms[0])
        noun = "приміщень" if escape.rooms[1:] else "приміщення"
        if {view.room for view in self.marginal}.issuperset(escape.rooms):
            return f"Своєчасну евакуацію з {noun} {whose} не підтверджено (пожежа {fire}): {self.margin(escape)}."
        return f"Люди з {noun} {whose} не встигають вийти (пожежа {fire}): {self.margin(escape)}."

    @property
    def declined(self) -> list[str]:
        building = self.current.premises.described
        return [
            f"«{(room or building).name}» — {say(f'declined.{kind}')} (підстава: {reason.rstrip('.')})"
            for kind, room, reason in declined_measures(self.current.premises)
        ]

    def cure_text(self, cure: Cure) -> str:
        lacks_exit = cure.escape.is_trap or not cure.escape.reserve
        without = cure.escape.fire if cure.escape.is_trap else cure.people[0]
        if lacks_exit and why_declined(self.current.premises, EXITS, without):
            return "Розробити окреме проєктне рішення: нових виходів виконавець не вважає можливими."
        if not cure.escape.reserve:
            return "Улаштувати евакуаційний вихід: двері чи хвіртку, які відчиняються зсередини без ключа."
        if cure.escape.is_trap:
            return "Улаштувати другий евакуаційний вихід."
        ways = [f"розширити всі двері й шляхи на маршруті до {cure.width.shown}"] if cure.width else []
        ways += [f"скоротити найдовший шлях до виходу до {cure.walk.shown}"] if cure.walk else []
        ways = [" і водночас ".join(ways)] if cure.needs_both else ways
        apart = [f"відокремити стінами «{way.name}»" for way in cure.enclosed]
        apart += [f"установити протипожежні двері на виходах із приміщення «{cure.escape.fire.name}»"] * cure.fire_doors
        glazed = ", ".join(f"«{room.name}»" for room in cure.glazed)
        ways += (
            [f"засклити стіну чи двері, зберігши їхню вогнестійкість, щоб із приміщення {glazed} було видно сусіднє"]
            if glazed
            else []
        )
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
                kind = f", {_DETECTOR_KINDS[room.detectors_to_buy]}" if is_planned else ""
                shares.append(f"«{room.name}» — {count.shown}{kind}")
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


def exit_name(door: Exit) -> str:
    return f"вихід «{door.name}»" if door.name else f"вихід{NBSP}{door.number}"


def _flow_rows(movement: Movement) -> Iterator[FlowRow]:
    for place, passage in movement.passages.items():
        if passage.stretch and isinstance(place, Way):
            yield FlowRow(
                f"«{place.name}»" + f" ({WAY_KINDS[place.kind]})" * (place.kind != "level"), passage.stretch, place
            )
        elif passage.stretch:
            yield FlowRow(f"«{place.name}»: наскрізний прохід", passage.stretch, place)
        if passage.door:
            yield FlowRow(f"«{place.name}»: двері", passage.door, place, 0)
        for leg in passage.legs:
            if leg.aisle:
                yield FlowRow(f"«{place.name}»: прохід до виходу{NBSP}{leg.exit.number}", leg.aisle, place)
            if leg.door:
                named = f" («{leg.exit.name}»)" if leg.exit.name else ""
                yield FlowRow(f"«{place.name}»: вихід{NBSP}{leg.exit.number}{named}", leg.door, place, leg.exit.number)
