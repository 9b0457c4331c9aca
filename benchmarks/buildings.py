"""A large invented building for the benchmark: shops on the ground floor, lighter rooms above, two staircases.

The upper corridors fork to both staircases, and every fifth room is an inner one, which opens into the room before it
on its floor.
"""

import random
from typing import Any

FLOORS = 4
_INNER_EVERY = 5
_PRICES = {"control_panel": 18000, "detectors": 450, "sounders": 700, "exits": 42000, "fire_doors": 19000}
_GROUND, _UPPER = (
    ("woodworking", "woodworking", "painting", "warehouse"),
    ("office", "office", "woodworking", "warehouse"),
)


def large_building(rooms: int, seed: int) -> dict[str, Any]:
    draw = random.Random(seed)
    ways = []
    for side in "ab":
        for floor in range(1, FLOORS + 1):
            hall = {"id": f"hall{floor}{side}", "name": f"Коридор {floor}{side}", "kind": "level", "width": "2 м"}
            onwards = "outside" if floor == 1 else [f"stair{floor}a", f"stair{floor}b"]
            ways.append(hall | {"length": f"{draw.randint(12, 30)} м", "door": "1,4 м", "to": onwards})
            if floor > 1:
                below = f"hall1{side}" if floor == 2 else f"stair{floor - 1}{side}"
                stair = {"id": f"stair{floor}{side}", "name": f"Сходи {floor}{side}", "kind": "stairs_down"}
                ways.append(stair | {"length": "10 м", "width": "1,4 м", "to": below})
    prices = {item: {"price": f"{price} грн"} for item, price in _PRICES.items()}
    return {
        "format": 1,
        "audit": {"date": "2026-12-20"},
        "site": {"name": "Фабрика"},
        "fire_service": {"distance": "7 км", "crews": 2, "nozzles_a": 2, "nozzles_b": 2, "crew_cost": "240 грн/хв"},
        "prices": prices | {"sprinklers": {"price": "900 грн/м²"}},
        "buildings": [{"id": "main", "name": "Корпус", "rooms": [_room(draw, n) for n in range(rooms)], "ways": ways}],
    }


def _room(draw: random.Random, number: int) -> dict[str, Any]:
    floor, side = number % FLOORS + 1, draw.choice("ab")
    use = draw.choice(_GROUND if floor == 1 else _UPPER)
    exits = [{"width": "1,2 м", "to": f"hall{floor}{side}"}]
    if draw.random() < 0.3:
        exits.append({"width": "1 м", "to": "outside" if floor == 1 else f"hall{floor}{'ab'.replace(side, '')}"})
    room = {
        "id": f"r{number}",
        "name": f"Приміщення {number + 1}",
        "use": use,
        "floor": floor,
        "length": f"{draw.randint(120, 300) / 10} м",
        "width": f"{draw.randint(80, 180) / 10} м",
        "height": "5 м" if floor == 1 else "3,6 м",
        "people": draw.randint(1, 12),
        "occupied_per_day": f"{draw.choice((8, 8, 16))} год",
        "floor_value": "12000 грн/м²",
        "exits": exits,
    }
    if number % _INNER_EVERY == _INNER_EVERY - 1:
        room |= {"exits": [{"width": "0,9 м", "to": f"r{number - FLOORS}"}], "length": "6 м", "width": "4 м"}
    return room if use == "office" else room | {"category": "В"}
