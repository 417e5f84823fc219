"""The head and the sill of an opening, which span between its jambs under load across the wall."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...actions.loads import MemberLoad
from ...products.member import Member
from ...products.profiles import Profile
from ...products.systems import system_of
from ...sheet import Sheet
from .openings import Placed, is_line_load, load_width, selection_for, title_of, warn_of_depth
from .sized import Designed, Element, built_of, design_member, member_sheet


def _across(loads: Sequence[MemberLoad]) -> list[MemberLoad]:
    """What a head or sill carries. A line load may act on the glazing, so both take all of it."""
    return [
        MemberLoad(load.action, load.pressure, along=load.concentrated if is_line_load(load) else None)
        for load in loads
        if load.pressure or is_line_load(load)
    ]


def design_head_or_sill(
    sheet: Sheet, element: Element, stud: Member, placed: Placed, role: str, jamb: Profile
) -> Designed:
    opening, member_id = placed.opening, f"{placed.opening.id}.{role}"
    work = member_sheet(sheet, member_id, title_of(opening, role))
    work.given("L", opening.width, "opening.span")
    work.given("h_s", opening.sill_height, "opening.sill_height")
    if role == "head":
        work.given("H", sheet["L"].quantity, "wall_height")
        given, width = opening.head, load_width(work, "c_b", "(H - h_s) / 2", "opening.head_width", opening.head_width)
    else:
        work.given("h_o", opening.height, "opening.height")
        given, width = (
            opening.sill,
            load_width(work, "c_b", "(h_s + h_o) / 2", "opening.sill_width", opening.sill_width),
        )
    member = replace(
        stud,
        role=role,
        loads=_across(element.loads_of(work, member_id, width)),
        width=width.name,
        track=None,
        bears_on=jamb,
        both_flanges=system_of(stud.profile).head_is_fully_braced(stud),
        eccentric=False,
        splice=None,
        fire=None,
        support="screwed",
    )
    selection = selection_for(element.keys, stud, stud.track or stud.profile, given, ("openings", placed.index, role))
    candidates = [built_of(member, profile) for profile in selection.candidates]
    designed = design_member(work, element, member_id, candidates, selection.auto)
    warn_of_depth(work, designed.member, stud)
    return designed
