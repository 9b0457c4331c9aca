import math
import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from firerisk.calc.evaluation import evaluator
from firerisk.calc.expression import parse
from firerisk.calc.formula import Case, Formula, Source, Term
from firerisk.calc.function import Function
from firerisk.calc.notation import as_python, as_text
from firerisk.calc.sheet import CalculationError, FormulaError, Sheet
from firerisk.calc.step import Step
from firerisk.calc.trace import Trace
from firerisk.report.math.equation import typeset
from firerisk.units.digits import literal, split_superscripts, ukrainian
from tests.support import by_hand


def sheet_with(**quantities):
    sheet = Sheet(Trace(), "test")
    for name, quantity in quantities.items():
        value, unit = quantity if isinstance(quantity, tuple) else (quantity, "1")
        sheet.record(Step(name, "procedure", Term(name, name, name, unit), value))
    return sheet


def work_out(expression, unit="1", taken_in=(), **quantities):
    cases = (Case(expression),) if isinstance(expression, str) else expression
    formula = Formula("x", "x", "x", unit, Source("test"), cases, taken_in=taken_in)
    return sheet_with(**quantities).formula(formula)


def printed(step):
    return as_python(step.line.substitution.tree)


@pytest.mark.parametrize(
    ("expression", "unit", "quantities", "line", "value"),
    [
        ("a / b", "min", {"a": (2, "km"), "b": (30, "km/h")}, "60 * 2 / 30", 4),
        ("a + b", "min", {"a": (2, "min"), "b": (1, "h")}, "2 + 60 * 1", 62),
        ("a / b", "1", {"a": (720, "h"), "b": (10, "year")}, "720 / (8760 * 10)", 720 / 87600),
        ("sqrt(a)", "m", {"a": (4, "km**2")}, "1000 * sqrt(4)", 2000),
        ("max(0, a)", "h", {"a": (30, "min")}, "max(0, 30) / 60", 0.5),
    ],
)
def test_unit_factors_are_printed(expression, unit, quantities, line, value):
    step = work_out(expression, unit, **quantities)
    assert (printed(step), step.value) == (line, pytest.approx(value))


@pytest.mark.parametrize(
    ("expression", "unit"), [("a + b", "m"), ("exp(a)", "1"), ("a * b", "m"), ("a ** c", "m"), ("a + 1", "m")]
)
def test_a_dimension_error_is_an_error(expression, unit):
    with pytest.raises(FormulaError, match="розмірності"):
        work_out(expression, unit, a=(1, "m"), b=(1, "s"), c=2)


def test_an_empirical_formula_takes_numbers_in_its_own_units():
    step = work_out("a ** b", "min", (("a", "m**2"),), a=(1, "ha"), b=0.5)
    assert (step.value, printed(step)) == (100, "(10000 * 1) ** 0.5")


@pytest.mark.parametrize(
    ("expression", "text"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("(a - b) - c", "a − b − c"),
        ("a / (b * c)", "a / (b · c)"),
        ("(-a) ** 2", "(−a)^2"),
        ("-(a ** 2)", "−a^2"),
        ("a * -b", "a · (−b)"),
        ("a / 2e-5", "a / (2·10⁻⁵)"),
        ("a < b and b <= c", "a < b ≤ c"),
    ],
)
def test_brackets_come_from_precedence(expression, text):
    assert as_text(parse(expression)) == text


def test_noise_tips_neither_a_count_nor_a_branch():
    assert work_out("ceil(a * b / c)", a=19.6, b=25, c=49).value == 10
    assert work_out((Case("1", "a + b <= c"), Case("2")), a=0.1, b=0.2, c=0.3).value == 1


def test_a_difference_gets_the_digits_it_needs():
    assert printed(work_out("a - b", a=1.23456789, b=1.23456)) == "1.23456789 - 1.23456"
    assert printed(work_out("a + b", a=1.23456789, b=1.23456)) == "1.2346 + 1.2346"


@pytest.mark.parametrize("expression", ["1 - exp(-a)", "1 - (1 - a) * (1 - b)"])
def test_tiny_probabilities_keep_their_digits(expression):
    step = work_out(expression, a=3.21e-18, b=0)
    assert step.value == pytest.approx(3.21e-18, rel=1e-12, abs=0)
    assert by_hand(printed(step)) == 3.21e-18


