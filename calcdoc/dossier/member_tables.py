"""The tables in which like members have a row each."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from ..sheet import Cell, Check, Source, Status, Table, Text
from ..sheet.text import Reference
from .abridging import member_anchor
from .language import catalogue
from .selection import Listed

_MOST_COLUMNS = 12  # of facts and checks with short heads
_MOST_FURTHER = 7


def _head(kind: str, check: Check) -> Text:
    """A check's short name, if it has one."""
    key = f"column.use.{kind}"
    return Text(key) if key in catalogue() else check.description


def _use(check: Check | None) -> Cell:
    """A check without a utilisation is marked only if it does not pass."""
    if check is None or check.utilisation is not None:
        return check
    return None if check.status is Status.PASS else "?" if check.status is Status.UNVERIFIED else check.status


def _check_heads(members: Sequence[Listed]) -> dict[str, Text]:
    heads: dict[str, Text] = {}
    for member in sorted(members, key=lambda member: len(member.checks), reverse=True):
        for check in member.checks:
            if check.utilisation is not None and not member.is_minor(check):
                heads.setdefault(member.kind_of(check), _head(member.kind_of(check), check))
    return heads


def _tables(members: Sequence[Listed], worked: Collection[Listed]) -> Iterator[Table]:
    """The checks that do not fit across the page go on in a further table."""
    works = [member.work for member in members if member.work]
    by_kind = [{member.kind_of(check): check for check in member.checks} for member in members]
    facts = [head for head in works[0].facts if any(work.facts[head] is not None for work in works)]
    heads = _check_heads(members)
    kinds = list(heads)
    room = _MOST_COLUMNS - len(facts)
    while room > 1 and sum(_columns_for(heads[kind]) for kind in kinds[:room]) > _MOST_COLUMNS - len(facts):
        room -= 1
    rows: list[tuple[Cell, ...]] = []
    for member, work, checks in zip(members, works, by_kind, strict=True):
        place = Source("here", Reference(member_anchor(member))) if member in worked else None
        uses = (_use(checks.get(kind)) for kind in kinds[:room])
        rows.append((member.mark, work.build_up, *map(work.facts.get, facts), *uses, member.status, place))
    columns = (Text("column.mark"), Text("column.build_up"), *facts, *map(heads.get, kinds[:room]))
    names = tuple(Text(f"members.{kind}") for kind in dict.fromkeys(work.kind for work in works))
    yield Table((*columns, None, Text("column.worked_in")), tuple(rows), Text("members.caption", kinds=names))
    for start in range(room, len(kinds), _MOST_FURTHER):
        further = kinds[start : start + _MOST_FURTHER]
        rows = [
            (member.mark, *(_use(checks.get(kind)) for kind in further))
            for member, checks in zip(members, by_kind, strict=True)
            if not checks.keys().isdisjoint(further)
        ]
        yield Table((Text("column.mark"), *map(heads.get, further)), tuple(rows))


def _columns_for(head: Text) -> int:
    return 1 if head.key.startswith("column.use.") else 2


def member_tables(members: Sequence[Listed], worked: Collection[Listed]) -> Iterator[Table]:
    """Members of one product of which the same facts are told share a table, in which they stand kind by kind."""
    tables: dict[tuple[Cell, ...], dict[str, list[Listed]]] = {}
    for member in members:
        if member.work:
            kinds = tables.setdefault((member.work.product, *member.work.facts), {})
            kinds.setdefault(member.work.kind, []).append(member)
    for kinds in tables.values():
        yield from _tables([member for alike in kinds.values() for member in alike], worked)
