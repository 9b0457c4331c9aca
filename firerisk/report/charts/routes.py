"""The diagram of a building: a row for each exit, and to its right the ways that lead from it to the outside."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING

from markupsafe import Markup

from firerisk.report.charts.canvas import INK, RED, SWATCH, WIDTH, Canvas, text_width

if TYPE_CHECKING:
    from firerisk.report.views.rooms import RoomsView

_ROW, _GAP, _DOOR, _OUTSIDE, _FONT = 29, 3, 34, 20, 9
_ROWS_IN_A_FIGURE = 18
_PLAIN, _SMOKE, _FIRE, _SAFE = "#fff", "#c9c9c9", "#f4b9a7", "#e4f1e0"


@dataclass(frozen=True, eq=False)
class Place:
    """One exit of a room, or a way. `to` is the key of the way that it leads to; any other leads outside."""

    name: str
    detail: str
    to: str
    door: str = ""
    fill: str = _PLAIN
    # The bottleneck is the place itself, or its door.
    is_narrow: bool = False
    has_narrow_door: bool = False


def of_building(building: "RoomsView") -> list[Markup]:
    """With the smoke of the fire that leaves the least time to spare."""
    state, escape, narrow = building.current, building.tightest, building.bottleneck
    smoke = state.scenarios[escape.fire].fire.smoke if escape else set()

    def marks(place: object) -> tuple[bool, bool]:
        return (not narrow.is_door, narrow.is_door) if narrow and narrow.place is place else (False, False)

    exits = []
    for room, egress in state.layout.egress.items():
        fill = _FIRE if escape and room is escape.fire else _PLAIN
        for door in egress.exits:
            people = room.sheet["people"].shown
            detail = f"поверх {room.floor}; усього людей: {people}; вихід {door.number} із {len(egress.exits)}"
            width = door.width.number + " П" * door.fire_door
            exits.append(Place(room.name, detail, door.to, width, fill, *marks(door)))
    ways = {}
    for key, way in state.layout.ways.items():
        detail, fill = f"{way.length.number} × {way.width.shown}", _SMOKE if way in smoke else _PLAIN
        ways[key] = Place(way.name, detail, way.to, way.door.number if way.door else "", fill, *marks(way))
    return list(diagrams(exits, ways, with_key=bool(escape)))


def diagrams(exits: Sequence[Place], ways: Mapping[str, Place], with_key: bool = False) -> Iterator[Markup]:
    rows = [_route(place, ways) for place in exits]
    reached = {place for row in rows for place in row}
    rows += [_route(way, ways) for way in ways.values() if way not in reached]
    order = {place: position for position, place in enumerate((*exits, *ways.values()))}
    rows.sort(key=lambda row: [order[place] for place in reversed(row)])
    for start in range(0, len(rows), _ROWS_IN_A_FIGURE):
        yield _figure(rows[start : start + _ROWS_IN_A_FIGURE], set(exits), with_key)


def _route(first: Place, ways: Mapping[str, Place]) -> list[Place]:
    route = [first]
    # An audit that is still being typed may have a circle.
    while (following := ways.get(route[-1].to)) and following not in route:
        route.append(following)
    return route


def _figure(rows: list[list[Place]], exits: set[Place], with_key: bool) -> Markup:
    canvas, right = Canvas("Приміщення та шляхи евакуації", _FONT), WIDTH - _OUTSIDE - 1
    depth, bottom = max(len(row) - (row[0] in exits) for row in rows), len(rows) * _ROW + 1
    column = min(125.0, (right - 170) / depth) if depth else 0
    for index, row in enumerate(rows):
        if row[0] in exits:
            _box(canvas, row[0], 1, right - (len(row) - 1) * column, index, index + 1)
    for level in range(1, depth + 1):
        at_level = ((row[-level] if len(row) >= level else None, index) for index, row in enumerate(rows))
        for way, span in groupby(at_level, lambda pair: pair[0]):
            if way and way not in exits:
                indexes = [index for _, index in span]
                _box(canvas, way, right - level * column, right - (level - 1) * column, indexes[0], indexes[-1] + 1)
    canvas.bar(right, 1, WIDTH - 1, bottom - _GAP, _SAFE, "#666")
    canvas.label(right + 13, (bottom - _GAP) / 2, "назовні" if rows[1:] else "двір", 0.5, upright=True)
    key = [("приміщення пожежі", _FIRE, "", SWATCH), ("шлях, який блокує дим", _SMOKE, "", SWATCH)]
    key.append(("найвужче місце", RED, "", "triangle"))
    return canvas.svg(canvas.key(1, bottom + 13, key, across=3) if with_key else bottom)


def _box(canvas: Canvas, place: Place, left: float, end: float, first_row: int, after_row: int) -> None:
    gap = min(_DOOR, (end - left) / 3)
    top, bottom, right = 1 + first_row * _ROW, 1 + after_row * _ROW - _GAP, end - gap
    middle, room = (top + bottom) / 2, right - left - 6 - 12 * place.is_narrow
    canvas.bar(left, top, right, bottom, place.fill, INK)
    lines = [*_wrapped(place.name, room, int((bottom - top - 4) // 11) - 1), _fitted(place.detail, room)]
    for index, line in enumerate(lines):
        canvas.label(left + 3, middle + 8.5 + 11 * index - 5.5 * len(lines), line)
    colour, y = RED if place.has_narrow_door else INK, middle + 4
    canvas.path(f"M{right:.1f} {y:.1f}H{end:.1f}m-4 -2.5l4 2.5l-4 2.5", colour, 0.9)
    canvas.label(right + gap / 2, y - 4, _fitted(place.door, gap), 0.5)
    if place.is_narrow or place.has_narrow_door:
        canvas.mark(right - 8 if place.is_narrow else right + gap / 2 - 2, y + 4, "triangle", RED, RED)


def _fitted(text: str, width: float) -> str:
    if text_width(text, _FONT) <= width:
        return text
    # A number cut short would be another number.
    text = text[: int(width / 3)]
    while text and (text_width(f"{text}…", _FONT) > width or text[-1] in "0123456789, "):
        text = text[:-1]
    return f"{text}…" if text else ""


def _wrapped(text: str, width: float, most: int) -> list[str]:
    lines = [""]
    for word in text.split():
        if lines[-1] and len(lines) < most and text_width(f"{lines[-1]} {word}", _FONT) > width:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".strip()
    return [_fitted(line, width) for line in lines]
