"""Wind bracing with gypsum boards: single shear walls and whole storeys."""

from .shear_wall import ShearWall
from .storey import Bracing

__all__ = ["Bracing", "ShearWall"]
