"""The studs that take more than their share: jambs beside openings, and posts under point loads."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...actions.loads import MemberLoad
from ...products.inputs import HoldDown
from ...products.member import Member
from ...products.profiles import Selection
from ...products.systems import system_of
from ...sheet import Quantity, RemarkKind, Sheet, Source, Text, Value
from ...sheet.units import Number
from .openings import (
    Opening,
    Placed,
    is_line_load,
    load_width,
    put_stub_area,
    roles_of,
    selection_for,
    title_of,
    warn_of_depth,
)
from .sized import Designed, Element, beside_stud, built_of, design_member, member_sheet


@dataclass(frozen=True)
class Post:
    """A stud or pack inside a wall, under a point load. Its loads are the element's `own_loads[id]`, if any."""

    id: str
    title: Text
    axial_width: Quantity | None = None  # for loads per metre, if not the stud spacing
    width_source: Source | None = None
    sill_beyond: Quantity | None = None  # see `openings.sill_beyond`; None spreads the bearing one way only
    conditions: tuple[str | Text, ...] = ()
    height: Quantity | None = None  # of studs with a span of their own, which then stand alone as the wall's do
    hold_down: HoldDown | None = None  # in place of the wall's
    on_lintels: tuple[str, ...] = ()  # the openings over which part of its load arrives
    places: tuple[Number, ...] = ()  # in m along the wall, where known; for the drawing


def _packs(member: Member, selection: Selection, counts: Sequence[int]) -> list[Member]:
    """The candidates in the order that they are tried."""
    if system_of(selection.candidates[0]).packs_before_depth:
        return [built_of(member, profile, count) for profile in selection.candidates for count in counts]
    return [built_of(member, profile, count) for count in counts for profile in selection.candidates]


def _as_needed(element: Element, stud: Member, member_id: str) -> range:
    return range(max(stud.count, element.least_pieces.get(member_id, 1)), system_of(stud.profile).max_pieces + 1)


def _jamb_counts(element: Element, stud: Member, opening: Opening) -> Sequence[int]:
    pack = opening.jamb
    if pack and pack.pieces:
        return [pack.pieces]
    if opening.boxed_jamb is not None:
        return [2 if opening.boxed_jamb else 1]
    if pack:
        is_auto = pack.selection is None or pack.selection.auto
    else:
        is_auto = element.keys.stud.auto or element.packs_as_needed or opening.lintel is not None
    return _as_needed(element, stud, f"{opening.id}.jamb") if is_auto else [stud.count]


def _head_area(sheet: Sheet, placed: Placed, loads: Sequence[MemberLoad]) -> Value | None:
    """The larger area whose load a head or sill brings to the jamb; a shared jamb gets both openings'."""
    openings = [placed.opening, placed.neighbour.opening] if placed.neighbour else [placed.opening]
    areas = []
    for one in openings:
        roles, widths = roles_of(one, sheet["L"].quantity, loads), []
        if "head" in roles:
            widths.append(str(one.head_width or f"(L - {one.sill_height}) / 2"))
        if "sill" in roles:
            widths.append(str(one.sill_width or f"({one.sill_height} + {one.height}) / 2"))
        if widths:
            larger = f"max({'; '.join(widths)})" if len(widths) > 1 else widths[0]
            areas.append(f"{one.width} / 2 * {larger}")
    return sheet.let("A_o", " + ".join(areas), "m²", "opening.head_area") if areas else None


def _width_beside_door(sheet: Sheet, opening: Opening, full_width: str) -> Value:
    """The stub relieves each jamb by the lever rule. Both are built for the larger area."""
    sheet.given("h_s", opening.sill_height, "opening.sill_height")
    sheet.given("h_o", opening.height, "opening.height")
    put_stub_area(sheet, opening)
    sheet.let("A_j,w", f"({full_width}) * L - A_st * b_d / b_o", "m²", "opening.window_side_area")
    sheet.let("A_j,d", f"({full_width}) * L - A_st * b_w / b_o", "m²", "opening.door_side_area")
    return load_width(sheet, "c_b", "max(A_j,w; A_j,d) / L", "opening.jamb_width_of_area", opening.jamb_width)


