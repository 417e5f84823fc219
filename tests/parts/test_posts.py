"""The point loads of jambs on their way down."""

import pytest
from pytest import approx

from calcdoc.dossier.compose import schedules
from calcdoc.parts.calculate import calculate
from tests.parts.test_building import GIVEN, INFILL, placed, window
from tests.support import design, dossier, run, words


def under_a_window(**lower):
    """The wall above weighs 5 · 3 = 15 kN/m, and each of its jambs takes 2,4/2 + 0,6/2 = 1,5 m of that."""
    upper = placed("U", 2, weight="5 kN/m²", openings=[window("2 m")])
    return run(placed(weight="0 kN/m²", **lower), upper, site=GIVEN, building=INFILL)


def test_a_jamb_above_needs_a_stud_under_it():
    part = under_a_window()
    assert part.cases("U.F1.post.axial")["6.10a, permanent only"] == approx(0.91 * 1.35 * 15 * 1.5)
    # One stud's sill takes 0,6 · 1,25 · 105 · 145 · 2,5/1,3 = 22,0 kN, and two take 31,4 kN, against 27,6.
    assert (part.status, part.chosen["U.F1.post.boxed"]) == ("pass", True)
    assert part["U.F1.post.sill_bearing"]["capacity"] == approx(0.6 * 1.25 * 150 * 145 * 2.5 / 1.3 / 1000)


def test_jambs_over_jambs_or_on_a_spreader_need_no_post():
    for keys in ({"openings": [window("2 m")]}, {"openings": [window("1 m", "4 m")]}, {"spreader": "a beam"}):
        assert not any("post" in check for check in under_a_window(**keys).checks)
    assert under_a_window(openings=[window("4 m", name="D")])["U.F1.post.D.on_lintel"]["status"] == "unverified"


def test_a_post_goes_on_to_the_ground():
    walls = [placed(), placed("M", 2), placed("U", 3, openings=[window("2 m")])]
    tall = INFILL | {"storeys": ["3 m"] * 3, "wall_weight": "1 kN/m²"}
    assert run(*walls, site=GIVEN, building=tall).cases("U.F1.post.axial")["6.10a, permanent only"] == approx(
        0.91 * 1.35 * 9 * 1.5
    )


@pytest.mark.parametrize("stud", ["GFR auto", "THR 145/auto", "45x145 C24"])
def test_a_post_is_printed_and_scheduled_once_though_it_comes_two_ways(stud):
    halves = [placed(name, 2, length="10 m") for name in "AB"]
    tall = INFILL | {"storeys": ["3 m"] * 3, "wall_weight": "1 kN/m²"}
    walls = placed(stud=stud), *halves, placed("U", 3, openings=[window("2 m")])
    assert "U.F1.post.axial" in run(*walls, site=GIVEN, building=tall).checks
    rows = schedules(calculate(design(*walls, site=GIVEN, building=tall)))["profiles"].rows
    assert sum(part == "W" and member.key == "post.member" for part, member, *_ in rows) == 1


@pytest.mark.parametrize(
    ("upper", "stated"), [({}, False), ({"length": "15 m"}, True), ({"openings": [window(None)]}, True)]
)
def test_openings_matched_by_their_marks_alone_must_be_built_over_each_other(upper, stated):
    walls = placed(openings=[window("2 m")]), placed("U", 2, openings=[window("2 m")]) | upper
    page = dossier(design(*walls, site=GIVEN, building=INFILL | {"wall_weight": "1 kN/m²"}))
    assert ("stand straight over each other" in words(page)) is stated
