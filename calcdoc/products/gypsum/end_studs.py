"""End studs that no stud product covers: XR and ER, which have one figure in the bracing chapters, and a stud
without a size.
"""

from __future__ import annotations

from dataclasses import dataclass

from ...actions.combinations import Combination
from ...sheet import Basis, Datum, RemarkKind, Sheet, Text, Value, quantity
from ..frames import Frame
from ..member import Member
from ..profiles import Profile
from ..system import Effects, EndMoment, MemberRules, Needs, Resistances
from ..systems import system_of
from . import lookup


@dataclass(frozen=True)
class _AxialOnly(Resistances):
    N_Rd: Value
    bearing: Value | None  # on a timber sill

    def check(self, sheet: Sheet, combination: Combination, effects: Effects) -> None:
        if effects.moment:
            sheet.unverified("moment", Text("end_stud.no_bending"), effects.moment)
            sheet.unverified("shear", Text("end_stud.no_bending"), effects.shear)
        if effects.axial:
            sheet.require("end_stud", effects.axial, self.N_Rd)
        if effects.axial and self.bearing:
            sheet.require("sill_bearing", effects.axial, self.bearing)


def _why_unknown(sheet: Sheet, member: Member) -> Text | None:
    if not member.profile.size:
        return Text("end_stud.no_size")
    is_covered = member.profile.size >= 70 and member.both_flanges and sheet["L"].quantity <= quantity("3 m")
    return None if is_covered and not member.eccentric else Text("end_stud.thin_outside")


def _axial_resistance(sheet: Sheet, member: Member) -> Value:
    if reason := _why_unknown(sheet, member):
        return sheet.look_up("N_Rd", Datum.unknown("kN", reason), "axial_resistance")
    rules = member.rules
    basis = Basis.BOUND if rules.set.is_eurocode or member.profile.size > 70 else Basis.PUBLISHED
    datum = Datum.known(quantity("10.0 kN"), lookup.source(rules.set.choices["bracing_chapter"]), basis)
    sheet.remark(RemarkKind.CONDITION, "end_stud.thin")
    if rules.set.is_eurocode:
        sheet.remark(RemarkKind.METHOD, "end_stud.older_value")
    # The chapter gives no class for the figure. Its fastener values are for class 2, so class 3 gets less.
    if "gamma_n" in rules.set.factors and rules.cite(sheet, "gamma_n").value > quantity("1.1"):
        tabled, gamma_n = sheet.look_up("N_Rd,tab", datum, "table_value"), rules.factor(sheet, "gamma_n")
        return sheet.let("N_Rd", "1.1 * N / gamma_n", "kN", "from_class_2", N=tabled, gamma_n=gamma_n)
    return sheet.look_up("N_Rd", datum, "axial_resistance")


class _ByBracingChapter(MemberRules):
    def design_resistances(self, sheet: Sheet, member: Member, needs: Needs) -> Resistances:
        N_Rd = member.resistance(sheet, "N_Rd", "axial_resistance", lambda on: _axial_resistance(on, member))
        if member.profile.family != "timber":
            return _AxialOnly(N_Rd, None)
        datum = member.supplied.get("F_c,90,Rd", Datum.unknown("kN", Text("end_stud.no_size")))
        return _AxialOnly(N_Rd, sheet.look_up("F_c,90,Rd", datum, "bearing_resistance"))

    def title(self, profile: Profile, pieces: int) -> Text:
        return Text("timber.name") if profile.family == "timber" else Text.verbatim(profile.name)

    def end_moment(self, member: Member) -> EndMoment:
        """An eccentric load leaves N_Rd unknown, and a supplied one is for the stud as built."""
        return EndMoment()


def end_stud_rules(stud: Frame) -> MemberRules:
    return _ByBracingChapter() if stud.is_thin or stud.stud is None else system_of(stud.stud)
