"""The estimates for THERMOnomic: their values, their verdicts, and the published points that they rest on."""

from collections import Counter
from itertools import product

import pytest
from pytest import approx

import calcdoc
from calcdoc.catalogue import table
from tests.support import WIND, design, digits, dossier, fault, run, wall, words

ALL = ["track_deflection", "deep_stud_axial", "depth_interpolation"]
WINDOW = {"id": "F", "width": "2 m", "height": "1.6 m", "sill_height": "0.6 m"}
AXIAL = {"kind": "permanent", "axial": "10 kN/m"}
THICKNESSES = ("0.7", "1.0", "1.2", "1.5", "2.0")


def slotted(stud="THR 220/1,0", **keys):
    return wall(**({"stud": stud, "height": "3 m", "spacing": "600 mm"} | keys))


def warnings(*parts, **top):
    return [one["message"] for one in calcdoc.check(design(*parts, **top)).to_dict()["warnings"]]


@pytest.mark.parametrize(
    ("width", "zeta"),
    [("3 m", 0.043 * 3.63 / 1.86), ("2 m", 0.043 * (3 / 2) ** 2 * 1.5)],  # at 2 m the ratio is 1.61 / 1.75
)
def test_a_tracks_deflection_factor(width, zeta):
    assert run(slotted(openings=[WINDOW | {"width": width}])).value("F.head.zeta") == approx(zeta)


def test_an_estimate_settles_a_check_only_when_accepted():
    part = slotted(openings=[WINDOW])
    check = run(part)["F.head.deflection"]
    # 0.1451 · 0.5 · 1.2 · 2⁴ = 1.393 mm, against 10
    assert (check["status"], check["basis"], check["utilisation"]) == ("unverified", "estimated", digits("0.1393"))
    assert "'accept: [track_deflection]'" in check["message"] and check["estimates"] == ["track_deflection"]
    assert run(part, accept=["deep_stud_axial"]).status == "unverified"
    assert run(part, accept=["track_deflection"]).status == run(part | {"accept": ALL}).status == "pass"
    assert run(part, part | {"id": "Other", "accept": ALL}).status == "unverified"


def test_the_summary_lists_the_estimates_relied_on():
    def summary(**top):
        return words(dossier(design(slotted(openings=[WINDOW]), **top), detail="summary"))

    assert "at least 1.5 times the stud's" in summary(accept=ALL).replace("&#39;", "'")
    assert "A deeper stud is estimated" not in summary(accept=ALL)
    assert "at least 1.5 times" not in summary()


def test_an_exceeded_estimate_is_neither_a_pass_nor_a_failure():
    part = run(slotted(height="2.75 m", loads=[{"kind": "design", "axial": "17.6 kN"}]), accept=ALL)
    check = part["stud.axial"]
    assert (check["status"], check["capacity"]) == ("unverified", 17.5)
    assert "'supplied'" in check["message"] and "N_Rd ≥ 17.6" in check["message"] and "N_145" not in check["message"]


def test_a_deep_stud_carries_what_145_does():
    part = run(slotted("THR 245/1,2", loads=[WIND, AXIAL]), accept=ALL)
    assert (part.status, part["stud.axial"]["capacity"]) == ("pass", approx(23.7 * (2.75 / 3) ** 2))
    assert run(slotted("THR 245/1,2", loads=[WIND, AXIAL]))["stud.interaction"]["status"] == "unverified"


@pytest.mark.parametrize(
    "keys", [{"braced": "one"}, {"stud": "THR 120/1,0"}, {"eccentric": "120 mm"}, {"braced_by": {"boards": "400 mm"}}]
)
def test_no_estimate_goes_beyond_its_reasoning(keys):
    assert run(slotted(loads=[AXIAL], **keys), accept=ALL)["stud.axial"]["utilisation"] is None


def test_no_estimate_serves_in_fire():
    for boxed in (False, True):
        assert run(slotted(loads=[AXIAL], fire="REI 30", boxed=boxed), accept=ALL)["stud.fire"]["utilisation"] is None


def test_the_line_between_the_depths():
    part = run(slotted("THR 195/1,0"), accept=ALL)
    assert part.value("M_Rd") == approx(2.33 + (3.63 - 2.33) * 2 / 3)
    assert part.value("V_Rd") == approx(0.98 * (2.35 + (3.41 - 2.35) * 2 / 3))
    assert part.value("zeta") == approx(1.2 * (0.118 + (0.043 - 0.118) * 2 / 3))
    # At 150 the line with its margin is worse than the bound, which then stays.
    assert run(slotted("THR 150/1,0"), accept=ALL)["stud.deflection"]["basis"] == "bound"


def test_an_unaccepted_line_is_shown_only_where_the_bound_falls_short():
    assert run(slotted("THR 195/1,0")).status == "pass"
    # M = 2.5 · 0.6 · 4²/8 = 3.0 kNm lies between the bound 2.33 and the line 3.24. V = 3.0 kN exceeds its line 2.996.
    part = run(slotted("THR 195/1,0", height="4 m", loads=[{"kind": "accidental", "pressure": "2.5 kN/m²"}]))
    assert part["stud.moment"]["capacity"] == digits("3.24")
    assert "accept: [depth_interpolation]" in part["stud.moment"]["message"]
    assert "Not shown to be adequate" in part["stud.shear"]["message"] and part.status == "unverified"


