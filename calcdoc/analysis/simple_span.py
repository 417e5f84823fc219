"""The largest moment and shear in a simply supported span whose loads all act the same way."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..sheet import Sheet, Source, Value

STATICS = Source("statics")


@dataclass(frozen=True)
class SpanLoads:
    """Values on a sheet whose `L` is the span."""

    uniform: Value | None = None
    points: Sequence[tuple[Value, Value]] = ()  # each force with its position, in order along the span


@dataclass(frozen=True)
class SpanFormulas:
    """Formulas in the symbols of the sheet, so that a caller can add an end moment to them."""

    moment: str
    shear: str


def _zero_shear(R_A: Value, loads: SpanLoads) -> tuple[str, int]:
    """The formula for where the shear changes sign, and how many point loads lie before it."""
    q, points = loads.uniform, loads.points
    shear, line = R_A.si, q.si if q else 0
    passed = 0
    for force, position in points:
        if line and shear <= line * position.si:
            break
        shear -= force.si
        if shear <= line * position.si or (not line and passed == len(points) - 1):
            return position.name, passed
        passed += 1
    assert q is not None
    remaining = " - ".join([R_A.name, *(force.name for force, _ in points[:passed])])
    return f"({remaining}) / {q.name}", passed


def largest_effects(sheet: Sheet, loads: SpanLoads) -> SpanFormulas | None:
    """None without loads. With point loads, the reactions and the place of zero shear are put on the sheet."""
    q, points = loads.uniform, loads.points
    if not points:
        return SpanFormulas(f"{q.name} * L^2 / 8", f"{q.name} * L / 2") if q else None
    uniform = [f"{q.name} * L / 2"] if q else []
    near = [f"{force.name} * (L - {position.name}) / L" for force, position in points]
    far = [f"{force.name} * {position.name} / L" for force, position in points]
    R_A = sheet.let("R_A", " + ".join(uniform + near), "kN", "reaction_start", STATICS)
    sheet.let("R_B", " + ".join(uniform + far), "kN", "reaction_end", STATICS)
    place, passed = _zero_shear(R_A, loads)
    sheet.let("x_0", place, "m", "zero_shear", STATICS)
    relief = [f"{q.name} * x_0^2 / 2"] if q else []
    relief += [f"{force.name} * (x_0 - {position.name})" for force, position in points[:passed]]
    return SpanFormulas(" - ".join(["R_A * x_0", *relief]), "max(R_A; R_B)")
