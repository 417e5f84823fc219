"""What walls and plans ask of a beam, and the worked statics against the analysis."""

import random

import pytest

from calcdoc.actions.loads import PERMANENT, SNOW, WIND_UP, LineLoad, PointLoad, imposed
from calcdoc.actions.rule_set import rule_set
from calcdoc.actions.rules import Rules
from calcdoc.analysis.beam_envelope import Effect
from calcdoc.members.beams.description import Beam
from calcdoc.members.beams.design import candidates, common_section, design_beam, will_do
from calcdoc.members.beams.top_plate import check_top_plate
from calcdoc.members.beams.verify import verify
from calcdoc.products.duronomic.beams import ColdFormedSection
from calcdoc.products.section_names import lintel_sections, read_section
from calcdoc.products.timber.grades import grade
from calcdoc.products.timber.sections import TimberSection
from calcdoc.sheet import Sheet, Value, quantity

approx = pytest.approx
RULES = Rules(rule_set("BFS 2024:6"), {}, 3, None)


def size(text):
    return Value("", quantity(text).unit, quantity(text))


def demands(sheet):
    return {check.id: float(check.demand.si) / 1000 for check in sheet.checks if check.demand}


def test_a_sparse_row_of_trusses_stands_at_its_worst():
    sheet = Sheet()
    lintel = sheet.branch("F1.lintel.")
    beam = Beam((quantity("1.2 m"),), read_section("2 x 45x195 C24"), self_weight=False, bearing_step=quantity("45 mm"))
    designed = design_beam(lintel, beam, [LineLoad(SNOW, size("10 kN/m"), 0, 1.2, spacing=1.2)], RULES)
    assert demands(lintel)["F1.lintel.moment"] == approx(18 * 1.2 / 4)
    assert demands(lintel)["F1.lintel.bearing"] == approx(18)
    assert [reaction.vertical.number("kN") for reaction in designed.reactions] == approx([6, 6])
    # 18 kN / (90 mm · 1.54 MPa) = 130 mm without k_c,90, less the 30 mm that it spreads
    assert designed.studs_under(1, quantity("45 mm")) == 3


@pytest.mark.parametrize(("span", "series"), [(1.2, "C24"), (3.0, "GL30c"), (4.5, "S355")])
def test_a_lintel_is_the_cheapest_that_fits(span, series):
    room = {"greatest_depth": quantity("320 mm"), "greatest_width": quantity("120 mm")}
    beam = Beam((quantity(f"{span} m"),), lintel_sections(RULES.set), **room)
    loads = [LineLoad(SNOW, size("12 kN/m"), 0, span)]
    section = design_beam(Sheet(), beam, loads, RULES).section
    assert section.series == series
    assert section == next(one for one in candidates(beam, RULES) if will_do(beam, one, loads, RULES))


def test_one_section_for_several_strips():
    strips = [
        (Beam((quantity(f"{span} m"),), read_section("45xauto C24")), [LineLoad(SNOW, size("2 kN/m"), 0, span)])
        for span in (2, 3.4)
    ]
    alone = [design_beam(Sheet(), *strip, RULES).section for strip in strips]
    assert common_section(strips, RULES) == alone[1] != alone[0]


def test_a_top_plate_under_a_truss():
    loads, spacing, stud = [LineLoad(SNOW, size("5 kN/m"), 0, 9, spacing=1.2)], quantity("600 mm"), quantity("45 mm")
    sheet = Sheet()
    check_top_plate(sheet, TimberSection(grade("C24"), 145, 45, 2, stacked=True), spacing, stud, loads, RULES)
    assert demands(sheet) == approx({"moment": 9 * 0.6 / 4, "shear": 9, "bearing": 9}, rel=1e-4)
    moment, _, bearing = (float(check.capacity.si) for check in sheet.checks)
    assert moment == approx(2 * (150 / 45) ** 0.2 * 0.8 * 24 / 1.3 * 145 * 45**2 / 6e3)
    assert bearing == approx(105 * 145 * 0.8 * 2.5 / 1.3)
    track = Sheet()
    check_top_plate(track, ColdFormedSection("GFS 120"), spacing, stud, loads, RULES)
    assert [check.status for check in track.checks] == ["fail", "unverified", "unverified"]


@pytest.mark.parametrize("seed", range(60))
def test_the_worked_statics_give_the_envelopes_extremes(seed):
    pick = random.Random(seed)
    spans = tuple(quantity(f"{pick.randint(4, 20) / 4} m") for _ in range(pick.randint(1, 3)))
    ends = tuple(quantity(f"{pick.choice([0, 0, 0.75, 1.5])} m") for _ in range(2))
    pitch, section = pick.choice([None, quantity("25°")]), pick.choice(["90x360 GL30c", "IPE 200 S355"])
    beam = Beam(spans, read_section(section), ends, pitch=pitch, use=pick.choice(["beam", "roof"]))
    places = [step / 4 for step in range(int(beam.system().length * 4) + 1)]
    loads = [
        LineLoad(pick.choice([PERMANENT, SNOW]), size("4 kN/m"), *sorted(pick.sample(places, 2))),
        LineLoad(WIND_UP, size(f"-{pick.choice([1, 9])} kN/m"), 0, places[-1]),
        PointLoad(imposed("A"), size("7 kN"), pick.choice(places)),
    ]
    verified = verify(Sheet(), beam, beam.section.candidates(RULES.set)[0], loads, RULES, 1)
    model, checks = verified.model, {check.id: check for check in verified.sheet.checks}
    for check_id, effect, scale in (("moment", Effect.MOMENT, 1), ("shear", Effect.SHEAR, model.cosine)):
        found = [float(case.demand.si) / 1000 for case in checks[check_id].cases]
        assert found == approx([scale * model.greatest(case, effect).size for case in model.cases], rel=1e-5)
    assert float(checks["bearing"].utilisation) == approx(max(support.used for support in verified.supports))
