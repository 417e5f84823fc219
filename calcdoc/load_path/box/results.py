"""What a wall or a storey of the box hands to those that come after it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ...products.profiles import Profile
from ...sheet import Quantity, Value
from ...sheet.units import Number, magnitude
from ..take_down import Concentrated, WallLoads
from ..tributary import ALIGNED


@dataclass(frozen=True)
class Jambs:
    """The two jambs of an opening, each of which brings down the wall's line loads on its `load_width`."""

    wall: str
    opening: str
    at: Quantity | None
    width: Quantity
    load_width: Quantity

    @property
    def post_id(self) -> str:
        return f"{self.wall}.{self.opening}.post"

    def has_one_at(self, place: Number) -> bool:
        ends = (self.at.si, self.at.si + self.width.si) if self.at else ()
        return any(magnitude(end - place) <= 2 * ALIGNED for end in ends)


@dataclass(frozen=True)
class BuiltJamb:
    jambs: Jambs
    profile: Profile
    pieces: int
    wind_width: Quantity
    sill_runs_on: bool


@dataclass(frozen=True)
class BuiltWall:
    """A stud wall as it was designed. Outside a building it has its stud alone."""

    stud: Profile
    loads: WallLoads | None = None
    wind: Value | None = None  # the largest pressure across it, as a magnitude
    own_jambs: tuple[BuiltJamb, ...] = ()
    jambs: tuple[Jambs, ...] = ()  # its own, and those from above that its posts take
    points: tuple[Concentrated, ...] = ()  # at its foot


@dataclass(frozen=True)
class BracedStorey:
    forces: Mapping[str, Quantity]  # the largest along each axis
    end_forces: Mapping[str, Value]  # the largest of each wall
    wind_factor: Value | None
    loose_ends: tuple[tuple[str, Concentrated], ...]  # those over no end below, each with the stud wall that it meets
