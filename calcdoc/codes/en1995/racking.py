"""Wall diaphragms by method A (9.2.4.2)."""

from __future__ import annotations

from ...sheet import Check, Sheet, Text, Value
from . import clause

METHOD_A = clause("9.2.4.2")
WIDEST_SPACING = {"screw": 200, "nail": 150}  # mm along the edges of a sheet (10.8.2)


def width_factor(sheet: Sheet, b: Value, h: Value, *, name: str) -> Value:
    """c_i of a sheet of width b (9.22). One that is narrower than h/4 carries nothing."""
    if 4 * b.si < h.si:
        sheet.decide("b < h / 4", "method_a.too_narrow", METHOD_A, b=b, h=h)
        return sheet.given(name, "0", "method_a.width_factor", METHOD_A)
    return sheet.let(name, "min(2 * b / h; 1)", "", "method_a.width_factor", clause("(9.22)"), b=b, h=h)


def sheet_resistance(
    sheet: Sheet, F_v_Rd: Value, b: Value, s: Value, *, raised: bool, name: str, description: Text
) -> Value:
    """A whole sheet's resistance before its width factor (9.21).

    It is `raised` by 1.2 where the fasteners' value is that of section 8.
    """
    formula = "1.2 * F * b / s" if raised else "F * b / s"
    return sheet.let(name, formula, "kN", description, METHOD_A, F=F_v_Rd, b=b, s=s)


def unlike_sides(sheet: Sheet, first: Value, second: Value, *, name: str) -> Value:
    """Both sides together. Unless they are built alike, the weaker counts by half."""
    stronger, weaker = (first, second) if first.si >= second.si else (second, first)
    return sheet.let(name, "H_1 + 0.5 * H_2", "kN", "method_a.unlike_sides", METHOD_A, H_1=stronger, H_2=weaker)


def check_sheet_buckling(sheet: Sheet, b_net: Value, t: Value) -> Check:
    """Buckling of a sheet may be disregarded up to this slenderness."""
    return sheet.require_that("sheet_buckling", "b_net / t <= 100", source=METHOD_A, b_net=b_net, t=t)
