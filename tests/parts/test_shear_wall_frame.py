"""A shear wall's frame: hold-downs, end studs, and keys that disagree.

All under EKS in safety class 3, so γ_d = 1: weight has 1,35 in 6.10a, 1,2015 in 6.10b, and 1,0 or 0,9 where it helps.
"""

import pytest
from pytest import approx

import calcdoc
from calcdoc.actions.loads import PERMANENT, WIND_UP, Action, MemberLoad
from calcdoc.actions.rule_set import rule_set
from calcdoc.actions.rules import Rules
from calcdoc.members.shear_wall.boarding import boarding_of
from calcdoc.members.shear_wall.inputs import WallType
from calcdoc.members.shear_wall.layout import lay_out
from calcdoc.members.shear_wall.loads import SharedEnd, ShearWallLoads, StudWallFacts
from calcdoc.members.shear_wall.wall import check_wall
from calcdoc.parts.calculate import calculate
from calcdoc.products.frames import read_frame
from calcdoc.sheet import Sheet, Text, quantity
from tests.parts.test_shear_wall import GN, NARROW, layers, shear_wall
from tests.support import design, dossier, fault, run, words

ANCHORS = {"capacity": "4 kN", "spacing": "600 mm", "source": "Bolt"}
FLOW = 2 * 0.8 * 0.370 / 1.3 / 0.1  # kN/m, of GN 13 at 100 mm on both sides
N_RD = 0.3864 * 45 * 95 * 21 * 0.9 / 1.3 / 1000  # of 45x95 C24 over 2,4 m; see test_a_timber_end_stud_and_its_sill
M_RD = (150 / 95) ** 0.2 * 24 * 45 * 95**2 / 6 * 0.9 / 1.3 / 1e6
BOTH_ORDERS = pytest.mark.parametrize("order", [1, -1])


def tie(capacity, **keys):
    return {"capacity": f"{capacity} kN", "source": "Tie", **keys}


def weight(load):
    return [{"kind": "permanent", "axial": f"{load} kN/m"}]


def wall(**keys):
    return shear_wall(**{"frame": "45x95 C24", "anchors": ANCHORS} | keys)


def checked(**keys):
    return run(wall(**keys), safety_class=3)


def text(**keys):
    return words(dossier(design(wall(**keys), safety_class=3)))


def warnings(**keys):
    return " ".join(map(str, calcdoc.check(design(wall(**keys), language="en")).to_dict()["warnings"]))


def anchorage_row(**keys):
    (part,) = calculate(design(wall(**keys), safety_class=3)).parts
    return next(row.cells for row in part.sheet.rows if row.schedule == "anchorage")


# Unequal segments


@BOTH_ORDERS
def test_the_segment_with_the_largest_end_force_governs(order):
    # 2 and 1,25 units. V = 10 · 2/3,25 · 2,4/2,4 = 6,154 in the first, and 10 · 1,25/3,25 · 2,4/2,3 = 4,013.
    keys = {"segments": ["2.4 m", "2.3 m"][::order], "hold_down": tie(20)}
    part = checked(**keys)
    assert [part[check]["demand"] for check in ("end_stud", "uplift")] == [approx(20 / 3.25)] * 2
    assert anchorage_row(**keys)["uplift"].si == approx(20_000 / 3.25)


@BOTH_ORDERS
def test_every_segment_is_checked_for_sliding(order):
    # 3,6 m takes 7,5 kN on three anchors; 1,3 m takes 2,5 kN on two.
    anchors = {"capacity": "2 kN", "spacing": "1.2 m", "source": "x"}
    check = checked(segments=["1.3 m", "3.6 m"][::order], anchors=anchors)["sliding"]
    assert (check["demand"], check["capacity"], check["status"]) == (7.5, 6, "fail")


def test_a_segment_that_is_too_narrow_says_why():
    assert (
        "segment 2 (0.5 m) does not count: a board must be at least 600 mm" in text(segments=["3.6 m", "0.5 m"]).lower()
    )
    assert "at least 600 mm wide" in run(wall(segments=["0.3 m", "0.3 m"]), language="en")["racking"]["message"]


def test_counts_are_printed_as_counts():
    page = text(segments=["4.3 m"], loads=weight(2), hold_down=tie(20))
    assert not any(word in page for word in ("floor(", "ceil(", "if(", "⌊", "⌈"))


