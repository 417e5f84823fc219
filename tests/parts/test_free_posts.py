"""The part type `post`, and links between parts."""

import re

import pytest
import yaml

import calcdoc
from calcdoc.parts.design import read_design
from tests.parts.test_beams import TOP, G, Q, keys, load, reactions
from tests.support import INPUTS, RELEASED, design, dossier, example, fault, faults, parts_of, run, wall, words

approx = pytest.approx
WEIGHT = load("permanent", axial="20 kN")


def post_keys(**changes):
    return {"id": "P", "type": "post", "section": "115x115 GL30h", "height": "2.6 m", "loads": [WEIGHT]} | changes


def post(**changes):
    return run(post_keys(**changes), **TOP)


def k_c(length, side, strength, modulus, beta):
    slenderness = length * 12**0.5 / (3.14159265 * side) * (strength / modulus) ** 0.5
    k = 0.5 * (1 + beta * (slenderness - 0.3) + slenderness**2)
    return 1 / (k + (k**2 - slenderness**2) ** 0.5)


def test_a_square_glulam_post_on_a_sill():
    part = post()
    assert part["axial"]["demand"] == approx(27)
    assert part["axial"]["capacity"] == approx(k_c(2600, 115, 30, 11300, 0.1) * 115**2 * 0.6 * 30 / 1250)
    assert part["bearing"]["capacity"] == approx(1.25 * 175 * 115 * 0.6 * 2.5 / 1300)
    assert post(sill_ends=True)["bearing"]["status"] == "fail"
    assert reactions(post(self_weight=True), "permanent") == approx([20 + 0.115**2 * 2.6 * 480 * 9.81 / 1000])


@pytest.mark.parametrize(("braced", "length", "side"), [({}, 2600, 45), ({"braced": "600 mm"}, 2600, 120)])
def test_the_pieces_of_a_built_up_post_buckle_alone(braced, length, side):
    part = post(section="3 x 45x120 C24", **braced)
    assert part["axial"]["capacity"] == approx(k_c(length, side, 21, 7400, 0.2) * 135 * 120 * 0.6 * 21 / 1300)
    assert part["axial"]["status"] == ("pass" if braced else "fail")


def test_eccentricity_and_wind_about_both_axes():
    winds = [load("wind", pressure="1 kN/m²"), load("wind", uniform="-0.5 kN/m", axis="weak")]
    part = post(eccentricity="30 mm", eccentricity_weak="10 mm", spacing="2 m", loads=[WEIGHT, *winds])
    N_Rd, M_Rd = k_c(2600, 115, 30, 11300, 0.1) * 115**2 * 0.0216, 1.1 * 21.6 * 115**3 / 6e6
    strong, weak = 24 * 0.03 + 3 * 2.6**2 / 8, 24 * 0.01 + 0.75 * 2.6**2 / 8
    assert part["interaction"]["demand"] == approx(24 / N_Rd + (strong + 0.7 * weak) / M_Rd)
    assert post(eccentricity="150 mm")["interaction"]["status"] == "fail"
    assert post(height="0.5 m", loads=[load("wind", uniform="60 kN/m")])["shear"]["status"] == "fail"


def test_uplift_counts_the_least_weight():
    part = post(loads=[load("permanent", axial="2 kN"), load("wind", axial="-4 kN"), load("snow", axial="9 kN")])
    assert (part["uplift"]["demand"], part["uplift"]["status"]) == (approx(6 - 1.8), "unverified")


def test_steel_posts():
    # N_cr,z = π²·210·81000/2600² = 24.8 kN, so λ = 1.449 and χ = 0.361 on curve b
    assert post(section="GFR 120 boxed")["axial"]["capacity"] == approx(2 * 0.361 * 149 * 0.35, rel=3e-3)
    assert post(section="GFR 120")["axial"]["status"] == "fail"
    # i_z = 25.1 mm, so λ = 1.356 and χ = 0.366 on curve c
    rolled = post(section="HEA 100 S355", eccentricity="10 mm")
    assert rolled["axial"]["capacity"] == approx(0.366 * 2124 * 0.355, rel=5e-3)
    assert (rolled["interaction"]["status"], rolled["bearing"]["status"]) == ("unverified", "unverified")


def linked(*parts):
    return parts_of(calcdoc.check(design(*parts, **TOP)))


TWO_SPANS = keys(spans=["4 m", "3 m"], section="IPE 200 S355", braced="both", loads=[G, Q])
# Support 3: 2·(1.5 − 91/168) of the weight, and of the imposed load from −8/7 to 3·(1.5 − 27/168)
WEIGHT_3, MOST_3, LEAST_3 = 2 * (1.5 - 91 / 168), 3 * (1.5 - 27 / 168), -8 / 7


def test_a_link_brings_each_action_at_its_worst():
    under = keys(id="C", loads=[{"point": "[B.support.3]", "at": "2 m"}, Q])
    parts = linked(post_keys(loads=[{"axial": "[B.support.3]"}]), under, TWO_SPANS)
    force = 1.2 * WEIGHT_3 + 1.5 * MOST_3
    assert parts["P"]["axial"]["demand"] == approx(force)
    # In EQU the weight on the far span lifts by 2/3 of what its imposed load does, and that on the near span presses.
    assert parts["P"]["uplift"]["demand"] == approx(-(1.1 * 2 / 3 * LEAST_3 + 0.9 * 2 / 3 * MOST_3 + 1.5 * LEAST_3))
    assert parts["C"]["moment"]["demand"] == approx(force + 4.5 * 2)
    assert sum(reactions(parts["C"], "imposed")) == approx(12 + 1.5 * WEIGHT_3)


