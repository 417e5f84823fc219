"""The tables in which like members have a row each."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from ..sheet import Cell, Check, Source, Status, Table, Text
from ..sheet.text import Reference
from .abridging import member_anchor
from .language import catalogue
from .selection import Listed


def _head(kind: str, check: Check) -> Text:
    """A check's short name, if it has one."""
    key = f"column.use.{kind}"
    return Text(key) if key in catalogue() else check.description


def _use(check: Check | None) -> Cell:
    if check is None or check.utilisation is not None:
        return check
    return None if check.status is Status.PASS else check.status


def _table(members: Sequence[Listed], worked: Collection[Listed]) -> Table:
    works = [member.work for member in members if member.work]
    by_kind = [{member.kind_of(check): check for check in member.checks} for member in members]
    heads: dict[str, Text] = {}
    for checks in sorted(by_kind, key=len, reverse=True):
        for kind, check in checks.items():
            if check.utilisation is not None:
                heads.setdefault(kind, _head(kind, check))
    facts = [head for head in works[0].facts if any(work.facts[head] is not None for work in works)]
    rows: list[tuple[Cell, ...]] = []
    for member, work, checks in zip(members, works, by_kind, strict=True):
        place = Source("here", Reference(member_anchor(member))) if member in worked else None
        uses = (_use(checks.get(kind)) for kind in heads)
        rows.append((member.mark, work.build_up, *map(work.facts.get, facts), *uses, member.status, place))
    columns = (Text("column.mark"), Text("column.build_up"), *facts, *heads.values(), None, Text("column.section"))
    kinds = tuple(Text(f"members.{kind}") for kind in dict.fromkeys(work.kind for work in works))
    return Table(columns, tuple(rows), Text("members.caption", kinds=kinds))


def member_tables(members: Sequence[Listed], worked: Collection[Listed]) -> Iterator[Table]:
    """Members of one product of which the same facts are told share a table, in which they stand kind by kind."""
    tables: dict[tuple[Cell, ...], dict[str, list[Listed]]] = {}
    for member in members:
        if member.work:
            kinds = tables.setdefault((member.work.product, *member.work.facts), {})
            kinds.setdefault(member.work.kind, []).append(member)
    for kinds in tables.values():
        yield _table([member for alike in kinds.values() for member in alike], worked)
