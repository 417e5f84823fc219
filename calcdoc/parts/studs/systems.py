"""Which rules apply to each family of profiles."""

from __future__ import annotations

from collections.abc import Mapping

from .duronomic import Duronomic
from .member import System
from .timber import Timber

SYSTEMS: Mapping[str, System] = {"GFR": Duronomic(), "GFS": Duronomic(), "timber": Timber()}
