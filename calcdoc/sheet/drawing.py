"""Drawings as geometry. The dossier chooses the scale and turns them into pictures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import fmean
from typing import Literal, NamedTuple

from .text import Text
from .units import Quantity

Style = Literal["thin", "thick", "dashed", "axis", "fault", "white", "light", "mid", "dark"]
Words = Text | Quantity | str

SCALES = (1, 2, 5, 10, 15, 20, 25, 30, 40, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750, 1000, 2000, 5000)
LINE = 3.6  # paper mm between lines of text


class Point(NamedTuple):
    """A place on the object in mm, y upwards, and from there a step on the paper in mm."""

    x: float
    y: float
    dx: float = 0
    dy: float = 0

    def shifted(self, dx: float = 0, dy: float = 0) -> Point:
        return Point(self.x, self.y, self.dx + dx, self.dy + dy)


@dataclass(frozen=True, slots=True)
class Link:
    """Where a member is calculated, and how it fares. On a screen its shape leads there, and is coloured by that."""

    anchor: str  # as in a `Reference`
    utilisation: float | None = None
    passes: bool = True


@dataclass(frozen=True, slots=True)
class Path:
    """A line, or an outlined area if the style is a shade: white, light, mid or dark."""

    points: tuple[Point, ...]
    style: Style = "thin"
    link: Link | None = None
    outlined: bool = True  # False for a shade alone, as one piece of a larger area


@dataclass(frozen=True, slots=True)
class Arrow:
    tail: Point
    head: Point


@dataclass(frozen=True, slots=True)
class Label:
    at: Point
    words: Words
    anchor: Literal["start", "middle", "end"] = "middle"
    upright: bool = False  # read from the right, along a vertical line
    link: Link | None = None


@dataclass(frozen=True, slots=True)
class Measure:
    """A dimension line between two points on one horizontal or vertical, `offset` paper mm up or right."""

    start: Point
    end: Point
    words: Words
    offset: float


Shape = Path | Arrow | Label | Measure


@dataclass(slots=True)
class View:
    """One picture, drawn at the largest customary scale that fits `width` by `height` mm of paper."""

    caption: Text
    width: float
    height: float
    scale: int | None = None  # fixed, where labels are placed by it or views are to be compared
    shapes: list[Shape] = field(default_factory=list)

    def add(self, *shapes: Shape) -> None:
        self.shapes.extend(shapes)

    def line(self, *points: Point, style: Style = "thin") -> None:
        self.add(Path(points, style))

    def box(self, corner: Point, opposite: Point, style: Style = "white", link: Link | None = None) -> None:
        beside = Point(opposite.x, corner.y, opposite.dx, corner.dy)
        above = Point(corner.x, opposite.y, corner.dx, opposite.dy)
        self.add(Path((corner, beside, opposite, above, corner), style, link))


@dataclass(frozen=True, slots=True, eq=False)
class Figure:
    """Views side by side; together at most 170 mm wide."""

    views: tuple[View, ...]
    legend: Text | None = None


def fitting_scale(*extents: tuple[float, float]) -> int:
    """The largest customary scale at which each length on the object fits its length of paper."""
    return next((scale for scale in SCALES if all(size / scale <= room for size, room in extents)), SCALES[-1])


def spread(places: Sequence[float], gap: float) -> list[float]:
    """Move labels along a line as little as will keep them `gap` apart."""
    order = sorted(range(len(places)), key=places.__getitem__)
    groups: list[list[float]] = []  # each holds where its members would have the group start
    for rank, index in enumerate(order):
        groups.append([places[index] - rank * gap])
        while len(groups) > 1 and fmean(groups[-2]) > fmean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    starts = [fmean(group) for group in groups for _ in group]
    moved = {index: starts[rank] + rank * gap for rank, index in enumerate(order)}
    return [moved[index] for index in range(len(places))]
