"""What the steel systems share: from a table value for one profile to the member's design resistance."""

from __future__ import annotations

from dataclasses import replace

from ..sheet import Datum, RemarkKind, Sheet, Value, quantity
from .duronomic.lookup import ZETA_UNIT
from .member import Member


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
        return sheet.look_up(name, datum, description)
    sheet.look_up(tabled, datum, "table_value")
    return sheet.let(name, formula, datum.unit, description)


def with_zeta_unit(member: Member) -> Member:
    """ζ is supplied as the bare number of a table; here it gets the unit that makes its formula hold."""
    own = member.supplied.get("zeta")
    if own is None or own.quantity is None:
        return member
    typed = quantity(f"{own.quantity} {ZETA_UNIT}")
    return replace(member, supplied={**member.supplied, "zeta": replace(own, unit=ZETA_UNIT, quantity=typed)})


def deflection_factor(sheet: Sheet, member: Member, datum: Datum) -> None:
    if not member.boxed or datum.missing:
        sheet.look_up("zeta", datum, "deflection_factor")
        return
    sheet.look_up("zeta_tab", datum, "table_value")
    sheet.let("zeta", "zeta_tab / 2", ZETA_UNIT, "deflection_factor")
    sheet.remark(RemarkKind.ASSUMPTION, "boxed_stiffness")
