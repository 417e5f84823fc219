"""The resistances of slotted studs and tracks, by the handbook's Eurocode chapter or its BKR edition."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ...actions.combinations import Combination
from ...actions.rule_set import Situation
from ...sheet import UNITY, Datum, Quantity, RemarkKind, Sheet, Source, Text, Value
from ..fixings import PerCombination, constant
from ..member import Member, look_up
from ..steel import check_concentrated, deflection_factor, from_table, with_zeta_unit
from ..system import Effects, EndMoment, Needs, OverSupports, Resistances, ServiceLoad
from .values import BKR_ECCENTRICITY, is_bkr, value_of

_METHOD = RemarkKind.METHOD
_DESCRIPTIONS = {
    "M_Rd": "moment_resistance",
    "V_Rd": "shear_resistance",
    "R_track,Rd": "track_shear_resistance",
    "N_Rd": "axial_resistance",
    "M_fi,Rd": "fire_moment_resistance",
    "N_fi,Rd": "fire_axial_resistance",
}


@dataclass(frozen=True)
class Maker:
    """What differs between makers of slotted profiles."""

    interaction: Callable[[Sheet, Value, Value, Value, Value], Value]  # under the Eurocodes
    angle_needed: str  # a message
    stiffens_inner_supports: bool  # with an angle that takes the reaction, as at an end


def _source(member: Member) -> Source:
    return Source("thermonomic_bkr" if is_bkr(member) else "thermonomic")


def end_moment(member: Member) -> EndMoment:
    """The eccentric N_Rd holds the end moment. Only the BKR chapter adds its shear."""
    return EndMoment(in_shear=bool(member.eccentric) and is_bkr(member))


def from_table_value(member: Member, name: str, tabled: Value, description: str, doubled: bool) -> PerCombination:
    """BKR's tables are for safety class 1, the axial ones for class 3; an accident or a fire counts as class 1."""

    def convert(sheet: Sheet, combination: Combination) -> Value:
        formula = f"2 * {tabled.name}" if doubled else tabled.name
        if is_bkr(member) and name.startswith("N"):
            formula += " * 1.2"
        if is_bkr(member) and combination.situation is Situation.ULTIMATE:
            formula += f" / {member.rules.factor(sheet, 'gamma_n').name}"
        return sheet.let(name, formula, tabled.unit.text, description, _source(member))

    return convert


def _converted(sheet: Sheet, member: Member, name: str, datum: Datum, doubled: bool) -> PerCombination:
    """A table value that each combination converts. A supplied one is used as it stands."""
    description = _DESCRIPTIONS[name]
    if name in member.supplied or datum.missing:
        return constant(look_up(sheet, name, member.supplied.get(name, datum), description))
    in_class = Text("thermonomic.in_class", what=Text(description), number=3 if name.startswith("N") else 1)
    tabled = sheet.look_up(f"{name},tab", datum, in_class if is_bkr(member) else "table_value")
    return from_table_value(member, name, tabled, description, doubled)


def _resistance(sheet: Sheet, member: Member, name: str, datum: Datum) -> PerCombination:
    of_stud, description = name != "R_track,Rd", _DESCRIPTIONS[name]
    if is_bkr(member):
        return _converted(sheet, member, name, datum, doubled=member.boxed and of_stud)
    factor = "gamma_M1" if name == "N_Rd" else "gamma_M0"

    def derive(on: Sheet) -> Value:
        return from_table(on, member, name, datum, description, factor, count=of_stud)

    return constant(member.resistance(sheet, name, description, derive))


def _stiffness(sheet: Sheet, member: Member) -> Value:
    datum = value_of(sheet, member, "zeta")
    factors = [datum, *(step for step, _ in datum.steps.values() if step.unit == datum.unit)]
    works = {factor.source.work for factor in factors if factor.source}
    if "thermonomic" in works:
        sheet.remark(_METHOD, "thermonomic.zeta_counts_boards")
    elif "thermonomic_bkr" in works and not is_bkr(member):
        sheet.remark(_METHOD, "thermonomic.older_zeta")
    return deflection_factor(sheet, member, datum)


