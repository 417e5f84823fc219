"""Resistances of GFR and GFS that the handbook's tables lack, calculated to EN 1993-1-3."""

from __future__ import annotations

from ...codes import en1993_1_1, en1993_1_3
from ...sheet import Quantity, Sheet, Source, Text, Value
from ..profiles import Profile
from . import lookup as duronomic

_STEEL = {
    "f_y": ("350 MPa", duronomic.SOURCE),
    "E": ("210000 MPa", Source("en1993_1_1")),
    "G": ("81000 MPa", Source("en1993_1_1")),
    # Not printed in the handbook: these values reproduce its section values and its shear table.
    "r": ("2.0 mm", Source("fitted")),
    "t_cor": ("1.14 mm", Source("fitted")),
    "t_v": ("1.16 mm", Source("fitted")),
}


def properties(sheet: Sheet, profile: Profile, *names: str) -> list[Value]:
    """Steel and section values. Each is printed where it is first needed."""

    def given(name: str) -> Value:
        value, source = _STEEL[name] if name in _STEEL else duronomic.section(profile, name)
        return sheet.given(name, value, f"section.{name}", source)

    return [sheet.find(name) or given(name) for name in names]


def _web_depth(sheet: Sheet, profile: Profile) -> Value:
    h, t = properties(sheet, profile, "h", "t")
    return sheet.find("h_p") or sheet.let("h_p", "h - t", "mm", "web_depth", h=h, t=t)


def _strength_ratio(sheet: Sheet, f_y: Value) -> Value:
    return sheet.find("k") or en1993_1_3.strength_ratio(sheet, f_y)


def shear_buckling(sheet: Sheet, profile: Profile) -> str:
    """The formula for V_b,Rd (6.8)."""
    f_y, E, t_v = properties(sheet, profile, "f_y", "E", "t_v")
    lambda_w = en1993_1_3.web_slenderness(sheet, _web_depth(sheet, profile), t_v, f_y, E)
    en1993_1_3.shear_buckling_strength(sheet, lambda_w, f_y)
    return "h_p * t_v * f_bv"


def crippling_in_span(sheet: Sheet, profile: Profile, bearing: Quantity) -> str:
    """The formula for the resistance to a load more than 1,5·h_p from the end.

    It stands in for table 12, which is a misprint. The bearing length is capped at 30 mm, and the result
    at the one value that the handbook's examples use.
    """
    sheet.given("l_b", bearing, "bearing_length")
    sheet.given("R_max", "6.18 kN", "crippling_cap", Source("duronomic", Text("example_number", number=1)))
    f_y, t_cor, r = properties(sheet, profile, "f_y", "t_cor", "r")
    h_p, k = _web_depth(sheet, profile), _strength_ratio(sheet, f_y)
    s_s = sheet.let("s_s", "min(l_b; 30 mm)", "mm", "bearing_counted")
    en1993_1_3.crippling_in_span(sheet, k, h_p, t_cor, r, s_s, f_y)
    return "min(R_w; R_max)"


def crippling_at_track_end(sheet: Sheet, profile: Profile) -> str:
    """The symbol of the end support of a track that spans as a beam: a plain flange, 30 mm of bearing.

    Table 13's track value is for a stud bearing on the track, and is over twice as high.
    """
    s_end = sheet.given("s_end", "30 mm", "bearing_length")
    f_y, t_cor, r = properties(sheet, profile, "f_y", "t_cor", "r")
    h_p, k = _web_depth(sheet, profile), _strength_ratio(sheet, f_y)
    return en1993_1_3.crippling_at_end(sheet, k, h_p, t_cor, r, s_end, f_y).name


def _strong_axis_load(sheet: Sheet, profile: Profile, length: Value, name: str, description: str) -> Value:
    E, I_y = properties(sheet, profile, "E", "I_y")
    return en1993_1_3.flexural_buckling_load(sheet, E, I_y, length, name=name, description=description)


def _loads_between_restraints(sheet: Sheet, profile: Profile, length: Value, N_y: Value) -> None:
    """N_cr,z and N_cr,TF. `N_y` is the critical load about the strong axis over the same length."""
    E, G, A_gr, I_y, I_z, I_t, I_w = properties(sheet, profile, "E", "G", "A_gr", "I_y", "I_z", "I_t", "I_w")
    en1993_1_3.flexural_buckling_load(sheet, E, I_z, length, name="N_cr,z", description="critical_weak")
    y_0 = sheet.let("y_0", "e_TP + abs(e_SC)", "mm", "shear_centre_distance")
    i_0 = en1993_1_3.polar_radius(sheet, I_y, I_z, A_gr, y_0)
    N_T = en1993_1_3.torsional_buckling_load(sheet, G, I_t, E, I_w, length, i_0)
    en1993_1_3.torsional_flexural_buckling_load(sheet, N_y, N_T, y_0, i_0)


def _buckling_resistance(sheet: Sheet, profile: Profile, N_cr: Value, name: str) -> Value:
    A_eff, f_y = properties(sheet, profile, "A_eff", "f_y")
    slenderness = en1993_1_1.slenderness(sheet, A_eff, f_y, N_cr)
    alpha = sheet.given("alpha", "0.34", "curve_b", Source("en1993_1_1", "6.3.1"))
    chi = en1993_1_1.buckling_reduction(sheet, slenderness, alpha)
    return en1993_1_1.buckling_resistance(sheet, chi, A_eff, f_y, name=name)


_BUCKLING_VALUES = ("f_y", "E", "G", "A_gr", "A_eff", "I_y", "I_z", "I_t", "I_w", "e_TP", "e_SC")


def axial_both_flanges(sheet: Sheet, profile: Profile, brace_spacing: Quantity) -> str:
    """Buckling in the strong direction over the height, and in every mode between the braces."""
    properties(sheet, profile, *_BUCKLING_VALUES)
    l_s = sheet.given("l_s", brace_spacing, "brace_spacing")
    _strong_axis_load(sheet, profile, sheet["L"], "N_cr,y", "critical_strong")
    N_y = _strong_axis_load(sheet, profile, l_s, "N_y", "critical_strong_between")
    _loads_between_restraints(sheet, profile, l_s, N_y)
    N_cr = sheet.let("N_cr", "min(N_cr,y; N_cr,z; N_cr,TF)", "kN", "critical_load")
    return _buckling_resistance(sheet, profile, N_cr, "N_b").name


def axial_one_flange(sheet: Sheet, profile: Profile) -> str:
    """The board is given no credit, and the shift of the centroid adds a weak-axis moment."""
    *_, e_N = properties(sheet, profile, *_BUCKLING_VALUES, "W_z", "e_N")
    N_y = _strong_axis_load(sheet, profile, sheet["L"], "N_cr,y", "critical_strong")
    _loads_between_restraints(sheet, profile, sheet["L"], N_y)
    N_cr = sheet.let("N_cr", "min(N_cr,z; N_cr,TF)", "kN", "critical_load")
    N_0 = _buckling_resistance(sheet, profile, N_cr, "N_0")
    M_z = sheet.let("M_z", "W_z * f_y", "kNm", "weak_axis_moment")
    return en1993_1_3.resistance_with_centroid_shift(sheet, N_0, e_N, M_z).name
