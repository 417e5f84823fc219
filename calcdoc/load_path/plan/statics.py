"""The reactions of a joist, rafter, truss or beam that lies in the plan."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise

from ...actions.loads import Action, LineLoad
from ...analysis import beam
from ...plan import Interval
from ...sheet import Quantity
from ...sheet.units import Number, unit
from ..profile import LEAST, MOST
from .loads import BeamLoad, by_case, for_member, on_simple_span


@dataclass(frozen=True)
class Span:
    """A member's ends and its supports, along its axis."""

    extent: Interval
    supports: tuple[Fraction, ...]
    shear_ratio: float = 0.0  # see `analysis.beam.System`

    @property
    def spans(self) -> tuple[Quantity, ...]:
        return tuple(Quantity(end - start, unit("m")) for start, end in pairwise(self.supports))

    @property
    def cantilevers(self) -> tuple[Quantity, Quantity]:
        first, last = self.supports[0] - self.extent.start, self.extent.end - self.supports[-1]
        return Quantity(first, unit("m")), Quantity(last, unit("m"))

    @property
    def system(self) -> beam.System:
        first, last = (float(length.si) for length in self.cantilevers)
        return beam.System(tuple(float(span.si) for span in self.spans), (first, last), self.shear_ratio)

    def design_loads(self, variants: Sequence[Sequence[BeamLoad]]) -> list[BeamLoad]:
        """The cases that can govern, among several sets of loads, counted from the member's start."""
        loads = for_member(variants)
        return self.from_start(on_simple_span(loads) if tuple(self.extent) == self.supports else loads)

    def from_start(self, loads: Sequence[BeamLoad]) -> list[BeamLoad]:
        """The loads with their places counted from the member's start."""
        origin = self.extent.start
        return [
            replace(load, start=load.start - origin, end=load.end - origin)
            if isinstance(load, LineLoad)
            else replace(load, at=load.at - origin)
            for load in loads
        ]


def _as_numbers(load: BeamLoad) -> beam.Load:
    size = float(load.size.si)
    if isinstance(load, LineLoad):
        return beam.Line(beam.place(float(load.start)), beam.place(float(load.end)), size, size)
    return beam.Point(beam.place(float(load.at)), size)


def _by_field(system: beam.System, loads: Sequence[beam.Load]) -> list[list[beam.Load]]:
    fields: list[list[beam.Load]] = [[] for _ in system.fields]
    for load in loads:
        if isinstance(load, beam.Point):
            fields[sum(load.at > end for _, end in system.fields[:-1])].append(load)
            continue
        for own, field in zip(fields, system.fields, strict=True):
            if part := load.within(*field):
                own.append(part)
    return fields


def reactions(
    span: Span, loads: Sequence[BeamLoad], snow_by_span: bool = True
) -> list[dict[tuple[Action, str], Number]]:
    """Each support's force by action and case. The loads' cases must be complete.

    Imposed load, and snow, may be absent from any span. The cases `most` and `least` then bound the reaction.
    """
    system = span.system
    found: list[dict[tuple[Action, str], Number]] = [{} for _ in span.supports]
    bounds: dict[tuple[int, Action], list[float]] = {}
    for (action, case), own in by_case(span.from_start(loads)).items():
        numbers = [_as_numbers(load) for load in own if load.size.si]
        by_span = action.kind == "imposed" or (action.kind == "snow" and snow_by_span and len(system.fields) > 1)
        groups = _by_field(system, numbers) if by_span else [numbers]
        parts = [beam.solve(system, group).reactions for group in groups if group]
        for support, forces in enumerate(found):
            sizes = [round(part[support], 7) for part in parts]
            forces[action, case] = sum(sizes)
            if by_span:
                pushing, pulling = sum(size for size in sizes if size > 0), sum(size for size in sizes if size < 0)
                bounds.setdefault((support, action), []).extend((pushing, pulling))
    for (support, action), sizes in bounds.items():
        found[support][action, MOST], found[support][action, LEAST] = max(sizes), min(sizes)
    return found