@dataclass(frozen=True)
class SlottedResistances(Resistances):
    """None is a resistance that none of the member's loads calls for."""

    member: Member
    maker: Maker
    moment: PerCombination | None
    shear: PerCombination | None
    track: PerCombination | None
    zeta: Value | None
    concentrated: Value | None
    axial: PerCombination | None
    support_moment: Value | None

    def check(self, sheet: Sheet, combination: Combination, effects: Effects) -> None:
        member, M_Rd, N_Rd = self.member, None, None
        if effects.moment:
            assert self.moment is not None
            M_Rd = self.moment(sheet, combination)
            sheet.require("moment", effects.moment, M_Rd)
        if effects.shear:
            self._check_ends(sheet, combination, effects.shear, effects.end_reaction or effects.shear)
        if effects.point_load:
            assert self.concentrated and effects.moment and M_Rd
            check_concentrated(sheet, effects.point_load, self.concentrated, effects.moment, M_Rd)
        if effects.axial:
            assert self.axial is not None
            N_Rd = self.axial(sheet, combination)
            sheet.require(member.axial_check, effects.axial, N_Rd)
            if effects.moment and M_Rd:
                total = self.interaction(sheet, effects.axial, N_Rd, effects.moment, M_Rd)
                sheet.require("interaction", total, UNITY, source=_source(member))
        if effects.supports:
            self._check_inner_support(sheet, effects.supports, effects.axial, N_Rd)
        stands = member.role in ("stud", "jamb")
        if is_bkr(member) and stands and effects.moment and self.zeta and combination.situation is Situation.ULTIMATE:
            self._check_deflection_at_failure(sheet, effects)

    def _check_inner_support(self, sheet: Sheet, over: OverSupports, N_Ed: Value | None, N_Rd: Value | None) -> None:
        assert self.support_moment is not None
        sheet.require("support_moment", over.moment, self.support_moment)
        if self.concentrated:
            reaction = over.inner_reaction
            check_concentrated(sheet, reaction, self.concentrated, over.moment, self.support_moment, "inner_support")
        if N_Ed and N_Rd:
            total = self.interaction(sheet, N_Ed, N_Rd, over.moment, self.support_moment)
            sheet.require("support_interaction", total, UNITY, source=_source(self.member))

    def _check_ends(self, sheet: Sheet, combination: Combination, V_Ed: Value, reaction: Value) -> None:
        """The reaction passes through the track, or through an angle that spares the track."""
        assert self.shear is not None
        V_Rd = self.shear(sheet, combination)
        by_angle = self.track is not None and self.member.support == "angle"
        # With an angle, all that the support asks of the stud is its shear resistance.
        sheet.require("shear", V_Ed, V_Rd, also="support" if by_angle else None)
        if self.track is None:
            return
        track = self.track(sheet, combination)
        if not by_angle:
            sheet.require("support", reaction, track)
        elif track.known is not None and reaction.si > track.si:
            sheet.decide("V > R", self.maker.angle_needed, _source(self.member), V=reaction, R=track)

    def _check_deflection_at_failure(self, sheet: Sheet, effects: Effects) -> None:
        source = _source(self.member)
        if effects.point_load:
            formula, load = "zeta * (8 * E / L^2) * L^4", effects.moment
        else:
            formula, load = "zeta * E * L^4", effects.line_load
        assert self.zeta and load
        deflection = sheet.let("u_Ed", formula, "mm", "deflection", source, zeta=self.zeta, E=load, L=sheet["L"])
        sheet.require("deflection_ultimate", deflection, sheet.let("u_90", "L / 90", "mm", "deflection_limit", source))

    def interaction(self, sheet: Sheet, N_Ed: Value, N_Rd: Value, M_Ed: Value, M_Rd: Value) -> Value:
        if is_bkr(self.member):
            return sheet.step("", "(N_Ed / N_Rd)^0.8 + M_Ed / M_Rd", N_Ed=N_Ed, N_Rd=N_Rd, M_Ed=M_Ed, M_Rd=M_Rd)
        return self.maker.interaction(sheet, N_Ed, N_Rd, M_Ed, M_Rd)

    def in_fire(self, sheet: Sheet, member: Member, symbol: str, combination: Combination) -> Value:
        """The boards on the fire's side are lost, which leaves one flange braced."""
        datum = value_of(sheet, member, f"{symbol}_Rd", fire=True)
        sheet.remark(_METHOD, "thermonomic.fire")
        return _converted(sheet, member, f"{symbol}_fi,Rd", datum, doubled=member.boxed)(sheet, combination)

    def deflection(self, sheet: Sheet, combination: Combination, load: ServiceLoad) -> Value:
        assert self.zeta is not None
        how = ("mm", self.member.deflects, _source(self.member))
        return sheet.let("u", "zeta * q * L^4", *how, zeta=self.zeta, q=load.total, L=sheet["L"])


