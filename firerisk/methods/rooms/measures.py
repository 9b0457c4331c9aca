"""What can be done to a building of rooms, what it buys, and what it costs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from firerisk.audit.building import Building
from firerisk.audit.systems import DETECTORS, PANEL, SOUNDERS, SYSTEMS, System
from firerisk.calc.formula import Formula, indexed
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.rooms import devices
from firerisk.methods.rooms.layout import Layout
from firerisk.methods.rooms.places import Egress, Place, Room, read_exits, read_way
from firerisk.methods.rooms.stairs import turn_stairs
from firerisk.methods.rooms.states import Premises, State
from firerisk.norms.edition import lower_first

ITEMS = {system.key: system.title for system in SYSTEMS} | {
    "sprinklers": say("purchase.sprinklers"),
    "exits": say("purchase.exits"),
    "fire_doors": say("purchase.fire_doors"),
}


@dataclass(frozen=True)
class Choice:
    alarm: bool = False
    sprinklers: frozenset[Room] = frozenset()
    exits: Mapping[Room, int] = field(default_factory=dict)
    fire_doors: frozenset[Room] = frozenset()


@dataclass(eq=False)
class Measure:
    # «devices», «sprinklers», «exits» or «fire_doors». Devices are bought for the whole building.
    kind: str
    room: Room | None
    # By item: how much is bought, and what it costs where there is a price.
    bought: dict[str, Step]
    purchases: dict[str, Step]
    cost: Step | None

    @property
    def unpriced(self) -> list[str]:
        return [item for item in self.bought if item not in self.purchases]


@dataclass(eq=False)
class Variant:
    """A later state, and the measures that lead to it."""

    state: State
    measures: list[Measure]

    @property
    def is_unpriced(self) -> bool:
        """Some of what it buys has no price, so its cost is a lower bound."""
        return any(measure.unpriced for measure in self.measures)

    @property
    def cost(self) -> Step:
        return self.state.sheet["extra_cost"]


def lacking(current: State) -> Iterator[tuple[Room | None, System]]:
    """What the alarm measure buys."""
    if not current.sheet.flag("usable_control_panel"):
        yield None, PANEL
    for room, sheet in current.sheets.items():
        if room.is_assessed and sheet.holds("usable_detectors < detectors_required"):
            yield room, DETECTORS
        if room.is_occupied and not current.hears(room):
            yield room, SOUNDERS


def egress_after(room: Room, new_exits: int, fire_doors: bool) -> Egress:
    egress = room.egress.with_fire_doors() if fire_doors else room.egress
    return (
        egress.with_new_exits(new_exits, room.sheet["new_exit_width"], len(room.described.exits))
        if new_exits
        else egress
    )


def layout_after(premises: Premises, choice: Choice) -> Layout:
    rooms = (*choice.exits, *choice.fire_doors)
    return premises.layout.changed({r: egress_after(r, choice.exits.get(r, 0), r in choice.fire_doors) for r in rooms})


def buy(current: State, state: State, choice: Choice, how: str = "") -> Variant:
    """Put a choice's purchases onto the sheets of a state that is not yet worked out."""
    for sheet in (state.sheet, *state.sheets.values()):
        sheet.topic = "bill"
    for room, system in lacking(current) if choice.alarm else ():
        before, sheet = (current.sheets[room], state.sheets[room]) if room else (current.sheet, state.sheet)
        required = before[f"{system.key}_required" if room else "control_panels_needed"]
        if room and system is DETECTORS and _replaces_smoke_detectors(room, sheet):
            sheet.formula(_bought(sheet, "replacing_detectors_bought", system), required=devices.heat_grid(room))
            continue
        formula = _bought(sheet, "room_devices_bought", system)
        sheet.formula(formula, required=required, usable=before[f"usable_{system.key}"])
    for room, sheet in state.sheets.items():
        if room in choice.sprinklers:
            sheet.formula("sprinklers_bought")
        if count := choice.exits.get(room):
            sheet.procedure("exits_bought", count, how, [sheet["new_exit_width"], sheet["exit_count"]])
        if room in choice.fire_doors:
            doors = room.egress.plain_doors
            sheet.procedure("fire_doors_bought", len(doors), how, [door.width for door in doors if door.width])
    return _bill(state)


def _replaces_smoke_detectors(room: Room, sheet: Worksheet) -> bool:
    kind = room.detectors_to_buy = devices.kind_to_buy(room)
    if kind == "designed" and devices.detector_kind(room.sheet) != kind:
        sheet.warn("detector_kind.for_designer", room=room.name)
    elif kind == "smoke" and room.described.use == "woodworking":
        sheet.warn("detector_kind.smoke", room=room.name)
    return kind == "heat" and devices.detector_kind(room.sheet) == "smoke"


