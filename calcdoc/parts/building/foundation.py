"""What reaches the foundation, and that it equals what was applied."""

from __future__ import annotations

from collections.abc import Sequence

from ...sheet import Cell, Quantity, RemarkKind, Table, Text
from ...sheet.units import Number
from ..base import Part, PartResult
from .bearing import Bearing, carried_area, placed
from .chapter import SiteLoads, floor_number
from .take_down import Descent, title_of


def _force(newtons: Number) -> Quantity:
    return Quantity.of(newtons / 1000, "kN")


def _applied(site: SiteLoads, walls: Sequence[Bearing], descents: Sequence[Descent]) -> dict[str, Number]:
    """The loads on the building by its plan areas, whatever load widths the walls were given."""
    sheet, building = site.sheet, site.building
    applied: dict[str, Number] = {}
    for wall, descent in zip(walls, descents, strict=True):
        for label, force in descent.own.items():
            applied[label] = applied.get(label, 0) + force * len(wall.facade)

    def correct(label: str, pressure: str, area: Number) -> None:
        if pressure in sheet:
            applied[label] = applied.get(label, 0) + sheet[pressure].si * area

    if building.roof.weight:
        uncarried = sheet["L_r"].si * sheet["B_r"].si - carried_area(walls, building, None)
        correct("G", "g_r", uncarried)
        correct("S", "s", uncarried)
    for storey in range(1, len(building.storeys) + 1):
        if floor := building.floor_above(storey):
            uncarried = sheet["L"].si * sheet["B"].si - carried_area(walls, building, storey)
            correct("G", f"g_f,{floor_number(building, storey)}", uncarried)
            correct(f"Q{floor.category[0]}", f"q_f,{floor_number(building, storey)}", uncarried)
    return {label: force for label, force in applied.items() if label not in "UW"}


def sum_up(site: SiteLoads, parts: Sequence[Part], results: Sequence[PartResult]) -> None:
    """Add the foundation's schedule and the balance of vertical loads to the building's chapter."""
    sheet, building, walls = site.sheet, site.building, placed(parts)
    passed_on = {result.id: result.outcome.passes_on for result in results}
    descents = [descent for wall in walls if isinstance(descent := passed_on[wall.id], Descent)]
    supports = [("building.roof", building.roof.carried_by)]
    for what, support in supports + [("building.floors", floor.carried_by) for floor in building.floors]:
        if support:
            sheet.remark(RemarkKind.EXCLUSION, Text("excluded.support_of", what=Text(what), support=support))
    braced = {getattr(part, "storey", None) or 1 for part in parts if part.type == "bracing"}
    if unbraced := tuple(storey for storey in range(1, len(building.storeys) + 1) if storey not in braced):
        for kind in (RemarkKind.EXCLUSION, RemarkKind.WARNING):
            sheet.remark(kind, Text("excluded.bracing", storeys=unbraced))
    if not any(descent.per_metre for descent in descents):
        return
    pairs = list(zip(walls, descents, strict=True))
    for wall, descent in pairs:
        if (wall.storey == 1 or wall.stands_on) and descent.per_metre:
            loads = {f"load_{label}": value for label, value in descent.per_metre.items()}
            facades = tuple(Text(f"facade.{facade}") for facade in wall.facade)
            sheet.schedule(
                "foundation",
                wall=wall.id,
                facade=facades,
                stands_on=wall.stands_on,
                length=descent.length.to("m"),
                **loads,
            )
    rows: list[tuple[Cell, ...]] = []
    for label, force in sorted(_applied(site, walls, descents).items()):
        ends = [(wall, descent.total.get(label, 0) * len(wall.facade)) for wall, descent in pairs]
        ground = sum(total for wall, total in ends if wall.storey == 1 and not wall.stands_on)
        other = sum(total for wall, total in ends if wall.stands_on)
        for suffix, amount in (("applied", force), ("foundation", ground)):
            sheet.name_only(f"{label}_{suffix}", _force(amount))
        rows.append((title_of(label), _force(force), _force(ground), _force(other), _force(ground + other - force)))
    heads = tuple(Text(f"column.{head}") for head in ("load", "applied", "on_foundation", "on_other", "difference"))
    sheet.heading("heading.site.balance")
    sheet.show(Table(heads, tuple(rows), Text("balance_caption")))
