from decimal import Decimal
from fractions import Fraction

import pytest

from calcdoc.sheet import Basis, Datum, FormulaError, Sheet, Source, Status, Text, digits, quantity
from calcdoc.sheet.needed_values import needs


def sheet_with(**values):
    sheet = Sheet()
    for name, value in values.items():
        sheet.given(name, value)
    return sheet


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("a - b - c", -5), ("a - (b - c)", 3), ("a / b / c", Fraction(1, 6)), ("a / (b / c)", Fraction(8, 3)),
        ("-a^2", -4), ("(-a)^2", 4), ("a^b^a", 512), ("a^-1", Fraction(1, 2)), ("a * -b", -6),
        ("min(c; a; b)", 2), ("abs(a - c)", 2), ("sqrt(c)", 2), ("if(a < b < c; 1; 1 / 0)", 1),
        ("sin(30°)", Fraction(1, 2)), ("cos(pi)", -1), ("0,1 + 0,2 - 0,3", 0),
    ],
)  # fmt: skip
def test_arithmetic(formula, expected):
    assert sheet_with(a="2", b="3", c="4").let("x", formula).si == expected


def test_units_are_converted():
    moment = sheet_with(q="2 kN/m", L="3000 mm").let("M", "q * L^2 / 8", "kNm")
    assert moment.quantity.number("kNm") == 2.25


def test_counts_are_exact():
    assert sheet_with(L="11,7 m", b="0,9 m").let("n", "floor(L / b)").si == 13


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("L / (L - L)", "division by zero"), ("sqrt(-4)", "not a real number"), ("(-8)^0.5", "not a real number"),
        ("10^10^10", "overflow"), ("tan(90°)", "division by zero"), ("L + 1", "cannot be added"),
        ("L", "not a plain number"), ("2^L", "exponent"), ("M", "not defined"), ("L <= L", "not a value"),
        ("__import__(L)", "no meaning"), ("L.real", "no meaning"),
    ],
)  # fmt: skip
def test_errors_are_never_numbers(formula, message):
    with pytest.raises(FormulaError, match=message):
        sheet_with(L="3 m").let("x", formula)


def test_a_name_is_defined_once():
    with pytest.raises(FormulaError, match="already defined"):
        sheet_with(L="3 m").given("L", "4 m")


@pytest.mark.parametrize(("demand", "status", "shown", "percent"), [
    ("1,0004 kN", Status.FAIL, "1.0004", "100.04"),
    ("1000 N", Status.PASS, "1", "100"),
    ("0,9996 kN", Status.PASS, "0.9996", "99.96"),
])  # fmt: skip
def test_nothing_is_rounded_before_the_verdict(demand, status, shown, percent):
    sheet = sheet_with(E="1 kN", D=demand)
    check = sheet.require("c", sheet["D"], sheet["E"])
    assert check.status is status
    assert digits.working(check.criterion, check.limit)[1] == Decimal(shown)
    assert digits.percent(check.utilisation) == Decimal(percent)


def test_typed_values_are_echoed_as_typed():
    assert str(digits.rounded(quantity("4,0 m"))) == "4.0"
    assert str(digits.rounded(quantity("0,123456 m"))) == "0.123456"


def test_operands_get_the_digits_that_a_difference_needs():
    sheet = sheet_with(a="1", b="3")
    sheet.let("x", "1000 + a / b")
    sheet.let("y", "1000 + a / (b + 1)")
    shown, result = digits.working(sheet.let("d", "x - y"))
    assert round(shown["x"] - shown["y"], 4) == result == Decimal("0.0833")


def test_no_capacity_is_a_failure():
    sheet = sheet_with(D="1 kN", R="0 kN")
    assert sheet.require("c", sheet["D"], sheet["R"]).status is Status.FAIL


def test_an_unknown_resistance_spreads_and_the_value_that_would_do_is_found():
    sheet = sheet_with(D="3 kN")
    sheet.look_up("R", Datum.unknown("kN", Text("why")))
    check = sheet.require("c", sheet["D"], sheet.let("R_2", "2 * R", "kN"))
    assert (check.status, check.utilisation, check.reason) == (Status.UNVERIFIED, None, Text("why"))
    assert [(need.name, need.threshold, need.at_least) for need in needs(check)] == [("R", quantity("1.5 kN"), True)]


def test_exceeding_a_bound_is_not_shown_rather_than_failed():
    sheet = sheet_with(D="3 kN")
    bound = sheet.look_up("R", Datum.known(quantity("2 kN"), Source("x"), Basis.BOUND))
    assert sheet.require("c", sheet["D"], bound).status is Status.UNVERIFIED


def test_the_worst_trial_counts_and_an_open_one_beats_a_pass():
    sheet = sheet_with(R="10 kN")
    trials = [sheet.branch() for _ in range(3)]
    for trial, demand in zip(trials, ("2 kN", "9 kN", "5 kN"), strict=True):
        trial.require("a", trial.given("D", demand), trial["R"])
    trials[0].require("b", trials[0]["D"], sheet["R"])
    trials[2].unverified("b", Text("why"))
    sheet.include_governing(trials)
    assert [(check.utilisation, check.status) for check in sheet.checks] == [
        (Fraction(9, 10), Status.PASS),
        (None, Status.UNVERIFIED),
    ]
