"""Published examples and span tables of timber beams, and public jobs that need a beam."""

import shutil

import pytest

from tests.parts.test_beams import FLOOR, keys, load
from tests.support import digits, example, needs, pdf_of, pdf_text, run, wall

approx = pytest.approx


def test_limtreboka_example_9_a_purlin_bent_about_both_axes():
    loads = [load("permanent", uniform="1.4 kN/m"), load("snow", uniform="3.3 kN/m"), load("wind", uniform="2.7 kN/m")]
    purlin = keys(spans=["6.5 m", "6.5 m"], section="115x360 GL30c", tilt="23.6°", braced="both", loads=loads)
    part = run(purlin, rules="TEK17")
    found = part.cases("biaxial")
    assert (found["6.10b, snow"], found["6.10b, wind"]) == approx((0.979, 0.909), abs=0.002)
    # Snow without wind governs, by its lower k_mod.
    assert (part.value("eta_y"), part.value("eta_z")) == approx((0.991, 1.042), abs=0.002)
    assert part["biaxial"]["status"] == "fail"


def test_limtreboka_example_16_a_notched_end():
    loads = [load("design", uniform="18.95 kN/m", duration="medium")]
    notch = {"depth": "150 mm", "distance": "132.5 mm"}
    part = run(keys(spans=["8 m"], section="140x585 GL30c", notch=notch, loads=loads), rules="TEK17")
    assert (part["notch"]["demand"], part.value("k_v")) == (approx(75.8), digits("0.449"))
    assert (part["notch"]["utilisation"], part["notch"]["status"]) == (digits("2.13"), "fail")


@pytest.mark.parametrize(
    ("size", "shear", "moment"),
    [
        ("42x180", "9.68", "4.47"),
        ("56x270", "19.35", "13.21"),
        ("66x315", "26.61", "20.86"),
        ("42x360", "18.06", "15.01"),
    ],
)
def test_traguidens_resistances_of_split_glulam(size, shear, moment):
    part = run(keys(section=f"{size} GL28cs"))
    assert (part["shear"]["capacity"], part["moment"]["capacity"]) == (digits(shear), digits(moment))


@pytest.mark.parametrize(("size", "span"), [("42x225", 3.73), ("56x225", 4.18)])
def test_traguidens_spans_of_floor_joists(size, span):
    joist = keys(use="floor", section=f"{size} GL28cs", spacing="600 mm", deck="P5 22", loads=FLOOR, self_weight=True)
    assert run(joist | {"spans": [f"{span} m"]})["vibration"]["status"] == "pass"
    assert run(joist | {"spans": [f"{span + 0.02:.2f} m"]})["vibration"]["status"] == "fail"


def test_a_new_opening():
    parts = example("new-opening")
    # 0.91·(1.2·(3.5 + 0.137) + 1.5·7)·3.8/2
    assert parts["P1"]["axial"]["demand"] == approx(25.70, abs=0.01)
    assert (parts["B1"].chosen["section"], parts["B1"].status, parts["P1"].status) == ("90x360 GL30c", "pass", "pass")


def test_its_dossier_is_at_most_six_pages(tmp_path_factory):
    needs(shutil.which("pdftotext"), "poppler")
    assert 1 < pdf_text(pdf_of("new-opening", tmp_path_factory)).count("\f") <= 6


def test_a_terrace_roof():
    loads = [load("permanent", pressure="0.2 kN/m²"), load("snow", pressure="1.2 kN/m²")]
    rafter = keys(use="roof", spans=["5 m"], section="45x220 C24", spacing="600 mm", service_class=2, loads=loads)
    part = run(rafter, site={"snow": "1.5 kN/m²"})
    assert (part["moment"]["demand"], part.status) == (
        approx(0.91 * (0.89 * 1.35 * 0.12 + 1.5 * 0.72) * 25 / 8),
        "pass",
    )


def test_a_lean_to_from_its_rafters_to_its_post():
    parts = example("beams-no")
    assert {part.status for part in parts.values()} == {"pass"}
    assert parts["P1"]["axial"]["demand"] == approx(parts["D1"]["bearing"]["demand"])
    assert parts["P1"]["uplift"]["demand"] == approx(parts["D1"]["uplift"]["demand"], rel=0.02)


def test_a_dormer_wall_and_its_header():
    loads = [load("permanent", uniform="1.4 kN/m"), load("snow", uniform="1.8 kN/m")]
    header = run(keys(spans=["1.7 m"], section="2 x 38x140 C16", bearing="38 mm", loads=loads))
    # 0.91·(0.89·1.35·1.4 + 1.5·1.8) = 3.99 kN/m
    assert (header["moment"]["demand"], header.status) == (approx(3.988 * 1.7**2 / 8, rel=1e-3), "pass")
    assert run(wall(height="2.4 m", spacing="406 mm", stud="38x140 C16")).status == "pass"


def test_a_partition_deflects_under_the_frequent_wind():
    partition = wall(height="7.5 m", stud="GFR 95", loads=[load("wind", pressure="0.2 kN/m²", psi1=0.3)])
    whole, frequent = (run(partition, deflection_combination=one) for one in ("characteristic", "frequent"))
    assert frequent["stud.deflection"]["demand"] == approx(0.3 * whole["stud.deflection"]["demand"])


@pytest.mark.parametrize(
    ("stud", "moment"),
    [
        ("38x140 C16", 0.9 / 1.3 * (150 / 140) ** 0.2 * 16 * 38 * 140**2 / 6e6),
        ("90x180 GL30c", 0.9 / 1.25 * 1.1 * 30 * 90 * 180**2 / 6e6),
        ("45x200 Kerto-S", 0.9 / 1.2 * 1.5**0.12 * 44 * 45 * 200**2 / 6e6),
    ],
)
def test_studs_take_any_size_and_timber(stud, moment):
    assert run(wall(height="2.4 m", spacing="406 mm", stud=stud))["stud.moment"]["capacity"] == approx(moment)


def test_a_kerto_sill_lies_flat():
    loads = [load("permanent", axial="5 kN")]
    part = run(wall(height="2.4 m", stud="45x200 Kerto-S", loads=loads))
    assert part["stud.sill_bearing"]["capacity"] == approx(0.6 * 1.8 / 1.2 * 105 * 200 / 1000)
