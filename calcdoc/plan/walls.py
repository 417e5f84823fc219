"""The walls of one storey: their lines and openings, where they meet, and what they enclose."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from .geometry import Interval, Line, Nearby, Point, Rect, bands, metres, runs, union
from .layout import WallLayout
from .structure import Element, Face, Fault, Junction, Opening, Wall

NEAR = Fraction(1, 5)  # m: a free end this close to another wall is taken for a slip
THINNEST = Fraction(1, 20)  # m: parallel walls closer than this are in each other


def line_of(element: Element, what: str, start: Point, end: Point, faults: list[Fault]) -> Line | None:
    """The line between two points, or None and a fault if it does not run along x or y."""
    if start == end:
        message = f"{what} {element.mark} has no length: both its ends are at {start}"
        faults.append(element.fault("no_length", message, start, key=("to",)))
        return None
    if start.x != end.x and start.y != end.y:
        message = (
            f"{what} {element.mark} from {start} to {end} is skew. Walls and beams must run along x or y, since "
            "floors are cut into strips, and the wind is shared between the walls, along those two axes only"
        )
        faults.append(element.fault("skew", message, start, end, key=("to",)))
        return None
    if start.y == end.y:
        return Line("x", start.y, Interval.around(start.x, end.x))
    return Line("y", start.x, Interval.around(start.y, end.y))


def lay_wall(storey: int, clear_height: Fraction, typed: WallLayout, faults: list[Fault]) -> Wall | None:
    element = Element(storey, typed.mark, origin=typed.origin)
    line = line_of(element, "wall", typed.start, typed.end, faults)
    if line is None:
        return None
    start = typed.start.along(line.axis)
    way = 1 if start == line.span.start else -1
    openings: dict[str, Opening] = {}
    for one in typed.openings:
        span = Interval.around(start + way * one.at, start + way * (one.at + one.width))
        if one.mark in openings:
            message = f"the id '{one.mark}' is already used in wall {typed.mark}; this one is at {line.part(span)}"
            faults.append(Fault("duplicate", storey, element.id, message, ends(line.part(span)), (*one.origin, "id")))
        else:
            openings[one.mark] = Opening(one.mark, span, one.sill, one.sill + one.height, one.origin)
    in_order = tuple(sorted(openings.values(), key=lambda one: (one.span, one.mark)))
    return Wall(storey, typed.mark, line, clear_height, in_order, typed.bearing, typed.braces, origin=typed.origin)


def ends(line: Line) -> tuple[Point, Point]:
    return line.point(line.span.start), line.point(line.span.end)


def opening_faults(wall: Wall) -> Iterator[Fault]:
    """The wall must have its `top`."""

    def fault(kind: str, opening: Opening, what: str) -> Fault:
        place = wall.line.part(opening.span)
        message = f"opening {opening.mark}, from {place}, {what}"
        return Fault(kind, wall.storey, wall.id, message, ends(place), opening.origin)

    for opening in wall.openings:
        if not wall.line.span.covers(opening.span):
            yield fault("opening_outside", opening, f"reaches past the end of wall {wall.mark}, {wall.line}")
        elif opening.head > (height := wall.heights(opening.span).start):
            what = f"has its head at {metres(opening.head)}, but wall {wall.mark} is {metres(height)} high there"
            yield fault("opening_too_high", opening, what)
    for first, second in pairwise(wall.openings):
        if first.span.overlap(second.span):
            yield fault("openings_overlap", second, f"overlaps opening {first.mark}")


def join_walls(walls: Sequence[Wall], faults: list[Fault]) -> list[Wall]:
    """Find what each end meets, and the walls that overlap or nearly meet."""
    nearby = Nearby((wall.line.box, wall) for wall in walls)
    found = []
    for wall in walls:
        close = [one for one in nearby.touching(wall.line.box.grown(NEAR)) if one is not wall]
        for one in close:
            is_parallel = one.line.axis == wall.line.axis and abs(one.line.offset - wall.line.offset) < THINNEST
            if is_parallel and one.mark < wall.mark and (shared := wall.line.span.overlap(one.line.span)):
                place = wall.line.part(shared)
                message = f"walls {one.mark} and {wall.mark} overlap from {place}"
                faults.append(wall.fault("walls_overlap", message, *ends(place)))
        start, end = (_junctions(wall, point, close, faults) for point in ends(wall.line))
        found.append(replace(wall, ends=(start, end)))
    return found


def _junctions(wall: Wall, end: Point, close: Sequence[Wall], faults: list[Fault]) -> tuple[Junction, ...]:
    met = []
    for one in close:
        if end in ends(one.line):
            met.append(Junction(one.id, "inline" if one.line.axis == wall.line.axis else "corner"))
        elif one.line.box.holds(end):
            met.append(Junction(one.id, "tee"))
    if close and not met:
        gap, mark = min((one.line.box.gap(end.box), one.mark) for one in close)
        if gap < NEAR:
            message = (
                f"wall {wall.mark} ends at {end}, {metres(gap)} from wall {mark}. Let their lines meet, "
                f"or keep them at least {metres(NEAR)} apart"
            )
            faults.append(wall.fault("nearly_meet", message, end))
    return tuple(met)


def enclosed(walls: Sequence[Wall]) -> tuple[Rect, ...]:
    """The area that the open air cannot reach; doors and windows count as shut."""
    if not walls:
        return ()
    around = Rect.around(wall.line.box for wall in walls).grown(Fraction(1))
    barriers: dict[Fraction, list[Interval]] = defaultdict(list)
    for wall in walls:
        if wall.line.axis == "y":
            barriers[wall.line.offset].append(wall.line.span)
    crossing = [(wall.line.span, [wall.line.offset]) for wall in walls if wall.line.axis == "x"]
    crossing += [(Interval(x, x_next), []) for x, x_next in pairwise(sorted(barriers))]
    crossing += [(Interval(around.x.start, x), []) for x in sorted(barriers)[:1]]
    # Columns of cells, each cell from one wall along x to the next; air passes sideways only.
    cells: list[Rect] = []
    neighbours: dict[int, list[int]] = defaultdict(list)
    before = range(0)
    for x, offsets in bands(around.x, crossing):
        first = len(cells)
        cells += [Rect(x, y) for y in around.y.cut(y for some in offsets for y in some)]
        column = range(first, len(cells))
        sides = [(cells[index].y, index) for index in (*before, *column)]
        shut = [(span, -1) for span in barriers.get(x.start, ())]
        for _, found in bands(around.y, sides + shut):
            if len(found) == 2 and -1 not in found:
                neighbours[found[0]].append(found[1])
                neighbours[found[1]].append(found[0])
        before = column
    outside, waiting = {0}, [0]
    while waiting:
        reached = set(neighbours[waiting.pop()]) - outside
        outside |= reached
        waiting += reached
    return tuple(union(cell for index, cell in enumerate(cells) if index not in outside))


def faces_of(line: Line, inside: Nearby[Rect]) -> tuple[Face, ...]:
    rooms = inside.touching(line.box)
    sheltered = [(span, side) for side in line.sides for span in line.beside(rooms, side)]
    pieces = ((span, tuple(s for s in line.sides if s not in sides)) for span, sides in bands(line.span, sheltered))
    return tuple(Face(*run) for run in runs(pieces))
