"""The part type `stud_wall`."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal

from pydantic import Field

from ...actions.inputs import MAX_LOADS, Load
from ...actions.loads import MemberLoad
from ...design.faults import InputError
from ...design.fields import Words
from ...members.loading import apply_loads, list_loads
from ...members.studs.keys import WallKeys
from ...members.studs.openings import Opening
from ...members.studs.review import review_loads, warn_unused
from ...members.studs.sized import Element
from ...members.studs.wall import WallLayout, design_wall, put_dimensions
from ...products.inputs import Span
from ...sheet import Quantity, RemarkKind, Sheet, Text
from ..base import Context, Outcome
from ..building.bearing import Bearing
from ..building.take_down import Descent, Jambs
from .building_loads import Partition, Stairwell, from_building, partition_load, stairwell_load
from .posts import jambs_above, own_jambs, post_under


class StudWall(WallKeys, Bearing):
    """A wall of studs that span from floor to ceiling."""

    type: Literal["stud_wall"]
    height: Span
    """The studs' span."""
    loads: tuple[Load, ...] = Field((), max_length=MAX_LOADS)
    """The loads."""
    openings: tuple[Opening, ...] = Field((), max_length=40)
    """Windows and doors."""
    spreader: Words | None = None
    """What spreads the loads of the jambs above along this wall. Without it each gets a stud under it."""
    stairwell: Stairwell = 0
    """`true`, or the number of storeys, for a stairwell that is the only way out: 4 or 6 kN/m²."""
    partition: Partition | None = None
    """The line load of people leaning on the wall: a category such as `C3`, or `B 0,5 kN/m`."""

    def calculate(self, sheet: Sheet, context: Context) -> Outcome:
        put_dimensions(sheet, self.height, self.spacing)
        loads, descent = self._loads(sheet, context)
        list_loads(sheet, self.id, loads)
        above, length = self._jambs_above(sheet, descent, context), self.known_length(context)
        posts = [post_under(jambs, length, self.openings, self.spacing) for jambs in above]
        layout = WallLayout(self.height, length, self.openings, posts)
        wall = design_wall(sheet, Element(self.id, self, context.rules, loads), layout)
        review_loads(sheet, self.loads, wall.members[0])
        self._review_place(sheet)
        if descent and descent.per_metre:
            descent = replace(descent, jambs=(*own_jambs(self.id, self.openings, wall), *above))
        return Outcome(wall.build_up, wall.chosen, wall.stud.profile, descent, has_own_table=len(wall.members) > 1)

    def _review_place(self, sheet: Sheet) -> None:
        if self.spreader and not self.storey:
            warn_unused(sheet, "spreader", "studs.unused.not_placed")
        if self.length and not (self.storey or self.openings):
            warn_unused(sheet, "length", "studs.unused.not_placed")
        if "zone" in self.model_fields_set and self.is_internal:
            warn_unused(sheet, "zone", "studs.unused.internal")

    def known_length(self, context: Context) -> Quantity | None:
        in_facade = context.site and self.facade and not self.is_internal
        return self.length_in(context.site.building) if context.site and in_facade else self.length

    def _loads(self, sheet: Sheet, context: Context) -> tuple[list[MemberLoad], Descent | None]:
        loads = apply_loads(sheet, self.loads, context.rules, numbered=bool(self.storey), in_fire=bool(self.fire))
        if (self.stairwell or self.partition) and not context.rules.set.combinations:
            raise InputError(
                f"{context.rules.set.name} has no load combinations here; give the loads as 'kind: design'"
            )
        if self.stairwell:
            loads.append(stairwell_load(sheet, self.stairwell, context))
        if self.partition:
            loads.append(partition_load(sheet, *self.partition, context.rules))
        if not self.storey:
            if not loads:
                raise InputError("a wall needs 'loads', or its 'storey' and 'facade' in a building")
            return loads, None
        storey = context.site.building.storeys[self.storey - 1] if context.site else self.height
        if storey.si - self.height.si > 1:  # m; more than any floor takes
            sheet.remark(RemarkKind.WARNING, Text("short_for_storey", height=self.height, storey=storey))
        # The member with the smallest loaded area sets the pressure coefficient for all.
        smallest = min(self.openings, key=lambda opening: opening.width.si * opening.height.si, default=None)
        area = f"min(L * c; {smallest.width} * {smallest.height} / 2)" if smallest else "L * c"
        return from_building(sheet, self, context, loads, area)

    def _jambs_above(self, sheet: Sheet, descent: Descent | None, context: Context) -> list[Jambs]:
        if self.spreader:
            sheet.remark(RemarkKind.EXCLUSION, Text("excluded.spreader", what=self.spreader))
        if descent is None or self.spreader:
            return []
        return jambs_above(sheet, self, descent.length, self.openings, context)