def _put_eccentricity(sheet: Sheet, member: Member) -> None:
    if isinstance(member.eccentric, Quantity):
        sheet.given("e", member.eccentric, "eccentricity")
    elif tabled := BKR_ECCENTRICITY.get(member.profile.size):
        sheet.given("e", tabled, "eccentricity", _source(member))
    else:
        sheet.let("e", f"{member.profile.size} mm / 2", "mm", "eccentricity")


def design_resistances(sheet: Sheet, member: Member, needs: Needs, maker: Maker) -> SlottedResistances:
    if is_bkr(member):
        member.rules.factor(sheet, "gamma_n")
    if end_moment(member).in_shear and member.has_axial:
        _put_eccentricity(sheet, member)
    moment = shear = track = zeta = concentrated = axial = support_moment = None
    if any(load.is_transverse for load in member.loads):
        moment = _resistance(sheet, member, "M_Rd", value_of(sheet, member, "M_Rd"))
    if needs.bending:
        shear = _resistance(sheet, member, "V_Rd", value_of(sheet, member, "V_Rd"))
        if member.track:
            sheet.print_as("R_track,Rd", "R_sk,Rd")
            track = _resistance(sheet, member, "R_track,Rd", value_of(sheet, member, "R_track,Rd"))
    if needs.deflection:
        zeta = with_zeta_unit(member).resistance(sheet, "zeta", "deflection_factor", lambda on: _stiffness(on, member))
    is_continuous = bool(member.further_spans) and needs.bending
    if is_continuous:
        # M_Rd falls as the span gets shorter, and the stretch that hogs is shorter than any that is published.
        unknown = Datum.unknown("kNm", Text("thermonomic.over_support"))
        support_moment = look_up(sheet, "M_s,Rd", member.supplied.get("M_s,Rd", unknown), "support_moment_resistance")
        if maker.stiffens_inner_supports:
            sheet.remark(RemarkKind.CONDITION, "thermonomic.angle_at_floors")
    if member.has_concentrated or (is_continuous and not maker.stiffens_inner_supports):
        unknown = Datum.unknown("kN", Text("thermonomic.concentrated"))
        concentrated = look_up(sheet, "F_Rd", member.supplied.get("F_Rd", unknown), "concentrated_resistance")
        sheet.remark(_METHOD, "point_loads_assumed", "thermonomic.borrowed_interaction")
    if member.has_axial:
        axial = _resistance(sheet, member, "N_Rd", value_of(sheet, member, "N_Rd"))
    if member.splice:
        sheet.unverified("splice_length", Text("no_splice_rule"))
    return SlottedResistances(member, maker, moment, shear, track, zeta, concentrated, axial, support_moment)
