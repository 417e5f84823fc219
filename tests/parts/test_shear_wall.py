import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.support import design, dossier, fault, run, words


def layers(*specs):
    return [{"board": board, "screws": f"{s} mm" if s != "auto" else s} for board, s in specs]


GN = layers(("GN 13", 100))


def shear_wall(**keys):
    base = {"id": "S", "type": "shear_wall", "segments": ["3.6 m"], "height": "2.4 m", "frame": "timber"}
    return base | {"spacing": "600 mm", "board_width": "1200 mm", "sides": [GN, GN], "force": "10 kN"} | keys


def capacity(rules="BKR", top=None, **keys):
    return run(shear_wall(**keys), rules=rules, **(top or {}))["racking"]["capacity"]


NARROW = {"spacing": "450 mm", "board_width": "900 mm"}


@pytest.mark.parametrize(
    ("rules", "top", "design_value"),
    [
        ("BKR", {}, 270), ("BKR", {"safety_class": 3}, 270 * 1.1 / 1.2), ("BKR", {"safety_class": 1}, 297),
        ("NS 3470", {}, 335), ("EKS", {}, 0.8 * 370 / 1.3), ("BFS 2024:6", {}, 0.8 * 370 / 1.3),
        ("TEK17", {}, 0.8 * 370 / 1.3),
    ],
)  # fmt: skip
def test_the_fastener_value_of_each_rule_set(rules, top, design_value):
    assert capacity(rules, top) == approx(6 * design_value * 12 / 1000)


def test_a_wind_barrier_has_its_own_k_mod():
    assert capacity("EKS", sides=[layers(("GHU 13", 100))]) == approx(3 * 0.6 * 0.240 / 1.3 * 12)
    nailed = [{"board": "GU 9", "screws": "70 mm", "fastener": "nail"}]
    assert capacity("NS 3470", sides=[nailed]) == approx(3 * 0.225 * 1200 / 70)


@pytest.mark.parametrize(
    ("frame", "design_value"),
    [
        ("XR", 230),
        ("THR 0,7", 230),
        ("THR 1.0", 280),
        ("thr 1,2", 320),
        ("GFR", 320),
        ("THR 195/1,0", 280),
        ("45x95 C24", 270),
    ],
)
def test_frames(frame, design_value):
    assert capacity(frame=frame) == approx(6 * design_value * 12 / 1000)


@pytest.mark.parametrize(
    ("keys", "units"),
    [
        ({"segments": ["1.8 m"]}, 1.25),  # exactly half counts
        ({"segments": ["1.799 m"]}, 1),
        ({"segments": ["0.7 m", "0.7 m", "0.5 m"]}, 0.5),  # by segment, not by their sum
        ({"segments": ["11.7 m"], **NARROW}, 13),
        ({"segments": ["4.5 m"], "board_width": "900 mm"}, 3.25),  # taped joints: 1200 mm units
        ({"segments": ["2.6 m"], "frame": "ER", "spacing": "900 mm", "board_width": "900 mm"}, 2),
    ],
)
def test_units(keys, units):
    assert run(shear_wall(**keys)).value("n") == units


def test_formulas():
    assert capacity(frame="ER", spacing="900 mm", board_width="900 mm") == approx(8 * 0.95 * 0.230 * 9)
    assert capacity(studs="horizontal") == approx(6 * 0.34 * 0.270 * 12)
    assert capacity(board_width="900 mm") == approx(6 * 0.270 * 12)


def test_a_third_layer_carries_nothing():
    side = layers(("GN 13", 150), ("GN 13", 300), ("GN 13", 200))
    assert capacity(sides=[side]) == approx(3 * (0.270 * 8 + 0.210 * 4))


def test_a_layer_without_a_value_is_not_counted():
    part = run(shear_wall(sides=[layers(("GN 13", 100), ("GHI 15", 200))]), rules="BKR")
    assert (part["racking"]["capacity"], part["racking"]["status"]) == (approx(9.72), "unverified")


@pytest.mark.parametrize(
    "keys",
    [
        {"height": "4.01 m"}, {"service_class": 2}, {"spacing": "450 mm"}, {"frame": "THR 1,5"},
        {"spacing": "900 mm", "board_width": "900 mm"}, {"studs": "horizontal", "height": "2.5 m"},
        {"frame": "THR 0,7", "sides": [layers(("GHU 13", 100))]},
    ],
)  # fmt: skip
def test_outside_the_method(keys):
    check = run(shear_wall(**keys))["racking"]
    assert (check["status"], check["utilisation"]) == ("unverified", None)


def test_a_wall_too_short_for_a_unit_fails():
    assert run(shear_wall(segments=["0.5 m"]))["racking"]["status"] == "fail"


