"""`solve` in an own calculation. The expected values are worked by hand in the comments."""

import pytest

import calcdoc
from tests.parts.test_calculation import calculation, printed
from tests.parts.test_shear_wall import shear_wall
from tests.support import design, design_text, fault, faults, run

BEAM = ["q = 2 kN/m", "M_Rd = 5 kNm", "E = 11000 MPa", "I = 39,93*10^6 mm^4"]


def solving(requirement, unknown, **keys):
    return {"solve": requirement, "for": unknown, **keys}


@pytest.mark.parametrize(
    ("requirement", "unknown", "expected"),
    [
        ("q*x^2/8 <= M_Rd", "x -> m", 4.47),  # √(8·5/2) = 4.472
        ("M_Rd >= q*x^2/8", "x -> mm", 4472),
        ("x*(3 m)^2/8 <= M_Rd", "x -> kN/m", 4.44),  # 40/9 = 4.444
        ("M_Rd/(45 mm*x^2/6) <= 14 MPa", "x -> mm", 219),  # √(6·5e6/(45·14)) = 218.2, so up
        ("5*q*x^4/(384*E*I) <= x/300", "x -> m", 3.83),  # ∛(384·439.23/(1500·2)) = 3.8309
        ("q*x^2/8 + 2 kN*x/4 <= M_Rd", "x -> m", 3.58),  # x² + 2x − 20 = 0: √21 − 1 = 3.583
        ("q*x^2/8 <= M_Rd and 5*q*x^4/(384*E*I) <= x/300", "x -> m", 3.83),
        ("q*x^2/8 <= min(M_Rd; 4 kNm)", "x -> m", 4),  # √16, met exactly
        ("q*x^2/8 < 4 kNm", "x -> m", 3.99),
        ("x*exp(x) <= 1", "x", 0.567),  # the omega constant, 0.56714
        ("floor(x/1,2 m) >= 3", "x -> m", 3.6),
        ("sqrt(x - 1) >= 2", "x", 5),
    ],
)
def test_the_solution_is_rounded_to_the_safe_side_and_checked(requirement, unknown, expected):
    steps = [*BEAM, solving(requirement, unknown)]
    part = run(calculation(*steps))
    assert (part.value("x"), part["solve.x"]["status"]) == (expected, "pass")
    assert "Kontroll genom insättning av x" in printed(*steps)


@pytest.mark.parametrize(
    ("requirement", "formula"),
    [
        ("q*L^2/8 <= M_Rd", "Llim = √8 · MRdq ="),
        ("1 kNm + q*L*1 m <= M_Rd", "Llim = MRd − 1 kNmq · 1 m ="),
        ("5*q*L^4/(384*E*I) <= L/300", "Llim = (32 · E · I125 · q)1 / 3 ="),
    ],
)
def test_the_formula_that_sympy_finds_is_printed(requirement, formula):
    assert formula in printed(*BEAM, solving(requirement, "L -> m"))


def test_a_given_value_is_solved_for_through_the_steps_that_use_it():
    steps = [*BEAM, "L = 5 m", "V = q*L/2", "M_Ed = V*L/4", solving("M_Ed <= M_Rd", "L"), "d = L - L_max"]
    part = run(calculation(*steps, {"check": "M_Ed <= M_Rd"}))
    assert (part.value("L"), part.value("L_max"), part.value("d")) == (5, 4.47, 0.53)
    assert [(name, check["status"]) for name, check in part.checks.items()] == [("check.1", "fail")]
    assert "4,47 m" in printed(*steps).partition("insättning")[2]


def test_between_picks_one_of_several_solutions():
    steps = ["N = 10 kN", solving("N/(20 mm*(t - 2 mm)) <= 150 MPa", "t -> mm")]
    assert "turns at t = 2.00 mm, 5.33 mm" in fault(calculation(*steps))
    steps[1]["between"] = ["3 mm", "20 mm"]
    assert run(calculation(*steps)).value("t") == 5.34  # 2 + 10 000/(20·150) = 5.333
    assert run(calculation(solving("3*x <= -1", "x", between=["-5", "5"]))).value("x") == -0.334


@pytest.mark.parametrize(
    ("step", "message"),
    [
        (solving("x^2 + 1 <= 0", "x"), "no positive x meets"),
        (solving("x + 1 >= 0", "x"), "every positive x meets"),
        (solving("x^99^99 <= 10^10^10", "x"), "no solution"),
        (solving("sin(x*1 rad) >= 0,5", "x"), "several solutions"),
        (solving("(x - 3)*(x - 3,00001) >= 0", "x"), "several solutions"),  # too narrow for the search alone
        (solving("q*x^2 <= M_Rd", "x"), "give the unit of 'x'"),
        (solving("q*1 m^2 <= M_Rd", "x"), "does not depend on 'x'"),
        (solving("x*y <= 1", "x"), "'y' is not defined"),
        (solving("x == 1", "x"), "safe side"),
        (solving("x <= 1 m", "x -> m", between=["1 kN", "2 kN"]), "two values in m"),
        ({"solve": "x <= 1"}, "needs 'for'"),
    ],
)
def test_faults(step, message):
    assert message in fault(calculation(*BEAM, step))


def test_a_search_that_would_run_too_long_is_a_fault(monkeypatch):
    doubling = ["a0 = 1", *(f"a{n + 1} = a{n} + a{n}" for n in range(60))]
    assert "runs too long" in fault(calculation(*doubling, solving("a60 <= 5", "a0")))
    monkeypatch.setattr("calcdoc.parts.calculation.search.MAX_OPERATIONS", 200_000)
    (found,) = faults(design_text(calculation(solving("x <= 1", "x"), solving("y <= 1", "y"))))
    assert "runs too long" in found.message


def test_a_polynomial_too_large_to_multiply_out_is_searched():
    names = [f"a{n} = 0,1" for n in range(9)]
    total = " + ".join(name[:2] for name in names)
    assert run(calculation(*names, solving(f"((x + {total})^12)^2 <= 1", "x"))).value("x") == 0.1


def test_an_unknown_value_leaves_the_solution_open():
    first = "R = [S.uplift.capacity]"
    assert run(calculation(first, solving("x*1 kN <= R", "x")), shear_wall()).status == "unverified"
    steps = [first, "x = 1", solving("x*1 kN <= R", "x"), {"check": "x <= x_max"}]
    assert calcdoc.check(design(calculation(*steps), shear_wall())).to_dict()["parts"][0]["status"] == "unverified"


def test_conditions_within_conditions_do_not_hold_up_the_search():
    formula = "x"
    for _ in range(20):
        formula = f"if({formula} < 100; x; 100)"
    assert run(calculation(solving(f"{formula} <= 30", "x"))).value("x") == 30
