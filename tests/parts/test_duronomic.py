import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import calcdoc
from tests.support import WIND, ceiling, design, digits, fault, run, wall

SIZES = (45, 70, 95, 120, 145, 160)
AXIAL = [{"kind": "permanent", "axial": "1 kN/m"}]


def line_load_resistance(part):
    return 8 * part["stud.moment"]["capacity"] / (part.value("L") / 1000) ** 2


@pytest.mark.parametrize(
    ("braced_by", "expected"),
    [
        ({"boards": "300 mm"}, 0.32),  # table 3
        ({"boards": "200 mm"}, 0.32 + (150 / 200 - 0.5) * (0.95 - 0.32)),
        ({"boards": "100 mm"}, 0.54),  # table 4 is below table 2's 0,95
        ({"secondaries": "600 mm"}, 0.44),
        ({"secondaries": "400 mm"}, 0.44),
        ({"secondaries": "700 mm"}, 0.33),
        ({"secondaries": "800 mm"}, 0.33),
    ],
)
def test_one_flange_braced(braced_by, expected):
    assert line_load_resistance(run(ceiling(braced_by=braced_by))) == approx(expected)


def test_between_spans_the_resistance_lies_below_the_straight_line():
    part = run(ceiling(stud="GFR 70", span="2.25 m", braced_by={"boards": "100 mm"}))
    assert line_load_resistance(part) == approx(2 / (1 / 0.98 + 1 / 0.69))
    assert part["stud.moment"]["basis"] == "interpolated"


def test_a_short_row_lacks_the_small_profiles():
    assert line_load_resistance(run(ceiling(stud="GFR 145", span="10 m"))) == approx(0.10)
    assert run(ceiling(span="10 m"))["stud.moment"]["status"] == "unverified"


@pytest.mark.parametrize("braced_by", [{"boards": "301 mm"}, {"boards": "90 mm"}, {"secondaries": "900 mm"}])
def test_bracing_outside_the_tables(braced_by):
    assert run(ceiling(braced_by=braced_by))["stud.moment"]["status"] == "unverified"


def test_both_flanges_need_secondaries_within_600():
    assert run(wall(braced_by={"secondaries": "800 mm"}))["stud.moment"]["status"] == "unverified"


def test_deflection_takes_the_table_of_its_bracing():
    assert run(ceiling())["stud.deflection"]["demand"] == approx(1.56 * 0.18 * 0.1 * 256)
    assert run(ceiling(braced="both"))["stud.deflection"]["demand"] == approx(0.91 * 0.18 * 0.1 * 256)
    assert run(ceiling(braced="both", stud="GFS 120"))["stud.deflection"]["demand"] == approx(0.95 * 0.18 * 25.6)
    assert run(wall(deflection_limit="10 mm"))["stud.deflection"]["status"] == "fail"


def test_the_missing_shear_column_is_calculated():
    check = run(wall(stud="GFR 95"))["stud.shear"]
    assert (check["capacity"], check["basis"]) == (digits("16.00"), "calculated")


def test_end_supports():
    assert run(wall(support="angle"))["stud.support"]["capacity"] == 2.70
    assert run(wall(support="angle", boxed=True))["stud.support"]["capacity"] == 5.40  # not the printed 8,12
    crushing = [{"kind": "accidental", "pressure": "15 kN/m²"}]  # 6,75 kN: above the track's 6,20, below 8,12
    part = run(wall(height="2 m", boxed=True, loads=crushing))
    assert (part["stud.support"]["status"], part["stud.track_support"]["status"]) == ("pass", "fail")


# (6.15d) with t = 1,14 mm and s_s = 30 mm by hand; GFR 45 is capped from 6,32.
@pytest.mark.parametrize(
    ("size", "expected"), list(zip(SIZES, ["6.18", "6.12", "5.92", "5.71", "5.51", "5.39"], strict=True))
)
def test_concentrated_load_never_uses_table_12(size, expected):
    load = {"kind": "accidental", "point": "1 kN", "bearing": "100 mm"}
    assert run(wall(stud=f"GFR {size}", loads=[load]))["stud.concentrated"]["capacity"] == digits(expected)


def test_line_load_and_its_interaction():
    part = run(wall(loads=[{"kind": "imposed", "category": "C", "line": "1 kN/m", "at": "1.2 m"}]))
    force = 0.91 * 1.5 * 0.45
    moment = force * 1.2 * 2.8 / 4
    assert part["stud.moment"]["demand"] == approx(moment)
    assert part["stud.support"]["demand"] == approx(force * 0.7)
    assert part["stud.concentrated_interaction"]["utilisation"] == approx((moment / 1.53 + force / 6.12) / 1.25, 1e-3)
    assert part["stud.deflection"]["demand"] == approx(3.04 * (8 * 0.45 * 0.84 / 16) * 25.6)