@pytest.mark.parametrize(
    ("rules", "width", "side", "status"),
    [
        ("BKR", 1200, [("GN 13", 70)], "pass"), ("BKR", 1200, [("GN 13", 69)], "fail"),
        ("BKR", 1200, [("GR 13", 70)], "fail"), ("BKR", 1200, [("GHI 15", 75)], "fail"),
        ("BKR", 1200, [("GN 13", 210)], "fail"), ("BKR", 900, [("GN 13", 225)], "pass"),
        ("BKR", 1200, [("GN 13", 80), ("GN 13", 200)], "fail"),
        ("BKR", 1200, [("GN 13", 140), ("GN 13", 150)], "pass"),
        ("BKR", 1200, [("GN 13", 140), ("GN 13", 140)], "fail"),  # the row for 110 mm applies
        ("BKR", 1200, [("GN 13", 600), ("GN 13", 70)], "pass"),
        ("BKR", 1200, [("GN 13", 600), ("GF 15", 70)], "fail"),
        ("BKR", 1200, [("GN 13", 200), ("GN 13", 300)], "fail"),
        ("BKR", 900, [("GN 13", 300), ("GN 13", 150), ("GN 13", 225)], "fail"),
        ("NS 3470", 900, [("GN 13", 300), ("GN 13", 150), ("GN 13", 225)], "pass"),  # a Norwegian row
        ("BKR", 1200, [("GN 13", 200), ("GN 13", 200), ("GN 13", 150)], "fail"),
    ],
)  # fmt: skip
def test_screw_spacing(rules, width, side, status):
    part = run(shear_wall(sides=[layers(*side)], **(NARROW if width == 900 else {})), rules=rules)
    assert part["screw_spacing"]["status"] == status


def test_symmetry():
    assert run(shear_wall(frame="XR"))["symmetry"]["status"] == "pass"
    for sides in ([GN], [GN, layers(("GN 13", 110))], [GN, layers(("GR 13", 100))]):
        assert run(shear_wall(frame="XR", sides=sides))["symmetry"]["status"] == "fail"
    assert "symmetry" not in run(shear_wall(frame="GFR", sides=[GN])).checks


def test_each_country_has_its_own_boards():
    assert "not in the bracing chapter" in fault(shear_wall(sides=[layers(("GU 9", 100))]))
    assert "not in the bracing chapter" in fault(shear_wall(sides=[layers(("GHU 13", 100))]), rules="TEK17")


def test_uplift_by_segment_less_the_weight():
    # 1 + 2,25 units; the short segment lifts most: 10 · (1/3,25) · 2,4/1,2 − 0,9 · 2 · 0,6
    loads = [{"kind": "permanent", "axial": "2 kN/m"}, {"kind": "snow", "axial": "9 kN/m"}]
    keys = {"segments": ["1.2 m", "3.1 m"], "loads": loads}
    check = run(shear_wall(**keys))["uplift"]
    assert (check["demand"], check["status"]) == (approx(20 / 3.25 - 1.08), "unverified")
    assert "≥ 5.08 kN" in check["message"]
    assert run(shear_wall(**keys, hold_down={"capacity": "5 kN", "source": "x"}))["uplift"]["status"] == "fail"


def test_suction_on_the_roof_reduces_the_restraint():
    loads = [{"kind": "permanent", "axial": "2 kN/m"}, {"kind": "wind", "axial": "-1 kN/m"}]
    assert run(shear_wall(loads=loads))["uplift"]["demand"] == approx(10 * 2.4 / 3.6 - (1.8 - 1.5) * 1.8)


def test_a_wall_that_does_not_lift_needs_no_hold_down():
    assert run(shear_wall(loads=[{"kind": "permanent", "axial": "5 kN/m"}]))["uplift"]["status"] == "pass"


def test_sliding():
    assert run(shear_wall())["sliding"]["status"] == "unverified"
    anchors = {"capacity": "2 kN", "spacing": "1 m", "source": "x"}
    check = run(shear_wall(anchors=anchors))["sliding"]
    assert (check["demand"], check["capacity"], check["status"]) == (10, 8, "fail")


def test_thin_end_studs():
    loads = [{"kind": "design", "axial": "5 kN/m"}]
    check = run(shear_wall(frame="XR", loads=loads), rules="BKR")["end_stud"]
    assert (check["demand"], check["capacity"]) == (approx(10 * 2.4 / 3.6 + 3), 10)
    for keys in (
        {"frame": "XR", "height": "3.1 m"},
        {"frame": "XR 45"},
        {"frame": "GFR"},
        {"frame": "THR 1,0"},
        {},
    ):
        assert run(shear_wall(**keys))["end_stud"]["status"] == "unverified"


