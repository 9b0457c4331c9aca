"""The diagram of a building that is still being typed, from whatever its draft holds."""

from collections.abc import Callable
from typing import Any, TypeVar

from markupsafe import Markup

from firerisk.audit.rooms import EXIT_KINDS, MAX_EXITS, MAX_ROOMS, MAX_WAYS, OUTSIDE, WAY_KINDS
from firerisk.reading.scalars import read_choice, read_flag, read_quantity
from firerisk.report.charts.routes import Box, Door, diagrams

_UNNAMED = "Без назви"
Value = TypeVar("Value")


def of_draft(building: dict[str, Any]) -> list[Markup]:
    rooms, ways = _blocks(building, "rooms", MAX_ROOMS), _blocks(building, "ways", MAX_WAYS)
    return list(diagrams([*map(_room, rooms), *map(_way, ways)]))


def _room(room: dict[str, Any]) -> Box:
    doors = [
        Door(_target(door.get("to")), _metres(door, "width"), _is_closed(door))
        for door in _blocks(room, "exits", MAX_EXITS)
    ]
    floor = int(_read(lambda raw: read_quantity(raw, "1").value, room, "floor") or 1)
    detail = f"людей: {_text(room, 'people') or 0}"
    return Box(_text(room, "id").lower(), _text(room, "name") or _UNNAMED, detail, doors, floor)


def _way(way: dict[str, Any]) -> Box:
    targets = way["to"][:MAX_EXITS] if isinstance(way.get("to"), list) else [way.get("to")]
    doors = [Door(_target(target), _metres(way, "door")) for target in targets]
    detail = " × ".join(filter(None, (_metres(way, "length"), _text(way, "width"))))
    is_stairs = _read(lambda raw: read_choice(raw, WAY_KINDS), way, "kind") not in (None, "level")
    return Box(_text(way, "id").lower(), _text(way, "name") or _UNNAMED, detail, doors, None, is_stairs)


def _target(typed: object) -> str:
    return typed.strip().lower() if isinstance(typed, str) and typed.lower() not in OUTSIDE else ""


def _is_closed(door: dict[str, Any]) -> bool:
    return _read(lambda raw: read_choice(raw, EXIT_KINDS), door, "kind") == "gate" or bool(
        _read(read_flag, door, "locked")
    )


def _read(reader: Callable[[Any], Value], block: dict[str, Any], key: str) -> Value | None:
    try:
        return reader(block.get(key))
    except ValueError:
        return None


def _blocks(block: dict[str, Any], key: str, most: int) -> list[dict[str, Any]]:
    items = block.get(key)
    return [item for item in items[:most] if isinstance(item, dict)] if isinstance(items, list) else []


def _text(block: dict[str, Any], key: str) -> str:
    value = block.get(key)
    return " ".join(value.split())[:200] if isinstance(value, str) else ""


def _metres(block: dict[str, Any], key: str) -> str:
    return _text(block, key).removesuffix(" м")[:5]