# One free body


@pytest.mark.parametrize(
    ("load", "moved"),
    [
        (2, 1.35 * 2 * 1.8),  # all the weight on half the segment
        (5, 24 / 3.6),  # no more than the end force
        (20, 1.35 * 20 * 0.6),  # the stud's ordinary share is larger
    ],
)
def test_the_weight_that_holds_one_end_down_loads_the_other(load, moved):
    demands = checked(loads=weight(load), hold_down=tie(20)).cases("end_stud").values()
    assert max(demands) == approx(24 / 3.6 + moved)


def test_a_typed_restraint_loads_the_other_end():
    assert checked(restraint="3 kN")["end_stud"]["demand"] == approx(24 / 3.6 + 3)
    assert checked(restraint="9 kN")["end_stud"]["demand"] == approx(2 * 24 / 3.6)


@BOTH_ORDERS
def test_a_long_segment_can_govern_by_its_weight(order):
    # 1 + 4 units, so V = 4 kN at 1,2 m and 8 · 2,4/5 = 3,84 kN at 5 m. The latter gains 1,35 · 1 · 2,5 of weight,
    # and the 0,5 m over half the opening comes on top.
    part = checked(segments=["1.2 m", "5 m"][::order], gaps=["1 m"], loads=weight(1))
    assert part["end_stud"]["demand"] == approx(3.84 + 1.35 * (2.5 + 0.5))


def test_under_the_handbooks_rules_a_hold_down_for_the_whole_end_force_spares_the_stud():
    def demand(capacity):
        return run(wall(frame="XR", restraint="2 kN", hold_down=tie(capacity)), rules="BKR")["end_stud"]["demand"]

    assert (demand(7), demand(5)) == (approx(24 / 3.6), approx(24 / 3.6 + 2))


# Without a hold-down

GABLE = {"segments": ["8 m"], "height": "2.5 m", "force": "16.3 kN", "loads": weight(2.2), "model": "handbook"}
GABLE |= {"sides": [layers(("GHU 13", 150)), layers(("GR 13", 200))]}


def test_without_a_hold_down_the_shear_flow_must_build_up():
    # v = 2,338 kN/m on 7,5 m. It builds up over 2,338 · 2,5/2,2 = 2,657 m: H_Rd = 2,338 · (7,5 − 1,329).
    part = checked(**GABLE)
    assert (part["racking"]["capacity"], part["racking"]["status"]) == (approx(14.43, abs=0.005), "fail")
    assert part["uplift"]["status"] == "pass"
    assert "'hold_down' would restore it" in warnings(**GABLE)
    assert run(wall(**GABLE), rules="BKR")["racking"]["status"] == "pass"


def test_a_hold_down_restores_it_and_takes_what_the_first_stud_needs():
    # The flow may build up over √(2 · 2,5 · (17,538 − 16,3)/2,2) = 1,678 m, so 2,338 · 2,5 − 2,2 · 1,678 = 2,155 kN.
    part = checked(**GABLE, hold_down=tie(2))
    assert part["racking"]["capacity"] == approx(17.538, abs=0.001)
    assert part.value("N_t,0") < 0
    assert (part["uplift"]["demand"], part["uplift"]["status"]) == (approx(2.155, abs=0.001), "fail")


def test_a_hold_down_that_racking_relies_on_is_scheduled_though_nothing_lifts():
    assert anchorage_row(loads=weight(20), hold_down=tie(5))["hold_down"] == "Tie"
    assert anchorage_row(loads=weight(20))["hold_down"] is None


@BOTH_ORDERS
def test_the_short_segment_loses_most(order):
    # The flow needs 4,554 · 2,4/6 = 1,82 m. 1,2 m gives only 6 · 1,2²/(2 · 2,4) = 1,8 kN, and it takes a quarter.
    part = checked(segments=["1.2 m", "3.6 m"][::order], gaps=["1 m"], loads=weight(6), force="6 kN")
    assert part["racking"]["capacity"] == approx(4 * 1.8)


