"""Which rules apply to each family of profiles."""

from __future__ import annotations

from collections.abc import Mapping

from .duronomic.studs import Duronomic
from .member import System
from .thermonomic.studs import Thermonomic
from .timber.studs import Timber

SYSTEMS: Mapping[str, System] = {
    **dict.fromkeys(("GFR", "GFS"), Duronomic()),
    **dict.fromkeys(("THR", "THS", "other"), Thermonomic()),
    "timber": Timber(),
}
