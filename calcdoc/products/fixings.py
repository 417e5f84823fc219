"""The resistances of a stud wall's fixings: track to floor, stud to track, and head or sill to jamb."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..actions.combinations import Combination
from ..design.faults import InputError
from ..sheet import Basis, Datum, RemarkKind, Sheet, Source, Text, Value

if TYPE_CHECKING:
    from .inputs import Fixing, TrackFixing
    from .member import Member

# A design resistance that may differ between combinations; it is put on the sheet of the one that asks.
PerCombination = Callable[[Sheet, Combination], Value]


def constant(value: Value) -> PerCombination:
    return lambda sheet, combination: value


@dataclass(frozen=True)
class Anchors:
    spacing: Value
    resistance: PerCombination
    eccentric_apart: bool = False  # the shear of an eccentric axial load has a check of its own


@dataclass(frozen=True)
class FixingResistances:
    """None is a fixing that is left to the engineer, with its force in the schedule."""

    end: PerCombination | None = None
    anchors: Anchors | None = None


def _supplied(sheet: Sheet, name: str, fixing: Fixing | None, key: str, description: str) -> PerCombination:
    datum = Datum.unknown("kN", Text("fixing.give", key=f"fixings.{key}.capacity"))
    if fixing and fixing.capacity and fixing.source:
        datum = Datum.known(fixing.capacity, Source.user(fixing.source), Basis.SUPPLIED)
    return constant(sheet.look_up(name, datum, description))


def described_end_fixing(member: Member) -> Fixing | None:
    if member.fixings is None:
        return None
    return member.fixings.head if member.bears_on else member.fixings.stud


def supplied_end_fixing(sheet: Sheet, member: Member) -> PerCombination:
    key = "head" if member.bears_on else "stud"
    return _supplied(sheet, "F_fix,Rd", described_end_fixing(member), key, "fixing.end")


def supplied_anchors(sheet: Sheet, fixing: TrackFixing | None) -> Anchors:
    if fixing and fixing.anchor:
        message = "the handbook's anchor values hold for THERMOnomic under BKR only; give 'capacity' and 'source'"
        raise InputError(message, "fixings", "track", "anchor")
    spacing = sheet.given("s_a", fixing.spacing if fixing else "600 mm", "anchor_spacing")
    sheet.remark(RemarkKind.CONDITION, "fixing.at_jambs")
    return Anchors(spacing, _supplied(sheet, "F_a,Rd", fixing, "track", "one_anchor"))


def supplied_fixings(sheet: Sheet, member: Member) -> FixingResistances:
    """The engineer's resistances. Without the key `fixings` only the forces are given."""
    if member.fixings is None:
        sheet.remark(RemarkKind.EXCLUSION, "excluded.fixings")
        return FixingResistances()
    end = supplied_end_fixing(sheet, member)
    return FixingResistances(end, supplied_anchors(sheet, member.fixings.track) if member.role == "stud" else None)
