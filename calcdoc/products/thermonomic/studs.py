"""Slotted studs (THR) and tracks (THS), by the handbook's Eurocode chapter or its BKR edition.

Another maker's slotted profile is checked the same way, on supplied values alone.
"""

from __future__ import annotations

from dataclasses import replace

from ...actions.combinations import Combination
from ...actions.rule_set import Situation
from ...sheet import UNITY, Datum, RemarkKind, Sheet, Source, Text, Value, quantity
from ..duronomic.lookup import ZETA_UNIT
from ..member import Member, System, compare
from ..profiles import Profile
from ..steel import deflection_factor, from_table, with_zeta_unit
from . import lookup as tables

_ASSUMED, _CONDITION = RemarkKind.ASSUMPTION, RemarkKind.CONDITION
_BKR_ECCENTRICITY = {145: "70 mm", 170: "75 mm", 195: "85 mm"}
_UNITS = {"M_Rd": "kNm", "V_Rd": "kN", "N_Rd": "kN", "zeta": ZETA_UNIT}
_SAYS = {
    "M_Rd": "moment_resistance",
    "V_Rd": "shear_resistance",
    "R_track,Rd": "track_shear_resistance",
    "N_Rd": "axial_resistance",
    "M_fi,Rd": "fire_moment_resistance",
    "N_fi,Rd": "fire_axial_resistance",
}


def _is_bkr(member: Member) -> bool:
    return member.rules.set.era == "bkr"


def _source(member: Member) -> Source:
    return Source("thermonomic_bkr" if _is_bkr(member) else "thermonomic")


def _handbook(member: Member, profile: Profile, column: str, sheet: Sheet, both_flanges: bool) -> Datum:
    span, bkr, unit = sheet["L"].quantity, _is_bkr(member), _UNITS[column]
    if profile.family not in ("THR", "THS"):
        return Datum.unknown(unit, Text("thermonomic.other_maker", profile=profile.name))
    if not (bkr or member.rules.set.is_eurocode):
        return Datum.unknown(unit, Text("thermonomic.wrong_era", rules=member.rules.set.name))
    if column == "V_Rd":
        return tables.shear_resistance(profile, bkr)
    if column == "M_Rd":
        return tables.moment_resistance(profile, span, both_flanges, bkr)
    if column == "zeta":
        return tables.deflection_factor(profile, span, both_flanges, bkr)
    return tables.axial_resistance(profile, span, both_flanges, member.eccentric, bkr)


def _datum(sheet: Sheet, member: Member, column: str, profile: Profile | None = None, fire: bool = False) -> Datum:
    """The value for one profile: from the engineer's table if that has it, else from the handbook."""
    profile = profile or member.profile
    # The Eurocode chapter gives a boxed stud the values for two braced flanges, however it is braced.
    both_flanges = (member.both_flanges and not fire) or (member.boxed and not _is_bkr(member))
    if column != "V_Rd" and (sparse := member.bracing_too_sparse("450 mm")):
        return Datum.unknown(_UNITS[column], sparse)
    handbook = _handbook(member, profile, column, sheet, both_flanges)
    columns = ["N_Rd"] * (not member.eccentric) + ["N_Rd eccentric"] if column == "N_Rd" else [column]
    for name in columns:
        for own, source in member.tables:
            if datum := own.datum(profile, name, sheet["L"].quantity, both_flanges, source):
                compare(sheet, member, *(sheet.branch().look_up(column, one) for one in (datum, handbook)))
                return datum
    for own, _ in member.tables:
        if any(own.by_span(profile, name, both_flanges) for name in columns):
            words = {"table": own.name, "profile": profile.name, "span": sheet["L"].quantity}
            sheet.remark(RemarkKind.WARNING, Text("outside_own_table", **words))
    if handbook.basis and profile.size > 220:
        sheet.remark(_ASSUMED, "thermonomic.deep")
    return handbook


def _steel(sheet: Sheet, member: Member, name: str, datum: Datum) -> None:
    """Under the Eurocodes the design resistance; under BKR the table value, for each combination to convert."""
    if not _is_bkr(member) and "fi" not in name:
        factor = "gamma_M1" if name == "N_Rd" else "gamma_M0"
        own_track = name == "R_track,Rd"
        member.resistance(
            sheet, name, _SAYS[name], lambda on: from_table(on, member, name, datum, _SAYS[name], factor, not own_track)
        )
    elif name in member.supplied or datum.missing:
        sheet.look_up(name, member.supplied.get(name, datum), _SAYS[name])
    else:
        in_class = Text("thermonomic.in_class", what=Text(_SAYS[name]), number=3 if name.startswith("N") else 1)
        sheet.look_up(f"{name},tab", datum, in_class if _is_bkr(member) else "table_value")


