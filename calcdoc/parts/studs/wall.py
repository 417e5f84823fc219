"""The part type `stud_wall`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from pydantic import Field

from ...actions.inputs import MAX_LOADS, Load
from ...actions.loads import Action, MemberLoad
from ...design.faults import InputError
from ...design.fields import Words
from ...design.wall_place import WallPlace
from ...load_path.box.results import BuiltWall
from ...load_path.box.stacking import placed, walls_on
from ...load_path.over_openings import typed_on_lintel
from ...members.loading import apply_loads, list_loads
from ...members.studs.keys import WallKeys
from ...members.studs.openings import Opening
from ...members.studs.review import review_loads, warn_unused
from ...members.studs.sized import Element
from ...members.studs.wall import WallLayout, check_wall_keys, design_wall, put_dimensions
from ...products.inputs import Span
from ...sheet import Quantity, RemarkKind, Sheet
from ..base import Context, Outcome, Part
from .in_building import load_wall
from .named_loads import Partition, Stairwell, partition_load, stairwell_load


class StudWall(WallKeys, WallPlace, Part):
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

    def depends_on(self, parts: Sequence[Part]) -> list[str]:
        """All that stands in the storey above: its stud walls and its shear walls."""
        if not self.storey:
            return []
        bracing = [part.id for part in parts if part.braces_storey == self.storey + 1]
        return [*(wall.id for wall in walls_on(self, placed(parts))), *bracing]

    def check_keys(self, context: Context) -> None:
        sheet = Sheet()
        typed = self._put_inputs(sheet, context)
        length = self.length
        if self.storey and context.site:
            length = self.known_length(context)
        else:
            self._outside_building(sheet, typed, context)
        check_wall_keys(Element(self.id, self, context.rules, typed), WallLayout(self.height, length, self.openings))

    def _put_inputs(self, sheet: Sheet, context: Context) -> list[MemberLoad]:
        """Put the dimensions and the typed loads on the sheet."""
        if self.further_spans and self.storey:
            raise InputError(
                "a wall in a storey ends at its floors; leave out 'storey' and give 'loads'", "further_spans"
            )
        put_dimensions(sheet, self.height, self.spacing)
        return self._typed_loads(sheet, context)

    def calculate(self, sheet: Sheet, context: Context) -> Outcome:
        typed = self._put_inputs(sheet, context)
        if self.storey and context.site:
            loaded = load_wall(sheet, self, context.site, context, typed)
            list_loads(sheet, self.id, [load for load in loaded.element.loads if load.is_transverse or load in typed])
            wall = design_wall(sheet, loaded.element, loaded.layout)
            built = loaded.built(wall)
        else:
            loads = self._outside_building(sheet, typed, context)
            list_loads(sheet, self.id, loads)
            layout = WallLayout(self.height, self.length, self.openings)
            bearing = self.openings if any(load.axial and load.axial.si for load in typed) else ()
            over = {one.id: typed_on_lintel(sheet, loads, sheet["c"], one.width.si) for one in bearing}
            wall = design_wall(sheet, Element(self.id, self, context.rules, loads, over_openings=over), layout)
            built = BuiltWall(wall.stud.profile)
        review_loads(sheet, self.loads, wall.members[0])
        self._review_place(sheet)
        return Outcome(wall.build_up, wall.chosen, wall=built, group="walls")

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

    def _typed_loads(self, sheet: Sheet, context: Context) -> list[MemberLoad]:
        loads = apply_loads(sheet, self.loads, context.rules, numbered=bool(self.storey), in_fire=bool(self.fire))
        if (self.stairwell or self.partition) and not context.rules.set.combinations:
            raise InputError(
                f"{context.rules.set.name} has no load combinations here; give the loads as 'kind: design'"
            )
        if self.stairwell:
            loads.append(stairwell_load(sheet, self._storeys_of_stairwell(context), context.rules))
        if self.partition:
            loads.append(partition_load(sheet, *self.partition, context.rules))
        return loads

    def _storeys_of_stairwell(self, context: Context) -> int:
        if self.stairwell > 0:
            return self.stairwell
        if context.site is None:
            raise InputError("without a 'building', give the number of storeys here", "stairwell")
        return len(context.site.building.storeys)

    def _outside_building(self, sheet: Sheet, typed: list[MemberLoad], context: Context) -> list[MemberLoad]:
        """The typed loads, and the wall's `weight` as one more."""
        if not typed:
            raise InputError("a wall needs 'loads', or its 'storey' and 'facade' in a building")
        if context.site and context.site.wind and not any(load.is_transverse for load in typed):
            sheet.remark(RemarkKind.WARNING, "unplaced_without_wind")
        if self.weight is None:
            return typed
        sheet.given("g_w,0", self.weight, "down.own_weight")
        formula = "g_w,0 * L"
        if self.further_spans:
            formula = f"g_w,0 * (L + {' + '.join(map(str, self.further_spans))})"
        weight = sheet.let("n_G,w", formula, "kN/m", "down.own_weight")
        at_head = sheet.name_only("n_G,w,h", Quantity.of(0, "kN/m"))
        return [*typed, MemberLoad(Action("permanent", "G,w"), axial=weight, head_axial=at_head)]