def test_suction_and_a_typed_restraint_set_the_weight_that_the_flow_draws_on():
    def capacity(load):
        return FLOW * (3.6 - FLOW * 2.4 / load / 2)

    lifted = [*weight(8), {"kind": "wind", "axial": "-2 kN/m"}]
    assert checked(loads=lifted, force="6 kN")["racking"]["capacity"] == approx(capacity(8 - 1.5 * 2))
    assert checked(restraint="9 kN")["racking"]["capacity"] == approx(capacity(2 * 9 / 3.6))


def test_auto_knows_of_the_missing_hold_down():
    # 12 kN on 3,6 m needs 3,33 kN/m, or 130 mm. Under 8 kN/m alone, v · (3,6 − 0,15 v) = 12 gives 4 kN/m: 110 mm.
    auto = {"sides": [layers(("GN 13", "auto"))] * 2, "force": "12 kN", "loads": weight(8)}
    assert checked(**auto, hold_down=tie(20)).chosen["screws"] == "130 mm"
    part = checked(**auto)
    assert (part.chosen["screws"], part["racking"]["status"]) == ("110 mm", "pass")
    # At 130 mm the first stud needs 3,503 · 2,4 − √(2 · 2,4 · 8 · 0,611) = 3,57 kN, and at 120 mm 1,12 kN.
    part = checked(**auto, hold_down=tie(2))
    assert (part.chosen["screws"], part["uplift"]["demand"]) == ("120 mm", approx(1.12, abs=0.005))


def test_net_suction_over_an_opening_lifts_the_stud_beside_it():
    keys = {
        "segments": ["2.4 m", "2.4 m"],
        "gaps": ["2 m"],
        "loads": [*weight(1), {"kind": "wind", "axial": "-2 kN/m"}],
    }
    assert checked(**keys)["uplift"]["demand"] == approx(5 + (1.5 * 2 - 0.9) * (1.2 + 1))


def test_hints_name_the_keys_as_they_are_typed():
    part = run(shear_wall(), language="en")
    assert "'hold_down' with 'capacity' ≥ 6.67 kN" in part["uplift"]["message"]
    assert "'anchors'" in part["sliding"]["message"]
    assert "'hold_down'" in fault(wall(supplied=[{"N_t_Rd": "5 kN", "source": "x"}]))


# Method A beside the handbook's model


def test_where_only_the_handbooks_model_is_met_the_engineer_must_choose():
    # Four boards of 900 mm: 16,39 kN by the handbook, and with c = 0,75 by method A 12,3 kN.
    keys = {**NARROW, "force": "14 kN", "hold_down": tie(20), "end_studs": 2}
    part = checked(**keys)
    check = part["racking_method_a"]
    assert (part["racking"]["status"], check["status"], part.status) == ("pass", "unverified", "unverified")
    assert check["capacity"] == approx(0.75 * FLOW * 3.6)
    assert "model: handbook" in check["message"]
    chosen = checked(**keys, model="handbook")
    assert (chosen.status, "racking_method_a" in chosen.checks) == ("pass", False)
    assert checked(**keys | {"force": "17 kN"})["racking_method_a"]["status"] == "fail"
    assert "are not raised by it" in text(**keys)


def test_auto_meets_method_a_where_it_can():
    def screws(force, **keys):
        return checked(**NARROW, sides=[layers(("GN 13", "auto"))] * 2, force=f"{force} kN", **keys).chosen["screws"]

    # H_Rd = 1639 kN·mm/s by the handbook and 1230 by method A, whose greatest spacing is 200 mm.
    assert (screws(14), screws(14, model="handbook")) == ("80 mm", "110 mm")
    assert (screws(2), screws(2, model="handbook")) == ("200 mm", "225 mm")
    assert screws(20) == "80 mm"  # method A would need 61 mm


@pytest.mark.parametrize(
    "keys",
    [
        {"board_width": "900 mm"},
        {"studs": "horizontal", "force": "2 kN"},
        {"sides": [layers(("GN 13", 600), ("GN 13", 70))], "force": "2 kN"},
    ],
)
def test_build_ups_that_method_a_does_not_cover(keys):
    part = checked(**keys)
    assert (part["racking"]["status"], part["racking_method_a"]["status"]) == ("pass", "unverified")


def test_method_a_is_not_asked_of_steel_or_of_older_rules():
    assert "racking_method_a" not in checked(frame="GFR 70").checks
    assert "racking_method_a" not in run(wall(), rules="BKR").checks


