"""Wood-based panels and other makers' boards, against EN 1995-1-1 worked by hand."""

import pytest
from pytest import approx

from calcdoc.actions.rule_set import rule_set
from calcdoc.actions.rules import Rules
from calcdoc.codes.en1995 import fasteners
from calcdoc.members.shear_wall.boarding import boarding_of
from calcdoc.members.shear_wall.inputs import WallType
from calcdoc.products.boards import fastener_design_value
from calcdoc.products.frames import read_frame
from calcdoc.products.sheathing import read_fastener
from calcdoc.sheet import Sheet
from tests.parts.test_shear_wall import GN, shear_wall
from tests.support import design, digits, dossier, fault, run, words

# OSB/3 11 with nail 2,8x65 in C24: f_h,1 = 65 · 2,8^−0,7 · 11^0,1 = 40,18; f_h,2 = 0,082 · 350 · 2,8^−0,3 = 21,07;
# M_y = 0,3 · 600 · 2,8^2,6 = 2617; β = 0,5245. Mode (d) governs:
# 1,05 · 1237,6/2,5245 · (√(1,5991 + 5,2959 · 2617/13614) − 0,5245) = 562,8 N.
NAIL = 562.8
SUPPLIED = {"F_v_Rk": "371 N", "source": "Data sheet"}


def panel(board="OSB/3 11", fastener="nail 2.8x65", screws="150 mm", **keys):
    return [{"board": board, "fastener": fastener, "screws": screws, **keys}]


def wall(*sides, **keys):
    return shear_wall(**{"frame": "45x145 C24", "sides": list(sides) or [panel()], "force": "5 kN"} | keys)


def test_dowels_in_double_shear():
    """NTNU's example C1: C24 36 + 48 + 36 with d = 12. It prints 6657 N, from f_h rounded to 25,3 MPa."""
    sheet = Sheet()
    d, t_1, t_2 = sheet.given("d", "12 mm"), sheet.given("t_1", "36 mm"), sheet.given("t_2", "48 mm")
    f_h = fasteners.embedment_predrilled(sheet, sheet.given("rho_k", "350 kg/m³"), d, name="f_h")
    M_y = fasteners.yield_moment(sheet, sheet.given("f_u", "600 MPa"), d)
    least = fasteners.lateral_resistance(sheet, f_h, f_h, t_1, t_2, d, M_y, double_shear=True)
    assert [sheet[f"F_v,{mode}"].si for mode in "ghjk"] == [digits(one) for one in ("10911", "7274", "6651", "9606")]
    assert least.si == digits("6651")


def test_a_nailed_osb_wall_is_by_method_a_with_its_factor():
    part = run(wall())
    # (c) 811,8 · (√20,512 − 3,0993); (e) 3113,2 · (√0,8731 − 0,5245); (f) 1,15 · √0,6881 · √(2 · 2617 · 112,5)
    modes = [1000 * part.value(f"A1.F_v,{mode}") for mode in "abcdef"]
    assert modes == approx([1237.6, 3186.3, 1160.6, NAIL, 1276.1, 732.1], rel=1e-3)
    assert part["racking"]["capacity"] == approx(1.2 * 0.9 * NAIL / 1.3 * 3600 / 150 / 1000, rel=1e-3)
    assert "racking_method_a" not in part.checks
    assert part["panel_shear"]["capacity"] == approx(0.9 * 6.8 * 11 / 1.2)
    assert [part[check]["status"] for check in ("panel_shear", "penetration", "edge_distance")] == ["pass"] * 3


@pytest.mark.parametrize(
    ("board", "fastener", "symbol", "value"),
    [
        ("plywood 12", "nail 2.8x65", "f_h,1,k", 0.11 * 410 * 2.8**-0.3),
        ("Particleboard P5 12 mm", "spik 65x2,8", "f_h,1,k", 65 * 2.8**-0.7 * 12**0.1),
        ("OSB3 11", "square nail 2.8x65", "M_y,Rk", 0.45 * 600 * 2.8**2.6 / 1e6),
        ("OSB/3 11", "screw 4.2x45", "M_y,Rk", 0.3 * 600 * (1.1 * 0.6 * 4.2) ** 2.6 / 1e6),
    ],
)
def test_other_panels_and_fasteners(board, fastener, symbol, value):
    assert run(wall(panel(board, fastener))).value(f"A1.{symbol}") == approx(value)


