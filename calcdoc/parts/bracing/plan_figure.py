"""The plan of a storey's shear walls."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...members.loading import equation
from ...members.shear_wall.figures import PAPER, UNKNOWN_GAP, segment_runs
from ...members.shear_wall.wall import CheckedWall
from ...sheet import Quantity, Text, Value
from ...sheet.drawing import LINE, Arrow, Figure, Label, Measure, Path, Point, View, fitting_scale, spread
from ...sheet.units import Number


@dataclass(frozen=True)
class Placed:
    mark: str
    along: str
    at: Quantity
    start: Quantity | None
    wall: CheckedWall
    stud_wall: str | None = None  # the mark that its frame has


@dataclass(frozen=True)
class ForceArrow:
    """A force on the plan, and the centre of stiffness of the walls along it. Places are in metres."""

    along: str
    at: Number
    force: Value
    centre: Number | None


def _point(along: str, across: float, lengthwise: float, step_across: float = 0, step_along: float = 0) -> Point:
    if along == "y":
        return Point(across, lengthwise, step_across, step_along)
    return Point(lengthwise, across, step_along, step_across)


def _starts(walls: Sequence[Placed]) -> dict[str, float]:
    """Walls without a `start` are drawn one after another, centred between the cross walls."""
    starts = {}
    for along in "xy":
        across = [wall.at.number("mm") for wall in walls if wall.along != along]
        middle = (min(across) + max(across)) / 2 if across else None
        own = [wall for wall in walls if wall.along == along]
        longest = max((segment_runs(wall.wall.layout)[-1][1] for wall in own), default=0)
        for at in dict.fromkeys(wall.at for wall in own):
            loose = [wall for wall in own if wall.at == at and wall.start is None]
            total = sum(segment_runs(wall.wall.layout)[-1][1] + UNKNOWN_GAP for wall in loose) - UNKNOWN_GAP
            place = (longest / 2 if middle is None else middle) - total / 2
            for wall in loose:
                starts[wall.mark] = place
                place += segment_runs(wall.wall.layout)[-1][1] + UNKNOWN_GAP
    return starts | {wall.mark: wall.start.number("mm") for wall in walls if wall.start}


def _name(wall: Placed) -> str:
    return f"{wall.mark[:12]} ({wall.stud_wall[:12]})" if wall.stud_wall else wall.mark[:12]


def _draw_wall(view: View, wall: Placed, start: float) -> None:
    """Its boarded lengths, with a ring at each hold-down."""
    at, layout = wall.at.number("mm"), wall.wall.layout
    for segment, (begin, end) in zip(layout.segments, segment_runs(layout), strict=True):
        view.box(_point(wall.along, at, start + begin, -0.4), _point(wall.along, at, start + end, 0.4), "dark")
        if wall.wall.is_held_down and segment.units.si:
            for place, inward in ((begin, 1.2), (end, -1.2)):
                centre = _point(wall.along, at, start + place, 0, inward)
                turns = (math.tau * step / 10 for step in range(10))
                view.add(Path(tuple(centre.shifted(0.7 * math.cos(a), 0.7 * math.sin(a)) for a in turns), "white"))


def _draw_dimensions(view: View, along: str, lines: Sequence[float], edge: float, scale: int) -> None:
    """The distances between the lines that the walls along an axis stand in."""
    for first, second in pairwise(sorted(set(lines))):
        words = f"{second - first:.0f}" if (second - first) / scale > 6 else ""
        view.add(Measure(_point(along, first, edge), _point(along, second, edge), words, -5.5 if along == "y" else -3))


def plan_figure(walls: Sequence[Placed], arrows: Sequence[ForceArrow]) -> Figure:
    starts = _starts(walls)
    corners = [
        _point(wall.along, wall.at.number("mm"), starts[wall.mark] + run)
        for wall in walls
        for run in (0, segment_runs(wall.wall.layout)[-1][1])
    ]
    corners += [_point(a.along, float(a.at) * 1000, corners[0].y if a.along == "y" else corners[0].x) for a in arrows]
    low = {"x": min(corner.x for corner in corners), "y": min(corner.y for corner in corners)}
    high = {"x": max(corner.x for corner in corners), "y": max(corner.y for corner in corners)}
    # A simple plan is small, so that two storeys stand side by side.
    wide, deep = (48, 45) if len(walls) <= 6 else (100, 70)
    if all(wall.along == "y" for wall in walls):
        wide = 140
    scale = fitting_scale((high["x"] - low["x"], wide), (high["y"] - low["y"], deep))
    view = View(Text("figure.plan"), PAPER, 160, scale)
    sharing = Counter((wall.along, wall.at) for wall in walls)
    for along in "xy":
        own = [wall for wall in walls if wall.along == along]
        lines = [wall.at.number("mm") for wall in own]
        room = min((second - first for first, second in pairwise(sorted(lines))), default=math.inf) / scale
        is_level = along == "y" and room > 1.5 * max((len(_name(wall)) for wall in own), default=0)
        for wall, at, place in zip(own, lines, spread([line / scale for line in lines], LINE), strict=True):
            start, aside = starts[wall.mark], place - at / scale
            edge = _point(along, at, high[along], 0, 1)
            view.line(_point(along, at, low[along]), edge, _point(along, at, high[along], aside, 2.5), style="axis")
            if is_level:
                view.add(Label(_point(along, at, high[along], 0, 3.5), _name(wall)))
            else:
                lift = 0.9 if along == "y" else -0.9
                view.add(Label(_point(along, at, high[along], aside + lift, 3), _name(wall), "start", along == "y"))
            if sharing[along, wall.at] > 1:
                middle = start + segment_runs(wall.wall.layout)[-1][1] / 2
                beside = _point(along, at, middle, -1.4 if along == "y" else 1.4)
                view.add(Label(beside, wall.mark[:12], upright=along == "y"))
        _draw_dimensions(view, along, lines, low[along], scale)
    for wall in walls:
        _draw_wall(view, wall, starts[wall.mark])
    for index, arrow in enumerate(arrows):
        away = 7 + 9 * sum(other.along == arrow.along for other in arrows[:index])
        head, tail = (_point(arrow.along, float(arrow.at) * 1000, low[arrow.along], 0, -away - d) for d in (0, 5))
        view.add(Arrow(tail, head))
        if arrow.along == "y":
            view.add(Label(tail.shifted(1.5, 1), equation(arrow.force), "start"))
        else:
            view.add(Label(tail.shifted(3, 1.5), equation(arrow.force), "start", upright=True))
    centres = {arrow.along: float(arrow.centre) * 1000 for arrow in arrows if arrow.centre is not None}
    if centres:
        centre = Point(centres.get("y", (low["x"] + high["x"]) / 2), centres.get("x", low["y"]))
        view.add(Path(tuple(centre.shifted(dx, dy) for dx, dy in ((-1.6, 0), (0, 1.6), (1.6, 0), (0, -1.6))), "white"))
        view.add(Path(tuple(centre.shifted(dx, dy) for dx, dy in ((-0.5, 0), (0, 0.5), (0.5, 0), (0, -0.5))), "dark"))
    origin = Point(low["x"], low["y"], -11, -11)
    view.add(Arrow(origin, origin.shifted(5, 0)), Label(origin.shifted(6, -0.8), "x", "start"))
    view.add(Arrow(origin, origin.shifted(0, 5)), Label(origin.shifted(0, 6), "y"))
    legend = Text("legend.plan")
    if any(wall.start is None for wall in walls):
        legend = Text("sentences", first=legend, second=Text("legend.centred"))
    return Figure((view,), legend)
