import pytest
from pytest import approx

import calcdoc
from tests.support import WIND, design, dossier, fault, run, wall, words

AXIAL = {"kind": "permanent", "axial": "2 kN/m"}
WINDOW = {"id": "F", "width": "2 m", "height": "1.6 m", "sill_height": "0.6 m"}


def slotted(stud="THR 220/1,0", **keys):
    return wall(**({"stud": stud, "height": "3 m", "spacing": "600 mm"} | keys))


def zeta(part):
    return part.value("zeta")


@pytest.mark.parametrize(
    ("stud", "height", "moment", "factor", "basis"),
    [
        ("THR 220/1,0", 3, 3.63, 0.043, "published"),
        ("THR 220/1,0", 3.5, 3.66, 0.0395, "bound"),
        ("THR 220/1,0", 6, 3.69, 0.036, "bound"),
        ("THR 220/1,0", 2.4, 3.63 * 0.64, 0.043 / 0.64, "bound"),
        ("THR 250/1,0", 3, 3.63, 0.043, "bound"),
        ("THR 170/1,0", 3, 2.33, 0.118, "bound"),
        ("THR 195/1,0", 3, 2.33, 0.09, "bound"),  # table 6a of the BKR edition is the better bound
        ("THR 145/1,0", 2.75, 2.33, 0.118, "published"),
    ],
)
def test_published_points_and_bounds(stud, height, moment, factor, basis):
    part = run(slotted(stud, height=f"{height} m"))
    assert (part["stud.moment"]["capacity"], part["stud.moment"]["basis"], zeta(part)) == (
        approx(moment),
        basis,
        approx(factor),
    )


@pytest.mark.parametrize(
    ("keys", "check"),
    [
        ({"stud": "THR 120/1,0"}, "moment"), ({"stud": "THR 120/auto"}, "shear"), ({"height": "8.1 m"}, "moment"),
        ({"braced": "one"}, "moment"), ({"braced": "one"}, "deflection"),
        ({"loads": [AXIAL], "braced": "one"}, "axial"),
        ({"braced_by": {"secondaries": "600 mm"}}, "moment"),
        ({"loads": [{"kind": "wind", "point": "0.1 kN"}]}, "concentrated"),
    ],
)  # fmt: skip
def test_what_is_not_public_is_unverified(keys, check):
    part = run(slotted(**keys))
    assert (part.status, part[f"stud.{check}"]["status"], part[f"stud.{check}"]["utilisation"]) == (
        "unverified",
        "unverified",
        None,
    )


def test_the_axial_bound():
    for height, resistance in ((2.4, 17.5), (3, 17.5 * (2.75 / 3) ** 2)):
        check = run(slotted("THR 145/1,0", height=f"{height} m", loads=[AXIAL]))["stud.axial"]
        assert (check["capacity"], check["basis"]) == (approx(resistance), "bound")


def test_exceeding_a_bound_names_the_value_that_would_settle_it():
    check = run(slotted("THR 150/1,0", loads=[{"kind": "accidental", "pressure": "4 kN/m²"}]))["stud.moment"]
    assert check["status"] == "unverified"
    assert "Not shown to be adequate" in check["message"] and "M_Rd ≥ 2.70 kNm" in check["message"]


def test_boxed_studs_count_as_braced_on_both_sides():
    part = run(slotted(boxed=True, braced="one"))
    assert (part["stud.moment"]["capacity"], part["stud.shear"]["capacity"]) == (7.26, 6.82)


def test_a_weak_track_calls_for_the_angle():
    keys = {"track": "THS 220/0,7", "loads": [WIND | {"pressure": "1.66 kN/m²"}]}
    assert (run(slotted(**keys)).status, run(slotted(**keys)).chosen["stud.support"]) == ("pass", "angle")
    assert "THV angle is needed" in words(dossier(design(slotted(**keys))))
    refused = run(slotted(**keys, support="screwed"))["stud.support"]
    assert (refused["capacity"], refused["status"]) == (1.69, "fail")


def test_each_rule_set_has_its_own_resistances():
    assert run(slotted(), rules="TEK17")["stud.moment"]["capacity"] == approx(3.63 / 1.05)
    assert run(slotted(), rules="BKR")["stud.moment"]["status"] == "unverified"
    part = run(slotted("THR 170/1,0", loads=[WIND]), rules="BKR")
    assert (part["stud.shear"]["capacity"], part["stud.shear"]["basis"]) == (approx(2.64 / 1.1), "interpolated")
    assert zeta(part) == approx(0.115)
    assert run(slotted("THR 145/1,0", eccentric=True, loads=[AXIAL]), rules="BKR")["stud.axial"]["capacity"] == approx(
        12.5 * 1.2 / 1.1
    )


