"""The effect of depth on the bending strength of glulam (3.3) and LVL (3.4)."""

from __future__ import annotations

from ...sheet import Sheet, Value
from . import clause


def glulam_size_factor(sheet: Sheet, h: Value, *, name: str = "k_h") -> Value:
    """k_h of glulam that is less than 600 mm deep (3.2)."""
    return sheet.let(name, "min((600 mm / h)^0.1; 1.1)", "", "timber.size_factor", clause("3.3"), h=h)


def lvl_size_factor(sheet: Sheet, h: Value, *, name: str = "k_h") -> Value:
    """k_h of LVL on edge, with Kerto-S's exponent (3.3). It is below 1 from a depth of 300 mm."""
    return sheet.let(name, "min((300 mm / h)^0.12; 1.2)", "", "timber.size_factor", clause("3.4"), h=h)
