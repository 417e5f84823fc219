"""Small random houses, the loads that are put on them, and other ways to type the same house."""

import copy
import math
import random
from dataclasses import dataclass

from tests.plan.plans import at, beam, floor, opening, post, roof, storey, wall

OTHERS = {"by": "Supplier"}
TIE = {"capacity": "40 kN", "source": "Test"}
WALL_WEIGHT, FLOOR_WEIGHT, ROOF_WEIGHT, IMPOSED, SNOW = 0.4, 0.6, 0.9, 2.0, 2.0  # kN/m²
LOWER, UPPER = 2.8, 2.5  # m
FRAME = {"stud": "45x170 C24", "spacing": "600 mm", "weight": f"{WALL_WEIGHT} kN/m²", "ties": TIE}
TYPES = {
    "PV": FRAME,
    "YV": FRAME
    | {
        "board_width": "1200 mm",
        "sides": [[{"board": "GN 13", "screws": "150 mm"}]] * 2,
        "hold_down": TIE,
        "anchors": {"capacity": "5 kN", "spacing": "600 mm", "source": "Test"},
    },
}
DECK = {"diaphragm": OTHERS, "hold_down": TIE}


@dataclass
class House:
    """The loads are resultants by action, each as (kN, x, y). The snow is the even one."""

    storeys: list
    loads: dict

    def put(self, action, pressure, corner, opposite):
        (west, south), (east, north) = corner, opposite
        self.loads[action].append((pressure * (east - west) * (north - south), (west + east) / 2, (south + north) / 2))

    def put_wall(self, start, end, first, last):
        """A wall whose height goes from `first` to `last` is two triangles."""
        for near, far, height in ((start, end, first), (end, start, last)):
            centroid = ((2 * a + b) / 3 for a, b in zip(near, far, strict=True))
            self.loads["permanent"].append((WALL_WEIGHT * height * math.dist(start, end) / 2, *centroid))

    def wall(self, mark, start, end, height, *openings, **keys):
        self.put_wall(start, end, height, height)
        return wall(mark, start, end, *openings, **keys)


def _between(rng, least, most):
    return rng.randint(round(10 * least), round(10 * most)) / 10


def _outer_walls(house, rng, height, south, east, north):
    window = opening("F", _between(rng, 0.3, 2), _between(rng, 0.8, 1.8)) | {"lintel": "90x225 GL30c"}
    return [
        house.wall("S", (0, south), (east, south), height, window),
        house.wall("E", (east, south), (east, north), height),
        house.wall("N", (east, north), (0, north), height),
        house.wall("W", (0, north), (0, south), height),
    ]


def _roof(house, rng, south, east, north):
    """The keys of the top storey. Every pitch is below 30°, where the even snow is 0,8 of that on the ground."""
    shape = rng.choice(("flat", "monopitch", "duopitch", "ridge beam", "hipped"))
    if shape == "hipped" and east <= north - south:
        shape = "duopitch"
    pitch, eave = 0 if shape == "flat" else rng.choice((8, 14, 27)), rng.choice((0, 0.4))
    keys, beams = DECK | {"shape": shape, "pitch": f"{pitch}°", "overhang": f"{eave} m"}, []
    ridge, rise = round((south + north) / 2, 3), (north - south) * math.tan(math.radians(pitch))
    if shape == "monopitch":
        keys["low"] = "south"
        house.put_wall((0, north), (east, north), rise, rise)
        for x in (0, east):
            house.put_wall((x, south), (x, north), 0, rise)
    if shape in ("duopitch", "ridge beam"):
        for x in (0, east):
            house.put_wall((x, south), (x, ridge), 0, rise / 2)
            house.put_wall((x, north), (x, ridge), 0, rise / 2)
    if shape == "ridge beam":
        keys |= {"shape": "duopitch", "rafters": OTHERS}
        beams = [beam("R", (0, ridge), (east, ridge), section=OTHERS, hold_down=TIE)]
    covered = (-eave, south - eave), (east + eave, north + eave)
    house.put("permanent", ROOF_WEIGHT / math.cos(math.radians(pitch)), *covered)
    house.put("snow", 0.8 * SNOW, *covered)
    return {"roofs": [roof("T", (0, south), (east, north), **keys)], "beams": beams}


