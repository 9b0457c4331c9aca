"""The diagram of a building that is still being typed, from whatever its draft holds."""

from typing import Any

from markupsafe import Markup

from firerisk.audit.rooms import MAX_EXITS, MAX_ROOMS, MAX_WAYS
from firerisk.report.charts.routes import Place, diagrams


def of_draft(building: dict[str, Any]) -> list[Markup]:
    exits = [
        Place(
            _text(room, "name") or "Без назви",
            _room_detail(room, number),
            _text(door, "to").lower(),
            _metres(door, "width"),
        )
        for room in _blocks(building, "rooms", MAX_ROOMS)
        for number, door in enumerate(_blocks(room, "exits", MAX_EXITS), 1)
    ]
    ways = {
        key: Place(
            _text(way, "name") or "Без назви",
            " × ".join(filter(None, (_metres(way, "length"), _text(way, "width")))),
            _text(way, "to").lower(),
            _metres(way, "door"),
        )
        for way in _blocks(building, "ways", MAX_WAYS)
        if (key := _text(way, "id").lower())
    }
    return list(diagrams(exits, ways))


def _room_detail(room: dict[str, Any], number: int) -> str:
    return f"поверх {_text(room, 'floor') or 1}; усього людей: {_text(room, 'people') or 0}; вихід {number}"


def _blocks(block: dict[str, Any], key: str, most: int) -> list[dict[str, Any]]:
    items = block.get(key)
    return [item for item in items[:most] if isinstance(item, dict)] if isinstance(items, list) else []


def _text(block: dict[str, Any], key: str) -> str:
    value = block.get(key)
    return " ".join(value.split())[:200] if isinstance(value, str) else ""


def _metres(block: dict[str, Any], key: str) -> str:
    return _text(block, key).removesuffix(" м")
