"""Every declared formula and check: which norms each one uses, and whether their units fit."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from pkgutil import walk_packages

from firerisk import methods
from firerisk.audit.building import Building
from firerisk.audit.inputs import InputField, input_fields
from firerisk.audit.schema import Description
from firerisk.audit.tank import Tank
from firerisk.calc.compiled import compile_expression, operand_names
from firerisk.calc.formula import Check, Formula, Term
from firerisk.methods.worksheet import range_condition
from firerisk.norms.edition import Edition
from firerisk.norms.library import Library
from firerisk.norms.materials import MATERIAL, PROPERTIES
from firerisk.problems import Problem
from firerisk.units.algebra import DimensionError


@cache
def declarations() -> list[Term | Check]:
    """Whatever the modules of this package declare at their top level, alone or in a dict."""
    modules = [import_module(found.name) for found in walk_packages(methods.__path__, f"{methods.__name__}.")]
    values = [value for module in modules for value in vars(module).values() if value is not PROPERTIES]
    items = [item for value in values for item in (value.values() if isinstance(value, dict) else [value])]
    ranges = [Check(f"Діапазон: {f.term.title}", range_condition(f)) for f in _inputs().values() if f.spec.norm_range]
    return list(dict.fromkeys(item for item in (*items, *ranges) if isinstance(item, Term | Check)))


@cache
def _inputs() -> dict[str, InputField]:
    return input_fields(Description) | input_fields(Building) | input_fields(Tank)


def _expressions(item: Term | Check) -> Iterator[tuple[str, Formula | None]]:
    """Each expression of a declaration, with the formula whose value it is; a condition has none."""
    if isinstance(item, Check):
        yield item.condition, None
    elif isinstance(item, Formula):
        for case in item.cases:
            yield case.expression.format_map(item.slots), item
            yield from ((text.format_map(item.slots), None) for text in (case.when, case.guard) if text)


def _norm_behind(name: str) -> str:
    """The norm that a name may stand for: its own, or the default of the input with that name."""
    field = _inputs().get(name)
    return field.spec.default_norm if field else name


def users(library: Library) -> dict[str, list[Term | Check]]:
    """For each norm, the formulas and checks that use it."""
    found: dict[str, dict[Term | Check, None]] = defaultdict(dict)
    materials = [norm_id for norm_id in library.editions if norm_id.startswith(MATERIAL)]
    for item in declarations():
        for name in (name for text, _ in _expressions(item) for name in operand_names(text)):
            for norm_id in materials if name.startswith("material_") else [_norm_behind(name)]:
                found[norm_id][item] = None
    return {norm_id: list(found[norm_id]) for norm_id in library.editions}


def formula_problems(library: Library) -> list[Problem]:
    """Norms that no formula knows, norms that formulas lack, and dimensions that do not fit."""
    problems = [
        library.editions[norm_id][0].problem("невідомий ідентифікатор: жодна формула не використовує цієї норми.")
        for norm_id, items in users(library).items()
        if not items
    ]
    units = {name: field.term.unit for name, field in _inputs().items()}
    units |= {f"material_{row}": term.unit for row, term in PROPERTIES.items()}
    units |= {item.name: item.unit for item in declarations() if isinstance(item, Term)}
    units |= {norm_id: _unit(editions[0]) for norm_id, editions in library.editions.items()}
    for item in declarations():
        for text, formula in _expressions(item):
            problems += _expression_problems(library, units, item.title, text, formula)
    return problems


def _expression_problems(
    library: Library, units: dict[str, str], title: str, text: str, formula: Formula | None
) -> list[Problem]:
    names = operand_names(text)
    if missing := [name for name in names if name not in units]:
        return [Problem(f"бракує норми {name}, потрібної для розрахунку «{title}».") for name in missing]
    try:
        unit, taken_in = (formula.unit, formula.taken_in) if formula else ("1", ())
        compile_expression(text, tuple(units[name] for name in names), unit, taken_in)
    except DimensionError as error:
        message = f"розмірність цієї або сусідньої норми не підходить для розрахунку «{title}»: {error}."
        suspects = [library.editions[name][0] for name in names if name in library.editions]
        return [edition.problem(message, "value") for edition in suspects] or [Problem(message)]
    return []


def _unit(edition: Edition) -> str:
    entry = edition.entry
    quantity = entry.value or (entry.scale[0].bound if entry.scale else next(iter((entry.table or {}).values())))
    return quantity.unit if quantity else "1"