def _jamb_widths(sheet: Sheet, placed: Placed) -> tuple[Value, Value]:
    """The load widths for load across the wall and for axial load."""
    opening = placed.opening
    sheet.given("b_o", opening.width, "opening.width")
    beside = "c / 2"
    if neighbour := placed.neighbour:
        sheet.given("b_n", neighbour.opening.width, Text("opening.neighbour", name=neighbour.opening.id))
        sheet.given("a_n", neighbour.gap, "opening.gap")
        beside = "max(c / 2; a_n + b_n / 2)"
    formula = f"b_o / 2 + {beside}"
    if opening.door:
        across = _width_beside_door(sheet, opening, formula)
        return across, load_width(sheet, "c_N", formula, "opening.axial_width", opening.jamb_axial_width)
    across = load_width(sheet, "c_b", formula, "opening.jamb_width", opening.jamb_width)
    if opening.jamb_axial_width is None:
        return across, across
    return across, load_width(sheet, "c_N", formula, "opening.axial_width", opening.jamb_axial_width)


def _state_conditions(sheet: Sheet, jamb: Member, opening: Opening) -> None:
    if opening.at is None:
        sheet.remark(RemarkKind.CONDITION, "opening.apart")
    if any(load.concentrated and not is_line_load(load) for load in jamb.loads):
        sheet.remark(RemarkKind.EXCLUSION, "excluded.point_on_head")


def design_jamb(sheet: Sheet, element: Element, stud: Member, placed: Placed) -> Designed:
    """Both jambs of an opening are built alike."""
    opening, member_id = placed.opening, f"{placed.opening.id}.jamb"
    work = member_sheet(sheet, member_id, title_of(opening, "jamb"))
    across, axial = _jamb_widths(work, placed)
    if (above := element.widths_from_above.get(opening.id)) and above > axial.quantity:
        axial = work.given("c_N,o", above, "post.load_width")
    loads = element.loads_of(work, member_id, axial)
    jamb = replace(beside_stud(element.keys, stud), loads=loads, width=across.name, axial_width=axial.name)
    jamb = replace(jamb, sill_beyond=placed.sill_beyond, hold_down=element.hold_downs.get(member_id, stud.hold_down))
    if system_of(stud.profile).heads_bear_on_web and any(load.pressure for load in loads):
        jamb = replace(jamb, head_area=_head_area(work, placed, loads))
    given = opening.jamb.selection if opening.jamb else None
    selection = selection_for(element.keys, stud, stud.profile, given, ("openings", placed.index, "jamb"))
    if element.packs_as_needed and not given:  # a thinner gauge among the studs would be taken for one of them
        thick_enough = tuple(one for one in selection.candidates if one.thickness >= stud.profile.thickness)
        selection = replace(selection, candidates=thick_enough or selection.candidates)
    candidates = _packs(jamb, selection, _jamb_counts(element, stud, opening))
    designed = design_member(work, element, member_id, candidates, selection.auto)
    warn_of_depth(work, designed.member, stud)
    _state_conditions(work, designed.member, opening)
    return designed


def design_post(sheet: Sheet, element: Element, stud: Member, post: Post) -> Designed:
    """As many of the wall's own studs as are needed."""
    work = member_sheet(sheet, post.id, post.title)
    member = replace(beside_stud(element.keys, stud), sill_beyond=post.sill_beyond)
    member = replace(member, hold_down=post.hold_down or element.hold_downs.get(post.id, stud.hold_down))
    if post.height:
        work.given("L", post.height, "span")
    if post.axial_width:
        width = work.given("c_N", post.axial_width, "post.load_width", post.width_source)
        member = replace(member, axial_width=width.name)
    member = replace(member, loads=element.loads_of(work, post.id, work[member.axial_width]))
    candidates = _packs(
        member,
        Selection.of(stud.profile),
        [stud.count] if post.height and not post.places else _as_needed(element, stud, post.id),
    )
    designed = design_member(work, element, post.id, candidates, auto=False)
    work.remark(RemarkKind.CONDITION, *post.conditions)
    force = next((check.largest_demand for check in work.checks if check.kind == "axial"), None)
    for opening_id in post.on_lintels:
        work.unverified(f"{opening_id}.on_lintel", Text("post.on_lintel", opening=opening_id), force)
    return designed
