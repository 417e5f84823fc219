"""Stud walls of every product: loads that act two ways, packs of studs, members' own loads, and idle keys."""

import math

import pytest
from pytest import approx

from calcdoc.actions.loads import PERMANENT, WIND_UP, MemberLoad
from calcdoc.actions.rules import Rules
from calcdoc.members.studs.jambs import Post
from calcdoc.members.studs.sized import Element
from calcdoc.members.studs.wall import WallLayout, design_wall, put_dimensions
from calcdoc.sheet import Sheet, Status, Text
from tests.support import WIND, ceiling, design, dossier, fault, run, wall, words

G = {"kind": "permanent", "axial": "10 kN/m"}
WINDOW = {"id": "F", "width": "1.4 m", "height": "1.2 m", "sill_height": "0.8 m"}
CLASS_3 = {"safety_class": 3}


def timber(*loads, **keys):
    return wall(**({"stud": "45x145 C24", "height": "2.7 m", "spacing": "600 mm", "loads": list(loads)} | keys))


def slotted(*loads, **keys):
    return timber(*loads, **({"stud": "THR 145/1,0", "height": "3 m"} | keys))


def text_of(part, **top):
    return words(dossier(design(part, **top)).split('<section id="design_file"')[0])


# Loads


@pytest.mark.parametrize("wind", ["1.5 kN/m²", "-1.5 kN/m²"])
@pytest.mark.parametrize(
    "accident",
    [
        {"stairwell": 4},
        {"loads": [{"kind": "accidental", "pressure": "-4 kN/m²"}]},
        {"loads": [{"kind": "accidental", "pressure": "4 kN/m²"}, {"kind": "accidental", "pressure": "-3 kN/m²"}]},
    ],
)
def test_an_accident_meets_the_wind_whichever_way_it_blows(wind, accident):
    loads = [{"kind": "wind", "pressure": wind}, *accident.get("loads", [])]
    part = run(wall(**(accident | {"loads": loads})))
    assert part["stud.moment"]["demand"] == approx((4 + 0.2 * 1.5) * 0.45 * 4**2 / 8)  # ψ1 = 0,2


@pytest.mark.parametrize("service", [{"case": "crowd", "pressure": "0.1 kN/m²"}, {"line": "0.1 kN/m"}])
def test_a_service_load_stands_in_only_for_its_own_load(service):
    storm = {"kind": "design", "case": "storm", "pressure": "1 kN/m²"}
    crowd = {"kind": "design", "case": "crowd", "pressure": "0.15 kN/m²"}
    loads = [storm, crowd, {"kind": "design", "situation": "serviceability"} | service]
    check = run(timber(*loads, stud="45x95 C24"))["stud.deflection"]
    # The storm's design value bounds it; being of unknown duration it creeps, with k_def = 0,6.
    assert check["demand"] == approx(1.6 * 5 * 0.6 * 2700**4 / (384 * 11000 * 45 * 95**3 / 12))
    assert check["status"] == "unverified"


def test_a_floor_entered_as_a_ceiling_leaves_its_vibration_open():
    def joist(category, **keys):
        load = {"kind": "imposed", "category": category, "pressure": "0.4 kN/m²"}
        return run(ceiling(stud="45x195 C24", braced="both", loads=[load], **keys))

    assert (joist("B").status, joist("B")["vibration"]["status"]) == ("unverified", "unverified")
    assert joist("A", elsewhere={"vibration": "Report 2"}).status == "pass"
    assert "vibration" not in joist("H").checks


def designed_with(own_loads, posts=(), **keys):
    read = design(timber(WIND, **keys), **CLASS_3)
    part, sheet = read.model.parts[0], Sheet()
    put_dimensions(sheet, part.height, part.spacing)
    loads = own_loads["stud"](sheet.branch(), sheet["c"])
    element = Element("W", part, Rules(read.rule_set, {}, 3, None), loads, own_loads)
    design_wall(sheet, element, WallLayout(part.height, openings=part.openings, posts=posts))
    return sheet, {check.id: check for check in sheet.checks}


def under_a_roof(sheet, width):
    weight, least, roof = (sheet.given(*pair) for pair in (("G", "5 kN"), ("G_inf", "4 kN"), ("G_h", "1 kN")))
    return [
        MemberLoad(PERMANENT, axial=weight, least_axial=least, head_axial=roof, is_own=True),
        MemberLoad(WIND_UP, axial=sheet.given("U", "-2 kN"), is_own=True),
    ]


