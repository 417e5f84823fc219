"""Continuous studs, bracing by P 45 and THZ, a door beside a window, 45° load areas, and heavy cladding."""

import pytest
from pytest import approx

import calcdoc
from tests.support import WIND, ceiling, design, digits, dossier, fault, run, wall, words

WINDOW = {"id": "F", "width": "2 m", "height": "1.6 m", "sill_height": "0.6 m"}
BALCONY = WINDOW | {"width": "3 m", "door": {"width": "1 m"}}


def pressed(size, **keys):
    """A design pressure on studs at 500 mm, so that q is half of it."""
    loads = [{"kind": "design", "pressure": f"{size} kN/m²"}]
    return wall(**({"height": "3 m", "spacing": "500 mm", "loads": loads} | keys))


def slotted(**keys):
    return wall(**({"stud": "THR 220/1,0", "height": "3 m", "spacing": "600 mm"} | keys))


def warnings(part, **top):
    return " ".join(one["message"] for one in calcdoc.check(design(part, **top)).to_dict()["warnings"])


def text_of(part, **top):
    return words(dossier(design(part, **top), detail="full").split('<section id="design_file"')[0])


def test_a_stud_over_two_unequal_spans():
    # q = 1 kN/m on 3 + 4 m. M_s = (3³ + 4³) / (8 · 7) = 1.625; V = 2 + 1.625/4; R = 3.5 + 1.625 · (1/3 + 1/4).
    # The long span alone gives M_s = 4³/56 and its end 2 − 1.143/4.
    part = run(pressed(2, stud="GFR 95", further_spans=["4 m"]))
    demands = [part[f"stud.{name}"]["demand"] for name in ("moment", "support_moment", "shear", "inner_support")]
    assert demands == [approx(1.625), approx(1.625), approx(2.40625), digits("4.448")]
    assert part["stud.support"]["demand"] == digits("1.714")
    assert part["stud.inner_support"]["capacity"] == digits("5.92")
    assert part["stud.inner_support_interaction"]["demand"] == approx(1.625 / 2.25 + 4.448 / 5.92, abs=0.002)
    assert part["stud.inner_support_interaction"]["status"] == part.status == "fail"


def test_continuity_lessens_the_deflection():
    # Two equal spans with one loaded: 0.00915·qL⁴/EI against 5/384.
    simple, continuous = (run(wall(**keys))["stud.deflection"] for keys in ({}, {"further_spans": ["4 m"]}))
    assert continuous["demand"] / simple["demand"] == digits("0.703")


def test_every_check_over_a_support_can_fail():
    loads = [{"kind": "design", "pressure": "8 kN/m²", "axial": "5 kN"}]
    part = run(pressed(0, loads=loads, further_spans=["3 m"]))
    assert {part[f"stud.{name}"]["status"] for name in ("support_moment", "inner_support", "support_interaction")} == {
        "fail"
    }


def test_a_continuous_stud_buckles_over_its_longest_span():
    loads = [{"kind": "design", "axial": "5 kN"}]
    assert run(pressed(0, loads=loads, further_spans=["4 m"]))["stud.axial"]["capacity"] == digits("17.66")


def test_one_braced_flange_over_a_support():
    hung = run(ceiling(further_spans=["3 m"]))
    assert hung["stud.moment"]["demand"] == run(ceiling())["stud.moment"]["demand"]
    assert (hung["stud.support_moment"]["capacity"], hung.status) == (2.99, "pass")
    lifted = ceiling(further_spans=["3 m"], loads=[{"kind": "wind", "pressure": "-0.2 kN/m²"}])
    for part in (lifted, wall(braced="one", further_spans=["3 m"])):
        assert "'M_s_Rd'" in run(part)["stud.support_moment"]["message"]


