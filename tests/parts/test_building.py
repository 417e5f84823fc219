"""Wind, snow and the load path, against calculations by hand."""

import csv
import io
import math

import pytest
from pytest import approx

import calcdoc
from calcdoc.parts.design import read_design
from tests.parts.test_storey import TYPES
from tests.support import (
    RELEASED,
    calculated,
    design,
    design_text,
    digits,
    dossier,
    example,
    fault,
    faults,
    parts_of,
    run,
    wall,
    words,
)

SITE = {"snow": "2 kN/m²", "wind_speed": "24 m/s", "terrain": "III", "source": "x"}
FLAT = {"length": "20 m", "width": "10 m", "storeys": ["3 m", "3 m"], "roof": {"shape": "flat"}}
DUOPITCH = FLAT | {"roof": {"shape": "duopitch", "pitch": "30°"}}
GIVEN = {"q_p": "1 kN/m²", "snow": "2 kN/m²", "source": "x"}
TAN = math.tan(math.radians(30))


def site_values(site=SITE, building=FLAT, parts=None, **top):
    result = calcdoc.check(design(*(parts or [wall()]), site=site, building=building, **top)).to_dict()
    return {name: value["value"] for name, value in result["site"]["values"].items()}


def test_swedish_peak_pressure():
    # z = 6 m, z_0 = 0,3 m: ln = 2,9957; k_r = 0,19 · 6^0,07 = 0,21539; q_b = 0,625 · 24² = 360 Pa
    assert site_values(rules="BFS 2024:6")["q_p"] == approx(
        (1 + 6 / 2.9957) * (0.21539 * 2.9957) ** 2 * 0.360, rel=1e-4
    )


def test_norwegian_peak_pressure():
    # z = z_min = 8 m: ln(8/0,3) = 3,2834; k_r = 0,22 from the table
    expected = (1 + 7 / 3.2834) * (0.22 * 3.2834) ** 2 * 0.360
    assert site_values(rules="TEK17")["q_p"] == approx(expected, rel=1e-4)
    # c_alt = 1 + (30 − 24) · (1200 − 900)/(24 · 600) = 1,125
    high = SITE | {"altitude": "1200 m", "region": "south"}
    assert site_values(high, rules="TEK17")["q_p"] == approx(expected * 1.125**2, rel=1e-4)
    assert site_values(high | {"altitude": "800 m"}, rules="TEK17")["c_alt"] == 1
    assert "region" in fault(wall(), site=SITE | {"altitude": "500 m"}, building=FLAT, rules="TEK17")


def test_wall_coefficients():
    values = site_values(GIVEN)  # h/d = 0,6 along y and 0,3 along x
    assert (values["c_D,y"], values["c_E,y"]) == approx((0.7 + 0.1 * 0.35 / 0.75, -0.3 - 0.2 * 0.35 / 0.75))
    assert values["w_x"] == approx(0.85 * (1 + 0.3 * 0.05 / 0.75))
    slender = site_values(GIVEN, FLAT | {"width": "3 m"})  # h/d = 2
    assert slender["w_y"] == approx((0.85 + 0.15 / 4) * (0.8 + 0.55))


def test_a_flat_roof():
    # Along y, e = 12 m: F 6 · 1,2, G 14 · 1,2, H 20 · 4,8 and I 20 · 4 m²
    values = site_values(GIVEN)
    assert values["U_y"] == approx(0.2 * 200 + 1.8 * 7.2 + 1.2 * 16.8 + 0.7 * 96 + 0.2 * 80)
    assert values["F_r"] == 0


