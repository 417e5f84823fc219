"""The framing plan of a storey."""

from __future__ import annotations

from fractions import Fraction

from ..sheet import drawing
from .geometry import Point


def mm(metres: Fraction) -> float:
    return float(metres * 1000)


def on_paper(point: Point) -> drawing.Point:
    return drawing.Point(mm(point.x), mm(point.y))
