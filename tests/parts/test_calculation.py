"""Own formulas. Each fault that other calculation tools have shipped has its test here."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import calcdoc
from calcdoc.sheet import FormulaError, Sheet, quantity
from tests import calculator
from tests.parts.test_shear_wall import shear_wall
from tests.support import design, design_text, dossier, example, fault, faults, run, wall, words


def calculation(*steps, name="B"):
    return {"id": name, "type": "calculation", "steps": list(steps)}


def value(*steps):
    """The last step's value and unit."""
    found = list(run(calculation(*steps)).data["values"].values())[-1]
    return found["value"], found["unit"]


def printed(*steps):
    """The chapter as text, once a pocket calculator has agreed with all of it."""
    page = dossier(design(calculation(*steps)), "sv")
    assert all(calculator.agrees(*line) for line in calculator.substitutions(page))
    return words(page.split('id="chapter-3"')[1].split("</section>")[0])


def test_the_example_of_the_design():
    steps = ["q = 0,8 kN/m", "L = 3 m", "M_Rd = 1,2 kNm", "M_Ed = q*L^2/8 -> kNm", "k = min(1; M_Ed/M_Rd)"]
    part = run(calculation(*steps, {"check": "M_Ed <= M_Rd"}))
    assert (part.value("k"), part.data["values"]["L"]) == (0.75, {"value": 3, "unit": "m"})
    assert [part["check.1"][key] for key in ("demand", "capacity", "unit", "utilisation")] == [0.9, 1.2, "kNm", 0.75]


def test_brackets_stay_around_a_sum_and_a_negative_base():
    text = printed("a = -3", "b = 2", "x = b*(a + b)", "y = a^2", "z = b - (a - b)", "w = -(a + b)", "v = b - a")
    for line in ("2 · (−3 + 2) = −2", "(−3)² = 9", "2 − (−3 − 2) = 7", "−(−3 + 2) = 1", "2 − (−3) = 5"):
        assert line in text


def test_a_name_is_not_replaced_inside_a_longer_one():
    assert "2 + 30 + 400 = 432" in printed("M = 2", "M_E = 30", "M_Ed = 400", "x = M + M_E + M_Ed")


def test_e_i_and_n_are_names():
    assert value("E = 2", "I = 3", "N = 5 N", "S = 1", "lambda = 7", "x = E*I*N*S*lambda") == (210, "N")
    assert "'E' is not defined" in fault(calculation("x = 2*E"))


def test_metres_and_millimetres_add_as_lengths():
    assert value("a = 1 m", "b = 250 mm", "c = a + b") == (1.25, "m")
    assert "cannot be added" in fault(calculation("a = 1 m", "c = a + 250"))


def test_a_small_factor_keeps_its_digits():
    text = printed("a = 1/30000", "b = a/1e6", "x = 2*a")
    assert "= 0,0000333" in text and "= 33,3·10⁻¹²" in text


def test_no_float_residue():
    assert value("x = 0,3 - 0,1 - 0,2") == value("x = sqrt(2)^2 - 2") == value("x = sin(180°)") == (0, "")
    assert run(calculation("x = sqrt(2)^2", {"check": "x <= 2"})).status == "pass"
    assert "e-" not in printed("x = sqrt(2)^2 - 2", "y = x + 1")


def test_an_exponent_binds_to_the_whole_quantity():
    assert "(3 m)² = 9,00" in printed("L = 3 m", "A = L^2 -> m²") and "(30°)²" in printed("a = 30°", "x = a^2")
    assert value("A = (3 m)^2 -> m2") == (9, "m²") and value("A = 3 m^2") == (3, "m²")


@pytest.mark.parametrize("last", ["x = a/b", {"check": "a/b <= 1"}, {"check": "0/b <= 1"}, "x = b^-1"])
def test_a_division_by_zero_never_ends_in_ok(last):
    assert "division by zero" in fault(calculation("a = 1", "b = a - 1", last))


def test_a_decimal_comma_is_no_argument_separator():
    assert value("x = min(0,45; 1)") == (0.45, "")
    for formula in ("min(0,45, 1)", "min(1,2)", "max(1, 2)"):
        assert "semicolon" in fault(calculation(f"x = {formula}"))
    assert "semicolon" in fault(calculation("a_1 = 1", "b = 2", "x = min(a_1,b)"))


