"""Every substituted line, read as printed, gives the printed result."""

import pytest

from tests import calculator
from tests.support import EXAMPLES, LIKE_THE_VILLA, dossier, example_design


def wrong_lines(page):
    return [line for line in calculator.substitutions(page) if not calculator.agrees(*line)]


@pytest.mark.parametrize("name", [name for name in EXAMPLES if name not in LIKE_THE_VILLA])
def test_every_line_of_every_example(name):
    page = dossier(name, example_design(name).language, "full")
    assert len(calculator.substitutions(page)) >= 0.4 * page.count(' step"') > 0
    assert wrong_lines(page) == []


def test_decimal_points_in_english():
    assert wrong_lines(dossier("duronomic-wall", "en")) == []


@pytest.mark.parametrize(
    ("printed", "spoilt"),
    [
        ("(4,0\u00a0m)²", "4,0\u00a0m²"),  # a bracket lost around a quantity
        ("(1 +\u00a00,34 ·\u00a0(1,5", "(1 +\u00a00,34 ·\u00a01,5"),  # and around a sum
        ("·\u00a0450\u00a0mm", "·\u00a0450\u00a0m"),  # a wrong unit
        ("0,614\u00a0kNm</b>", "0,614\u00a0kN</b>"),  # the right number of another dimension
        ("0,307\u00a0kN/m ·", "0,31\u00a0kN/m ·"),  # too few digits
    ],
)
def test_the_calculator_catches(printed, spoilt):
    page = dossier("duronomic-example-2", "sv", "full")
    assert printed in page
    page = page.replace(printed, spoilt)
    if "0,34" in printed:
        page = page.replace("−\u00a00,2) +\u00a01,5", "−\u00a00,2 +\u00a01,5")
    assert wrong_lines(page)
