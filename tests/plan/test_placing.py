"""Random plans: the strips tile the decks, and nothing depends on how a plan is turned or typed."""

import copy
import random
from collections import Counter
from fractions import Fraction
from itertools import combinations, pairwise

import pytest

from calcdoc.load_path.climate import lanes
from calcdoc.plan import Line, Point, Rect, Wall
from calcdoc.plan.geometry import union
from calcdoc.plan.walls import enclosed
from tests.plan.plans import at, beam, box, climate, floor, opening, post, roof, span, storey, structure, wall

SEEDS = range(12)
SHAPES = ("flat", "monopitch", "duopitch", "hipped")


def some_roof(rng, mark, corner, opposite, spans, shapes=SHAPES):
    shape = rng.choice(shapes)
    keys = {"shape": shape, "pitch": "0°" if shape == "flat" else f"{rng.choice((4, 14, 27, 38))}°"}
    keys["overhang"] = f"{rng.choice((0, 0.25, 0.75))} m"
    if shape == "monopitch":
        keys["low"] = rng.choice(("south", "north") if spans == "y" else ("west", "east"))
    if shape != "hipped":
        keys["verge"] = f"{rng.choice((0, 0.5))} m"
    return roof(mark, corner, opposite, spans, **keys)


def random_plan(seed):
    """An L or a T of one or two storeys, with a lower wing to the east."""
    rng = random.Random(seed)
    length, width = rng.randint(10, 14), rng.randint(6, 9)
    west, deep, low = rng.choice((0, 2)), width + rng.randint(5, 7), rng.randint(3, width)
    east, far, line = west + rng.randint(3, 5), length + rng.randint(3, 5), rng.randint(2, 4)
    walls = box(length, width)
    walls[0]["openings"] = [opening("F1", 1, 1.5), opening("F2", 4, 2)]
    corners = [(east, width), (east, deep), (west, deep), (west, width)]
    walls += [wall(f"V{n}", *ends) for n, ends in enumerate(pairwise(corners))]
    corners = [(length, 0), (far, 0), (far, low), (length, low)]
    garage = [wall(f"G{n}", *ends) for n, ends in enumerate(pairwise(corners))]
    roofs = [some_roof(rng, "T1", (0, 0), (length, width), "y"), some_roof(rng, "T2", (west, width), (east, deep), "x")]
    lower = [some_roof(rng, "TG", (length, 0), (far, low), rng.choice("xy"), SHAPES[:3])]
    if rng.random() < 0.3:
        return [storey(walls + garage, roofs=roofs + lower)]
    floors = [
        floor("BJ1", (0, -1), (length, width), continuous=rng.random() < 0.5, holes=[[at(1, line), at(2, width)]]),
        floor("BJ2", (west, width), (east, deep), "x"),
    ]
    frame = {"beams": [beam("B", (5, line), (length, line))], "posts": [post("P", 8, line)], "floors": floors}
    inner = [wall("I", (rng.choice((5, 6)), 0), (0, 0)), wall("J", (7, 1.5), (length, 1.5), type="IV")]
    inner[0]["to"] = [inner[0]["from"][0], f"{width} m"]
    return [
        storey([*walls, *garage, wall("H", (0, line), (5, line))], 2.75, roofs=lower, **frame),
        storey(copy.deepcopy(walls) + inner, roofs=roofs, posts=[post("Q", 5, 1)]),
    ]


def turned(storeys, rng):
    """Mirrored in x, then with x and y swapped, moved, reordered, and with its walls typed from their other ends."""
    sides = {"west": "north", "east": "south", "south": "west", "north": "east"}

    def number(text):
        return float(text.split()[0])

    def point(place):
        return at(number(place[1]) - 20, 3 - number(place[0]))

    storeys = copy.deepcopy(storeys)
    for one in storeys:
        for name in ("walls", "beams", "posts", "floors", "roofs"):
            one[name] = [copy.deepcopy(element) for element in one.get(name, [])]
            rng.shuffle(one[name])
        for line in (*one["walls"], *one["beams"]):
            length = sum(abs(number(a) - number(b)) for a, b in zip(line["from"], line["to"], strict=True))
            line["from"], line["to"] = point(line["to"]), point(line["from"])
            for hole in line.get("openings", ()):
                hole["at"] = f"{length - number(hole['at']) - number(hole['width'])} m"
        for column in one["posts"]:
            column["at"] = point(column["at"])
        for deck in (*one["floors"], *one["roofs"]):
            deck["outline"], deck["spans"] = list(map(point, deck["outline"])), "xy"[deck["spans"] == "x"]
            if "holes" in deck:
                deck["holes"] = [list(map(point, hole)) for hole in deck["holes"]]
            if "low" in deck:
                deck["low"] = sides[deck["low"]]
    return storeys


def turn(rect):
    return Rect(rect.y._replace(start=rect.y.start - 20, end=rect.y.end - 20), rect.x.around(*(3 - x for x in rect.x)))


CASES = {
    "+x": "-y",
    "-x": "+y",
    "+y": "+x",
    "-y": "-x",
    "west": "north",
    "east": "south",
    "south": "west",
    "north": "east",
}


def turn_case(case):
    first, *rest = case.split()
    return " ".join([CASES.get(first, first), *rest])