def test_a_wide_fraction_is_set_on_the_line():
    page = dossier(design(calculation("a = 1234,5 kN/m", f"x = ({' + '.join(['a'] * 12)})/a")))
    assert re.search(r"kN/m(</span>)?\) /\u00a0\(1234", page)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("tan(45 deg)", (1, "")), ("sin(0,5 rad)", (math.sin(0.5), "")), ("atan(1)", (45, "°")), ("30°/2", (15, "°")),
        ("30°/60°", (0.5, "")), ("asin(1) -> rad", (math.pi / 2, "rad")),
        ("ln(exp(2))", (2, "")), ("log10(1000)", (3, "")),
        ("(27 m³)^(1/3) -> m", (3, "m")), ("√(16 mm²)", (4, "mm")), ("if(2 > 1 and 1 m > 1 mm; 5 kN; 0)", (5, "kN")),
        ("10 kN / 100 mm²", (100, "MPa")), ("3 × 2 − 1", (5, "")),
        ("1/(4 m) -> 1/m", (0.25, "m⁻¹")), ("2 kNm/(8 kN*m²)", (0.25, "m⁻¹")), ("0,8*(60° - 45°)/30°", (0.4, "")),
        ("sin(pi*1 m/6 m)", (0.5, "")), ("1 + 5 %", (1.05, "")),
        ("50 kg/m² * 9,81 m/s² -> kN/m²", (0.4905, "kN/m²")),
    ],
)  # fmt: skip
def test_functions_and_units(formula, expected):
    assert value(f"x = {formula}") == (approx(expected[0]), expected[1])


def test_greek_names_and_subscripts():
    page = dossier(design(calculation("γ_M0 = 1,05", "F_v,Rd = 2 kN", "x = F_v_Rd/gamma_M0", "c_pi = 0,2")))
    assert "<sub>pi</sub>" in page
    assert "γ</a><sub>M0</sub>" in page and "F</a><sub>v,Rd</sub>" in page


@pytest.mark.parametrize(
    ("check", "status", "utilisation"),
    [
        ("a <= b", "pass", 0.5), ("b >= a", "pass", 0.5), ("a + b ≤ 2*a", "fail", 1.5), ("a/b <= 1,25", "pass", 0.4),
        ("2*a <= b", "pass", 1), ("2*a < b", "fail", None), ("-a <= -b", "fail", None), ("-b <= -a", "pass", None),
        ("a <= 0", "fail", None), ("0 < a < b", "pass", None), ("a == b or a > b", "fail", None),
    ],
)  # fmt: skip
def test_checks(check, status, utilisation):
    part = run(calculation("a = 1 kN", "b = 2000 N", {"check": check}))
    assert (part.status, part["check.1"]["utilisation"]) == (status, utilisation)
    printed("a = 1 kN", "b = 2000 N", {"check": check})


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        (["a = 1 m", "b = a -> kN"], "not kN"),
        (["M_Ed = 1", "b = M_ed"], "did you mean 'M_Ed'"),
        (["a = 1", "a = 2"], "already defined"),
        (["c = 1", "a = b", "b = a + 1"], "circle: a → b → a"),
        (["c = 1", "a = b", "b = 1"], "further down"),
        (["a = 1e90", "b = a*a"], "overflow"),
        (["s = 200 mm", "b = 150 mm/s"], "could be the unit"),
        (["a = 1", "b = __import__('os')"], "no meaning"),
        (["a = 1", "b = open(a)"], "not a function"),
        (["a = 1", "b = 2 a"], "expected an operator"),
        (["a = 1", "b = " + "(" * 99 + "a" + ")" * 99], "nested"),
        (["a = 1", "b = a" + " + a" * 999], "longer than"),
        (["a = 1", "a <= 2"], "'check:"),
        (["a = 45°", {"check": "a <= 30"}], "an angle and a plain number"),
        (["a = 45°", "mu = 0,8*(60 - a)/30"], "an angle and a plain number"),
        (["a = 30", "mu = if(atan(1) <= a; 0,8; 0,4)"], "an angle and a plain number"),
        (["a = 30", "F = 10 kN*cos(a)"], "needs its unit"),
        (["u = 120 %", {"check": "u <= 100"}], "a percentage"),
        (["N = 500 kN", {"check": "1,5N <= 10 kN"}], "could be the unit"),
        (["N = 500 kN", "N_d = 1,5 N"], "could be the unit"),
        (["a = 1", "F = 5 KN"], "none of the units"),
        (["a = 1", "F = 1.200,5 kN"], "thousands"),
        (["a = 1 m", {"check": "a <= 2 kN"}], "cannot be compared"),
    ],
)
def test_errors_have_their_line(steps, message):
    text = design_text(calculation(*steps))
    (found,) = faults(text)
    assert message in found.message
    assert found.line == text.splitlines().index("  steps:") + 3


