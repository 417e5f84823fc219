"""The tables of a storey's shear walls, and which of them are worked in full."""

from __future__ import annotations

from collections.abc import Sequence

from ...members.shear_wall.wall import CheckedWall
from ...sheet import Cell, Quantity, Sheet, Status, Table, Text, overall
from ...sheet.text import Symbol


def schedule_foundation(sheet: Sheet, wall: CheckedWall) -> None:
    pull = wall.uplift
    sheet.schedule(
        "foundation_bracing",
        wall=wall.layout.mark,
        shear=wall.force,
        uplift=pull if pull is None or pull.si > 0 else Quantity.of(0, "kN"),
        compression=wall.compression,
    )


def need_to_show(wall: CheckedWall) -> tuple[int, float, float]:
    """Orders walls by how much they need to be shown: by verdict, utilisation and force per unit."""
    used = max(check.utilisation or 0 for check in wall.checks)
    per_unit = wall.force_per_unit
    status = overall(check.status for check in wall.checks)
    return list(Status).index(status), float(used), float(per_unit.si) if per_unit else 0


def walls_table(walls: Sequence[CheckedWall], worked: set[int]) -> Table:
    by_kind = [{check.kind: check for check in wall.checks} for wall in walls]
    kinds = [
        k for k in ("racking", "uplift", "sliding", "end_stud", "sill_bearing") if any(k in found for found in by_kind)
    ]
    rows: list[tuple[Cell, ...]] = []
    for wall, checks in zip(walls, by_kind, strict=True):
        pull = checks["uplift"].demand if "uplift" in checks else None
        push = checks["end_stud"].largest_demand if "end_stud" in checks else None
        figures = (wall.force, wall.resistance, pull, push)
        status = overall(check.status for check in wall.checks)
        rows.append(
            (wall.layout.id, wall.screws.removesuffix(" mm"), *figures, *(checks.get(kind) for kind in kinds), status)
        )
    heads: list[Cell] = [Text("column.wall"), Text("column.screws"), *map(Symbol, ("H_Ed", "H_Rd", "N_t,Ed", "N_Ed"))]
    heads += [*(Text(f"column.use.{kind}") for kind in kinds), Text("column.verdict")]
    return Table(tuple(heads), tuple(rows), Text("walls_caption"), marked=frozenset(worked))
