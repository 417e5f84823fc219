"""The unit of a step that asks for none."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from ...sheet import Quantity, Value, quantity
from ...sheet.parser import Node, operation

_ANGLES = ("°", "rad")


def literals(node: Node) -> Iterator[Quantity]:
    if operation(node) == "number":
        yield quantity(node.name)
    for argument in node.args:
        yield from literals(argument)


def angles(node: Node, is_angle: Callable[[Node], bool]) -> int:
    """1 if the node is an angle; 0 if it is a plain number, as the ratio of two angles is."""
    kind, inner = operation(node), [angles(argument, is_angle) for argument in node.args]
    match kind:
        case "name" | "number":
            return int(is_angle(node))
        case "add" | "neg" | "abs" | "min" | "max" | "if":
            return max(inner)
        case "mul":
            return sum(inner)
        case "frac":
            return inner[0] - inner[1]
    return int(kind in ("asin", "acos", "atan"))


def in_natural_unit(step: Value) -> Value:
    """The unit of an operand of the same kind; degrees for an angle; MPa for a stress."""
    assert step.formula is not None
    if step.known is None:
        return step
    if not step.unit.dimension:
        named = [name for name, one in zip(step.formula.names, step.operands, strict=True) if one.unit.text in _ANGLES]
        count = angles(step.formula.tree, lambda leaf: leaf.name in named or leaf.name.partition(" ")[2] in _ANGLES)
        wanted = "°" if count == 1 else ""
    else:
        units = [operand.unit for operand in step.operands] + [number.unit for number in literals(step.formula.tree)]
        alike = [found.text for found in units if found.dimension == step.unit.dimension]
        is_stress = step.unit.text == "kN/m²" and not -1e6 < step.si < 1e6
        wanted = alike[0] if alike else "MPa" if is_stress else step.unit.text
    known = step.known.to(wanted)
    return replace(step, unit=known.unit, known=known)
