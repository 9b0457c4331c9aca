"""The diagram of a building: each room and way once, floor by floor, with an arrow for every exit.

A place stands in a column to the right of all that lead into it, and has its row to itself, or shares it with the one
place that leads nowhere else. So an arrow runs to the right along its own row, and up or down only in the gutter before
its target's column, and never crosses a box. A tall drawing is cut between rows into several figures.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from firerisk.report.charts.canvas import DASHED, INK, RED, SWATCH, WIDTH, Canvas, text_width

PLAIN, SMOKE, FIRE, LEFT_OUT = "#fff", "#c9c9c9", "#f4b9a7", "#fdf6dd"
_SAFE, _FAINT = "#e4f1e0", "#777"
_FONT, _LINE, _PORT, _GAP, _HEADING = 9, 10.5, 12, 4, 14
_DOOR, _LANE, _OUTSIDE, _WIDEST, _TALLEST = 33, 4, 18, 170, 560
_KEY = {FIRE: "приміщення пожежі", SMOKE: "місце, яке блокує дим", LEFT_OUT: "не оцінено"}


@dataclass(frozen=True)
class Door:
    """`to` is the key of a place; any other leads outside."""

    to: str
    label: str = ""
    # A gate or a locked door: it is drawn, but leads nowhere.
    is_closed: bool = False
    is_narrow: bool = False


@dataclass(eq=False)
class Box:
    key: str
    name: str
    detail: str
    doors: Sequence[Door]
    # A way has none of its own.
    floor: int | None = None
    is_stairs: bool = False
    fill: str = PLAIN
    is_narrow: bool = False
    column: int = 0
    row: "_Row | None" = None
    feeders: list["Box"] = field(default_factory=list)


@dataclass(eq=False)
class _Row:
    boxes: list[Box]
    heading: str = ""
    top: float = 0
    height: float = 0

    @property
    def middle(self) -> float:
        return self.top + self.height / 2


def diagrams(boxes: Sequence[Box]) -> Iterator[Markup]:
    """Rooms and ways in any order. An audit that is still being typed may have a circle."""
    if not boxes:
        return
    drawing = _Drawing(boxes)
    figure: list[_Row] = []
    for row in drawing.rows:
        if figure and row.top + row.height - figure[0].top > _TALLEST:
            yield drawing.figure(figure)
            figure = []
        figure.append(row)
    yield drawing.figure(figure)


class _Drawing:
    def __init__(self, boxes: Sequence[Box]) -> None:
        self.by_key = {box.key: box for box in boxes if box.key}
        for box in boxes:
            for target in dict.fromkeys(filter(None, map(self._target, box.doors))):
                target.feeders.append(box)
        self.rows = _rows(_in_order(boxes))
        self._place_columns(boxes)
        top = 1.0
        for row in self.rows:
            lines = (len(self._lines(box)) * _LINE + 5 for box in row.boxes)
            row.top, row.height = (
                top + _HEADING * bool(row.heading),
                max(*lines, *(len(b.doors) * _PORT + 6 for b in row.boxes)),
            )
            top = row.top + row.height + _GAP

    def _target(self, door: Door) -> Box | None:
        return None if door.is_closed else self.by_key.get(door.to)

    def _place_columns(self, boxes: Sequence[Box]) -> None:
        """Targets whose arrows pass the same rows get lanes side by side."""
        position = {row: n for n, row in enumerate(self.rows)}
        taken: dict[int, list[set[int]]] = defaultdict(list)
        self.lanes: dict[Box, int] = {}
        for box in filter(lambda box: box.feeders, boxes):
            ends = [position[other.row] for other in (box, *box.feeders) if other.row]
            span, lanes = set(range(min(ends), max(ends) + 1)), taken[box.column]
            self.lanes[box] = next((n for n, lane in enumerate(lanes) if lane.isdisjoint(span)), len(lanes))
            lanes += [set()] * (self.lanes[box] == len(lanes))
            lanes[self.lanes[box]] |= span
        count = max(box.column for box in boxes) + 1
        room = WIDTH - _OUTSIDE - 2
        gutters = [min(_DOOR + _LANE * len(taken[column + 1]), room / count / 2) for column in range(count)]
        width = min(_WIDEST, (room - sum(gutters)) / count)
        spare = (room - sum(gutters) - width * count) / count
        self.sides = [(left := 1 + n * (width + spare) + sum(gutters[:n]), left + width) for n in range(count)]

    def _lines(self, box: Box) -> list[str]:
        left, right = self.sides[box.column]
        width = right - left - 6 - 10 * box.is_narrow
        return [*_wrapped(box.name, width, 3), *_wrapped(box.detail, width, 3)]

    def figure(self, rows: list[_Row]) -> Markup:
        canvas = Canvas("Приміщення та шляхи евакуації", _FONT)
        start, end = rows[0].top - _HEADING * bool(rows[0].heading) - 1, rows[-1].top + rows[-1].height
        for row in rows:
            if row.heading:
                canvas.label(1, row.top - 4 - start, row.heading)
                canvas.line(
                    [
                        (5 + text_width(row.heading, _FONT), row.top - 7 - start),
                        (WIDTH - _OUTSIDE - 4, row.top - 7 - start),
                    ],
                    "#ddd",
                    0.5,
                )
            for box in row.boxes:
                self._box(canvas, box, row, start)
        for row in self.rows:
            for box in row.boxes:
                self._arrows(canvas, box, row, start, end)
        canvas.bar(WIDTH - _OUTSIDE - 1, 1, WIDTH - 1, end - start, _SAFE, "#666")
        canvas.label(WIDTH - 7, (end - start + 1) / 2, "назовні" if end - start > 36 else "вихід", 0.5, upright=True)
        boxes = [box for row in rows for box in row.boxes]
        key = [(words, fill, "", SWATCH) for fill, words in _KEY.items() if any(box.fill == fill for box in boxes)]
        if any(box.is_narrow or any(door.is_narrow for door in box.doors) for box in boxes):
            key.append(("вузьке місце", RED, "", "triangle"))
        if any(door.is_closed for box in boxes for door in box.doors):
            key.append(("ворота чи замкнені двері", _FAINT, DASHED, ""))
        return canvas.svg(canvas.key(1, end - start + 16, key, across=3) if key else end - start + 2)

    def _box(self, canvas: Canvas, box: Box, row: _Row, start: float) -> None:
        (left, right), lines, middle = self.sides[box.column], self._lines(box), row.middle - start
        canvas.bar(
            left,
            row.top - start,
            right,
            row.top + row.height - start,
            box.fill,
            INK if box.floor is not None else _FAINT,
        )
        for index, line in enumerate(lines):
            canvas.label(left + 3, middle + 8 + _LINE * (index - len(lines) / 2), line)
        if box.is_narrow:
            canvas.mark(right - 7, middle + 1, "triangle", RED, RED)

    def _arrows(self, canvas: Canvas, box: Box, row: _Row, start: float, end: float) -> None:
        """Only what lies between `start` and `end`; a lane runs on into the next figure."""
        right = self.sides[box.column][1]
        for index, door in enumerate(box.doors):
            y = _port(row, index, len(box.doors))
            colour, target, is_shown = RED if door.is_narrow else INK, self._target(door), start < y < end
            if is_shown:
                canvas.label(right + 3, y - 2.5 - start, door.label)
                if door.is_narrow:
                    canvas.mark(right + 9 + text_width(door.label, _FONT), y - 4.5 - start, "triangle", RED, RED)
            if door.is_closed and is_shown:
                canvas.line([(right, y - start), (right + _DOOR - 10, y - start)], _FAINT, 0.9, "3 2")
                canvas.path(f"M{right + _DOOR - 9:.1f} {y - 2.5 - start:.1f}l5 5m0 -5l-5 5", _FAINT, 0.9)
            elif target and target.row and target.column > box.column:
                left, arrival = self.sides[target.column][0], _port(target.row, 0, 1)
                lane = left - 7 - _LANE * self.lanes[target]
                top, bottom = max(min(y, arrival), start), min(max(y, arrival), end)
                if is_shown:
                    canvas.line([(right, y - start), (lane, y - start)], colour, 0.9)
                if top < bottom:
                    canvas.line([(lane, top - start), (lane, bottom - start)], INK, 0.9)
                if start < arrival < end:
                    _arrow(canvas, lane, left, arrival - start, INK)
            elif is_shown and not (target or door.is_closed):
                _arrow(canvas, right, WIDTH - _OUTSIDE - 1, y - start, colour)


def _port(row: _Row, index: int, count: int) -> float:
    return row.middle + 3 + _PORT * (index - (count - 1) / 2)


def _arrow(canvas: Canvas, left: float, right: float, y: float, colour: str) -> None:
    canvas.path(f"M{left:.1f} {y:.1f}H{right:.1f}m-4 -2.5l4 2.5l-4 2.5", colour, 0.9)


def _in_order(boxes: Sequence[Box]) -> list[Box]:
    """Each straight after those that lead into it, which also gives it its column."""
    ordered: list[Box] = []
    seen: set[Box] = set()

    def add(box: Box) -> None:
        if box not in seen:
            seen.add(box)
            for feeder in box.feeders:
                add(feeder)
            box.column = max((feeder.column + 1 for feeder in box.feeders if feeder in ordered), default=0)
            ordered.append(box)

    feeding = {feeder for box in boxes for feeder in box.feeders}
    for box in sorted(boxes, key=feeding.__contains__):
        add(box)
    return ordered


def _rows(ordered: list[Box]) -> list[_Row]:
    floors: dict[Box, int] = {}
    for box in ordered:
        floors[box] = box.floor if box.floor is not None else _floor_of_way(box, floors)
    rows: list[_Row] = []
    for box in sorted(ordered, key=lambda box: -floors[box]):
        last = rows[-1].boxes[-1] if rows else None
        if not last or floors[last] != floors[box]:
            heading = f"Поверх {floors[box]}" if floors[box] > 0 else f"Підвальний поверх {-floors[box]}"
            rows.append(_Row([], heading if set(floors.values()) != {1} else ""))
        elif last.doors[1:] or last not in box.feeders or last.column >= box.column:
            rows.append(_Row([]))
        rows[-1].boxes.append(box)
        box.row = rows[-1]
    return rows


def _floor_of_way(way: Box, floors: dict[Box, int]) -> int:
    """That of the rooms that open onto it; below the last stairs and with no such rooms, the ground floor."""
    known = [feeder for feeder in way.feeders if feeder in floors]
    rooms = [feeder for feeder in known if feeder.floor is not None]
    if (
        not rooms
        and not way.is_stairs
        and any(feeder.is_stairs for feeder in known)
        and not any(d.to for d in way.doors)
    ):
        return 1
    return min((floors[feeder] for feeder in rooms or known), key=abs, default=1)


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
