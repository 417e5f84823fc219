"""Wind and snow on a plan, against hand calculations."""

import math

import pytest

import calcdoc
from calcdoc.design.faults import InputError
from calcdoc.load_path.climate import lanes
from calcdoc.sheet import Sheet
from tests.plan.plans import beam, box, climate, floor, m, post, roof, span, storey, structure, villa, wall
from tests.support import design, parts_of

approx = pytest.approx


def pressure(found, deck, case, x, y):
    """In kN/m², at a place that is inside exactly one load of the case."""
    (load,) = (
        load
        for load in found.area_loads[deck]
        if load.case == case and load.area.x.start < m(x) < load.area.x.end and load.area.y.holds(m(y))
    )
    return load.pressure.quantity.number("kN/m²")


def force(found, case, storey=None):
    own = [one for one in found.forces if one.case == case and storey in (None, one.storey)]
    return sum(one.force.number("kN") for one in own)


def house(**keys):
    """12 m by 8 m, 2,5 m to the eaves."""
    return structure(storey(box(12, 8), roofs=[roof("T", (0, 0), (12, 8), **keys)]))


def test_zones_of_a_duopitch_roof_lie_at_their_places():
    # 30°: h = 2.5 + 4·tan 30° = 4.81 m, so e = 9.62 m for wind along y and 8 m along x. q_p = 1 kN/m².
    found = climate(house(pitch="30°", overhang="0.5 m", verge="0 m"))
    across = {(1, 0.2): -0.5, (6, 0.2): -0.5, (6, 2): -0.2, (6, 4.5): -0.5, (6, 6): -0.4}  # F, G, H, J, I
    for place, c_pe in across.items():
        assert pressure(found, "1:T", "+y up", *place) == approx(c_pe - 0.2)
    along = {(0.4, 1): -1.1, (0.4, 4.1): -1.4, (2, 4.1): -0.8, (6, 4.1): -0.5}  # F, G, H, I
    for (x, y), c_pe in along.items():
        assert pressure(found, "1:T", "+x", x, y) == approx(c_pe - 0.2)
        assert pressure(found, "1:T", "-x", 12 - x, y) == approx(c_pe - 0.2)
    assert pressure(found, "1:T", "+y", 6, 2) == approx(0.4 - 0.2)
    assert pressure(found, "1:T", "+y down", 6, 2) == approx(0.4 + 0.3)
    # Under the windward eave is the wall's c_D = 0.7 + 0.1·(4.809/8 − 0.25)/0.75 = 0.7468.
    assert pressure(found, "1:T", "+y up", 6, -0.3) == approx(-0.5 - 0.7468, abs=1e-4)


def test_a_hipped_roof_has_its_own_zones_and_no_gable():
    found = climate(house(shape="hipped", pitch="30°"))
    places = {(6, 2): -0.2, (6, 4.4): -0.5, (6, 7): -0.4, (0.2, 5): -0.8, (0.3, 0.9): -1.4}  # H, K, I, M, L
    for place, c_pe in places.items():
        assert pressure(found, "1:T", "+y up", *place) == approx(c_pe - 0.2)
    assert not [one for one in found.forces if one.source == "gable"]
    # Each hip shows 8·2.31/2 = 9.24 m². Windward between 0.4 and 0.7, leeward between 0.4 and 0.7.
    on_hips = sum(one.force.number("kN") for one in found.forces if one.case == "+x" and one.source == "roof")
    assert 0.8 * 9.24 < on_hips < 1.4 * 9.24


def test_an_open_roof_has_the_outer_wind_under_it():
    posts = [post(f"P{x}{y}", x, y) for x in (0, 6) for y in (0, 4)]
    beams = [beam("B1", (0, 0), (6, 0)), beam("B2", (0, 4), (6, 4))]
    flat = roof("T", (0, 0), (6, 4), shape="flat", pitch="0°")
    found = climate(structure(storey([], posts=posts, beams=beams, roofs=[flat])))
    # Zone H, and c_D = 0.7 + 0.1·(2.5/4 − 0.25)/0.75 = 0.75.
    assert pressure(found, "1:T", "+y", 3, 1) == approx(-0.7 - 0.75)


def test_wings_of_different_heights_share_the_wind_by_level():
    found = climate(structure(*villa(), plinth="0.3 m"))
    w_x, w_y = (found.wall_wind[axis].net_pressure.quantity.number("kN/m²") for axis in "xy")
    upright = [one for one in found.forces if one.source != "roof"]

    def on(case, storey):
        return sum(one.force.number("kN") for one in upright if (one.case, one.storey) == (case, storey))

    # Along y the ground storey is 15 m wide and the upper 10 m; the garage's gable is 5·0.8816/2 and the wing's 4·2/2.
    assert on("+y", 0) == approx(w_y * 15 * (0.3 + 1.25))
    assert on("+y", 1) == approx(w_y * (15 * 1.55 + 10 * 1.25 + 5 * 0.88163 / 2), rel=1e-5)
    assert on("+y", 2) == approx(w_y * (10 * 1.25 + 4))
    # Along x the upper storey hides the garage's roof; the main gable is 7·3.5/2.
    assert on("-x", 1) == approx(-w_x * 10 * (1.55 + 1.25))
    assert on("-x", 2) == approx(-w_x * (10 * 1.25 + 12.25))
    # The garage's gable has its centroid a third of 5 m from its high side, and a third of its rise up.
    gable = [one for one in upright if (one.case, one.storey, one.source) == ("+y", 1, "gable")]
    assert sum(one.force.si * one.across.middle for one in gable) / sum(one.force.si for one in gable) == approx(35 / 3)
    assert gable[0].level == approx(2.8 + 0.88163 / 3, rel=1e-5)


