"""A shear wall before it is loaded: its boards, segments and units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...sheet import Quantity, Sheet, Text, Value, quantity
from .boarding import Boarding
from .inputs import Framing
from .segments import Segment, UnitCount, count_units


@dataclass(frozen=True)
class Layout:
    """What a storey needs to know of a wall to share out its force."""

    id: str
    mark: str  # in the schedules, where a wall of a storey has the storey's id too
    boarding: Boarding
    framing: Framing
    height: Value
    count: UnitCount
    gaps: tuple[Quantity, ...]

    @property
    def segments(self) -> tuple[Segment, ...]:
        return self.count.segments

    @property
    def units(self) -> Value:
        return self.count.total

    @property
    def unit_width(self) -> Value:
        return self.count.width

    @property
    def bearing_sides(self) -> int:
        """How many sides carry load; a wall without any counts as having one."""
        return sum(side.count for side in self.boarding.sides if any(ply.carries for ply in side.plies)) or 1

    def widest_gap(self, widest_opening: Quantity | None) -> Quantity | None:
        """Of its own gaps and its stud wall's openings."""
        return max(filter(None, [*self.gaps, widest_opening]), default=None)


def lay_out(
    sheet: Sheet,
    wall_id: str,
    mark: str,
    boarding: Boarding,
    framing: Framing,
    height: Value,
    lengths: Sequence[Quantity],
    gaps: Sequence[Quantity] = (),
) -> Layout:
    """Describe the wall and count its units."""
    if boarding.by_method_a:
        words = Text("formula.method_a")
    else:
        words = Text(f"formula.{boarding.formula.key}") if boarding.formula else Text("formula.none")
    width = quantity(f"{boarding.type.board_width} mm")
    intro = Text("wall_intro", build_up=boarding.title, width=width, formula=words)
    for side in boarding.sides:
        if side.faces == "outside":
            intro = Text("sentences", first=intro, second=Text("side.is_outside", side=side.label))
    sheet.note(intro)
    return Layout(wall_id, mark, boarding, framing, height, count_units(sheet, boarding, height, lengths), tuple(gaps))