def in_class(
    sheet: Sheet, member: Member, name: str, description: str, combination: Combination, boxed: bool = False
) -> Value:
    """A design resistance from the table value `<name>,tab`, unless the sheet has it already.

    BKR's tables are for safety class 1, the axial ones for class 3; an accident or a fire counts as class 1.
    """
    if name in sheet:
        return sheet[name]
    formula = "2 * " * boxed + f"{name},tab"
    if _is_bkr(member):
        formula += " * 1.2" * name.startswith("N")
        if combination.situation is Situation.ULTIMATE:
            formula += f" / {member.rules.factor(sheet, 'gamma_n').name}"
    return sheet.let(name, formula, sheet[f"{name},tab"].unit.text, description, _source(member))


def _resistance(sheet: Sheet, member: Member, name: str, combination: Combination) -> Value:
    return in_class(sheet, member, name, _SAYS[name], combination, member.boxed and name != "R_track,Rd")


def _stiffness(sheet: Sheet, member: Member) -> None:
    datum = _datum(sheet, member, "zeta")
    deflection_factor(sheet, member, datum)
    if datum.source and datum.source.work == "thermonomic":
        sheet.remark(_ASSUMED, "thermonomic.zeta_counts_boards")
    elif datum.source and datum.source.work == "thermonomic_bkr" and not _is_bkr(member):
        sheet.remark(_ASSUMED, "thermonomic.older_zeta")


def _conditions(sheet: Sheet, member: Member) -> None:
    if member.profile.family in ("THR", "THS"):
        sheet.remark(RemarkKind.MATERIAL, "thermonomic.material")
        sheet.remark(_ASSUMED, "thermonomic.bounds")
    sheet.remark(_ASSUMED, "duronomic.no_composite")
    sheet.remark(_CONDITION, "thermonomic.stiffeners", "thermonomic.not_on_slots")
    if member.role in ("stud", "jamb"):
        sheet.remark(_CONDITION, "thermonomic.both_flanges" if member.both_flanges else "thermonomic.one_flange")
    if member.boxed:
        sheet.remark(_CONDITION, "thermonomic.boxing")
        sheet.remark(_ASSUMED, "thermonomic.boxed_doubles")
    if member.role == "stud" and sheet["c"].quantity > quantity("600 mm"):
        sheet.remark(RemarkKind.WARNING, "thermonomic.wide_spacing")
    if _is_bkr(member) and member.has_axial and member.rules.safety_class != 3:
        sheet.remark(RemarkKind.WARNING, "thermonomic.class_advice")
    if member.has_axial:
        sheet.remark(_CONDITION, "thermonomic.eccentric" if member.eccentric else "thermonomic.centric")
        if not member.both_flanges:
            sheet.remark(_CONDITION, "thermonomic.not_on_free_flange")
    if member.support == "angle":
        sheet.remark(_CONDITION, "thermonomic.angle")


