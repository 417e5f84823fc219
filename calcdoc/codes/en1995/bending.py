"""Bending of a rectangular section (6.1.6) and lateral torsional buckling (6.3.3)."""

from __future__ import annotations

from ...sheet import Basis, Sheet, Value
from . import clause


def size_factor(sheet: Sheet, h: Value, *, name: str = "k_h") -> Value:
    """k_h of solid timber that is less than 150 mm deep (3.1)."""
    return sheet.let(name, "min((150 mm / h)^0.2; 1.3)", "", "timber.size_factor", clause("3.2"), h=h)


def moment_resistance(
    sheet: Sheet, f_m_k: Value, b: Value, h: Value, k_h: Value | None = None, *, name: str = "M_Rk"
) -> Value:
    """The moment at which the edge reaches the bending strength (6.11)."""
    how = ("kNm", "timber.moment", clause("6.1.6"), Basis.CALCULATED)
    if k_h is None:
        return sheet.let(name, "f_m,k * b * h^2 / 6", *how, f_m_k=f_m_k, b=b, h=h)
    return sheet.let(name, "k_h * f_m,k * b * h^2 / 6", *how, k_h=k_h, f_m_k=f_m_k, b=b, h=h)


def critical_bending_stress(
    sheet: Sheet, b: Value, h: Value, l_ef: Value, E_0_05: Value, *, name: str = "sigma_m,crit"
) -> Value:
    """The stress at which a solid rectangular section of softwood buckles sideways (6.32)."""
    formula, source = "0.78 * b^2 * E_0,05 / (h * l_ef)", clause("(6.32)")
    return sheet.let(name, formula, "MPa", "timber.critical_stress", source, b=b, h=h, l_ef=l_ef, E_0_05=E_0_05)


def bending_slenderness(sheet: Sheet, f_m_k: Value, sigma_crit: Value, *, name: str = "lambda_rel,m") -> Value:
    """The relative slenderness for bending (6.30)."""
    formula = "sqrt(f_m,k / sigma_crit)"
    return sheet.let(name, formula, "", "slenderness", clause("(6.30)"), f_m_k=f_m_k, sigma_crit=sigma_crit)


def lateral_buckling_factor(sheet: Sheet, lambda_rel: Value, *, name: str = "k_crit") -> Value:
    """k_crit (6.34)."""
    description, source = "timber.lateral_buckling_factor", clause("(6.34)")
    if lambda_rel.si <= 0.75:
        sheet.decide("lambda_rel <= 0.75", "timber.no_lateral_buckling", source, lambda_rel=lambda_rel)
        return sheet.given(name, "1", description, source)
    if lambda_rel.si <= 1.4:
        return sheet.let(name, "1.56 - 0.75 * lambda_rel", "", description, source, lambda_rel=lambda_rel)
    return sheet.let(name, "1 / lambda_rel^2", "", description, source, lambda_rel=lambda_rel)


def lateral_buckling_with_compression(
    sheet: Sheet, M_Ed: Value, M_Rd: Value, k_crit: Value, N_Ed: Value, N_z_Rd: Value
) -> Value:
    """The sum that may not exceed 1 (6.35). `N_z_Rd` is the resistance to buckling about the weak axis."""
    formula = "(M_Ed / (k_crit * M_Rd))^2 + N_Ed / N_z,Rd"
    return sheet.step("", formula, M_Ed=M_Ed, M_Rd=M_Rd, k_crit=k_crit, N_Ed=N_Ed, N_z_Rd=N_z_Rd)
