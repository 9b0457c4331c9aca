"""One list of what to do: the remedies of violations joined with the plans that lower the risk."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from firerisk.audit.findings import ActionEntry
from firerisk.audit.inspection import EXPLOSIVE
from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.norms.edition import lower_first
from firerisk.norms.requirements import URGENCIES
from firerisk.reading.scalars import show_date
from firerisk.report.views.deadlines import first_to_wear, month_of
from firerisk.report.views.precision import roughly
from firerisk.report.views.scope import Scope
from firerisk.report.views.site import BuildingView, SiteView
from firerisk.report.views.subjects import SubjectView
from firerisk.units.digits import NBSP

if TYPE_CHECKING:
    from firerisk.methods.rooms.places import Room
    from firerisk.methods.rooms.plan.cures import Cure
    from firerisk.report.views.rules import Violation

_IMMEDIATE, _SOON, _PLANNED = URGENCIES
_WHOLE_SITE = "Об’єкт загалом"
_EXPLOSION_LIMITS = (
    ("dust", "dust_overpressure", "dust_layer_limit"),
    ("spill", "vapour_overpressure", "spill_volume_limit"),
)
_FOR_LIMITED_RISKS = {
    False: "Скоротити час евакуації, забезпечити справну СПС і обладнати евакуаційні двері пристроями відчиняння.",
    True: "Обстежити й оновити системи з найбільшою ймовірністю відмови.",
}


@dataclass(eq=False)
class Action:
    # What the audit file calls this line, to amend it.
    line: str
    text: str
    where: str
    urgency: str = _SOON
    cost: Step | None = None
    # Some of what it buys has no price.
    is_partly_priced: bool = False
    violations: "list[Violation]" = field(default_factory=list)
    # Why it is needed, besides any violations.
    reason: str = ""
    due: str = ""
    # Of equally urgent ones, those that get people out in time, or keep a room from exploding, come first.
    saves_time: bool = False
    # The auditor's amendment of the line, or the whole of a line that they added.
    entry: ActionEntry | None = None
    # The deadline that the last visit set, which holds until a new one is; and whether it has passed.
    old_date: datetime.date | None = None
    is_overdue: bool = False

    @property
    def is_reworded(self) -> bool:
        return bool(self.entry and self.entry.text)

    @property
    def urgency_label(self) -> str:
        return URGENCIES[self.urgency]

    @property
    def kind_of_violations(self) -> str:
        if all(violation.breach.is_probable for violation in self.violations):
            return "імовірні порушення" if self.violations[1:] else "імовірне порушення"
        return "порушення"

    @property
    def date(self) -> datetime.date | None:
        earliest = min(filter(None, (violation.breach.deadline for violation in self.violations)), default=None)
        return (self.entry and self.entry.deadline) or earliest

    @property
    def date_in_force(self) -> datetime.date | None:
        return self.date or self.old_date

    @property
    def deadline(self) -> str:
        if self.date_in_force:
            return show_date(self.date_in_force) + " (минув)" * (self.is_overdue and not self.date)
        return self.due

    @property
    def responsible(self) -> str:
        named = "; ".join(filter(None, dict.fromkeys(violation.breach.responsible for violation in self.violations)))
        return (self.entry and self.entry.responsible) or named


def actions(site: SiteView) -> list[Action]:
    entries = site.calculation.audit.description.actions
    amending = {entry.line.lower(): entry for entry in entries if entry.line}
    found = [action for building in site.worst_first for action in _for_building(site, building)]
    mended = {violation for action in found for violation in action.violations}
    found += _remedies(site, mended, amending)
    found += _studies(site)
    for action in found:
        if entry := amending.get(action.line.lower()):
            action.entry, action.text, action.urgency = (
                entry,
                entry.text or action.text,
                entry.urgency or action.urgency,
            )
    for position, entry in enumerate(entries):
        if site.rules and not entry.line:
            cost, where = site.rules.survey.action_costs.get(position), entry.where or _WHOLE_SITE
            found.append(
                Action("", entry.text, where, entry.urgency or _SOON, cost, reason="захід виконавця", entry=entry)
            )
    _carry_deadlines(site, found)
    return sorted(
        found,
        key=lambda action: (
            list(URGENCIES).index(action.urgency),
            not action.is_overdue,
            not action.saves_time,
            action.date_in_force or datetime.date.max,
        ),
    )


def _carry_deadlines(site: SiteView, lines: list[Action]) -> None:
    follow_ups = site.rules.survey.follow_ups if site.rules else ()
    dates = {breach: found.past.deadline for found in follow_ups if found.past for breach in found.breaches}
    for line in lines:
        line.old_date = min(filter(None, (dates.get(violation.breach) for violation in line.violations)), default=None)
        line.is_overdue = bool(line.old_date and line.old_date < site.calculation.audit.description.audit.date)


def stray_amendments(site: SiteView) -> list[str]:
    """A plan can change after its line was amended. The auditor's words must not vanish with it unnoticed."""
    entries = [entry for entry in site.calculation.audit.description.actions if entry.line]
    lines = {action.line.lower() for action in actions(site)} if entries else set()
    return [
        f"Уточнення виконавця до заходу «{entry.line}» не застосовано: такого заходу в переліку немає."
        for entry in entries
        if entry.line.lower() not in lines
    ]


