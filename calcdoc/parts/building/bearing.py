"""Where a stud wall stands in the building and what it carries, and the checks that every load has a way down."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import Annotated, Self

from pydantic import model_validator

from ...design.faults import InputError, Key, not_among
from ...design.fields import Model, Name, Words, choice, measure
from ...design.site import Building, Storey, Weight, one_or_more
from ...sheet import Quantity
from ...sheet.units import Number
from ..base import Part

FACADES = ("south", "north", "west", "east")
Facade = Annotated[str, choice("a façade", (*FACADES, "internal"))]
LoadWidth = Annotated[Quantity, measure("0 m", "50 m")]
_COVERED = 0.995  # load widths are typed to a few digits


class Carries(Model):
    """What a wall carries."""

    roof: LoadWidth | None = None
    """Its load width of the roof in plan, the overhang included."""
    floor: LoadWidth | None = None
    """Its load width of the floor above it."""
    walls: Annotated[tuple[Name, ...], one_or_more(Name)] | None = None
    """The walls that stand on it; by default the same façade in the storey above."""


class Bearing(Part):
    """A wall's place in the building, from which its loads follow."""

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
    """Its own weight; for a façade by default the building's `wall_weight`."""
    stands_on: Words | None = None
    """What carries it, if that is no wall of this design."""

    @model_validator(mode="after")
    def _is_placed(self) -> Self:
        given = self.model_fields_set & {"storey", "facade", "zone", "carries", "weight", "stands_on"}
        if given and not (self.storey and self.facade):
            raise InputError("to get its loads from the building, a wall needs both 'storey' and 'facade'", min(given))
        if sorted(self.facade) not in ([], ["north", "south"], ["east", "west"]) and len(self.facade) > 1:
            raise InputError("one part can be two façades only if they are opposite", "facade")
        if self.facade == ("internal",) and not self.length and (self.weight or "carries" in given):
            raise InputError("an internal wall with loads needs its 'length'")
        return self

    def depends_on(self, parts: Sequence[Part]) -> list[str]:
        return [wall.id for wall in carried_by(self, placed(parts))] if self.storey else []

    @property
    def is_internal(self) -> bool:
        return self.facade == ("internal",)

    @property
    def is_gable(self) -> bool:
        return self.facade[0] in ("west", "east")

    def length_in(self, building: Building) -> Quantity:
        return self.length or (building.width if self.is_gable else building.length)

    def weight_in(self, building: Building) -> Quantity | None:
        return self.weight or (None if self.is_internal else building.wall_weight)

    def has_own_load(self, building: Building) -> bool:
        return bool(self.weight_in(building) or self.carries.roof or self.carries.floor)


def placed(parts: Sequence[Part]) -> list[Bearing]:
    return [part for part in parts if isinstance(part, Bearing) and part.storey]


def carried_by(wall: Bearing, walls: Sequence[Bearing]) -> list[Bearing]:
    """The walls that stand on this one."""
    assert wall.storey is not None
    if wall.carries.walls is not None:
        return [other for other in walls if other.id in wall.carries.walls]
    return [
        other
        for other in walls
        if other.storey == wall.storey + 1
        and not other.stands_on
        and not wall.is_internal
        and {*other.facade} & {*wall.facade}
    ]


def supports_of(wall: Bearing, walls: Sequence[Bearing]) -> list[Bearing]:
    return [other for other in walls if wall in carried_by(other, walls)]


def unlisted_above(wall: Bearing, walls: Sequence[Bearing], building: Building) -> list[int]:
    """The storeys above a façade wall whose façade is no part of the design. It carries their weight."""
    assert wall.storey is not None
    if wall.is_internal or wall.carries.walls is not None or not building.wall_weight:
        return []
    listed = {other.storey for other in walls if {*other.facade} & {*wall.facade}}
    return list(takewhile(lambda storey: storey not in listed, range(wall.storey + 1, len(building.storeys) + 1)))


def _above(wall: Bearing, walls: Sequence[Bearing]) -> list[Bearing]:
    return [other for other in carried_by(wall, walls) if (other.storey or 0) > (wall.storey or 0)]


def _is_loaded(wall: Bearing, walls: Sequence[Bearing], building: Building) -> bool:
    return wall.has_own_load(building) or any(_is_loaded(other, walls, building) for other in _above(wall, walls))