def test_a_load_near_the_support_is_outside_the_formula():
    load = {"kind": "accidental", "point": "1 kN", "at": "100 mm"}
    assert run(wall(loads=[load]))["stud.concentrated"]["status"] == "unverified"


@given(st.integers(0, 20), st.lists(st.tuples(st.integers(0, 30), st.integers(2, 38)), min_size=1, max_size=3))
def test_the_largest_moment_is_found(pressure, points):
    loads = [{"kind": "accidental", "point": f"{force / 10} kN", "at": f"{at / 10} m"} for force, at in points]
    loads.append({"kind": "accidental", "pressure": f"{pressure / 10} kN/m²"})
    q = 0.045 * pressure

    def moment(x):
        return q * x * (4 - x) / 2 + sum(f / 10 * min(x * (4 - a / 10), a / 10 * (4 - x)) / 4 for f, a in points)

    expected = max(moment(step / 500) for step in range(2001))
    assert run(wall(loads=loads))["stud.moment"]["demand"] == approx(expected, abs=1e-5)


# N_Rd by EN 1993-1-3 on curve b, both flanges / one flange braced, calculated separately from this program.
@pytest.mark.parametrize(
    ("size", "height", "both", "one"),
    [
        (45, 2, "23.7", "6.6"), (45, 6, "3.4", "1.7"), (70, 2.5, "33.2", "8.8"), (70, 5, "12.1", "3.6"),
        (95, 2.8, "39.62", "10.5"), (95, 4, "29.0", "6.5"), (120, 3, "43.3", "11.8"), (120, 6, "24.2", "4.0"),
        (145, 2, "49.4", "21.5"), (145, 4, "41.9", "8.4"), (160, 3, "46.9", "13.4"), (160, 5, "39.6", "5.9"),
    ],
)  # fmt: skip
def test_axial_resistance(size, height, both, one):
    for braced, expected in (("both", both), ("one", one)):
        part = run(wall(stud=f"GFR {size}", height=f"{height} m", braced=braced, loads=AXIAL))
        assert part["stud.axial"]["capacity"] == digits(expected)


def test_boxed_studs_count_as_two_fully_braced():
    part = run(wall(boxed=True, braced="one", loads=[WIND, *AXIAL]))
    assert part["stud.moment"]["capacity"] == 3.06
    assert part["stud.axial"]["capacity"] == approx(2 * 17.66, abs=0.01)
    assert part["stud.deflection"]["demand"] == approx(4.24 / 2 * 0.225 * 25.6)


def test_an_eccentric_load_adds_moment_and_shear():
    part = run(wall(eccentric=True, loads=[{"kind": "design", "axial": "10 kN", "pressure": "0.5 kN/m²"}]))
    assert part["stud.moment"]["demand"] == approx(0.45 + 10 * 0.035)
    assert part["stud.shear"]["demand"] == approx(0.45 + 0.35 / 4)


def test_splices():
    assert line_load_resistance(run(ceiling(splice={"length": "1100 mm"}))) == approx(0.8 * 0.32)
    with_piece = run(ceiling(splice={"length": "2100 mm", "piece": True}))
    assert line_load_resistance(with_piece) == approx(0.32)
    assert (with_piece["stud.splice_length"]["demand"], with_piece.status) == (2200, "fail")
    assert run(wall(splice={"length": "800 mm"}))["stud.moment"]["capacity"] == 1.53
    assert run(wall(splice={"length": "800 mm"}, loads=AXIAL))["stud.splice_axial"]["status"] == "fail"


def test_norway_divides_by_gamma_m():
    part = run(wall(loads=[WIND, *AXIAL]), rules="TEK17")
    found = [part[f"stud.{name}"]["capacity"] * 1.05 for name in ("moment", "shear", "support", "axial")]
    assert found == approx([1.53, 16.0, 4.06, 17.66], abs=0.005)
    assert line_load_resistance(run(ceiling(), rules="TEK17")) == approx(0.32 / 1.05)


def test_bkr_loads_never_meet_eurocode_resistances():
    assert {check["status"] for check in run(wall(), rules="BKR").checks.values()} == {"unverified"}