class Thermonomic(System):
    def eccentricity(self, member: Member) -> tuple[bool, bool]:
        """The eccentric N_Rd holds the end moment. Only the BKR chapter adds its shear."""
        return False, member.eccentric and _is_bkr(member)

    def resistances(self, sheet: Sheet, member: Member, bent: bool, deflected: bool) -> None:
        _conditions(sheet, member)
        if _is_bkr(member):
            member.rules.factor(sheet, "gamma_n")
        if self.eccentricity(member)[1] and member.has_axial:
            if tabled := _BKR_ECCENTRICITY.get(member.profile.size):
                sheet.given("e", tabled, "eccentricity", _source(member))
            else:
                sheet.let("e", f"{member.profile.size} mm / 2", "mm", "eccentricity")
        if any(load.is_transverse for load in member.loads):
            _steel(sheet, member, "M_Rd", _datum(sheet, member, "M_Rd"))
        if bent:
            _steel(sheet, member, "V_Rd", _datum(sheet, member, "V_Rd"))
            if member.track:
                _steel(sheet, member, "R_track,Rd", _datum(sheet, member, "V_Rd", member.track))
        if deflected:
            with_zeta_unit(member).resistance(sheet, "zeta", "deflection_factor", lambda on: _stiffness(on, member))
        if member.has_concentrated:
            unknown = Datum.unknown("kN", Text("thermonomic.concentrated"))
            sheet.look_up("F_Rd", member.supplied.get("F_Rd", unknown), "concentrated_resistance")
            sheet.remark(_ASSUMED, "point_loads_assumed", "thermonomic.borrowed_interaction")
        if member.has_axial:
            _steel(sheet, member, "N_Rd", _datum(sheet, member, "N_Rd"))
        if member.splice:
            sheet.unverified("splice_length", Text("no_splice_rule"))

    def ultimate(self, sheet: Sheet, member: Member, combination: Combination) -> None:
        if "M_Ed" in sheet:
            sheet.require("moment", sheet["M_Ed"], _resistance(sheet, member, "M_Rd", combination))
        if "V_Ed" in sheet:
            sheet.require("shear", sheet["V_Ed"], _resistance(sheet, member, "V_Rd", combination))
            if member.track:
                self._support(sheet, member, combination)
        if "F_Ed" in sheet:
            sheet.require("concentrated", sheet["F_Ed"], sheet["F_Rd"])
            formula = "M_Ed / M_Rd + F_Ed / F_Rd"
            sheet.require(
                "concentrated_interaction", sheet.step("", formula), quantity("1.25"), source=Source("duronomic")
            )
        if "N_Ed" in sheet:
            sheet.require("axial", sheet["N_Ed"], _resistance(sheet, member, "N_Rd", combination))
            if "M_Ed" in sheet:
                sheet.require(
                    "interaction",
                    sheet.step("", self.interaction(sheet, member, "N_Rd", "M_Rd")),
                    UNITY,
                    source=_source(member),
                )
        if _is_bkr(member) and "M_Ed" in sheet and "zeta" in sheet and member.role in ("stud", "jamb"):
            self._deflection_at_failure(sheet, member, combination)

    def _support(self, sheet: Sheet, member: Member, combination: Combination) -> None:
        """The reaction passes through the track, or through a THV angle that spares the track."""
        track = _resistance(sheet, member, "R_track,Rd", combination)
        if member.support != "angle":
            sheet.require("support", sheet["V_Ed"], track)
            return
        if track.known is not None and sheet["V_Ed"].si > track.si:
            sheet.decide("V_Ed > R_track,Rd", "thermonomic.angle_needed", _source(member))
        sheet.require("support", sheet["V_Ed"], sheet["V_Rd"], Text("thermonomic.support_by_angle"))

    def _deflection_at_failure(self, sheet: Sheet, member: Member, combination: Combination) -> None:
        if combination.situation is Situation.ULTIMATE:
            load = "8 * M_Ed / L^2" if "F_Ed" in sheet else "q_Ed"
            deflection = sheet.let("u_Ed", f"zeta * ({load}) * L^4", "mm", "deflection", _source(member))
            limit = sheet.let("u_90", "L / 90", "mm", "deflection_limit", _source(member))
            sheet.require("deflection_ultimate", deflection, limit)

    def interaction(self, sheet: Sheet, member: Member, axial: str, moment: str) -> str:
        if _is_bkr(member):
            return f"(N_Ed / {axial})^0.8 + M_Ed / {moment}"
        if member.profile.family not in ("THR", "THS"):
            return super().interaction(sheet, member, axial, moment)
        sheet.remark(_ASSUMED, "exponent_085")
        return f"(N_Ed / {axial})^0.85 + (M_Ed / {moment})^0.85"

    def fire_resistance(self, sheet: Sheet, member: Member, symbol: str, combination: Combination) -> Value:
        """The boards on the fire's side are lost, which leaves one flange braced."""
        name = f"{symbol}_fi,Rd"
        _steel(sheet, member, name, _datum(sheet, member, f"{symbol}_Rd", fire=True))
        sheet.remark(_ASSUMED, "thermonomic.fire")
        return _resistance(sheet, member, name, combination)

    def deflection(self, sheet: Sheet, member: Member, combination: Combination) -> Value:
        return sheet.let("u", "zeta * q_d * L^4", "mm", member.deflects, _source(member))

    def remedy(self, member: Member, attempt: Sheet) -> Member | None:
        """Where the track is too weak for the reaction, the chapter calls for the THV angle."""
        weak = any(
            check.id.endswith(".support") and check.utilisation is not None and check.utilisation > 1
            for check in attempt.checks
        )
        return replace(member, support="angle", support_is_open=False) if weak and member.support_is_open else None

    def end_fixing(self, member: Member) -> Text | None:
        return Text("support.thv" if member.support == "angle" else "support.thk")
