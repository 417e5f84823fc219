"""The keys that place a stud wall in a `building` and say what it carries."""

from __future__ import annotations

from typing import Annotated, Self

from pydantic import model_validator

from ..sheet import Quantity
from .faults import InputError
from .fields import Model, Name, Words, choice, measure
from .site import Building, Storey, Weight, one_or_more

FACADES = ("south", "north", "west", "east")
Facade = Annotated[str, choice("a façade", (*FACADES, "internal"))]
LoadWidth = Annotated[Quantity, measure("0 m", "50 m")]


class Carries(Model):
    """What a wall carries."""

    roof: LoadWidth | None = None
    """Its load width of the roof in plan, the overhang included."""
    floor: LoadWidth | None = None
    """Its load width of the floor above it."""
    walls: Annotated[tuple[Name, ...], one_or_more(Name)] | None = None
    """The walls that stand on it; by default the same façade in the storey above."""


class WallPlace(Model):
    """A wall's place in the building, from which its loads follow."""

    id: Name
    """The part's mark, as on the drawings."""
    length: Annotated[Quantity, measure("0.3 m", "500 m")] | None = None
    """The wall's length; by default its façade's."""
    storey: Storey | None = None
    """Its storey, from 1 at the ground. With `facade`, the wall gets its loads from `site` and `building`."""
    facade: Annotated[tuple[Facade, ...], one_or_more(Facade)] = ()
    """south, north, west, east or internal; `[south, north]` for two equal walls."""
    zone: Annotated[str, choice("a suction zone", ("A", "B", "C"))] = "A"
    """The worst wind zone that the wall reaches; A, at a corner, by default."""
    carries: Carries = Carries.model_construct()
    """The roof, floor and walls that it carries."""
    weight: Weight | None = None
    """Its own weight; for a façade by default the building's `wall_weight`. Outside a building it is an axial load."""
    stands_on: Words | None = None
    """What carries it, if that is no wall of this design."""

    @model_validator(mode="after")
    def _is_placed(self) -> Self:
        given = self.model_fields_set & {"storey", "facade", "zone", "carries", "stands_on"}
        if given and not (self.storey and self.facade):
            raise InputError("to get its loads from the building, a wall needs both 'storey' and 'facade'", min(given))
        if sorted(self.facade) not in ([], ["north", "south"], ["east", "west"]) and len(self.facade) > 1:
            raise InputError("one part can be two façades only if they are opposite", "facade")
        if self.facade == ("internal",) and not self.length and (self.weight or "carries" in given):
            raise InputError("an internal wall with loads needs its 'length'")
        return self

    @property
    def is_internal(self) -> bool:
        return self.facade == ("internal",)

    @property
    def is_gable(self) -> bool:
        return self.facade[0] in ("west", "east")

    def length_in(self, building: Building) -> Quantity:
        return self.length or self.side_in(building)

    def side_in(self, building: Building) -> Quantity:
        """The length of the building's side that it stands in."""
        return building.width if self.is_gable else building.length

    def weight_in(self, building: Building) -> Quantity | None:
        return self.weight or (None if self.is_internal else building.wall_weight)

    def has_own_load(self, building: Building) -> bool:
        return bool(self.weight_in(building) or self.carries.roof or self.carries.floor)