def test_published_and_supplied_values_go_first():
    published = slotted("THR 145/1,0", height="2.75 m", eccentric=True, loads=[AXIAL])
    assert run(published, accept=ALL)["stud.axial"]["basis"] == "published"
    part = slotted(loads=[AXIAL], supplied=[{"N_Rd": "5 kN", "source": "Letter"}])
    assert (run(part, accept=ALL)["stud.axial"]["basis"], run(part, accept=ALL).status) == ("supplied", "fail")


def test_auto_sizes_for_an_estimate_whether_or_not_it_is_accepted():
    # 6.10a: N = 0.91 · 1.35 · 20 · 0.6 = 14.74 kN. At 3 m, 1.0 mm carries 14.70 and 1.2 mm 19.91.
    part = slotted("THR 220/auto", loads=[AXIAL | {"axial": "20 kN/m"}])
    assert run(part).chosen["stud"] == run(part, accept=ALL).chosen["stud"] == "THR 220/1,2"


def test_an_unaccepted_estimate_does_not_size_what_is_covered_elsewhere():
    part = slotted("THR 220/auto", deflection_limit="L/2000", openings=[WINDOW], height="2.4 m")
    assert run(part).chosen["F.head"] != "THS 220/0,7"
    assert run(part | {"elsewhere": {"head.deflection": "Report"}}).chosen["F.head"] == "THS 220/0,7"


def test_a_name_that_nothing_uses_warns_and_an_unknown_one_is_refused():
    (message,) = warnings(slotted(openings=[WINDOW]), accept=["track_deflection", "deep_stud_axial"])
    assert "deep_stud_axial" in message
    assert "track_deflection" in warnings(slotted(accept=["track_deflection"]))[0]
    assert "track_deflection" in fault(slotted(), accept=["track_deflektion"])


def test_an_own_formula_cannot_launder_an_estimate():
    steps = ["R = [W.stud.axial.capacity]", {"check": "5 kN <= R"}]
    own = {"id": "K", "type": "calculation", "steps": steps}
    assert run(own, slotted(loads=[AXIAL], accept=ALL)).status == "unverified"
    assert run(own, slotted(loads=[AXIAL]), accept=ALL).status == "pass"


def point(name, **cells):
    found = table(f"thermonomic-{name}")
    (row,) = found.where(**cells)
    return float(row["value"])


@pytest.mark.parametrize("t", THICKNESSES)
def test_the_published_moments_grow_faster_than_the_depth(t):
    deep, shallow = (point("moment", family="THR", thickness=t, depth=d, span=s) for d, s in ((220, 3), (145, 2.75)))
    assert deep / shallow > 220 / 145


@pytest.mark.parametrize("t", THICKNESSES[:3])
def test_the_line_gains_no_more_than_the_bkr_tables_do(t):
    """From 145 to 195 mm. The editions differ in level, so each is compared with its own value at 145."""
    for span in (2, 2.5, 3, 4, 5, 6, 7, 8):
        loads = [WIND | {"pressure": "0.01 kN/m²"}]
        line = run(slotted(f"THR 195/{t}", height=f"{span} m", loads=loads), accept=ALL)
        at_145 = point("deflection", depth=145, thickness=t) * max(2.75 / span, 1) ** 2
        older = [point("bkr-deflection", depth=depth, thickness=t, span=span) for depth in (145, 195)]
        if line["stud.deflection"]["basis"] == "estimated":
            assert line.value("zeta") / at_145 >= older[1] / older[0]
        else:
            assert line["stud.deflection"]["basis"] == "bound"
    older = [point("bkr-shear", depth=depth, thickness=t) for depth in (145, 195)]
    assert line.value("V_Rd") / point("shear", depth=145, thickness=t) <= older[1] / older[0]


def grid():
    """240 ordinary walls: infill or bearing, with or without a window."""
    bearing = [{"kind": "permanent", "axial": "5 kN/m"}, {"kind": "snow", "axial": "7 kN/m"}]
    window = {"id": "F", "width": "1.2 m", "height": "1.2 m", "sill_height": "0.9 m"}
    sizes = product((145, 170, 195, 220, 245), (2.4, 2.7, 3, 4), (0.6, 1.0, 1.5), ([], bearing), ([], [window]))
    return [
        slotted(f"THR {depth}/auto", id=f"W{number}", height=f"{height} m", deflection_limit="L/300")
        | {"loads": [{"kind": "wind", "pressure": f"{wind} kN/m²"}, *axial], "openings": openings}
        for number, (depth, height, wind, axial, openings) in enumerate(sizes)
    ]


def test_ordinary_walls_are_settled():
    result = calcdoc.check(design(*grid(), rules="BFS 2024:6", accept=ALL)).to_dict()
    counts = Counter(part["status"] for part in result["parts"])
    assert counts.total() == 240 and counts["unverified"] <= 24 and counts["fail"] == 0


def test_a_shear_walls_deep_end_stud_takes_the_estimate():
    sides = [[{"board": "GN 13", "screws": "100 mm"}]] * 2
    part = {"id": "S", "type": "shear_wall", "segments": ["3.6 m"], "height": "2.4 m", "frame": "THR 220/1,0"}
    part |= {"spacing": "600 mm", "board_width": "1200 mm", "sides": sides, "force": "5 kN"}
    assert "accept: [deep_stud_axial]" in run(part)["end_stud"]["message"]
    check = run(part, accept=["deep_stud_axial"])["end_stud"]
    assert (check["status"], check["capacity"]) == ("pass", 17.5)