# Keys that disagree


@BOTH_ORDERS
def test_of_two_supplied_values_the_lower_is_used(order):
    supplied = [{"N_Rd": "6 kN", "source": "a"}, {"N_Rd": "20 kN", "source": "b"}][::order]
    part = checked(frame="THR 1,0", supplied=supplied)
    assert (part["end_stud"]["capacity"], part["end_stud"]["status"]) == (6, "fail")
    assert part["input"]["status"] == "unverified"


TWO = {"segments": ["2.4 m", "1.2 m"], "loads": weight(4)}


@pytest.mark.parametrize(
    ("keys", "agreeing"),
    [
        (TWO, {"gaps": ["1 m"]}),
        (TWO, {"end_load_width": "1 m"}),
        ({**TWO, "gaps": ["2 m"], "end_load_width": "1.2 m"}, {"end_load_width": "1.3 m"}),
        ({"loads": weight(4), "end_load_width": "0.1 m"}, {"end_load_width": "0.3 m"}),
        ({**TWO, "gaps": ["1 m"], "restraint": "3 kN"}, {"restraint": "2.4 kN"}),
        ({"end_stud": "45x145 C24"}, {"frame": "timber"}),
        ({"end_stud": "45x95 C30"}, {"frame": "45x95 C30"}),
        ({"frame": "timber", "end_stud": "GFR 160"}, {"frame": "GFR"}),
        ({"sill": "45x95 C14"}, {"sill": "45x95 C24"}),
    ],
)
def test_keys_that_disagree_leave_the_wall_open(keys, agreeing):
    assert checked(**keys)["input"]["status"] == "unverified"
    assert "input" not in checked(**keys | agreeing).checks


def test_the_less_kind_of_two_statements_is_used():
    assert checked(end_stud="45x145 C24")["end_stud"]["capacity"] == approx(N_RD, rel=2e-4)
    assert checked(frame="45x145 C24", end_stud="45x95 C24")["end_stud"]["capacity"] == approx(N_RD, rel=2e-4)
    assert checked(**TWO, gaps=["2 m"], end_load_width="0.1 m").value("c") == 1300


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"supplied": [{"source": "x"}]}, "supplied"),
        ({"end_load_width": "1 m"}, "end_load_width"),
        ({"frame": "timber", "end_studs": 2}, "end_studs"),
        ({"restraint": "900 kN"}, "restraint"),
        ({"sill": "45x95 C24"}, "sill"),
        ({"sill_plate": "100 mm"}, "sill_plate"),
        ({"joint_studs": 2}, "joint_studs"),
        ({"hold_down": tie(20, shear_capacity="2 kN")}, "shear_capacity"),
        ({"sides": [[{"board": "GN 13", "service_class": 1}]]}, "service_class"),
    ],
)
def test_a_key_that_nothing_uses_or_backs_draws_a_warning(keys, key):
    assert f"'{key}'" in warnings(**keys)


# The rest of the chapters


def test_a_deep_timber_end_stud_boarded_on_one_side_is_calculated():
    # λ_rel = 2400/(145/√12)/π · √(21/7400) = 0,9722; k = 1,0398; k_c = 0,7099. Sideways the boards hold it.
    check = checked(frame="45x145 C24", sides=[GN])["end_stud"]
    assert check["capacity"] == approx(0.7099 * 45 * 145 * 21 * 0.9 / 1.3 / 1000, rel=2e-4)


def test_a_thr_end_stud_has_its_own_chapters_value():
    as_stud = {"id": "W", "type": "stud_wall", "height": "2.5 m", "spacing": "600 mm", "stud": "THR 145/1,0"}
    published = run(as_stud | {"loads": weight(1)})["stud.axial"]["capacity"]
    check = checked(frame="THR 145/1,0", height="2.5 m")["end_stud"]
    assert (check["capacity"], check["status"]) == (published, "pass")