def test_a_duopitch_roof():
    e = 2 * (6 + 5 * TAN)
    strip, rest = 20 * e / 10, 20 * (5 - e / 10)
    values = site_values(GIVEN, DUOPITCH)
    assert values["F_r"] == approx(((0.7 + 0.5) * strip + (0.4 + 0.4) * rest) * TAN)
    assert values["U_y"] == approx(0.2 * 200 + (0.5 + 0.5) * strip + (0.2 + 0.4) * rest)
    between = site_values(GIVEN, FLAT | {"roof": {"shape": "duopitch", "pitch": "20°"}})
    assert (between["c_F,1,min"], between["c_F,1,max"]) == approx((-0.9 + 0.4 / 3, 0.2 + 0.5 / 3))


def test_a_monopitch_roof_with_overhang():
    building = FLAT | {"roof": {"shape": "monopitch", "pitch": "30°", "overhang": "1 m", "verge": "0 m"}}
    # h/d > 1, so c_D = 0,8; e = 20 m. Wind on the high side: F and G 10 · 2 each, H 20 · 10 m²
    expected = 0.8 * (20 * 10 * TAN + 20 * TAN) + (1.1 * 20 + 0.8 * 20 + 0.8 * 200) * TAN
    assert site_values(GIVEN, building)["F_r"] == approx(expected)


@pytest.mark.parametrize(
    ("rules", "roof", "factor"),
    [
        ("EKS", {"shape": "flat"}, 0.8),
        ("EKS", {"shape": "duopitch", "pitch": "10°"}, 0.95),
        ("BFS 2024:6", {"shape": "duopitch", "pitch": "27°"}, 1.1),
        ("EKS", {"shape": "duopitch", "pitch": "45°"}, 0.55),
        ("EKS", {"shape": "duopitch", "pitch": "45°", "snow_guards": True}, 0.8),
        ("EKS", {"shape": "monopitch", "pitch": "45°"}, 0.4),
        ("TEK17", {"shape": "duopitch", "pitch": "27°"}, 0.8),
        ("TEK17", {"shape": "duopitch", "pitch": "65°"}, 0),
    ],
)
def test_snow_shape_factors(rules, roof, factor):
    assert site_values(building=FLAT | {"roof": roof}, rules=rules)["s"] == approx(2 * factor)


@pytest.mark.parametrize(("altitude", "load"), [(150, 3.5), (151, 4.5), (250, 4.5), (260, 5.5), (390, 6.0)])
def test_norwegian_snow_rises_by_whole_steps(altitude, load):
    rise = {"above": "150 m", "step": "1 kN/m²", "at_most": "6 kN/m²"}
    assert (
        site_values({"snow": "3.5 kN/m²", "altitude": f"{altitude} m", "snow_rise": rise}, rules="TEK17")["s_k"] == load
    )


def test_an_unlikely_site_is_warned_of():
    result = calcdoc.check(design(wall(), site={"snow": "0.2 kN/m²", "wind_speed": "40 m/s"})).to_dict()
    assert ["unlikely" in warning["message"] for warning in result["warnings"]] == [True, True, False]


def placed(name="W", storey=1, facade="south", **keys):
    return (
        wall(id=name, storey=storey, facade=facade, height="2.7 m", spacing="600 mm", stud="45x145 C24", loads=[])
        | keys
    )


INFILL = FLAT | {
    "roof": {"shape": "flat", "carried_by": "the frame"},
    "floors": {"weight": "5 kN/m²", "category": "A", "carried_by": "the frame"},
}


def test_a_stud_has_the_coefficient_of_its_small_area():
    top = {"site": GIVEN, "building": INFILL}
    part, share = run(placed(), **top), math.log10(2.7 * 0.6)
    assert part.value("w_s") == approx(-1.4 + 0.2 * share - 0.2)
    assert part.value("w_p") == approx(1 - (0.3 - 0.1 * 0.35 / 0.75) * share + 0.3)
    assert part["stud.moment"]["demand"] == approx(0.91 * 1.5 * (1.6 - 0.2 * share) * 0.6 * 2.7**2 / 8)
    assert run(placed(zone="B"), **top).value("w_s") == approx(-1.1 + 0.3 * share - 0.2)
    assert run(placed(facade="internal"), **top).value("w_i") == 0.5


