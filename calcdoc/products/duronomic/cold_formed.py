"""Resistances of GFR and GFS that the handbook's tables lack, calculated to EN 1993-1-3."""

from __future__ import annotations

from ...sheet import Basis, Quantity, Sheet, Source, Text, Value
from ..profiles import Profile
from . import lookup as duronomic

_CALCULATED = Basis.CALCULATED
_STEEL = {
    "f_y": ("350 MPa", duronomic.SOURCE),
    "E": ("210000 MPa", Source("en1993_1_1")),
    "G": ("81000 MPa", Source("en1993_1_1")),
    # Not printed in the handbook: these values reproduce its section values and its shear table.
    "r": ("2.0 mm", Source("fitted")),
    "t_cor": ("1.14 mm", Source("fitted")),
    "t_v": ("1.16 mm", Source("fitted")),
}


def _clause(number: str) -> Source:
    return Source("en1993_1_3", number)


def properties(sheet: Sheet, profile: Profile, *names: str) -> None:
    """Put steel and section values on the sheet, unless they are there already."""
    for name in names:
        if name not in sheet:
            value, source = _STEEL[name] if name in _STEEL else duronomic.section(profile, name)
            sheet.given(name, value, f"section.{name}", source)


def _web_depth(sheet: Sheet) -> None:
    if "h_p" not in sheet:
        sheet.let("h_p", "h - t", "mm", "web_depth")


def shear_buckling(sheet: Sheet, profile: Profile) -> str:
    """The formula for V_b,Rd of a web with 0,83 < λ_w < 1,40, which the 95 mm profiles have (6.1.5)."""
    properties(sheet, profile, "f_y", "E", "h", "t", "t_v")
    _web_depth(sheet)
    sheet.let("lambda_w", "0.346 * h_p / t_v * sqrt(f_y / E)", "", "web_slenderness", _clause("6.1.5"))
    if not sheet.decide("0.83 < lambda_w < 1.40", "shear_range", _clause("6.1.5")):
        raise AssertionError("only the 95 mm profiles lack a table value")
    sheet.let("f_bv", "0.48 * f_y / lambda_w", "MPa", "shear_strength", _clause("6.1.5"), _CALCULATED)
    return "h_p * t_v * f_bv"


def _crippling_inputs(sheet: Sheet, profile: Profile) -> None:
    properties(sheet, profile, "f_y", "h", "t", "t_cor", "r")
    _web_depth(sheet)
    if "k" not in sheet:
        sheet.let("k", "f_y / 228 MPa", "", "crippling_factor", _clause("6.1.7.2"))


def crippling_in_span(sheet: Sheet, profile: Profile, bearing: Quantity) -> str:
    """The formula for the resistance to a load more than 1,5·h_p from the end (6.15d).

    It stands in for table 12, which is a misprint. The bearing length is capped at 30 mm, and the result
    at the one value that the handbook's examples use.
    """
    sheet.given("l_b", bearing, "bearing_length")
    sheet.given("R_max", "6.18 kN", "crippling_cap", Source("duronomic", Text("example_number", number=1)))
    _crippling_inputs(sheet, profile)
    sheet.let("s_s", "min(l_b; 30 mm)", "mm", "bearing_counted")
    sheet.let("k_4", "1.22 - 0.22 * k", "", "crippling_factor", _clause("6.1.7.2"))
    sheet.let("k_5", "min(1.06 - 0.06 * r / t_cor; 1)", "", "crippling_factor", _clause("6.1.7.2"))
    formula = "k_4 * k_5 * (14.7 - h_p / (49.5 * t_cor)) * (1 + 0.007 * s_s / t_cor) * t_cor^2 * f_y"
    sheet.let("R_w", formula, "kN", "crippling", _clause("(6.15d)"), _CALCULATED)
    return "min(R_w; R_max)"


def crippling_at_track_end(sheet: Sheet, profile: Profile) -> str:
    """The formula for the end support of a track that spans as a beam: a plain flange, 30 mm of bearing.

    Table 13's track value is for a stud bearing on the track, and is over twice as high.
    """
    sheet.given("s_end", "30 mm", "bearing_length")
    _crippling_inputs(sheet, profile)
    sheet.let("k_1", "1.33 - 0.33 * k", "", "crippling_factor", _clause("6.1.7.2"))
    sheet.let("k_2", "1.15 - 0.15 * r / t_cor", "", "crippling_factor", _clause("6.1.7.2"))
    formula = "k_1 * k_2 * (5.92 - h_p / (132 * t_cor)) * (1 + 0.01 * s_end / t_cor) * t_cor^2 * f_y"
    return sheet.let("R_w,end", formula, "kN", "crippling", _clause("6.1.7.2"), _CALCULATED).name