def purchases(building: SubjectView, state: Scope) -> str:
    return "; ".join(
        f"{lower_first(row.system.title)} — {row.count.shown}{NBSP}шт.{' (на заміну)' * row.replaces}"
        for row in building.bill(state)
    )


def _for_building(site: SiteView, building: BuildingView) -> Iterator[Action]:
    yield from _against_explosion(site, building)
    yield from _for_rooms(site, building) if building.rooms else _for_box(site, building)
    replaced = [row.system for row in building.bill(building.plan)] if building.plan else []
    for subject in (building, *(building.rooms.rooms if building.rooms else ())):
        if worn := ", ".join(lower_first(system.title) for system in subject.worn if system not in replaced):
            text = f"Замінити системи, що вичерпали ресурс, або підтвердити строк їхньої служби: {worn}."
            yield Action(f"{subject.id}.worn", text, subject.name, reason="знос")
    exceeded = [verdict for verdict in building.limited_risks if verdict.severity]
    for is_potential, text in _FOR_LIMITED_RISKS.items():
        if found := [lower_first(v.title) for v in exceeded if v.id.endswith(".potential_risk_class") == is_potential]:
            yield Action(
                f"{building.id}.{'potential' if is_potential else 'people'}_risk",
                text,
                building.name,
                reason="; ".join(found),
            )


def _against_explosion(site: SiteView, building: BuildingView) -> Iterator[Action]:
    for room in building.rooms.rooms if building.rooms else ():
        for kind, pressure, limit in _EXPLOSION_LIMITS:
            if not (most := room.current.step(limit)):
                continue
            bound, now = site.trace.steps["norm.overpressure_limit"], room.current[pressure]
            is_over = now.value > bound.to(now.unit)
            key = f"action.{kind}" if most.value else "action.dust_release"
            key += "_below" * (key == "action.dust" and not is_over)
            text = say(key, limit=roughly(most), pressure=bound.shown, now=roughly(now))
            reason = say("action.explosion_reason", pressure=roughly(now))
            # A room that is declared explosive is meant to hold such liquids. Dust is never meant to lie.
            is_urgent = is_over and not (kind == "spill" and room.room.described.category in EXPLOSIVE)
            urgency = _IMMEDIATE if is_urgent else _PLANNED
            yield Action(f"{room.id}.{kind}", text, site.names[room.id], urgency, reason=reason, saves_time=is_urgent)
    if building.current.is_explosive:
        yield Action(f"{building.id}.explosion", say("action.explosion"), building.name, reason=say("action.explosive"))


def _for_box(site: SiteView, building: BuildingView) -> Iterator[Action]:
    plan, name = building.plan, building.name
    if plan and (bought := purchases(building, plan)):
        yield Action(
            f"{building.id}.plan",
            f"Придбати й установити: {bought.rstrip('.')}.",
            name,
            cost=plan["extra_cost"],
            reason="план зниження ризику",
        )
    elif building.states and "full" not in building.states and (lacking := building.current.lacking):
        listed = "; ".join(f"{lower_first(r.system.title)} — є {r.count.shown} із {r.required.shown}" for r in lacking)
        yield Action(
            f"{building.id}.plan",
            f"Доукомплектувати системи: {listed}.",
            name,
            reason="план не складено, бо не задано цін",
        )
    for note in building.findings("slow_evacuation"):
        yield Action(f"{building.id}.evacuation", note.message, name, reason="люди не встигають вийти", saves_time=True)
    if plan and (left := plan.step("alarm_life_left")):
        crossing = plan.step("risk_limit_crossed_in")
        soonest = crossing if crossing and 0 < crossing.value < left.value else left
        what = first_to_wear(plan) if soonest is left else "ППКП і пожежні сповіщувачі"
        due = month_of(site.calculation.audit.description.audit.date, soonest)
        yield Action(f"{building.id}.ageing", f"Замінити {what}.", name, _PLANNED, reason="старіння СПС", due=due)


