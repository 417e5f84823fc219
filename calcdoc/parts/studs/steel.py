"""What the steel systems share: from a table value for one profile to the member's design resistance."""

from __future__ import annotations

from ...sheet import Datum, Sheet, Source, Value
from .member import Member


def scaled(sheet: Sheet, member: Member, formula: str, factor: str, count: bool = True) -> str:
    """Double a resistance for boxed studs, and divide it by γ_M unless that is 1, as the tables assume."""
    if member.boxed and count:
        formula = f"2 * {formula}"
    if member.rules.use(factor).value.si != 1:
        formula += f" / {member.rules.factor(sheet, factor).name}"
    return formula


def from_table(
    sheet: Sheet,
    member: Member,
    name: str,
    datum: Datum,
    says: str,
    factor: str = "gamma_M0",
    count: bool = True,
) -> Value:
    tabled = f"{name},tab"
    if datum.missing or (formula := scaled(sheet, member, tabled, factor, count)) == tabled:
        return sheet.look_up(name, datum, says)
    sheet.look_up(tabled, datum, "table_value")
    return sheet.let(name, formula, datum.unit, says, datum.source and Source(datum.source.work))
