"""What is under a ridge beam, a beam that lifts and a portal frame, and what holds a beam sideways.

The loads and factors are those of test_take_down.py.
"""

import math

from pytest import approx

from tests.plan.plans import beam, box, floor, post, roof, storey, wall
from tests.plan.test_take_down import Checked, across, bare, deck, flat_roof
from tests.support import run


def test_the_seats_of_a_steep_rafter_take_all_of_the_wind_at_right_angles():
    loads = [{"kind": "wind", "uniform": "-1 kN/m"}]
    keys = {"id": "B", "type": "beam", "spans": "3 m", "pitch": "45°", "section": "45x220 C24", "self_weight": False}
    rafter = run(keys | {"loads": loads}, safety_class=3)
    # 1,5 · 1 · 3 / (2 · cos²45°).
    assert rafter["uplift"]["demand"] == approx(4.5)


def test_the_studs_under_a_ridge_beam_are_checked_above_the_eaves_too():
    gables = [bare(mark, (x, 0), (x, 6)) | {"held_at_eaves": "K1"} for mark, x in (("W", 0), ("E", 4))]
    rafters = roof("T", (0, 0), (4, 6), pitch="50°", spacing="600 mm", rafters={"by": "K2"})
    rafters.pop("trusses", None)
    house = Checked(storey([*across(S=0, N=6), *gables], 1, beams=[beam("R", (0, 3), (4, 3))], roofs=[rafters]))
    gable = house.parts["1:W"]
    assert gable.value("1:R.upper_post.L") == approx(3000 * math.tan(math.radians(50)))
    assert gable["1:R.upper_post.axial"]["demand"] > 0


def test_a_floor_in_the_open_air_needs_its_imposed_load_given():
    def terrace(**keys):
        return Checked(storey(across(A=0, B=3), floors=[deck((0, 0), (4, 3), **keys)])).parts["1:F"]

    assert terrace()["imposed_load"]["status"] == "unverified"
    assert "imposed_load" not in terrace(imposed="3.5 kN/m²").checks


def test_a_post_takes_the_uplift_of_the_beam_on_it():
    weight = [{"kind": "permanent", "uniform": "10 kN/m"}]
    jutting = {"id": "B", "type": "beam", "spans": "3 m", "cantilevers": ["0 m", "2.9 m"], "self_weight": False}
    jutting |= {"section": "140x450 GL30c", "loads": weight}
    under = {"id": "P", "type": "post", "section": "140x140 GL30c", "height": "2 m"}
    checks = run(under | {"loads": [{"axial": "[B.support.1]"}]}, jutting, safety_class=3)
    # The cantilever lifts by 10 · 2,9² / (2 · 3), and the span presses by 10 · 3 / 2.
    assert checks["uplift"]["demand"] == approx(1.1 * 10 * 2.9**2 / 6 - 0.9 * 15)


def test_a_portal_frame_is_handed_the_end_forces_of_the_wall_on_it():
    front = wall("S", (0, 0), (4, 0), sides=[], portal={"by": "K1"})
    others = [one for one in box(4, 3) if one["id"] != "S"]
    lower = storey([front, *others], floors=[floor("F", (0, 0), (4, 3), joists={"by": "K2"})])
    house = Checked(lower, storey(box(4, 3), roofs=[flat_roof((0, 0), (4, 3))]))
    portal, above = house.parts["1:S"], house.parts["2:S"]
    # Each wall's force times its height of 2,5 m, over the 4 m between its ends.
    moments = (portal["racking"]["demand"] + above["racking"]["demand"]) * 2.5
    assert portal["uplift"]["demand"] >= moments / 4 - 1e-6


def test_a_deck_holds_a_beam_sideways_only_where_it_rests_on_it():
    def beam_under(deck_to):
        beams = [beam("B", (0, 3), (6, 3), section="90x450 GL30c")]
        walls, posts = [bare("A", (0, 0), (6, 0))], [post("P", 0, 3), post("Q", 6, 3)]
        house = Checked(storey(walls, beams=beams, posts=posts, floors=[deck((0, 0), (deck_to, 3))]))
        return house.parts["1:B"]

    partly, wholly = beam_under(1), beam_under(6)
    assert partly["lateral_buckling"]["demand"] == approx(partly["moment"]["demand"])
    # Only its bottom edge is free then, and that is pressed by nothing but the wind's suction.
    assert wholly["lateral_buckling"]["demand"] < wholly["moment"]["demand"] / 2
