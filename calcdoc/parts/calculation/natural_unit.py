"""The unit of a step that asks for none, and units that could be read as names."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator
from dataclasses import replace

from ...sheet import FormulaError, Quantity, Value, quantity
from ...sheet.parser import Node, operation

_ANGLES = ("°", "rad")


def literals(node: Node) -> Iterator[Quantity]:
    if operation(node) == "number":
        yield quantity(node.name)
    for argument in node.args:
        yield from literals(argument)


def refuse_names_in_unit(value: Quantity, names: Container[str]) -> None:
    """With a spacing named s, `150 mm/s` could be a speed or a ratio. Only `/m` is always a unit."""
    for sign, name in re.findall("([/·])\\(?([A-Za-z]+)", value.unit.text):
        if name in names and sign + name != "/m":
            raise FormulaError(
                f"in '{value}', '{name}' could be the unit or your value; for your value, put spaces around '{sign}'"
            )


def _angles(node: Node, operands: dict[str, Value]) -> int:
    """1 if the node is an angle; 0 if it is a plain number, as the ratio of two angles is."""
    kind, inner = operation(node), [_angles(argument, operands) for argument in node.args]
    if kind in ("name", "number"):
        known = quantity(node.name) if kind == "number" else operands.get(node.name)
        return int(known is not None and known.unit.text in _ANGLES)
    if kind in ("add", "neg", "abs", "min", "max", "if"):
        return max(inner)
    return (
        sum(inner)
        if kind == "mul"
        else inner[0] - inner[1]
        if kind == "frac"
        else int(kind in ("asin", "acos", "atan"))
    )


def in_natural_unit(step: Value) -> Value:
    """The unit of an operand of the same kind; degrees for an angle; MPa for a stress."""
    assert step.formula is not None
    if step.known is None:
        return step
    if not step.unit.dimension:
        operands = dict(zip(step.formula.names, step.operands, strict=True))
        wanted = "°" if _angles(step.formula.tree, operands) == 1 else ""
    else:
        units = [operand.unit for operand in step.operands] + [number.unit for number in literals(step.formula.tree)]
        alike = [found.text for found in units if found.dimension == step.unit.dimension]
        is_stress = step.unit.text == "kN/m²" and not -1e6 < step.si < 1e6
        wanted = alike[0] if alike else "MPa" if is_stress else step.unit.text
    known = step.known.to(wanted)
    return replace(step, unit=known.unit, known=known)
