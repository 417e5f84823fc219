"""The fixings of a stud wall: track to floor, stud to track, and head or sill to jamb.

The BKR chapter has tables for THERMOnomic. All other resistances are the engineer's, and without a `fixings`
key only the forces are given.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ...actions.combinations import Combination
from ...catalogue import table
from ...design.faults import InputError
from ...products.inputs import Fixing, Fixings, TrackFixing
from ...products.member import Member
from ...products.thermonomic import lookup as thermonomic
from ...products.thermonomic.studs import in_class
from ...sheet import Basis, Datum, RemarkKind, Sheet, Source, Text, quantity

_CHAPTER = Source("thermonomic_bkr")
_CONDITION = RemarkKind.CONDITION
_DRIVEN = ("nail plug", "anchor nail")


def _by_chapter(member: Member) -> bool:
    return member.rules.set.era == "bkr" and member.profile.family in ("THR", "THS")


def _own(sheet: Sheet, name: str, fixing: Fixing | None, description: str) -> None:
    datum = Datum.unknown("kN", Text("fixing.not_supplied"))
    if fixing and fixing.capacity and fixing.source:
        datum = Datum.known(fixing.capacity, Source.user(fixing.source), Basis.SUPPLIED)
    sheet.look_up(name, datum, description)


def _tabled(sheet: Sheet, name: str, datum: Datum, description: Text) -> None:
    sheet.look_up(name if datum.missing else f"{name},tab", datum, description)


def _end_fixing(sheet: Sheet, member: Member, fixings: Fixings) -> None:
    fixing = fixings.head if member.bears_on else fixings.stud
    if (fixing and fixing.capacity) or not _by_chapter(member):
        _own(sheet, "F_fix,Rd", fixing, "fixing.end")
    elif member.bears_on:
        _tabled(sheet, "F_fix,Rd", thermonomic.head_fixing(member.profile, member.bears_on), Text("fixing.end_class_1"))
        sheet.remark(_CONDITION, "fixing.head")
    else:
        screws = (fixings.stud and fixings.stud.screws) or (1 if member.has_axial else 2)
        datum = table("thermonomic-bkr-stud-fixing").datum(
            str(screws), wall="load-bearing" if member.has_axial else "other"
        )
        if not member.both_flanges:
            datum = Datum.unknown("kN", Text("fixing.needs_both_sides"))
        _tabled(sheet, "F_fix,Rd", datum, Text("fixing.end_class_1"))
        sheet.remark(_CONDITION, Text("fixing.stud", screws=screws), "fixing.gaps")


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
    sheet.remark(
        _CONDITION, *["fixing.spreader"] * bool(fixing.sealing_strip.si), *["fixing.full_width"] * member.has_axial
    )


def _track_anchor(sheet: Sheet, member: Member, fixing: TrackFixing | None) -> None:
    sheet.given("s_a", fixing.spacing if fixing else "600 mm", "anchor_spacing")
    if fixing is None or fixing.anchor is None or fixing.edge_distance is None:
        _own(sheet, "F_a,Rd", fixing, "one_anchor")
        sheet.remark(_CONDITION, "fixing.at_jambs")
        return
    if not _by_chapter(member):
        message = "the handbook's anchor values hold for THERMOnomic under BKR only; give 'capacity' and 'source'"
        raise InputError(message, "fixings", "track", "anchor")
    anchors = table("thermonomic-bkr-anchors")
    rows = anchors.where(anchor=fixing.anchor)
    fitting = [row for row in rows if anchors.cell(row, "edge_distance") <= fixing.edge_distance]
    datum = Datum.unknown("kN", Text("fixing.too_near_edge"))
    if fitting:
        datum = Datum.known(anchors.cell(fitting[0], "value"), anchors.source)
    _tabled(sheet, "F_a,Rd", datum, Text("fixing.anchor_class_1", product=rows[0]["product"]))
    _anchor_rules(sheet, member, fixing, (fitting or rows[::-1])[0])


def resistances(sheet: Sheet, member: Member) -> None:
    if member.fixings is None and not _by_chapter(member):
        sheet.remark(RemarkKind.EXCLUSION, "excluded.fixings")
        return
    _end_fixing(sheet, member, member.fixings or Fixings.model_construct())
    if member.fixings is None:
        sheet.remark(RemarkKind.EXCLUSION, "excluded.track_fixings")
    elif member.role == "stud":
        _track_anchor(sheet, member, member.fixings.track)


def check(sheet: Sheet, member: Member, combination: Combination) -> None:
    if "V_Ed" not in sheet:
        return
    one = replace(member, boxed=False)
    if "F_fix,Rd" in sheet or "F_fix,Rd,tab" in sheet:
        sheet.require("fixing", sheet["V_Ed"], in_class(sheet, one, "F_fix,Rd", "fixing.end", combination))
    if "s_a" not in sheet:
        return
    resistance = in_class(sheet, one, "F_a,Rd", "one_anchor", combination)
    # The chapter's example leaves the eccentricity's shear out of the anchor's force. It reaches the anchor
    # all the same, so it has a check of its own.
    apart = _by_chapter(member) and member.eccentric and "N_Ed" in sheet
    if apart and "q_Ed" in sheet and "F_Ed" not in sheet:
        sheet.require(
            "anchor", sheet.let("F_w,Ed", "q_Ed * L / 2 * s_a / c", "kN", "fixing.force_of_pressure"), resistance
        )
    force = sheet.let("F_a,Ed", "V_Ed * s_a / c", "kN", "fixing.force")
    sheet.require("anchor_eccentric" if apart else "anchor", force, resistance)
