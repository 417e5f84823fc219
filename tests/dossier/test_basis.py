"""The scope, the account of the structure, and what `basis` states."""

import pytest
import yaml

import calcdoc
from calcdoc.parts.design import read_design
from tests.support import RELEASED, ceiling, design, dossier, fault, parts_of, wall, words


def house(name, **basis):
    text = (RELEASED / f"{name}.yaml").read_text("utf-8") + yaml.safe_dump({"basis": basis}, allow_unicode=True)
    return read_design(text, "test.yaml", {})


def section(page, name):
    return words(page.split(f'id="{name}"')[1].split("</section>")[0])


def quake(years=None, **keys):
    basis = {"earthquake": keys} | ({"working_life": years} if years else {})
    return parts_of(calcdoc.check(design(wall(), rules="TEK17", basis=basis)))["earthquake"]


def test_the_cover_says_what_is_covered_left_out_and_open():
    cover = section(dossier("released house-se"), "cover")
    assert "Covers Studs" in cover and "shear walls" in cover
    assert "foundation" in cover.partition("Does not cover")[2]
    assert "Not yet stated Ground conditions, robustness, working life, durability." in cover


def test_the_account_follows_the_load_path():
    basis = section(dossier("released house-se"), "basis")
    assert "The roof is carried by YV21 (load width 4.5 m)" in basis
    assert "YV21 on YV11, YV22 on YV12" in basis and "S, N along x and V, Ö along y" in basis
    assert all(fact in basis for fact in ("vb 24 m/s", "Terrain category – III", "sk 2.0 kN/m²"))
    assert all(f"1 kap. 20 § {number}" in basis for number in range(1, 6))


def test_what_is_stated_is_printed_and_no_longer_open():
    stated = {"working_life": "50 år", "ground": "Moraine", "robustness": "Tied floors", "durability": "Ventilated"}
    more = {"description": "The *garage* is apart.", "classes": {"GK": 1, "Own": "x7"}, "others": {"Slab": "Report 3"}}
    page = dossier(house("house-se", **stated, **more, fire={"requirement": "R 30", "shown_in": "Report 5"}))
    assert "Not yet stated" not in words(page) and "Slab: Report 3" in section(page, "cover")
    expected = ("50 years", "Moraine", "Tied floors", "Ventilated", "The garage is apart", "Geotechnical category 1")
    assert all(one in section(page, "basis") for one in (*expected, "Own x7", "R 30; shown in: Report 5"))


def test_norway_asks_for_its_own_but_only_of_a_building():
    page = dossier("released apartments-no")
    assert all(one in section(page, "cover") for one in ("tiltaksklasse", "PKK", "fire requirement", "earthquake"))
    assert "Overall equilibrium" in section(page, "checklist")
    alone = words(dossier(design(ceiling(), rules="TEK17")))
    assert "arthquake" not in alone and "Not yet stated" not in alone


def test_only_the_newer_swedish_list_has_coordination():
    lists = [section(dossier(design(wall(), rules=rules)), "checklist") for rules in ("BFS 2024:6", "EKS")]
    assert ["coordinated" in one for one in lists] == [True, False]


def test_a_confirmation_replaces_the_reservation():
    loads = [{"kind": "imposed", "category": "C", "axial": "1 kN/m"}]
    plain = words(dossier(design(wall(loads=loads))))
    assert "EN 1990 *" in plain and "have not been compared with the original" in plain
    confirmed = {"factors": "Compared in May", "methods": "Read in June"}
    text = words(dossier(design(wall(loads=loads), basis={"confirmed": confirmed})))
    assert "Compared in May" in text and "Read in June" in text
    assert "*" not in text and "have not been compared with the original" not in text


def test_the_programs_notes_are_not_among_the_assumptions():
    page = dossier("released house-se")
    assert page.split('id="basis-assumptions"')[1].split("</section>")[0].count("<li>") <= 10
    assert "exponent 0.85" in section(page, "methods")


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({"class": "I"}, "pass"),
        ({"class": "II", "a_gR": "0.35 m/s²", "S": 1.4}, "pass"),  # 1,0·0,35·1,4 = 0,49 ≤ 0,5
        ({"class": "II", "a_gR": "0.36 m/s²", "S": 1.4}, "unverified"),  # 0,504, and 0,36 > 0,3
        ({"class": "II", "a_gR": "0.3 m/s²", "S": 1.7}, "pass"),  # 0,51, but 0,3 ≤ 0,3
        ({"class": "IIIa", "a_gR": "0.3 m/s²", "S": 1.4}, "unverified"),  # 1,25·0,3 = 0,375; ·1,4 = 0,525
        ({"class": "IIIb", "a_gR": "0.1 m/s²", "S": 1.0}, "unverified"),
        ({"class": "II", "a_gR": "0.1 m/s²", "S": 1.0, "ground_type": "S2"}, "unverified"),
        ({"class": "II"}, "unverified"),
        ({"class": "II", "years": 2}, "pass"),
        ({"class": "IV", "elsewhere": "Report 9"}, "elsewhere"),
    ],
)
def test_the_criteria_for_leaving_out_earthquake(keys, status):
    assert quake(**keys)["earthquake"]["status"] == status


def test_earthquake_that_cannot_be_left_out_stops_the_pass():
    source = design(wall(), rules="TEK17", basis={"earthquake": {"class": "II", "a_gR": "0.5 m/s²", "S": 1.4}})
    assert calcdoc.check(source).to_dict()["status"] == "unverified"
    assert "1.0 · 0.5 m/s²" in words(dossier(source))


def test_keys_that_settle_nothing_draw_a_warning():
    result = calcdoc.check(design(wall(), basis={"fire": "R 60", "earthquake": {"class": "I"}})).to_dict()
    messages = " ".join(warning["message"] for warning in result["warnings"])
    assert "basis.fire.shown_in" in messages and "earthquake is not used" in messages


def test_faults():
    assert "50 years" in fault(wall(), basis={"working_life": "long"})
    assert "id already" in fault(wall(id="earthquake"), rules="TEK17", basis={"earthquake": {"class": "I"}})
