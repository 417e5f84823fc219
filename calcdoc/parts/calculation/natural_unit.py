"""The unit of a step that asks for none."""

from __future__ import annotations

from collections.abc import Container, Iterator
from dataclasses import replace

from ...sheet import Quantity, Sheet, Value, quantity
from ...sheet.dimensions import dimension_of
from ...sheet.tree import Node, names_in, nodes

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


def temperature_unit(node: Node, sheet: Sheet) -> str:
    """°C or K if the node is a temperature, and else nothing. The difference of two in °C is in K."""
    if not node.args:
        return unit if (unit := unit_of(node, sheet)) in ("°C", "K") else ""
    if node.kind not in ("add", "neg", "abs", "min", "max", "if", "mul", "frac"):
        return ""
    units = [temperature_unit(argument, sheet) for argument in node.args]
    if node.kind == "add":
        signs = [-1 if term.kind == "neg" else 1 for term, unit in zip(node.args, units, strict=True) if unit == "°C"]
        return "°C" if sum(signs) else "K" if any(units) else ""
    if node.kind in ("mul", "frac") and any(units):
        dimension = dimension_of(node, {name: sheet[name].unit.dimension for name in names_in(node)})
        if dict(dimension) != {"[temperature]": 1}:
            return ""
    return "°C" if "°C" in units else "K" if any(units) else ""


def in_natural_unit(step: Value, sheet: Sheet) -> Value:
    """The unit of an operand of the same kind; degrees for an angle; MPa for a stress."""
    assert step.formula is not None
    if step.known is None:
        return step
    if not step.unit.dimension:
        wanted = "°" if angles(step.formula.tree, sheet, _ANGLES) == 1 else ""
    elif temperature := temperature_unit(step.formula.tree, sheet):
        wanted = temperature
    else:
        units = [operand.unit for operand in step.operands] + [number.unit for number in literals(step.formula.tree)]
        alike = [found.text for found in units if found.dimension == step.unit.dimension]
        is_stress = step.unit.text == "kN/m²" and not -1e6 < step.si < 1e6
        wanted = alike[0] if alike else "MPa" if is_stress else step.unit.text
    known = step.known.to(wanted)
    return replace(step, unit=known.unit, known=known)
