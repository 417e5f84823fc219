"""How DUROnomic has to be built: its bracing, its supports and its splices."""

from __future__ import annotations

from ...catalogue import table
from ...sheet import RemarkKind, Sheet, Text
from ..member import Member
from .lookup import SOURCE

_METHOD, _CONDITION = RemarkKind.METHOD, RemarkKind.CONDITION


def check_splice(sheet: Sheet, member: Member) -> None:
    """The lap of table 14, doubled for a splice piece. A spliced stud takes no axial load."""
    assert member.splice is not None
    if member.profile.is_track:
        sheet.unverified("splice_length", Text("no_splice_rule"))
        return
    provided = sheet.given("l_sp", member.splice.length, "splice_length")
    laps = table("duronomic-splices")
    needed = sheet.look_up("l_min", laps.datum("length", profile=member.profile.name), "splice_lap")
    if member.splice.piece:
        needed = sheet.let("l_piece", "2 * l_min", "mm", "splice_piece", SOURCE)
    sheet.require("splice_length", needed, provided, source=laps.source)
    reason = Text("duronomic.splice_loaded" if member.has_axial else "duronomic.splice_unloaded")
    sheet.conclude("splice_axial", not member.has_axial, reason, SOURCE)
    sheet.remark(_CONDITION, "duronomic.splice_screws")
    if member.braced_by.secondaries:
        sheet.remark(_CONDITION, "duronomic.splice_secondaries")


def _state_bracing(sheet: Sheet, member: Member) -> None:
    braced_by = member.braced_by
    flanges = other_flanges = Text("flanges.both" if member.both_flanges else "flanges.one")
    if braced_by.boards and braced_by.cross:
        flanges, other_flanges = Text("flanges.one"), Text("flanges.other")
    if braced_by.boards:
        sheet.remark(_CONDITION, Text("duronomic.boards", flanges=flanges, spacing=braced_by.boards))
    if braced_by.cross:
        message = "duronomic.primaries" if braced_by.primaries else "duronomic.secondaries"
        sheet.remark(_CONDITION, Text(message, flanges=other_flanges, spacing=braced_by.cross))


def state_conditions(sheet: Sheet, member: Member) -> None:
    sheet.remark(RemarkKind.MATERIAL, "duronomic.material")
    sheet.remark(_METHOD, "duronomic.no_composite")
    if member.role in ("head", "sill"):
        sheet.remark(_CONDITION, "duronomic.track_held")
    else:
        _state_bracing(sheet, member)
        sheet.remark(_CONDITION, f"duronomic.support_{member.support}")
    if member.boxed:
        sheet.remark(_CONDITION, "duronomic.boxing")
    if member.has_axial:
        sheet.remark(_CONDITION, "duronomic.load_over_studs")
    if member.has_concentrated:
        sheet.remark(_METHOD, "point_loads_assumed")
