"""What the steel systems share: from a table value for one profile to the member's design resistance."""

from __future__ import annotations

from dataclasses import replace

from ..sheet import Datum, RemarkKind, Sheet, Source, Value, quantity
from .member import Member, look_up
from .profiles import Outline

ZETA_UNIT = "mm/(kN·m³)"  # so that u = ζ·q·0,1·L⁴ comes out in mm


def scaled(sheet: Sheet, member: Member, formula: str, factor: str, count: bool = True) -> str:
    """Double a resistance for boxed studs, and divide it by γ_M unless that is 1, as the tables assume."""
    if member.boxed and count:
        formula = f"2 * {formula}"
    if member.rules.cite(sheet, factor).value.si != 1:
        formula += f" / {member.rules.factor(sheet, factor).name}"
    return formula


def from_table(
    sheet: Sheet,
    member: Member,
    name: str,
    datum: Datum,
    description: str,
    factor: str = "gamma_M0",
    count: bool = True,
) -> Value:
    tabled = f"{name},tab"
    if datum.missing or (formula := scaled(sheet, member, tabled, factor, count)) == tabled:
        return look_up(sheet, name, datum, description)
    sheet.look_up(tabled, datum, "table_value")
    return sheet.let(name, formula, datum.unit, description)


def with_zeta_unit(member: Member) -> Member:
    """ζ is supplied as the bare number of a table; here it gets the unit that makes its formula hold."""
    own = member.supplied.get("zeta")
    if own is None or own.quantity is None:
        return member
    typed = quantity(f"{own.quantity} {ZETA_UNIT}")
    return replace(member, supplied={**member.supplied, "zeta": replace(own, unit=ZETA_UNIT, quantity=typed)})


def deflection_factor(sheet: Sheet, member: Member, datum: Datum) -> Value:
    if not member.boxed or datum.missing:
        return look_up(sheet, "zeta", datum, "deflection_factor")
    sheet.look_up("zeta_tab", datum, "table_value")
    sheet.remark(RemarkKind.METHOD, "boxed_stiffness")
    return sheet.let("zeta", "zeta_tab / 2", ZETA_UNIT, "deflection_factor")


def handbook_interaction(sheet: Sheet, N_Ed: Value, N_Rd: Value, M_Ed: Value, M_Rd: Value) -> Value:
    """Axial force with moment, by the Eurocode chapters of Gyproc's handbook."""
    sheet.remark(RemarkKind.METHOD, "exponent_085")
    return sheet.step("", "(N_Ed / N_Rd)^0.85 + (M_Ed / M_Rd)^0.85", N_Ed=N_Ed, N_Rd=N_Rd, M_Ed=M_Ed, M_Rd=M_Rd)


def check_concentrated(
    sheet: Sheet, F_Ed: Value, F_Rd: Value, M_Ed: Value, M_Rd: Value, check_id: str = "concentrated"
) -> None:
    """A concentrated load in the span or an inner reaction, alone and with the moment."""
    sheet.require(check_id, F_Ed, F_Rd)
    total = sheet.step("", "M_Ed / M_Rd + F_Ed / F_Rd", M_Ed=M_Ed, M_Rd=M_Rd, F_Ed=F_Ed, F_Rd=F_Rd)
    sheet.require(f"{check_id}_interaction", total, quantity("1.25"), source=Source("duronomic"))


def channel(depth: float, first: float, second: float, lip: float, is_schematic: bool = False) -> Outline:
    """A C section with the flanges `first` and `second`; without a lip, a U."""
    web = ((first, 0.0), (0.0, 0.0), (0.0, depth), (second, depth))
    return Outline(((first, lip), *web, (second, depth - lip)) if lip else web, is_schematic=is_schematic)
