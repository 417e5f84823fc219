"""The bracing chapter's examples, against their unrounded arithmetic."""

import pytest

from tests.support import digits, dossier, example, words


def test_example_1a():
    wall = example("bracing-example-1a")["SV1"]
    assert (2 * wall.value("n"), wall.value("H_u,Ed") / 2) == (8, 2)
    assert (wall.chosen["screws"], wall["racking"]["capacity"]) == ("100 mm", 16.56)


def test_example_1b():
    wall = example("bracing-example-1b")["SV1"]
    assert (wall.value("F_d,A1"), wall.value("F_d,B1")) == (0.390, 0.170)  # printed 195 N, the value for 1,2 mm
    assert (wall.value("H_Ed,A"), wall.value("H_Ed,B")) == (digits("10.45"), digits("4.55"))


def test_example_1c():
    auto, handbook = example("bracing-example-1c").values()
    assert (2 * auto.value("n"), auto.value("H_A2")) == (10.5, 0.8)
    assert auto.value("H_u,Ed") / 2 - 0.8 == digits("2.057")
    assert (auto.chosen["screws"], auto["racking"]["capacity"]) == ("100/225 mm", 30.135)
    assert (handbook["racking"]["capacity"], handbook["screw_spacing"]["status"]) == (32.55, "pass")


def test_example_1d():
    assert [wall["racking"]["capacity"] for wall in example("bracing-example-1d").values()] == [50.4, digits("65.07")]


def test_figure_9():
    found = [(wall.value("n"), wall.value("H_Rd")) for wall in example("bracing-example-figure-9").values()]
    assert found == [(5, 5.4), (3.25, 5.265)]


def test_example_2a():
    storey = example("bracing-example-2a")["Plan 1"]
    assert (storey["G1.racking"]["demand"], storey["G2.racking"]["demand"]) == (digits("43.98"), digits("42.22"))
    assert (storey.value("G1.H_u,Ed"), storey.value("L1.H_u,Ed")) == (digits("7.037"), digits("3.179"))
    assert abs(storey.value("y.H_3")) == digits("1.588")
    assert (storey.value("G1.H_A1"), storey.value("G1.H_B1")) == (2.625, digits("4.629"))
    assert (storey.chosen["G1.screws"], storey.chosen["L1.screws"]) == ("80 | 70 mm", "80 | 200 mm")
    assert (storey.value("G1.V_1"), storey.value("G2.V_1")) == (digits("12.87"), digits("14.07"))
    assert (storey.value("G2.G_d"), storey["G2.uplift"]["demand"]) == (digits("5.16"), digits("8.91"))
    assert "QSTW 32" in words(dossier("bracing-example-2a"))


@pytest.mark.parametrize(
    ("name", "eccentricity", "forces", "screws"),
    [
        ("2b", "-743.9", "10.080 7.857 3.448 8.233 8.610 6.204 13.196 4.214 9.536 14.822", "130 mm"),
        ("2b-both-sides", "-685.3", "17.152 6.373 2.774 6.573 6.773 4.788 10.152 3.181 7.030 21.403", "160 mm"),
    ],
)
def test_example_2b(name, eccentricity, forces, screws):
    storey = example(f"bracing-example-{name}")["Plan 1"]
    assert storey.value("y.e") == digits(eccentricity)
    assert [storey[f"V{n}.racking"]["demand"] for n in range(1, 11)] == [digits(force) for force in forces.split()]
    assert storey.chosen["V6.screws"] == screws


def test_example_2b_sums_and_its_forgotten_wall():
    storey = example("bracing-example-2b")["Plan 1"]
    assert storey.value("y.Sigma_J") == digits("1144.25")
    assert (storey.value("V10.H_u,Ed"), storey.chosen["V10.screws"]) == (digits("2.470"), "80 mm")


def test_the_norwegian_chapter_has_its_own_values_and_names():
    wall = example("bracing-wall-ns3470")["AV1"]
    assert (wall.value("F_d,A1"), wall["racking"]["capacity"], wall.status) == (0.285, 20.52, "pass")
    assert "GN 13 med S 25" in words(dossier("bracing-wall-ns3470", "nb"))
    assert example("bracing-house-no")["1. etasje"].status == "pass"
    text = words(dossier("bracing-house-no", "nb"))
    assert all(name in text for name in ("T 29", "STR 35", "Pappspiker 35x2,5")) and "QT" not in text