def test_the_printed_totals_are_the_sums_of_the_forces():
    found = climate(structure(*villa()), factor="1.1")
    for case in found.wind_cases:
        for level in range(3):
            total = found.totals[case.name, level].quantity.number("kN")
            assert case.sign * total == approx(force(found, case.name, level))
    assert force(found, "+x") == approx(1.1 * force(climate(structure(*villa())), "+x"))


@pytest.mark.parametrize(
    "shape",
    [
        {"shape": "duopitch", "pitch": "27°", "overhang": "0.5 m", "verge": "0.3 m"},
        {"shape": "monopitch", "pitch": "14°", "overhang": "0.4 m"},
        {"shape": "flat", "pitch": "3°"},
    ],
)
def test_one_box_has_the_wind_of_the_older_keys(shape):
    low = {} if shape["shape"] == "duopitch" else {"low": "south"}
    found = climate(
        structure(
            storey(box(12, 8), 2.8, clear_height="2.5 m", floors=[floor("BJ", (0, 0), (12, 8))]),
            storey(box(12, 8), 2.6, roofs=[roof("T", (0, 0), (12, 8), **shape, **low)]),
        )
    )
    walls = [
        {"id": mark, "wall_type": "V", "along": axis, "at": f"{place} m", "segments": ["4 m"]}
        for mark, axis, place in (("S", "x", 0), ("N", "x", 8), ("W", "y", 0), ("E", "y", 12))
    ]
    build = {"frame": "timber", "spacing": "600 mm", "board_width": "1200 mm", "sides": [[{"board": "GN 13"}]]}
    part = {"id": "P", "type": "bracing", "storey": 1, "height": "2.5 m", "wall_types": {"V": build}, "walls": walls}
    building = {"length": "12 m", "width": "8 m", "storeys": ["2.8 m", "2.6 m"], "roof": shape}
    older = parts_of(calcdoc.check(design(part, site={"q_p": "1 kN/m²"}, building=building)))["P"]
    for axis in "xy":
        mine = max(abs(force(found, sign + axis, 1) + force(found, sign + axis, 2)) for sign in "+-")
        assert mine == approx(older.value(f"{axis}.W_k"))


def test_walls_have_their_zones_from_the_outer_corners():
    # h = 8.8 m, so e = 10 m along x and 15 m along y: zone A is 2 m on the long walls and 3 m on the others.
    found = climate(structure(*villa()))

    def zones(wall):
        return [(one.zone, *map(float, one.span)) for one in found.wall_zones[wall]]

    assert zones("1:S") == [("A", 0, 2), ("B", 2, 10)]  # the garage goes on in line
    assert zones("2:S") == [("A", 0, 2), ("B", 2, 8), ("A", 8, 10)]
    assert zones("2:N") == [("B", 4, 8), ("A", 8, 10)]  # an inner corner at x = 4 m
    assert zones("1:E") == [("internal", 0, 6), ("A", 6, 7)]
    assert (found.worst_zone("1:S", span(2, 5)), found.worst_zone("1:S", span(2, 2))) == ("B", "A")
    screen = structure(storey([*box(12, 8), wall("X", (12, 0), (14, 0))], roofs=[roof("T", (0, 0), (12, 8))]))
    assert climate(screen).worst_zone("1:X", span(12, 14)) == "open"


@pytest.mark.parametrize(("rules", "heavy", "light"), [("EKS", 1.1, 0.8), ("TEK17", 0.8, 0.4)])
def test_unbalanced_snow_by_country(rules, heavy, light):
    found = climate(house(pitch="27°", overhang="0.5 m"), rules)
    assert found.snow_cases == ("all", "south", "north")
    assert pressure(found, "1:T", "all", 3, 1) == approx(0.8 * 2)
    assert [pressure(found, "1:T", "south", 3, y) for y in (-0.2, 5)] == approx([2 * heavy, 2 * light])
    assert [pressure(found, "1:T", "north", 3, y) for y in (3.9, 8.2)] == approx([2 * light, 2 * heavy])


def stepped(upper_roof, height=2.5):
    """A house 8 m deep in y, with a flat-roofed wing 12 m long to its north."""
    wing = [wall("WE", (6, 8), (6, 20)), wall("WN", (6, 20), (0, 20)), wall("WW", (0, 20), (0, 8))]
    low = roof("L", (0, 8), (6, 20), "x", shape="flat", pitch="0°")
    return structure(
        storey([*box(6, 8), *wing], floors=[floor("BJ", (0, 0), (6, 8), "x")], roofs=[low]),
        storey(box(6, 8), height, roofs=[roof("T", (0, 0), (6, 8), **upper_roof)]),
    )


