"""Compression across the grain (6.1.5)."""

from __future__ import annotations

from ...sheet import Basis, Sheet, Value
from . import clause

_BEARING = clause("6.1.5")


def contact_length_at_end(sheet: Sheet, length: Value, *, name: str = "l_ef") -> Value:
    """The effective contact length where the timber runs on to one side only (6.1.5(1))."""
    return sheet.let(name, "l + 30 mm", "mm", "timber.contact_length", _BEARING, l=length)


def contact_length(sheet: Sheet, length: Value, spacing: Value | None = None, *, name: str = "l_ef") -> Value:
    """The same where it runs on both ways. Contacts at the distance `spacing` share the gap between them."""
    if spacing is None:
        return sheet.let(name, "l + 2 * 30 mm", "mm", "timber.contact_length", _BEARING, l=length)
    return sheet.let(name, "l + min(2 * 30 mm; c - l)", "mm", "timber.contact_length", _BEARING, l=length, c=spacing)


def bearing_resistance(
    sheet: Sheet,
    l_ef: Value,
    width: Value,
    f_c_90_k: Value,
    k_c_90: Value | None = None,
    *,
    name: str = "F_c,90,Rk",
    description: str = "timber.bearing",
) -> Value:
    """The force on the effective contact area (6.3). Leave `k_c_90` out where its conditions are not met."""
    how = ("kN", description, _BEARING, Basis.CALCULATED)
    if k_c_90 is None:
        return sheet.let(name, "l_ef * b * f_c,90,k", *how, l_ef=l_ef, b=width, f_c_90_k=f_c_90_k)
    return sheet.let(name, "k_c,90 * l_ef * b * f_c,90,k", *how, k_c_90=k_c_90, l_ef=l_ef, b=width, f_c_90_k=f_c_90_k)
