"""The steps as sympy expressions, and their recomputation from a record."""

import json
import subprocess
import sys
from fractions import Fraction

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from sympy.core.function import AppliedUndef

import calcdoc
from calcdoc.archive.steps import recompute, recorded_steps
from calcdoc.parts.calculate import calculate
from calcdoc.sheet import FormulaError, Sheet, Table
from calcdoc.sheet.formula import parse
from calcdoc.sheet.walk import worked
from tests.parts.test_calculation import calculation
from tests.support import EXAMPLES, INPUTS, LIKE_THE_VILLA, calculated, design

BEAM = calculation("q = 0,8 kN/m", "L = 3 m", "M_Ed = q*L^2/8 -> kNm", {"check": "M_Ed <= 1,2 kNm"})


def record_of(part):
    return json.loads(json.dumps({"steps": recorded_steps(calculate(design(part)))}))


def assert_recomputes(steps):
    """`subs`, as a user writes it, is slow, so it is tried once for each formula, and `xreplace` on every step."""
    for step in {step.expression: step for step in steps}.values():
        assert not step.expression.atoms(AppliedUndef)
        assert float(step.expression.subs(step.values)) == approx(step.value, rel=1e-9, abs=1e-9), step
    for step in {(step.expression, *step.values.values()): step for step in steps}.values():
        assert step.expression.free_symbols <= step.values.keys()
        numbers = {symbol: sympy.sympify(value) for symbol, value in step.values.items()}
        assert float(step.expression.xreplace(numbers)) == approx(step.value, rel=1e-9, abs=1e-9), step


@pytest.mark.parametrize("name", [name for name in EXAMPLES if name not in LIKE_THE_VILLA])
def test_sympy_gives_every_step_of_every_example(name):
    steps = calcdoc.Result(calculated(name)).steps()
    assert steps and all(step.latex for step in steps)
    assert_recomputes(steps)
    found = recompute({"steps": recorded_steps(calculated(name))})
    assert found.count and found.faults == ()


def test_a_step():
    moment, *_, ratio = calcdoc.check(design(BEAM)).steps()
    q, length = sympy.symbols("q L")
    assert (moment.part, moment.symbol, moment.values, moment.value) == ("B", "M_Ed", {q: 800, length: 3}, 900)
    assert sympy.diff(moment.expression, length).doit() == q * length / 4
    assert moment.latex == r"M_{\mathrm{Ed}} = \frac{q \cdot L^{2}}{8} = 0.900\,\mathrm{kNm}"
    assert (ratio.symbol, ratio.value) == ("check.1", 0.75)


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("b - (a - b)", r"b - \left(a - b\right)"), ("1/a", r"\frac{1}{a}"), ("(-a)^2", r"\left(- a\right)^{2}"),
        ("b*(a + 1,50)", r"b \cdot \left(a + 1.50\right)"), ("(3 m)^2/1 m²", r"\left(3\,\mathrm{m}\right)^{2}"),
        ("sqrt(b/a)", r"\sqrt{\frac{b}{a}}"), ("if(a < b; a; 0)", r"\begin{cases} a & \text{for}\: a < b"),
    ],
)  # fmt: skip
def test_latex_keeps_the_order_and_the_brackets(formula, latex):
    (step,) = calcdoc.check(design(calculation("a = 2", "b = 3", f"x = {formula}"))).steps()
    assert latex in step.latex


@pytest.mark.parametrize(
    "formula",
    ["floor(11,7 m/L)", "if(alpha >= 30°; 1; 2)", "log10(1000)*exp(1)", "if(1 < 2 and L > 0; 3; 4)", "sin(180°)",
     "if(1 > 2; 3; 4)", "sqrt(2)^2 - 2", "floor(sqrt(2)^2)", "E*I", "(-2)^15", "asin(sin(3*alpha))",
     "if(if(1 < 3; 2; E) < 0,5; 1; I)"],
)  # fmt: skip
def test_steps_that_turn_on_the_last_digit(formula):
    part = calculation("L = 0,9 m", "alpha = 30°", "E = 2", "I = 3", f"x = {formula}")
    assert_recomputes(calcdoc.check(design(part)).steps())
    assert recompute(record_of(part)).faults == ()


