"""Our figures for the rooms, corridors and doors that other models and real tests give figures for."""

import csv
from itertools import pairwise

from tests.rooms.support import door, house, room, way
from tests.support import ROOT, override


def peer_rows(name):
    return list(csv.DictReader((ROOT / "tests" / "cases" / f"{name}.csv").read_text("utf-8").splitlines()))


def _sides(text):
    return [float(side) for side in text.split("x")]


def corridor_time(row):
    """In seconds, as are the others."""
    length, width, _ = _sides(row["corridor_m"])
    fire = {"material": row["material"]} | ({"pool_area": "1 м²"} if row["material"] == "acetone" else {})
    seat = room("seat", *_sides(row["room_m"]), 1, [door(to="c")], category="Д", fire=fire)
    return 60 * house(seat, ways=[way("c", length=length, width=width)]).values["c.current.open_door_time"]


def heat_time(row):
    """When the test's own fire has released as much heat as our pool has at its critical time by temperature."""
    fire, start = (
        {"material": "acetone", "pool_area": "1 м²"},
        {"initial_temperature": override(f"{row['start_C']} °C")},
    )
    steps = house(room("hall", *_sides(row["room_m"]), 0, fire=fire), overrides=start).trace.steps
    power = steps["norm.material.acetone.heat"].to("kJ/kg") * steps["norm.material.acetone.burning_rate"].to(
        "kg/m**2/s"
    )
    left = steps["hall.current.critical_time_heat"].to("s") * steps["norm.combustion_efficiency"].value * power
    curve = [tuple(map(float, point.split(":"))) for point in row["hrr_s_kW"].split()]
    for (begin, first), (end, last) in pairwise(curve):
        if left <= (released := (first + last) / 2 * (end - begin)):
            slope = (last - first) / (end - begin)
            return begin + (((first**2 + 2 * slope * left) ** 0.5 - first) / slope if slope else left / first)
        left -= released
    raise ValueError("the fire never releases so much")


def door_time(row):
    """With a wide, short aisle, so that the door decides."""
    crowd = room("hall", 30, 30, 6, row["people"], [door(row["door_m"])], aisle_width="10 м", longest_walk="1 м")
    return 60 * house(crowd).values["main.current.evacuation_time"]