LOADED = FLAT | {
    "roof": {"shape": "flat", "weight": "0.5 kN/m²"},
    "floors": {"weight": "1 kN/m²", "category": "B"},
    "wall_weight": "0.4 kN/m²",
}
BOTH = ["south", "north"]
UPPER = placed("U", 2, BOTH, carries={"roof": "5 m"})
LOWER = placed("L", 1, BOTH, carries={"floor": "5 m"})


def test_loads_go_down_storey_by_storey():
    part = run(LOWER, UPPER | {"loads": [{"kind": "permanent", "axial": "1 kN/m"}]}, site=GIVEN, building=LOADED)
    assert (part.value("n_G"), part.value("n_S"), part.value("n_QB")) == approx((2.5 + 5 + 2 * 1.2 + 1, 8, 12.5))
    assert part.value("n_U") == approx(-5 * (0.2 + 0.7))  # zone H is worse than the means
    assert part.cases("stud.axial")["6.10b, imposed B, medium-term"] == approx(
        0.91 * 0.6 * (0.89 * 1.35 * 10.9 + 1.5 * 12.5 + 1.5 * 0.7 * 8)
    )


def test_the_loads_at_the_foundation_sum_to_the_loads_applied():
    values = site_values(GIVEN, LOADED, [LOWER, UPPER])
    expected = {"G": 200 * 1.5 + 2 * 20 * 6 * 0.4, "S": 200 * 1.6, "QB": 200 * 2.5}
    for label, force in expected.items():
        assert values[f"{label}_foundation"] == values[f"{label}_applied"] == approx(force)


def test_the_swedish_house_balances_too():
    roof, rise = 12.6 * 9, 4 * math.tan(math.radians(27))
    walls = 0.5 * (2 * (12 + 8) * 5.5 + 8 * rise) + 0.25 * 12 * 2.8
    values = calcdoc.Result(calculated("released house-se")).to_dict()["site"]["values"]
    assert values["G_foundation"]["value"] == approx(roof * 0.9 / math.cos(math.radians(27)) + 96 * 0.6 + walls)
    assert (values["S_foundation"]["value"], values["QA_foundation"]["value"]) == approx((roof * 2.2, 96 * 2.5))


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        ([UPPER, LOWER | {"carries": {"floor": "4 m"}}], "40.0 m² of the floor above storey 1"),
        ([UPPER | {"carries": {"roof": "4.9 m"}}, LOWER], "4.0 m² of the roof"),
        ([UPPER, LOWER, placed("X", 2, "west")], "reaches no wall below"),
        ([UPPER, LOWER | {"carries": {"floor": "5 m", "walls": ["U", "Z"]}}], "not a wall of the storey above"),
        ([UPPER, LOWER, placed("X", 3, "west")], "has 2 storey(s)"),
        ([UPPER, LOWER, LOWER | {"id": "X"}], "more than once"),
        ([UPPER, LOWER, placed("X", 1, "south")], "same façades"),
        ([UPPER, LOWER, placed("X", 1, "west", carries={"roof": "1 m"})], "only a wall of storey 2"),
        ([UPPER | {"loads": [{"kind": "design", "axial": "1 kN"}]}, LOWER], "as characteristic"),
    ],
)
def test_a_load_that_reaches_no_wall_or_a_reference_to_nothing(parts, message):
    assert message in fault(*parts, site=GIVEN, building=LOADED)


def test_what_is_missing_or_beyond_the_method():
    assert "need a 'building'" in fault(placed())
    assert "needs the wind" in fault(placed(), building=INFILL)
    assert "up to 50 m" in fault(wall(), site=SITE, building=FLAT | {"storeys": ["3 m"] * 17, "width": "20 m"})
    assert "5 times" in fault(wall(), site=SITE, building=FLAT | {"width": "1 m"})
    assert "roof shape" in fault(wall(), site=SITE, building=FLAT | {"roof": {"shape": "hipped"}})
    assert "below 15 m" in fault(bracing(1), site=SITE, building=FLAT | {"storeys": ["3 m"] * 5})


