"""EN 1993-1-1, steel structures: one function per clause, with Values in and out."""

from __future__ import annotations

from ..sheet import Basis, Sheet, Source, Value

_BUCKLING = Source("en1993_1_1", "6.3.1")


def slenderness(sheet: Sheet, A: Value, f_y: Value, N_cr: Value, *, name: str = "lambda") -> Value:
    """The relative slenderness of a column (6.50), or with the effective area (6.51)."""
    return sheet.let(name, "sqrt(A * f_y / N_cr)", "", "slenderness", _BUCKLING, A=A, f_y=f_y, N_cr=N_cr)


def buckling_reduction(
    sheet: Sheet, lambda_: Value, alpha: Value, *, name: str = "chi", phi_name: str = "Phi"
) -> Value:
    """χ on the buckling curve whose imperfection factor is α (6.49)."""
    formula = "0.5 * (1 + alpha * (lambda - 0.2) + lambda^2)"
    Phi = sheet.let(phi_name, formula, "", "buckling_parameter", _BUCKLING, alpha=alpha, lambda_=lambda_)
    formula = "min(1 / (Phi + sqrt(Phi^2 - lambda^2)); 1)"
    return sheet.let(name, formula, "", "buckling_reduction", _BUCKLING, Phi=Phi, lambda_=lambda_)


def buckling_resistance(sheet: Sheet, chi: Value, A: Value, f_y: Value, *, name: str = "N_b") -> Value:
    """The resistance of a column, before γ_M1 (6.47 and 6.48)."""
    return sheet.let(
        name, "chi * A * f_y", "kN", "buckling_resistance", _BUCKLING, Basis.CALCULATED, chi=chi, A=A, f_y=f_y
    )
