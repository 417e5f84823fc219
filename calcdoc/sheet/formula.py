"""A formula: one tree that gives the symbolic form, the substituted form and the value."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from .arithmetic import Evaluator, evaluator
from .dimensions import describe, dimension_of, is_condition
from .errors import FormulaError
from .parser import Node, nodes, operation, parse_tree, with_names
from .units import Dimension, Unit, customary, unit


@dataclass(frozen=True, slots=True, eq=False)
class Formula:
    text: str
    tree: Node
    names: tuple[str, ...]
    evaluate: Evaluator
    is_condition: bool


@lru_cache(maxsize=4096)
def parse(text: str) -> Formula:
    tree = parse_tree(text)
    names = (node.name for node in nodes(tree) if operation(node) == "name" and node.name != "pi")
    return Formula(text, tree, tuple(dict.fromkeys(names)), evaluator(tree), is_condition(tree))


@lru_cache(maxsize=4096)
def renamed(text: str, names: tuple[tuple[str, str], ...]) -> Formula:
    """The formula with each of its names replaced. Every name in it must have a replacement."""
    new_names = dict(names)
    if unbound := [name for name in parse(text).names if name not in new_names]:
        raise FormulaError(f"no value is given for '{unbound[0]}'")
    return parse(with_names(text, new_names))


@lru_cache(maxsize=4096)
def result_unit(formula: Formula, operands: tuple[Dimension, ...], wanted: str | None) -> Unit:
    """Check the formula's dimensions, and give the unit asked for or else a customary one."""
    dimension = dimension_of(formula.tree, dict(zip(formula.names, operands, strict=True)))
    if wanted is None:
        return customary(dimension)
    if unit(wanted).dimension != dimension:
        raise FormulaError(f"the formula gives {describe(dimension)}, not {wanted or 'a plain number'}")
    return unit(wanted)
