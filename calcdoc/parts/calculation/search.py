"""Finds where a requirement turns from met to not met, as one of its values varies.

The work is bounded by counting it beforehand, not by a clock, so a design gives the same answer on every machine.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise

from ...sheet import FormulaError
from ...sheet.formula import Formula
from ...sheet.tree import nodes
from ...sheet.units import Number

MAX_OPERATIONS = 30_000_000  # for all the `solve` steps of one part
_POINTS = 4000
_HALVINGS = 100
_MOST_BOUNDARIES = 4  # more are not looked for; two are already a fault
_ALGEBRA = 100_000  # what sympy's part of one `solve` counts as


@dataclass(frozen=True)
class Boundary:
    """The last value that meets the requirement, in SI units. With `is_greatest`, the smaller ones meet it too."""

    value: float
    is_greatest: bool


class Budget:
    def __init__(self) -> None:
        self._left = MAX_OPERATIONS

    def spend_on(self, requirement: Formula) -> None:
        size = sum(1 for _ in nodes(requirement.tree))
        self._left -= _ALGEBRA + size * (_POINTS + _MOST_BOUNDARIES * _HALVINGS)
        if self._left < 0:
            raise FormulaError("the search runs too long; use fewer or simpler 'solve' steps in one part")


def tester(requirement: Formula, unknown: str, values: Mapping[str, Number]) -> Callable[[float], bool]:
    """Whether a value of the unknown meets the requirement. Where the formula has no real value, it does not."""
    function, place = requirement.compiled, requirement.names.index(unknown)
    others = [float(values[name]) for name in requirement.names if name != unknown]

    def meets(trial: float) -> bool:
        try:
            return bool(function(*others[:place], trial, *others[place:]))
        except (ArithmeticError, ValueError):
            return False

    return meets


def _trials(low: float, high: float, roots: Iterable[float]) -> list[float]:
    """Evenly spread, by ratio if the range is positive, and on both sides of each root that algebra has found."""
    if low > 0:
        spread = [low * (high / low) ** (index / _POINTS) for index in range(1, _POINTS)]
    else:
        spread = [low + (high - low) * index / _POINTS for index in range(1, _POINTS)]
    beside = [root * (1 + side) for root in roots for side in (-1e-9, 1e-9)]
    return sorted({low, high, *(trial for trial in (*spread, *beside) if low < trial < high)})


def boundaries(meets: Callable[[float], bool], low: float, high: float, roots: Iterable[float]) -> list[Boundary]:
    found: list[Boundary] = []
    for (below, met_below), (above, met_above) in pairwise((one, meets(one)) for one in _trials(low, high, roots)):
        if met_below != met_above and len(found) < _MOST_BOUNDARIES:
            inside, outside = (below, above) if met_below else (above, below)
            for _ in range(_HALVINGS):
                middle = (inside + outside) / 2
                inside, outside = (middle, outside) if meets(middle) else (inside, middle)
            is_zero = math.isclose(inside, 0, abs_tol=1e-25 * (above - below))
            found.append(Boundary(0.0 if is_zero else inside, met_below))
    return found
