"""The part type `shear_wall`."""

from __future__ import annotations

from typing import Literal, Self

from pydantic import model_validator

from ...design.faults import InputError
from ...members.loading import apply_loads, list_loads
from ...members.shear_wall.boarding import boarding_of
from ...members.shear_wall.figures import wall_figure
from ...members.shear_wall.inputs import Gaps, Height, Racking, Segments, WallType, check_gaps
from ...members.shear_wall.layout import lay_out
from ...members.shear_wall.loads import ShearWallLoads
from ...members.shear_wall.wall import check_wall, compare_with_method_a
from ...sheet import Sheet, Text
from ..base import Context, Outcome, Part
from .report import list_wall


class ShearWall(Part, WallType):
    """A boarded wall that takes a horizontal force in its own plane."""

    type: Literal["shear_wall"]
    segments: Segments
    """The boarded lengths between openings."""
    gaps: Gaps = ()
    """The widths of the openings between the segments, for the drawing and the end studs' load."""
    height: Height
    """The wall's height."""
    force: Racking | None = None
    """The design force along the top. Without it the wall's resistance is given, but nothing is verified."""

    @model_validator(mode="after")
    def _gaps_fit(self) -> Self:
        check_gaps(self.segments, self.gaps)
        if "frame" not in self.model_fields_set:
            raise InputError("'frame' is missing")
        return self

    def calculate(self, sheet: Sheet, context: Context) -> Outcome:
        boarding = boarding_of(self, context.rules)
        work = sheet.branch()
        work.heading("heading.inputs")
        work.print_as("h", "h_w")  # h is a stud's depth
        height = work.given("h", self.height, "wall_height")
        force = work.given("H_Ed", self.force, "racking_force") if self.force else None
        loads = apply_loads(work, self.loads, context.rules)
        list_loads(work, self.id, loads, *filter(None, [force]))
        layout = lay_out(work, self.id, self.id, boarding, self, height, self.segments, self.gaps)
        wall = check_wall(work, layout, ShearWallLoads(force, vertical=loads), context.rules)
        compare_with_method_a(work, [wall])
        sheet.show(wall_figure(wall))
        list_wall(sheet, work, wall)
        build_up = Text("list", items=(boarding.title, Text("screws_at", spacing=wall.screws)))
        return Outcome(build_up, {"screws": wall.screws}, group="bracing")
