"""The resistances of DUROnomic studs (GFR) and tracks (GFS), by the handbook's Eurocode chapter."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from ...actions.combinations import Combination
from ...sheet import UNITY, Basis, Datum, RemarkKind, Sheet, Source, Text, Value, quantity
from ..member import Member, look_up, put_eccentricity
from ..steel import (
    ZETA_UNIT,
    check_concentrated,
    deflection_factor,
    from_table,
    handbook_interaction,
    scaled,
    with_zeta_unit,
)
from ..system import Effects, Needs, OverSupports, Resistances, ServiceLoad
from . import cold_formed
from . import lookup as tables
from .detailing import check_splice, state_conditions
from .lookup import SOURCE

_HEAD_BEARING = quantity("30 mm")
_METHOD, _CONDITION = RemarkKind.METHOD, RemarkKind.CONDITION


def _unbraced(member: Member) -> Text | None:
    """Why the flanges do not count as braced, if they do not."""
    if sparse := member.bracing_too_sparse("600 mm" if member.both_flanges else "800 mm"):
        return sparse
    if member.profile.is_track and not member.both_flanges:
        return Text("duronomic.track_needs_both")
    return None


def acts_as_fully_braced(member: Member) -> bool:
    """A boxed stud is a closed section: it neither twists nor has a free flange."""
    return member.both_flanges or member.boxed


def _screwed_boards(sheet: Sheet, member: Member) -> Value:
    """q_Rd by tables 2 to 4: the lower of the fixings, interpolated in the screw spacing, and the stud."""
    spacing, span = member.braced_by.boards, sheet["L"].quantity
    assert spacing is not None
    if spacing < quantity("100 mm"):
        return sheet.look_up("q_Rd", Datum.unknown("kN/m", Text("duronomic.screws_too_close", spacing=spacing)))
    sheet.given("s", spacing, "screw_spacing")
    fixings = []
    for screws, other in (("100", "300"), ("300", "100")):
        if spacing != quantity(f"{other} mm"):
            datum = tables.line_load_resistance(f"screws-{screws}", member.profile, span)
            description = Text("fixing_resistance", spacing=quantity(f"{screws} mm"))
            fixings.append(sheet.look_up(f"q_Rd,{screws}", datum, description).name)
    sheet.look_up("q_Rd,LT", tables.line_load_resistance("stud", member.profile, span), "free_flange_resistance")
    if len(fixings) == 1:
        return sheet.let("q_Rd", f"min({fixings[0]}; q_Rd,LT)", "kN/m", "line_load_resistance", SOURCE)
    formula = "min(q_Rd,300 + (150 mm / s - 0.5) * (q_Rd,100 - q_Rd,300); q_Rd,LT)"
    return sheet.let("q_Rd", formula, "kN/m", "line_load_resistance", SOURCE, Basis.INTERPOLATED)


def _secondaries(sheet: Sheet, member: Member) -> Value:
    """q_Rd by table 5 or 6. Closer secondaries than a table's carry at least as much."""
    spacing = member.braced_by.secondaries
    assert spacing is not None
    tabled = "600" if spacing <= quantity("600 mm") else "800"
    datum = tables.line_load_resistance(f"secondaries-{tabled}", member.profile, sheet["L"].quantity)
    if datum.basis and spacing != quantity(f"{tabled} mm"):
        datum = replace(datum, basis=Basis.BOUND)
    return sheet.look_up("q_Rd", datum, Text("secondaries_resistance", spacing=quantity(f"{tabled} mm")))


