"""The forces that a shear wall's segments hand on at their ends."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...actions.loads import Action
from ...load_path.climate import WindCase
from ...load_path.plan.loads import DRAWN, RACKING, SHARED
from ...load_path.take_down import Concentrated
from ...load_path.tributary import ALIGNED
from ...members.shear_wall.loads import ShearWallLoads
from ...members.shear_wall.wall import CheckedWall
from ...plan import Interval
from ...sheet import Text
from ...sheet.units import Number, magnitude
from .shear_walls import ShearWall
from .walls import END, LoadedWall


def end_point(wall: LoadedWall, at: Number, forces: Mapping[tuple[Action, str], Number]) -> Concentrated:
    title = Text("plan.end_of", wall=wall.wall.id)
    return Concentrated(f"{wall.wall.id}{END}", title, wall.wall.id, at, forces, wall.keys.hold_down)


def couple(
    wall: LoadedWall,
    span: Interval,
    cases: Sequence[WindCase],
    moments: Mapping[str, Number],
    design: Number,
    drawn: Number,
) -> Iterator[Concentrated]:
    """The forces at a segment's ends, all characteristic.

    `moments` are those that balance each case. `design` is the greatest end force, and `drawn` the weight it moves.
    """
    for at, side in zip(span, (-1, 1), strict=True):
        forces: dict[tuple[Action, str], Number] = {
            (SHARED, case): side * moment / span.length for case, moment in moments.items()
        }
        for case in cases:
            if case.axis == wall.wall.line.axis:
                forces[RACKING, case.name] = side * case.sign * design
                forces[DRAWN, case.name] = drawn if side == case.sign else 0
        yield end_point(wall, at, forces)


def end_forces(
    wall: ShearWall,
    checked: CheckedWall,
    cases: Sequence[WindCase],
    moments: Mapping[str, Number],
    loads: ShearWallLoads,
) -> list[Concentrated]:
    """What the wall's own racking adds at its segments' ends. The segments share the moments by their units."""
    assert loads.wind_factor is not None
    factor, from_above = loads.wind_factor.si, loads.from_above.si if loads.from_above else 0
    found = {forces.segment.number: forces for forces in checked.segments}
    points: list[Concentrated] = []
    for segment, (number, span) in zip(wall.layout.count.counted, wall.counted, strict=True):
        share = segment.units.si / wall.layout.units.si
        own = {case: moment * share for case, moment in moments.items()}
        end_force = found[number].end_force.si if number in found else from_above
        drawn = max(end_force - max(found[number].uplift.si, 0), 0) if number in found else 0
        points += couple(wall.loaded, span, cases, own, (end_force - from_above) / factor, drawn / factor)
    return points


def without_drawn_weight(wall: ShearWall, points: Sequence[Concentrated]) -> list[Concentrated]:
    """A segment's end hands on all the weight that is drawn to it, so what came from above is not counted again."""
    ends = [at for _, span in wall.counted for at in span]
    return [
        replace(point, forces={key: size for key, size in point.forces.items() if key[0] != DRAWN})
        if any(magnitude(point.at - at) <= 2 * ALIGNED for at in ends)
        else point
        for point in points
    ]
