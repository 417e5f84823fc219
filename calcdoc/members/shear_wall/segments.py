"""How many wall units the segments of a wall hold."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...sheet import Quantity, Sheet, Source, Table, Text, Value
from ...sheet.text import Symbol
from .boarding import Boarding

METHOD_A = Source("en1995", "9.2.4.2")


@dataclass(frozen=True)
class Segment:
    number: int
    length: Value
    whole: Value  # boards
    units: Value  # what the whole boards and the part board count as together
    width_factor: Value | None = None  # method A's c_i, for the widest board

    def counts_rest(self) -> bool:
        """Whether the part board at its end carries anything."""
        per_board = self.width_factor.si if self.width_factor else 1
        return self.units.si > self.whole.si * per_board or (self.units.si > 0 and not self.whole.si)


def _by_handbook(sheet: Sheet, boarding: Boarding, number: int, length: Value) -> Segment:
    """A part board of at least half width counts as a quarter of a whole one."""
    whole = sheet.let(f"m_{number}", f"floor({length.name} / b)", "", "whole_boards")
    formula = whole.name
    if boarding.formula is None or boarding.formula.counts_part_boards:
        formula += f" + if({length.name} / b - {whole.name} >= 0.5; 0.25; 0)"
    return Segment(number, length, whole, sheet.let(f"n_{number}", formula, "", "segment_units", boarding.source))


def _by_method_a(sheet: Sheet, number: int, length: Value) -> Segment:
    """Each board counts by its width times c_i, and not at all if it is narrower than h/4."""
    whole = sheet.let(f"m_{number}", f"floor({length.name} / b)", "", "whole_boards")
    rest = sheet.let(f"b_{number}", f"{length.name} - {whole.name} * b", "mm", "part_board").name
    rest_factor = sheet.let(f"c_{number}", _width_factor(rest), "", "method_a.width_factor", METHOD_A)
    formula = f"{whole.name} * c_b + {rest} / b * {rest_factor.name}"
    units = sheet.let(f"n_{number}", formula, "", "segment_units", METHOD_A)
    return Segment(number, length, whole, units, sheet["c_b"] if whole.si else rest_factor)


def _width_factor(width: str) -> str:
    return f"if({width} >= h / 4; min(2 * {width} / h; 1); 0)"


def count_units(sheet: Sheet, boarding: Boarding, lengths: Sequence[Quantity], method_a: bool) -> list[Segment]:
    """Put the unit width `b`, the segments and the number of units `n` on the sheet."""
    width = boarding.type.board_width if method_a else boarding.unit_width
    sheet.given("b", f"{width} mm", "unit_width", boarding.source)
    if method_a:
        sheet.let("c_b", _width_factor("b"), "", "method_a.width_factor", METHOD_A)
    work = sheet.branch()
    segments = []
    for number, given in enumerate(lengths, start=1):
        length = work.given(f"l_{number}", given, Text("segment_length", number=number))
        segments.append(
            _by_method_a(work, number, length) if method_a else _by_handbook(work, boarding, number, length)
        )
    several = len(segments) > 1
    sheet.include(work, with_names=True, detailed=several)
    if several:
        heads = (Text("column.segment"), Symbol("l_i"), Text("column.whole_boards"), Symbol("n_i"))
        rows = tuple((segment.number, segment.length, segment.whole, segment.units) for segment in segments)
        part_boards = boarding.formula is None or boarding.formula.counts_part_boards
        caption = "method_a.units" if method_a else "units.quarter" if part_boards else "units.whole"
        sheet.show(Table(heads, rows, Text(caption)))
    sheet.let("n", " + ".join(segment.units.name for segment in segments), "", "wall_units")
    return segments
