"""A 45x145 C24 stud, 2,7 m high at 600 mm, worked by hand to EN 1995-1-1."""

import math

import pytest
from pytest import approx

from tests.support import ceiling, example, run, wall

W, G, S = (
    {"kind": "wind", "pressure": "1 kN/m²"},
    {"kind": "permanent", "axial": "10 kN/m"},
    {"kind": "snow", "axial": "8 kN/m"},
)
SITE = {"snow": "2 kN/m²"}

AREA, MODULUS, INERTIA = 45 * 145, 45 * 145**2 / 6, 45 * 145**3 / 12
K_H = (150 / 145) ** 0.2
SLENDERNESS = 2700 / (145 / math.sqrt(12)) / math.pi * math.sqrt(21 / 7400)  # 1,094
K = 0.5 * (1 + 0.2 * (SLENDERNESS - 0.3) + SLENDERNESS**2)
K_C = 1 / (K + math.sqrt(K**2 - SLENDERNESS**2))  # 0,620


def stud(*loads, **keys):
    return wall(**({"stud": "45x145 C24", "height": "2.7 m", "spacing": "600 mm", "loads": list(loads)} | keys))


@pytest.mark.parametrize(
    ("rules", "k_mod", "gamma"), [("EKS", 0.9, 1.3), ("BFS 2024:6", 0.9, 1.3), ("TEK17", 1.1, 1.25)]
)
def test_bending_and_shear_under_wind(rules, k_mod, gamma):
    part = run(stud(W), rules=rules)
    assert part["stud.moment"]["capacity"] == approx(k_mod * K_H * 24 * MODULUS / gamma / 1e6)
    assert part["stud.shear"]["capacity"] == approx(k_mod * 4.0 * 0.67 * AREA / 1.5 / gamma / 1e3)


def test_buckling_with_bending():
    part = run(stud(W, G, S), site=SITE, safety_class=3)
    axial = 0.6 * (0.89 * 1.35 * 10 + 1.5 * 0.7 * 8) * 1e3 / AREA
    bending = 1.5 * 0.6 * 2.7**2 / 8 * 1e6 / MODULUS
    expected = axial / (K_C * 21 * 0.9 / 1.3) + bending / (K_H * 24 * 0.9 / 1.3)
    assert (part["stud.interaction"]["demand"], part["stud.interaction"]["combination"]) == (
        approx(expected),
        "6.10b, wind",
    )


def test_the_combination_without_wind_governs_compression():
    part = run(stud(W, G, S), site=SITE, safety_class=3)
    assert part["stud.axial"]["demand"] == approx(0.6 * (12.015 + 12))
    assert part["stud.axial"]["capacity"] == approx(K_C * AREA * 21 * 0.8 / 1.3 / 1e3)
    assert part["stud.sill_bearing"]["capacity"] == approx(1.25 * (45 + 60) * 145 * 2.5 * 0.8 / 1.3 / 1e3)


def test_the_permanent_load_alone_can_govern():
    check = run(stud(W, G, S | {"axial": "1 kN/m"}), site=SITE, safety_class=3)["stud.axial"]
    assert (check["demand"], check["capacity"]) == (approx(8.1), approx(K_C * AREA * 21 * 0.6 / 1.3 / 1e3))


def test_an_accident_and_a_design_value():
    strength = K_H * 24 * MODULUS / 1e6
    assert run(stud({"kind": "accidental", "pressure": "4 kN/m²"}))["stud.moment"]["capacity"] == approx(1.1 * strength)
    given = {"kind": "design", "pressure": "1 kN/m²"}
    assert run(stud(given))["stud.moment"]["capacity"] == approx(0.6 * strength / 1.3)
    assert run(stud(given | {"duration": "short"}))["stud.moment"]["capacity"] == approx(0.9 * strength / 1.3)


def test_final_deflection():
    per_line_load = 5 * 2700**4 / (384 * 11000 * INERTIA)
    assert run(stud(W))["stud.deflection"]["demand"] == approx(0.6 * per_line_load)
    loads = [
        {"kind": "permanent", "pressure": "0.5 kN/m²"},
        {"kind": "imposed", "category": "A", "pressure": "1 kN/m²"},
    ]
    part = run(ceiling(stud="45x145 C24", span="2.7 m", braced="both", service_class=2, loads=loads))
    assert part["stud.deflection"]["demand"] == approx((0.3 * 1.8 + 0.6 * (1 + 0.3 * 0.8)) * per_line_load)


def test_a_stocky_stud_does_not_buckle():
    part = run(stud({"kind": "accidental", "pressure": "10 kN/m²", "axial": "70 kN"}, height="0.6 m"))
    expected = (70e3 / AREA / 23.1) ** 2 + 0.27e6 / MODULUS / (K_H * 26.4)
    assert part["stud.interaction"]["demand"] == approx(expected)


def test_what_the_method_does_not_cover():
    assert run(stud(W, G, braced_by={"secondaries": "900 mm"}))["stud.axial"]["status"] == "unverified"
    assert run(stud(W, G, braced="one", stud="45x120 C24")).status == "pass"
    assert {check["status"] for check in run(stud(W, G), rules="BKR").checks.values()} == {"unverified"}


@pytest.mark.parametrize("name", ["48x148 C18", "C18 48 x 148", "48×148 mm C18", "48x148/c18"])
def test_norwegian_sizes_and_spellings(name):
    part = run(stud(W, stud=name), rules="TEK17")
    assert part["stud.moment"]["capacity"] == approx(1.1 * (150 / 148) ** 0.2 * 18 * 48 * 148**2 / 6 / 1.25 / 1e6)


def test_auto_takes_the_smallest_depth():
    # Against 13,5 mm, 45x70 deflects 29,3 mm and 45x95 11,7 mm.
    assert run(stud(W, stud="45xauto C24")).chosen["stud"] == "45x95 C24"


def test_the_depth_must_do_for_the_jambs_too():
    # 45x95 deflects 10,6 mm against 9. A jamb of 45x120 takes twice the stud's load, 10,5 mm, and is doubled.
    wall = example("timber-wall")["YV1"]
    assert (wall.chosen["stud"], wall.chosen["F1.jamb"], wall.chosen["F1.jamb.boxed"]) == ("45x120 C24",) * 2 + (True,)
