"""How a storey's shear walls meet the rest of the building: the stud walls they are, and the walls above."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...actions.loads import MemberLoad
from ...design.faults import InputError, not_among
from ...design.site import Building
from ...members.shear_wall.inputs import Frame, WallType, frame_of
from ...products.profiles import Profile
from ...sheet import Quantity, RemarkKind, Sheet, Text, Value, quantity
from ...sheet.units import Number
from ..base import Context
from ..building.bearing import Bearing
from ..building.chapter import link
from ..building.take_down import action_of, descent_of, title_of
from ..studs import StudWall
from .storey_keys import PlanWall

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


def _boarded(wall: PlanWall) -> Number:
    return sum(length.si for length in wall.segments)


def from_above(sheet: Sheet, wall: PlanWall, upper: Sequence[tuple[str, PlanWall]], context: Context) -> Value | None:
    """The largest end force of the walls on this one. It is added at every end, wherever theirs stand.

    A shorter wall takes their moment on a shorter lever, so the force grows by the ratio of the lengths.
    """
    found = []
    for part_id, other in upper:
        passed = context.results[part_id].outcome.passes_on
        assert isinstance(passed, Overturning)
        if stands_over(other, wall) and other.id in passed.end_forces:
            found.append((passed.end_forces[other.id], passed.wind_factor, part_id, other))
    if not found:
        return None
    force, factor, part_id, worst = max(found, key=lambda entry: entry[0].si / (entry[1].si if entry[1] else 1))
    source = link(f"part:{part_id}")
    formula = sheet.given("V_o", force.quantity, Text("end_force_above", wall=worst.id, part=part_id), source).name
    sheet.remark(RemarkKind.ASSUMPTION, "stacked_walls")
    if factor and "gamma_W" in sheet and factor.si != sheet["gamma_W"].si:
        formula += f" * gamma_W / {sheet.given('gamma_W,o', factor.quantity, 'storey.wind_factor', source).name}"
    if (above := sum(_boarded(entry[3]) for entry in found)) > _boarded(wall):
        sheet.given("l_o", Quantity.of(above, "m"), "down.length_above", source)
        formula += f" * l_o / ({' + '.join(f'l_{number}' for number in range(1, len(wall.segments) + 1))})"
    return sheet["V_o"] if formula == "V_o" else sheet.let("V_o,d", formula, "kN", "end_force_here")


def _facade(wall: PlanWall, length: Quantity, width: Quantity) -> str | None:
    names, far = (("west", "east"), length) if wall.along == "y" else (("south", "north"), width)
    return next(
        (name for name, at in zip(names, (0, far.si), strict=True) if abs(float(wall.at.si - at)) <= _SAME_LINE.si),
        None,
    )


def _check_fits(wall: PlanWall, building: Building) -> None:
    across, along = (building.length, building.width) if wall.along == "y" else (building.width, building.length)
    if not -_SAME_LINE.si <= wall.at.si <= across.si + _SAME_LINE.si:
        raise InputError("the wall stands outside the building, whose south-west corner is the origin", "at")
    start = wall.start.si if wall.start else 0
    if start < -_SAME_LINE.si or start + _boarded(wall) + sum(gap.si for gap in wall.gaps) > along.si:
        raise InputError(f"the wall does not fit in the building's {along} along {wall.along}", "segments")


def stud_wall_of(wall: PlanWall, storey: int, context: Context) -> StudWall | None:
    """The stud wall that this shear wall is a part of: the one it names, or the only one in its façade."""
    own = [other for other in context.parts if isinstance(other, StudWall) and other.storey == storey]
    matching = [other for other in own if other.id == wall.stud_wall]
    if wall.stud_wall and not matching:
        raise InputError(
            not_among(wall.stud_wall, (other.id for other in own), "a stud wall of this storey"), "stud_wall"
        )
    if context.site is None:
        return None
    building = context.site.building
    _check_fits(wall, building)
    facade = _facade(wall, building.length, building.width)
    matching = matching or [other for other in own if facade in other.facade]
    if len(matching) > 1:
        raise InputError(f"several stud walls are in the {facade} façade; name this one's under 'stud_wall'", "at")
    for other in matching:
        length = other.known_length(context)
        if length and _boarded(wall) > (free := length.si - sum(opening.width.si for opening in other.openings)):
            raise InputError(f"{other.id} has only {float(free):g} m of wall beside its openings", "segments")
        _check_between_openings(wall, other, length)
    return matching[0] if matching else None


def _check_between_openings(wall: PlanWall, stud_wall: StudWall, length: Quantity | None) -> None:
    """A segment that ran through an opening would have too long a lever, and too little uplift."""
    spans = sorted((one.at.si, one.at.si + one.width.si) for one in stud_wall.openings if one.at)
    edges = [0, *(edge for span in spans for edge in span), length.si if length else math.inf]
    free = [end - start for start, end in zip(edges[::2], edges[1::2], strict=True)]
    listed = ", ".join(f"{float(stretch):g} m" for stretch in free if stretch < math.inf)
    for segment in sorted(wall.segments, reverse=True) if spans else ():
        if not (fitting := [stretch for stretch in free if stretch >= segment.si]):
            message = f"a segment of {segment} has no room between the openings of {stud_wall.id}, which leave {listed}"
            raise InputError(message, "segments")
        free[free.index(min(fitting))] -= segment.si


def _overstates(frame: Frame, stud: Profile) -> bool:
    if frame.family != stud.family or (frame.thickness and frame.thickness > stud.thickness):
        return True
    named = frame.stud
    return named is not None and (
        named.size > stud.size or named.thickness > stud.thickness or named.grade > stud.grade
    )


def framed(wall_type: WallType, stud_wall: StudWall | None, context: Context) -> WallType:
    """The type with the stud wall's frame, which `auto` may have chosen. What it states must agree with that wall."""
    stated = "frame" in wall_type.model_fields_set
    if stud_wall is None:
        if not stated:
            raise InputError(
                "the wall's type has no 'frame', and the wall is no 'stud_wall' of this design", "wall_type"
            )
        return wall_type
    stud = context.results[stud_wall.id].outcome.stud
    assert isinstance(stud, Profile)
    disagreements = {
        f"is built of {stud.name}; leave 'frame' out of the type": stated and _overstates(wall_type.frame, stud),
        f"has studs at {stud_wall.spacing}": stud_wall.spacing != wall_type.spacing or wall_type.studs != "vertical",
        "is in service class 3": stud_wall.service_class == 3 > wall_type.service_class,
    }
    for words, differs in disagreements.items():
        if differs:
            raise InputError(f"the wall's type does not agree with {stud_wall.id}, which {words}", "wall_type")
    return wall_type if stated else wall_type.model_copy(update={"frame": frame_of(stud)})


def vertical_loads(sheet: Sheet, stud_wall: Bearing, context: Context) -> list[MemberLoad]:
    descent = descent_of(stud_wall, context)
    source, loads = link(f"part:{stud_wall.id}"), []
    for label, value in descent.per_metre.items():
        if value.si:
            most, least = sheet.given(value.name, value.quantity, title_of(label), source), descent.least_weight
            differs = label == "G" and least is not None and least is not value
            counted_on = (
                sheet.given(least.name, least.quantity, least.description, source) if least and differs else None
            )
            loads.append(MemberLoad(action_of(label), axial=most, least_axial=counted_on))
    return loads
