"""How a storey's shear walls meet the rest of the building: the stud walls they are, and the walls above."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...catalogue.profiles import Profile
from ...design.faults import InputError, not_among
from ...sheet import Quantity, RemarkKind, Sheet, Text, Value, quantity
from ..base import Context
from ..building.bearing import Bearing, placed
from ..building.chapter import link
from ..building.take_down import Descent, action_of, title_of
from ..studs.loading import Applied
from .inputs import PlanWall, WallType, frame_of

_SAME_LINE = quantity("0.3 m")  # about a wall's thickness


@dataclass(frozen=True)
class Overturning:
    """What a storey passes to the one below: each wall's largest end force, and the factor on its wind."""

    end_forces: Mapping[str, Value]
    wind_factor: Value | None


def _extent(wall: PlanWall) -> tuple[float, float]:
    if wall.start is None or len(wall.gaps) != len(wall.segments) - 1:
        return float("-inf"), float("inf")
    return float(wall.start.si), float(wall.start.si + sum(length.si for length in (*wall.segments, *wall.gaps)))


def stands_over(upper: PlanWall, lower: PlanWall) -> bool:
    """In one line, and overlapping unless it is not known where along it they stand."""
    (first, last), (start, end) = _extent(upper), _extent(lower)
    in_line = upper.along == lower.along and abs(float(upper.at.si - lower.at.si)) <= _SAME_LINE.si
    return in_line and not upper.stands_on and first < end and start < last


def from_above(sheet: Sheet, wall: PlanWall, upper: Sequence[tuple[str, PlanWall]], context: Context) -> Value | None:
    """The largest end force of the walls on this one. It is added at every end, wherever theirs stand."""
    found = []
    for part_id, other in upper:
        passed = context.part(part_id).outcome.passes_on
        assert isinstance(passed, Overturning)
        if stands_over(other, wall) and other.id in passed.end_forces:
            found.append((passed.end_forces[other.id], passed.wind_factor, part_id, other.id))
    if not found:
        return None
    force, factor, part_id, name = max(found, key=lambda entry: entry[0].si / (entry[1].si if entry[1] else 1))
    source = link(f"part:{part_id}")
    value = sheet.define(
        Value("V_o", force.unit, force.known, Text("end_force_above", wall=name, part=part_id), source)
    )
    sheet.remark(RemarkKind.ASSUMPTION, "stacked_walls")
    if factor and "gamma_W" in sheet and factor.si != sheet["gamma_W"].si:
        sheet.given("gamma_W,o", factor.quantity, "storey.wind_factor", source)
        return sheet.let("V_o,d", "V_o * gamma_W / gamma_W,o", "kN", "in_this_class")
    return value


def _facade(wall: PlanWall, length: Quantity, width: Quantity) -> str | None:
    names, far = (("west", "east"), length) if wall.along == "y" else (("south", "north"), width)
    return next(
        (name for name, at in zip(names, (0, far.si), strict=True) if abs(float(wall.at.si - at)) <= _SAME_LINE.si),
        None,
    )


def stud_wall_of(wall: PlanWall, storey: int, context: Context) -> Bearing | None:
    """The stud wall that this shear wall is: the one it names, or the only one in its façade."""
    own = [other for other in placed(context.parts) if other.storey == storey]
    if wall.stud_wall:
        named = next((other for other in own if other.id == wall.stud_wall), None)
        if named is None:
            raise InputError(
                not_among(wall.stud_wall, (other.id for other in own), "a stud wall of this storey"), "stud_wall"
            )
        return named
    if context.site is None:
        return None
    building = context.site.building
    if (
        not -_SAME_LINE.si
        <= wall.at.si
        <= (building.length if wall.along == "y" else building.width).si + _SAME_LINE.si
    ):
        raise InputError("the wall stands outside the building, whose south-west corner is the origin", "at")
    facade = _facade(wall, building.length, building.width)
    matching = [other for other in own if facade in other.facade]
    if len(matching) > 1:
        raise InputError(f"several stud walls are in the {facade} façade; name this one's under 'stud_wall'", "at")
    return matching[0] if matching else None


def framed(wall_type: WallType, stud_wall: Bearing | None, context: Context) -> WallType:
    """The type with the stud wall's frame, which `auto` may have chosen. A stated frame must agree with it."""
    stud = context.part(stud_wall.id).outcome.stud if stud_wall else None
    if "frame" not in wall_type.model_fields_set:
        if not isinstance(stud, Profile):
            raise InputError(
                "the wall's type has no 'frame', and the wall is no 'stud_wall' of this design", "wall_type"
            )
        return wall_type.model_copy(update={"frame": frame_of(stud)})
    frame = wall_type.frame
    if isinstance(stud, Profile) and stud_wall:
        thicker = frame.thickness is not None and frame.thickness > stud.thickness
        if frame.family != stud.family or thicker or (frame.stud and frame.stud.size > stud.size):
            message = f"the type's frame is {frame.name}, but {stud_wall.id} is built of {stud.name}; leave 'frame' out"
            raise InputError(message, "wall_type")
    return wall_type


def vertical_loads(sheet: Sheet, stud_wall: Bearing, context: Context) -> list[Applied]:
    descent = context.part(stud_wall.id).outcome.passes_on
    assert isinstance(descent, Descent)
    loads = []
    for label, value in descent.per_metre.items():
        if value.si:
            lent = Value(value.name, value.unit, value.known, title_of(label), link(f"part:{stud_wall.id}"))
            loads.append(Applied(action_of(label), axial=sheet.define(lent)))
    return loads
