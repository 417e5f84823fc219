"""Shear (6.1.7)."""

from __future__ import annotations

from ...sheet import Basis, Sheet, Value
from . import clause


def shear_resistance(sheet: Sheet, f_v_k: Value, b: Value, h: Value, k_cr: Value, *, name: str = "V_Rk") -> Value:
    """The shear force at which a rectangular section, narrowed for cracks, reaches the shear strength (6.13)."""
    formula = "k_cr * b * h * f_v,k / 1.5"
    return sheet.let(
        name, formula, "kN", "timber.shear", clause("6.1.7"), Basis.CALCULATED, k_cr=k_cr, b=b, h=h, f_v_k=f_v_k
    )