def test_a_steel_stud_on_a_timber_sill():
    steel = {"frame": "GFR 95", "sill": "45x120 C24"}
    assert "sill_bearing" not in checked(frame="GFR 95").checks
    assert "'sill_plate'" in checked(**steel)["sill_bearing"]["message"]
    check = checked(**steel, sill_plate="50 mm", force="30 kN")["sill_bearing"]
    assert (check["capacity"], check["status"]) == (approx(1.25 * 80 * 95 * 2.5 * 0.9 / 1.3 / 1000), "fail")
    supplied = [{"F_c_90_Rd": "9 kN", "source": "x"}]
    assert checked(frame="GFR 95", supplied=supplied)["sill_bearing"]["capacity"] == 9


def test_wind_across_the_wall_bends_the_end_stud_and_shears_the_hold_down():
    # q = 1,5 · 0,8 · 0,6 = 0,72 kN/m: M = 0,518 kNm and V = 0,864 kN.
    part = checked(cross_wind="0.8 kN/m²", hold_down=tie(8, shear_capacity="3 kN"))
    assert part["interaction"]["utilisation"] == approx(24 / 3.6 / N_RD + 0.5184 / M_RD, rel=2e-4)
    check = part["hold_down_shear"]
    assert (check["utilisation"], check["status"]) == (approx(24 / 3.6 / 8 + 0.864 / 3), "fail")
    assert "'shear_capacity'" in checked(cross_wind="0.8 kN/m²", hold_down=tie(8))["hold_down_shear"]["message"]
    assert checked(frame="XR", cross_wind="0.8 kN/m²")["moment"]["status"] == "unverified"


def test_a_supplied_moment_resistance_is_used():
    supplied = [{"M_Rd": "0.4 kNm", "V_Rd": "0.5 kN", "source": "x"}]
    part = checked(cross_wind="0.8 kN/m²", supplied=supplied)
    assert [(part[check]["capacity"], part[check]["status"]) for check in ("moment", "shear")] == [
        (0.4, "fail"),
        (0.5, "fail"),
    ]


def test_during_erection_the_wind_barrier_braces_alone():
    # GHU 13 gives 0,6 · 240/1,3 = 110,8 N a screw, so 3,6 m takes 399 kN·mm/s.
    def built(spacing, force, **keys):
        sides = [layers(("GHU 13", spacing)), GN]
        return checked(sides=sides, force="5 kN", erection={"force": f"{force} kN", **keys}, loads=weight(9))

    part = built(150, 3)
    assert (part["erection.racking"]["capacity"], part["erection.racking"]["status"]) == (
        approx(2.658, abs=1e-3),
        "fail",
    )
    assert part["erection.uplift"]["demand"] == approx(2)  # the finished wall's weight is not there yet
    assert built(150, 1, loads=weight(0.2))["erection.uplift"]["demand"] == approx(2.4 / 3.6 - 0.9 * 0.2 * 1.8)
    assert built("auto", 3).chosen["screws"] == "130 | 100 mm"
    assert checked(erection={"force": "3 kN"})["erection.racking"]["status"] == "unverified"


def test_the_sides_are_named_where_a_wind_barrier_tells():
    page = text(sides=[GN, layers(("GHU 13", 150))])
    assert "A (inside)" in page and "B (outside)" in page
    assert "(outside)" not in text()


# What a building tells the wall


def in_building(loads_of, frame="45x95 C24", **keys):
    """A wall of 3,6 m under 10 kN from wind with γ_W = 1,5. `loads_of` puts the other loads on the sheet."""
    rules, sheet = Rules(rule_set("EKS"), {}, 3, None), Sheet()
    data = {"frame": frame, "spacing": "600 mm", "board_width": "1200 mm", "sides": [GN, GN]}
    wall_type = WallType.model_validate(data | keys)
    height = sheet.given("h", "2.4 m")
    layout = lay_out(sheet, "S", "S", boarding_of(wall_type, rules), wall_type, height, [quantity("3.6 m")])
    loads = ShearWallLoads(sheet.given("H_Ed", "10 kN"), sheet.given("gamma_W", "1.5"), **loads_of(sheet))
    found = check_wall(sheet, layout, loads, rules)
    return found, {check.id: check for check in found.checks}


def permanent(sheet, load):
    return [MemberLoad(PERMANENT, axial=sheet.given("n_G", f"{load} kN/m"))]


