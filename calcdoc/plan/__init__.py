"""Walls, floors, roofs, beams and posts with coordinates, and what carries each. Exact geometry, no loads."""

from .geometry import Axis, Interval, Line, Point, Rect, Side
from .placing import place
from .structure import (
    Beam,
    Deck,
    Face,
    Fault,
    Floor,
    Opening,
    Post,
    Roof,
    Seat,
    Storey,
    Strip,
    Structure,
    Support,
    Wall,
)

__all__ = [
    "Axis", "Beam", "Deck", "Face", "Fault", "Floor", "Interval", "Line", "Opening", "Point", "Post", "Rect", "Roof",
    "Seat", "Side", "Storey", "Strip", "Structure", "Support", "Wall", "place",
]  # fmt: skip