@pytest.mark.parametrize(
    ("expression", "a", "shown"),
    [
        ("1 - a", 2e-8, "0,99999998"),
        ("Phi(a)", 9, "1 − 1,129·10⁻¹⁹"),
        ("Phi(-a)", 9, "1,129·10⁻¹⁹"),
        ("Phi(-a)", 50, "< 10⁻³⁰⁰"),
        ("a * a", 1e-200, "< 10⁻³⁰⁰"),
        ("1 - a", 0, "1"),
    ],
)
def test_almost_one_is_not_one_and_almost_zero_is_not_zero(expression, a, shown):
    assert work_out(expression, a=a).shown == shown


@pytest.mark.parametrize("expression", ["1 / a", "log(a)", "(a - 1) ** 0.5", "exp(1000 + a)"])
def test_a_formula_without_a_value_is_refused(expression):
    with pytest.raises(CalculationError):
        work_out(expression, a=0)


@pytest.mark.parametrize(
    "text", ["__import__('os')", "a.b", "[1]", "open(1)", "1 if 2 else 3", "'x'", "min(1)", "(" * 500]
)
def test_only_arithmetic_parses(text):
    with pytest.raises(ValueError, match="not arithmetic"):
        parse(text)


def test_a_function_of_plain_numbers_gives_what_the_sheet_would():
    sheet = sheet_with(a=(2, "km"), b=(30, "km/h"))
    sheet.formula(Formula("c", "c", "c", "min", Source("test"), (Case("a / b"),)))
    sheet.formula(Formula("d", "d", "d", "h", Source("test"), (Case("2 * c"),)))
    assert Function(sheet["d"], [sheet["a"]])([15]) == pytest.approx(1)


expressions = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "0.5"]),
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*//"), inner),
        st.builds("({} ** {})".format, inner, st.sampled_from(["2", "3", "(-1)", "(1 / 2)"])),
        st.builds("{}({})".format, st.sampled_from(["-", "sqrt", "exp", "log", "Phi"]), inner),
        st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), inner, inner),
    ),
    max_leaves=12,
)
operands = st.builds(
    lambda m, e: m * 10.0**e,
    st.floats(-9.99, 9.99).filter(lambda m: abs(m) > 0.1),
    st.sampled_from([-13, -5, -1, 0, 0, 1, 4]),
)


def read_back(text):
    """The line for people, turned back into Python the way a person reads it."""
    text = "".join(f"**({run})" if raised else run for run, raised in split_superscripts(text))
    for ours, python in {
        "−": "-",
        "·": "*",
        ",": ".",
        ";": ",",
        "^": "**",
        "\u00a0": "",
        "√": "sqrt",
        "ln": "log",
        "Φ": "Phi",
    }.items():
        text = text.replace(ours, python)
    return text


@settings(max_examples=500)
@given(expressions, operands, operands, operands)
def test_any_printed_line_gives_its_result(expression, a, b, c):
    try:
        step = work_out(expression, a=a, b=b, c=c)
    except CalculationError:
        assume(False)
    assert by_hand(printed(step)) == pytest.approx(step.value, rel=2e-3, abs=1e-300)
    assert re.sub("<[^>]*>", "", typeset(step)).startswith("x = ")


@settings(max_examples=500)
@given(expressions, *[st.sampled_from([-3.5, -2e-13, 1e-5, 0.25, 7.0])] * 3)
def test_a_person_reads_a_line_as_the_engine_does(expression, a, b, c):
    tree = parse(re.sub(r"\b[abc]\b", lambda name: f"({ {'a': a, 'b': b, 'c': c}[name[0]] })", expression))
    try:
        value = evaluator(tree, {})([])
        redone = by_hand(read_back(as_text(tree)))
    except (ArithmeticError, ValueError):
        assume(False)
    assume(math.isfinite(value))
    assert parse(as_python(tree)) == tree
    assert redone == pytest.approx(value, rel=1e-6, abs=1e-9)


@pytest.mark.parametrize(
    ("value", "money", "text"),
    [
        (23.725, False, "23,73"),
        (23.724999999999998, False, "23,73"),
        (1100.5, True, "1100,50"),
        (10368, False, "10\u00a0368"),
        (-1e-6, False, "−10⁻⁶"),
    ],
)
def test_printed_digits(value, money, text):
    assert ukrainian(literal(value, money=money)) == text
