"""Another maker's steel studs. They are checked as slotted profiles are, on supplied values alone."""

from __future__ import annotations

import re

from ...codes import en1993_1_3
from ...sheet import RemarkKind, Sheet, Text, quantity
from ..member import Member
from ..profiles import Profile, Selection
from ..system import Needs, Resistances
from ..thermonomic.profiles import THICKNESSES
from ..thermonomic.resistances import Maker, design_resistances
from ..thermonomic.system import SlottedSystem

_CONDITION = RemarkKind.CONDITION
_ANY_MAKER = Maker(en1993_1_3.compression_with_bending, "other_maker.angle_needed", stiffens_inner_supports=False)
_NAME = re.compile(r"(\D+?) ?(\d{2,3}) ?([/-]) ?(\d[.,]\d+|auto)", re.IGNORECASE)


class OtherMaker(SlottedSystem):
    families = ("other",)
    is_known = False

    def read(self, name: str) -> Selection | None:
        """A mark, a depth and a thickness, as in `RY 145/1,0` or `CF 95-1,2`."""
        found = _NAME.fullmatch(" ".join(name.split()))
        if not found:
            return None
        mark, depth, separator, thickness = found.groups()

        def profile(t: str) -> Profile:
            return Profile(f"{mark} {depth}{separator}{t}", "other", int(depth), quantity(f"{t} mm"))

        if thickness.lower() == "auto":
            return Selection(found[0], tuple(map(profile, THICKNESSES)), auto=True)
        return Selection.of(profile(thickness.replace(".", ",")))

    def selections(self) -> list[Selection]:
        return []

    def fits(self, stud: Profile, track: Profile) -> bool:
        return track.family == stud.family

    def design_resistances(self, sheet: Sheet, member: Member, needs: Needs) -> Resistances:
        sheet.remark(_CONDITION, Text("other_maker.as_source", profile=member.profile.name))
        if member.role in ("stud", "jamb"):
            flanges = Text("flanges.both" if member.both_flanges else "flanges.one")
            spacing = member.braced_by.widest
            sheet.remark(_CONDITION, Text("other_maker.braced", flanges=flanges, spacing=spacing))
        if member.boxed:
            sheet.remark(_CONDITION, "other_maker.boxing")
        if member.role == "stud" and sheet["c"].quantity > quantity("600 mm"):
            sheet.remark(RemarkKind.WARNING, "other_maker.wide_spacing")
        self.state_how_loaded(sheet, member)
        if member.support == "angle":
            sheet.remark(_CONDITION, "other_maker.angle")
        return design_resistances(sheet, member, needs, _ANY_MAKER)

    def end_fixing(self, member: Member) -> Text | None:
        return Text("support.angle" if member.support == "angle" else "other_maker.fixing")