def test_fire():
    loads = [WIND, AXIAL, {"kind": "snow", "axial": "5 kN/m"}]
    keys = {"stud": "THR 145/1,0", "fire": "REI 30", "loads": loads}
    part = run(slotted(**keys), site={"snow": "2 kN/m²"})
    assert (part["stud.fire"]["demand"], part["stud.fire"]["status"]) == (approx(0.6 * (2 + 0.4 * 5)), "unverified")
    assert part["stud.fire_moment"]["demand"] == approx(0.2 * 0.3 * 9 / 8)
    supplied = [{"N_fi_Rd": "6 kN", "M_fi_Rd": "0.5 kNm", "source": "x"}]
    part = run(slotted(**keys, supplied=supplied), site={"snow": "2 kN/m²"})
    assert part["stud.fire_interaction"]["demand"] == approx((1.8 / 6) ** 0.85 + (0.0675 / 0.5) ** 0.85)
    for stud in ("GFR 95", "45x145 C24"):
        assert run(slotted(**keys | {"stud": stud}))["stud.fire"]["status"] == "unverified"
    assert (
        run(slotted(fire="REI 60", loads=[{"kind": "design", "axial": "1 kN"}]))["stud.fire"]["status"] == "unverified"
    )


@pytest.mark.parametrize(
    ("track", "loads", "capacity", "layout"),
    [
        ({"anchor": "expander M6", "edge_distance": "55 mm"}, [], 1.4, "pass"),
        ({"anchor": "expander M8", "edge_distance": "40 mm"}, [], None, "fail"),
        ({"anchor": "expander M8", "edge_distance": "100 mm", "spacing": "800 mm"}, [], 4.4, "fail"),
        ({"anchor": "expander M8", "edge_distance": "100 mm", "sealing_strip": "10 mm"}, [], 4.4, "pass"),
        ({"anchor": "expander M8", "edge_distance": "100 mm", "sealing_strip": "10 mm"}, [AXIAL], 4.4, "fail"),
        ({"anchor": "anchor nail", "edge_distance": "75 mm", "sealing_strip": "10 mm"}, [], 1.7, "fail"),
        ({"anchor": "nail plug", "edge_distance": "70 mm", "hole": "B"}, [], 0.4, "pass"),
        ({"anchor": "injection M8", "edge_distance": "70 mm", "hole": "B"}, [], 1.9, "fail"),
    ],
)
def test_track_anchors_under_bkr(track, loads, capacity, layout):
    part = run(slotted("THR 145/1,0", loads=[WIND, *loads], fixings={"track": track}), rules="BKR", safety_class=1)
    assert (part["stud.anchor"]["capacity"], part["stud.anchor_layout"]["status"]) == (capacity, layout)


def test_one_screw_in_a_wall_that_bears_no_load():
    part = run(slotted("THR 145/1,0", fixings={"stud": {"screws": 1}}), rules="BKR", safety_class=1)
    assert part["stud.fixing"]["capacity"] == 1.2


def test_fixings_under_the_eurocodes_are_supplied():
    part = run(slotted(openings=[WINDOW], fixings={"track": {"capacity": "1 kN", "source": "x", "spacing": "400 mm"}}))
    assert part["stud.anchor"]["demand"] == approx(0.91 * 1.5 * 0.5 * 1.5 * 0.4)
    assert {part[f"{name}.fixing"]["status"] for name in ("stud", "F.jamb", "F.head", "F.sill")} == {"unverified"}
    assert "BKR only" in fault(slotted(fixings={"track": {"anchor": "M6", "edge_distance": "60 mm"}}))


def test_jambs_take_the_axial_load_from_over_the_opening():
    part = run(slotted("GFR 120", loads=[WIND, AXIAL], openings=[WINDOW]))
    assert part["F.jamb.axial"]["demand"] == approx(0.91 * 1.35 * 2 * 1.3)
    assert (part.chosen["F.head"], part["F.head.moment"]["capacity"], part.status) == ("GFS 120", 2.00, "pass")


def test_the_head_bears_on_a_duronomic_jamb_as_a_concentrated_load():
    part = run(slotted("GFR 120", openings=[WINDOW]))
    reaction, moment = 0.6825 * 1.2, 0.6825 * 1.3 * 9 / 8
    assert part["F.jamb.concentrated"]["demand"] == approx(reaction)
    assert part["F.jamb.concentrated_interaction"]["demand"] == approx(moment / 2.99 + reaction / 5.71, rel=1e-3)


def test_close_openings_share_a_jamb():
    def jamb_width(at):
        return run(slotted(openings=[WINDOW | {"at": "1 m"}, WINDOW | {"id": "G", "width": "1 m", "at": at}])).value(
            "F.jamb.c_b"
        )

    assert (jamb_width("3.2 m"), jamb_width("3.6 m")) == (1000 + 200 + 500, 1300)


