"""What requirements can read off the description itself. A fact that it leaves open is unknown, not false."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any, Generic, TypeVar

from firerisk.audit.building import Building
from firerisk.audit.extinguishers import charge_of, mark_of
from firerisk.audit.inspection import CATEGORIES, EXPLOSIVE
from firerisk.audit.outdoors import OUTDOOR_USES, Outdoor
from firerisk.audit.rooms import USES, WITHOUT_CATEGORY, Room, Way
from firerisk.audit.schema import Description
from firerisk.audit.systems import SYSTEMS
from firerisk.calc.formula import Term
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.worksheet import OWN, Worksheet
from firerisk.methods.rooms.category import BUILDING_ESTIMATE, ROOM_ESTIMATE, estimate_of, strictest
from firerisk.methods.rooms.devices import detector_kind
from firerisk.units.algebra import convert
from firerisk.units.quantity import Quantity

Block = TypeVar("Block")
_EXITS = (".exits.width", ".exits.kind", ".exits.locked")
_PRODUCTION = [use for use in USES if use not in (*WITHOUT_CATEGORY, "switchboard", "boiler_house")]
_HAZARDOUS = CATEGORIES[:3]


@dataclass(frozen=True)
class Described(Generic[Block]):
    """Its title stands in the catalogue of messages, under its name."""

    read: Callable[[Block, Worksheet], float | bool | None]
    # The endings of the ids of the inputs that it is read from.
    inputs: tuple[str, ...]
    unit: str = "1"


def _number(quantity: Quantity | None) -> float:
    return quantity.value if quantity else 0


def _installed(block: Room | Building | Way, system: str) -> float:
    devices = getattr(block.protection, system, None)
    return devices.count.value if devices else 0


def _use(*uses: str) -> Described[Room]:
    return Described(lambda room, _: room.use in uses, (".use",))


def _category(*letters: str) -> Described[Room]:
    return Described(lambda room, _: room.category in letters, (".category", ".use"))


def _detectors(kind: str) -> Described[Room]:
    def read(room: Room, sheet: Worksheet) -> bool:
        return bool(_installed(room, "detectors")) and detector_kind(sheet) == kind

    return Described(read, (".detectors.count", ".detectors.kind", ".height"))


def _gas(least_charge: str, corridors: Sequence[Way] = ()) -> Described[Room]:
    def read(room: Room, sheet: Worksheet) -> float | None:
        lists = [
            found for found in (room.extinguishers, *(way.extinguishers for way in corridors)) if found is not None
        ]
        if not lists:
            return None
        least = sheet[least_charge].to("kg")
        gas = (group for groups in lists for group in groups if mark_of(group.type) == "ВВК")
        return sum(group.count.value for group in gas if charge_of(group.type) >= least)

    return Described(read, (".extinguishers",))


def _gas_facts(corridors: Sequence[Way] = ()) -> dict[str, Described[Room]]:
    return {
        "gas_extinguishers": _gas("gas_charge_min", corridors),
        "small_gas_extinguishers": _gas("small_gas_charge", corridors),
    }


def _all(answers: Iterable[bool | None]) -> bool | None:
    answers = list(answers)
    return False if False in answers else None if None in answers or not answers else True


def _room_is_estimated(room: Room, sheet: Worksheet) -> bool:
    """An office needs no category for its paper and furniture."""
    estimate = estimate_of(sheet, ROOM_ESTIMATE)
    return bool(estimate and (room.category or estimate in EXPLOSIVE))


def _declared(building: Building) -> str | None:
    return building.inspection.category if building.inspection else None


ROOM: dict[str, Described[Room]] = {
    "room_category_is_estimated": Described(_room_is_estimated, (".category",)),
    "room_category_is_understated": Described(
        lambda room, sheet: strictest(room.category, estimate_of(sheet, ROOM_ESTIMATE)) != room.category,
        (".category",),
    ),
    **_gas_facts(),
    "is_woodworking": _use("woodworking", "dusty"),
    "is_drying": _use("drying"),
    "is_switchboard": _use("switchboard"),
    "is_boiler_house": _use("boiler_house"),
    "is_garage": _use("garage"),
    "is_archive": _use("archive"),
    "is_production": _use(*_PRODUCTION),
    "holds_liquids": Described(lambda room, _: bool(room.liquids) or room.use == "painting", (".liquids", ".use")),
    "is_round_the_clock": Described(
        lambda room, _: bool(_number(room.people)) and _number(room.occupied_per_day) >= convert(1, "day", "h"),
        (".occupied_per_day",),
    ),
    "has_fire_door": Described(lambda room, _: any(door.fire_door for door in room.exits), (".exits.fire_door",)),
    "has_locked_exit": Described(lambda room, _: any(door.is_locked_door for door in room.exits), _EXITS),
    "is_painting": _use("painting"),
    "is_timber_store": _use("timber_store"),
    "is_warehouse": _use("warehouse"),
    "is_store": _use("timber_store", "warehouse"),
    "is_office": _use("office"),
    "has_category": _category(*CATEGORIES),
    "is_explosive": _category(*EXPLOSIVE),
    "is_hazardous": _category(*_HAZARDOUS),
    "is_category_v": _category("В"),
    "is_category_d": _category("Д"),
    "exit_count": Described(
        lambda room, _: len(room.ways_out) if room.exits or not room.not_assessed else None, _EXITS
    ),
    "narrowest_exit": Described(
        lambda room, _: min((door.width.value for door in room.ways_out), default=None),
        _EXITS,
        "m",
    ),
    "exits_open_outward": Described(
        lambda room, _: _all(door.opens_outward for door in room.ways_out),
        (".exits.opens_outward",),
    ),
    "has_heat_detectors": _detectors("heat"),
    "has_smoke_detectors": _detectors("smoke"),
}


def _outdoor_use(use: str) -> Described[Outdoor]:
    return Described(lambda place, _: place.use == use, (".use",))


OUTDOOR: dict[str, Described[Outdoor]] = {f"is_{use}": _outdoor_use(use) for use in OUTDOOR_USES if use != "other"}


def _people_by(building: Building, place: Callable[[Room], Any]) -> float | None:
    """The most people in any one room, or on any one floor."""
    if not building.rooms:
        return building.people.value if building.people and _number(building.floors) <= 1 else None
    totals: dict[Any, float] = {}
    for room in building.rooms:
        totals[place(room)] = totals.get(place(room), 0) + _number(room.people)
    return max(totals.values())


def _storeys(building: Building, _: Worksheet) -> float | None:
    floors = [_number(building.floors), *(_number(room.floor) or 1 for room in building.rooms or ())]
    return max(1, *floors) if building.rooms or building.floors else None


def _is_serious(building: Building, _: Worksheet) -> bool | None:
    stated = building.consequence_class or (building.inspection and building.inspection.consequence_class)
    return stated != "cc1" if stated else None


def _way_doors(building: Building) -> list[float]:
    return [way.door.value for way in building.ways or () if way.door]


def _holds(building: Building, uses: Sequence[str]) -> bool | None:
    """A building described as one box may hold anything, unless it is said to be administrative."""
    if building.rooms:
        return any(room.use in uses for room in building.rooms)
    return "office" in uses if building.inspection and building.inspection.use == "administrative" else None


def _is_empty(building: Building, _: Worksheet) -> bool | None:
    most = _people_by(building, lambda room: room.id) if building.rooms else building.people and building.people.value
    return None if most is None else not most


def _has_basement(building: Building, _: Worksheet) -> bool | None:
    if building.inspection and building.inspection.basement:
        return True
    return any(_number(room.floor) < 0 for room in building.rooms) if building.rooms else None


def _has_stairs(building: Building, sheet: Worksheet) -> bool | None:
    storeys = _storeys(building, sheet)
    return any(way.kind != "level" for way in building.ways or ()) or (None if storeys is None else storeys > 1)


BUILDING: dict[str, Described[Building]] = {
    "building_category_is_estimated": Described(
        lambda b, sheet: bool(_declared(b) and estimate_of(sheet, BUILDING_ESTIMATE)),
        (".inspection.category",),
    ),
    "building_category_is_understated": Described(
        lambda b, sheet: strictest(_declared(b), estimate_of(sheet, BUILDING_ESTIMATE)) != _declared(b),
        (".inspection.category",),
    ),
    "holds_production": Described(lambda b, _: _holds(b, _PRODUCTION), (".use",)),
    "holds_offices": Described(lambda b, _: _holds(b, WITHOUT_CATEGORY), (".use",)),
    "is_office_building": Described(
        lambda b, _: bool(b.inspection and b.inspection.use == "administrative"),
        (".inspection.use",),
    ),
    "is_empty": Described(_is_empty, (".people",)),
    "has_basement": Described(_has_basement, (".floor", ".basement")),
    "has_stairs": Described(_has_stairs, (".floors", ".floor", ".ways.kind")),
    "storeys": Described(_storeys, (".floors", ".floor")),
    "most_people_in_room": Described(lambda b, _: _people_by(b, lambda room: room.id), (".people",)),
    "most_people_on_floor": Described(
        lambda b, _: _people_by(b, lambda room: _number(room.floor) or 1),
        (".people", ".floor"),
    ),
    "visitors": Described(
        lambda b, _: _number(b.inspection.visitors) if b.inspection else None,
        (".visitors",),
    ),
    "has_serious_consequences": Described(_is_serious, (".consequence_class",)),
    "has_ways": Described(lambda b, _: bool(b.ways), (".ways.length",)),
    "has_way_doors": Described(lambda b, _: bool(_way_doors(b)), (".door",)),
    "narrowest_way": Described(
        lambda b, _: min((way.width.value for way in b.ways or ()), default=None),
        (".ways.width",),
        "m",
    ),
    "narrowest_way_door": Described(lambda b, _: min(_way_doors(b), default=None), (".door",), "m"),
}


def _blocks(site: Description) -> list[Room | Building]:
    return [block for building in site.buildings for block in (building, *(building.rooms or ()))]


def _fitted(site: Description) -> list[Room | Building | Way]:
    return [*_blocks(site), *(way for building in site.buildings for way in building.ways or ())]


def _anywhere(name: str, categories: Sequence[str] = ()) -> Described[Description]:
    """A building described as one box may hold anything, unless its category says so."""

    def read(site: Description, sheet: Worksheet) -> bool | None:
        found: list[bool | None] = []
        for building in site.buildings:
            found += [bool(ROOM[name].read(room, sheet)) for room in building.rooms or ()]
            if not building.rooms:
                found.append(True if building.inspection and building.inspection.category in categories else None)
        return _any(found)

    return Described(read, ROOM[name].inputs)


def _site_people(site: Description, _: Worksheet) -> float | None:
    if any(not building.rooms and not building.people for building in site.buildings):
        return None
    return sum(_number(block.people) for block in _blocks(site))


def _any(answers: Iterable[bool | None]) -> bool | None:
    answers = list(answers)
    return True if True in answers else None if None in answers else False


def _outdoors(*uses: str) -> Described[Description]:
    return Described(lambda site, _: any(place.use in uses for place in site.outdoors), (".use",))


def _system(*systems: str) -> Described[Description]:
    def read(site: Description, _: Worksheet) -> bool:
        return any(_installed(block, system) for system in systems for block in _fitted(site))

    return Described(read, tuple(f".protection.{system}.count" for system in systems))


def _is_extended(block: Room | Building | Way) -> bool:
    return any(getattr(getattr(block.protection, system.key, None), "extended_until", None) for system in SYSTEMS)


def _most_people(site: Description, _: Worksheet) -> float | None:
    found = [_people_by(building, lambda room: room.id) for building in site.buildings]
    return None if None in found else max(filter(None, found), default=0)


SITE: dict[str, Described[Description]] = {
    "has_buildings": Described(lambda site, _: bool(site.buildings), ()),
    "has_production": Described(lambda site, _: _any(_holds(b, _PRODUCTION) for b in site.buildings), (".use",)),
    "has_high_hazard_building": Described(
        lambda site, _: any(b.inspection and b.inspection.high_hazard for b in site.buildings),
        (".high_hazard",),
    ),
    "most_people_in_any_room": Described(_most_people, (".people",)),
    "has_liquids": _anywhere("holds_liquids"),
    "has_drying_rooms": _anywhere("is_drying"),
    "has_garage_rooms": _anywhere("is_garage"),
    "has_boiler_house": _anywhere("is_boiler_house"),
    "has_round_the_clock_rooms": _anywhere("is_round_the_clock"),
    "has_described_fire_doors": _anywhere("has_fire_door"),
    "has_outdoors": _outdoors(*OUTDOOR_USES),
    "has_fuel_tanks": _outdoors("fuel_tank"),
    "has_outdoor_generator": _outdoors("generator"),
    "has_described_yard": _outdoors("log_yard", "lumber_yard"),
    "has_described_chip_pile": _outdoors("chip_pile"),
    "has_described_cyclone": _outdoors("cyclone"),
    "has_described_pond": _outdoors("fire_pond"),
    "has_alarm": _system("control_panel", "detectors"),
    "has_smoke_vents": _system("smoke_vents"),
    "has_curtains": _system("curtains"),
    "has_extended_systems": Described(
        lambda site, _: any(map(_is_extended, _fitted(site))),
        (".extended_until",),
    ),
    "site_people": Described(_site_people, (".people",)),
    "has_woodworking": _anywhere("is_woodworking"),
    "has_painting": _anywhere("is_painting"),
    "has_timber_store": _anywhere("is_timber_store"),
    "has_categorised_rooms": _anywhere("has_category", CATEGORIES),
    "has_explosive_rooms": _anywhere("is_explosive", EXPLOSIVE),
    "has_hazardous_rooms": _anywhere("is_hazardous", _HAZARDOUS),
    "has_sprinklers": Described(lambda site, _: any(b.sprinklers for b in _blocks(site)), (".sprinklers",)),
    "has_systems": Described(
        lambda site, _: (
            any(b.sprinklers for b in _blocks(site))
            or any(_installed(b, s.key) for s in SYSTEMS for b in _fitted(site))
        ),
        (".sprinklers", *(f".protection.{system.key}.count" for system in SYSTEMS)),
    ),
    "installed_detectors": Described(
        lambda site, _: sum(_installed(block, "detectors") for block in _fitted(site)),
        (".protection.detectors.count",),
    ),
}


def describe(sheet: Worksheet, facts: Mapping[str, Described[Block]], block: Block) -> None:
    """Each fact becomes a step only when something asks for it."""
    sheet.providers |= {name: partial(_step, sheet, name, fact, block) for name, fact in facts.items()}


def describe_room(sheet: Worksheet, room: Room, corridors: Sequence[Way]) -> None:
    """The extinguishers of the `corridors` that it opens onto count for a room with no category."""
    describe(sheet, ROOM | _gas_facts(() if room.category else corridors), room)
    if room.extinguishers is None:
        sheet.lower_bounds = set(_gas_facts())


def _step(sheet: Worksheet, name: str, fact: Described[Block], block: Block) -> Step | None:
    value = fact.read(block, sheet)
    if value is None:
        return None
    positions = _positions(tuple([step.id for step in sheet.inputs]), sheet.inputs_id, fact.inputs)
    inputs = [sheet.inputs[position] for position in positions]
    sheet.norms.consulted.update(inputs)
    topic, sheet.topic = sheet.topic, "described"
    step = sheet.procedure(
        Term(name, "", say(f"described.{name}"), fact.unit, OWN), value + 0, say("how.described"), inputs
    )
    step.words = "" if not isinstance(value, bool) else say("word.yes" if value else "word.no")
    sheet.topic = topic
    return step


@lru_cache(maxsize=2048)
def _positions(ids: tuple[str, ...], owner_id: str, endings: tuple[str, ...]) -> list[int]:
    return [position for position, step_id in enumerate(ids) if _is_among(step_id.removeprefix(owner_id), endings)]


def _is_among(path: str, endings: tuple[str, ...]) -> bool:
    """An item of a list counts under the list's own name. What is only proposed describes nothing."""
    keys = path.split(".")
    if "measures" in keys:
        return False
    if len(keys) > 2 and keys[-3] in ("exits", "ways", "extinguishers"):
        path = f".{keys[-3]}" if keys[-3] == "extinguishers" else f".{keys[-3]}.{keys[-1]}"
    return path.endswith(tuple(endings))
