"""A shear wall before it is loaded: its boards, segments and units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...sheet import Quantity, Sheet, Text, Value, quantity
from .boarding import Boarding
from .inputs import Framing
from .segments import Segment, count_units


@dataclass(frozen=True)
class Layout:
    """What a storey needs to know of a wall to share out its force."""

    id: str
    mark: str  # in the schedules, where a wall of a storey has the storey's id too
    boarding: Boarding
    framing: Framing
    height: Value
    unit_width: Value
    segments: tuple[Segment, ...]
    units: Value
    gaps: tuple[Quantity, ...]

    @property
    def bearing_sides(self) -> int:
        """How many sides carry load; a wall without any counts as having one."""
        return sum(side.count for side in self.boarding.sides if any(ply.fastener for ply in side.plies)) or 1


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
    """Describe the wall and count its units. `height` is the value h, which the sheet sees."""
    formula = boarding.formula
    words = Text(f"formula.{formula.key}") if formula else Text("formula.none")
    width = quantity(f"{boarding.type.board_width} mm")
    sheet.note(Text("wall_intro", build_up=boarding.title, width=width, formula=words))
    segments = count_units(sheet, boarding, lengths, boarding.type.model == "method_a")
    return Layout(wall_id, mark, boarding, framing, height, sheet["b"], tuple(segments), sheet["n"], tuple(gaps))