def test_other_end_studs():
    assert run(shear_wall(frame="GFR 70", height="4 m"))["end_stud"]["capacity"] == approx(17.66, abs=0.005)
    supplied = [{"N_Rd": "20 kN", "source": "x"}]
    assert run(shear_wall(frame="THR 1,0", supplied=supplied))["end_stud"]["capacity"] == 20
    assert run(shear_wall(frame="45x95 C24"), rules="BKR")["end_stud"]["status"] == "unverified"


def test_a_timber_end_stud_and_its_sill():
    # λ_rel = 2400/(95/√12)/π · √(21/7400) = 1,4840; k = 1,7195; k_c = 0,3864; short-term, γ_M = 1,3
    part = run(shear_wall(frame="45x95 C24"))
    assert part["end_stud"]["capacity"] == approx(0.3864 * 45 * 95 * 21 * 0.9 / 1.3 / 1000, rel=2e-4)
    assert part["sill_bearing"]["capacity"] == approx(1.25 * (45 + 30) * 95 * 2.5 * 0.9 / 1.3 / 1000)


def test_an_end_stud_beside_a_gap_carries_half_of_it():
    keys = {"frame": "45x95 C24", "segments": ["1.2 m", "1.2 m"], "gaps": ["2 m"], "end_studs": 3}
    part = run(shear_wall(**keys, loads=[{"kind": "design", "axial": "10 kN/m"}]))
    assert part["sill_bearing"]["demand"] == approx(5 * 2.4 / 1.2 + 10 * 1.3)
    assert part["sill_bearing"]["capacity"] == approx(1.25 * (135 + 30) * 95 * 2.5 * 0.9 / 1.3 / 1000)


def test_method_a():
    per_board = 0.8 * 0.370 / 1.3 * 9
    # Four boards of 900 mm with c = 0,75, and a rest of 700 mm with c = 700/1200
    wall = {"segments": ["4.3 m"], **NARROW}
    assert capacity("EKS", model="method_a", **wall) == approx(2 * per_board * (4 * 0.75 + 7 / 9 * 7 / 12))
    assert capacity("EKS", model="method_a", segments=["4.1 m"], **NARROW) == approx(2 * per_board * 3)  # 500 < h/4
    unlike = [GN, layers(("GN 13", 200))]
    assert capacity("EKS", model="method_a", sides=unlike, **NARROW) == approx(3 * per_board * 1.25)
    sparse = shear_wall(model="method_a", sides=[layers(("GN 13", 225))], **NARROW)
    assert run(sparse)["screw_spacing"]["status"] == "fail"
    assert "timber frames" in fault(shear_wall(model="method_a", frame="GFR"))
    assert "Eurocodes" in fault(shear_wall(model="method_a"), rules="BKR")


def test_the_dossier_says_when_method_a_gives_less():
    assert "12.3 kN against 16.4 kN" in words(dossier(design(shear_wall(**NARROW, model="handbook"))))
    assert "would give less" not in words(dossier(design(shear_wall(model="handbook"))))


def test_without_a_force_nothing_is_verified():
    wall = shear_wall()
    del wall["force"]
    assert run(wall).status == "unverified"


@settings(max_examples=15)
@given(
    st.lists(st.lists(st.sampled_from(["GN 13", "GR 13", "GF 15"]), min_size=1, max_size=3), min_size=1, max_size=2),
    st.booleans(),
    st.integers(20, 300),
    st.sampled_from(["BKR", "TEK17"]),
)
def test_what_auto_chooses_passes_and_a_step_sparser_does_not(boards, narrow, force, rules):
    def passes(sides):
        part = run(shear_wall(sides=sides, force=f"{force / 10} kN", **(NARROW if narrow else {})), rules=rules)
        wanted = ("racking", "racking_method_a", "screw_spacing")
        return part, all(part[check]["status"] == "pass" for check in wanted if check in part.checks)

    part, passed = passes([layers(*((board, "auto") for board in side)) for side in boards])
    assume(passed)
    chosen = [[int(s) for s in side.split("/")] for side in part.chosen["screws"].removesuffix(" mm").split(" | ")]

    def built(spacings):
        return [layers(*zip(side, spacings[i % len(spacings)], strict=True)) for i, side in enumerate(boards)]

    assert passes(built(chosen))[1]
    for side, spacings in enumerate(chosen):
        for layer, spacing in enumerate(spacings):
            sparser = [list(one) for one in chosen]
            sparser[side][layer] = 225 if narrow and spacing == 220 else spacing // 10 * 10 + 10
            assert not passes(built(sparser))[1]
