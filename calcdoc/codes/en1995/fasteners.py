"""Laterally loaded nails, screws and dowels (section 8). The rope effect is left out, which is on the safe side."""

from __future__ import annotations

from ...sheet import Basis, Detailed, Sheet, Table, Text, Value
from ...sheet.text import Symbol
from . import clause

_SINGLE_SHEAR = {
    "a": "f_h1 * t_1 * d",
    "b": "f_h2 * t_2 * d",
    "c": "f_h1 * t_1 * d / (1 + beta) * (sqrt(beta + 2 * beta^2 * (1 + t_2 / t_1 + (t_2 / t_1)^2)"
    " + beta^3 * (t_2 / t_1)^2) - beta * (1 + t_2 / t_1))",
    "d": "1.05 * f_h1 * t_1 * d / (2 + beta)"
    " * (sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * M_y / (f_h1 * d * t_1^2)) - beta)",
    "e": "1.05 * f_h1 * t_2 * d / (1 + 2 * beta)"
    " * (sqrt(2 * beta^2 * (1 + beta) + 4 * beta * (1 + 2 * beta) * M_y / (f_h1 * d * t_2^2)) - beta)",
    "f": "1.15 * sqrt(2 * beta / (1 + beta)) * sqrt(2 * M_y * f_h1 * d)",
}
_DOUBLE_SHEAR = {
    "g": _SINGLE_SHEAR["a"],
    "h": "0.5 * f_h2 * t_2 * d",
    "j": _SINGLE_SHEAR["d"],
    "k": _SINGLE_SHEAR["f"],
}


def embedment_in_timber(sheet: Sheet, rho_k: Value, d: Value, *, name: str) -> Value:
    """The embedment strength for a nail that is not predrilled (8.15)."""
    formula = "0.082 MPa * rho_k / (1 kg/m³) * (d / (1 mm))^(-0.3)"
    return sheet.let(name, formula, "MPa", "fastener.embedment_timber", clause("(8.15)"), rho_k=rho_k, d=d)


def embedment_predrilled(sheet: Sheet, rho_k: Value, d: Value, *, name: str) -> Value:
    """The embedment strength in a predrilled hole (8.16), and for a bolt or dowel along the grain (8.32)."""
    formula = "0.082 MPa * (1 - 0.01 * d / (1 mm)) * rho_k / (1 kg/m³)"
    return sheet.let(name, formula, "MPa", "fastener.embedment_timber", clause("(8.16)"), rho_k=rho_k, d=d)


def embedment_in_plywood(sheet: Sheet, rho_k: Value, d: Value, *, name: str) -> Value:
    """The embedment strength for a nail whose head is at least 2d wide (8.20)."""
    formula = "0.11 MPa * rho_k / (1 kg/m³) * (d / (1 mm))^(-0.3)"
    return sheet.let(name, formula, "MPa", "fastener.embedment_panel", clause("(8.20)"), rho_k=rho_k, d=d)


def embedment_in_osb(sheet: Sheet, t: Value, d: Value, *, name: str) -> Value:
    """The same in OSB and particleboard (8.22)."""
    formula = "65 MPa * (d / (1 mm))^(-0.7) * (t / (1 mm))^0.1"
    return sheet.let(name, formula, "MPa", "fastener.embedment_panel", clause("(8.22)"), t=t, d=d)


def yield_moment(sheet: Sheet, f_u: Value, d: Value, *, square: bool = False, name: str = "M_y,Rk") -> Value:
    """The yield moment of a round nail or a bolt, or of a square or grooved nail (8.14)."""
    if square:
        formula = "0.45 * f_u * (d / (1 mm))^2.6 * (1 mm)^3"
    else:
        formula = "0.3 * f_u * (d / (1 mm))^2.6 * (1 mm)^3"
    return sheet.let(name, formula, "Nmm", "fastener.yield_moment", clause("(8.14)"), f_u=f_u, d=d)


def lateral_resistance(
    sheet: Sheet,
    f_h1: Value,
    f_h2: Value,
    t_1: Value,
    t_2: Value,
    d: Value,
    M_y: Value,
    *,
    double_shear: bool = False,
    name: str = "F_v,Rk",
) -> Value:
    """The least failure mode of one shear plane, in single shear (8.6) or double shear (8.7).

    Member 1 is on the head's side, or the outer ones. In single shear `t_2` is the penetration.
    """
    formulas, source = (_DOUBLE_SHEAR, clause("(8.7)")) if double_shear else (_SINGLE_SHEAR, clause("(8.6)"))
    beta = sheet.let("beta", "f_h2 / f_h1", "", "fastener.embedment_ratio", clause("(8.8)"), f_h1=f_h1, f_h2=f_h2)
    operands = {"f_h1": f_h1, "f_h2": f_h2, "t_1": t_1, "t_2": t_2, "d": d, "M_y": M_y, "beta": beta}
    steps = {
        mode: sheet.step(f"F_v,{mode}", formula, "N", Text("fastener.mode", mode=mode), source, None, **operands)
        for mode, formula in formulas.items()
    }
    modes = [sheet.define(step, printed=False) for step in steps.values()]
    governing = min(modes, key=lambda mode: mode.si)
    sheet.show(Table(tuple(Symbol(mode.name) for mode in modes), (tuple(modes),), Text("fastener.modes")))
    sheet.show(Detailed(tuple(mode for mode in modes if mode is not governing)))
    sheet.show(governing)
    least = f"min({'; '.join(mode.name for mode in modes)})"
    return sheet.let(name, least, "N", "fastener.resistance", source, Basis.CALCULATED)


def joint_modification_factor(sheet: Sheet, k_mod_1: Value, k_mod_2: Value, *, name: str) -> Value:
    """k_mod of a joint between members that differ in theirs (2.6)."""
    return sheet.let(name, "sqrt(k_1 * k_2)", "", "fastener.k_mod", clause("(2.6)"), k_1=k_mod_1, k_2=k_mod_2)
