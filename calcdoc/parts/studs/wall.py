"""The part type `stud_wall`."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated, Literal

from ...design.faults import InputError
from ...design.fields import Flag, choice
from ...sheet import RemarkKind, Sheet, Text
from ..base import Context, Outcome
from .figures import wall_figure
from .inputs import Span, StudPart
from .loading import apply_loads, list_loads
from .sized import check_supplied, design_member, stud_member


class StudWall(StudPart):
    """A wall of studs that span from floor to ceiling."""

    type: Literal["stud_wall"]
    height: Span
    """The studs' span."""
    braced: Annotated[str, choice("a number of braced flanges", ("both", "one"))] = "both"
    """Whether `both` flanges are braced or only `one`."""
    eccentric: Flag = False
    """Whether the axial load bears on one flange."""

    def calculate(self, sheet: Sheet, context: Context) -> Outcome:
        if not self.loads:
            raise InputError("a wall needs 'loads'")
        check_supplied(self.supplied, {"stud": self.stud})
        sheet.heading("heading.inputs")
        sheet.given("L", self.height, "wall_height")
        sheet.given("c", self.spacing, "stud_spacing")
        loads = apply_loads(sheet, self.loads, context.rules)
        member = replace(stud_member(self, context.rules, loads, self.braced == "both"), eccentric=self.eccentric)
        list_loads(sheet, self.id, loads)
        stud = design_member(sheet, self, "stud", member, self.stud)
        sheet.entries.insert(0, wall_figure(stud, self.height, self.spacing))
        sheet.remark(RemarkKind.ASSUMPTION, "simply_supported")
        sheet.remark(RemarkKind.EXCLUSION, "excluded.track_fixings", "excluded.fire")
        chosen: dict[str, object] = {"stud": stud.profile.name}
        if stud.track:
            chosen["track"] = stud.track.name
        return Outcome(Text("build_up.studs", profile=stud.title, spacing=self.spacing), chosen)