def proposed(premises: Premises, building: Building) -> Variant | None:
    """The auditor's own variant, if the file has one."""
    if not any(map(_says_anything, (building.measures, *(room.described.measures for room in premises.rooms)))):
        return None
    state, sprinklers = State(premises, "proposed"), set()
    egress: dict[Place, Egress] = {}
    if state.sheet.count("measures_control_panel"):
        state.sheet.names["control_panel_bought"] = state.sheet["measures_control_panel"]
    for room, sheet in state.sheets.items():
        sheet.topic = "bill"
        for system in SYSTEMS[1:]:
            if sheet.count(f"measures_{system.key}"):
                sheet.names[f"{system.key}_bought"] = sheet[f"measures_{system.key}"]
        if sheet.count("measures_sprinklers") and not sheet.flag("sprinklers") and room.sheet.own("floor_area"):
            sheet.formula("sprinklers_bought", by=["measures_sprinklers"])
            sprinklers.add(room)
        egress[room] = _proposed_egress(room, sheet)
    ways = premises.layout.ways
    if building.measures and building.measures.ways is not None:
        ways = [read_way(premises.sheet, way, premises.rooms, is_proposed=True) for way in building.measures.ways]
        for way in ways:
            devices.survey_way(way)
        state.sheet.warn("no_price.ways")
    layout = Layout.of(egress | {way: way.egress for way in ways})
    if ways is not premises.layout.ways:
        turn_stairs(layout)
    variant = _bill(state)
    state.work_out(layout, sprinklers)
    return variant


def _says_anything(measures: object) -> bool:
    values = vars(measures).values() if measures else ()
    return any(getattr(value, "value", value) or value == [] for value in values)


def _proposed_egress(room: Room, sheet: Worksheet) -> Egress:
    egress, measures = room.egress, room.described.measures
    if measures and measures.exits:
        exits = read_exits(room.sheet, measures.exits, "measures.exits")[0]
        widths, how = Egress(exits).widths, say("how.proposed")
        if (added := len(exits) - len(egress.exits)) > 0:
            sheet.procedure("exits_bought", added, how, widths)
        if (doors := sum(door.fire_door for door in exits) - sum(door.fire_door for door in egress.exits)) > 0:
            sheet.procedure("fire_doors_bought", doors, how, widths)
        if any(old.value not in [width.value for width in widths] for old in egress.widths):
            sheet.warn("no_price.exits")
        egress = replace(egress, exits=exits, is_extended=added > 0)
    if "measures_longest_walk" in sheet.given:
        egress = replace(egress, walk=sheet["measures_longest_walk"], is_extended=False)
    return egress


def _bought(sheet: Worksheet, formula: str, system: System) -> Formula:
    named = indexed(sheet.declared(formula), index=system.index, about=f": {lower_first(system.title)}")
    return replace(named, name=f"{system.key}_bought")


def _bill(state: State) -> Variant:
    building, measures = state.sheet, []
    building.topic = "bill"
    for system in SYSTEMS[1:]:
        if counts := [step for sheet in state.sheets.values() if (step := sheet.names.get(f"{system.key}_bought"))]:
            building.formula(_bought(building, "devices_total", system), counts=counts)
    if systems := [system.key for system in SYSTEMS if f"{system.key}_bought" in building.names]:
        measures.append(_measure(building, "devices", None, systems))
    for room, sheet in state.sheets.items():
        kinds = [kind for kind in ("exits", "fire_doors", "sprinklers") if f"{kind}_bought" in sheet.names]
        measures += [_measure(sheet, kind, room, [kind]) for kind in kinds]
    purchases = [purchase for measure in measures for purchase in measure.purchases.values()]
    building.formula("extra_cost", "" if purchases else "nothing", purchases=purchases)
    if unpriced := dict.fromkeys(lower_first(ITEMS[item]) for measure in measures for item in measure.unpriced):
        building.warn("no_price.items", listed=", ".join(unpriced))
    return Variant(state, measures)


def _measure(sheet: Worksheet, kind: str, room: Room | None, items: list[str]) -> Measure:
    purchases = {item: sheet.formula(f"{item}_purchase") for item in items if f"prices_{item}_price" in sheet.given}
    cost = None
    if purchases:
        cost = sheet.formula(indexed(sheet.declared("measure_cost"), f"_{kind}"), purchases=list(purchases.values()))
    return Measure(kind, room, {item: sheet[f"{item}_bought"] for item in items}, purchases, cost)
