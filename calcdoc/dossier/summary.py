"""The summary's tables: the member that governs each family, and all that does not simply pass."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..parts.base import PartResult
from ..parts.calculate import Calculation
from ..sheet import Cell, Check, Status, Text, overall
from .chapters import part_name
from .selection import Listed, Selection, figures_of


@dataclass(frozen=True)
class ResultRow:
    """`part` and `check` are those that govern; `marks` are all the parts that the row speaks for."""

    what: Text
    marks: tuple[str, ...]
    part: PartResult
    mark: Cell
    build_up: Cell
    check: Check | None
    status: Status


def _highest(what: Text, family: Sequence[Listed], selection: Selection) -> Iterator[ResultRow]:
    """The highest utilisation, which a governing check without one would hide."""
    owners = {check: member for member in family for check in member.checks if check in selection.worked}
    measured = [check for check in owners if check.utilisation is not None and check.status is not Status.ELSEWHERE]
    if check := max(measured, key=lambda one: one.utilisation or 0, default=None):
        member = owners[check]
        build_up = member.work.build_up if member.work else None
        yield ResultRow(Text("members.highest", kind=what), (), member.part, member.mark, build_up, check, check.status)


def result_rows(calculation: Calculation, selection: Selection) -> Iterator[ResultRow]:
    for member, check in selection.leading.items():
        family, part = selection.families[member.family], member.part
        marks = tuple(dict.fromkeys(one.part.id for one in family))
        status = overall(one.status for one in family)
        if member.work:
            what, build_up = Text(f"members.{member.work.kind}"), member.work.build_up
            yield ResultRow(what, marks, part, member.mark, build_up, check, status)
            if check.utilisation is None:
                yield from _highest(what, family, selection)
        elif not part.outcome.group or check.utilisation is not None or not status.accepted:
            yield ResultRow(part_name(part), marks, part, member.mark, part.outcome.build_up, check, status)
    for part in calculation.parts:
        if not part.sheet.checks and part.type != "text":
            yield ResultRow(part_name(part), (part.id,), part, part.id, part.outcome.build_up, None, part.status)


def open_checks(calculation: Calculation) -> list[tuple[PartResult, list[Check]]]:
    """A part's checks share a row if one document covers them, or if they are of one kind with the same figures."""
    rows: dict[object, tuple[PartResult, list[Check]]] = {}
    for part in calculation.everything:
        for check in part.sheet.checks:
            if check.status is not Status.PASS:
                is_alone = check.status is not Status.ELSEWHERE and (check.reason or check.utilisation is None)
                figures = None if check.status is Status.ELSEWHERE else figures_of(check)
                alike = check if is_alone else (part.id, figures and check.description, check.document, figures)
                rows.setdefault(alike, (part, []))[1].append(check)
    return sorted(rows.values(), key=lambda row: -list(Status).index(row[1][0].status))