def test_one_key_loads():
    assert run(wall(stairwell=8, loads=[])).value("A_st") == 4
    assert run(wall(stairwell=True, loads=[]), building=FLAT | {"storeys": ["3 m"] * 9}).value("A_st") == 6
    assert run(wall(partition="C5", loads=[]))["stud.moment"]["demand"] == approx(0.91 * 1.5 * 3 * 0.45 * 1.2 * 2.8 / 4)
    assert "not known" in fault(wall(partition="A"), rules="TEK17")
    assert run(wall(partition="B 0,8 kN/m"), rules="TEK17").value("f_p") == 0.8


def bracing(storey, **keys):
    lines = (("W", "y", 0), ("E", "y", 20), ("S", "x", 0), ("N", "x", 10))
    walls = [
        {"id": n, "wall_type": "two", "along": axis, "at": f"{at} m", "segments": ["6 m"]} for n, axis, at in lines
    ]
    return {
        "id": f"P{storey}",
        "type": "bracing",
        "storey": storey,
        "height": "2.6 m",
        "wall_types": TYPES,
        "walls": walls,
    } | keys


W_Y = 0.85 * (1 + 0.3 * 0.35 / 0.75)
SHEARS = [0.91 * 1.5 * W_Y * 20 * height for height in (6 - 1.3, 3 - 1.3)]


def test_a_storey_takes_all_that_is_above_it():
    lower, upper = parts_of(calcdoc.check(design(bracing(1), bracing(2), site=GIVEN, building=FLAT))).values()
    assert (lower.value("y.Q"), upper.value("y.Q")) == approx(SHEARS)
    # Half to each gable; each storey's shear acts over the storey's 3 m.
    assert lower.value("W.V_1") == approx((SHEARS[0] * 3 + SHEARS[1] * 3) / 2 / 6)
    assert lower["W.uplift"]["demand"] == approx(lower.value("W.V_1") / 0.91)  # in equilibrium, without γ_d


def test_the_storeys_above_overturn_even_if_their_walls_are_left_out():
    alone = run(bracing(1), site=GIVEN, building=FLAT)
    assert alone.value("W.V_1") >= (SHEARS[0] * 3 + SHEARS[1] * 3) / 2 / 6


def test_the_sway_force_and_the_restraint():
    parts = parts_of(calcdoc.check(design(bracing(1), bracing(2), LOWER, UPPER, site=GIVEN, building=LOADED)))
    weight = 0.91 * (0.89 * 1.35 * (200 * 1.5 + 60 * 6 * 0.4) + 1.5 * 500 + 1.5 * 0.7 * 320)
    assert parts["P1"].value("y.Q") == approx(SHEARS[0] + weight * 2 / math.sqrt(6) / 200)
    # Half the segment, 3 m, has G = 5 · 0,5 + 3 · 0,4 = 3,7 kN/m and zone H's suction 5 · (0,7 + 0,2) = 4,5 kN/m.
    # Its first e/10 = 1 m lies under zones G and F: 5 · (1,2 + 0,2) + 2,5 · (1,8 − 1,2) = 8,5 kN/m.
    upper, lifting = parts["P2"], 1.5 * (4.5 * 2 + 8.5 * 1) - 0.9 * 3.7 * 3
    assert upper["S.uplift"]["demand"] == approx(upper.value("S.V_1") / 0.91 + lifting)


def test_snow_and_floors_cannot_vanish_for_want_of_a_weight():
    found = [one.message for one in faults(design_text(placed(), site=GIVEN, building=FLAT))]
    assert "needs its 'floors'" in found[0] and "200.0 m² of the roof" in found[1]


