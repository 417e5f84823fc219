"""Drawings as geometry. The dossier chooses the scale and turns them into pictures."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from .text import Text
from .units import Quantity

Style = Literal["thin", "thick", "dashed", "white", "light", "mid", "dark"]
Words = Text | Quantity | str


class Point(NamedTuple):
    """A place on the object in mm, y upwards, and from there a step on the paper in mm."""

    x: float
    y: float
    dx: float = 0
    dy: float = 0

    def shifted(self, dx: float = 0, dy: float = 0) -> Point:
        return Point(self.x, self.y, self.dx + dx, self.dy + dy)


@dataclass(frozen=True, slots=True)
class Path:
    """A line, or an outlined area if the style is a shade: white, light, mid or dark."""

    points: tuple[Point, ...]
    style: Style = "thin"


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
    shapes: list[Shape] = field(default_factory=list)

    def add(self, *shapes: Shape) -> None:
        self.shapes.extend(shapes)

    def line(self, *points: Point, style: Style = "thin") -> None:
        self.add(Path(points, style))

    def box(self, corner: Point, opposite: Point, style: Style = "white") -> None:
        beside = Point(opposite.x, corner.y, opposite.dx, corner.dy)
        above = Point(corner.x, opposite.y, corner.dx, opposite.dy)
        self.add(Path((corner, beside, opposite, above, corner), style))


@dataclass(frozen=True, slots=True, eq=False)
class Figure:
    """Views side by side; together at most 170 mm wide."""

    views: tuple[View, ...]
