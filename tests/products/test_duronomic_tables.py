"""The tables against each other and against the section's geometry, which guards their transcription."""

import math
from itertools import pairwise

import pytest
from pytest import approx

from calcdoc.catalogue import table, table_names
from calcdoc.dossier.language import catalogue

SIZES = ("45", "70", "95", "120", "145", "160")


@pytest.mark.parametrize("name", table_names())
def test_every_table_names_its_source(name):
    assert f"work.{table(name).source.work}.full" in catalogue()


def test_moment_resistance_is_the_section_modulus_times_the_yield_strength():
    for row in (*table("duronomic-stud-moment").rows, *table("duronomic-track-moment").rows):
        (section,) = table("duronomic-effective-sections").where(profile=row["profile"])
        assert float(row["M_Rd"]) == approx(float(section["W_y"]) * 350e-6, rel=0.006)


@pytest.mark.parametrize("name", [name for name in table_names() if name.startswith("duronomic-one-flange")])
def test_line_loads_fall_with_the_span_and_rise_with_the_depth(name):
    grid = [[float(row[size] or 0) for size in SIZES] for row in table(name).rows]
    assert all(row == sorted(row) for row in grid)
    assert all(a >= b for upper, lower in pairwise(grid) for a, b in zip(upper, lower, strict=True))


def test_the_shear_formula_gives_table_11():
    for row in table("duronomic-shear").rows:
        web = int(row["size"]) - 1.2
        slenderness = 0.346 * web / 1.16 * math.sqrt(350 / 210_000)
        strength = 350 * min(0.58, 0.48 / slenderness if slenderness < 1.4 else 0.67 / slenderness**2)
        assert web * 1.16 * strength / 1000 == approx(float(row["V_Rd"] or 16.0), rel=0.005)


def reduction(width, k, t=1.14):
    slenderness = width / t / (28.4 * math.sqrt(235 / 350 * k))
    if k == 4:
        return 1 if slenderness <= 0.673 else (slenderness - 0.22) / slenderness**2
    return 1 if slenderness <= 0.748 else (slenderness - 0.188) / slenderness**2


@pytest.mark.parametrize("size", SIZES)
def test_the_centroid_shift_follows_from_the_effective_section(size):
    """EN 1993-1-3 5.5.3 in uniform compression, on mid-line widths with sharp corners."""
    t, web, lip, flanges = 1.14, int(size) - 1.2, 13.4, (43.8, 46.8)
    halves = [reduction(flange, 4) * flange / 2 for flange in flanges]
    c = reduction(lip, 0.5) * lip
    arms = [flange - half**2 / (2 * (half + c)) for flange, half in zip(flanges, halves, strict=True)]
    area, moment = reduction(web, 4) * web, 0
    for this, other in ((0, 1), (1, 0)):
        half, arm, e = halves[this], arms[this], c**2 / (2 * (halves[this] + c))
        inertia = half * t**3 / 12 + t * c**3 / 12 + half * t * e**2 + c * t * (c / 2 - e) ** 2
        coupling = 0.5 * arm * arms[other] * web * (halves[other] + c) / (half + c)
        spring = 210_000 * t**3 / (4 * 0.91 * (arm**2 * web + arm**3 + coupling))
        slenderness = math.sqrt(350 * t * (half + c) / (2 * math.sqrt(spring * 210_000 * inertia)))
        stiffener = (1.47 - 0.723 * slenderness) * (half + c)
        area, moment = area + half + stiffener, moment + half**2 / 2 + stiffener * arm
    gross = sum(flange**2 / 2 + lip * flange for flange in flanges) / (web + sum(flanges) + 2 * lip)
    assert table("duronomic-centroid-shift").value("e_N", profile=f"GFR {size}").number("mm") == approx(
        moment / area - gross, abs=0.06
    )
