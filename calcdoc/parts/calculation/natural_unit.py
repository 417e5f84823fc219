"""The unit of a step that asks for none."""

from __future__ import annotations

from collections.abc import Container, Iterator
from dataclasses import replace

from ...sheet import Quantity, Sheet, Value, quantity
from ...sheet.tree import Node, nodes

_ANGLES = ("°", "rad")


def literals(tree: Node) -> Iterator[Quantity]:
    return (quantity(node.name) for node in nodes(tree) if node.kind == "number")


def unit_of(node: Node, sheet: Sheet) -> str:
    """The unit of a number or a name; nothing for any other node."""
    kind = node.kind
    known = quantity(node.name) if kind == "number" else sheet.find(node.name) if kind == "name" else None
    return known.unit.text if known else ""


def angles(node: Node, sheet: Sheet, units: Container[str]) -> int:
    """1 if the node is an angle in one of the units; 0 if it is a plain number, as the ratio of two angles is."""
    kind, inner = node.kind, [angles(argument, sheet, units) for argument in node.args]
    match kind:
        case "name" | "number":
            return int(unit_of(node, sheet) in units)
        case "add" | "neg" | "abs" | "min" | "max" | "if":
            return max(inner)
        case "mul":
            return sum(inner)
        case "frac":
            return inner[0] - inner[1]
    return int(kind in ("asin", "acos", "atan"))


def in_natural_unit(step: Value, sheet: Sheet) -> Value:
    """The unit of an operand of the same kind; degrees for an angle; MPa for a stress."""
    assert step.formula is not None
    if step.known is None:
        return step
    if not step.unit.dimension:
        wanted = "°" if angles(step.formula.tree, sheet, _ANGLES) == 1 else ""
    else:
        units = [operand.unit for operand in step.operands] + [number.unit for number in literals(step.formula.tree)]
        alike = [found.text for found in units if found.dimension == step.unit.dimension]
        is_stress = step.unit.text == "kN/m²" and not -1e6 < step.si < 1e6
        wanted = alike[0] if alike else "MPa" if is_stress else step.unit.text
    known = step.known.to(wanted)
    return replace(step, unit=known.unit, known=known)
