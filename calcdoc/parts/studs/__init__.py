"""Stud walls and ceilings: simply supported members under transverse and axial load."""

from .ceiling import Ceiling
from .wall import StudWall

__all__ = ["Ceiling", "StudWall"]