def test_a_wall_carries_the_facade_above_even_if_that_is_no_part():
    building = INFILL | {"storeys": ["3 m"] * 4, "wall_weight": "2 kN/m²"}
    assert run(placed(), site=GIVEN, building=building).value("n_G") == 24


def test_walls_side_by_side_are_not_added_and_the_lightest_holds_down():
    top = {"site": GIVEN, "building": INFILL | {"wall_weight": "0 kN/m²"}}
    halves = [placed(name, 2, length="10 m", weight=f"{weight} kN/m²") for name, weight in (("A", 1), ("B", 2))]
    parts = parts_of(calcdoc.check(design(placed(), *halves, bracing(1), **top)))
    assert (parts["W"].value("n_G"), parts["W"].value("n_G,min")) == (6, 3)
    assert parts["P1"].value("S.G_d") == approx(0.9 * 3 * 3)
    lower = [placed(name, length="8 m") for name in "CD"]
    whole = placed("U", 2, weight="1 kN/m²")
    assert run(*lower, whole, **top).value("n_G") == 3 * 20 / 16
    assert site_values(GIVEN, top["building"], [*lower, whole])["G_foundation"] == 60


def test_a_shorter_wall_below_takes_the_moment_on_its_own_lever():
    lower = bracing(1)
    for plan_wall in lower["walls"]:
        plan_wall["segments"] = ["3.6 m"]
    assert run(lower, bracing(2), site=GIVEN, building=FLAT).value("W.V_1") == approx(sum(SHEARS) * 3 / 2 / 3.6)


def test_a_shear_wall_agrees_with_its_building_and_its_stud_wall():
    def message(stud_wall=None, **changes):
        storey = bracing(1)
        storey["walls"][2] |= changes
        storey["wall_types"] = {"two": TYPES["two"] | {"frame": "45x145 C24"}}
        return fault(storey, placed(**(stud_wall or {})), site=GIVEN, building=INFILL)

    assert "does not fit" in message(segments=["21 m"])
    assert "built of 45x145 C14" in message({"stud": "45x145 C14"})
    assert "studs at 1200 mm" in message({"spacing": "1200 mm"})
    assert "beside its openings" in message({"openings": [{"id": "P", "width": "15 m", "height": "2 m"}]})


def test_in_a_building_both_directions_are_called_for():
    part = run(bracing(1, forces=[{"along": "y", "at": "10 m", "force": "1 kN"}]), site=GIVEN, building=FLAT)
    assert part["stability_x"]["status"] == "unverified"


def test_roof_inputs_that_would_mislead():
    assert "wrong unit" in fault(wall(), building=FLAT | {"roof": {"shape": "duopitch", "pitch": "100 %"}})
    walls_only = {"surface_pressures": {"windward_wall": "0.5 kN/m²", "leeward_wall": "0.3 kN/m²"}}
    assert "windward_roof" in fault(wall(), site=walls_only, building=DUOPITCH, rules="BKR")


def test_a_shear_wall_needs_one_below_it():
    upper = bracing(2)
    upper["walls"][0]["at"] = "2 m"
    assert "reach no wall" in fault(bracing(1), upper, site=GIVEN, building=FLAT)
    upper["walls"][0]["stands_on"] = "Beam B1"
    assert "Beam B1" in words(dossier(design(bracing(1), upper, site=GIVEN, building=FLAT)))


def test_example_2a_from_its_geometry():
    storey = example("bracing-example-2a-building")["Plan 1"]
    assert (storey.value("y.Q"), storey.value("x.Q")) == (digits("86.16"), digits("38.15"))


@pytest.mark.parametrize("name", ["house-se", "apartments-no", "rooftop-se"])
def test_the_flagships_pass(name):
    assert {part.status for part in example(name).values()} == {"pass"}


