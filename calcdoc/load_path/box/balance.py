"""What reaches the foundation of the box, and that it equals what was applied."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

from ...actions.loads import ALL, PERMANENT, SNOW, Action
from ...design.wall_place import WallPlace
from ...sheet import Cell, Quantity, RemarkKind, Sheet, Table, Text
from ...sheet.units import Number
from ..profile import in_case, total
from ..take_down import WallLoads, title_of
from .loads import BoxLoads
from .stacking import carried_area, deck_area

_NOISE = 0.001  # N


def _force(newtons: Number) -> Quantity:
    return Quantity.of(newtons / 1000, "kN")


def _uncarried(box: BoxLoads, walls: Sequence[WallPlace]) -> dict[Action, Number]:
    """The load on the area that the load widths leave out; negative where they are generous."""
    building = box.building
    found: dict[Action, Number] = defaultdict(int)
    if box.roof_weight:
        area = deck_area(building, None) - carried_area(walls, building, None)
        found[PERMANENT] += box.roof_weight.si * area
        if box.snow:
            found[SNOW] += box.snow.si * area
    for storey in range(1, len(building.storeys) + 1):
        if floor := box.floor_above(storey):
            area = deck_area(building, storey) - carried_area(walls, building, storey)
            found[PERMANENT] += floor.weight.si * area
            found[floor.action] += floor.imposed.si * area
    return found


def _schedule(sheet: Sheet, wall: WallPlace, loads: WallLoads) -> None:
    cells: dict[str, Cell] = {
        "wall": wall.id,
        "facade": tuple(Text(f"facade.{facade}") for facade in wall.facade),
        "stands_on": wall.stands_on,
        "length": Quantity.of(loads.length, "m"),
    }
    for action, value in loads.per_metre.items():
        size = loads.edge_suction if value.si < 0 and loads.edge_suction else value
        cells[f"load_{action.label}"] = Quantity(abs(size.si), size.unit)
    sheet.schedule("foundation", **cells)


def _take_down_table(walls: Sequence[WallPlace], loads: Mapping[str, WallLoads]) -> Table:
    actions = list(dict.fromkeys(action for wall in walls for action in loads[wall.id].per_metre))
    rows = tuple(
        (wall.id, wall.storey, wall.carries.roof, wall.carries.floor, *map(loads[wall.id].per_metre.get, actions))
        for wall in sorted(walls, key=lambda wall: -(wall.storey or 0))
    )
    heads = [Text(f"column.{head}") for head in ("wall", "storey", "roof_width", "floor_width")]
    return Table((*heads, *map(title_of, actions)), rows, Text("take_down_caption"))


def sum_up(
    sheet: Sheet, box: BoxLoads, walls: Sequence[WallPlace], loads: Mapping[str, WallLoads], braced: set[int]
) -> None:
    """Write the foundation's schedule and the balance of vertical loads. `braced` are the storeys with bracing."""
    building = box.building
    supports = [
        ("building.roof", building.roof.carried_by),
        *(("building.floors", f.carried_by) for f in building.floors),
    ]
    for what, support in supports:
        if support:
            sheet.remark(RemarkKind.EXCLUSION, Text("excluded.support_of", what=Text(what), support=support))
    if unbraced := tuple(storey for storey in range(1, len(building.storeys) + 1) if storey not in braced):
        for kind in (RemarkKind.EXCLUSION, RemarkKind.WARNING):
            sheet.remark(kind, Text("excluded.bracing", storeys=unbraced))
    loaded = [wall for wall in walls if loads[wall.id].per_metre]
    if not loaded:
        return
    lowest = [wall for wall in loaded if wall.storey == 1 or wall.stands_on]
    for wall in lowest:
        _schedule(sheet, wall, loads[wall.id])

    uncarried = _uncarried(box, walls)
    actions = {*uncarried, *(action for wall in loaded for action in loads[wall.id].per_metre if action.kind != "wind")}
    rows: list[tuple[Cell, ...]] = []
    is_even = True
    for action in sorted(actions, key=lambda action: action.label):
        ends = [(wall, total(in_case(loads[wall.id].at_foot, action, ALL)) * len(wall.facade)) for wall in lowest]
        ground = sum(size for wall, size in ends if not wall.stands_on)
        other = sum(size for wall, size in ends if wall.stands_on)
        own = sum(total(in_case(loads[wall.id].applied, action, ALL)) * len(wall.facade) for wall in loaded)
        applied = own + uncarried.get(action, 0)
        sheet.name_only(f"{action.label}_applied", _force(applied))
        sheet.name_only(f"{action.label}_foundation", _force(ground))
        difference = ground + other - applied
        if max(difference, -difference) < _NOISE:
            difference = 0
        rows.append((title_of(action), *map(_force, (applied, ground, other, difference))))
        is_even = is_even and not difference
    heads = tuple(Text(f"column.{head}") for head in ("load", "applied", "on_foundation", "on_other", "difference"))
    sheet.heading("heading.site.balance")
    sheet.show(_take_down_table(loaded, loads))
    if is_even:
        sheet.note(Text("balance_even", sums=tuple(Text("account.sum", load=row[0], force=row[1]) for row in rows)))
    else:
        sheet.show(Table(heads, tuple(rows), Text("balance_caption")))
