"""Solid timber members to EN 1995-1-1.

Characteristic resistances are worked out once; each combination then applies its own k_mod.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ...actions.combinations import DURATIONS, VARIABLE, Combination, Term, duration_rank, put_factors
from ...actions.rule_set import Situation
from ...catalogue import table
from ...members.studs import effects
from ...sheet import UNITY, Basis, Datum, RemarkKind, Sheet, Source, Text, Value, quantity
from ...sheet.parser import canonical
from ..member import Member, System

_CALCULATED = Basis.CALCULATED
_UNITS = {"M": "kNm", "V": "kN", "N": "kN", "F_c,90": "kN"}
_SAYS = {"M": "moment_resistance", "V": "shear_resistance", "N": "axial_resistance", "F_c,90": "bearing_resistance"}


def _clause(number: str = "") -> Source:
    return Source("en1995", number)


def _named(symbol: str, kind: str) -> str:
    return f"{symbol},{kind}" if "_" in symbol else f"{symbol}_{kind}"


def _strengths(sheet: Sheet, member: Member, columns: Iterable[str]) -> None:
    grades = table("timber-strength-classes")
    for column in columns:
        value = grades.value(column, grade=member.profile.grade)
        sheet.given(canonical(column), value, f"timber.{column}", grades.source)


def _moment(sheet: Sheet, member: Member) -> None:
    size = ""
    if member.profile.size < 150:
        size = f"{sheet.let('k_h', 'min((150 mm / h)^0.2; 1.3)', '', 'timber.size_factor', _clause()).name} * "
    sheet.let("M_Rk", f"{size}f_m,k * b * h^2 / 6", "kNm", "timber.moment", _clause(), _CALCULATED)


def _shear(sheet: Sheet, member: Member) -> None:
    member.rules.factor(sheet, "k_cr")
    sheet.let("V_Rk", "k_cr * b * h * f_v,k / 1.5", "kN", "timber.shear", _clause(), _CALCULATED)


def _buckling(sheet: Sheet, member: Member) -> None:
    """In the strong direction; the sheathing holds the weak one (6.3.2)."""
    clause = _clause("6.3.2")
    sheet.let("lambda_rel", "L * sqrt(12) / (pi * h) * sqrt(f_c,0,k / E_0,05)", "", "slenderness", clause)
    if sheet["lambda_rel"].si <= quantity("0.3").si:
        sheet.decide("lambda_rel <= 0.3", "timber.stocky", clause)
        sheet.given("k_c", "1", "buckling_reduction", clause)
    else:
        sheet.let("k", "0.5 * (1 + 0.2 * (lambda_rel - 0.3) + lambda_rel^2)", "", "auxiliary", clause)
        sheet.let("k_c", "1 / (k + sqrt(k^2 - lambda_rel^2))", "", "buckling_reduction", clause)
    sheet.let("N_Rk", "k_c * b * h * f_c,0,k", "kN", "timber.buckling", clause, _CALCULATED)


def _bearing(sheet: Sheet, member: Member) -> None:
    """Across the grain of a sill of the stud's own depth and class (6.1.5).

    The contact spreads 30 mm each way, but only one way at the end of a wall or beside an opening.
    """
    member.rules.factor(sheet, "k_c_90")
    spread = "min(2 * 30 mm; c - b)" if member.role == "stud" else "30 mm"
    sheet.let("l_ef", f"b + {spread}", "mm", "timber.contact_length", _clause("6.1.5"))
    factor = "k_c,90 * "
    if member.role == "stud" and sheet["c"].si - sheet["b"].si < quantity("200 mm").si:
        factor = ""  # k_c,90 needs a clear gap of twice the sill's thickness, which is taken as at most 100 mm
    sheet.let("F_c,90,Rk", f"{factor}l_ef * h * f_c,90,k", "kN", "timber.bearing", _clause("6.1.5"), _CALCULATED)


def _wrong_era(member: Member) -> Text:
    return Text("wrong_era", system=Text("timber.name"), rules=member.rules.set.name)


def _why_unknown(member: Member, symbol: str) -> Text | None:
    if not member.rules.set.is_eurocode:
        return _wrong_era(member)
    if symbol in ("M", "N"):
        if not member.both_flanges and member.profile.size >= 145:
            return Text("timber.one_side_too_deep")
        return member.bracing_too_sparse("600 mm")
    return None


def _k_mod(sheet: Sheet, member: Member, combination: Combination) -> None:
    shortest = DURATIONS[max(duration_rank(member.rules, term.action) for term in combination.terms)]
    _in_service_class(sheet, member, f"k_mod_{shortest}")


def _in_service_class(sheet: Sheet, member: Member, key: str) -> None:
    """Printed where it is used, since it differs from one combination to the next."""
    use = replace(member.rules, service_class=member.service_class).cite(sheet, key)
    sheet.given(use.symbol, use.value, use.description, use.source)


def _design_resistance(sheet: Sheet, member: Member, symbol: str, combination: Combination) -> Value:
    name, description = _named(symbol, "Rd"), _SAYS[symbol]

    def derive(on: Sheet) -> None:
        if reason := _why_unknown(member, symbol):
            on.look_up(name, Datum.unknown(_UNITS[symbol], reason), description)
            return
        accidental = combination.situation is Situation.ACCIDENTAL
        gamma = member.rules.factor(on, "gamma_M_accidental" if accidental else "gamma_M_timber")
        on.let(name, f"k_mod * {_named(symbol, 'Rk')} / {gamma.name}", _UNITS[symbol], description, _clause())

    return member.resistance(sheet, name, description, derive)


def _lasting_part(member: Member, combination: Combination) -> Combination:
    """The quasi-permanent share of a service combination, which creeps."""
    terms = []
    for action in (term.action for term in combination.terms):
        if action.kind in VARIABLE:
            if (action.own_psi[2] or member.rules.peek(f"psi2_{action.group}")).si:
                terms.append(Term(action, ("psi2",)))
        elif duration_rank(member.rules, action) < DURATIONS.index("short"):
            terms.append(Term(action, ()))
    return replace(combination, terms=tuple(terms))


class Timber(System):
    by_duration = True

    def interaction(self, sheet: Sheet, member: Member, axial: str, moment: str) -> str:
        return f"N_Ed / {axial} + M_Ed / {moment}"

    def resistances(self, sheet: Sheet, member: Member, bent: bool, deflected: bool) -> None:
        profile = member.profile
        sheet.remark(RemarkKind.MATERIAL, Text("timber.material", grade=profile.grade, number=member.service_class))
        sheet.remark(RemarkKind.ASSUMPTION, "timber.sheathed")
        if member.boxed:
            sheet.given("b_1", profile.thickness, "timber.width_of_one")
            sheet.let("b", f"{member.pieces} * b_1", "mm", "timber.width")
            sheet.remark(RemarkKind.CONDITION, "timber.doubled")
        else:
            sheet.given("b", profile.thickness, "timber.width")
        sheet.given("h", f"{profile.size} mm", "timber.depth")
        if member.eccentric and member.has_axial:
            sheet.let("e", "h / 2", "mm", "eccentricity")
            sheet.remark(RemarkKind.ASSUMPTION, "eccentric_as_moment")
        needed = ["f_m_k", "f_v_k"] * bent + ["f_c_0_k", "f_c_90_k", "E_0_05"] * member.has_axial
        _strengths(sheet, member, needed + ["E_0_mean"] * deflected)
        wanted = [("M", _moment), ("V", _shear)] * bent + [("N", _buckling), ("F_c,90", _bearing)] * member.has_axial
        for symbol, derive in wanted:
            if not _why_unknown(member, symbol):
                derive(sheet, member)
        if member.rules.set.is_eurocode:
            member.rules.factor(sheet, "gamma_M_timber")
        if member.has_axial:
            sheet.remark(RemarkKind.CONDITION, "timber.sill")
            sheet.remark(RemarkKind.ASSUMPTION, "timber.contact_assumed")
        if member.has_concentrated:
            sheet.remark(RemarkKind.ASSUMPTION, "point_loads_assumed")
        if member.splice:
            sheet.unverified("splice_length", Text("no_splice_rule"))
        if deflected:
            sheet.let("I", "b * h^3 / 12", "mm⁴", "section.I_y")

    def ultimate(self, sheet: Sheet, member: Member, combination: Combination) -> None:
        if member.rules.set.is_eurocode:
            _k_mod(sheet, member, combination)
        if "M_Ed" in sheet:
            sheet.require("moment", sheet["M_Ed"], _design_resistance(sheet, member, "M", combination))
            sheet.require("shear", sheet["V_Ed"], _design_resistance(sheet, member, "V", combination))
        if "N_Ed" in sheet:
            sheet.require(member.axial_check, sheet["N_Ed"], _design_resistance(sheet, member, "N", combination))
            if "M_Ed" in sheet:
                if "k_c" in sheet and "k" not in sheet:
                    sheet.require(
                        "interaction", sheet.step("", "(N_Ed / N_Rd)^2 + M_Ed / M_Rd"), UNITY, source=_clause("(6.19)")
                    )
                else:
                    sheet.require(
                        "interaction",
                        sheet.step("", self.interaction(sheet, member, "N_Rd", "M_Rd")),
                        UNITY,
                        source=_clause("(6.23)"),
                    )
            sheet.require("sill_bearing", sheet["N_Ed"], _design_resistance(sheet, member, "F_c,90", combination))

    def deflection(self, sheet: Sheet, member: Member, combination: Combination) -> Value:
        """The final deflection: the instantaneous one, and k_def times that of the lasting loads."""
        if not member.rules.set.is_eurocode:
            return sheet.look_up("u", Datum.unknown("mm", _wrong_era(member)), "deflection")
        load, lasting = "q_d", _lasting_part(member, combination)
        creep = sheet.branch()
        put_factors(creep, member.rules, [lasting])
        if effects.service_load(creep, member, lasting, self.eccentricity(member), "qp"):
            _in_service_class(creep, member, "k_def")
            sheet.include(creep, with_names=True)
            load = "(q_d + k_def * q_qp)"
        return sheet.let("u", f"5 * {load} * L^4 / (384 * E_0,mean * I)", "mm", "timber.final_deflection", effects.BEAM)
