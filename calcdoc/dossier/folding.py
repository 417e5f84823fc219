"""Shortens the schedules of a plan, whose walls have too many members for a row each."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence

from ..sheet import Cell, Quantity, ScheduleRow, Text
from ..sheet.text import Symbol
from .tables import quantity_in

_FORCES = ("reaction", "uplift")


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


def _places(packs: Sequence[ScheduleRow]) -> tuple[Text, ...]:
    """Along the wall. A single pack has both its coordinates."""
    found = {axis: sorted({_size(row.cells[f"plan_{axis}"]) for row in packs}) for axis in ("x", "y")}
    along = {axis: sizes for axis, sizes in found.items() if len(sizes) > 1} or found
    return tuple(Text("equation", symbol=Symbol(axis), value=tuple(sizes)) for axis, sizes in along.items())


def _size(cell: Cell) -> Quantity:
    assert isinstance(cell, Quantity)
    return cell


def _name(member: Cell, packs: Sequence[ScheduleRow]) -> Cell:
    if packs and _role(member) == "post.under":
        return Text("members.packs_at", places=_places(packs))
    return Text("members.short.head_or_sill") if _role(member) in ("member.head", "member.sill") else member


def _one_row(rows: Sequence[ScheduleRow], packs: Sequence[ScheduleRow]) -> ScheduleRow:
    """The forces are the greatest. The spacing is that of the ordinary studs among the members."""
    columns = {key: [row.cells.get(key) for row in rows] for row in rows for key in row.cells}
    cells = {key: greatest(own) if key in (*_FORCES, "spacing") else _shared(own) for key, own in columns.items()}
    own = [pack for pack in packs if all(pack.cells[key] == cells[key] for key in ("part", "profile"))]
    names = tuple(dict.fromkeys(_name(member, own) for member in columns["member"]))
    return ScheduleRow("profiles", cells | {"member": names, "length": None})


def folded_profiles(rows: Sequence[ScheduleRow], packs: Sequence[ScheduleRow]) -> list[ScheduleRow]:
    """The schedule of profiles with a row for each wall and profile, and with the places of its stud packs."""
    alike: dict[Hashable, list[ScheduleRow]] = {}
    for row in rows:
        if _role(row.cells["member"]) == "member.cut_studs" and row.cells.get("uplift") is None:
            continue  # the lintels' schedule has them
        alike.setdefault(tuple(row.cells.get(key) for key in ("part", "profile", "track", "fixing")), []).append(row)
    return [_one_row(same, packs) for same in alike.values()]
