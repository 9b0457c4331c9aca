"""Warnings about a building of rooms: inputs that contradict each other, and an assumed walk that decides."""

from dataclasses import replace

from firerisk.audit.building import Building
from firerisk.methods.rooms.plan.cures import is_in_time, metres
from firerisk.methods.rooms.states import State

_MOST_HAZARDOUS_FIRST = "АБВГД"


def question(current: State, building: Building) -> None:
    sheet, rooms = current.premises.sheet, current.premises.rooms
    top = max(room.floor for room in rooms)
    if building.floors and top > building.floors.value:
        sheet.warn("contradiction", f"Приміщення є на поверсі {top}, хоча поверхів у будівлі {building.floors}.")
    if building.inspection and top > 1 and not sheet.flag("inspection_conditional_height"):
        sheet.warn(
            "contradiction",
            "Приміщення є вище першого поверху, але умовну висоту будівлі не задано або вона нульова.",
            hint="Задайте умовну висоту в даних для ступеня ризику.",
        )
    categories = {room.described.category for room in rooms}
    if building.inspection and None not in categories:
        stated, mildest = building.inspection.category, max(map(str, categories), key=_MOST_HAZARDOUS_FIRST.index)
        if _MOST_HAZARDOUS_FIRST.index(stated) > _MOST_HAZARDOUS_FIRST.index(mildest):
            sheet.warn(
                "contradiction", f"Будівлю віднесено до категорії {stated}, хоча всі її приміщення небезпечніші."
            )
    _question_walks(current)


def _question_walks(current: State) -> None:
    """An assumed walk lies between the way from the middle of the room and the way round two of its walls."""
    for room, escape in current.tightest.items():
        egress = current.layout.egress[room]
        if egress.walk or escape.is_trap or escape.fire is not room:
            continue
        sides = room.sheet["length"].value + room.sheet["width"].value
        other = current.layout.changed(room, replace(egress, walk=metres(sides if escape.is_in_time else sides / 2)))
        if is_in_time(current, other, escape) != escape.is_in_time:
            room.sheet.warn(
                "assumption_decides",
                "Найдовший шлях до виходу не задано, тому його визначено за розмірами приміщення. Від цього "
                "припущення залежить, чи встигають люди вийти.",
                hint="Виміряйте цей шлях (longest_walk).",
            )