@pytest.mark.parametrize(("tie", "status"), [("2 kN", Status.FAIL), ("2.2 kN", Status.PASS)])
def test_only_the_weight_above_the_head_holds_it_down(tie, status):
    own = dict.fromkeys(("stud", "F.jamb", "P"), under_a_roof)
    post = Post("P", Text.verbatim("P"))
    sheet, checks = designed_with(own, [post], openings=[WINDOW], hold_down={"capacity": tie, "source": "Data sheet"})
    for member in own:  # a member's own forces do not grow with its load width
        assert checks[f"{member}.uplift"].demand.si == approx(1.5 * 2000 - 0.9 * 4000)
        assert checks[f"{member}.uplift_head"].demand.si == approx(1.5 * 2000 - 0.9 * 1000)
        assert checks[f"{member}.uplift_head"].status is status
        assert checks[f"{member}.axial"].largest_demand.si == approx(1.35 * 5000)
    assert [row.cells["uplift"].si for row in sheet.rows] == approx([2100] * 3)


# Eccentricity


@pytest.mark.parametrize("stud", ["45x145 C24", "GFR 120"])
def test_an_eccentricity_may_be_a_length(stud):
    part = run(timber(G, stud=stud, eccentric="10 mm"), **CLASS_3)
    assert part["stud.moment"]["demand"] == approx(1.35 * 10 * 0.6 * 0.010)
    assert "stud.moment" not in run(timber(G, stud=stud, eccentric="0 mm")).checks


def test_no_table_of_slotted_studs_reaches_beyond_the_flange():
    assert run(slotted(G, eccentric="70 mm"))["stud.axial"]["status"] == "pass"
    assert run(slotted(G, eccentric="80 mm"))["stud.axial"]["status"] == "unverified"


# Timber


def test_a_deep_stud_boarded_on_one_side_can_tip():
    part = run(timber(WIND, G, stud="45x195 C24", braced="one", braced_by={"secondaries": "600 mm"}))
    sigma_crit = 0.78 * 45**2 * 7400 / (195 * (2700 + 2 * 195))  # 19,4 MPa
    k_crit = 1.56 - 0.75 * math.sqrt(24 / sigma_crit)  # 0,726
    assert part["stud.moment"]["capacity"] == approx(k_crit * 0.9 * 24 * 45 * 195**2 / 6 / 1.3 / 1e6)


def test_a_deep_stud_boarded_on_one_side_buckles_between_its_battens():
    part = run(timber(G, stud="45x220 C24", height="2 m", braced="one", braced_by={"secondaries": "600 mm"}))
    slenderness = 600 * math.sqrt(12) / (math.pi * 45) * math.sqrt(21 / 7400)  # 0,783; about the strong axis 0,534
    k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness**2)
    k_c = 1 / (k + math.sqrt(k**2 - slenderness**2))
    assert part["stud.axial"]["capacity"] == approx(0.6 * k_c * 45 * 220 * 21 / 1.3 / 1e3)


@pytest.mark.parametrize(
    ("openings", "spread"),
    [
        ([WINDOW], 60),
        ([WINDOW | {"at": "2 m"}], 60),
        ([WINDOW | {"sill_height": "0 m"}], 30),
        ([WINDOW | {"at": "0.1 m"}], 30),
        ([WINDOW | {"at": "4.5 m"}], 30),
        ([WINDOW | {"at": "2 m"}, {"id": "D", "width": "0.9 m", "height": "2.1 m", "at": "3.55 m"}], 30),
    ],
)
def test_the_bearing_spreads_both_ways_only_where_the_sill_runs_on(openings, spread):
    jambs = [openings[0] | {"jamb": "3 x 45x145 C24"}, *openings[1:]]
    check = run(timber(G, length="6 m", openings=jambs))["F.jamb.sill_bearing"]
    assert check["capacity"] == approx(0.6 * 1.25 * (3 * 45 + spread) * 145 * 2.5 / 1.3 / 1e3)


@pytest.mark.parametrize(
    ("stud", "jamb"), [("45x95 C24", {"jamb": "auto"}), ("45x95 C24", {"jamb": "45xauto C24"}), ("45xauto C24", {})]
)
def test_auto_adds_studs_to_a_jamb_before_it_adds_depth(stud, jamb):
    # The jamb takes 1,35 · 11 · 1,6 = 23,8 kN. The sill takes 0,137 kN per mm: 20,6 under two studs, 26,7 under three.
    opening = WINDOW | {"width": "2.6 m"} | jamb
    part = run(timber(G | {"axial": "11 kN/m"}, stud=stud, openings=[opening]), **CLASS_3)
    assert (part.chosen["stud"], part.chosen["F.jamb"], part.chosen["F.jamb.pieces"]) == ("45x95 C24", "45x95 C24", 3)
    assert part["F.jamb.sill_bearing"]["status"] == "pass"


def test_a_pack_has_its_limits():
    assert "1 to 4" in fault(timber(G, openings=[WINDOW | {"jamb": "5 x 45x145 C24"}]))
    assert "1 to 2" in fault(wall(openings=[WINDOW | {"jamb": "3 x GFR 70"}]))
    assert "boxed_jamb" in fault(timber(G, openings=[WINDOW | {"jamb": "3 x 45x145 C24", "boxed_jamb": True}]))


@pytest.mark.parametrize(("name", "said"), [("45x145", "grade is missing"), ("45x145 C21", "no stronger is C20")])
def test_a_strength_class_is_asked_for_and_never_suggested(name, said):
    assert said in fault(timber(G, stud=name))


