"""The resistances of slotted studs and tracks, by the handbook's Eurocode chapter or its BKR edition.

The engineer's table goes before the handbook, and is the only source for another maker's profile.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ...actions.combinations import Combination
from ...actions.rule_set import Situation
from ...sheet import UNITY, Basis, Datum, Quantity, RemarkKind, Sheet, Source, Text, Value, quantity
from ..fixings import PerCombination, constant
from ..member import Member, compare, look_up
from ..profiles import Profile
from ..steel import ZETA_UNIT, check_concentrated, deflection_factor, from_table, with_zeta_unit
from ..system import Effects, EndMoment, Needs, OverSupports, Resistances, ServiceLoad
from . import estimates
from . import lookup as tables
from .profiles import FAMILIES

_METHOD = RemarkKind.METHOD
_BKR_ECCENTRICITY = {145: "70 mm", 170: "75 mm", 195: "85 mm"}
_UNITS = {"M_Rd": "kNm", "V_Rd": "kN", "N_Rd": "kN", "zeta": ZETA_UNIT}
_SPAN_RULES = {"kNm": "thermonomic.bound.M", "kN": "thermonomic.bound.N", ZETA_UNIT: "thermonomic.bound.zeta"}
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


def is_bkr(member: Member) -> bool:
    return member.rules.set.era == "bkr"


def _source(member: Member) -> Source:
    return Source("thermonomic_bkr" if is_bkr(member) else "thermonomic")


def end_moment(member: Member) -> EndMoment:
    """The eccentric N_Rd holds the end moment. Only the BKR chapter adds its shear."""
    return EndMoment(in_shear=bool(member.eccentric) and is_bkr(member))


def _beyond_flange(member: Member) -> Text | None:
    """Why no table covers the axial load, if it bears farther out than the eccentric values assume."""
    most = quantity(f"{member.profile.size / 2} mm")
    if is_bkr(member) and member.profile.size in _BKR_ECCENTRICITY:
        most = quantity(_BKR_ECCENTRICITY[member.profile.size])
    if isinstance(member.eccentric, Quantity) and member.eccentric > most:
        return Text("thermonomic.too_eccentric", most=most)
    return None


def _handbook(member: Member, profile: Profile, column: str, span: Quantity, both_flanges: bool) -> Datum:
    bkr, unit = is_bkr(member), _UNITS[column]
    if profile.family not in FAMILIES:
        return Datum.unknown(unit, Text("thermonomic.other_maker", profile=profile.name))
    if not (bkr or member.rules.set.is_eurocode):
        return Datum.unknown(unit, Text("thermonomic.wrong_era", rules=member.rules.set.name))
    if column == "V_Rd":
        return tables.shear_resistance(profile, bkr)
    if column == "M_Rd":
        return tables.moment_resistance(profile, span, both_flanges, bkr)
    if column == "zeta":
        return tables.deflection_factor(profile, span, both_flanges, bkr)
    return tables.axial_resistance(profile, span, both_flanges, member.eccentric is True, bkr)


def _estimate(sheet: Sheet, member: Member, profile: Profile, name: str, column: str, handbook: Datum) -> Datum | None:
    """An estimate stands in for a value that is missing. It replaces a bound if accepted, or if that fell short."""
    span, bkr = sheet["L"].quantity, is_bkr(member)
    if profile.family not in FAMILIES or not (bkr or member.rules.set.is_eurocode):
        return None
    if column == "N_Rd":
        return estimates.deep_stud_axial(profile, span, bkr)
    if column == "zeta" and profile.is_track:
        return estimates.track_deflection(profile, span, bkr)
    if not bkr and (estimates.DEPTH_INTERPOLATION in sheet.accepted or name in member.past_bounds):
        return estimates.depth_interpolation(profile, column.removesuffix("_Rd"), span, handbook)
    return None


def _state_basis(sheet: Sheet, profile: Profile, datum: Datum) -> None:
    """The assumptions behind a value of the handbook, and behind those that an estimate starts from."""
    if datum.basis is Basis.BOUND and datum.formula:
        sheet.remark(_METHOD, _SPAN_RULES[datum.unit])
    where = datum.source.where if datum.source else None
    if isinstance(where, Text) and where.key == "thermonomic.from_depth":
        sheet.remark(_METHOD, "thermonomic.bound.depth")
    if datum.basis and profile.size > 220:
        sheet.remark(_METHOD, "thermonomic.deep")
    for step, _ in datum.steps.values():
        _state_basis(sheet, profile, step)


def _datum(sheet: Sheet, member: Member, name: str, fire: bool = False) -> Datum:
    """The value for one profile: from the engineer's table, else from the handbook, else an estimate."""
    profile, column, span = member.profile, name, sheet["L"].quantity
    if name == "R_track,Rd":
        assert member.track is not None
        profile, column = member.track, "V_Rd"
    # The Eurocode chapter gives a boxed stud the values for two braced flanges, however it is braced.
    both_flanges = (member.both_flanges and not fire) or (member.boxed and not is_bkr(member))
    if column != "V_Rd" and (sparse := member.bracing_too_sparse("450 mm")):
        return Datum.unknown(_UNITS[column], sparse)
    columns = [column]
    if column == "N_Rd":
        if too_eccentric := _beyond_flange(member):
            return Datum.unknown("kN", too_eccentric)
        columns = ["N_Rd eccentric"] if member.eccentric else ["N_Rd", "N_Rd eccentric"]
    handbook = _handbook(member, profile, column, span, both_flanges)
    for head in columns:
        for own, source in member.tables:
            if datum := own.datum(profile, head, span, both_flanges, source):
                compare(sheet, member, *(sheet.branch().look_up(column, one) for one in (datum, handbook)))
                return datum
    for own, _ in member.tables:
        if any(own.by_span(profile, head, both_flanges) for head in columns):
            sheet.remark(RemarkKind.WARNING, Text("outside_own_table", table=own.name, profile=profile.name, span=span))
    if (f"{column[0]}_fi,Rd" if fire else name) in member.supplied:
        return handbook  # for comparison only
    datum = handbook
    if (both_flanges and not fire) or column == "V_Rd":
        datum = _estimate(sheet, member, profile, name, column, handbook) or handbook
    _state_basis(sheet, profile, datum)
    return datum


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
    datum = _datum(sheet, member, "zeta")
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
        datum = _datum(sheet, member, f"{symbol}_Rd", fire=True)
        sheet.remark(_METHOD, "thermonomic.fire")
        return _converted(sheet, member, f"{symbol}_fi,Rd", datum, doubled=member.boxed)(sheet, combination)

    def deflection(self, sheet: Sheet, combination: Combination, load: ServiceLoad) -> Value:
        assert self.zeta is not None
        how = ("mm", self.member.deflects, _source(self.member))
        return sheet.let("u", "zeta * q * L^4", *how, zeta=self.zeta, q=load.total, L=sheet["L"])


def _put_eccentricity(sheet: Sheet, member: Member) -> None:
    if isinstance(member.eccentric, Quantity):
        sheet.given("e", member.eccentric, "eccentricity")
    elif tabled := _BKR_ECCENTRICITY.get(member.profile.size):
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
        moment = _resistance(sheet, member, "M_Rd", _datum(sheet, member, "M_Rd"))
    if needs.bending:
        shear = _resistance(sheet, member, "V_Rd", _datum(sheet, member, "V_Rd"))
        if member.track:
            sheet.print_as("R_track,Rd", "R_sk,Rd")
            track = _resistance(sheet, member, "R_track,Rd", _datum(sheet, member, "R_track,Rd"))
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
        axial = _resistance(sheet, member, "N_Rd", _datum(sheet, member, "N_Rd"))
    if member.splice:
        sheet.unverified("splice_length", Text("no_splice_rule"))
    return SlottedResistances(member, maker, moment, shear, track, zeta, concentrated, axial, support_moment)
