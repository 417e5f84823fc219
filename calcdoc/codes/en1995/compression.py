"""Columns in compression, alone or with bending (6.2.4 and 6.3.2)."""

from __future__ import annotations

from ...sheet import Basis, Sheet, Value, quantity
from . import clause

_COLUMNS = clause("6.3.2")


def relative_slenderness(
    sheet: Sheet, L: Value, h: Value, f_c_0_k: Value, E_0_05: Value, *, name: str = "lambda_rel"
) -> Value:
    """Of a rectangular section that buckles over the length `L` in the direction of its side `h` (6.21)."""
    formula = "L * sqrt(12) / (pi * h) * sqrt(f_c,0,k / E_0,05)"
    return sheet.let(name, formula, "", "slenderness", _COLUMNS, L=L, h=h, f_c_0_k=f_c_0_k, E_0_05=E_0_05)


def is_stocky(lambda_rel: Value) -> bool:
    """Whether the column is too short to buckle (6.3.2(2))."""
    return lambda_rel.si <= quantity("0.3").si


def buckling_factor(sheet: Sheet, lambda_rel: Value, beta_c: Value, *, name: str = "k_c", k_name: str = "k") -> Value:
    """k_c (6.25 and 6.27). β_c is 0.2 for solid timber, and 0.1 for glulam and LVL (6.29)."""
    if is_stocky(lambda_rel):
        sheet.decide("lambda_rel <= 0.3", "timber.stocky", _COLUMNS, lambda_rel=lambda_rel)
        return sheet.given(name, "1", "buckling_reduction", _COLUMNS)
    formula = "0.5 * (1 + beta_c * (lambda_rel - 0.3) + lambda_rel^2)"
    if k_name == "k":
        sheet.print_as("k", "k_y")
    k = sheet.let(k_name, formula, "", "buckling_parameter", _COLUMNS, beta_c=beta_c, lambda_rel=lambda_rel)
    formula = "1 / (k + sqrt(k^2 - lambda_rel^2))"
    return sheet.let(name, formula, "", "buckling_reduction", _COLUMNS, k=k, lambda_rel=lambda_rel)


def buckling_resistance(sheet: Sheet, k_c: Value, b: Value, h: Value, f_c_0_k: Value, *, name: str = "N_Rk") -> Value:
    """The axial force at which the first term of (6.23) is 1."""
    formula = "k_c * b * h * f_c,0,k"
    return sheet.let(
        name, formula, "kN", "timber.buckling", _COLUMNS, Basis.CALCULATED, k_c=k_c, b=b, h=h, f_c_0_k=f_c_0_k
    )


def stocky_interaction(sheet: Sheet, N_Ed: Value, N_Rd: Value, M_Ed: Value, M_Rd: Value) -> Value:
    """The sum that may not exceed 1 in a column that does not buckle (6.19)."""
    return sheet.step("", "(N_Ed / N_Rd)^2 + M_Ed / M_Rd", N_Ed=N_Ed, N_Rd=N_Rd, M_Ed=M_Ed, M_Rd=M_Rd)


def column_interaction(sheet: Sheet, N_Ed: Value, N_Rd: Value, M_Ed: Value, M_Rd: Value) -> Value:
    """The sum that may not exceed 1 in a column that is bent the way that it buckles (6.23)."""
    return sheet.step("", "N_Ed / N_Rd + M_Ed / M_Rd", N_Ed=N_Ed, N_Rd=N_Rd, M_Ed=M_Ed, M_Rd=M_Rd)


def weak_axis_interaction(sheet: Sheet, N_Ed: Value, N_z_Rd: Value, M_Ed: Value, M_Rd: Value) -> Value:
    """The same for a column that buckles about its weak axis and is bent about the strong; k_m is 0.7 (6.24)."""
    return sheet.step("", "N_Ed / N_z,Rd + 0.7 * M_Ed / M_Rd", N_Ed=N_Ed, N_z_Rd=N_z_Rd, M_Ed=M_Ed, M_Rd=M_Rd)
