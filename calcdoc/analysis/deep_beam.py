"""The shear and moment in a plate that is loaded in its own plane, in N and m, as plain floats.

Places run along the beam and offsets across it. The forces are summed from both ends and the worse result is
kept, so that forces that do not quite balance err on the safe side, whichever way the plan is turned.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple


class Force(NamedTuple):
    """Spread evenly between two places, or at one. A force along the beam acts at `offset`."""

    start: float
    end: float
    size: float
    offset: float = 0


class _Sums(NamedTuple):
    """The resultants of some forces at one section."""

    shear: float
    moment: float  # of the forces across the beam
    axial: float
    couple: float  # of the forces along the beam, about the offset 0


def _peak(values: Sequence[float]) -> float:
    """The greatest magnitude of the parabola through three evenly spaced values."""
    first, middle, last = values
    slope, bend = (last - first) / 2, (first + last) / 2 - middle
    vertex = middle - slope**2 / (4 * bend) if abs(slope) < 2 * abs(bend) else middle
    return max(abs(first), abs(last), abs(vertex))


@dataclass(frozen=True)
class Stretch:
    """A length with an even load. `before` sums the forces before a section, and `after` is minus those after it."""

    start: float
    end: float
    before: tuple[_Sums, ...]
    after: tuple[_Sums, ...]

    @property
    def load(self) -> float:
        return abs(self.before[-1].shear - self.before[0].shear)

    @property
    def shear(self) -> float:
        return max(abs(sums.shear) for sums in (*self.before, *self.after))

    @property
    def axial(self) -> float:
        return max(abs(sums.axial) for sums in (*self.before, *self.after))

    def moment(self, centre: float) -> float:
        """The greatest moment about a line along the beam at this offset."""
        sides = (self.before, self.after)
        return max(_peak([one.moment - one.couple + one.axial * centre for one in side]) for side in sides)

    def cantilever_moment(self, free_at_start: bool) -> float:
        """The greatest moment from a free end, with no help from the forces along the beam."""
        return _peak([one.moment for one in (self.before if free_at_start else self.after)])


def stretches(across: Iterable[Force], along: Iterable[Force], cuts: Iterable[float]) -> list[Stretch]:
    """The beam from its first place to its last, cut at `cuts` and wherever a force starts or ends."""
    points: dict[float, float] = defaultdict(float)
    changes: dict[float, list[float]] = defaultdict(lambda: [0.0, 0.0, 0.0])  # of the load, axial load and couple
    for force in across:
        if force.end == force.start:
            points[force.start] += force.size
        else:
            changes[force.start][0] += force.size / (force.end - force.start)
            changes[force.end][0] -= force.size / (force.end - force.start)
    for force in along:
        for place, sign in ((force.start, 1), (force.end, -1)):
            changes[place][1] += sign * force.size / (force.end - force.start)
            changes[place][2] += sign * force.size / (force.end - force.start) * force.offset
    places = sorted({*cuts, *points, *changes})
    found, sums, rates = [], _Sums(0, 0, 0, 0), [0.0, 0.0, 0.0]
    for start, end in pairwise(places):
        rates = [rate + change for rate, change in zip(rates, changes[start], strict=True)]
        shear, (load, pull, turn) = sums.shear + points[start], rates
        three = tuple(
            _Sums(
                shear + load * run,
                sums.moment - shear * run - load * run**2 / 2,
                sums.axial + pull * run,
                sums.couple + turn * run,
            )
            for run in (0, (end - start) / 2, end - start)
        )
        found.append((start, end, three))
        sums = three[-1]
    last = places[-1]
    total = sums._replace(shear=sums.shear + points[last])

    def less_total(one: _Sums, place: float) -> _Sums:
        moment = total.moment + total.shear * (last - place)
        return _Sums(one.shear - total.shear, one.moment - moment, one.axial - total.axial, one.couple - total.couple)

    return [
        Stretch(start, end, three, tuple(map(less_total, three, (start, (start + end) / 2, end))))
        for start, end, three in found
    ]


def spread_over(pieces: Sequence[tuple[float, float]], size: float) -> Iterator[Force]:
    """A force shared among pieces of a line by their lengths."""
    length = sum(end - start for start, end in pieces)
    return (Force(start, end, size * (end - start) / length) for start, end in pieces)


def greatest_pull(forces: Iterable[Force]) -> float:
    """The greatest axial force in a bar along which these forces, each with a length, balance."""
    changes: dict[float, float] = defaultdict(float)
    for force in forces:
        changes[force.start] += force.size / (force.end - force.start)
        changes[force.end] -= force.size / (force.end - force.start)
    greatest = pull = rate = 0.0
    for start, end in pairwise(sorted(changes)):
        rate += changes[start]
        pull += rate * (end - start)
        greatest = max(greatest, abs(pull))
    return greatest
