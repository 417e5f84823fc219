"""Scale drawings of a wall or ceiling, with its loads."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...actions.loads import MemberLoad
from ...products.member import Member
from ...products.systems import system_of
from ...sheet import Quantity, Text
from ...sheet.drawing import LINE, Arrow, Figure, Label, Measure, Path, Point, View
from ...sheet.text import Symbol
from ..loading import equation

_BOARD = 12.5  # mm


def _draw_section(view: View, member: Member, x: float) -> None:
    outline = system_of(member.profile).outline(member.profile)
    if outline.is_solid:
        for piece in range(member.count):
            start = x + piece * outline.width
            view.add(Path(tuple(Point(start + along, across) for along, across in outline.points), "thin"))
        return
    view.add(Path(tuple(Point(x + along, across) for along, across in outline.points), "thick"))
    if member.boxed:
        turned = (Point(x + outline.width + 3 - along, outline.depth - across) for along, across in outline.points)
        view.add(Path(tuple(turned), "thick"))


def _profile_view(member: Member, width: float, height: float) -> View:
    view = View(member.title, width, height)
    _draw_section(view, member, 0)
    outline = system_of(member.profile).outline(member.profile)
    flange, depth = outline.width, outline.depth
    view.add(Measure(Point(0, 0), Point(0, depth), f"{depth:g}", -4))
    if not outline.is_schematic:
        view.add(Measure(Point(0, depth), Point(flange, depth), f"{flange:g}", 4))
    if not outline.is_solid:
        thickness = Text("equation", symbol=Symbol("t"), value=member.profile.thickness)
        view.add(Label(Point(flange / 2, 0, 0, -4), thickness))
    return view


def _cross_view(member: Member, spacing: Quantity, width: float, caption: str) -> View:
    """Two studs, and what braces them."""
    view = View(Text(caption), width, 30)
    c, depth = spacing.number("mm"), member.profile.size
    faces = [(-_BOARD, 0.0)]
    if member.both_flanges:
        faces.append((depth, depth + _BOARD))
    for low, high in faces:
        view.box(Point(-c / 4, low), Point(1.25 * c + 45, high), "light" if member.braced_by.boards else "white")
    for x in (0, c):
        _draw_section(view, member, x)
    view.add(Measure(Point(0, depth + _BOARD), Point(c, depth + _BOARD), spacing, 4))
    boards, secondaries = member.braced_by.boards, member.braced_by.secondaries
    braced_by = Text("figure.boards", spacing=boards) if boards else Text("figure.secondaries", spacing=secondaries)
    view.add(Label(Point(c / 2, -_BOARD, 0, -4), braced_by))
    return view


def _pressure_band(view: View, at: Callable[[float, float], Point], loads: Sequence[MemberLoad]) -> None:
    """Arrows along the span. `at` gives the point at a share of the span, so many paper mm from the face."""
    pressures = [load.pressure.si for load in loads if load.pressure]
    for step in range(11):
        near, far = at(step / 10, 1), at(step / 10, 8)
        pushes = max(pressures) > 0 and (min(pressures) >= 0 or step % 2 == 0)
        view.add(Arrow(far, near) if pushes else Arrow(near, far))
    view.line(at(0, 8), at(1, 8))


def wall_section(member: Member, height: Quantity) -> View:
    span, depth = height.number("mm"), member.profile.size
    view = View(Text("figure.vertical_section"), 76, 50)
    view.box(Point(0, 0), Point(depth, span), "light")
    view.box(Point(0, 0, -5, -1.5), Point(depth, 0, 5, 0), "mid")
    view.box(Point(0, span, -5, 0), Point(depth, span, 5, 1.5), "mid")
    if pressures := [load.pressure for load in member.loads if load.pressure]:
        _pressure_band(view, lambda share, away: Point(0, span * (0.03 + 0.94 * share), -away), member.loads)
        for index, value in enumerate(pressures):
            view.add(Label(Point(0, span / 2, -10, LINE * (len(pressures) / 2 - index - 1)), equation(value), "end"))
    if axials := [load.axial for load in member.loads if load.axial]:
        x = 0 if member.eccentric else depth / 2
        if isinstance(member.eccentric, Quantity):
            x = depth / 2 - member.eccentric.number("mm")
        down = Arrow(Point(x, span, 0, 11), Point(x, span, 0, 2))
        view.add(down if max(value.si for value in axials) > 0 else Arrow(down.head, down.tail))
        for index, value in enumerate(axials):
            row, column = index % 3, index // 3
            at = Point(x, span, -2 if column % 2 else 2, 3.5 + LINE * (row + 3 * (column // 2)))
            view.add(Label(at, equation(value), "end" if column % 2 else "start"))
    stacked: dict[float, int] = {}
    for load in member.loads:
        if load.concentrated and load.position:
            y = load.position.quantity.number("mm")
            row = stacked[round(y / span, 1)] = stacked.get(round(y / span, 1), -1) + 1
            view.add(Arrow(Point(depth, y, 9), Point(depth, y, 0.5)))
            view.add(Label(Point(depth, y, 2, 1.5 + LINE * row), equation(load.concentrated), "start"))
    view.add(Measure(Point(depth, 0), Point(depth, span), height, 28 if stacked else 9))
    return view


def wall_figure(member: Member, height: Quantity, spacing: Quantity) -> Figure:
    cross = _cross_view(member, spacing, 56, "figure.horizontal_section")
    return Figure((wall_section(member, height), cross, _profile_view(member, 32, 48)))


def ceiling_figure(member: Member, length: Quantity, spacing: Quantity) -> Figure:
    span, depth = length.number("mm"), member.profile.size
    view = View(Text("figure.longitudinal_section"), 88, 60)
    view.box(Point(0, 0), Point(span, depth), "light")
    view.box(Point(0, 0, -1.5, -4), Point(0, depth, 0, 4), "mid")
    view.box(Point(span, 0, 0, -4), Point(span, depth, 1.5, 4), "mid")
    labels = [load.pressure for load in member.loads if load.pressure]
    if labels:
        _pressure_band(view, lambda share, away: Point(span * (0.02 + 0.96 * share), depth, 0, away), member.loads)
    for load in member.loads:
        if load.concentrated and load.position:
            x = load.position.quantity.number("mm")
            view.add(Arrow(Point(x, depth, 0, 13), Point(x, depth, 0, 0.5)))
            labels.append(load.concentrated)
    base = 15 if member.has_concentrated else 10
    for index, value in enumerate(labels):
        view.add(Label(Point(span / 2, depth, 0, base + LINE * index), equation(value)))
    view.add(Measure(Point(0, 0), Point(span, 0), length, -9))
    return Figure((view, _cross_view(member, spacing, 50, "figure.cross_section"), _profile_view(member, 28, 48)))