def _moment(sheet: Sheet, member: Member) -> Value:
    if acts_as_fully_braced(member):
        if member.profile.is_track:
            sheet.remark(_METHOD, "duronomic.track_moment")
        return from_table(sheet, member, "M_Rd", tables.moment_resistance(member.profile), "moment_resistance")
    if member.braced_by.primaries:
        return look_up(sheet, "M_Rd", Datum.unknown("kNm", Text("duronomic.primaries_one_flange")), "moment_resistance")
    scope = sheet.branch()
    line_load = _screwed_boards(scope, member) if member.braced_by.boards else _secondaries(scope, member)
    if line_load.missing:
        return look_up(sheet, "M_Rd", Datum.unknown("kNm", line_load.missing), "moment_resistance")
    sheet.include(scope, with_names=True)
    sheet.remark(_METHOD, "duronomic.free_flange")
    if line_load.basis is not Basis.PUBLISHED:
        sheet.remark(_METHOD, "duronomic.interpolation")
    formula = "q_Rd * L^2 / 8"
    if member.rules.cite(sheet, "gamma_M1").value.si != 1:
        member.rules.factor(sheet, "gamma_M1")
        formula = "q_Rd * L^2 / (8 * gamma_M1)"
    if member.splice and not member.splice.piece:
        sheet.given("k_sp", "0.8", "splice_factor", SOURCE)
        formula = f"k_sp * {formula}"
    return sheet.let("M_Rd", formula, "kNm", "moment_resistance", SOURCE)


def _support_moment(sheet: Sheet, member: Member) -> Value:
    """Over a support, loads that press a ceiling down compress its boarded flange."""
    hangs = member.lying and all(
        load.pressure is None or (load.pressure.si >= 0 and load.action.kind != "accidental") for load in member.loads
    )
    if acts_as_fully_braced(member) or hangs:
        return from_table(
            sheet, member, "M_s,Rd", tables.moment_resistance(member.profile), "support_moment_resistance"
        )
    unknown = Datum.unknown("kNm", Text("duronomic.free_flange_over_support"))
    return look_up(sheet, "M_s,Rd", unknown, "support_moment_resistance")


def _shear(sheet: Sheet, member: Member) -> Value:
    if datum := tables.shear_resistance(member.profile):
        return from_table(sheet, member, "V_Rd", datum, "shear_resistance")
    sheet.remark(_METHOD, "duronomic.shear_95")
    formula = scaled(sheet, member, cold_formed.shear_buckling(sheet, member.profile), "gamma_M0")
    return sheet.let("V_Rd", formula, "kN", "shear_resistance", Source("en1993_1_3", "6.1.5"))


def _support(sheet: Sheet, member: Member) -> Value:
    if member.profile.is_track:
        sheet.remark(_METHOD, "duronomic.track_end")
        formula = scaled(sheet, member, cold_formed.crippling_at_track_end(sheet, member.profile), "gamma_M1")
        return sheet.let("R_w,Rd", formula, "kN", "support_resistance.track_end")
    if member.support == "primary":
        unknown = Datum.unknown("kN", Text("duronomic.primary_support_unknown"))
        return look_up(sheet, "R_w,Rd", unknown, "support_resistance.primary")
    as_box = member.boxed and member.support == "screwed"
    if member.boxed and not as_box:
        sheet.remark(_METHOD, "duronomic.boxed_angle")
    datum = tables.end_support_resistance(member.profile, f"{member.support} {'boxed' if as_box else 'single'}")
    description = f"support_resistance.{member.support}"
    return from_table(sheet, member, "R_w,Rd", datum, description, "gamma_M1", count=not as_box)


def _track(sheet: Sheet, member: Member) -> Value:
    datum = tables.end_support_resistance(member.profile, "screwed track")
    return from_table(sheet, member, "R_track,Rd", datum, "track_resistance", "gamma_M1", count=False)


