"""An audit's facts and answers, held against the questions of the knowledge base."""

import datetime
from typing import Any

from firerisk.audit.answers import read_answer
from firerisk.audit.schema import may_answer, subject_at
from firerisk.audit.tree import Faults, Tree
from firerisk.norms.faults import CHECK_KEYS
from firerisk.norms.requirements import Question
from firerisk.problems import Location, did_you_mean

_WHERE = {"site": "site", "building": "будівлі", "room": "приміщення", "outdoor": "майданчика"}


def answer_faults(tree: Tree, place: Location) -> Faults:
    subject = subject_at(place)
    facts, requirements = tree.library.facts, tree.library.requirements
    for name, raw in tree.block(*place, "facts").items():
        here = (*place, "facts", name)
        if name not in facts:
            yield here, f"невідома відомість.{did_you_mean(name, facts)}"
        elif facts[name].subject != subject:
            yield here, f"цю відомість вказують у блоці facts {_WHERE[facts[name].subject]}."
        else:
            yield from _value_faults(tree, here, facts[name], raw)
    for name in tree.block(*place, "checks"):
        here = (*place, "checks", name)
        if name not in requirements:
            yield here, f"невідома вимога.{did_you_mean(name, requirements)} Перелік: firerisk standards list вимога"
            continue
        edition = (tree.date and requirements.in_force(name, tree.date)) or requirements[name][-1]
        if not may_answer(place, edition.definition.subject):
            yield here, f"на цю вимогу відповідають у блоці checks {_WHERE[edition.definition.subject]}."
            continue
        asks = edition.entry.asks
        # A file may still hold what a withdrawn edition asked for.
        retired = {key for known in requirements[name] if known.entry.withdrawn for key in known.entry.asks}
        for key, raw in tree.block(*here).items():
            if key in asks:
                yield from _value_faults(tree, (*here, key), asks[key], raw)
            elif key not in (*CHECK_KEYS, *retired):
                allowed = [*asks, *CHECK_KEYS]
                yield (
                    (*here, key),
                    f"невідоме поле.{did_you_mean(key, allowed) or ' Дозволено ' + ', '.join(allowed) + '.'}",
                )


def _value_faults(tree: Tree, place: Location, question: Question, raw: Any) -> Faults:
    try:
        if raw is not None:
            read_answer(question, raw, tree.date or datetime.date.max.replace(year=2200))
    except ValueError as error:
        yield place, str(error)
