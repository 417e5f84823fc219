"""Units in own formulas: frequencies, temperatures, powers of ten and fractional powers."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import calcdoc
from calcdoc.design.fields import read_measure
from tests.parts.test_calculation import calculation, printed, value
from tests.support import design, dossier, fault, run

OMEGA = ["omega = 30 rad/s", "f_min = 8 Hz"]  # 30 rad/s is 4.77 Hz


def warnings(*steps):
    return [one["message"] for one in calcdoc.check(design(calculation(*steps))).to_dict()["warnings"]]


@pytest.mark.parametrize(
    ("steps", "check"),
    [
        (["f = omega -> Hz"], "f >= 8 Hz"), ([], "omega >= f_min"), ([], "omega/f_min >= 1"),
        (["f = omega + 1 Hz"], "f >= f_min"), (["f = max(omega; 1 Hz)"], "f >= f_min"),
        (["f = omega -> 1/s", "g = 0,9*f"], "g >= f_min"), ([], "omega^2 >= f_min^2"), ([], "1/omega <= 1/f_min"),
        (["f = 2*pi*omega -> Hz"], "f >= f_min"), (["w = f_min -> rad/s"], "omega >= w"),
        (["f = 1800 °/s -> Hz"], "f >= f_min"), (["f = omega/1 rad -> Hz"], "f >= f_min"),
        (["w = sqrt(900 N/m / 1 kg) -> rad/s"], "w >= f_min"), (["f = [A.omega] -> Hz"], "f >= f_min"),
        (["w = [A.omega]"], "w >= f_min"), (["f = if(1 < 2; omega; f_min)"], "f >= 8 s^-1"),
    ],
)  # fmt: skip
def test_radians_per_second_are_not_hertz(steps, check):
    parts = calculation(*OMEGA, *steps, {"check": check}), calculation(*OMEGA, name="A")
    found = run(*parts)["check.1"]
    assert found["status"] == "unverified" and "2·π" in found["message"]
    assert "2·π" in dossier(design(*parts))


@pytest.mark.parametrize(
    "formula", ["omega/(2*pi)", "omega/2/pi -> Hz", "omega/6,283", "0,1592*omega", "omega/360°", "omega/turn"]
)
def test_dividing_by_a_turn_gives_hertz(formula):
    steps = [*OMEGA, "turn = 2*pi", f"f = {formula}"]
    assert value(*steps) == (approx(4.775, abs=0.002), "Hz")
    assert run(calculation(*steps, {"check": "f >= f_min"})).status == "fail"
    assert run(calculation(*steps, {"check": "omega <= 2*pi*f_min"})).status == "pass"


def test_a_frequency_from_a_formula_with_pi_is_left_alone():
    steps = ["f = pi/(2*(4 m)^2)*sqrt(900 kN*m² / 50 kg/m) -> Hz", "g = pi*4*1 Hz"]  # 13.2 Hz and 12.6 Hz
    assert run(calculation(*steps, {"check": "min(f; g) >= 8 Hz"})).status == "pass"


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        (["I = 39,93*10^6 mm^4"], (39.93e6, "mm⁴")), (["I = 39,93·10⁶ mm⁴"], (39.93e6, "mm⁴")),
        (["I = 2*39,93 × 10^6 mm^4"], (79.86e6, "mm⁴")), (["k = 4 mm²/10^3 mm^2"], (0.004, "")),
        (["x = 2*10^-3 m + 1 mm"], (0.003, "m")), (["x = 2*10^3"], (2000, "")),
        (["M = 5 kN m"], (5, "kN·m")), (["M = 2*5 kN m -> N mm"], (1e7, "N·mm")),
        (["T = -20 °C"], (-20, "°C")), (["T = 20 ℃ + 15 K"], (35, "°C")), (["d = 35 °C - (-5 °C)"], (40, "K")),
        (["e = 3,5 ‰", "d = e*2 m -> mm"], (7, "mm")),
        *((["T = 40 K", f"a = {a}", "d = a*T*10 m -> mm"], (4.8, "mm"))
          for a in ("12e-6/K", "12e-6 1/K", "12e-6 K^-1", "12e-6 /°C", "0,012 mm/(m*K)")),
        (["K = 2", "x = 5 mm/K"], (2.5, "mm")), (["K = 2", "x = 1 mm + 5 mm*K"], (11, "mm")),
        (["x = " + "(" * 30 + "2" + ")" * 30], (2, "")),
        # EN 1995-1-1 (8.14): 0.3 · 600 · 3.1^2.6 = 3410
        (["f_u = 600 MPa", "d = 3,1 mm", "M = 0,3*(f_u/1 MPa)*(d/1 mm)^2,6*1 Nmm"], (approx(3410, abs=0.5), "Nmm")),
    ],
)  # fmt: skip
def test_as_engineers_write(steps, expected):
    assert value(*steps) == expected
    assert warnings(*steps) == []


@pytest.mark.parametrize(
    ("step", "message"),
    [
        *((step, "(d/1 mm)^2,6") for step in (
            "M = 600 MPa*d^2,6 -> Nmm", "M = d^2,6", "M = d^2,6 + d", {"check": "sqrt(d) <= d"}, "x = ln(d^0,3)",
        )),
        ("x = d/2*10^3 mm", "two ways"), ("x = 20 °C -> K", "273,15"), ({"check": "20 °C <= 280 K"}, "273,15"),
        ("x = 2*12e-6/K", "K^-1"), ("v = 24 m/s", "another name than 's'"), ("x = 2 m kN", "kN·m"),
        ("x = " + "(" * 31 + "2" + ")" * 31, "more than 30 deep"), ("x = d °", "after a number"),
    ],
)  # fmt: skip
def test_faults_lead_to_the_cure(step, message):
    assert message in fault(calculation("d = 3,1 mm", "s = 600 mm", step))


def test_a_sections_property_draws_no_advice_to_raise_it():
    assert warnings("E = 11000 MPa", "EI = E*39,93e6 mm^4") == []
    (advice,) = warnings("A = 2*450 mm^2")
    assert "Write 450 mm² if that is meant" in advice


def test_rounding_is_printed_in_words():
    text = printed("L = 3,7 m", "b = 1,2 m", "n = floor(L/b)", "m = 2*ceil((L + b)/b - 1) + 1")
    assert "n = Lb avrundat nedåt = 3,7 m1,2 m avrundat nedåt = 3" in text
    assert "avrundat uppåt) + 1 = 9" in text and "floor" not in text and "ceil" not in text


def test_an_if_prints_the_branch_taken_with_its_condition():
    formula = "mu = if(a <= 30°; 0,8; if(a >= 60°; 0; 0,8*(60° - a)/30°))"
    assert "a ≤ 30°: 25° ≤ 30° ⇒ μ = 0,8" in printed("a = 25°", formula)
    text = printed("a = 45°", formula, {"check": "mu <= if(a > 40° or a < 5°; 0,5; 0,1)"})
    assert "a > 30°: 45° > 30° ⇒ a < 60°: 45° < 60° ⇒ μ = 0,8 · (60° − a)30°" in text
    assert "a > 40°: 45° > 40° ⇒" in text and "0,1" not in text and "om(" not in text


def test_only_the_operand_that_needs_more_digits_gets_them():
    text = printed("a = 1000/3", "b = 1/7", "c = 333", "x = (a - c)*b")
    assert "(333,333 − 333) · 0,143 = 0,0476" in text


LEAVES = ["d", "f", "w", "T", "pi", "0", "2", "2,6", "-0,5", "30°", "3 ‰", "8 Hz", "5 kN m", "40 K", "2*10^3 mm^4"]
UNITS = ["", " -> Nmm", " -> Hz", " -> mm", " -> °C", " -> rad/s"]


def _combined(inner):
    pairs = st.tuples(inner, st.sampled_from("+-*/^"), inner).map(lambda t: "({}){}({})".format(*t))
    calls = st.tuples(st.sampled_from(["sqrt", "floor", "ln", "sin", "atan"]), inner).map(lambda t: "{}({})".format(*t))
    choices = st.tuples(inner, inner, inner).map(lambda t: "if({0} < {1}; {2}; max({0}; {1}))".format(*t))
    return pairs | calls | choices | inner.map("({})^2,6".format)


FORMULAS = st.recursive(st.sampled_from(LEAVES), _combined, max_leaves=4)


@settings(max_examples=250, derandomize=True, deadline=None)
@given(FORMULAS, FORMULAS, st.sampled_from(UNITS), st.sampled_from(["formula", "check", "solve"]))
def test_any_formula_with_units_gives_a_dossier_or_a_located_fault(first, second, unit, kind):
    step = {
        "formula": f"x = {first}{unit}",
        "check": {"check": f"{first} <= {second}"},
        "solve": {"solve": f"{first} <= {second}", "for": "d"},
    }[kind]
    try:
        page = dossier(design(calculation("d = 3,1 mm", "f = 600 MPa", "w = 30 rad/s", "T = 20 °C", step)))
    except calcdoc.DesignError as error:
        assert all(one.line for one in error.faults)
    else:
        assert "floor(" not in page.partition('id="chapter-3"')[2].partition("</section>")[0]


def test_a_key_in_hertz_does_not_take_radians_per_second():
    with pytest.raises(ValueError, match="divide rad/s"):
        read_measure("30 rad/s", "1 Hz", "50 Hz")