@pytest.mark.parametrize("kinds", [["imposed"], ["permanent", "imposed"]])
def test_a_kind_beside_a_support_neither_drops_nor_doubles_a_load(kinds):
    loads = [{"kind": kind, "axial": "[B.support.3]"} for kind in kinds]
    parts = linked(post_keys(loads=loads), wall(height="2.4 m", stud="45x120 C24", loads=loads), TWO_SPANS)
    force = 1.2 * WEIGHT_3 + 1.5 * MOST_3
    assert (parts["P"]["axial"]["demand"], parts["W"]["stud.axial"]["demand"]) == approx((force, force))


def test_a_link_loads_each_stud_of_a_wall():
    studs = wall(height="2.4 m", stud="45x120 C24", loads=[{"axial": "[B.support.3]"}])
    assert linked(studs, TWO_SPANS)["W"]["stud.axial"]["demand"] == approx(1.2 * WEIGHT_3 + 1.5 * MOST_3)


def test_a_posts_head_must_be_large_enough_for_its_beam():
    heavy = keys(loads=[load("snow", uniform="12 kN/m")])
    under = post_keys(section="90x90 GL30h", sill="none", loads=[{"axial": "[B.support.1]"}])
    assert linked(heavy, under)["P"]["seat"]["status"] == "fail"
    assert linked(heavy, under | {"section": "auto GL30c"})["P"].status == "pass"


VALUES = {"id": "Vind", "type": "calculation", "steps": ["H_y = 2 * 3 kN", "p = 0.25 kN/m² * 3", "n = 2 * 2 kN/m"]}
SHEAR_WALL = {"id": "S", "type": "shear_wall", "height": "2.5 m", "segments": ["3.6 m"], "frame": "45x120 C24"}
SHEAR_WALL |= {"spacing": "600 mm", "board_width": "1200 mm", "sides": [[{"board": "GN 13", "screws": "150 mm"}]]}


@pytest.mark.parametrize(
    ("make", "link", "typed"),
    [
        (lambda size: SHEAR_WALL | {"force": size}, "[Vind.H_y]", "6 kN"),
        (lambda size: SHEAR_WALL | {"force": "6 kN", "loads": [load("permanent", axial=size)]}, "[Vind.n]", "4 kN/m"),
        (lambda size: wall(loads=[load("wind", pressure=size)]), "[Vind.p]", "0.75 kN/m²"),
        (lambda size: keys(spacing="2 m", loads=[load("snow", pressure=size)]), "[Vind.p]", "0.75 kN/m²"),
        (lambda size: post_keys(loads=[load("snow", axial=size)]), "[Vind.H_y]", "6 kN"),
    ],
)
def test_a_linked_value_acts_as_if_typed(make, link, typed):
    linked, plain = (
        [(one["demand"], one["status"]) for one in run(make(size), VALUES).data["checks"]] for size in (link, typed)
    )
    assert linked == plain != []
    assert f"{link} = " in words(dossier(design(make(link), VALUES)))


def test_a_storeys_force_can_be_linked():
    text = (INPUTS / "bracing-example-2a.yaml").read_text("utf-8")
    size = re.search(r"force: ([\d.,]+ kN)", text)[1]
    step = f'parts:\n  - {{id: Vind, type: calculation, steps: ["H_y = {size}"]}}\n'
    text = text.replace(f"force: {size}", 'force: "[Vind.H_y]"', 1).replace("parts:\n", step)
    found = parts_of(calcdoc.check(read_design(text, "test.yaml", {})))
    for part_id, part in example("bracing-example-2a").items():
        assert [one["demand"] for one in found[part_id].data["checks"]] == [
            one["demand"] for one in part.data["checks"]
        ]


def test_a_wall_of_the_building_refuses_a_single_force():
    data = yaml.safe_load((RELEASED / "house-se.yaml").read_text("utf-8"))
    next(part for part in data["parts"] if part["type"] == "stud_wall")["loads"] = [{"axial": "[B.support.1]"}]
    data["parts"].append(keys())
    assert "put a post under" in faults(yaml.safe_dump(data, allow_unicode=True))[0].message


def test_the_sites_pressure_can_be_a_load():
    site = {"wind_speed": "24 m/s", "terrain": "II", "height": "6 m"}
    result = calcdoc.check(design(keys(spacing="1 m", loads=[load("wind", pressure="[site.q_p]")]), site=site))
    q_p = result.to_dict()["site"]["values"]["q_p"]["value"]
    assert reactions(parts_of(result)["B"], "wind") == approx([2 * q_p, 2 * q_p])


@pytest.mark.parametrize(
    ("part", "message"),
    [
        (post_keys(loads=[{"axial": "[B.support.4]"}]), "B has 3"),
        (post_keys(loads=[{"axial": "[X.support.1]"}]), "not a part"),
        (post_keys(loads=[{"axial": "[P.support.1]"}]), "circle"),
        (post_keys(loads=[{"axial": "[Vind.support.1]"}]), "has none"),
        (post_keys(loads=[load("snow", axial="[B.support.1]", psi0=0)]), "leave this key out"),
        (post_keys(loads=[load("snow", axial="[Vind.p]")]), "wrong unit"),
        (SHEAR_WALL | {"force": "[B.support.1]"}, "needs one value"),
        (SHEAR_WALL | {"force": "6 kN", "loads": [{"axial": "[B.support.1]"}]}, "in kN/m"),
    ],
)
def test_bad_links(part, message):
    assert message in fault(part, TWO_SPANS, VALUES)
