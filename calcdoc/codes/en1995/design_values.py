"""Design values (2.4)."""

from __future__ import annotations

from ...sheet import Sheet, Text, Value
from . import clause


def design_resistance(
    sheet: Sheet, R_k: Value, k_mod: Value, gamma_M: Value, *, name: str, description: str | Text
) -> Value:
    """A design resistance, in the unit of the characteristic one (2.17)."""
    formula, unit = "k_mod * R_k / gamma_M", R_k.unit.text
    return sheet.let(name, formula, unit, description, clause("2.4.3"), R_k=R_k, k_mod=k_mod, gamma_M=gamma_M)
