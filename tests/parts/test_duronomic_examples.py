"""The handbook's four examples, against their unrounded arithmetic."""

from tests.support import digits, example


def figures(check):
    return check["demand"], check["capacity"]


def test_example_1():
    wall = example("duronomic-example-1")["IV1"]
    assert wall.value("q_Ed") == digits("0.3071")
    assert figures(wall["stud.moment"]) == (digits("0.6143"), 1.53)
    assert figures(wall["stud.support"]) == (digits("0.614"), 4.06)  # printed 4,41, which is GFR 45's
    assert figures(wall["stud.deflection"]) == (digits("17.51"), 20)
    assert (wall.status, wall["stud.moment"]["combination"], wall["stud.moment"]["basis"]) == (
        "pass",
        "6.10b, wind",
        "published",
    )


def test_example_2():
    supplied, calculated = example("duronomic-example-2").values()
    forces = supplied.cases("stud.axial")
    assert (forces["6.10b, wind"], forces["6.10b, snow"]) == (digits("7.988"), digits("11.674"))
    for wall, resistance, basis, wind, snow in (
        (supplied, "18.00", "supplied", "0.962", "0.858"),
        (calculated, "17.66", "calculated", "0.970", "0.869"),
    ):
        assert (wall["stud.axial"]["capacity"], wall["stud.axial"]["basis"]) == (digits(resistance), basis)
        assert figures(wall["stud.interaction"]) == (digits(wind), 1)
        assert wall.cases("stud.interaction")["6.10b, snow"] == digits(snow)


def test_example_3():
    supplied, calculated = example("duronomic-example-3").values()
    assert supplied["stud.moment"]["demand"] == digits("1.764")
    assert figures(supplied["stud.support"]) == (digits("2.52"), 3.77)
    assert supplied.cases("stud.axial")["accidental, imposed A"] == digits("3.15")
    assert supplied["stud.interaction"]["demand"] == digits("0.922")
    assert calculated["stud.axial"]["capacity"] == digits("39.62")
    assert calculated["stud.interaction"]["demand"] == digits("0.929")


def test_example_4():
    boxed, single = example("duronomic-example-4").values()
    assert figures(boxed["stud.moment"]) == (digits("5.673"), 5.98)
    assert figures(boxed["stud.support"]) == (digits("5.535"), 7.03)
    assert boxed["stud.track_support"]["capacity"] == 6.20
    assert figures(single["stud.moment"]) == (digits("3.782"), 3.98)
    assert figures(single["stud.support"]) == (digits("3.69"), 3.16)
    assert (boxed.status, single.status) == ("pass", "fail")