@pytest.mark.parametrize(
    ("step", "warning"),
    [({"check": "-50 kNm <= 1 kNm"}, "negative"), ("x = sin(0,5)", "radians"), ("M = 0,8 kN/m*3 m^2/8", "(3 m)^2")],
)
def test_a_second_reading_is_warned_of(step, warning):
    (found,) = calcdoc.check(design(calculation(step))).to_dict()["warnings"]
    assert warning in found["message"]


def test_a_check_gives_its_largest_force_though_a_smaller_one_governs():
    loads = [{"kind": "permanent", "axial": "20 kN/m"}, {"kind": "snow", "axial": "3 kN/m"}]
    loads += [{"kind": "wind", "axial": "4 kN/m", "pressure": "0.2 kN/m²"}]
    timber = wall(stud="45x145 C24", height="2.7 m", spacing="600 mm", loads=loads)
    part = run(calculation("N = [W.stud.axial]", "P = [W.N_Ed]"), timber, rules="BFS 2024:6")
    assert part.value("N") == part.value("P") == approx(0.91 * (1.2 * 20 + 1.5 * 4 + 1.5 * 0.8 * 3) * 0.6)


def test_every_fault_is_reported_once():
    assert len(faults(design_text(calculation("a = 1/0", "b = a + 1", "c = d", {"check": "b <= c"})))) == 2


def test_values_from_other_parts():
    assert example("own-calculation")["F1"]["bolt"]["demand"] == approx(7 * 2.4 / 3.6)
    steps = ["M = [W.M_Ed] -> Nm", "R = [W.stud.moment.capacity]", "u = [W.stud.deflection.utilisation]"]
    part = run(calculation(*steps), wall())
    assert (part.value("M"), part.value("R"), part.value("u")) == (614.25, 1.53, approx(17.51 / 20, abs=1e-4))


def test_an_unknown_value_from_another_part_leaves_the_check_unverified():
    part = run(calculation("R = [S.uplift.capacity]", "x = 2*R", {"check": "1 kN <= x"}), shear_wall())
    assert part.status == "unverified"


def test_references_to_nothing_and_in_a_circle():
    assert "did you mean 'M_Ed'" in fault(calculation("M = [W.M_ed]"), wall())
    assert "not a part" in fault(calculation("M = [V.M_Ed]"), wall())
    assert "circle: A → B → A" in fault(calculation("x = [B.y]", name="A"), calculation("y = [A.x]"))


PIECES = [
    *"ab()+-*/^;,. <=√²−",
    "1",
    "0",
    "2,5",
    "1e9",
    " m",
    " kN/m",
    "°",
    "min(",
    "sqrt(",
    "if(",
    "sin(",
    "pi",
    "and",
    "_",
]


@settings(max_examples=600)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=12))
def test_any_text_gives_a_finite_number_or_a_formula_error(text):
    sheet = Sheet()
    sheet.given("a", "2 m")
    sheet.given("b", "3")
    for read in (lambda: sheet.step("x", text, None).quantity, lambda: quantity(text)):
        try:
            assert math.isfinite(read().magnitude)
        except FormulaError as error:
            assert str(error)


def _combined(inner):
    pairs = st.tuples(inner, st.sampled_from("+-*/"), inner).map(lambda t: "({} {} {})".format(*t))
    return pairs | inner.map("(-{})".format) | inner.map("({}^2)".format) | inner.map("sqrt(abs({}))".format)


@settings(max_examples=150)
@given(st.recursive(st.sampled_from(["a", "b", "c", "2", "0.5"]), _combined, max_leaves=7))
def test_a_random_formula_is_worked_and_printed_as_python_works_it(formula):
    steps = ["a = -1.5", "b = 2/3", "c = 1234.5", f"x = {formula}"]
    try:
        expected = eval(formula.replace("^", "**"), {"a": -1.5, "b": 2 / 3, "c": 1234.5, "sqrt": math.sqrt})
    except ZeroDivisionError:
        assert "division by zero" in fault(calculation(*steps))
        return
    assert value(*steps)[0] == approx(expected, rel=1e-6, abs=1e-6)
    if formula.count("abs") < 2:  # the test's calculator cannot pair nested bars
        printed(*steps)
