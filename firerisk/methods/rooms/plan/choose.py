"""Finding the recommended plan of a building of rooms, and tracing it like any other state."""

import math
from dataclasses import dataclass, replace

from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.verdicts import record
from firerisk.methods.rooms.measures import ITEMS, Variant, buy, layout_after
from firerisk.methods.rooms.places import Room
from firerisk.methods.rooms.plan.covering import Budget
from firerisk.methods.rooms.plan.cures import Cure, find_cures
from firerisk.methods.rooms.plan.model import is_reliable
from firerisk.methods.rooms.plan.options import Levels, Options
from firerisk.methods.rooms.plan.search import Found, Goal, Search
from firerisk.methods.rooms.states import State
from firerisk.norms.edition import lower_first
from firerisk.units.digits import settled

# The search's budget, in units of about a microsecond: the least, and for each pair of rooms.
_LEAST_WORK, _WORK_PER_PAIR = 900_000, 500
# The exits of a room that others cross bear on them all, so such a building's search needs more.
_WITH_CROSSING = 3


@dataclass(eq=False)
class Plan:
    variant: Variant
    is_proven: bool
    cures: list[Cure]
    # What the plan could not weigh for want of a price.
    unpriced: list[str]


def recommend(current: State) -> Plan:
    options, state = Options(current), State(current.premises, "recommended")
    everything = _draft(options, options.most).state
    limits = {room: _limit(state, everything, room) for room in everything.tightest}
    punctual = frozenset(room for room, escape in everything.tightest.items() if escape.is_in_time)
    goal = Goal({room: limit.to("1/year") for room, limit in limits.items()}, punctual)
    least_work = _LEAST_WORK * (_WITH_CROSSING if current.layout.crossed else 1)
    budget = Budget(max(least_work, _WORK_PER_PAIR * len(options.rooms) ** 2))
    if options.count == 1:
        levels = options.most
    else:
        levels = Search(options, goal, budget).run() if is_reliable(current) else _try_in_full(options, goal, budget)
    choice, is_proven = options.choice(levels), budget.left >= 0
    variant = buy(current, state, choice, say("how.by_plan"))
    state.work_out(layout_after(current.premises, choice), choice.sprinklers)
    state.sheet.depart("D25")
    if not is_proven:
        current.sheet.warn("plan_not_proven.rooms")
    _judge(state)
    unpriced = list(dict.fromkeys(lower_first(ITEMS[item]) for item in options.unpriced))
    return Plan(variant, is_proven, find_cures(state), unpriced)


def _draft(options: Options, levels: Levels) -> Variant:
    choice, state = options.choice(levels), State(options.premises, "draft", draft=True)
    variant = buy(options.current, state, choice)
    state.work_out(layout_after(options.premises, choice), choice.sprinklers)
    return variant


def _limit(state: State, everything: State, room: Room) -> Step:
    sheet, how = state.sheets[room], say("how.all_measures")
    sheet.topic = "limits"
    sheet.procedure("least_reachable_risk", everything.risk(room).value, how, [sheet["presence_probability"]])
    return sheet.formula("plan_limit")


def _try_in_full(options: Options, goal: Goal, budget: Budget) -> Levels:
    """For formulas of an unknown shape: every choice if the budget allows, else one measure fewer at a time."""
    work = 600 * len(options.rooms) + 5 * len(options.rooms) ** 2

    def weigh(levels: Levels) -> Found | None:
        budget.spend(work)
        variant = _draft(options, levels)
        risks = {room: variant.state.risk(room).to("1/year") for room in goal.limits}
        is_safe = all(settled(risks[room]) <= settled(limit) for room, limit in goal.limits.items())
        is_in_time = all(variant.state.tightest[room].is_in_time for room in goal.punctual)
        return Found(levels, variant.cost.value, math.fsum(risks.values())) if is_safe and is_in_time else None

    best = weigh(options.most)
    assert best
    if options.count * work <= 4 * budget.left:
        for found in filter(None, map(weigh, options.every())):
            best = found if found.beats(best) else best
        budget.left = 0
        return best.levels
    dearest_first = sorted(enumerate(options.all), key=lambda pair: -pair[1].price)
    for position in (n for n, option in dearest_first for _ in range(option.most - option.least)):
        fewer = tuple(level - (n == position) for n, level in enumerate(best.levels))
        if budget.left > 0 and (other := weigh(fewer)) and other.beats(best):
            best = other
    budget.left = -1
    return best.levels


def _judge(state: State) -> None:
    verdicts = state.sheet.trace.verdicts
    limit, escape = (verdicts[f"{state.sheet.prefix}.{name}_class"] for name in ("scenario_limit", "evacuation"))
    rooms = (verdicts[f"{state.sheets[room].prefix}.scenario_limit_class"] for room in state.tightest)
    decisive = escape if escape.severity else max((limit, *rooms), key=lambda verdict: verdict.severity)
    value, label = (
        ("insufficient", say("verdict.plan.insufficient"))
        if decisive.severity
        else ("sufficient", say("verdict.plan.sufficient"))
    )
    title = say("verdict.plan")
    record(state.sheet, replace(decisive, id=f"{state.sheet.prefix}.plan_class", title=title, value=value, label=label))
