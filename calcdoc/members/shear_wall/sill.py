"""A steel end stud on a timber sill."""

from __future__ import annotations

from dataclasses import dataclass

from ...actions.combinations import DURATIONS, Combination, duration_rank
from ...codes.en1995 import bearing
from ...codes.en1995.design_values import design_resistance
from ...products.fixings import FixingResistances
from ...products.frames import timber_property
from ...products.member import Member
from ...products.profiles import Profile
from ...products.system import Effects, EndMoment, MemberRules, Needs, Resistances
from ...sheet import Datum, Quantity, RemarkKind, Sheet, Text, Value


@dataclass(frozen=True)
class _WithSill(Resistances):
    stud: Resistances
    member: Member
    bearing: Value | Datum  # the characteristic resistance, or the design value as it is supplied or missing

    def _design_value(self, sheet: Sheet, combination: Combination) -> Value:
        if isinstance(self.bearing, Datum):
            return sheet.look_up("F_c,90,Rd", self.bearing, "bearing_resistance")
        rules = self.member.rules.in_service_class(self.member.service_class)
        shortest = DURATIONS[max(duration_rank(rules, term.action) for term in combination.terms)]
        use = rules.cite(sheet, f"k_mod_{shortest}")
        k_mod = sheet.given(use.symbol, use.value, use.description, use.source)
        gamma_M = rules.factor(sheet, "gamma_M_timber")
        return design_resistance(
            sheet, self.bearing, k_mod, gamma_M, name="F_c,90,Rd", description="bearing_resistance"
        )

    def check(self, sheet: Sheet, combination: Combination, effects: Effects) -> None:
        self.stud.check(sheet, combination, effects)
        if effects.axial:
            sheet.require("sill_bearing", effects.axial, self._design_value(sheet, combination))


class OnTimberSill(MemberRules):
    """The stud's own rules, and bearing on the sill.

    Neither handbook says how far a thin track spreads the load, so that needs a stiff plate or a supplied value.
    """

    by_duration = True

    def __init__(self, stud: MemberRules, sill: Profile | None, plate: Quantity | None) -> None:
        self._stud, self._sill, self._plate = stud, sill, plate

    def _bearing(self, sheet: Sheet, member: Member) -> Value | Datum:
        if supplied := member.supplied.get("F_c,90,Rd"):
            return supplied
        if not member.rules.set.is_eurocode:
            return Datum.unknown("kN", Text("wrong_era", system=Text("timber.name"), rules=member.rules.set.name))
        if self._sill is None or self._plate is None or not member.profile.size:
            return Datum.unknown("kN", Text("sill.no_contact_area"))
        length = sheet.given("l_p", self._plate, "sill.plate_length")
        width = sheet.given("b_p", f"{min(member.profile.size, self._sill.size)} mm", "sill.plate_width")
        f_c_90_k = timber_property(sheet, self._sill, "f_c_90_k")
        k_c_90 = member.rules.factor(sheet, "k_c_90")
        words = Text("sill.plate", length=length.quantity, width=width.quantity, sill=self._sill.name)
        sheet.remark(RemarkKind.CONDITION, words)
        return bearing.bearing_resistance(sheet, bearing.contact_length_at_end(sheet, length), width, f_c_90_k, k_c_90)

    def design_resistances(self, sheet: Sheet, member: Member, needs: Needs) -> Resistances:
        return _WithSill(self._stud.design_resistances(sheet, member, needs), member, self._bearing(sheet, member))

    def title(self, profile: Profile, pieces: int) -> Text:
        return self._stud.title(profile, pieces)

    def end_moment(self, member: Member) -> EndMoment:
        return self._stud.end_moment(member)

    def fixings(self, sheet: Sheet, member: Member) -> FixingResistances:
        return self._stud.fixings(sheet, member)
