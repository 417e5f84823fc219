"""The part type `ceiling`."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ...actions.inputs import MAX_LOADS, Load
from ...design.faults import InputError
from ...design.fields import choice
from ...members.loading import apply_loads, list_loads
from ...members.studs.figures import ceiling_figure
from ...members.studs.keys import StudKeys
from ...members.studs.review import review_keys, review_loads
from ...members.studs.sized import Element, check_supplied, design_studs, list_member, stud_member, stud_variants
from ...products.inputs import Span
from ...sheet import RemarkKind, Sheet, Text
from ..base import Context, Outcome, Part


class Ceiling(StudKeys, Part):
    """A self-supporting ceiling. Its boards hang below, so the free flange is in compression."""

    type: Literal["ceiling"]
    span: Span
    """The distance between the supports."""
    braced: Annotated[str, choice("a number of braced flanges", ("one", "both"))] = "one"
    """`one` flange is braced, or `both` if the top is boarded too."""
    loads: tuple[Load, ...] = Field(min_length=1, max_length=MAX_LOADS)
    """The loads, positive downwards, with the weight of the profiles included."""

    @model_validator(mode="after")
    def _no_axial_load(self) -> Self:
        for index, load in enumerate(self.loads):
            if load.axial:
                raise InputError("a ceiling takes no axial load", "loads", index, "axial")
        return self

    def calculate(self, sheet: Sheet, context: Context) -> Outcome:
        check_supplied(self, ["stud"])
        sheet.heading("heading.inputs")
        sheet.given("L", self.span, "span")
        sheet.given("c", self.spacing, "stud_spacing")
        loads = apply_loads(sheet, self.loads, context.rules)
        element = Element(self.id, self, context.rules, loads, lying=True)
        list_loads(sheet, self.id, loads)
        designed = design_studs(sheet, element, stud_variants(self, stud_member(element, self.braced == "both")))
        list_member(sheet, designed, "ceiling")
        # Category H is a roof, or a ceiling that is entered for upkeep only.
        if any(load.kind == "imposed" and load.category != "H" for load in self.loads):
            sheet.unverified("vibration", Text("ceiling.is_a_floor"), description=Text("ceiling.vibration"))
        review_keys(sheet, element, [designed])
        review_loads(sheet, self.loads, designed)
        stud = designed.member
        sheet.put_first(ceiling_figure(stud, self.span, self.spacing))
        sheet.remark(RemarkKind.ASSUMPTION, "continuous.model" if self.further_spans else "simply_supported")
        sheet.remark(RemarkKind.ASSUMPTION, "self_weight_included")
        sheet.remark(RemarkKind.EXCLUSION, "excluded.fire")
        build_up = Text("build_up.studs", profile=stud.title, spacing=self.spacing.to("mm"))
        return Outcome(build_up, {"stud": stud.profile.name}, group="ceilings")
