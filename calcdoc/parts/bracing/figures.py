"""Elevations of shear walls, and the plan of a storey."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...sheet import Quantity, Text, Value, worst
from ...sheet.drawing import LINE, Arrow, Figure, Label, Measure, Path, Point, View, fitting_scale, spread
from ...sheet.units import Number
from ..studs.loading import equation
from .wall import Wall

_UNKNOWN_GAP = 600.0  # mm, drawn between segments whose distance is not given
_PAPER = 160.0  # mm


def _runs(wall: Wall) -> list[tuple[float, float]]:
    """Where each segment starts and ends along the wall, in mm."""
    gaps = [gap.number("mm") for gap in wall.gaps] or [_UNKNOWN_GAP] * len(wall.segments)
    runs, start = [], 0.0
    for segment, gap in zip(wall.segments, [*gaps, 0], strict=False):
        runs.append((start, start + segment.length.quantity.number("mm")))
        start = runs[-1][1] + gap
    return runs


def _elevation(wall: Wall, caption: Text, scale: int, annotated: bool) -> View:
    view = View(caption, _PAPER, 80, scale)
    height, width = wall.sheet["h"].quantity.number("mm"), wall.sheet["b"].quantity.number("mm")
    runs = _runs(wall)
    for segment, (start, end) in zip(wall.segments, runs, strict=True):
        whole = int(segment.whole.si)
        for board in range(whole):
            view.box(Point(start + board * width, 0), Point(start + (board + 1) * width, height), "mid")
        if start + whole * width < end - 0.5:
            view.box(Point(start + whole * width, 0), Point(end, height), "light" if segment.counts_rest() else "white")
        if wall.is_held_down and segment.units.si:
            for x, inward in ((start, 1), (end, -1)):
                foot = Point(x, 0)
                view.add(Path((foot, foot.shifted(0, 3), foot.shifted(1.6 * inward, 0)), "dark"))
                view.line(foot.shifted(0.5 * inward, 0), foot.shifted(0.5 * inward, -2), style="thick")
        if annotated and (end - start) / scale > 7:
            view.add(Measure(Point(start, 0), Point(end, 0), segment.length.quantity, -8))
    view.line(Point(0, 0, -1), Point(runs[-1][1], 0, 1), style="thick")
    if annotated:
        view.add(Measure(Point(runs[-1][1], 0), Point(runs[-1][1], height), wall.sheet["h"].quantity, 7))
        if force := wall.sheet.find("H_Ed"):
            view.add(
                Arrow(Point(0, height, -12), Point(0, height, -0.5)),
                Label(Point(0, height, -1, 2), equation(force), "end"),
            )
    return view


def _legend(walls: Sequence[Wall]) -> Text:
    method_a = all(wall.boarding.type.model == "method_a" for wall in walls)
    legend = Text("legend.method_a" if method_a else "legend.boards")
    if any(len(wall.segments) > 1 and not wall.gaps for wall in walls):
        return Text("sentences", first=legend, second=Text("legend.gaps"))
    return legend


def wall_figure(wall: Wall) -> Figure:
    scale = fitting_scale((_runs(wall)[-1][1], 125), (wall.sheet["h"].quantity.number("mm"), 50))
    return Figure((_elevation(wall, Text("figure.elevation"), scale, annotated=True),), _legend([wall]))


def elevations(walls: Sequence[Wall]) -> Iterator[Figure]:
    """All walls to one scale, in rows. Walls that look the same share a drawing."""
    alike: dict[object, list[Wall]] = {}
    for wall in walls:
        boards = tuple((segment.whole.si, segment.counts_rest()) for segment in wall.segments)
        alike.setdefault((tuple(_runs(wall)), wall.sheet["b"].si, boards, wall.is_held_down), []).append(wall)
    longest = max(_runs(wall)[-1][1] for wall in walls)
    scale = fitting_scale((longest, _PAPER - 5), (walls[0].sheet["h"].quantity.number("mm"), 18))
    row: list[View] = []
    used = 0.0
    for group in alike.values():
        for start in range(0, len(group), 4):
            names = ", ".join(wall.id for wall in group[start : start + 4])
            room = max(_runs(group[0])[-1][1] / scale + 3, 1.6 * len(names) + 10) + 4
            if row and used + room > _PAPER + 8:
                yield Figure(tuple(row))
                row, used = [], 0
            row.append(_elevation(group[0], Text.verbatim(names), scale, annotated=False))
            used += room
    yield Figure(tuple(row), _legend(walls))


@dataclass(frozen=True)
class Placed:
    mark: str
    along: str
    at: Quantity
    start: Quantity | None
    wall: Wall


@dataclass(frozen=True)
class Arrowed:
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
        longest = max((_runs(wall.wall)[-1][1] for wall in own), default=0)
        for at in dict.fromkeys(wall.at for wall in own):
            loose = [wall for wall in own if wall.at == at and wall.start is None]
            total = sum(_runs(wall.wall)[-1][1] + _UNKNOWN_GAP for wall in loose) - _UNKNOWN_GAP
            place = (longest / 2 if middle is None else middle) - total / 2
            for wall in loose:
                starts[wall.mark] = place
                place += _runs(wall.wall)[-1][1] + _UNKNOWN_GAP
    return starts | {wall.mark: wall.start.number("mm") for wall in walls if wall.start}


def _wall_label(wall: Placed) -> Text:
    checks = wall.wall.sheet.checks
    measured = [check for check in checks if check.utilisation is not None]
    highest = max(measured, key=lambda check: check.utilisation or 0, default=worst(checks))
    return Text("plan_label", wall=wall.mark[:12], force=wall.wall.sheet["H_Ed"], utilisation=highest)


def plan_figure(walls: Sequence[Placed], arrows: Sequence[Arrowed]) -> Figure:
    starts = _starts(walls)
    corners = [
        _point(wall.along, wall.at.number("mm"), starts[wall.mark] + run)
        for wall in walls
        for run in (0, _runs(wall.wall)[-1][1])
    ]
    corners += [_point(a.along, float(a.at) * 1000, corners[0].y if a.along == "y" else corners[0].x) for a in arrows]
    low = {"x": min(corner.x for corner in corners), "y": min(corner.y for corner in corners)}
    high = {"x": max(corner.x for corner in corners), "y": max(corner.y for corner in corners)}
    depth = 45 if len(walls) <= 6 else 70
    scale = fitting_scale(
        (high["x"] - low["x"], 100 if any(w.along == "x" for w in walls) else 150), (high["y"] - low["y"], depth)
    )
    view = View(Text("figure.plan"), _PAPER, 160, scale)
    sharing = Counter((wall.along, wall.at) for wall in walls)
    for along in "xy":
        own = [wall for wall in walls if wall.along == along]
        places = spread([wall.at.number("mm") / scale for wall in own], LINE)
        for wall, place in zip(own, places, strict=True):
            at, start, runs = wall.at.number("mm"), starts[wall.mark], _runs(wall.wall)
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
