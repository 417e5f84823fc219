"""The plan of a storey's shear walls."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ...members.loading import equation
from ...members.shear_wall.figures import PAPER, UNKNOWN_GAP, segment_runs
from ...members.shear_wall.wall import CheckedWall
from ...sheet import Quantity, Text, Value, worst
from ...sheet.drawing import LINE, Arrow, Figure, Label, Path, Point, View, fitting_scale, spread
from ...sheet.units import Number


@dataclass(frozen=True)
class Placed:
    mark: str
    along: str
    at: Quantity
    start: Quantity | None
    wall: CheckedWall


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


def _wall_label(wall: Placed) -> Text:
    checks = wall.wall.checks
    measured = [check for check in checks if check.utilisation is not None]
    highest = max(measured, key=lambda check: check.utilisation or 0, default=worst(checks))
    return Text("plan_label", wall=wall.mark[:12], force=wall.wall.force, utilisation=highest)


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
    depth = 45 if len(walls) <= 6 else 70
    scale = fitting_scale(
        (high["x"] - low["x"], 100 if any(w.along == "x" for w in walls) else 150), (high["y"] - low["y"], depth)
    )
    view = View(Text("figure.plan"), PAPER, 160, scale)
    sharing = Counter((wall.along, wall.at) for wall in walls)
    for along in "xy":
        own = [wall for wall in walls if wall.along == along]
        places = spread([wall.at.number("mm") / scale for wall in own], LINE)
        for wall, place in zip(own, places, strict=True):
            at, start, runs = wall.at.number("mm"), starts[wall.mark], segment_runs(wall.wall.layout)
            aside = place - at / scale
            edge = _point(along, at, high[along], 0, 1.5)
            view.line(_point(along, at, start), edge, _point(along, at, high[along], aside, 4), style="dashed")
            for begin, end in runs:
                view.box(_point(along, at, start + begin, -0.5), _point(along, at, start + end, 0.5), "dark")
            lift = 0.9 if along == "y" else -0.9
            view.add(Label(_point(along, at, high[along], aside + lift, 5), _wall_label(wall), "start", along == "y"))
            if sharing[along, wall.at] > 1:
                beside = _point(along, at, start + runs[-1][1] / 2, -1.4 if along == "y" else 1.4)
                view.add(Label(beside, wall.mark[:12], upright=along == "y"))
    for index, arrow in enumerate(arrows):
        away = 3 + 13 * sum(other.along == arrow.along for other in arrows[:index])
        head, tail = (_point(arrow.along, float(arrow.at) * 1000, low[arrow.along], 0, -away - d) for d in (0, 10))
        view.add(Arrow(tail, head))
        view.add(
            Label(
                tail.shifted(1.5, 1) if arrow.along == "y" else head.shifted(0, 1.5),
                equation(arrow.force),
                "start" if arrow.along == "y" else "end",
            )
        )
    centres = {arrow.along: float(arrow.centre) * 1000 for arrow in arrows if arrow.centre is not None}
    if centres:
        centre = Point(centres.get("y", (low["x"] + high["x"]) / 2), centres.get("x", low["y"]))
        view.add(Path(tuple(centre.shifted(dx, dy) for dx, dy in ((-1.6, 0), (0, 1.6), (1.6, 0), (0, -1.6))), "white"))
        view.add(Path(tuple(centre.shifted(dx, dy) for dx, dy in ((-0.5, 0), (0, 0.5), (0.5, 0), (0, -0.5))), "dark"))
    origin = Point(low["x"], low["y"], -12, -12)
    view.add(Arrow(origin, origin.shifted(7, 0)), Label(origin.shifted(8, -0.8), "x", "start"))
    view.add(Arrow(origin, origin.shifted(0, 7)), Label(origin.shifted(0, 8), "y"))
    legend = Text("legend.plan")
    if any(wall.start is None for wall in walls):
        legend = Text("sentences", first=legend, second=Text("legend.centred"))
    return Figure((view,), legend)