def test_steps_in_tables_and_unprinted_ones_are_found():
    sheet = Sheet()
    sheet.given("a", "2")
    sheet.define(sheet.step("hidden", "a + 1"), printed=False)
    sheet.show(Table(("head",), (((sheet.step("cell", "a * 3"),),),)))
    assert {symbol for symbol, _ in worked(sheet)} == {"hidden", "cell"}


def test_a_plain_check_does_not_load_sympy():
    code = "import calcdoc, sys; calcdoc.check(sys.argv[1]); sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code, INPUTS / "timber-wall.yaml"]).returncode == 0


def test_a_changed_step_is_found():
    record = record_of(BEAM)
    assert record["steps"]["parts"]["B"][0] == "0 800 3 = 900 M_Ed"
    record["steps"]["parts"]["B"][0] = "0 800 3 = 899.999 M_Ed"
    assert recompute(record).faults == ("B: M_Ed is recorded as 899.999, but sympy gives 900 (in SI units)",)


def test_a_changed_comparison_is_found():
    record = record_of(calculation("a = 1", "b = 2", {"check": "a == b or a > b"}))
    record["steps"]["parts"]["B"] = [line.replace("= 0", "= 1") for line in record["steps"]["parts"]["B"]]
    assert len(recompute(record).faults) == 2


def test_a_record_without_steps():
    assert recompute({"format": 1}) is None


@pytest.mark.parametrize(
    ("formula", "line"),
    [
        ("sympify:1 x", "0 1 = 1"), ("x", "0 __import__('os') = 1"), ("Pow:2 9 Pow:2 9 Pow:2 9 9", "0 = 1"),
        ("exp:1 exp:1 exp:1 99", "0 = 1"), ("Pow:2 " * 40 + "x" + " 12" * 40, "0 7 = 1"), ("Pow:2 0 -1", "0 = 1"),
        ("Pow:2 -4 1/2", "0 = 2"), ("Abs:1 " * 4000 + "1", "0 = 1"), ("Add:9999 1", "0 = 1"), ("1 1", "0 = 1"),
        ("x", "0 1e999 = 1"), ("x", "0 1/0 = 1"), ("x", "0 " + "9" * 9000 + " = 1"), ("1", "5 = 1"), ("1", "0 = nan"),
        ("log:1 0", "0 = 1"), ("sin:1 1e+299", "0 = 2"), ("", ""),
    ],
    ids=lambda text: text[:20],
)  # fmt: skip
def test_a_damaged_step_is_a_fault_and_nothing_more(formula, line):
    assert len(recompute({"steps": {"formulas": [formula], "parts": {"B": [line]}}}).faults) == 1


@pytest.mark.parametrize("steps", [None, [], {"formulas": [1], "parts": {}}, {"formulas": [], "parts": {"B": "x"}}])
def test_steps_of_another_shape(steps):
    assert recompute({"steps": steps}).faults


def test_the_work_is_bounded(monkeypatch):
    monkeypatch.setattr("calcdoc.archive.steps.MAX_OPERATIONS", 20)
    assert "operations" in recompute(record_of(BEAM)).faults[-1]


def _combined(inner):
    pairs = st.tuples(inner, st.sampled_from("+-*/"), inner).map(lambda t: "({} {} {})".format(*t))
    forms = ["(-{0})", "({0}^2)", "sqrt(abs({0}))", "min({0}; b)", "atan({0})", "if({0} < 0,3 or a > b; {0}; b)"]
    return pairs | st.tuples(st.sampled_from(forms), inner).map(lambda t: t[0].format(t[1]))


@settings(max_examples=80, derandomize=True, deadline=None)
@given(st.recursive(st.sampled_from(["a", "b", "2", "0.5", "pi"]), _combined, max_leaves=5))
def test_sympy_and_the_compiled_function_agree_with_the_sheet(text):
    formula, values = parse(text), {"a": Fraction(-3, 2), "b": Fraction(2, 3)}
    assert parse(str(formula.tree)).tree == formula.tree
    try:
        expected = approx(float(formula.evaluate(values)), abs=1e-7)
    except FormulaError:
        return
    assert formula.compiled(*(float(values[name]) for name in formula.names)) == expected
    assert float(formula.expression.subs(values)) == expected
    assert recompute(record_of(calculation("a = -1.5", "b = 2/3", f"x = {text}"))).faults == ()
