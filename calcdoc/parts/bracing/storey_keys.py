"""The keys that place shear walls and forces in a storey."""

from __future__ import annotations

from typing import Annotated, Self

from pydantic import model_validator

from ...design.fields import Model, Name, Words, choice, measure
from ...members.shear_wall.inputs import Framing, Gaps, Racking, Segments, check_gaps
from ...sheet import Quantity

Axis = Annotated[str, choice("an axis", ("x", "y"))]
Coordinate = Annotated[Quantity, measure("-1000 m", "1000 m")]


class PlanWall(Framing):
    """A shear wall in the plan."""

    id: Name
    """The wall's mark."""
    wall_type: Name
    """One of the storey's `wall_types`."""
    along: Axis
    """The axis that the wall runs along."""
    at: Coordinate
    """Where it stands: x for a wall along y, y for a wall along x."""
    start: Coordinate | None = None
    """Where it starts along its own axis."""
    stud_wall: Name | None = None
    """The stud wall that it is a part of, which gives its vertical loads; by default the one in its façade."""
    stands_on: Words | None = None
    """What carries it, if no shear wall of the storey below does."""
    segments: Segments
    """The boarded lengths between openings."""
    gaps: Gaps = ()
    """The widths of the openings between the segments, for the drawing and the end studs' load."""

    @model_validator(mode="after")
    def _gaps_fit(self) -> Self:
        check_gaps(self.segments, self.gaps)
        return self


class PlanForce(Model):
    """A design force on the floor above the storey. It is tried in both senses."""

    along: Axis
    """The axis that it acts along."""
    at: Coordinate
    """Its line of action: x for a force along y, y for a force along x."""
    force: Racking
    """Its size."""
    case: Name | None = None
    """Forces along one axis act together, unless they name different cases."""
