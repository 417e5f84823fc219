"""The fixings of THERMOnomic by the tables of the BKR chapter. A supplied capacity goes before them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from ...catalogue import table
from ...sheet import Datum, RemarkKind, Sheet, Source, Text, quantity
from ..fixings import (
    Anchors,
    FixingResistances,
    PerCombination,
    constant,
    described_end_fixing,
    supplied_anchors,
    supplied_end_fixing,
)
from ..member import Member
from .lookup import head_fixing
from .resistances import from_table_value

if TYPE_CHECKING:
    from ..inputs import TrackFixing

_CHAPTER = Source("thermonomic_bkr")
_CONDITION = RemarkKind.CONDITION
_DRIVEN = ("nail plug", "anchor nail")


def _tabled(sheet: Sheet, member: Member, name: str, datum: Datum, in_table: Text, description: str) -> PerCombination:
    if datum.missing:
        key = "track" if name == "F_a,Rd" else "head" if member.bears_on else "stud"
        hint = Text("fixing.give", key=f"fixings.{key}.capacity")
        reason = Text("sentences", first=datum.missing, second=hint)
        return constant(sheet.look_up(name, replace(datum, missing=reason), in_table))
    return from_table_value(member, name, sheet.look_up(f"{name},tab", datum, in_table), description, doubled=False)


def _end_fixing(sheet: Sheet, member: Member) -> PerCombination:
    described = described_end_fixing(member)
    if described and described.capacity:
        return supplied_end_fixing(sheet, member)
    if member.bears_on:
        datum = head_fixing(member.profile, member.bears_on)
        sheet.remark(_CONDITION, "fixing.head")
    else:
        given = member.fixings.stud.screws if member.fixings and member.fixings.stud else None
        screws = given or (1 if member.has_axial else 2)
        wall = "load-bearing" if member.has_axial else "other"
        datum = table("thermonomic-bkr-stud-fixing").datum(str(screws), wall=wall)
        if not member.both_flanges:
            datum = Datum.unknown("kN", Text("fixing.needs_both_sides"))
        sheet.remark(_CONDITION, Text("fixing.stud", screws=screws), "fixing.gaps")
    return _tabled(sheet, member, "F_fix,Rd", datum, Text("fixing.end_class_1"), "fixing.end")


def _anchor_rules(sheet: Sheet, member: Member, fixing: TrackFixing, row: Mapping[str, str]) -> None:
    """What the chapter asks of the spacing, the edge distance, the sealing strip and the hole."""
    anchors = table("thermonomic-bkr-anchors")
    assert fixing.edge_distance is not None
    sheet.given("a_c", fixing.edge_distance, "fixing.edge_distance")
    sheet.given("t_s", fixing.sealing_strip, "fixing.sealing_strip")
    thickest = (
        "<= 4 mm" if member.has_axial else "< 10 mm" if fixing.anchor in _DRIVEN or fixing.hole == "B" else "<= 10 mm"
    )
    demands = ["s_a <= 600 mm", f"a_c >= {anchors.cell(row, 'edge_distance')}", f"t_s {thickest}"]
    if fixing.hole == "B":
        sheet.given("d_a", anchors.cell(row, "diameter"), "fixing.diameter")
        demands.append("d_a <= 5 mm")
    sheet.require_that("anchor_layout", " and ".join(demands), source=_CHAPTER)
    words = {"product": row["product"], "spacing": fixing.spacing, "edge": fixing.edge_distance, "hole": fixing.hole}
    sheet.remark(_CONDITION, Text("fixing.track", **words), "fixing.at_jambs")
    for holes in table("thermonomic-bkr-holes").where(depth=member.profile.size):
        sheet.remark(_CONDITION, Text("fixing.hole", hole=fixing.hole, distance=quantity(f"{holes[fixing.hole]} mm")))
    if fixing.sealing_strip.si:
        sheet.remark(_CONDITION, "fixing.spreader")
    if member.has_axial:
        sheet.remark(_CONDITION, "fixing.full_width")


def _anchors(sheet: Sheet, member: Member, fixing: TrackFixing | None) -> Anchors:
    if fixing is None or fixing.anchor is None or fixing.edge_distance is None:
        return supplied_anchors(sheet, fixing)
    spacing = sheet.given("s_a", fixing.spacing, "anchor_spacing")
    anchors = table("thermonomic-bkr-anchors")
    rows = anchors.where(anchor=fixing.anchor)
    fitting = [row for row in rows if anchors.cell(row, "edge_distance") <= fixing.edge_distance]
    datum = Datum.unknown("kN", Text("fixing.too_near_edge"))
    if fitting:
        datum = Datum.known(anchors.cell(fitting[0], "value"), anchors.source)
    in_table = Text("fixing.anchor_class_1", product=rows[0]["product"])
    resistance = _tabled(sheet, member, "F_a,Rd", datum, in_table, "one_anchor")
    _anchor_rules(sheet, member, fixing, fitting[0] if fitting else rows[-1])
    return Anchors(spacing, resistance)


def bkr_fixings(sheet: Sheet, member: Member) -> FixingResistances:
    end = _end_fixing(sheet, member)
    if member.fixings is None:
        sheet.remark(RemarkKind.EXCLUSION, "excluded.track_fixings")
    if member.fixings is None or member.role != "stud":
        return FixingResistances(end)
    # The chapter's example leaves the eccentricity's shear out of the anchor's force. It reaches the anchor
    # all the same, so it has a check of its own.
    anchors = replace(_anchors(sheet, member, member.fixings.track), eccentric_apart=bool(member.eccentric))
    return FixingResistances(end, anchors)
