"""What has changed since an earlier issue of a dossier."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from ..parts.calculate import Calculation
from ..sheet import Cell, Status, Table, Text
from ..sheet.digits import percent


@dataclass(frozen=True)
class Verdict:
    status: str
    utilisation: float | None


@dataclass(frozen=True)
class Change:
    """One difference. `part` is empty for what belongs to no part; `None` stands for something absent."""

    part: str
    kind: Literal["part", "input", "chosen", "check", "value"]
    what: str
    old: str | Verdict | None
    new: str | Verdict | None


@dataclass(frozen=True)
class Changes:
    since: str | None  # the earlier revision
    fingerprint: str
    listed: tuple[Change, ...]

    @property
    def parts(self) -> set[str]:
        """The chapters to read again. The title block changes with every revision, and marks nothing."""
        return {change.part for change in self.listed if change.part or not change.what.startswith("project")}


def _side(side: str | Verdict | None) -> Cell:
    if not isinstance(side, Verdict):
        return side if side is None or len(side) <= 160 else f"{side[:160]}…"
    status = Status(side.status)
    return (
        status
        if side.utilisation is None
        else Text("changes.verdict", percent=percent(side.utilisation), status=status)
    )


def changes_table(changes: Changes, calculation: Calculation) -> Table:
    """Inputs, choices and verdicts; of the utilisations that only moved, each part's governing one."""
    titles = {(part.id, check.id): check.title for part in calculation.parts for check in part.sheet.checks}
    governing = {(part.id, part.governing.id) for part in calculation.parts if part.governing}
    rows: list[tuple[Cell, ...]] = []
    for change in changes.listed:
        key, old, new = (change.part, change.what), change.old, change.new
        only_moved = isinstance(old, Verdict) and isinstance(new, Verdict) and old.status == new.status
        if change.kind == "part":
            rows.append((change.part, Text("changes.added" if new else "changes.removed"), None, None))
        elif change.kind != "value" and (not only_moved or key in governing):
            what = titles.get(key, change.what) if change.kind == "check" else change.what
            rows.append((change.part or None, Text(f"changes.{change.kind}", what=what), _side(old), _side(new)))
    silent = changes.parts - {change_row[0] or "" for change_row in rows} - {""}
    rows += [(part, Text("changes.values_only"), None, None) for part in sorted(silent)]
    return Table(tuple(Text(f"column.{head}") for head in ("part", "change", "before", "now")), tuple(rows))