def _torsional_flexural_load(sheet: Sheet, length: str) -> None:
    """N_cr,z and N_cr,TF over a length between restraints (6.2.3)."""
    clause = _clause("6.2.3")
    sheet.let("N_cr,z", f"pi^2 * E * I_z / {length}^2", "kN", "critical_weak", clause)
    sheet.let("y_0", "e_TP + abs(e_SC)", "mm", "shear_centre_distance")
    sheet.let("i_0", "sqrt((I_y + I_z) / A_gr + y_0^2)", "mm", "polar_radius", clause)
    sheet.let("beta", "1 - (y_0 / i_0)^2", "", "auxiliary", clause)
    sheet.let("N_cr,T", f"(G * I_t + pi^2 * E * I_w / {length}^2) / i_0^2", "kN", "critical_torsional", clause)
    strong = "N_cr,y"
    if length != "L":
        strong = sheet.let("N_y", f"pi^2 * E * I_y / {length}^2", "kN", "critical_strong_between", clause).name
    sheet.let("N_s", f"{strong} + N_cr,T", "kN", "auxiliary")
    formula = f"(N_s - sqrt(N_s^2 - 4 * beta * {strong} * N_cr,T)) / (2 * beta)"
    sheet.let("N_cr,TF", formula, "kN", "critical_torsional_flexural", clause)


def _buckling_resistance(sheet: Sheet, name: str) -> Value:
    """χ·A_eff·f_y on curve b (EN 1993-1-1 6.3.1)."""
    clause = Source("en1993_1_1", "6.3.1")
    sheet.let("lambda", "sqrt(A_eff * f_y / N_cr)", "", "slenderness", clause)
    sheet.let("Phi", "0.5 * (1 + 0.34 * (lambda - 0.2) + lambda^2)", "", "curve_b", clause)
    sheet.let("chi", "min(1 / (Phi + sqrt(Phi^2 - lambda^2)); 1)", "", "buckling_reduction", clause)
    return sheet.let(name, "chi * A_eff * f_y", "kN", "buckling_resistance", clause, _CALCULATED)


_BUCKLING_VALUES = ("f_y", "E", "G", "A_gr", "A_eff", "I_y", "I_z", "I_t", "I_w", "e_TP", "e_SC")


def axial_both_flanges(sheet: Sheet, profile: Profile, brace_spacing: Quantity) -> str:
    """Buckling in the strong direction over the height, and in every mode between the braces."""
    properties(sheet, profile, *_BUCKLING_VALUES)
    sheet.given("l_s", brace_spacing, "brace_spacing")
    sheet.let("N_cr,y", "pi^2 * E * I_y / L^2", "kN", "critical_strong", _clause("6.2.3"))
    _torsional_flexural_load(sheet, "l_s")
    sheet.let("N_cr", "min(N_cr,y; N_cr,z; N_cr,TF)", "kN", "critical_load")
    return _buckling_resistance(sheet, "N_b").name


def axial_one_flange(sheet: Sheet, profile: Profile) -> str:
    """The board is given no credit, and the shift of the centroid adds a weak-axis moment (6.36)."""
    properties(sheet, profile, *_BUCKLING_VALUES, "W_z", "e_N")
    sheet.let("N_cr,y", "pi^2 * E * I_y / L^2", "kN", "critical_strong", _clause("6.2.3"))
    _torsional_flexural_load(sheet, "L")
    sheet.let("N_cr", "min(N_cr,z; N_cr,TF)", "kN", "critical_load")
    _buckling_resistance(sheet, "N_0")
    sheet.let("M_z", "W_z * f_y", "kNm", "weak_axis_moment")
    formula = "N_0 / (1 + (N_0 * abs(e_N) / M_z)^0.8)^1.25"
    return sheet.let("N_b", formula, "kN", "with_centroid_shift", _clause("(6.36)")).name
