"""The building in section with its load path, and its zones of wind and snow."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from ...design.site import Building
from ...design.wall_place import WallPlace
from ...sheet import Quantity, Text, Value
from ...sheet.drawing import Arrow, Figure, Label, Measure, Path, Point, View
from ...sheet.text import Symbol

_HALF = 0.5  # paper mm: half the thickness of a wall or a floor


def _roof_line(building: Building, eaves: float, rise: float) -> list[Point]:
    width, overhang = building.width.number("mm"), building.roof.overhang.number("mm")
    drop = overhang * math.tan(building.roof.pitch.si)
    if building.roof.shape == "duopitch":
        return [Point(-overhang, eaves - drop), Point(width / 2, eaves + rise), Point(width + overhang, eaves - drop)]
    return [Point(-overhang, eaves - drop), Point(width + overhang, eaves + rise + drop)]


def _places(walls: Sequence[WallPlace], width: float) -> dict[float, list[WallPlace]]:
    """Where the section cuts the walls of a storey. The places of internal walls are not known."""
    inner = [wall for wall in walls if wall.is_internal and (wall.carries.floor or wall.carries.roof)]
    places = {width * number / (len(inner) + 1): [wall] for number, wall in enumerate(inner, start=1)}
    for facade, place in (("south", 0.0), ("north", width)):
        places[place] = [wall for wall in walls if facade in wall.facade]
    return places


def _draw_storey(view: View, walls: Sequence[WallPlace], width: float, low: float, high: float, named: bool) -> None:
    for x, here in _places(walls, width).items():
        view.box(Point(x, low, -_HALF), Point(x, high, _HALF), "dark" if here else "white")
        side = -1 if x == width else 1
        middle = Point(x, (low + high) / 2, 2 * side)
        if here and named:
            view.add(Arrow(middle.shifted(0, 3), middle.shifted(0, -3)))
            marks = ", ".join(wall.id[:10] for wall in here[:2])
            view.add(Label(middle.shifted(1.2 * side, -1), marks, "start" if side > 0 else "end"))


def load_path_figure(
    building: Building, rise: Quantity, height: Quantity, walls: Sequence[WallPlace], has_wind: bool
) -> Figure:
    view = View(Text("figure.load_path"), 150, 45 + 8 * min(len(building.storeys), 5))
    width, up = building.width.number("mm"), rise.number("mm")
    storeys = (storey.number("mm") for storey in building.storeys)
    levels = list(accumulate(storeys, initial=building.plinth.number("mm")))
    eaves, is_roomy = levels[-1], len(levels) <= 7
    top = Point(width / 2 if building.roof.shape == "duopitch" else width, eaves + up)
    view.add(Path((Point(0, eaves), top, Point(width, eaves)), "light"))
    view.line(*_roof_line(building, eaves, up), style="thick")
    for share in (0.1, 0.3, 0.7, 0.9):
        slope = 2 * min(share, 1 - share) if building.roof.shape == "duopitch" else share
        at = Point(width * share, eaves + up * slope)
        view.add(Arrow(at.shifted(0, 6), at.shifted(0, 1)))
    view.box(Point(0, 0, -_HALF), Point(width, levels[0], _HALF), "mid")
    for number, (low, high) in enumerate(pairwise(levels), start=1):
        _draw_storey(view, [wall for wall in walls if wall.storey == number], width, low, high, is_roomy)
        if building.floor_above(number):
            view.box(Point(0, high, 0, -2 * _HALF), Point(width, high), "mid")
        if has_wind:
            view.add(Arrow(Point(0, high, -14, -_HALF), Point(0, high, -6, -_HALF)))
        if is_roomy:
            view.add(Measure(Point(width, low), Point(width, high), building.storeys[number - 1], 10))
            name = Text("building.storey_short", number=number)
            view.add(Label(Point(0, (low + high) / 2, -3, -1), name, "end"))
    if has_wind:
        view.add(Label(Point(0, eaves, -15, -1.3), Text("figure.wind"), "end"))
    view.line(Point(0, 0, -6), Point(width, 0, 6), style="thick")
    view.add(Measure(Point(0, 0), Point(width, 0), building.width, -6))
    view.add(Measure(Point(width, 0), Point(width, height.number("mm")), height, 17))
    for facade, x, side in (("south", 0.0, -2), ("north", width, 2)):
        view.add(Label(Point(x, 0, side, -4), Text(f"facade.{facade}"), "end" if side < 0 else "start"))
    has_inner = any(len(_places([wall], width)) > 2 for wall in walls)
    legend = Text("legend.load_path_inner" if has_inner else "legend.load_path")
    return Figure((view,), legend if walls else None)


def _zone_view(building: Building, axis: str, e: float, roof: tuple[float, float]) -> View:
    """The roof in plan with its zones, and the walls' zones around it. u runs with the wind and v across it."""
    view = View(Text("figure.zones_along", axis=axis), 60, 44)
    depth, breadth = (roof[1], roof[0]) if axis == "y" else roof

    def at(u: float, v: float, du: float = 0, dv: float = 0) -> Point:
        return Point(v, u, dv, du) if axis == "y" else Point(u, v, du, dv)

    def zone(name: str, start: float, end: float, left: float = 0, right: float = breadth) -> None:
        if min(end, depth) > start:
            end = min(end, depth)
            view.box(at(start, left), at(end, right), "mid" if name == "F" else "light" if name in "GJ" else "white")
            view.add(Label(at((start + end) / 2, (left + right) / 2).shifted(0, -0.9), name))

    is_across = axis == "y" and not building.roof.is_flat
    has_ridge = building.roof.shape == "duopitch" and not building.roof.is_flat
    for name, left, right in (("F", 0, e / 4), ("G", e / 4, breadth - e / 4), ("F", breadth - e / 4, breadth)):
        zone(name, 0, e / 10, left, right)
    if is_across and has_ridge:
        zone("H", e / 10, depth / 2)
        zone("J", depth / 2, depth / 2 + e / 10)
        zone("I", depth / 2 + e / 10, depth)
    elif is_across:
        zone("H", e / 10, depth)
    else:
        zone("H", e / 10, e / 2)
        zone("I", e / 2, depth)
    for name, (start, end) in zip("ABC", pairwise(min(edge, depth) for edge in (0, e / 5, e, depth)), strict=True):
        if end > start:
            view.line(at(end, breadth), at(end, breadth, 0, 3))
            view.add(Label(at((start + end) / 2, breadth, 0, 2.2).shifted(0, -0.9), name))
    view.add(Label(at(0, breadth / 4, -2.2).shifted(0, -0.9), "D"))
    view.add(Label(at(depth, breadth / 4, 2.2).shifted(0, -0.9), "E"))
    view.add(Arrow(at(0, breadth / 2, -6), at(0, breadth / 2, -1)))
    return view


