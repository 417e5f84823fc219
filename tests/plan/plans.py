"""Short ways to write a plan in a test, and an L-shaped villa to start from."""

import copy
from fractions import Fraction

import yaml

from calcdoc.actions.rule_set import rule_set
from calcdoc.actions.rules import Rules
from calcdoc.design.fields import Model
from calcdoc.design.files import Folder
from calcdoc.design.nodes import read_document
from calcdoc.design.site import Site
from calcdoc.design.validation import validate
from calcdoc.load_path.climate import derive_climate
from calcdoc.parts.plan.keys import Plan
from calcdoc.parts.plan.placing import place_plan
from calcdoc.plan import Interval
from calcdoc.sheet import Sheet, quantity

TYPES = {
    "YV": {
        "stud": "45x195 C24",
        "spacing": "600 mm",
        "weight": "0.5 kN/m²",
        "board_width": "1200 mm",
        "sides": [[{"board": "GN 13"}]],
    },
    "IV": {"stud": "45x95 C24", "spacing": "600 mm", "weight": "0.25 kN/m²", "bearing": False},
}


class File(Model):
    plan: Plan


def m(number):
    return Fraction(str(number))


def span(start, end):
    return Interval(m(start), m(end))


def at(x, y):
    return [f"{x} m", f"{y} m"]


def wall(mark, start, end, *openings, **keys):
    return {"id": mark, "type": "YV", "from": at(*start), "to": at(*end), "openings": list(openings)} | keys


def opening(mark, place, width, height=1.2, sill=0.9):
    return {"id": mark, "at": f"{place} m", "width": f"{width} m", "height": f"{height} m", "sill_height": f"{sill} m"}


def beam(mark, start, end, **keys):
    return {"id": mark, "from": at(*start), "to": at(*end), "section": "auto GL30c"} | keys


def post(mark, x, y):
    return {"id": mark, "at": at(x, y), "section": "auto GL30c"}


def floor(mark, corner, opposite, spans="y", **keys):
    base = {"spans": spans, "joists": "45xauto C24", "spacing": "600 mm", "weight": "0.6 kN/m²", "category": "A"}
    return {"id": mark, "outline": [at(*corner), at(*opposite)]} | base | keys


def roof(mark, corner, opposite, spans="y", **keys):
    base = {"spans": spans, "shape": "duopitch", "pitch": "45°", "spacing": "1200 mm", "weight": "0.9 kN/m²"}
    if "rafters" not in keys:
        base["trusses"] = {"by": "Supplier"}
    return {"id": mark, "outline": [at(*corner), at(*opposite)]} | base | keys


def box(length, width, x=0, y=0):
    east, north = x + length, y + width
    return [
        wall("S", (x, y), (east, y)),
        wall("E", (east, y), (east, north)),
        wall("N", (east, north), (x, north)),
        wall("W", (x, north), (x, y)),
    ]


def storey(walls, height=2.5, **keys):
    return {"height": f"{height} m", "walls": walls} | keys


def document(*storeys, **keys):
    plan = {"wall_types": TYPES, **keys, "storeys": copy.deepcopy(list(storeys))}
    return read_document(yaml.safe_dump({"plan": plan}, allow_unicode=True, sort_keys=False), "test.yaml")


def placed(*storeys, **keys):
    return place_plan(validate(document(*storeys, **keys), File, Folder({})).plan)


def structure(*storeys, **keys):
    found = placed(*storeys, **keys).structure
    assert found.faults == ()
    return found


def climate(built, rules="EKS", site=None, factor=None, sheet=None):
    """By default with q_p = 1 kN/m² and s_k = 2 kN/m²."""
    site = Site.model_validate(site or {"q_p": "1 kN/m²", "snow": "2 kN/m²"})
    applied = Rules(rule_set(rules), {}, 2, site.snow)
    return derive_climate(sheet or Sheet(), built, site, applied, factor and quantity(factor))


def villa():
    """10 m by 7 m in two storeys, with a wing 4 m by 3 m to the north and a garage 5 m by 6 m to the east."""
    outer = [
        wall("S", (0, 0), (10, 0), opening("F1", 1, 1.4), opening("D1", 6, 1, 2.1, 0)),
        wall("E", (10, 0), (10, 7)),
        wall("N", (10, 7), (4, 7), opening("F2", 1, 2)),
        wall("VE", (4, 7), (4, 10)),
        wall("VN", (4, 10), (0, 10)),
        wall("W", (0, 10), (0, 0)),
    ]
    garage = [
        wall("GS", (10, 0), (15, 0), opening("P", 1, 3, 2.1, 0)),
        wall("GE", (15, 0), (15, 6)),
        wall("GN", (15, 6), (10, 6)),
    ]
    ground = storey(
        [*outer, *garage, wall("H", (0, 4), (6, 4))],
        2.8,
        clear_height="2.5 m",
        beams=[beam("B1", (6, 4), (10, 4)), beam("B2", (0, 7), (4, 7)), beam("B3", (0, 3), (1, 3))],
        posts=[post("P1", 8.5, 4), post("P2", 1, 3)],
        floors=[
            floor("BJ1", (0, 0), (10, 7), holes=[[at(0, 3), at(1, 4)]]),
            floor("BJ2", (0, 7), (4, 10), "x"),
        ],
        roofs=[roof("TG", (10, 0), (15, 6), "x", shape="monopitch", low="east", pitch="10°", overhang="0.3 m")],
    )
    upper = storey(
        [*outer, wall("I", (7, 0), (7, 7), type="IV")],
        beams=[beam("B4", (0, 7), (4, 7))],
        roofs=[
            roof("T1", (0, 0), (10, 7), overhang="0.5 m", verge="0.3 m"),
            roof("T2", (0, 7), (4, 10), "x", overhang="0.5 m", verge="0.3 m"),
        ],
    )
    return ground, upper
