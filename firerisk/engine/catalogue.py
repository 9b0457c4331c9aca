"""The knowledge base read as a whole: what uses each norm, and whether names, units and order fit."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from itertools import product

from firerisk.calc.compiled import compile_expression, operand_names
from firerisk.calc.expression import AGGREGATES, Operation, names_in, parse, walk
from firerisk.engine.messages import say
from firerisk.norms.edition import AnyEdition, FormulaEdition, RequirementEdition, ValueEdition
from firerisk.norms.library import Library
from firerisk.norms.materials import MATERIAL, PROPERTIES, SUBSTANCE, SUBSTANCE_PROPERTIES
from firerisk.norms.requirements import COUNTED
from firerisk.problems import Location, Problem, did_you_mean
from firerisk.units.algebra import DimensionError, compatible


@dataclass(frozen=True)
class Vocabulary:
    """What the methods give expressions besides the knowledge base: inputs, and facts read off the description."""

    units: Mapping[str, str]
    # For an input, the norms that stand for it when it is left out, or that bound it.
    norms: Mapping[str, tuple[str, ...]]


def users(library: Library, vocabulary: Vocabulary) -> dict[str, list[AnyEdition]]:
    """For each name, the editions that refer to it, themselves or through an input."""
    found: dict[str, dict[AnyEdition, None]] = defaultdict(dict)
    tables = {
        "material": [MATERIAL + name for name in library.materials()],
        "liquid": [SUBSTANCE + name for name in library.substances()],
    }
    for edition in library.editions():
        for name in edition.entry.names:
            family, _, row = name.partition("_")
            is_property = family == "material" or (family == "liquid" and row in SUBSTANCE_PROPERTIES)
            for used in tables[family] if is_property else (name, *vocabulary.norms.get(name, ())):
                found[used][edition] = None
    return defaultdict(list, {name: list(editions) for name, editions in found.items()})


def known_units(library: Library, vocabulary: Vocabulary) -> dict[str, str]:
    """Every name that an expression may hold."""
    units = dict(vocabulary.units) | {f"material_{row}": term.unit for row, term in PROPERTIES.items()}
    units |= {f"liquid_{row}": term.unit for row, term in SUBSTANCE_PROPERTIES.items()}
    units |= {name: fact.unit for name, fact in library.facts.items()}
    for name, (first, *_) in library.formulas.items():
        if first.entry.form in ("expression", "procedure") or first.definition.helper:
            units[first.definition.result or name] = first.definition.unit
    return units | {name: first.entry.value.unit for name, (first, *_) in library.values.items() if first.entry.value}


def catalogue_problems(library: Library, vocabulary: Vocabulary) -> list[Problem]:
    used_by = users(library, vocabulary)
    idle = [
        editions[0].problem(say("keeper.unused_norm")) for name, editions in library.values.items() if not used_by[name]
    ]
    units = known_units(library, vocabulary)
    idle += [
        Problem(say("keeper.unknown_in_fact", name=name, operand=operand, suggestion=did_you_mean(operand, units)))
        for name, fact in library.facts.items()
        for condition in filter(None, (fact.yes_if, fact.no_if))
        for operand in operand_names(condition)
        if operand not in units
    ]
    return idle + expression_problems(library, vocabulary, list(library.editions()))


def expression_problems(library: Library, vocabulary: Vocabulary, editions: list[AnyEdition]) -> list[Problem]:
    """Unknown names, dimensions that do not fit, and circles."""
    units, chosen = known_units(library, vocabulary), set(editions)
    problems: list[Problem] = []
    for formula in filter(chosen.__contains__, library.formulas.editions()):
        problems += _formula_problems(library, units, formula)
    for requirement in filter(chosen.__contains__, library.requirements.editions()):
        problems += _requirement_problems(library, units, requirement)
    reserved = vocabulary.units.keys() | {e.definition.result for e in library.formulas.editions()}
    for first in (e for e in editions if e.own and e is library.shelf_of(e)[e.id][0]):
        if first.section in ("values", "formulas") and first.id in reserved:
            problems.append(first.problem(say("keeper.name_taken")))
    starts = {edition.start for edition in editions if edition.section == "formulas"}
    return problems or [problem for date in sorted(starts) for problem in _circles(library, date)]


def _formula_problems(library: Library, units: dict[str, str], edition: FormulaEdition) -> Iterator[Problem]:
    definition, entry = edition.definition, edition.entry
    if definition.helper:
        asks = (rule.entry.asks for rule in library.requirements.editions() if edition.id in rule.entry.names)
        units = {name: question.unit for asked in asks for name, question in asked.items()} | units
    units = units | {name: taken.unit for name, taken in definition.takes.items()}
    for text, is_condition, keys in entry.texts:
        result, taken_in = ("1", ()) if is_condition else (definition.unit, tuple(entry.taken_in.items()))
        yield from _text_problems(library, units, edition, keys, text, result, taken_in)
        for node in walk(parse(text)):
            if isinstance(node, Operation) and node.op in AGGREGATES and not definition.takes.keys() & names_in(node):
                yield edition.problem(say("keeper.needs_list", op=node.op), *keys)
    for name in filter(None, (*entry.reads, entry.against)):
        if name not in units and name not in library.values:
            yield _unknown(edition, name, library.values, ())
    if entry.judges and entry.judges not in units and not definition.helper:
        yield _unknown(edition, entry.judges, units, ("judges",))
    if entry.same_as:
        yield from _likeness_problems(library, units, edition)
    for name in {*entry.departures, *(name for branch in entry.cases for name in branch.departures)}:
        if name not in library.departures:
            yield edition.problem(say("keeper.unknown_departure", name=name))


def _likeness_problems(library: Library, units: dict[str, str], edition: FormulaEdition) -> Iterator[Problem]:
    name = edition.entry.same_as or ""
    models = library.formulas.get(name, [])
    if not models or any(not model.entry.branches or model.entry.condition for model in models):
        yield edition.problem(say("keeper.needs_expression", name=name), "same_as")
        return
    theirs = units | {key: taken.unit for key, taken in models[0].definition.takes.items()}
    if not compatible(models[0].definition.unit, edition.definition.unit):
        yield edition.problem(say("keeper.result_dimension", name=name), "same_as")
    for old, new in edition.entry.aliases.items():
        if old not in theirs or new not in units:
            yield _unknown(edition, new if old in theirs else old, units, ("with", old))
        elif not compatible(theirs[old], units[new]):
            yield edition.problem(say("keeper.renamed_dimension", old=old, new=new), "with", old)


def _requirement_problems(library: Library, units: dict[str, str], edition: RequirementEdition) -> Iterator[Problem]:
    entry = edition.entry
    asked = {name: question.unit for name, question in entry.asks.items()}
    for text, _, keys in entry.texts:
        yield from _text_problems(library, units | asked, edition, keys, text, "1", ())
    for name, key in entry.placeholders:
        if name not in units or name not in library.values:
            yield _unknown(edition, name, library.values, (key,))
    for name, *_ in COUNTED.findall(entry.finding):
        if name not in units | asked:
            yield _unknown(edition, name, units | asked, ("finding",))


def _text_problems(
    library: Library,
    units: dict[str, str],
    edition: AnyEdition,
    keys: Location,
    text: str,
    result: str,
    taken_in: tuple[tuple[str, str], ...],
) -> list[Problem]:
    names = operand_names(text)
    if missing := [name for name in names if name not in units]:
        return [_unknown(edition, name, units, keys) for name in missing]
    try:
        compile_expression(text, tuple(units[name] for name in names), result, taken_in)
    except (DimensionError, ArithmeticError) as error:
        problems = [edition.problem(say("keeper.dimensions", error=error), *keys)]
        # A formula of ours was right, so one of its values must have changed.
        suspects: list[ValueEdition] = [library.values[n][0] for n in names if n in library.values and not edition.own]
        message = say("keeper.unfit_dimension", title=edition.definition.title)
        return problems + [suspect.problem(message, "value") for suspect in suspects]
    return []


def _unknown(edition: AnyEdition, name: str, known: Iterable[str], keys: Location) -> Problem:
    return edition.problem(say("keeper.unknown_name", name=name, suggestion=did_you_mean(name, known)), *keys)


def _circles(library: Library, date: datetime.date) -> Iterator[Problem]:
    """Formulas with the same variants take the same one, so a circle through two different ones is none."""
    editions = [edition for name in library.formulas if (edition := library.formulas.in_force(name, date))]
    needs = {edition: _needs(library, edition, date) for edition in editions if edition.entry.form == "expression"}

    def circle(chosen: Mapping[frozenset[str], str]) -> list[FormulaEdition]:
        graph: dict[str, set[str]] = defaultdict(set)
        for edition, by_variant in needs.items():
            taken = [chosen[frozenset(by_variant)]] if frozenset(by_variant) in chosen else by_variant
            graph[edition.definition.result or edition.id].update(*(by_variant[variant] for variant in taken))
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            return [e for name in error.args[1][:0:-1] for e in needs if (e.definition.result or e.id) == name]
        return []

    choices: list[frozenset[str]] = []
    while found := next(filter(None, (circle(dict(zip(choices, one, strict=True))) for one in product(*choices))), []):
        undecided = {frozenset(needs[edition]) for edition in found if len(needs[edition]) > 1} - set(choices)
        if not undecided:
            blamed = max(found, key=lambda edition: (edition.own, edition.start))
            path = " → ".join(edition.id for edition in (*found, found[0]))
            yield blamed.problem(say("keeper.circle", path=path), blamed.entry.keys[0])
            return
        choices += sorted(undecided, key=sorted)


def _needs(library: Library, edition: FormulaEdition, date: datetime.date) -> dict[str, set[str]]:
    model = library.formulas.in_force(edition.entry.same_as or edition.id, date) or edition
    needs: dict[str, set[str]] = defaultdict(set)
    for case in library.formula(edition, model).cases:
        names = (name for text in (case.expression, case.when) if text for name in operand_names(text))
        needs[case.variant] |= {edition.entry.aliases.get(name, name) for name in names} - set(edition.definition.takes)
    return needs
