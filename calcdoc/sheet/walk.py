"""Finds every step and comparison of a sheet, wherever it is kept: in a line, a check, a table or a sentence."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from .entries import Check, Condition, Detailed, Heading, MemberWork, Note, Remark, ScheduleRow, Table, Value
from .recorder import Sheet
from .text import Text

Worked = tuple[str, Value | Condition]


def _contents(thing: object) -> Iterable[object]:
    match thing:
        case Value():
            return thing.description, thing.missing
        case Condition():
            return thing.operands
        case Check():
            return thing.demand, thing.capacity, thing.criterion, thing.condition, thing.reason, thing.cases
        case Detailed() | MemberWork():
            return thing.entries
        case Table():
            return thing.columns, thing.rows, thing.total, thing.caption
        case ScheduleRow():
            return thing.cells.values()
        case Heading() | Note() | Remark():
            return (thing.text,)
        case Text():
            return thing.arguments.values()
        case tuple() | list():
            return thing
    return ()


def worked(sheet: Sheet) -> Iterator[Worked]:
    """Each step that has a result, and each comparison, once and after what it needs, with its symbol.

    A step without a name, such as a check's ratio, has the check's id for its symbol.
    """
    seen: set[Value] = set()
    compared: set[Condition] = set()

    def within(thing: object, check_id: str) -> Iterator[Worked]:
        if isinstance(thing, Value):
            if thing in seen:
                return
            for value in thing.lineage(seen):
                if value.formula is not None and value.known is not None:
                    yield value.name or check_id, value
        for inner in _contents(thing):
            if inner is not None:
                yield from within(inner, thing.id if isinstance(thing, Check) else check_id)
        if isinstance(thing, Condition) and thing not in compared:
            compared.add(thing)
            yield check_id, thing

    return within([sheet.entries, sheet.checks, list(sheet.values.values()), sheet.rows, sheet.remarks], "")
