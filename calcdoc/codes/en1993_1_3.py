"""EN 1993-1-3, cold-formed members: one function per clause, with Values in and out. Resistances are before γ_M."""

from __future__ import annotations

from ..sheet import Basis, Sheet, Source, Value

_SHEAR = Source("en1993_1_3", "6.1.5")
_CRIPPLING = Source("en1993_1_3", "6.1.7.2")
_BUCKLING = Source("en1993_1_3", "6.2.3")


def web_slenderness(sheet: Sheet, s_w: Value, t: Value, f_y: Value, E: Value) -> Value:
    """Of a web without longitudinal stiffeners (6.10a)."""
    formula = "0.346 * s_w / t * sqrt(f_y / E)"
    return sheet.let("lambda_w", formula, "", "web_slenderness", _SHEAR, s_w=s_w, t=t, f_y=f_y, E=E)


def shear_buckling_strength(sheet: Sheet, lambda_w: Value, f_y: Value) -> Value:
    """f_bv of a web that is not stiffened at the support (table 6.1)."""
    if lambda_w.si <= 0.83:
        condition, formula = "lambda_w <= 0.83", "0.58 * f_y"
    elif lambda_w.si < 1.4:
        condition, formula = "0.83 < lambda_w < 1.40", "0.48 * f_y / lambda_w"
    else:
        condition, formula = "lambda_w >= 1.40", "0.67 * f_y / lambda_w^2"
    sheet.decide(condition, "shear_range", _SHEAR, lambda_w=lambda_w)
    return sheet.let("f_bv", formula, "MPa", "shear_strength", _SHEAR, Basis.CALCULATED, f_y=f_y, lambda_w=lambda_w)


def strength_ratio(sheet: Sheet, f_y: Value) -> Value:
    """k of the formulas for web crippling (6.1.7.2(3))."""
    return sheet.let("k", "f_y / 228 MPa", "", "crippling_factor", _CRIPPLING, f_y=f_y)


def crippling_in_span(sheet: Sheet, k: Value, h_w: Value, t: Value, r: Value, s_s: Value, f_y: Value) -> Value:
    """A single upright web under a load more than 1.5·h_w from the end, with s_s/t ≤ 60 (6.15d)."""
    k_4 = sheet.let("k_4", "1.22 - 0.22 * k", "", "crippling_factor", _CRIPPLING, k=k)
    k_5 = sheet.let("k_5", "min(1.06 - 0.06 * r / t; 1)", "", "crippling_factor", _CRIPPLING, r=r, t=t)
    formula = "k_4 * k_5 * (14.7 - h_w / (49.5 * t)) * (1 + 0.007 * s_s / t) * t^2 * f_y"
    how = ("kN", "crippling", Source("en1993_1_3", "(6.15d)"), Basis.CALCULATED)
    return sheet.let("R_w", formula, *how, k_4=k_4, k_5=k_5, h_w=h_w, t=t, s_s=s_s, f_y=f_y)


def crippling_at_end(sheet: Sheet, k: Value, h_w: Value, t: Value, r: Value, s_s: Value, f_y: Value) -> Value:
    """A single upright web with plain flanges at an end support, with s_s/t ≤ 60 (6.1.7.2)."""
    k_1 = sheet.let("k_1", "1.33 - 0.33 * k", "", "crippling_factor", _CRIPPLING, k=k)
    k_2 = sheet.let("k_2", "1.15 - 0.15 * r / t", "", "crippling_factor", _CRIPPLING, r=r, t=t)
    formula = "k_1 * k_2 * (5.92 - h_w / (132 * t)) * (1 + 0.01 * s_s / t) * t^2 * f_y"
    how = ("kN", "crippling", _CRIPPLING, Basis.CALCULATED)
    return sheet.let("R_w,end", formula, *how, k_1=k_1, k_2=k_2, h_w=h_w, t=t, s_s=s_s, f_y=f_y)


def flexural_buckling_load(sheet: Sheet, E: Value, inertia: Value, L: Value, *, name: str, description: str) -> Value:
    """Euler's load."""
    return sheet.let(name, "pi^2 * E * I / L^2", "kN", description, _BUCKLING, E=E, I=inertia, L=L)


def polar_radius(sheet: Sheet, I_y: Value, I_z: Value, A: Value, y_0: Value) -> Value:
    """The radius of gyration about the shear centre, of a section that is symmetric about y (6.33b)."""
    formula = "sqrt((I_y + I_z) / A + y_0^2)"
    return sheet.let("i_0", formula, "mm", "polar_radius", _BUCKLING, I_y=I_y, I_z=I_z, A=A, y_0=y_0)


def torsional_buckling_load(sheet: Sheet, G: Value, I_t: Value, E: Value, I_w: Value, L: Value, i_0: Value) -> Value:
    """N_cr,T (6.33a)."""
    formula = "(G * I_t + pi^2 * E * I_w / L^2) / i_0^2"
    return sheet.let("N_cr,T", formula, "kN", "critical_torsional", _BUCKLING, G=G, I_t=I_t, E=E, I_w=I_w, L=L, i_0=i_0)


def torsional_flexural_buckling_load(sheet: Sheet, N_y: Value, N_T: Value, y_0: Value, i_0: Value) -> Value:
    """N_cr,TF of a section that is symmetric about y: (6.35), multiplied out."""
    beta = sheet.let("beta", "1 - (y_0 / i_0)^2", "", "auxiliary", _BUCKLING, y_0=y_0, i_0=i_0)
    N_s = sheet.let("N_s", "N_y + N_T", "kN", "auxiliary", N_y=N_y, N_T=N_T)
    formula = "(N_s - sqrt(N_s^2 - 4 * beta * N_y * N_T)) / (2 * beta)"
    how = ("kN", "critical_torsional_flexural", _BUCKLING)
    return sheet.let("N_cr,TF", formula, *how, N_s=N_s, beta=beta, N_y=N_y, N_T=N_T)


def compression_with_bending(sheet: Sheet, N_Ed: Value, N_Rd: Value, M_Ed: Value, M_Rd: Value) -> Value:
    """The sum that may not exceed 1 (6.36)."""
    return sheet.step("", "(N_Ed / N_Rd)^0.8 + (M_Ed / M_Rd)^0.8", N_Ed=N_Ed, N_Rd=N_Rd, M_Ed=M_Ed, M_Rd=M_Rd)


def resistance_with_centroid_shift(sheet: Sheet, N_0: Value, e_N: Value, M_z: Value) -> Value:
    """The axial force that meets (6.36) together with its own moment about the shifted centroid."""
    formula, source = "N_0 / (1 + (N_0 * abs(e_N) / M_z)^0.8)^1.25", Source("en1993_1_3", "(6.36)")
    return sheet.let("N_b", formula, "kN", "with_centroid_shift", source, N_0=N_0, e_N=e_N, M_z=M_z)