def test_more_wind_resizes_studs_and_screws():
    text = (RELEASED / "house-se.yaml").read_text("utf-8").replace("24 m/s", "30 m/s")
    windy, calm = parts_of(calcdoc.check(read_design(text, "a.yaml", {}))), example("released house-se")
    assert windy["YV22"].value("h") > calm["YV22"].value("h")
    assert windy["Plan 2"].value("V.s_B1") < calm["Plan 2"].value("V.s_B1")


def test_derived_loads_link_back_and_the_exclusions_are_listed():
    page = dossier("released apartments-no", "nb")
    assert 'href="#section-3.2">3.2</a>' in page and 'id="section-3.2"' in page
    assert all(word in words(page) for word in ("Jordskjelv", "Fundamentene", "Takstoler", "Skivevirkningen"))


def test_schedules_open_in_a_nordic_excel(tmp_path):
    names = ["=1+1", "0301", "1:20", "-A", "Vägg; öst"]
    files = calcdoc.build(design(*(wall(id=name, height="2.4005 m") for name in names)), tmp_path, to="csv").files
    data = files[0].read_bytes()
    assert files[0].name == "test-profiles.csv" and data.startswith(b"\xef\xbb\xbfDel;") and b"\r\n" in data
    heads, *rows = csv.reader(io.StringIO(data.decode("utf-8-sig")), delimiter=";")
    assert [row[0] for row in rows] == ["'=1+1", "'0301", "'1:20", "'-A", "Vägg; öst"]
    assert dict(zip(heads, rows[0], strict=True))["Horisontell reaktion, dim. (kN)"] == "0,3686"


def window(at, width="2.4 m", name="F1"):
    return {"id": name, "at": at, "width": width, "height": "1.2 m", "sill_height": "0.8 m"}


def test_a_segment_cannot_run_through_an_opening():
    cut = placed(openings=[window("5 m"), window("12 m", name="F2")], stud="45x145 C24")
    assert "no room between the openings" in fault(cut, bracing(1), site=GIVEN, building=INFILL)


def warnings_of(*parts, **top):
    return " ".join(one["message"] for one in calcdoc.check(design(*parts, **top)).to_dict()["warnings"])


def test_what_could_mislead_is_warned_of():
    narrow = placed(height="1.9 m", openings=[window("2 m") | {"height": "1 m", "jamb_width": "0.3 m"}])
    said = warnings_of(narrow, site=GIVEN, building=INFILL)
    assert all(words in said for words in ("not checked for storey 1, 2", "Check the height", "geometry's 1.50 m"))
    assert "own 'weight'" in fault(placed(), placed("U", 2, weight="1 kN/m²"), site=GIVEN, building=INFILL)


def test_a_hold_down_that_studs_rely_on_reaches_the_drawings():
    lifted = wall(loads=[{"kind": "wind", "axial": "-4 kN/m"}], hold_down={"capacity": "5 kN", "source": "Strap S1"})
    schedules = words(dossier(design(lifted)).split('id="schedules"')[1].split("</section>")[0])
    assert "Strap S1" in schedules and "2.70" in schedules  # 1,5 · 4 · 0,45


def test_the_foundation_gets_the_largest_force_though_a_smaller_one_governs_the_stud():
    """The weight alone, 0,91 · 1,35 · 20 · 0,6 = 14,74 kN, governs the stud; with 10 · 2,6/6 it is 19,08 kN."""
    forces = [{"along": axis, "at": at, "force": "20 kN"} for axis, at in (("y", "10 m"), ("x", "5 m"))]
    storey = bracing(1, forces=forces, end_stud="45x145 C24", loads=[{"kind": "permanent", "axial": "20 kN/m"}])
    assert run(storey, site=GIVEN, building=FLAT)["W.end_stud"]["demand"] == digits("14.74")
    assert "P1: W, P1: E, P1: S, P1: N 10.0 0 19.1 6.10a" in words(dossier(design(storey, site=GIVEN, building=FLAT)))
