"""EN 1993-1-5, plated elements: a web under a transverse force (section 6). Resistances are before γ_M1."""

from __future__ import annotations

from ..sheet import Basis, Sheet, Source, Value

_SOURCE = Source("en1993_1_5", "6")


def web_resistance_at_end(
    sheet: Sheet, s_s: Value, h_w: Value, t_w: Value, b: Value, t_f: Value, f_y: Value, E: Value
) -> Value:
    """An unstiffened web that bears on the length `s_s` at the very end of the beam, the weakest place.

    It is load type (c) with c = 0. The term m_2 is left out, which shortens the loaded length.
    """
    k_F = sheet.let("k_F", "min(2 + 6 * s_s / h_w; 6)", "", "auxiliary", _SOURCE, s_s=s_s, h_w=h_w)
    F_cr = sheet.let(
        "F_cr", "0.9 * k_F * E * t_w^3 / h_w", "kN", "critical_load", _SOURCE, k_F=k_F, E=E, t_w=t_w, h_w=h_w
    )
    formula = "min(k_F * E * t_w^2 / (2 * f_y * h_w); s_s)"
    l_e = sheet.let("l_e", formula, "mm", "auxiliary", _SOURCE, k_F=k_F, E=E, t_w=t_w, f_y=f_y, h_w=h_w, s_s=s_s)
    formula = "l_e + t_f * min(sqrt(b / (2 * t_w) + (l_e / t_f)^2); sqrt(b / t_w))"
    l_y = sheet.let("l_y", formula, "mm", "steel.loaded_length", _SOURCE, l_e=l_e, t_f=t_f, b=b, t_w=t_w)
    formula = "min(0.5 / sqrt(l_y * t_w * f_y / F_cr); 1)"
    chi = sheet.let("chi_F", formula, "", "buckling_reduction", _SOURCE, l_y=l_y, t_w=t_w, f_y=f_y, F_cr=F_cr)
    how = ("kN", "crippling", _SOURCE, Basis.CALCULATED)
    return sheet.let("F_Rk", "chi * l_y * t_w * f_y", *how, chi=chi, l_y=l_y, t_w=t_w, f_y=f_y)