def test_a_track_has_no_axial_resistance():
    part = run(wall(stud="GFS 95", loads=[WIND, *AXIAL]))
    assert (part["stud.moment"]["capacity"], part["stud.axial"]["status"]) == (1.62, "unverified")
    assert part["stud.support"]["capacity"] < 3.16


def test_auto_takes_the_lightest_that_passes():
    assert run(wall(stud="GFR auto")).chosen == {"stud": "GFR 70", "track": "GFS 70"}
    # Example 4 with single studs: the end support fails first in the deep profiles, the moment in the others.
    loads = [{"kind": "accidental", "pressure": "6 kN/m²"}]
    hopeless = run(wall(stud="GFR auto", height="4.1 m", spacing="300 mm", loads=loads))
    assert (hopeless.status, hopeless.chosen["stud"]) == ("fail", "GFR 145")  # 3,69/3,29 against 3,69/3,16


def test_supplied_values_belong_to_one_profile():
    supplied = {"N_Rd": "99 kN", "source": "x"}
    assert "which 'profile'" in fault(wall(stud="GFR auto", supplied=[supplied]))
    heavy = [{"kind": "design", "axial": "25 kN"}]
    assert (
        run(wall(stud="GFR auto", loads=heavy, supplied=[supplied | {"profile": "GFR 160"}])).chosen["stud"] == "GFR 95"
    )


def test_a_supplied_value_above_the_table_is_warned_of():
    result = calcdoc.check(design(wall(supplied=[{"M_Rd": "2 kNm", "source": "x"}])))
    assert "more favourable than the handbook's 1.53 kNm" in result.to_dict()["warnings"][0]["message"]


def test_a_supplied_zeta_settles_a_short_span():
    assert "ζ ≤" in run(wall(height="1.5 m"))["stud.deflection"]["message"]
    part = run(wall(height="1.5 m", supplied=[{"zeta": 4, "source": "x"}]))
    assert part["stud.deflection"]["demand"] == approx(4 * 0.225 * 0.1 * 1.5**4)


def test_elsewhere_covers_what_is_open_but_hides_no_failure():
    covered = {"stud.deflection": "Report 7"}
    part = run(wall(height="1.5 m", elsewhere=covered))
    assert (part.status, part["stud.deflection"]["status"]) == ("pass", "elsewhere")
    assert run(wall(height="4.5 m", elsewhere=covered)).status == "fail"


walls = st.fixed_dictionaries(
    {
        "stud": st.sampled_from([f"GFR {size}" for size in SIZES]),
        "braced": st.sampled_from(["both", "one"]),
        "boxed": st.booleans(),
        "eccentric": st.booleans(),
    }
)


def loads_of(sizes):
    wind, permanent, snow, line = (size / 10 for size in sizes)
    return [
        {"kind": "wind", "pressure": f"{wind} kN/m²"},
        {"kind": "permanent", "axial": f"{permanent} kN/m"},
        {"kind": "snow", "axial": f"{snow} kN/m"},
        {"kind": "imposed", "category": "A", "line": f"{line} kN/m", "at": "1.2 m"},
    ]


sizes = st.tuples(*[st.integers(0, 30)] * 4)


@given(walls, st.integers(2000, 4500), sizes, sizes, st.sampled_from(["EKS", "BFS 2024:6", "TEK17"]))
def test_more_load_never_lowers_a_utilisation(keys, height, first, extra, rules):
    more = [a + b for a, b in zip(first, extra, strict=True)]
    light, heavy = (run(wall(**keys, height=f"{height} mm", loads=loads_of(x)), rules=rules) for x in (first, more))
    for check_id, check in light.checks.items():
        assert heavy[check_id]["utilisation"] >= check["utilisation"]


@given(walls, st.integers(2000, 9000), st.integers(300, 600), sizes)
def test_millimetres_and_metres_give_the_same(keys, height, spacing, loads):
    def checks(divisor, unit):
        lengths = {"height": f"{height / divisor} {unit}", "spacing": f"{spacing / divisor} {unit}"}
        found = run(wall(**keys, **lengths, loads=loads_of(loads))).checks.values()
        return [(check["status"], check["demand"], check["capacity"]) for check in found]

    assert checks(1, "mm") == checks(1000, "m")


@given(walls, st.integers(300, 1999) | st.integers(10_001, 30_000))
def test_a_span_outside_the_tables_is_unverified(keys, height):
    part = run(wall(**keys, height=f"{height} mm", loads=[WIND | {"pressure": "0.001 kN/m²"}]))
    assert (part.status, part["stud.deflection"]["utilisation"]) == ("unverified", None)
