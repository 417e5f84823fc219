"""A plan's keys, and the faults in its geometry with their lines and coordinates."""

import pytest

from calcdoc.design.faults import DesignError
from calcdoc.dossier.figures import printed_view
from calcdoc.dossier.language import Language
from calcdoc.plan.drawing import framing_plan
from calcdoc.sheet import Text, quantity
from calcdoc.sheet.drawing import Link
from tests.plan.plans import at, beam, box, document, floor, opening, placed, post, roof, span, storey, villa, wall

ROOF = roof("T", (0, 0), (10, 7))
FLOOR = floor("BJ", (0, 0), (10, 7))


def one(*walls, **keys):
    return [storey([*box(10, 7), *walls], **({"roofs": [ROOF]} | keys))]


def two(lower, *walls, **keys):
    return [storey(box(10, 7), floors=[lower]), *one(*walls, **keys)]


STAIR = floor("BJ", (0, 0), (10, 7), holes=[[at(2, 0), at(4, 7)]])
ROUND = [beam("A", (0, 2), (6, 2)), beam("B", (6, 0), (6, 5)), beam("C", (10, 5), (4, 5)), beam("D", (4, 7), (4, 2))]
CASES = {
    "skew": (one(wall("X", (1, 1), (3, 4))), "from [1 m, 1 m] to [3 m, 4 m] is skew", "walls", 4, "to"),
    "no_length": (one(wall("X", (1, 1), (1, 1))), "both its ends are at [1 m, 1 m]", "walls", 4, "to"),
    "nearly_meet": (one(wall("X", (4, 0.05), (4, 7))), "ends at [4 m, 0.05 m], 0.05 m from wall S", "walls", 4),
    "walls_overlap": (one(wall("X", (8, 0), (12, 0))), "S and X overlap from [8 m, 0 m] to [10 m, 0 m]", "walls", 4),
    "opening_outside": (
        one(wall("X", (4, 7), (4, 0), opening("F", 6.5, 1))),
        "from [4 m, -0.5 m] to [4 m, 0.5 m], reaches past",
        *("walls", 4, "openings", 0),
    ),
    "openings_overlap": (
        one(wall("X", (4, 0), (4, 7), opening("F", 1, 2), opening("G", 2.5, 1))),
        "from [4 m, 2.5 m] to [4 m, 3.5 m], overlaps opening F",
        *("walls", 4, "openings", 1),
    ),
    "opening_too_high": (
        one(wall("X", (4, 0), (4, 7), opening("F", 1, 2, 2, 1))),
        "head at 3 m, but wall X is 2.5 m high",
        *("walls", 4, "openings", 0),
    ),
    "duplicate": (
        one(posts=[post("S", 2, 2)]),
        "already used in this storey; this one is at [2 m, 2 m]",
        "posts",
        0,
        "id",
    ),
    "posts_overlap": (one(posts=[post("P", 2, 2), post("Q", 2, 2)]), "both at [2 m, 2 m]", "posts", 1),
    "strip_unsupported": (
        one(wall("X", (10, 0), (12, 0)), floors=[floor("BJ", (0, 0), (12, 7))]),
        "from [10 m, 0 m] to [12 m, 7 m] it has one support only, X",
        *("floors", 0),
    ),
    "thrust": (
        one(wall("X", (0, 3.5), (6, 3.5)), roofs=[roof("T", (0, 0), (10, 7), rafters="45x220 C24")]),
        "nothing carries the ridge from [6 m, 3.5 m] to [10 m, 3.5 m]",
        *("roofs", 0),
    ),
    "hole_unsupported": (
        one(floors=[floor("BJ", (0, 0), (10, 7), holes=[[at(2, 0), at(4, 3)]])]),
        "end at a hole from [2 m, 3 m] to [4 m, 3 m]",
        *("floors", 0, "holes"),
    ),
    "hole_outside": (
        one(floors=[floor("BJ", (0, 0), (10, 7), holes=[[at(9, 0), at(11, 7)]])]),
        "hole from [9 m, 0 m] to [11 m, 7 m]",
        *("floors", 0, "holes", 0),
    ),
    "on_nothing": (two(STAIR, posts=[post("P", 3, 3)]), "post P at [3 m, 3 m] stands on nothing", "posts", 0),
    "on_nothing wall": (two(STAIR, wall("X", (0, 3), (10, 3), type="IV")), "from [2 m, 3 m] to [4 m, 3 m]", "walls", 4),
    "beam_unsupported": (one(beams=[beam("B", (0, 2), (4, 2))]), "rests only at [0 m, 2 m]", "beams", 0),
    "beams_overlap": (
        one(beams=[beam("A", (0, 2), (10, 2)), beam("B", (10, 2), (0, 2))]),
        "A and B overlap",
        "beams",
        1,
    ),
    "beam_circle": (one(beams=ROUND), "A, B, C, D rest on each other in a circle", "beams", 0),
    "decks_overlap": (
        one(roofs=[ROOF, roof("U", (6, 0), (10, 7))]),
        "T and U overlap from [6 m, 0 m] to [10 m, 7 m]",
        *("roofs", 1, "outline"),
    ),
    "no_area": (one(floors=[floor("BJ", (0, 0), (10, 0))]), "has no area", "floors", 0, "outline"),
    "uncovered": (one(roofs=[roof("T", (0, 0), (8, 7))]), "nor a roof over it from [8 m, 0 m] to [10 m, 7 m]"),
    "hips_meet": (one(roofs=[roof("T", (0, 0), (10, 7), "x", shape="hipped")]), "too short", "roofs", 0, "spans"),
    "two_levels": (
        one(
            floors=[FLOOR],
            roofs=[roof("T", (0, 0), (10, 7), rafters="45x220 C24")],
            beams=[beam("R", (0, 3.5), (10, 3.5))],
        ),
        "say which it 'carries'",
        *("beams", 0),
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_a_fault_has_its_key_and_its_place_and_is_drawn(name):
    storeys, words, *key = CASES[name]
    found = placed(*storeys)
    (fault,), (error,) = found.structure.faults, found.errors
    assert fault.kind == name.split()[0]
    assert words in str(error)
    assert error.key == ("plan", "storeys", len(storeys) - 1, *key) == document(*storeys).nearest(error.key)
    (view,) = framing_plan(found.structure, len(storeys)).views
    assert "#c00000" in printed_view(Language("en"), view).svg


def test_a_roof_may_not_run_into_the_storey_above():
    found = placed(storey(box(10, 7), floors=[FLOOR], roofs=[ROOF]), *one())
    assert [str(error) for error in found.errors if "runs into the storey above from [0 m, 0 m]" in str(error)]


def test_points_on_the_grid():
    grid = {"x": {"A": "0 m", "B": "10 m"}, "y": {"1": "0 m", "2": "7000 mm"}}
    walls = box(10, 7)
    walls[1] |= {"from": "B1", "to": ["B", "7 m"]}
    found = placed(storey(walls, roofs=[ROOF | {"outline": ["A2", "B/1"]}]), grid=grid)
    assert found.structure == placed(*one()).structure
    assert found.structure.elements["1:E"].line.span == span(0, 7)


def test_a_wall_goes_before_its_type():
    layers = [{"name": "Panel", "weight": "0.11 kN/m²"}, {"name": "Frame", "weight": "0.2 kN/m²"}]
    walls = placed(*one(wall("X", (4, 0), (4, 7), layers=layers, spacing="450 mm"))).walls
    assert (walls["1:X"].total_weight, walls["1:X"].spacing) == (quantity("0.31 kN/m²"), quantity("450 mm"))
    assert (walls["1:S"].total_weight, walls["1:S"].spacing) == (quantity("0.5 kN/m²"), quantity("600 mm"))
    assert walls["1:X"].stud.name == "45x195 C24"


@pytest.mark.parametrize(
    ("storeys", "words", "excerpt"),
    [
        (one(wall("X", (4, 0), (4, 7)) | {"to": "Z9"}), "'Z9' is not on the grid", "to: Z9"),
        (one(wall("X", (4, 0), (4, 7)) | {"to": ["4", "7 m"]}), "needs a unit", "4"),
        (one(wall("X", (4, 0), (4, 7), type="YW")), "'YW' is not a wall type", "type: YW"),
        (one(wall("X", (4, 0), (4, 7), type=None)), "needs its 'stud'", "id: X"),
        (one(roofs=[ROOF | {"shape": "monopitch"}]), "'low' side: south or north", "id: T"),
        (one(roofs=[ROOF | {"shape": "monopitch", "low": "east"}]), "south or north", "low: east"),
        (one(roofs=[ROOF | {"rafters": "45x220 C24"}]), "either 'trusses'", "id: T"),
        (
            one(roofs=[roof("T", (0, 0), (10, 7), shape="hipped", rafters="45x220 C24")]),
            "hip rafters are skew",
            "rafters",
        ),
        (one(floors=[FLOOR | {"joists": {"bye": "Me"}}]), "did you mean 'by'", "bye"),
        (one(floors=[FLOOR | {"weight": None}]), "give its 'weight'", "id: BJ"),
        (one(clear_height="3 m"), "more than the storey's height", "clear_height"),
    ],
)
def test_bad_keys_are_refused_on_their_line(storeys, words, excerpt):
    with pytest.raises(DesignError) as caught:
        placed(*storeys)
    (fault,) = caught.value.faults
    assert words in fault.message
    assert excerpt in fault.excerpt


def test_members_lead_to_their_calculations_on_a_screen_only():
    ground, upper = villa()
    ground["posts"][0]["id"] = "<P&>"
    links = {"1:S": Link("part:1:S", 0.43), "1:B1": Link("part:1:B1", 1.2, passes=False)}
    (view,) = framing_plan(placed(ground, upper).structure, 1, links=links).views
    language = Language("en")
    language.places |= {link.anchor: (Text.verbatim(key), f"to-{key}") for key, link in links.items()}
    screen, paper = (printed_view(language, view, linked=linked).svg for linked in (True, False))
    assert all(part in screen for part in ('href="#to-1:S"', "1:S: 43 %", "#7fb7d9", "#d23c3c", "&lt;P&amp;&gt;"))
    assert not any(part in paper for part in ("href", "#7fb7d9", "#d23c3c"))
    assert all(f">{words}<" in paper for words in ("15000", "F1", "BJ1", "TG"))
