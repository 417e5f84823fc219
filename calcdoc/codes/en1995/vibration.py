"""Vibration of residential floors (7.3.3). Stiffness and mass are those of one joist, at the spacing `c`."""

from __future__ import annotations

from ...sheet import Sheet, Value
from . import clause


def fundamental_frequency(sheet: Sheet, L: Value, EI: Value, m: Value) -> Value:
    """Of a simply supported floor (7.5)."""
    return sheet.let("f_1", "pi / (2 * L^2) * sqrt(EI / m)", "Hz", "floor.frequency", clause("(7.5)"), L=L, EI=EI, m=m)


def modes_below_40_hz(sheet: Sheet, f_1: Value, B: Value, L: Value, EI: Value, c: Value, EI_b: Value) -> Value:
    """The number of first-order modes up to 40 Hz (7.7)."""
    if f_1.si >= 40:
        return sheet.given("n_40", "0", "floor.modes", clause("(7.7)"))
    formula = "(((40 Hz / f_1)^2 - 1) * (B / L)^4 * EI / (c * EI_b))^0.25"
    return sheet.let("n_40", formula, "", "floor.modes", clause("(7.7)"), f_1=f_1, B=B, L=L, EI=EI, c=c, EI_b=EI_b)


def impulse_velocity(sheet: Sheet, n_40: Value, m: Value, c: Value, B: Value, L: Value) -> Value:
    """The velocity after an impulse of 1 Ns (7.6)."""
    formula = "4 * (0.4 + 0.6 * n_40) * 1 N·s / (m / c * B * L + 200 kg)"
    return sheet.let("v", formula, "mm/s", "floor.velocity", clause("(7.6)"), n_40=n_40, m=m, c=c, B=B, L=L)


def greatest_velocity(sheet: Sheet, b: Value, f_1: Value, zeta: Value) -> Value:
    """The limit on that velocity (7.4)."""
    formula = "b^(f_1 / 1 Hz * zeta - 1) * 1000 mm/s"
    return sheet.let("v_max", formula, "mm/s", "floor.velocity_limit", clause("(7.4)"), b=b, f_1=f_1, zeta=zeta)
