"""The check of a requirement that the engineer has written."""

from __future__ import annotations

from dataclasses import replace

from ...sheet import Basis, Check, Sheet, Source, Status, Text, quantity
from ...sheet.formula import Formula
from ...sheet.parser import canonical


def check_requirement(
    sheet: Sheet,
    check_id: str,
    condition: Formula,
    sides: tuple[str, str] | None,
    description: Text,
    source: Source | None,
) -> Check:
    """Check any condition; by a ratio if it has a lesser and a greater side, and that ratio means something."""
    operands = [sheet[name] for name in condition.names]
    if missing := next((operand.missing for operand in operands if operand.missing), None):
        return sheet.record(Check(check_id, description, Status.UNVERIFIED, reason=missing, source=source))
    entry = sheet.compare(condition.text)
    check = Check(check_id, description, Status.PASS if entry.holds else Status.FAIL, condition=entry, source=source)
    if not entry.holds and any(operand.basis is Basis.BOUND for operand in operands):
        check = replace(check, status=Status.UNVERIFIED, reason=Text("not_shown_adequate"))
    if sides is None:
        return sheet.record(check)
    demand, capacity = (sheet.find(canonical(side.strip())) or sheet.step("", side, None) for side in sides)
    same_kind = demand.unit.dimension == capacity.unit.dimension  # not so against a bare 0
    if same_kind and demand.si >= 0 and capacity.si > 0 and entry.holds == (demand.si <= capacity.si):
        if capacity.formula and not capacity.formula.names and not capacity.unit.text and not demand.unit.text:
            criterion, limit = sheet.step("", sides[0]), capacity.quantity
        else:
            criterion, limit = sheet.step("", "({}) / ({})".format(*sides)), quantity("1")
        check = replace(check, criterion=criterion, limit=limit, condition=None)
    return sheet.record(replace(check, demand=demand, capacity=capacity if same_kind else None))
