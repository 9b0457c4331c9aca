"""A stream of people along an aisle, through a door, or down a corridor or stairs."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from firerisk.calc.step import Step
from firerisk.engine.worksheet import Worksheet

TABLE = "flow_table"
LEVEL = "level"


class Stream(NamedTuple):
    # When its last person passes.
    time: Step
    people: Step
    flow: Step


@dataclass(frozen=True, eq=False)
class Segment:
    """A row of the table of flows. A door has no length, density or speed, and an aisle no delay."""

    width: Step
    people: Step
    intensity: Step
    time: Step
    delay: Step | None = None
    length: Step | None = None
    density: Step | None = None
    speed: Step | None = None


def walk_aisle(sheet: Worksheet, people: Step, walk: Step) -> tuple[Stream, Segment]:
    width = sheet["aisle_width"]
    length = sheet.formula("stream_length", walk=walk, stream_people=people)
    density = sheet.formula("flow_density", stream_people=people, stretch_length=length, stretch_width=width)
    speed = _from_table(sheet, "aisle_speed", density, "density", "level_speed")
    if sheet.holds("given < first", given=density, first=sheet.norms.cell(TABLE, 0, "density")):
        intensity = sheet.formula("aisle_intensity", "sparse", given=density, speed=speed)
    else:
        intensity = _from_table(sheet, "aisle_intensity", density, "density", "level_intensity")
    flow = sheet.formula("stream_flow", intensity=intensity, stretch_width=width)
    time = sheet.formula("walk_time", stretch_length=length, speed=speed)
    return Stream(time, people, flow), Segment(width, people, intensity, time, None, length, density, speed)


def pass_door(sheet: Worksheet, streams: Sequence[Stream], width: Step, capacity: Step) -> tuple[Stream, Segment]:
    arrival, people, inflow = streams[0]
    if streams[1:]:
        people, inflow = _joined(sheet, streams)
        arrival = sheet.formula("last_arrival", arrivals=[stream.time for stream in streams])
    delay, flow, intensity = _squeeze(sheet, people, inflow, capacity, width)
    time = sheet.formula("door_clear_time", arrival=arrival, delay=delay)
    return Stream(time, people, flow), Segment(width, people, intensity, time, delay)


def way_capacity(sheet: Worksheet, kind: str, width: Step) -> Step:
    column = f"{kind}_intensity"
    jammed = sheet.norms.cell(TABLE, len(sheet.norms.column(TABLE, column)) - 1, column)
    return sheet.formula("way_capacity", stretch_width=width, jam_intensity=jammed)


def pass_stretch(
    sheet: Worksheet, streams: Sequence[Stream], kind: str, length: Step, width: Step
) -> tuple[Stream, Segment]:
    """A way, or a room that is crossed."""
    people, inflow = _joined(sheet, streams)
    delay, flow, intensity = _squeeze(sheet, people, inflow, way_capacity(sheet, kind, width), width)
    speed = _from_table(sheet, "way_speed", intensity, f"{kind}_intensity", f"{kind}_speed")
    density = sheet.formula("way_density", intensity=intensity, speed=speed)
    walking = sheet.formula("walk_time", stretch_length=length, speed=speed)
    time = sheet.formula("way_clear_time", arrivals=[stream.time for stream in streams], delay=delay, walking=walking)
    return Stream(time, people, flow), Segment(width, people, intensity, time, delay, length, density, speed)


def part_of(sheet: Worksheet, stream: Stream, share: Step) -> Stream:
    people = sheet.formula("branch_people", share=share, stream_people=stream.people)
    return Stream(stream.time, people, sheet.formula("branch_flow", share=share, flow=stream.flow))


def _joined(sheet: Worksheet, streams: Sequence[Stream]) -> tuple[Step, Step]:
    people = sheet.formula("way_people", streams_people=[stream.people for stream in streams])
    return people, sheet.formula("way_inflow", flows=[stream.flow for stream in streams])


def _squeeze(sheet: Worksheet, people: Step, flow: Step, capacity: Step, width: Step) -> tuple[Step, Step, Step]:
    """The delay at a bottleneck, and the flow and intensity beyond it."""
    delay = sheet.formula("jam_delay", stream_people=people, flow=flow, capacity=capacity)
    passed = sheet.formula("passed_flow", flow=flow, capacity=capacity)
    return delay, passed, sheet.formula("passed_intensity", flow=passed, stretch_width=width)


def rising_part(column: Sequence[float | None]) -> list[float]:
    values = [cell or 0 for cell in column]
    return values[: next((row for row in range(1, len(values)) if values[row] <= values[row - 1]), len(values))]


def _from_table(sheet: Worksheet, formula: str, given: Step, by: str, wanted: str) -> Step:
    """Interpolated on the rising part of the column `by`, and held at its ends."""
    norms = sheet.norms
    keys = rising_part(norms.column(TABLE, by))
    high = bisect_left(keys, given.value * (1 - 1e-12))
    if high in (0, len(keys)):
        row = min(high, len(keys) - 1)
        return sheet.formula(
            formula, "held", [given, norms.cell(TABLE, row, by)], at_low=norms.cell(TABLE, row, wanted)
        )
    low_key, high_key, at_low, at_high = (norms.cell(TABLE, row, c) for c in (by, wanted) for row in (high - 1, high))
    return sheet.formula(formula, "between", given=given, low=low_key, high=high_key, at_low=at_low, at_high=at_high)