def _concentrated(sheet: Sheet, member: Member) -> Value:
    span, near = sheet["L"].si, quantity(f"{member.profile.size * 1.5} mm")
    for load in member.loads:
        if load.position and min(load.position.si, span - load.position.si) <= near.si:
            reason = Text("duronomic.load_near_end", distance=near)
            return look_up(sheet, "F_Rd", Datum.unknown("kN", reason), "concentrated_resistance")
    bearings = [load.bearing for load in member.loads if load.bearing]
    if member.head_area or member.further_spans:
        bearings.append(_HEAD_BEARING)
    sheet.remark(_METHOD, "duronomic.table_12")
    sheet.remark(_CONDITION, Text("duronomic.bearing", length=min(bearings)))
    formula = scaled(sheet, member, cold_formed.crippling_in_span(sheet, member.profile, min(bearings)), "gamma_M1")
    return sheet.let("F_Rd", formula, "kN", "concentrated_resistance")


def _axial(sheet: Sheet, member: Member) -> Value:
    if member.profile.is_track:
        return look_up(sheet, "N_Rd", Datum.unknown("kN", Text("duronomic.track_axial")), "axial_resistance")
    if acts_as_fully_braced(member):
        formula = cold_formed.axial_both_flanges(sheet, member.profile, member.braced_by.widest)
        sheet.remark(_METHOD, "duronomic.axial_calculated", "duronomic.centroid_shift")
    else:
        formula = cold_formed.axial_one_flange(sheet, member.profile)
        sheet.remark(_METHOD, "duronomic.axial_one_flange")
    sheet.remark(_METHOD, "duronomic.critical_loads")
    return sheet.let("N_Rd", scaled(sheet, member, formula, "gamma_M1"), "kN", "axial_resistance")


def _stiffness(sheet: Sheet, member: Member) -> Value:
    span = sheet["L"].quantity
    if member.role in ("head", "sill"):
        datum = tables.short_span_deflection_factor(member.profile, span)
        if datum.basis is Basis.BOUND:
            sheet.remark(_METHOD, "duronomic.short_span")
    else:
        datum = tables.deflection_factor(member.profile, span, member.both_flanges)
    if member.both_flanges and not member.profile.is_track:
        sheet.remark(_METHOD, "duronomic.zeta_counts_boards")
    return deflection_factor(sheet, member, datum)


def _resistance(
    sheet: Sheet,
    member: Member,
    name: str,
    unit_text: str,
    description: str,
    derive: Callable[[Sheet, Member], Value],
) -> Value:
    """A resistance, or the reason why the chapter gives none for this member."""
    reason = None
    if not member.rules.set.is_eurocode:
        reason = Text("wrong_era", system="DUROnomic", rules=member.rules.set.name)
    elif name in ("M_Rd", "M_s,Rd", "N_Rd", "zeta"):
        reason = _unbraced(member) or tables.beyond_chapter(sheet["L"].quantity)
    if reason:
        return member.resistance(
            sheet, name, description, lambda on: look_up(on, name, Datum.unknown(unit_text, reason), description)
        )
    return member.resistance(sheet, name, description, lambda on: derive(on, member))


@dataclass(frozen=True)
class Bending:
    moment: Value
    shear: Value
    support: Value | None
    track: Value | None


def _bending(sheet: Sheet, member: Member) -> Bending:
    moment = _resistance(sheet, member, "M_Rd", "kNm", "moment_resistance", _moment)
    shear = _resistance(sheet, member, "V_Rd", "kN", "shear_resistance", _shear)
    if member.role == "end_stud":  # its ends are checked as those of its wall's studs
        return Bending(moment, shear, None, None)
    support = _resistance(sheet, member, "R_w,Rd", "kN", f"support_resistance.{member.support}", _support)
    track = None
    if member.track and member.support == "screwed":
        sheet.print_as("R_track,Rd", "R_sk,Rd")
        track = _resistance(sheet, member, "R_track,Rd", "kN", "track_resistance", _track)
    return Bending(moment, shear, support, track)