def test_snow_drifts_against_a_higher_part():
    # h = 3 m: μ_w = min((8 + 12)/6 = 3.33; 2·3/2 = 3) and l_s = 6 m. From the 30° slope, μ_s = 0.8·4/6.
    found = climate(stepped({"pitch": "30°"}, 3), "TEK17")
    peak = 2 * (3 + 0.8 * 4 / 6)
    assert pressure(found, "1:L", "drift", 3, 8.5) == approx(peak)
    assert pressure(found, "1:L", "drift", 3, 11.5) == approx((peak + 1.6) / 2)
    assert pressure(found, "1:L", "drift", 3, 14.1) == approx(1.6)
    assert pressure(found, "2:T", "drift", 3, 1) == approx(1.6)


@pytest.mark.parametrize(("rules", "end"), [("EKS", 18), ("TEK17", 20)])
def test_the_length_of_a_drift_by_country(rules, end):
    # h = 6 m: μ_w = 20/12, and l_s = 12 m, but at most 10 m under EKS.
    found = climate(stepped({"shape": "flat", "pitch": "0°"}, 6), rules)
    assert pressure(found, "1:L", "drift", 3, 8.5) == approx(2 * 20 / 12)
    assert max(one.area.y.end for one in found.area_loads["1:L"] if one.pressure.si > 1600) == end


def test_a_terrace_gets_snow_and_drift():
    ground = storey([*box(6, 10), wall("H", (0, 6), (6, 6))], floors=[floor("BJ", (0, 0), (6, 10))])
    found = climate(structure(ground, storey(box(6, 6), roofs=[roof("T", (0, 0), (6, 6), shape="flat", pitch="0°")])))
    assert sum(one.area.area for one in found.area_loads["1:BJ"] if one.case == "all") == 24
    assert pressure(found, "1:BJ", "drift", 3, 6.2) == approx(2 * 10 / 5)  # μ_w = (6 + 4)/(2·2.5)


def test_snow_gathers_in_valleys():
    found = climate(structure(*villa()))
    # 45°: μ_2 = 1.6 and μ_1 = 0.4. The wing's ridge runs 2 m up the main roof.
    assert [pressure(found, "2:T1", "drift", *place) for place in ((2.1, 6), (9, 1))] == approx([3.2, 0.8])
    assert [pressure(found, "2:T2", "drift", 1, y) for y in (7.1, 9.5)] == approx([3.2, 0.8])
    twin = [roof("A", (0, 0), (12, 8), pitch="10°"), roof("B", (0, 8), (12, 14), pitch="20°")]
    found = climate(structure(storey([*box(12, 14), wall("H", (0, 8), (12, 8))], roofs=twin)))
    # μ_2 = 0.8 + 0.8·15/30 = 1.2, down to 0.8 at each ridge.
    assert [pressure(found, "1:A", "drift", 5, y) for y in (7.9, 5.9, 3.9)] == approx([2.4, 2.0, 1.6])
    assert [pressure(found, "1:B", "drift", 5, y) for y in (8.1, 11.1)] == approx([2.4, 1.6])


def test_lanes_give_a_member_its_line_loads():
    built = house(pitch="30°")
    found = climate(built)
    (strip,) = built.elements["1:T"].strips
    first, *others = lanes(strip, [load for load in found.area_loads["1:T"] if load.case == "+x"])
    assert [lane.across for lane in (first, *others)] == [span(0, 0.8), span(0.8, 4), span(4, 12)]
    sheet = Sheet()
    loads = first.line_loads(sheet, sheet.given("c", "1.2 m"))
    assert [(load.start, load.end) for load in loads] == [(0, 2), (2, 6), (6, 8)]
    assert [load.size.quantity.number("kN/m") for load in loads] == approx([-1.3 * 1.2, -1.6 * 1.2, -1.3 * 1.2])


@pytest.mark.parametrize(
    ("keys", "plinth", "words"),
    [
        ({}, 12, "give its 'structural_factor'"),
        ({"factor": "1"}, 40, "end at 5 times its depth"),
        ({"rules": "BKR"}, 0, "cannot be derived under BKR"),
        ({"site": {"snow": "2 kN/m²"}}, 0, "needs the wind"),
        ({"site": {"q_p": "1 kN/m²"}}, 0, "needs 'snow'"),
    ],
)
def test_what_cannot_be_derived_is_refused(keys, plinth, words):
    built = structure(storey(box(12, 8), roofs=[roof("T", (0, 0), (12, 8))]), plinth=f"{plinth} m")
    with pytest.raises(InputError, match=words):
        climate(built, **keys)


def test_the_height_is_that_of_the_highest_point():
    assert climate(house(pitch="30°")).height.si == approx(2.5 + 4 * math.tan(math.radians(30)))