def _garage(house, rng, west, north):
    """A lower wing with a flat roof, whose front has no boards."""
    east = round(west + _between(rng, 3, 4), 1)
    front = {"type": "PV"} | rng.choice(({}, {"portal": OTHERS}))
    walls = [
        house.wall("GS", (west, 0), (east, 0), LOWER, **front),
        house.wall("GE", (east, 0), (east, north), LOWER),
        house.wall("GN", (east, north), (west, north), LOWER),
    ]
    house.put("permanent", ROOF_WEIGHT, (west, 0), (east, north))
    house.put("snow", 0.8 * SNOW, (west, 0), (east, north))
    return walls, roof("TG", (west, 0), (east, north), "x", shape="flat", pitch="0°", **DECK)


def random_house(seed):
    """Two storeys. The floor rests on a wall, a beam and a post. The upper storey may jut out or be set back."""
    rng, house = random.Random(seed), House([], {"permanent": [], "imposed": [], "snow": []})
    length, width, line = _between(rng, 6.5, 8), _between(rng, 5, 6.5), _between(rng, 2, 3)
    wall_end, post_at = _between(rng, 2, 3), _between(rng, 4, 5.5)
    south, east = rng.choice((0, 0, -0.6)), rng.choice((length, length, round(length - 1.7, 1)))

    walls, roofs = _outer_walls(house, rng, LOWER, 0, length, width), []
    walls.append(house.wall("H", (0, line), (wall_end, line), LOWER, type=rng.choice(("PV", "YV"))))
    if rng.random() < 0.3:
        garage, flat = _garage(house, rng, length, _between(rng, 3.5, 4.5))
        walls, roofs = walls + garage, [flat]
    holes = rng.choice(([], [((0.9, line), (1.8, width))]))
    for action, pressure in (("permanent", FLOOR_WEIGHT), ("imposed", IMPOSED)):
        house.put(action, pressure, (0, south), (length, width))
        for hole in holes:
            house.put(action, -pressure, *hole)
    house.put("snow", 0.8 * SNOW, (east, south), (length, width))
    keys = DECK | {"joists": OTHERS, "continuous": rng.random() < 0.5, "imposed": f"{IMPOSED} kN/m²"}
    keys["holes"] = [[at(*corner) for corner in hole] for hole in holes]
    lower = storey(
        walls,
        LOWER,
        beams=[beam("B", (wall_end, line), (length, line), section=OTHERS, hold_down=TIE)],
        posts=[post("P", post_at, line) | {"section": "115x115 GL30c", "hold_down": TIE}],
        floors=[floor("BJ", (0, south), (length, width), **keys)],
        roofs=roofs,
    )
    upper = storey(_outer_walls(house, rng, UPPER, south, east, width), UPPER, **_roof(house, rng, south, east, width))
    house.storeys = [lower, upper]
    return house


def _metres(text):
    return float(text.split()[0])


def _elements(storeys, *kinds):
    return [element for one in storeys for kind in kinds for element in one.get(kind, ())]


def _mapped(storeys, to, south):
    """Every point taken `to` another place. `south` is the side that the south becomes."""

    def point(place):
        return at(*(round(size, 6) for size in to(*map(_metres, place))))

    storeys = copy.deepcopy(storeys)
    for line in _elements(storeys, "walls", "beams"):
        line["from"], line["to"] = point(line["from"]), point(line["to"])
    for column in _elements(storeys, "posts"):
        column["at"] = point(column["at"])
    for deck in _elements(storeys, "floors", "roofs"):
        deck["outline"] = [point(corner) for corner in deck["outline"]]
        if south in ("west", "east"):
            deck["spans"] = "y" if deck["spans"] == "x" else "x"
        if "holes" in deck:
            deck["holes"] = [[point(corner) for corner in hole] for hole in deck["holes"]]
        if "low" in deck:
            deck["low"] = south
    return storeys


def moved(storeys):
    return _mapped(storeys, lambda x, y: (x - 31.7, y + 12.3), "south")


def mirrored(storeys):
    return _mapped(storeys, lambda x, y: (-x, y), "south")


def turned(storeys):
    return _mapped(storeys, lambda x, y: (-y, x), "east")


def reordered(storeys):
    return [{key: value[::-1] if isinstance(value, list) else value for key, value in one.items()} for one in storeys]


def swapped(storeys):
    """Every wall and beam typed from its other end."""
    storeys = copy.deepcopy(storeys)
    for line in _elements(storeys, "walls", "beams"):
        length = math.dist(*([_metres(size) for size in line[end]] for end in ("from", "to")))
        line["from"], line["to"] = line["to"], line["from"]
        for hole in line.get("openings", ()):
            hole["at"] = f"{round(length - _metres(hole['at']) - _metres(hole['width']), 6)} m"
    return storeys
