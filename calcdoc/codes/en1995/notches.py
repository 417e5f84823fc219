"""Beams with a notch at the support (6.5.2)."""

from __future__ import annotations

from ...sheet import Sheet, Value
from . import clause


def notch_factor(sheet: Sheet, k_n: Value, h: Value, h_ef: Value, x: Value, i: Value) -> Value:
    """k_v of a notch on the side of the support (6.62). `i` is the notch's taper, 0 if it is square."""
    alpha = sheet.let("alpha_n", "h_ef / h", "", "auxiliary", clause("6.5.2"), h_ef=h_ef, h=h)
    formula = (
        "min(k_n * (1 + 1.1 * i^1.5 / sqrt(h / 1 mm))"
        " / (sqrt(h / 1 mm) * (sqrt(alpha * (1 - alpha)) + 0.8 * x / h * sqrt(1 / alpha - alpha^2))); 1)"
    )
    return sheet.let("k_v", formula, "", "beam.notch_factor", clause("(6.62)"), k_n=k_n, i=i, h=h, x=x, alpha=alpha)