def _for_rooms(site: SiteView, building: BuildingView) -> Iterator[Action]:
    rooms, rules = building.rooms, site.rules
    if not (rooms and rules and rooms.plan):
        return
    yield from _before_building(site, building)
    mending = {violation: rules.survey.mending(violation.breach) for violation in rules.violations.values()}
    for measure in rooms.plan.variant.measures:
        # The auditor's own estimate of work that the plan could not price keeps a row of its own.
        mended = [v for v, by in mending.items() if by is measure and not rules.survey.own_cost(v.breach)]
        urgency = min((_SOON, *(v.breach.urgency for v in mended)), key=list(URGENCIES).index)
        where = site.names[measure.room.id] if measure.room else building.name
        line = f"{measure.room.id}.{measure.kind}" if measure.room else f"{building.id}.alarm"
        is_partly = bool(measure.cost and measure.unpriced)
        action = Action(line, rooms.measure_text(measure), where, urgency, measure.cost, is_partly, mended)
        if measure.kind == "devices" and any(subject.worn for subject in (building, *rooms.rooms)):
            action.text += " Зношені пристрої замінити новими з цієї кількості."
        if measure.kind == "exits" and rooms.is_marginal:
            action.text += f" {say('action.only_if_late')}"
        elif measure.kind == "exits" and any(_is_on_route(measure.room, cure) for cure in rooms.plan.cures):
            action.text += f" {say('action.after_cure')}"
        action.saves_time = building.current.is_late and measure.kind != "sprinklers"
        action.reason = "план: евакуація та ризик" if action.saves_time else "план зниження ризику"
        yield action
    for cure in rooms.plan.cures:
        where = ", ".join(site.names[room.id] for room in cure.escape.rooms)
        reason = f"евакуація{' після плану' * bool(rooms.plan.variant.measures)}: {rooms.margin(cure.escape)}"
        urgency = _SOON if cure.escape.reserve else _IMMEDIATE
        yield Action(f"{cure.people[0].id}.cure", rooms.cure_text(cure), where, urgency, reason=reason, saves_time=True)


def _is_on_route(room: "Room | None", cure: "Cure") -> bool:
    return cure.is_found and room in (cure.escape.exposure.place, *cure.people)


def _before_building(site: SiteView, building: BuildingView) -> Iterator[Action]:
    """What costs little, or may show that building work is not needed."""
    rooms = building.rooms
    assert rooms
    for room, saved in rooms.result.unlocking.items():
        reason = f"тоді встигнуть вийти люди з {', '.join(f'«{other.name}»' for other in saved)}"
        yield Action(
            f"{room.id}.unlock",
            rooms.unlocking_text(room),
            site.names[room.id],
            _IMMEDIATE,
            reason=reason,
            saves_time=True,
        )
    if rooms.marginal:
        text = "Перш ніж починати будівельні роботи, виконати уточнений розрахунок евакуації та критичного часу."
        where = ", ".join(site.names[room.id] for room in rooms.marginal)
        yield Action(f"{building.id}.refine", text, where, reason="запізнення в межах похибки методу", saves_time=True)
    if rooms.closers:
        yield Action(
            f"{building.id}.closers",
            rooms.closers_text,
            building.name,
            reason="за відчинених дверей люди не встигають вийти",
            saves_time=True,
        )


def _remedies(site: SiteView, mended: "set[Violation]", amending: dict[str, ActionEntry]) -> list[Action]:
    """Like remedies share a line, which is named after the first; one that is amended by name has its own."""
    alike: dict[object, Action] = {}
    for violation in site.rules.violations.values() if site.rules else ():
        breach, text = violation.breach, violation.remedy
        if violation in mended:
            continue
        if violation.declined and violation.assessment:
            title = violation.assessment.edition.definition.title
            text = say("action.other_solution", title=title, reason=violation.declined)
        # So many extinguishers for each of two rooms would read as so many for both.
        place = breach.place if breach.key == "rules.extinguishers" else ""
        key: object = place, breach.cost, text, breach.is_probable, breach.deadline, breach.responsible, breach.urgency
        key = breach if key in alike and breach.id.lower() in amending else key
        action = alike.setdefault(key, Action(breach.id, text, "", breach.urgency, breach.cost))
        action.violations.append(violation)
        action.where = ", ".join(dict.fromkeys(v.where for v in action.violations))
    return list(alike.values())


def _studies(site: SiteView) -> Iterator[Action]:
    if site.rules and (count := site.rules.tally().unchecked):
        yield Action("site.unchecked", f"Перевірити вимоги, які залишилися неперевіреними ({count}).", _WHOLE_SITE)
    if site.needs_normative_risk:
        yield Action("site.normative_risk", say("action.normative_risk"), _WHOLE_SITE, reason=say("action.by_class"))
    if site.warnings("default_fire_frequency"):
        text = (
            "Зібрати статистику пожеж на об’єкті або на подібних виробництвах і повторити розрахунок із власною "
            "частотою виникнення пожежі."
        )
        yield Action("site.statistics", text, _WHOLE_SITE, _PLANNED)