@pytest.mark.parametrize(
    ("rules", "keys", "k_mod"),
    [("EKS", {"service_class": 2}, (0.7 * 0.9) ** 0.5), ("TEK17", {}, 1.1), ("TEK17", {"service_class": 2}, 0.99**0.5)],
)
def test_k_mod_follows_the_country_and_the_service_class(rules, keys, k_mod):
    assert run(wall(panel(**keys)), rules=rules).value("F_d,A1") == approx(k_mod * NAIL / 1300, rel=1e-3)


def test_the_first_side_of_an_external_wall_is_in_service_class_2():
    keys = {"frame": "45x145 C24", "spacing": "600 mm", "board_width": "1200 mm", "sides": [panel(), panel()]}
    boarding = boarding_of(WallType.model_validate(keys), Rules(rule_set("EKS"), {}, 2, None), is_external=True)
    found = [(side.faces, side.plies[0].mounting.service_class) for side in boarding.sides]
    assert found == [("outside", 2), ("inside", 1)]


def test_a_panel_is_not_used_where_it_is_too_damp():
    assert run(wall(service_class=3))["racking"]["status"] == "unverified"
    assert run(wall(panel("P6 12", service_class=2)))["racking"]["status"] == "unverified"


def test_any_sheet_width_that_ends_on_studs():
    # Two sheets of 1220 mm with c = 1220/1500, and one of 800 mm with c = 800/1500.
    wide = {"board_width": "1220 mm", "segments": ["3.24 m"], "height": "3 m"}
    expected = 1.2 * 0.9 * NAIL / 1.3 / 150 * (2 * 1220**2 + 800**2) / 1500 / 1000
    assert run(wall(**wide, spacing="610 mm"))["racking"]["capacity"] == approx(expected, rel=1e-3)
    assert run(wall(**wide))["racking"]["status"] == "unverified"


def test_gypsum_behind_a_panel_counts_by_half_and_gets_no_factor():
    per_metre = 1.2 * 0.9 * NAIL / 1.3 / 150 + 0.5 * 0.8 * 370 / 1.3 / 100
    assert run(wall(panel(), GN))["racking"]["capacity"] == approx(3.6 * per_metre, rel=1e-3)


def test_auto_keeps_within_the_rules_for_nails():
    def chosen(force):
        return run(wall(panel(screws="auto"), force=f"{force} kN")).chosen["screws"]

    assert (chosen(1), chosen(20), chosen(90)) == ("150 mm", "80 mm", "40 mm")  # 1683 kN·mm/s; 14 d = 39 mm
    assert run(wall(panel(screws="160 mm")))["screw_spacing"]["status"] == "fail"


@pytest.mark.parametrize(
    ("check_id", "layer", "keys", "demand"),
    [
        ("penetration", panel(fastener="nail 2.8x30"), {}, 8 * 2.8),
        ("penetration", panel(fastener="ring nail 2.8x25"), {}, 6 * 2.8),
        ("edge_distance", panel(fastener="nail 3.1x75"), {}, 16 * 3.1),
        ("edge_distance", panel(fastener="screw 5x50"), {"joint_studs": 2}, 10 * 5),
        ("panel_shear", panel("Plywood 7", SUPPLIED | {"F_v_Rk": "1000 N"}, "50 mm"), {}, 1.2 * 0.9 / 1.3 * 20),
    ],
)
def test_the_details_can_fail(check_id, layer, keys, demand):
    for sides in ([layer, panel()], [panel(), layer]):
        check = run(wall(*sides, **keys))[check_id]
        assert (check["demand"], check["status"]) == (approx(demand), "fail")


def test_a_thin_sheet_buckles():
    check = run(wall(panel("OSB/3 9"), spacing="1200 mm"))["sheet_buckling"]
    assert (check["status"], run(wall())["sheet_buckling"]["status"]) == ("fail", "pass")


def test_another_makers_board():
    other = panel("Maker's <b> board 9.5", SUPPLIED, "100 mm")
    check = run(wall(other))["racking"]
    assert (check["capacity"], check["basis"]) == (approx(0.8 * 0.371 / 1.3 * 36), "supplied")
    assert run(wall(other, service_class=2))["racking"]["capacity"] == approx(0.6 * 0.371 / 1.3 * 36)
    assert run(wall(other, frame="GFR 95"))["racking"]["capacity"] == approx(0.8 * 0.371 / 1.3 * 36)
    assert "Maker's <b> board 9.5 with screw (Data sheet)" in words(dossier(design(wall(other))))