# Slotted steel


def test_a_jamb_gets_its_own_angle():
    door = {"id": "D", "width": "0.9 m", "height": "3 m"}
    part = run(slotted(WIND | {"pressure": "1.4 kN/m²"}, stud="THR 220/1,0", track="THS 220/0,7", openings=[door]))
    assert (part.chosen["stud.support"], part.chosen["D.jamb.support"]) == ("angle", "angle")
    assert part["D.jamb.support"]["demand"] == approx(0.91 * 1.5 * 1.4 * 0.75 * 1.5)
    assert part["D.jamb.support"]["status"] == "pass"


def test_elsewhere_neither_thins_a_member_nor_replaces_a_pass():
    keys = {"stud": "THR 170/auto", "height": "3.3 m", "deflection_limit": "L/400", "openings": [WINDOW]}
    load = WIND | {"pressure": "0.65 kN/m²"}
    plain = run(slotted(load, **keys))
    covered = run(slotted(load, **keys, elsewhere={"deflection": "Report 2"}))
    assert covered.chosen == plain.chosen
    assert [covered[f"{member}.deflection"]["status"] for member in ("stud", "F.jamb", "F.head")] == [
        "pass",
        "pass",
        "elsewhere",
    ]


@pytest.mark.parametrize(("braced", "status"), [("both", "pass"), ("one", "unverified")])
def test_under_bkr_a_head_is_braced_as_its_wall_is(braced, status):
    part = run(slotted(WIND, braced=braced, track="THS 145/0,7", openings=[WINDOW]), rules="BKR")
    assert part["F.head.moment"]["status"] == part["F.sill.moment"]["status"] == status


@pytest.mark.parametrize(("rules", "edition"), [("EKS", "bkr"), ("BKR", "eurocode")])
def test_a_value_of_another_edition_is_a_contradiction(rules, edition):
    value = {"N_Rd": "20 kN", "source": "Diagram 2"}
    assert run(slotted(G, supplied=[value | {"edition": edition}]), rules=rules)["input"]["status"] == "unverified"
    assert "input" not in run(slotted(G, supplied=[value]), rules=rules).checks


def test_another_makers_stud_has_its_own_spelling_and_no_gyproc_brackets():
    values = {"M_Rd": "2 kNm", "V_Rd": "4 kN", "R_track_Rd": "0.5 kN", "zeta": 0.2, "source": "Catalogue"}
    part = slotted(WIND, stud="ZX 120-1,2", track="ZU 120-1,2", supplied=[values | {"profile": "ZX 120/1.2"}])
    assert (run(part).status, run(part).chosen["stud"]) == ("pass", "ZX 120-1,2")
    assert not any(word in text_of(part) for word in ("THK", "THV", "THZ", "slot"))


def test_an_open_check_names_the_key_as_it_is_typed():
    text = text_of(slotted(WIND, {"kind": "wind", "axial": "-3 kN/m"}, fire="REI 30", stud="THR 120/1,0", fixings={}))
    assert all(f"'{key}'" in text for key in ("N_Rd", "hold_down", "fixings.stud.capacity", "fixings.track.capacity"))


@pytest.mark.parametrize(
    ("part", "key"),
    [
        (timber(WIND, support="angle"), "support"),
        (ceiling(stud="45x145 C24", support="angle"), "support"),
        (wall(service_class=2), "service_class"),
        (wall(loads=[{"kind": "design", "pressure": "0.3 kN/m²", "duration": "short"}]), "duration"),
        (timber({"kind": "wind", "point": "1 kN", "bearing": "50 mm"}), "bearing"),
        (wall(eccentric=True), "eccentric"),
        (wall(hold_down={"capacity": "2 kN", "source": "Data sheet"}), "hold_down"),
        (timber(G, deflection_limit="L/300"), "deflection_limit"),
        (timber(G, fixings={}), "fixings"),
        (wall(fixings={"head": {"capacity": "2 kN", "source": "Data sheet"}}), "fixings.head"),
        (wall(fixings={"stud": {"screws": 2}}), "fixings.stud.screws"),
        (wall(spreader="A beam"), "spreader"),
        (wall(length="5 m"), "length"),
        (wall(openings=[WINDOW | {"sill_height": "0 m", "sill": "GFS 70"}]), "F: sill"),
        (wall(openings=[WINDOW | {"jamb_axial_width": "2 m"}]), "F: jamb_axial_width"),
        (wall(stud="GFR auto", supplied=[{"profile": "GFR 160", "M_Rd": "2 kNm", "source": "Test"}]), "supplied"),
    ],
)
def test_a_key_that_nothing_uses_draws_a_warning(part, key):
    assert f"'{key}' is not used" in text_of(part)


def test_keys_that_are_used_draw_no_warning():
    assert "is not used" not in text_of(timber(WIND, G, service_class=2, eccentric=True, deflection_limit="L/300"))
