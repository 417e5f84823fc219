"""Wind and snow on a plan."""

from .chapter import derive_climate
from .lanes import Lane, lanes
from .results import AreaLoad, Climate, WallZone, WindCase, WindForce

__all__ = ["AreaLoad", "Climate", "Lane", "WallZone", "WindCase", "WindForce", "derive_climate", "lanes"]
