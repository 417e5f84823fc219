"""The faults that leave a load in the box without a way down."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...design.faults import InputError, Key, not_among
from ...design.site import Building
from ...design.wall_place import WallPlace
from .stacking import TOLERANCE, carried_area, deck_area, is_loaded, placed, walls_on, walls_under


def _what_it_carries(wall: WallPlace, walls: Sequence[WallPlace], building: Building) -> Iterator[InputError]:
    assert wall.storey is not None
    top = len(building.storeys)
    above = [other.id for other in walls if other.storey == wall.storey + 1]
    for index, name in enumerate(wall.carries.walls or ()):
        if name not in above:
            yield InputError(not_among(name, above, "a wall of the storey above"), "carries", "walls", index)
    if wall.carries.roof and wall.storey != top:
        yield InputError(f"only a wall of storey {top} carries the roof", "carries", "roof")
    elif wall.carries.roof and not building.roof.weight:
        yield InputError("the roof needs its 'weight'", "carries", "roof")
    if wall.carries.floor and building.floor_above(wall.storey) is None:
        yield InputError(f"the building's 'floors' have none above storey {wall.storey}", "carries", "floor")
    carries_walls = any(is_loaded(other, walls, building) for other in walls_on(wall, walls))
    if (wall.carries.roof or wall.carries.floor or carries_walls) and not wall.weight_in(building):
        where = "" if wall.is_internal else ", or the building its 'wall_weight'"
        yield InputError(f"a load-bearing wall needs its own 'weight'{where}", "id")


def _what_carries_it(wall: WallPlace, walls: Sequence[WallPlace], building: Building) -> Iterator[InputError]:
    under = walls_under(wall, walls)
    for other in under:
        is_named = other.carries.walls is not None and len(other.facade) == len(wall.facade)
        if sorted(other.facade) != sorted(wall.facade) and not is_named:
            message = f"this wall stands on {other.id}; list the same façades in both, one by one or as a pair"
            yield InputError(message, "facade")
            return
    if wall.storey != 1 and not wall.stands_on and not under and is_loaded(wall, walls, building):
        advice = "name it in a lower wall's 'carries', or say what it 'stands_on'"
        yield InputError(f"this wall's load reaches no wall below; {advice}", "id")
    length_below = sum(other.length_in(building).si for other in under)
    overlapping = len(under) > 1 and not wall.is_internal and length_below > wall.side_in(building).si
    if overlapping or (under and wall.stands_on):
        names = " and ".join([*(other.id for other in under), *filter(None, [wall.stands_on])])
        yield InputError(f"this wall is carried more than once, by {names}; give those walls their 'length'", "id")


def _verge_advice(building: Building) -> str:
    verge = building.roof.verge or building.roof.overhang
    if not verge.si:
        return ""
    width = verge.si * (building.width.si + 2 * building.roof.overhang.si) / building.width.si
    return f". The verge of {verge} counts too: it needs a load width of {float(width):.3f} m on each gable"


def _uncarried(walls: Sequence[WallPlace], building: Building) -> Iterator[InputError]:
    decks: list[tuple[int | None, str, Key]] = []
    if (walls or building.roof.weight) and not building.roof.carried_by:
        decks.append((None, "the roof", ("roof",)))
    for storey in range(1, len(building.storeys) + 1):
        if (floor := building.floor_above(storey)) and not floor.carried_by:
            decks.append((storey, f"the floor above storey {storey}", ("floors", storey - 1)))
    for level, name, key in decks:
        area = deck_area(building, level)
        if (missing := area - carried_area(walls, building, level)) > TOLERANCE * area:
            message = (
                f"{float(missing):.1f} m² of {name} ({float(area):.1f} m²) reaches no wall; "
                "raise the walls' load widths under 'carries', or say what it is 'carried_by'"
            )
            yield InputError(message if level else message + _verge_advice(building), "building", *key)


def load_path_faults(parts: Sequence[object], building: Building | None) -> Iterator[InputError]:
    walls = placed(parts)
    for index, wall in enumerate(parts):
        if not isinstance(wall, WallPlace) or not wall.storey:
            continue
        if building is None:
            yield InputError("'storey' and 'facade' need a 'building' at the top of the file", "parts", index, "storey")
        elif wall.storey > len(building.storeys):
            message = f"the building has {len(building.storeys)} storey(s), counted from 1"
            yield InputError(message, "parts", index, "storey")
        else:
            for error in (*_what_it_carries(wall, walls, building), *_what_carries_it(wall, walls, building)):
                yield InputError(str(error), "parts", index, *error.key)
    if building is None:
        return
    if walls and len(building.storeys) > 1 and not building.floors:
        yield InputError("walls take their loads from this building, so it needs its 'floors'", "building", "storeys")
    yield from _uncarried(walls, building)
