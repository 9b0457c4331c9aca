"""What the summary must not leave unsaid."""

from collections.abc import Iterator
from decimal import Decimal

from firerisk.calc.step import Step
from firerisk.norms.edition import lower_first
from firerisk.report.views.actions import Action, stray_amendments
from firerisk.report.views.site import BuildingView, SiteView
from firerisk.report.views.subjects import SubjectView
from firerisk.units.digits import literal

_MOST_ROOMS_NAMED = 3
# Warnings that weaken the verdict itself.
_REPEATED = ("lenient_choice", "critical_time_optimistic", "assumption_decides", "plan_not_proven", "unprintable")


def cautions(site: SiteView) -> list[str]:
    rooms = [room for building in site.of_rooms if building.rooms for room in building.rooms.rooms]
    found = site.merged(site.warnings(*_REPEATED))
    found += site.merged([note for room in rooms for note in room.findings("explosion_not_modelled")])
    stricter: dict[str, list[str]] = {}
    for room in rooms:
        for note in room.findings("papers_stricter"):
            theirs = room.current["legal_class"] or room.current["risk_class"]
            stricter.setdefault(f"(«{theirs.label}»), ніж сценарії, за якими дано оцінку: {note.message}", []).append(
                f"«{site.names[room.id]}»"
            )
    found += [
        f"{', '.join(names)}. Методика Коваля і Гуліди дає гірший клас ризику {why}." for why, names in stricter.items()
    ]
    for building in site.of_rooms:
        found += _of_rooms(building)
    found += [f"«{name}»: евакуацію й ризик не оцінено. Підстава: {why.rstrip('.')}." for name, why in site.left_out]
    if site.unassessed:
        found.append(f"Не оцінено через брак даних: {', '.join(f'«{b.name}»' for b in site.unassessed)}.")
    if site.warnings("override", "own_norm"):
        found.append("Частину норм замінено значеннями, формулами або вимогами користувача.")
    if site.warnings("finding_set_aside"):
        found.append("Деякі висновки програми щодо вимог виконавець змінив, указавши підстави.")
    return found + stray_amendments(site)


def explosions(site: SiteView) -> list[tuple[SubjectView, Step, Step]]:
    """Each room's estimated pressure that is over the limit, with the limit; the highest first."""
    limit = site.trace.steps.get("norm.overpressure_limit")
    found = [
        (room, pressure, limit)
        for building in site.of_rooms
        for room in (building.rooms.rooms if building.rooms else ())
        for pressure in filter(None, map(room.current.step, ("dust_overpressure", "vapour_overpressure")))
        if limit and pressure.value > limit.to(pressure.unit)
    ]
    return sorted(found, key=lambda each: -each[1].value)


def _of_rooms(building: BuildingView) -> Iterator[str]:
    assert building.rooms
    worn = [lower_first(system.title) for system in building.worn]
    for system in dict.fromkeys(system for room in building.rooms.rooms for system in room.worn):
        rooms = [f"«{room.name}»" for room in building.rooms.rooms if system in room.worn]
        where = ", ".join(rooms) if len(rooms) <= _MOST_ROOMS_NAMED else f"приміщень: {len(rooms)}"
        worn.append(f"{lower_first(system.title)} ({where})")
    if titles := ", ".join(worn):
        yield f"«{building.name}». Через вік у розрахунку не зараховано: {titles}."
    for room in building.rooms.left_out if building.states else ():
        if not room.room.can_burn:
            yield f"«{room.name}»: розмірів не задано, тому пожежі в цьому приміщенні в ризику для інших не враховано."
        if room.room.sheet.flag("people"):
            yield f"«{room.name}»: людей із цього приміщення в потоках не враховано."
    if marginal := ", ".join(f"«{room.name}»" for room in building.rooms.marginal):
        yield (
            f"{marginal}. Запізнення лежить у межах похибки методу: своєчасну евакуацію не підтверджено, а ризик "
            "обчислено так, ніби люди не встигають. Перш ніж починати будівельні роботи, слід виконати уточнений "
            "розрахунок."
        )
    if declined := "; ".join(building.rooms.declined):
        yield f"План складено без заходів, які відхилив виконавець: {declined}."
    plan = building.rooms.plan
    if plan and plan.cures and plan.unpriced:
        unpriced = ", ".join(plan.unpriced)
        yield f"«{building.name}». План міг би бути повнішим, якби було задано ціни: {unpriced}."


def dearest(actions: list[Action]) -> Action | None:
    return max((action for action in actions if action.cost), key=lambda a: a.cost.value if a.cost else 0, default=None)


def greatest_loss(site: SiteView) -> tuple[SubjectView, Step] | None:
    subjects = [*site.workshops, *(room for b in site.of_rooms if b.rooms for room in b.rooms.by_papers)]
    losses = [(subject, loss) for subject in subjects if (loss := subject.current.step("fire_loss"))]
    return max(losses, key=lambda pair: pair[1].value, default=None)


def worse_estimate(tank: SubjectView) -> str:
    results = tank.results
    is_exact = results["exact_failure_probability"].value >= 1 - results["survival_lower_bound"].value
    return "отриману із заданих розподілів" if is_exact else "нижню довірчу межу за вибіркою"


def adds_up(parts: list[Step], total: Step) -> bool:
    """Each sum is rounded to the kopeck by itself, so the printed ones may miss their total."""
    return sum(Decimal(literal(*part.printing)) for part in parts) == Decimal(literal(*total.printing))
