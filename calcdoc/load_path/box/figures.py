"""The building in section, and in plan with its wind zones."""

from __future__ import annotations

import math
from itertools import accumulate, pairwise

from ...design.site import Building
from ...sheet import Quantity, Text
from ...sheet.drawing import Arrow, Figure, Label, Measure, Path, Point, View


def _section(building: Building, roof_rise: Quantity, height: Quantity) -> View:
    view = View(Text("figure.cross_section"), 72, 58)
    width, rise, overhang = (size.number("mm") for size in (building.width, roof_rise, building.roof.overhang))
    levels = list(
        accumulate((storey.number("mm") for storey in building.storeys), initial=building.plinth.number("mm"))
    )
    eaves, drop = levels[-1], overhang * math.tan(building.roof.pitch.si)
    crowded = len(levels) > 7
    for number, (low, high) in enumerate(pairwise(levels), start=1):
        view.box(Point(0, low), Point(width, high), "light")
        if not crowded:
            view.add(Label(Point(width / 2, (low + high) / 2, 0, -1), Text("building.storey_short", number=number)))
            view.add(Measure(Point(0, low), Point(0, high), building.storeys[number - 1], -7))
    top = Point(width / 2 if building.roof.shape == "duopitch" else width, eaves + rise)
    view.add(Path((Point(0, eaves), top, Point(width, eaves)), "white"))
    far = Point(width + overhang, eaves - drop if building.roof.shape == "duopitch" else eaves + rise + drop)
    view.line(Point(-overhang, eaves - drop), top, far, style="thick")
    view.line(Point(0, 0, -4), Point(width, 0, 4), style="thick")
    view.add(Measure(Point(0, 0), Point(width, 0), building.width, -6))
    view.add(Measure(Point(width, 0), Point(width, height.number("mm")), height, 11))
    return view


def _plan(building: Building, zone_size: Quantity | None) -> View:
    view = View(Text("figure.wind_zones" if zone_size else "figure.plan"), 92, 58)
    length, width = building.length.number("mm"), building.width.number("mm")
    view.box(Point(0, 0), Point(length, width), "light")
    if building.roof.shape == "duopitch":
        view.line(Point(0, width / 2), Point(length, width / 2), style="dashed")
    for key, at in (("south", Point(length / 2, 0, 0, 1.5)), ("north", Point(length / 2, width, 0, -3.5))):
        view.add(Label(at, Text(f"facade.{key}")))
    for key, at in (("west", Point(0, width * 0.75, 3.5)), ("east", Point(length, width * 0.75, -1.5))):
        view.add(Label(at, Text(f"facade.{key}"), upright=True))
    view.add(Measure(Point(0, width), Point(length, width), building.length, 7))
    if zone_size:
        e = zone_size.number("mm")
        edges = [min(edge, width) for edge in (0, e / 5, e, width)]
        for zone, (low, high) in zip("ABC", pairwise(edges), strict=True):
            if high > low:
                view.line(Point(length, high), Point(length, high, 4))
                view.add(Label(Point(length, (low + high) / 2, 1.2, -1), zone, "start"))
        view.add(Label(Point(length / 4, 0, 0, -3.5), "D"), Label(Point(length / 4, width, 0, 1.2), "E"))
        view.add(Arrow(Point(length / 2, 0, 0, -9), Point(length / 2, 0, 0, -1)))
    origin = Point(0, 0, -8, -8)
    view.add(Arrow(origin, origin.shifted(6, 0)), Label(origin.shifted(7, -0.8), "x", "start"))
    view.add(Arrow(origin, origin.shifted(0, 6)), Label(origin.shifted(0, 7), "y"))
    return view


def building_figure(building: Building, rise: Quantity, height: Quantity, zone_size: Quantity | None) -> Figure:
    return Figure((_section(building, rise, height), _plan(building, zone_size)), Text("legend.building"))