def test_a_slotted_stud_past_a_floor():
    part = pressed(1, stud="THR 220/1,0", further_spans=["3 m"])
    found = run(part)
    assert (found["stud.moment"]["demand"], found["stud.shear"]["demand"]) == (approx(0.5625), approx(0.9375))
    assert [name for name, check in found.checks.items() if check["status"] != "pass"] == ["stud.support_moment"]
    for resistance, status in (("0.57 kNm", "pass"), ("0.56 kNm", "fail")):
        assert run(part | {"supplied": [{"M_s_Rd": resistance, "source": "Letter"}]}).status == status
    assert "R_s,Ed = 1.88 kN" in text_of(part).replace("Rs,Ed", "R_s,Ed") and "THV" in text_of(part)
    assert run(part | {"fixings": {}})["stud.inner_fixing"]["demand"] == approx(1.875)


def test_jambs_run_on_and_heads_do_not():
    part = run(pressed(1, stud="GFR 120", further_spans=["3 m"], openings=[WINDOW], weight="0.5 kN/m²"))
    assert part["F.jamb.support_moment"]["demand"] == approx(1.25 * 9 / 8)
    assert "F.head.support_moment" not in part.checks and part.value("n_G,w") == approx(3)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"stud": "45x145 C24"}, "beam"), ({"partition": "A"}, "even loads"), ({"eccentric": True}, "simple span"),
        ({"fire": "REI 30"}, "simple span"), ({"splice": {"length": "1 m"}}, "simple span"),
    ],
)  # fmt: skip
def test_what_continuous_studs_do_not_cover(keys, said):
    assert said in fault(wall(further_spans=["3 m"], **keys))


def test_primaries_brace_as_secondaries_do():
    loads = [WIND, {"kind": "permanent", "axial": "2 kN/m"}]
    by_secondaries = run(wall(loads=loads, braced_by={"secondaries": "600 mm"}))
    for braced_by in ({"primaries": "600 mm"}, {"boards": "300 mm", "primaries": "600 mm"}):
        part = run(wall(loads=loads, braced_by=braced_by))
        assert (part.value("M_Rd"), part.value("l_s")) == (1.53, 600)
        assert part.value("N_Rd") == by_secondaries.value("N_Rd")
        assert "P 45 primaries at 600 mm" in text_of(wall(braced_by=braced_by))
    assert run(wall(braced_by={"boards": "300 mm", "primaries": "650 mm"}))["stud.moment"]["status"] == "unverified"


def test_what_the_chapter_has_no_value_for_with_p_45():
    assert "not for P 45" in run(ceiling(braced_by={"primaries": "600 mm"}))["stud.moment"]["message"]
    assert "'R_w_Rd'" in run(wall(support="P 45"))["stud.support"]["message"]
    assert "P 45" in fault(slotted(braced_by={"primaries": "450 mm"})) and "P 45" in fault(slotted(support="primary"))


def test_boards_on_one_side_and_thz_on_the_other():
    def braced(boards, thz, **keys):
        return slotted(braced_by={"boards": f"{boards} mm", "secondaries": f"{thz} mm"}, **keys)

    assert run(braced(300, 450))["stud.moment"]["capacity"] == 3.63
    assert "on the other by THZ profiles at 450 mm" in text_of(braced(300, 450))
    assert run(braced(300, 600)).status == run(braced(400, 450)).status == "unverified"
    assert "braced: both" in fault(braced(300, 450, braced="one"))


def test_a_door_beside_a_window():
    # The stub takes 1 · 1.1 + 0.5 · 1.4 = 1.8 m², a third of it from the window's jamb: 1.75 · 3 − 0.6 = 4.65 m².
    loads = [{"kind": "design", "pressure": "1 kN/m²", "axial": "2 kN/m"}]
    part = run(pressed(0, loads=loads, stud="GFR 120", openings=[BALCONY]))
    assert part["F.jamb.shear"]["demand"] == approx(4.65 / 2)
    assert part["F.jamb.axial"]["demand"] == approx(2 * 1.75)
    assert (part["F.head.moment"]["demand"], part["F.sill.moment"]["demand"]) == (approx(1.35), approx(0.55))
    assert (part["F.sill.stub_shear"]["demand"], part["F.sill.stub_moment"]["demand"]) == (approx(1.8), approx(1.08))
    assert "'door.stub'" in part["F.sill.stub_moment"]["message"] and part.status == "unverified"