@dataclass(frozen=True)
class DuronomicResistances(Resistances):
    """None is a resistance that none of the member's loads calls for."""

    member: Member
    bending: Bending | None
    zeta: Value | None
    concentrated: Value | None
    axial: Value | None
    support_moment: Value | None

    def check(self, sheet: Sheet, combination: Combination, effects: Effects) -> None:
        if effects.moment and effects.shear:
            assert self.bending is not None
            sheet.require("moment", effects.moment, self.bending.moment)
            sheet.require("shear", effects.shear, self.bending.shear)
            reaction = effects.end_reaction or effects.shear
            if self.bending.support:
                sheet.require("support", reaction, self.bending.support)
            if self.bending.track:
                sheet.require("track_support", reaction, self.bending.track)
            if force := self._concentrated_load(sheet, effects):
                assert self.concentrated is not None
                check_concentrated(sheet, force, self.concentrated, effects.moment, self.bending.moment)
        if effects.axial:
            assert self.axial is not None
            sheet.require(self.member.axial_check, effects.axial, self.axial)
            if effects.moment and self.bending:
                total = self.interaction(sheet, effects.axial, self.axial, effects.moment, self.bending.moment)
                sheet.require("interaction", total, UNITY, source=SOURCE)
        if effects.supports:
            self._check_inner_support(sheet, effects.supports, effects.axial)

    def _check_inner_support(self, sheet: Sheet, over: OverSupports, N_Ed: Value | None) -> None:
        assert self.support_moment and self.concentrated
        sheet.require("support_moment", over.moment, self.support_moment)
        reaction = over.inner_reaction
        check_concentrated(sheet, reaction, self.concentrated, over.moment, self.support_moment, "inner_support")
        if N_Ed and self.axial:
            total = self.interaction(sheet, N_Ed, self.axial, over.moment, self.support_moment)
            sheet.require("support_interaction", total, UNITY, source=SOURCE)

    def _concentrated_load(self, sheet: Sheet, effects: Effects) -> Value | None:
        """On a jamb the head or sill bears as a concentrated load, here taken to meet any other."""
        if not (self.member.head_area and effects.line_load):
            return effects.point_load
        formula = "q_Ed * A_o / c_b + F_Ed" if effects.point_load else "q_Ed * A_o / c_b"
        return sheet.let("F_o,Ed", formula, "kN", "opening.reaction")

    def interaction(self, sheet: Sheet, N_Ed: Value, N_Rd: Value, M_Ed: Value, M_Rd: Value) -> Value:
        return handbook_interaction(sheet, N_Ed, N_Rd, M_Ed, M_Rd)

    def deflection(self, sheet: Sheet, combination: Combination, load: ServiceLoad) -> Value:
        assert self.zeta is not None
        formula = "zeta * q * 0.1 * L^4"
        return sheet.let("u", formula, "mm", self.member.deflects, SOURCE, zeta=self.zeta, q=load.total, L=sheet["L"])


def design_resistances(sheet: Sheet, member: Member, needs: Needs) -> DuronomicResistances:
    state_conditions(sheet, member)
    if member.eccentric and member.has_axial:
        put_eccentricity(sheet, member, *cold_formed.properties(sheet, member.profile, "h"))
    bending = _bending(sheet, member) if needs.bending else None
    zeta = concentrated = axial = support_moment = None
    is_continuous = bool(member.further_spans) and needs.bending
    if is_continuous:
        support_moment = _resistance(sheet, member, "M_s,Rd", "kNm", "support_moment_resistance", _support_moment)
    if needs.deflection:
        zeta = _resistance(sheet, with_zeta_unit(member), "zeta", ZETA_UNIT, "deflection_factor", _stiffness)
    if member.has_concentrated or member.head_area or is_continuous:
        concentrated = _resistance(sheet, member, "F_Rd", "kN", "concentrated_resistance", _concentrated)
    if member.has_axial:
        axial = _resistance(sheet, member, "N_Rd", "kN", "axial_resistance", _axial)
    if member.splice:
        check_splice(sheet, member)
    return DuronomicResistances(member, bending, zeta, concentrated, axial, support_moment)
