"""Elevations of shear walls."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...sheet import Text
from ...sheet.drawing import Arrow, Figure, Label, Measure, Path, Point, View, fitting_scale
from ..loading import equation
from .layout import Layout
from .wall import CheckedWall

UNKNOWN_GAP = 600.0  # mm, drawn between segments whose distance is not given
PAPER = 160.0  # mm


def segment_runs(wall: Layout) -> list[tuple[float, float]]:
    """Where each segment starts and ends along the wall, in mm."""
    gaps = [gap.number("mm") for gap in wall.gaps] or [UNKNOWN_GAP] * len(wall.segments)
    runs, start = [], 0.0
    for segment, gap in zip(wall.segments, [*gaps, 0], strict=False):
        runs.append((start, start + segment.length.quantity.number("mm")))
        start = runs[-1][1] + gap
    return runs


def _elevation(wall: CheckedWall, caption: Text, scale: int, annotated: bool) -> View:
    view = View(caption, PAPER, 80, scale)
    height, width = wall.layout.height.quantity.number("mm"), wall.layout.unit_width.quantity.number("mm")
    runs = segment_runs(wall.layout)
    for segment, (start, end) in zip(wall.layout.segments, runs, strict=True):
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
        if (end - start) / scale > 6:
            view.add(Measure(Point(start, 0), Point(end, 0), f"{end - start:.0f}", -6))
    view.line(Point(0, 0, -1), Point(runs[-1][1], 0, 1), style="thick")
    if annotated:
        view.add(Measure(Point(runs[-1][1], 0), Point(runs[-1][1], height), f"{height:.0f}", 7))
        if force := wall.force:
            view.add(
                Arrow(Point(0, height, -12), Point(0, height, -0.5)),
                Label(Point(0, height, -1, 2), equation(force), "end"),
            )
    return view


def _legend(walls: Sequence[CheckedWall]) -> Text:
    method_a = all(wall.layout.boarding.by_method_a for wall in walls)
    legend = Text("legend.method_a" if method_a else "legend.boards")
    if any(len(wall.layout.segments) > 1 and not wall.layout.gaps for wall in walls):
        return Text("sentences", first=legend, second=Text("legend.gaps"))
    return legend


def wall_figure(wall: CheckedWall) -> Figure:
    scale = fitting_scale((segment_runs(wall.layout)[-1][1], 125), (wall.layout.height.quantity.number("mm"), 30))
    return Figure((_elevation(wall, Text("figure.elevation"), scale, annotated=True),), _legend([wall]))


def elevations(walls: Sequence[CheckedWall]) -> Iterator[Figure]:
    """All walls to one scale, in rows. Walls that look the same share a drawing."""
    alike: dict[object, list[CheckedWall]] = {}
    for wall in walls:
        boards = tuple((segment.whole.si, segment.counts_rest()) for segment in wall.layout.segments)
        alike.setdefault(
            (tuple(segment_runs(wall.layout)), wall.layout.unit_width.si, boards, wall.is_held_down), []
        ).append(wall)
    longest = max(segment_runs(wall.layout)[-1][1] for wall in walls)
    scale = fitting_scale((longest, PAPER - 5), (walls[0].layout.height.quantity.number("mm"), 14))
    row: list[View] = []
    used = 0.0
    for group in alike.values():
        for start in range(0, len(group), 4):
            names = ", ".join(wall.layout.id for wall in group[start : start + 4])
            room = max(segment_runs(group[0].layout)[-1][1] / scale + 3, 1.6 * len(names) + 10) + 4
            if row and used + room > PAPER + 8:
                yield Figure(tuple(row))
                row, used = [], 0
            row.append(_elevation(group[0], Text.verbatim(names), scale, annotated=False))
            used += room
    yield Figure(tuple(row), _legend(walls))