@pytest.mark.parametrize(("M_Rd", "V_Rd", "status"), [(1.09, 1.81, "pass"), (1.07, 1.79, "fail")])
def test_the_stub(M_Rd, V_Rd, status):
    door = {"width": "1 m", "side": "end", "stub": {"M_Rd": f"{M_Rd} kNm", "V_Rd": f"{V_Rd} kN", "source": "Own"}}
    part = run(pressed(1, stud="GFR 120", openings=[BALCONY | {"door": door}]))
    assert part["F.sill.stub_moment"]["status"] == part["F.sill.stub_shear"]["status"] == status


@pytest.mark.parametrize(
    ("keys", "said"),
    [({"sill_height": "0 m"}, "sill_height"), ({"width": "1.1 m"}, "no room"), ({"load_areas": 45}, "stub")]
)  # fmt: skip
def test_a_door_that_does_not_fit(keys, said):
    assert said in fault(slotted(openings=[BALCONY | keys]))


@pytest.mark.parametrize(("width", "share"), [(2, 0.8 * (1 - 4 / 3 * 0.4**2)), (1, 0.5 * 2 / 3)])
def test_load_areas_within_45_degrees(width, share):
    # A trapezoid of depth d has the moment w·d·(3L² − 4d²)/24; the narrow window's is a triangle.
    part = run(pressed(1, openings=[WINDOW | {"width": f"{width} m", "load_areas": "45°"}]))
    assert part["F.head.moment"]["demand"] == approx((0.4 + share) * width**2 / 8)
    assert part["F.sill.moment"]["demand"] == approx((0.3 + share) * width**2 / 8)
    assert part.value("F.jamb.c_b") == approx(1000 * (width / 2 + 0.25))


def test_heavy_cladding_asks_for_class_2():
    assert run(slotted(cladding="50 kg/m²"), safety_class=1).status == "pass"
    assert "safety class 2" in run(slotted(cladding="51 kg/m²"), safety_class=1)["input"]["message"]
    assert run(slotted(cladding="51 kg/m²"), safety_class=2).status == "pass"
    assert "at most 50 kg/m²" in text_of(slotted(), safety_class=1)
    assert "cladding" in warnings(wall(cladding="60 kg/m²"))
    assert "cladding" in warnings(slotted(cladding="60 kg/m²"), rules="TEK17")


def test_a_loads_own_psi_that_no_combination_has():
    snow = {"kind": "snow", "axial": "2 kN/m"}
    assert "snow: psi1" in warnings(wall(loads=[WIND, snow | {"psi1": 0.4}]))
    assert "snow: psi2" in warnings(wall(loads=[WIND, snow | {"psi2": 0}]))
    for psi0 in (0, 0.6):
        assert "psi0" not in warnings(wall(loads=[WIND, snow | {"psi0": psi0}]))
    assert "psi2" not in warnings(wall(stud="45x195 C24", loads=[WIND | {"psi2": 0.2}]))


@pytest.mark.parametrize(("section", "count"), [("GFR 120", 1), ("GFR 120 boxed", 2)])
def test_a_post_bent_about_its_weak_axis(section, count):
    # M = 0.2 · 2²/8 = 0.1 kNm, against 2040 mm³ · 350 MPa = 0.714 kNm for each profile.
    loads = [{"kind": "design", "axial": "4 kN"}, {"kind": "design", "uniform": "0.2 kN/m", "axis": "weak"}]
    part = run({"id": "P", "type": "post", "section": section, "height": "2 m", "loads": loads})
    expected = part["axial"]["utilisation"] ** 0.8 + (0.1 / (count * 0.714)) ** 0.8
    assert part["interaction"]["demand"] == approx(expected, rel=0.01)


def test_a_timber_wall_under_bkr_leaves_its_lintel_open():
    part = wall(stud="45x145 C24", loads=[WIND, {"kind": "permanent", "axial": "4 kN/m"}], openings=[WINDOW])
    assert run(part, rules="BKR")["F.lintel"]["status"] == "unverified"
