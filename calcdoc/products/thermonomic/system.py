"""THERMOnomic as a product, and what it shares with other makers' slotted profiles."""

from __future__ import annotations

import re
from dataclasses import replace

from ...sheet import Basis, Quantity, RemarkKind, Sheet, Status, Text, quantity
from ..fixings import FixingResistances, supplied_fixings
from ..member import Member
from ..profiles import Outline, Profile, Selection, with_auto
from ..steel import channel, handbook_interaction
from ..system import EndMoment, Needs, Resistances, StudSystem
from .estimates import DEPTH_INTERPOLATION
from .fixings import bkr_fixings
from .profiles import DEPTHS, FAMILIES, by_thickness
from .resistances import Maker, design_resistances, end_moment
from .values import is_bkr

_METHOD, _CONDITION = RemarkKind.METHOD, RemarkKind.CONDITION
_GYPROC = Maker(handbook_interaction, "thermonomic.angle_needed", stiffens_inner_supports=True)
_HEAVY_CLADDING = quantity("0.4905 kN/m²")  # 50 kg/m²


def _bracing(member: Member) -> Text:
    boards, cross = member.braced_by.boards, member.braced_by.cross
    if boards and cross:
        return Text("thermonomic.boards_and_thz", boards=boards, cross=cross)
    if not member.both_flanges:
        return Text("thermonomic.one_flange")
    return Text("thermonomic.both_flanges")


class SlottedSystem(StudSystem):
    """Steel studs whose resistances come from tables by span."""

    kind = "slotted steel"
    max_pieces = 2
    unused_keys = frozenset({"service_class", "duration", "bearing"})
    auto_changes_depth = False
    takes_tables = True

    def outline(self, profile: Profile) -> Outline:
        return channel(profile.size, 45, 45, 0 if profile.is_track else 12, is_schematic=True)

    def end_moment(self, member: Member) -> EndMoment:
        return end_moment(member)

    def head_is_fully_braced(self, stud: Member) -> bool:
        """The BKR chapter has a diagram of its own for a track with one braced flange."""
        return stud.both_flanges or not is_bkr(stud)

    def remedy(self, member: Member, attempt: Sheet) -> Member | None:
        """Where the track is too weak for the reaction, an angle takes it."""
        weak = any(check.kind == "support" and (check.utilisation or 0) > 1 for check in attempt.checks)
        return replace(member, support="angle", support_is_open=False) if weak and member.support_is_open else None

    def state_how_loaded(self, sheet: Sheet, member: Member) -> None:
        sheet.remark(_METHOD, "duronomic.no_composite")
        if not member.has_axial:
            return
        if is_bkr(member) and member.rules.safety_class != 3:
            sheet.remark(RemarkKind.WARNING, "thermonomic.class_advice")
        if isinstance(member.eccentric, Quantity):
            sheet.remark(_CONDITION, Text("eccentric_within", length=member.eccentric))
        else:
            sheet.remark(_CONDITION, "thermonomic.eccentric" if member.eccentric else "thermonomic.centric")
        if not member.both_flanges:
            sheet.remark(_CONDITION, "thermonomic.not_on_free_flange")


class Thermonomic(SlottedSystem):
    families = FAMILIES
    name_starts = ("thr", "ths")

    def selections(self) -> list[Selection]:
        series = [by_thickness(family, depth) for family in FAMILIES for depth in DEPTHS]
        return with_auto({one.name: one.candidates for one in series})

    def respell(self, key: str) -> str:
        """The stroke may be left out: THR 145 1,0."""
        return re.sub(r"^(th[rs]\d{3})(?=[\da])", r"\1/", key)

    def review_cladding(self, sheet: Sheet, stud: Member, cladding: Quantity | None) -> bool:
        """The BKR chapter recommends safety class 2 for an infill wall whose cladding is over 50 kg/m²."""
        if stud.rules.set.class_key != "safety_class":
            return False
        if stud.rules.safety_class == 1 and cladding and cladding > _HEAVY_CLADDING:
            sheet.remark(RemarkKind.CONTRADICTION, Text("thermonomic.heavy_cladding", weight=cladding))
        elif stud.rules.safety_class == 1:
            sheet.remark(_CONDITION, "thermonomic.light_cladding")
        return True

    def alternatives(self, profile: Profile) -> Selection:
        return by_thickness(profile.family, profile.size)

    def remedy(self, member: Member, attempt: Sheet) -> Member | None:
        """An angle if that helps; then, where a bound is exceeded, the line between the published depths."""
        if with_angle := super().remedy(member, attempt):
            return with_angle
        if member.past_bounds or not 145 < member.profile.size < 220 or DEPTH_INTERPOLATION in attempt.accepted:
            return None
        exceeded = [one for one in attempt.checks if one.status is Status.UNVERIFIED and (one.utilisation or 0) > 1]
        bounds = frozenset(value.name for check in exceeded for value in check.lineage() if value.basis is Basis.BOUND)
        return replace(member, past_bounds=bounds) if bounds else None

    def design_resistances(self, sheet: Sheet, member: Member, needs: Needs) -> Resistances:
        sheet.remark(RemarkKind.MATERIAL, "thermonomic.material")
        sheet.remark(_CONDITION, "thermonomic.stiffeners", "thermonomic.not_on_slots")
        if member.role in ("stud", "jamb"):
            sheet.remark(_CONDITION, _bracing(member))
        if member.role == "stud" and not (member.has_axial or member.lying):
            sheet.remark(_CONDITION, "thermonomic.infill")
        if member.boxed:
            sheet.remark(_CONDITION, "thermonomic.boxing")
            sheet.remark(_METHOD, "thermonomic.boxed_doubles")
        if member.role == "stud" and sheet["c"].quantity > quantity("600 mm"):
            sheet.remark(RemarkKind.WARNING, "thermonomic.wide_spacing")
        self.state_how_loaded(sheet, member)
        if member.support == "angle":
            sheet.remark(_CONDITION, "thermonomic.angle")
        return design_resistances(sheet, member, needs, _GYPROC)

    def has_fixing_tables(self, member: Member) -> bool:
        return is_bkr(member)

    def fixings(self, sheet: Sheet, member: Member) -> FixingResistances:
        return bkr_fixings(sheet, member) if is_bkr(member) else supplied_fixings(sheet, member)

    def end_fixing(self, member: Member) -> Text | None:
        return Text("support.thv" if member.support == "angle" else "support.thk")
