"""The elevation of a wall with openings, with the areas whose load each member takes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...sheet import Quantity, Text
from ...sheet.drawing import Figure, Label, Measure, Point, View, fitting_scale
from .openings import Opening
from .sized import Designed


def _starts(openings: Sequence[Opening], spacing: float, length: float | None) -> tuple[list[float], float]:
    """Where each opening starts and how long the wall is; evenly spaced where that is not given."""
    widths = [opening.width.number("mm") for opening in openings]
    if openings[0].at:
        starts = [opening.at.number("mm") for opening in openings if opening.at]
        return starts, length or max(map(sum, zip(starts, widths, strict=True))) + 1.5 * spacing
    gap = (length - sum(widths)) / (len(widths) + 1) if length else 2 * spacing
    starts = [gap * (index + 1) + sum(widths[:index]) for index in range(len(widths))]
    return starts, starts[-1] + widths[-1] + gap


def _draw_opening(
    view: View, opening: Opening, start: float, height: float, end_of_wall: float, widths: Mapping[str, float]
) -> None:
    """The left jamb's load is shaded on the left half, the head's and sill's on the right."""
    width, sill = opening.width.number("mm"), opening.sill_height.number("mm")
    top, middle, end = sill + opening.height.number("mm"), start + width / 2, start + width
    view.box(Point(max(middle - widths["jamb"], 0), 0), Point(middle, height), "light")
    centre = (sill + top) / 2
    if "head" in widths:
        view.box(Point(middle, centre), Point(end, min(centre + widths["head"], height)), "mid")
    if "sill" in widths:
        view.box(Point(middle, max(centre - widths["sill"], 0)), Point(end, centre), "mid")
    for x in (start, min(end, end_of_wall)):
        view.line(Point(x, 0), Point(x, height), style="thick")
    for y in (sill, top):
        view.line(Point(start, y), Point(end, y), style="thick")
    view.add(Label(Point(middle, height, 0, 1.5), opening.id[:12]))
    if view.scale and width / view.scale > 7:
        view.add(Measure(Point(start, 0), Point(end, 0), opening.width, -5))


def elevations(
    openings: Sequence[Opening],
    members: Sequence[Designed],
    height: Quantity,
    spacing: Quantity,
    length: Quantity | None,
) -> list[Figure]:
    high, c = height.number("mm"), spacing.number("mm")
    starts, long = _starts(openings, c, length.number("mm") if length else None)
    view = View(Text("figure.elevation"), 165, 60, fitting_scale((long, 150), (high, 42)))
    view.box(Point(0, 0), Point(long, high))
    for opening, start in zip(openings, starts, strict=True):
        own = [one for one in members if one.id == f"{opening.id}.{one.member.role}"]
        _draw_opening(
            view, opening, start, high, long, {one.member.role: one.load_width.quantity.number("mm") for one in own}
        )
    for x in (c * step for step in range(1, int(long / c) + 1)):
        runs = [(0.0, high)]
        for opening, start in zip(openings, starts, strict=True):
            if start < x < start + opening.width.number("mm"):
                sill = opening.sill_height.number("mm")
                runs = [(0, sill), (sill + opening.height.number("mm"), high)]
        for low, top in runs:
            view.line(Point(x, low), Point(x, top))
    view.add(Measure(Point(long, 0), Point(long, high), height, 6))
    legend = Text("legend.load_areas")
    return [
        Figure((view,), legend if openings[0].at else Text("sentences", first=legend, second=Text("legend.spaced")))
    ]