def _snow_view(building: Building, rise: float, snow: Value) -> View:
    view = View(Text("figure.snow"), 40, 34)
    line = _roof_line(building, 0, rise)
    view.line(*line, style="thick")
    left, right, top = line[0].x, line[-1].x, max(point.y for point in line)
    view.line(Point(left, top, 0, 7), Point(right, top, 0, 7))
    for step in range(7):
        x = left + (right - left) * step / 6
        view.add(Arrow(Point(x, top, 0, 7), Point(x, top, 0, 1.5)))
    words = Text("equation", symbol=Symbol(snow.name), value=snow.quantity)
    view.add(Label(Point((left + right) / 2, top, 0, 8.5), words))
    return view


def zones_figure(
    building: Building, rise: Quantity, roof: Sequence[Quantity], sizes: dict[str, Quantity], snow: Value | None
) -> Figure | None:
    """`roof` is its length and width in plan, and `sizes` has the size e of the wind's zones for each axis."""
    extent = roof[0].number("mm"), roof[1].number("mm")
    views = [_zone_view(building, axis, sizes[axis].number("mm"), extent) for axis in "yx" if axis in sizes]
    if snow:
        views.append(_snow_view(building, rise.number("mm"), snow))
    return Figure(tuple(views), Text("legend.zones") if sizes else None) if views else None
