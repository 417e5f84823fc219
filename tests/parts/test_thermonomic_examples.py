"""The examples of both THERMOnomic chapters, against their unrounded arithmetic."""

import pytest

from tests.support import digits, dossier, example, run, words


@pytest.mark.parametrize(
    ("storey", "member", "moment", "shear", "profile"),
    [
        (1, "stud", "1.853", "1.853", "THR 220/1,0"),
        (2, "stud", "1.294", "1.726", "THR 220/1,0"),
        (3, "stud", "1.395", "1.860", "THR 220/1,0"),
        (1, "F1.jamb", "4.014", "4.014", "THR 220/1,2"),
        (2, "F1.jamb", "2.804", "3.739", "THR 220/1,2"),
        (3, "F1.jamb", "3.023", "4.030", "THR 220/1,2"),
        (3, "F1.head", "1.240", "2.480", "THS 220/1,0"),
        (3, "F1.sill", "1.137", "2.273", "THS 220/1,0"),
        (1, "F1.head", "1.235", "2.470", "THS 220/1,0"),
        (1, "F1.sill", "1.158", "2.316", "THS 220/1,0"),
        (1, "D1.jamb", "2.470", "2.470", "THR 220/1,0"),
        (1, "D1.head", "0.386", "1.544", "THS 220/0,7"),
        (3, "B1.jamb", "3.720", "4.960", "THR 220/1,5"),  # 1,5 · 0,83 · 1,66 · 4,8 · 3/8; the chapter has 4,83 m²
        (2, "B1.jamb", "3.451", "4.602", "THR 220/1,5"),
        (3, "B1.head", "2.790", "3.720", "THS 220/1,5"),
        (2, "B1.head", "2.588", "3.451", "THS 220/1,5"),
        (3, "B1.sill", "1.137", "2.273", "THS 220/1,0"),
    ],
)
def test_facade(storey, member, moment, shear, profile):
    wall = example("thermonomic-facade")[f"Våning {storey}"]
    assert (wall[f"{member}.moment"]["demand"], wall[f"{member}.shear"]["demand"]) == (digits(moment), digits(shear))
    assert wall.chosen[member] == profile


def test_facade_deflections_and_angles():
    first, _, third = example("thermonomic-facade").values()
    assert first["F1.jamb.deflection"]["demand"] == digits("12.79")
    assert third["F1.jamb.deflection"]["demand"] == digits("6.47")
    assert third["F1.head.deflection"]["basis"] == "estimated"
    assert third.chosen["F1.jamb.support"] == "angle"  # 4,03 kN against the track's 3,41
    assert "D1.jamb.support" not in first.chosen


def test_the_balconys_load_areas_are_the_chapters_within_one_percent():
    third = example("thermonomic-facade")["Våning 3"]
    areas = [third.value(f"B1.jamb.A_j,{side}") for side in "dw"]
    assert areas == pytest.approx([4.18, 4.83], rel=0.01)


def test_the_facade_states_only_what_it_uses():
    text = words(dossier("thermonomic-facade", detail="full").split('<section id="design_file"')[0])
    assert not any(unused in text for unused in ("THR 145", "Euler", "245 and 250", "End support with a THV"))
    assert example("thermonomic-facade")["Våning 3"]["F1.jamb.support"]["capacity"] == 4.13  # the id lives on


def interactions(wall, member):
    cases = wall.cases(f"{member}.interaction")
    return cases["6.10b, snow"], cases["6.10b, wind"]


def fan_room(jamb, psi0=0.7, supplied=(), **opening):
    loads = [
        {"kind": "wind", "pressure": "1.4 kN/m²"},
        {"kind": "permanent", "axial": "0.65 kN/m"},
        {"kind": "snow", "axial": "2.08 kN/m", "psi0": psi0},
    ]
    wall = {"id": "W", "type": "stud_wall", "height": "2.8 m", "spacing": "450 mm", "stud": "THR 145/0,7"}
    wall |= {"eccentric": True, "deflection_limit": "L/300", "loads": loads, "supplied": list(supplied)}
    return run(
        wall | {"openings": [{"id": "D1", "width": "1.5 m", "height": "2.1 m", "jamb": jamb, **opening}]},
        safety_class=1,
    )


def test_fan_room_by_the_rules():
    wall = example("thermonomic-fan-room")["Långsida"]
    assert [wall.chosen[name] for name in ("stud", "D1.jamb", "D1.head")] == [
        "THR 145/0,7",
        "THR 145/1,2",
        "THS 145/1,2",  # the chapter's 1,0 deflects 5,56 mm by the estimate, against 5
    ]
    assert interactions(wall, "stud") == (digits("0.460"), digits("0.854"))
    assert (wall["stud.shear"]["demand"], wall["stud.shear"]["capacity"]) == (digits("1.098"), 1.16)
    assert (wall["stud.deflection"]["demand"], wall["D1.jamb.deflection"]["demand"]) == (digits("5.85"), digits("8.56"))
    thin = fan_room("THR 145/1,0", head="THS 145/1,0")
    assert (thin["D1.head.moment"]["demand"], thin["D1.head.moment"]["capacity"]) == (digits("0.686"), 1.02)
    assert interactions(thin, "D1.jamb") == (digits("0.511"), digits("0.942"))
    assert (thin["D1.jamb.shear"]["demand"], thin["D1.jamb.deflection"]["demand"]) == (digits("2.379"), digits("9.90"))
    assert thin.status == "fail"


def test_fan_room_with_the_chapters_own_inputs():
    read = [
        {"member": name, "N_Rd": value, "source": "x"} for name, value in (("stud", "9.28 kN"), ("D1.jamb", "17.5 kN"))
    ]
    wall = fan_room("THR 145/1,0", 0.4, read, jamb_width="1 m", head_width="1.34 m")
    assert interactions(wall, "stud") == (digits("0.453"), digits("0.804"))
    assert interactions(wall, "D1.jamb") == (digits("0.514"), digits("0.905"))
    assert (wall["D1.jamb.shear"]["demand"], wall["D1.jamb.deflection"]["demand"]) == (digits("2.440"), digits("10.15"))
    assert wall["D1.head.moment"]["demand"] == digits("0.657")


@pytest.mark.parametrize(
    ("check", "demand", "capacity"),
    [
        ("stud.moment", "0.540", "1.917"), ("stud.shear", "0.883", "1.917"), ("stud.interaction", "0.911", "1.0"),
        ("stud.deflection_ultimate", "5.44", "33.3"), ("stud.fire", "4.50", "5.88"),
        ("D1.jamb.moment", "0.945", "2.583"), ("D1.jamb.axial", "8.40", "16.95"), ("D1.jamb.shear", "1.456", "2.333"),
        ("D1.jamb.interaction", "0.936", "1.0"), ("D1.jamb.deflection_ultimate", "8.16", "33.3"),
        ("D1.jamb.fire", "5.40", "7.20"), ("D1.head.moment", "0.236", "0.375"), ("D1.head.shear", "0.630", "0.892"),
        ("stud.anchor", "0.720", "1.00"), ("stud.anchor_eccentric", "0.883", "1.00"),
        ("D1.jamb.fixing", "1.456", "3.00"), ("D1.head.fixing", "0.630", "1.317"),
    ],
)  # fmt: skip
def test_bkr_wall(check, demand, capacity):
    found = example("thermonomic-bkr-wall")["YV1"][check]
    assert (found["demand"], found["capacity"], found["status"]) == (digits(demand), digits(capacity), "pass")