def geometry(built, move):
    found = Counter()
    for key, element in built.elements.items():
        name = getattr(element, "roof", None) or key
        for strip in getattr(element, "strips", ()):
            for one in strip.supports:
                carrier = built.elements[one.element]
                found[
                    name, move(strip.area), move(strip.line_on(one).box), getattr(carrier, "roof", None) or carrier.id
                ] += 1
        for one in getattr(element, "supports", ()):
            found[name, move(element.line.point(one.at).box), one.element] += 1
        for seat in getattr(element, "seats", ()):
            found[name, move(element.line.part(seat.span).box), seat.element, seat.strip and move(seat.strip.area)] += 1
        for slope in getattr(element, "top", ()):
            found[name, move(element.line.part(slope.span).box), *sorted(slope.rises)] += 1
        for part in (*getattr(element, "faces", ()), *getattr(element, "openings", ())):
            found[name, move(element.line.part(part.span).box), len(getattr(part, "outside", ""))] += 1
    return found


def resultants(built, found, move, rename):
    """The force and both its moments of each case on each deck, and of the horizontal wind on each level."""
    sums = Counter()
    for deck, loads in found.area_loads.items():
        for load in loads:
            for name, lever in zip("fxy", (1, *move(load.area).middle), strict=True):
                sums[deck, rename(load.case), name] += float(load.pressure.si * load.area.area * lever)
    for case in found.wind_cases:
        for one in (one for one in found.forces if one.case == case.name):
            across = "y" if rename(case.name)[1] == "x" else "x"
            middle = move(Rect.on(case.axis, one.across, one.across)).along(across).middle
            for name, lever in zip("fmz", (1, middle, one.level), strict=True):
                sums[one.storey, rename(case.name), name] += float(case.sign * one.force.si * lever)
    for key, zones in found.wall_zones.items():
        for zone in zones:
            sums[key, zone.zone] += float(zone.span.length)
    return dict(sums)


@pytest.mark.parametrize("seed", SEEDS)
def test_turning_and_retyping_change_neither_geometry_nor_loads(seed):
    storeys = random_plan(seed)
    first, second = structure(*storeys), structure(*turned(storeys, random.Random(seed)))
    assert geometry(first, turn) == geometry(second, lambda rect: rect)
    if seed % 2:
        expected = resultants(first, climate(first), turn, turn_case)
        assert resultants(second, climate(second), lambda rect: rect, str) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_strips_tile_the_decks_and_rest_on_what_is_there(seed):
    built = structure(*random_plan(seed))
    order = list(built.elements)
    for one in built.storeys:
        for deck in one.floors:
            area = deck.outline.area - sum(hole.area for hole in deck.holes)
            assert (
                sum(s.area.area for s in deck.strips) == sum(r.area for r in union(s.area for s in deck.strips)) == area
            )
        areas = [strip.area for deck in one.roofs for strip in deck.strips]
        assert not any(a.overlap(b) for a, b in combinations(areas, 2))
        for deck in one.roofs:
            assert deck.outline.without(strip.area for strip in deck.strips) == []
        for deck in (*one.floors, *one.roofs):
            for strip in deck.strips:
                assert len(strip.supports) >= 2
                for support in strip.supports:
                    assert built.elements[support.element].line.shared(strip.line_on(support)) == strip.across
                    assert order.index(deck.id) < order.index(support.element)


@pytest.mark.parametrize("seed", SEEDS[:4])
def test_every_case_covers_every_roof_once_and_the_lanes_lose_none_of_it(seed):
    built = structure(*random_plan(seed))
    found = climate(built, "TEK17")
    cases = {*found.snow_cases, *(case.name for case in found.wind_cases)}
    for deck in (deck for one in built.storeys for deck in one.roofs):
        areas, applied, carried = Counter(), Counter(), Counter()
        for load in found.area_loads[deck.id]:
            areas[load.case] += load.area.area
            applied[load.case] += Fraction(load.pressure.si) * load.area.area
        assert areas == dict.fromkeys(cases, sum(strip.area.area for strip in deck.strips))
        for lane in (lane for strip in deck.strips for lane in lanes(strip, found.area_loads[deck.id])):
            for load in lane.loads:
                carried[load.case] += Fraction(load.pressure.si) * load.span.length * lane.across.length
        assert carried == applied


@pytest.mark.parametrize("seed", range(30))
def test_the_inside_is_what_a_flood_from_outside_does_not_reach(seed):
    rng = random.Random(seed)
    edges = {(axis, a, b) for axis in "xy" for a in range(5) for b in range(6) if rng.random() < 0.6}
    walls = [Wall(1, "V", Line(axis, Fraction(b), span(a, a + 1)), 1, (), True, False) for axis, a, b in edges]
    wet, waiting = {(-1, -1)}, [(-1, -1)]
    while waiting:
        x, y = waiting.pop()
        ways = {
            (x + 1, y): ("y", y, x + 1),
            (x - 1, y): ("y", y, x),
            (x, y + 1): ("x", x, y + 1),
            (x, y - 1): ("x", x, y),
        }
        new = {cell for cell, edge in ways.items() if edge not in edges and -1 <= min(cell) <= max(cell) <= 5} - wet
        wet |= new
        waiting += new
    inside = enclosed(walls)
    for x, y in ((x, y) for x in range(5) for y in range(5)):
        assert any(rect.holds(Point(x + 0.5, y + 0.5)) for rect in inside) == ((x, y) not in wet)
