"""Small buildings of rooms, written short or drawn at random."""

from hypothesis import strategies as st

from tests.support import run

PRICES = {
    "control_panel": {"price": "18000 грн"},
    "detectors": {"price": "450 грн"},
    "sounders": {"price": "700 грн"},
    "sprinklers": {"price": "900 грн/м²"},
    "exits": {"price": "42000 грн"},
    "fire_doors": {"price": "19000 грн"},
}


def door(width=1.2, to="outside", **more):
    return {"width": f"{width} м", "to": to, **more}


def room(name="hall", length=24, width=12, height=4, people=10, exits=None, **more):
    described = {
        "id": name,
        "name": f"Приміщення {name}",
        "use": "woodworking",
        "category": "В",
        "length": f"{length} м",
        "width": f"{width} м",
        "height": f"{height} м",
        "people": people,
        "occupied_per_day": "8 год" if people else None,
        "exits": exits or [door()],
    }
    return {key: value for key, value in (described | more).items() if value is not None}


def way(name, to="outside", kind="level", length=20, width=1.5, **more):
    return {
        "id": name,
        "name": f"Шлях {name}",
        "kind": kind,
        "length": f"{length} м",
        "width": f"{width} м",
        "to": to,
    } | more


def audit(*rooms, ways=None, building=None, date="2026-12-20", **more):
    main = {"id": "main", "name": "Корпус", "rooms": list(rooms or [room()]), "ways": ways} | (building or {})
    return {"format": 1, "audit": {"date": date}, "site": {"name": "Фабрика"}, "buildings": [main]} | more


def house(*rooms, **more):
    return run(audit(*rooms, **more))


@st.composite
def buildings(draw, most=4):
    """Rooms may open into the rooms before them, a mezzanine stands in the first, and the upper corridor forks."""
    pick = lambda *options: draw(st.sampled_from(options))  # noqa: E731
    rooms = []
    for number in range(draw(st.integers(1, most))):
        floor, use = pick(1, 1, 2), pick("woodworking", "office", "warehouse", "timber_store")
        neighbours = [other["id"] for other in rooms if other["floor"] == floor and "elevation" not in other]
        options = ("outside", "hall", "hall") if floor == 1 else ("stair", "upper")
        targets = [pick(*options, *neighbours, *neighbours) for _ in range(pick(1, 1, 2))]
        protection = {}
        if pick(False, False, True):
            protection = {"detectors": {"count": pick(2, 200), "age": "2 роки"}, "sounders": {"count": pick(0, 1)}}
        people = pick(0, 3, 20, 45, 70, 160) if number else pick(5, 45, 70)
        described = room(
            f"r{number}",
            pick(8, 14.5, 22.3, 36, 61.2),
            pick(6, 11.7, 18, 24),
            pick(3, 4.5, 7, 9),
            people,
            [door(pick(0.8, 1.2, 1.8), to, fire_door=pick(False, False, False, True)) for to in targets],
            use=use,
            category=None if use == "office" else pick("В", "В", "Д"),
            floor=floor,
            longest_walk=pick(None, None, "12 м", "45 м"),
            sprinklers=pick(False, False, False, True),
            protection=protection,
        )
        described["exits"][0] |= pick({}, {}, {}, {}, {"people": people // 3}, {"people": 0}, {"locked": True})
        if targets[0] in neighbours:
            described |= pick({}, {"overlooks": True}, {"overlooks": True, "elevation": "2 м"})
        rooms.append(described)
    ways = [
        way("upper", ["stair", "back"], length=12, **pick({}, {"protection": {"sounders": {"count": 1}}})),
        way("back", "outside", "stairs_down", 12, pick(0.9, 2)),
        way("stair", "hall", "stairs_down", 9, pick(1, 1.6), **pick({}, {"door": "1 м"})),
        way(
            "hall", length=pick(8, 35), width=pick(1, 2.4), **pick({}, {}, {"in": "r0"}), **pick({}, {"door": "0,9 м"})
        ),
    ]
    prices = {item: pick(price, price, price, price, None) for item, price in PRICES.items()}
    prices["exits"] = pick(prices["exits"], {"price": "9000 грн"}, {"price": "0 грн"})
    frequency = {"fire_frequency_per_area": {"value": pick("1e-5", "4e-5", "1e-4") + " 1/(м²·рік)", "reason": "Тест"}}
    panel = {"protection": {"control_panel": {"count": pick(0, 1), "age": "1 рік"}}}
    return audit(*rooms, ways=ways, building=panel, prices=prices, overrides=frequency)