def test_impossible_openings():
    assert "overlaps" in fault(slotted(openings=[WINDOW | {"at": "1 m"}, WINDOW | {"id": "G", "at": "2.9 m"}]))
    assert "reaches above" in fault(slotted(openings=[WINDOW | {"sill_height": "1.5 m"}]))
    assert "stud spacing apart" in fault(slotted(length="4.2 m", openings=[WINDOW, WINDOW | {"id": "G"}]))
    assert "does not go with" in fault(slotted(openings=[WINDOW | {"jamb": "45x220 C24"}]))
    assert "not a member" in fault(slotted(supplied=[{"member": "F.jamb", "M_Rd": "1 kNm", "source": "x"}]))


def test_a_line_load_reaches_head_and_sill_in_full():
    part = run(slotted("GFR 120", loads=[{"kind": "accidental", "line": "1 kN/m"}], openings=[WINDOW]))
    assert part["F.head.moment"]["demand"] == part["F.sill.moment"]["demand"] == 0.5


TABLE = """Bärförmågor för väggreglar;;;;;
;;;;;
Profil;Spännvidd (mm);M_Rd (kNm);V_Rd (kN);N_Rd (kN);zeta
THR 120/1,0;2 500;1,8;1,95;20;0,19
THR 120/1,0;3 500;1,9;1,95;12;0,17
THS 120/1,0;;;1,95;;
"""


def with_table(data, **keys):
    return slotted(**({"stud": "THR 120/auto", "supplied": [{"table": "t.csv", "source": "Tabell 1"}]} | keys)), {
        "t.csv": data
    }


@pytest.mark.parametrize(
    "data",
    [
        TABLE.encode("cp1252"),
        TABLE.replace("\n", "\r\n").encode("utf-8-sig"),
        TABLE.replace(";", "\t").encode("utf-16"),
        TABLE.replace(",", ".").replace(";", ",").encode(),
        f"sep=;\n{TABLE}\n;;;;;\n".encode(),
        TABLE.upper().encode(),
        b"profile;span;M_Rd;V_Rd;N_Rd;zeta;Remark\n;[mm];kNm;N;kN;-\n"
        b"THR 120/1,0;3000;1,8;1950;12;0,19;new\nTHS 120/1,0;;;1950",
    ],
)
def test_a_table_as_spreadsheets_save_it(data):
    part, files = with_table(data, loads=[WIND, AXIAL])
    found = run(part, files=files)
    assert (found.status, found.chosen["stud"], found["stud.moment"]["basis"]) == ("pass", "THR 120/1,0", "supplied")
    assert (found["stud.moment"]["capacity"], found["stud.axial"]["capacity"], zeta(found)) == (1.8, 12, approx(0.19))


def test_a_table_is_cited_kept_and_never_extrapolated(tmp_path):
    part, files = with_table(TABLE.encode())
    assert "Tabell 1 (t.csv)" in words(dossier(design(part, files=files)))
    assert "t.csv" in calcdoc.build(design(part, files=files), tmp_path, to="json").files[0].read_text("utf-8")
    beyond = calcdoc.check(design(part | {"height": "3.6 m"}, files=files))
    assert beyond.status == "unverified" and "t.csv does not reach" in beyond.to_dict()["warnings"][0]["message"]
    assert run(part | {"eccentric": True, "loads": [AXIAL]}, files=files).status == "unverified"
    assert "must not meet" in fault(part, files=files, rules="BKR")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("1,8;", "ett;", "t.csv:4"), ("3 500", "2 500", "t.csv:5: M_Rd of THR 120/1,0 is already"),
        ("(mm)", "(m)", "not plausible"), ("zeta", "Vikt", "t.csv:3"), ("Profil;", "Namn;", "no row of column heads"),
    ],
)  # fmt: skip
def test_faults_in_a_table(old, new, message):
    part, files = with_table(TABLE.replace(old, new).encode())
    assert message in fault(part, files=files)


def test_another_makers_profile():
    data = TABLE.replace("THR", "RY").replace("THS", "SKY").encode()
    part, files = with_table(data, stud="RY 120/auto", track="SKY 120/1,0", loads=[WIND, AXIAL])
    found = run(part, files=files)
    assert (found.status, found.chosen["stud"]) == ("pass", "RY 120/1,0")
    assert "needs 'supplied'" in fault(slotted("RY 120/1,0"))


def test_a_supplied_value_below_a_bound_is_warned_of():
    result = calcdoc.check(design(slotted("THR 195/1,0", supplied=[{"M_Rd": "2 kNm", "source": "x"}])))
    assert "contradicts" in result.to_dict()["warnings"][0]["message"]