def test_an_end_stud_carries_half_of_its_stud_walls_opening():
    facts = StudWallFacts(widest_opening=quantity("2 m"))
    found, _ = in_building(lambda sheet: {"vertical": permanent(sheet, 30), "stud_wall": facts})
    assert found.compression.si == approx(1000 * (0.3 * 24 / 3.6 + 1.35 * 30 * 1.3))  # 6.10a, with ψ0 = 0,3


def test_an_end_stud_has_its_stud_walls_service_class():
    _, checks = in_building(lambda _: {"stud_wall": StudWallFacts(service_class=3)})
    assert checks["end_stud"].capacity.si == approx(1000 * N_RD * 0.7 / 0.9, rel=2e-4)


def test_an_end_stud_has_its_stud_walls_eccentricity_for_the_vertical_load():
    facts = StudWallFacts(eccentric=quantity("20 mm"))
    _, checks = in_building(lambda sheet: {"vertical": permanent(sheet, 5), "stud_wall": facts})
    assert checks["moment"].demand.si == approx(1.35 * 5 * 0.6 * 20)
    # The end force, and the weight that it moves here, come through the boards and bend nothing.
    own = 0.89 * 1.35 * 5 * 0.6
    assert checks["interaction"].utilisation == approx(2 * 24 / 3.6 / N_RD + own * 0.02 / M_RD, rel=2e-4)


def test_an_end_stud_has_its_stud_walls_bracing_and_pieces():
    def resistance(frame, **facts):
        return in_building(lambda _: {"stud_wall": StudWallFacts(**facts)}, frame)[1]["end_stud"].capacity.si

    one_side = in_building(lambda _: {}, "GFR 95", sides=[GN])[1]["end_stud"].capacity.si
    assert resistance("GFR 95", both_flanges=False) == one_side < resistance("GFR 95")
    assert resistance("45x95 C24", least_pieces=3) == approx(3000 * N_RD, rel=2e-4)


def test_an_end_stud_may_be_wider_than_its_stud_walls_but_not_deeper():
    def contradicts(end_stud):
        facts = StudWallFacts(stud=read_frame("48x148 C24").stud)
        _, checks = in_building(lambda _: {"stud_wall": facts}, "48x148 C24", end_stud=end_stud)
        return checks["sill_bearing"].capacity.si == approx(1.25 * (48 + 30) * 148 * 2.5 * 0.9 / 1.3)

    assert (contradicts("73x148 C24"), contradicts("73x223 C24")) == (False, True)


@pytest.mark.parametrize(("sill_runs_on", "contact"), [(False, 75), (True, 105)])
def test_racking_cross_wind_and_a_jambs_loads_act_together(sill_runs_on, contact):
    def jamb(sheet):
        loads = [
            MemberLoad(PERMANENT, axial=sheet.given("N_G", "5 kN"), is_own=True),
            MemberLoad(WIND_UP, axial=sheet.given("N_U", "-2 kN"), is_own=True),
            MemberLoad(Action("wind", "w"), pressure=sheet.given("w_k", "-0.7 kN/m²")),
        ]
        return {"ends": (SharedEnd(Text.verbatim("F1"), loads, sheet.given("c_w", "1.1 m"), sill_runs_on),)}

    found, checks = in_building(jamb)
    axial, moment = 24 / 3.6 + 0.89 * 1.35 * 5, 1.5 * 0.7 * 1.1 * 2.4**2 / 8
    assert found.compression.si == approx(1000 * axial)
    assert checks["interaction"].utilisation == approx(axial / N_RD + moment / M_RD, rel=2e-4)
    assert checks["interaction"].status == "fail"
    assert checks["sill_bearing"].capacity.si == approx(1.25 * contact * 95 * 2.5 * 0.9 / 1.3)
    assert len(checks) == len(found.checks)


def test_suction_at_the_roofs_edge_lifts_the_end_and_delays_the_flow():
    def loads_of(load):
        return lambda sheet: {"vertical": permanent(sheet, load), "edge_suction": sheet.given("U_e", "2 kN")}

    assert in_building(loads_of(1))[0].uplift.si == approx(1000 * (24 / 3.6 + 1.5 * 2 - 0.9 * 1.8))
    found, _ = in_building(loads_of(10))
    assert not found.is_held_down
    assert found.resistance.si == approx(1000 * (FLOW * 3.6 - (FLOW * 2.4 + 3) ** 2 / (2 * 10 * 2.4)))