def test_a_supplied_least_spacing():
    assert run(wall(panel("Board 9", SUPPLIED, "60 mm")))["screw_spacing"]["status"] == "fail"
    closer = SUPPLIED | {"least_spacing": "50 mm"}
    assert run(wall(panel("Board 9", closer, "60 mm")))["screw_spacing"]["status"] == "pass"


def test_a_supplied_value_goes_before_the_handbooks():
    assert run(wall(panel("GN 13", SUPPLIED | {"F_v_Rk": "260 N"})))["racking"]["capacity"] == approx(0.16 * 24)


def test_a_small_osb_panel_on_c16_can_be_done_wholly():
    # Two sheets count; the 550 mm that remain are narrower than h/4.
    keys = {"frame": "38x145 C16", "segments": ["2.95 m"], "joint_studs": 2, "force": "5 kN"}
    keys |= {"loads": [{"kind": "permanent", "axial": "5.63 kN/m"}, {"kind": "wind", "axial": "-0.42 kN/m"}]}
    keys |= {"hold_down": {"capacity": "8 kN", "source": "x"}}
    keys |= {"anchors": {"capacity": "3 kN", "spacing": "600 mm", "source": "x"}}
    known = run(wall(panel("OSB/3 9", {"kind": "nail 2.8x50", "F_v_Rk": "397 N", "source": "x"}), **keys))
    assert (known["racking"]["capacity"], known.status) == (approx(1.2 * 0.9 * 0.397 / 1.3 * 16), "pass")
    calculated = run(wall(panel("OSB/3 9", "nail 2.8x50"), **keys))
    assert (calculated.value("A1.f_h,2,k"), calculated.status) == (approx(0.082 * 310 * 2.8**-0.3), "pass")


@pytest.mark.parametrize(
    ("layer", "keys", "said"),
    [
        ([{"board": "OSB/3 11"}], {}, "such as nail 2.8x65"),
        (panel("OSB 11"), {}, "did you mean 'OSB/3 11'"),
        (panel("OSB/3 30"), {}, "up to 25 mm"),
        (panel(fastener="staple 2x40"), {}, "not a fastener"),
        (panel(fastener="screw 8x80"), {}, "1.5 to 6 mm"),
        (panel("OSB/3 18", "nail 2x16"), {}, "does not reach"),
        (panel(), {"frame": "timber"}, "size and grade"),
        (panel(), {"frame": "GFR 95"}, "must be supplied"),
        (panel(), {"frame": "45x200 Kerto-S"}, "must be supplied"),
        (GN, {"frame": "GFR 95", "sill": "45x200 Kerto-S"}, "not solid timber"),
        (panel(), {"model": "handbook"}, "by method A"),
        (panel("GN 13", "screw 3.9x30"), {}, "its own screws"),
        (panel("Board", SUPPLIED), {}, "thickness"),
        (panel("Board 9", {"F_v_Rk": "371 N"}), {}, "go together"),
    ],
)
def test_faults(layer, keys, said):
    assert said in fault(wall(layer, **keys))


def test_the_older_rules_take_neither():
    assert "Eurocodes" in fault(wall(), rules="BKR")
    assert "Eurocodes" in fault(wall(panel("Board 9", SUPPLIED)), rules="NS 3470")


def test_a_fasteners_design_value_for_a_diaphragm():
    def value(board, fastener, service_class=1):
        rules, joist = Rules(rule_set("EKS"), {}, 2, None), read_frame("45x220 C24").stud
        return fastener_design_value(Sheet(), board, read_fastener(fastener), joist, rules, "D", service_class)

    assert value("OSB/3 11", "nail 2.8x65").si == approx(0.9 * NAIL / 1.3, rel=1e-3)
    assert value("GN 13", "screw").si == approx(0.8 * 370 / 1.3)
    assert value("GN 13", "screw", service_class=2) is None


@pytest.mark.parametrize("language", ["sv", "nb", "en"])
def test_the_dossier_composes(language):
    outer = panel(service_class=2)
    both = wall(outer, panel("Plywood 12", "screw 4x45"), erection={"force": "3 kN"}, cross_wind="0.5 kN/m²")
    page = words(dossier(design(both), language, "full").split('<section id="design_file"')[0])
    assert "OSB/3 11" in page and not set("{}$") & set(page)
