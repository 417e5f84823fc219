"""The wind across a wall of the box, and what its keys say that the box contradicts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...actions.rules import Rules
from ...actions.wind import stud_pressures
from ...design.faults import InputError
from ...design.wall_place import WallPlace
from ...sheet import Quantity, RemarkKind, Sheet, Text, Value, quantity
from .loads import BoxLoads
from .stacking import TOLERANCE

DEEPEST_FLOOR = quantity("1 m")  # what a storey's height can exceed its studs' by
DEEP_FLOOR = quantity("0.7 m")


def wind_pressures(sheet: Sheet, wall: WallPlace, box: BoxLoads, rules: Rules, area: str) -> list[Value]:
    """Pressure and suction on a façade, or the one difference across an internal wall. `area` is a formula."""
    wind = box.needed_wind()
    if wall.is_internal or wind.walls is None or wind.peak_pressure is None:
        given, key = (
            (wind.on_internal_wall, "internal_wall") if wall.is_internal else (wind.on_facade_stud, "facade_stud")
        )
        if given is None:
            raise InputError(f"to derive this wall's wind, the site's 'surface_pressures' need '{key}'")
        if "zone" in wall.model_fields_set and not wall.is_internal:
            sheet.remark(RemarkKind.WARNING, "zone_unused")
        return [box.cite(sheet, given)]
    at_wall = wind.walls["x" if wall.is_gable else "y"]
    q_p = box.cite(sheet, wind.peak_pressure)
    at_wall = replace(at_wall, windward=box.cite(sheet, at_wall.windward))
    if wall.zone == "C":
        at_wall = replace(at_wall, leeward=box.cite(sheet, at_wall.leeward))
    if wall.zone != "A":
        sheet.remark(RemarkKind.ASSUMPTION, Text("wind.away_from_corners", zone=wall.zone))
    return list(stud_pressures(sheet, rules, q_p, at_wall, wall.zone, sheet.let("A", area, "m²", "wind.loaded_area")))


def _too_long(wall: WallPlace, walls: Sequence[WallPlace], box: BoxLoads) -> Iterator[Text]:
    """Walls that cannot fit would make it look as if the whole roof or floor were carried."""
    building = box.building
    if wall.is_internal:
        return
    side = wall.side_in(building)
    for facade in wall.facade:
        sharing = [other for other in walls if other.storey == wall.storey and facade in other.facade]
        counted = [other for other in sharing if other is wall or other.carries.roof or other.carries.floor]
        if not (wall.carries.roof or wall.carries.floor):
            counted = [wall]
        length = sum(other.length_in(building).si for other in counted)
        if length > side.si * (1 + TOLERANCE):
            names = tuple(other.id for other in counted)
            yield Text("input.longer_than_facade", walls=names, length=Quantity.of(length, "m"), side=side)


def _wrong_zone(wall: WallPlace, box: BoxLoads) -> Iterator[Text]:
    """Zone A reaches e/5 from each corner and zone B reaches e, so a long wall cannot keep out of them."""
    if wall.zone == "A" or wall.is_internal or box.wind is None or box.wind.walls is None:
        return
    e = box.wind.walls["y" if wall.is_gable else "x"].zone_size.si
    room = max(wall.side_in(box.building).si - 2 * (e / 5 if wall.zone == "B" else e), 0)
    if (length := wall.length_in(box.building)).si > room:
        yield Text("input.zone", zone=wall.zone, length=length, room=Quantity.of(room, "m"))


def _high_side(wall: WallPlace, box: BoxLoads, height: Quantity) -> Iterator[Text]:
    """Nothing holds the high wall of a monopitch roof at the level of the low eaves."""
    building = box.building
    if wall.storey == len(building.storeys) and building.roof.shape != "duopitch" and "north" in wall.facade:
        true_height = building.storeys[-1].si + box.size.rise.si
        if box.size.rise.si and true_height - height.si > DEEPEST_FLOOR.si:
            yield Text("input.high_side", height=height, true_height=Quantity.of(true_height, "m"))


def check_place(sheet: Sheet, wall: WallPlace, walls: Sequence[WallPlace], box: BoxLoads, height: Quantity) -> None:
    """Compare a wall, whose studs have this height, with the building."""
    found = [*_too_long(wall, walls, box), *_wrong_zone(wall, box), *_high_side(wall, box, height)]
    sheet.remark(RemarkKind.CONTRADICTION, *found)
    storey = box.building.storeys[(wall.storey or 1) - 1]
    if storey.si - height.si > DEEP_FLOOR.si:
        sheet.remark(RemarkKind.WARNING, Text("short_for_storey", height=height, storey=storey))
