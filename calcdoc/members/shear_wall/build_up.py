"""How the shear flow builds up from a segment's lifting end.

A board gives the shear flow v only if v·h holds its lifting edge down. With nothing but the weight q along the wall
to do that, the flow grows from the first stud, and is full after l_a = v·h/q. That costs q·l_a²/(2h) of the
resistance. The sill is taken to be anchored against sliding only, and cross walls to give no help.
"""

from __future__ import annotations

import math

from ...sheet import Sheet, Source, Text, Value
from .overturning import Holding
from .segments import Segment, UnitCount

STATICS = Source("equilibrium_of_boards")


def counted_length(sheet: Sheet, count: UnitCount, segment: Segment) -> Value:
    """The length over which the full shear flow gives the segment's resistance."""
    if segment.width_factor:
        operands = {"n": segment.units, "b": count.width, "c": segment.width_factor}
        return sheet.let("l_n", "n * b / c", "m", "counted_length", None, None, **operands)
    return sheet.let("l_n", "n * b", "m", "counted_length", n=segment.units, b=count.width)


def full_flow(sheet: Sheet, count: UnitCount, segment: Segment, per_unit: Value) -> Value:
    if segment.width_factor:
        return sheet.let(
            "v_Rd", "c * H_u / b", "kN/m", "full_flow", c=segment.width_factor, H_u=per_unit, b=count.width
        )
    return sheet.let("v_Rd", "H_u / b", "kN/m", "full_flow", H_u=per_unit, b=count.width)


def resistance_without_hold_down(sheet: Sheet, v: Value, l_n: Value, holding: Holding, number: int) -> Value:
    q, h, V_t = holding.weight, holding.lever, holding.pull
    if V_t:
        l_a = sheet.let("l_a", "(v * h + V_t) / q", "m", "build_up_length", STATICS, v=v, h=h, V_t=V_t, q=q)
    else:
        l_a = sheet.let("l_a", "v * h / q", "m", "build_up_length", STATICS, v=v, h=h, q=q)
    words = Text("resistance_without_hold_down", number=number)
    if l_a.si <= l_n.si:
        sheet.decide("l_a <= l", "flow_is_reached", l_a=l_a, l=l_n)
        return sheet.let("H_i,Rd", "v * l - q * l_a^2 / (2 * h)", "kN", words, STATICS, v=v, l=l_n, q=q, l_a=l_a, h=h)
    sheet.decide("l_a > l", "flow_is_not_reached", l_a=l_a, l=l_n)
    if V_t:
        return sheet.let("H_i,Rd", "(q * l / 2 - V_t) * l / h", "kN", words, STATICS, v=v, l=l_n, q=q, V_t=V_t, h=h)
    return sheet.let("H_i,Rd", "q * l^2 / (2 * h)", "kN", words, STATICS, v=v, l=l_n, q=q, h=h)


def first_stud_force(sheet: Sheet, shear: Value, v: Value, l_n: Value, holding: Holding) -> Value | None:
    """What a hold-down must give for the flow to build up in time. None if the whole segment's weight can help."""
    q, h = holding.weight, holding.lever
    if shear.si >= v.si * l_n.si:
        formula, operands = "H * h / l", {"H": shear, "h": h, "l": l_n}
    else:
        allowed = "sqrt(2 * h * (v * l - H) / q)"
        l_a = sheet.let("l_a", allowed, "m", "allowed_build_up", STATICS, h=h, v=v, l=l_n, H=shear, q=q)
        if l_a.si >= l_n.si:
            return None
        formula, operands = "v * h - q * l_a", {"v": v, "h": h, "q": q, "l_a": l_a}
    if holding.pull:
        formula, operands = f"{formula} + V_t", operands | {"V_t": holding.pull}
    return sheet.let("N_t,1", formula, "kN", "first_stud_force", STATICS, None, **operands)


def least_flow(shear: float, length: float, holding: Holding, tie: float) -> float:
    """For `auto`: the least full flow that carries the shear with a hold-down of resistance `tie`, in SI units."""
    q, h = float(holding.weight.si), float(holding.lever.si)
    pull = (float(holding.pull.si) if holding.pull else 0) - tie
    if shear * h / length + pull <= 0:
        return shear / length
    reserve = (q * length) ** 2 - 2 * q * (shear * h + pull * length)
    if reserve < 0:
        return math.inf
    return (q * length - math.sqrt(reserve) - pull) / h