def _wall_faults(wall: Bearing, walls: Sequence[Bearing], building: Building) -> Iterator[InputError]:
    assert wall.storey is not None
    top = len(building.storeys)
    if wall.storey > top:
        yield InputError(f"the building has {top} storey(s), counted from 1", "storey")
        return
    for index, name in enumerate(wall.carries.walls or ()):
        above = [other.id for other in walls if other.storey == wall.storey + 1]
        if name not in above:
            yield InputError(not_among(name, above, "a wall of the storey above"), "carries", "walls", index)
    if wall.carries.roof and (wall.storey != top or not building.roof.weight):
        reason = (
            "the roof needs its 'weight'" if wall.storey == top else f"only a wall of storey {top} carries the roof"
        )
        yield InputError(reason, "carries", "roof")
    if wall.carries.floor and building.floor_above(wall.storey) is None:
        yield InputError(f"the building's 'floors' have none above storey {wall.storey}", "carries", "floor")
    bears = (
        wall.carries.roof or wall.carries.floor or any(_is_loaded(one, walls, building) for one in _above(wall, walls))
    )
    if bears and not wall.weight_in(building):
        where = "" if wall.is_internal else ", or the building its 'wall_weight'"
        yield InputError(f"a load-bearing wall needs its own 'weight'{where}", "id")
    under = supports_of(wall, walls)
    for other in under:
        if sorted(other.facade) != sorted(wall.facade) and (
            other.carries.walls is None or len(other.facade) != len(wall.facade)
        ):
            message = f"this wall stands on {other.id}; list the same façades in both, one by one or as a pair"
            yield InputError(message, "facade")
            return
    if wall.storey > 1 and not wall.stands_on and not under and _is_loaded(wall, walls, building):
        message = (
            "this wall's load reaches no wall below; name it in a lower wall's 'carries', or say what it 'stands_on'"
        )
        yield InputError(message, "id")
    side = building.width if wall.is_gable else building.length
    overlapping = len(under) > 1 and not wall.is_internal and sum(one.length_in(building).si for one in under) > side.si
    if overlapping or (under and wall.stands_on):
        names = " and ".join([*(other.id for other in under), *filter(None, [wall.stands_on])])
        yield InputError(f"this wall is carried more than once, by {names}; give those walls their 'length'", "id")


def carried_area(walls: Sequence[Bearing], building: Building, storey: int | None) -> Number:
    """In m², of the floor above a storey or, with None, of the roof."""
    widths = [
        (wall, wall.carries.floor if wall.storey == storey else None) if storey else (wall, wall.carries.roof)
        for wall in walls
    ]
    return sum(width.si * wall.length_in(building).si * len(wall.facade) for wall, width in widths if width)


def load_path_faults(parts: Sequence[Part], building: Building | None) -> Iterator[InputError]:
    walls = placed(parts)
    for wall in walls:
        key = ("parts", parts.index(wall))
        if building is None:
            yield InputError("'storey' and 'facade' need a 'building' at the top of the file", *key, "storey")
        else:
            yield from (InputError(str(error), *key, *error.key) for error in _wall_faults(wall, walls, building))
    if building is None:
        return
    roof = building.roof
    plan = building.length.si * building.width.si
    roof_plan = (building.length.si + 2 * (roof.verge or roof.overhang).si) * (building.width.si + 2 * roof.overhang.si)
    surfaces: list[tuple[int | None, str, Number, Key]] = []
    if walls and len(building.storeys) > 1 and not building.floors:
        yield InputError("walls take their loads from this building, so it needs its 'floors'", "building", "storeys")
    if (walls or roof.weight) and not roof.carried_by:
        surfaces.append((None, "the roof", roof_plan, ("roof",)))
    for storey in range(1, len(building.storeys) + 1):
        if (floor := building.floor_above(storey)) and not floor.carried_by:
            surfaces.append((storey, f"the floor above storey {storey}", plan, ("floors", storey - 1)))
    for level, name, area, key_in in surfaces:
        if (carried := carried_area(walls, building, level)) < area * _COVERED:
            message = (
                f"{float(area - carried):.1f} m² of {name} ({float(area):.1f} m²) reaches no wall; "
                "raise the walls' load widths under 'carries', or say what it is 'carried_by'"
            )
            yield InputError(message, "building", *key_in)
