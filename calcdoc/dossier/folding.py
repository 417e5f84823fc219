"""Shortens the schedules of a plan, whose walls have too many members for a row each."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence

from ..sheet import Cell, Quantity, ScheduleRow, Text
from ..sheet.text import Symbol
from .tables import quantity_in

_FORCES = ("reaction", "uplift")
_KINDS = {"post.under": "stud_pack", "member.head": "head_or_sill", "member.sill": "head_or_sill"}


def greatest(cells: Iterable[Cell]) -> Cell:
    """The greatest of some quantities; of other cells, the one that they all are."""
    filled = [cell for cell in cells if cell is not None]
    sizes = [size for size in map(quantity_in, filled) if size is not None]
    return max(sizes) if sizes else _shared(filled)


def _shared(cells: Sequence[Cell]) -> Cell:
    return cells[0] if len(set(cells)) == 1 else None


def _role(member: Cell) -> str:
    """The key of the words that say what a member is."""
    role = member.arguments.get("role", member) if isinstance(member, Text) else None
    return role.key if isinstance(role, Text) else ""


def _name(member: Cell) -> Cell:
    kind = _KINDS.get(_role(member))
    return Text(f"members.short.{kind}") if kind else member


def _profiles(rows: Sequence[ScheduleRow]) -> dict[str, Cell]:
    """The forces are the greatest. The spacing is that of the ordinary studs among the members."""
    columns = {key: [row.cells.get(key) for row in rows] for row in rows for key in row.cells}
    cells = {key: greatest(own) if key in (*_FORCES, "spacing") else _shared(own) for key, own in columns.items()}
    return cells | {"member": tuple(dict.fromkeys(map(_name, columns["member"]))), "length": None}


def _packs(rows: Sequence[ScheduleRow]) -> dict[str, Cell]:
    def places(axis: str) -> Text:
        found: set[Quantity] = set(filter(None, (quantity_in(row.cells[f"plan_{axis}"]) for row in rows)))
        return Text("equation", symbol=Symbol(axis), value=tuple(sorted(found)))

    return {
        "part": rows[0].cells["part"],
        "profile": rows[0].cells["profile"],
        "places_along": (places("x"), places("y")),
    }


def fold(rows: Sequence[ScheduleRow]) -> Sequence[ScheduleRow]:
    """The rows of one schedule, with one for each wall and profile where they are members of walls."""
    name = rows[0].schedule
    if name not in ("profiles", "stud_packs"):
        return rows
    alike: dict[Hashable, list[ScheduleRow]] = {}
    for row in rows:
        if _role(row.cells["member"]) == "member.cut_studs" and row.cells.get("uplift") is None:
            continue  # the lintels' schedule has them
        alike.setdefault(tuple(row.cells.get(key) for key in ("part", "profile", "track", "fixing")), []).append(row)
    return [ScheduleRow(name, _profiles(same) if name == "profiles" else _packs(same)) for same in alike.values()]
