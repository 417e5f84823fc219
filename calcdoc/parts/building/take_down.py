"""The loads that a stud wall gets from the building, and those that it passes on."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...actions.loads import Action
from ...actions.wind import WallWind, stud_pressures
from ...design.faults import InputError
from ...sheet import Quantity, RemarkKind, Sheet, Text, Value
from ...sheet.units import Number
from ..base import Context
from .bearing import Bearing, carried_by, placed, supports_of, unlisted_above
from .chapter import SiteLoads, floor_number, link

# What goes down a wall, by subscript: weight, snow, wind up and down, and imposed loads as QA, QB, …
_KINDS = {"G": "permanent", "S": "snow", "U": "wind", "W": "wind"}


def action_of(label: str) -> Action:
    return Action(_KINDS[label], label) if label in _KINDS else Action("imposed", label, category=label[1])


def title_of(label: str) -> Text:
    return Text(f"down.{label}") if label in "UW" else action_of(label).title


@dataclass(frozen=True)
class Jambs:
    """The two jambs of an opening, each of which brings down the load on its `load_width`."""

    wall: str
    opening: str
    at: Quantity | None
    width: Quantity
    load_width: Quantity

    @property
    def post_id(self) -> str:
        return f"{self.wall}.{self.opening}.post"


@dataclass(frozen=True)
class Descent:
    """What one wall passes to its support, by subscript."""

    length: Quantity
    per_metre: Mapping[str, Value]  # where the wall is most loaded
    least_weight: Value | None  # where it is least loaded, for holding a shear wall down
    own: Mapping[str, Number]  # in N, what is applied to the wall itself
    total: Mapping[str, Number]  # in N, with the walls above
    jambs: tuple[Jambs, ...] = ()


def descent_of(wall: Bearing, context: Context) -> Descent:
    descent = context.results[wall.id].outcome.passes_on
    assert isinstance(descent, Descent)
    return descent


def wind_pressures(sheet: Sheet, wall: Bearing, site: SiteLoads, context: Context, area: str) -> list[Value]:
    """The net wind on a stud: pressure and suction on a façade, one difference on an internal wall."""
    site.need("w_y", "wind")
    if wall.is_internal or "q_p" not in site.sheet:
        name, key = ("w_i", "internal_wall") if wall.is_internal else ("w_f", "facade_stud")
        if name not in site.sheet:
            raise InputError(f"to derive this wall's wind, the site's 'surface_pressures' need '{key}'")
        return [site.lend(sheet, name)]
    axis = "x" if wall.is_gable else "y"
    for name in ("q_p", f"c_D,{axis}", *[f"c_E,{axis}"] * (wall.zone == "C")):
        site.lend(sheet, name)
    sheet.let("A", area, "m²", "wind.loaded_area")
    if wall.zone != "A":
        sheet.remark(RemarkKind.ASSUMPTION, Text("wind.away_from_corners", zone=wall.zone))
    return list(
        stud_pressures(
            sheet,
            context.rules,
            sheet["q_p"],
            WallWind(*(site.sheet[f"{n}_{axis}" if len(n) == 1 else f"{n},{axis}"] for n in ("c_D", "c_E", "w", "e"))),
            wall.zone,
            sheet["A"],
        )
    )


def _own_terms(sheet: Sheet, wall: Bearing, site: SiteLoads, unlisted: Sequence[int]) -> dict[str, list[str]]:
    """The terms of each line load that come from the roof, the floor and the wall itself."""
    assert wall.storey is not None
    building, terms = site.building, dict[str, list[str]]()

    def add(label: str, pressure: str, width: str) -> None:
        terms.setdefault(label, []).append(f"{site.lend(sheet, pressure).name} * {width}")

    if wall.carries.roof:
        site.need("s", "snow")
        sheet.given("b_r", wall.carries.roof, "down.roof_width")
        for label, pressure in (("G", "g_r"), ("S", "s"), ("W", "w_dn"), ("U", "w_up")):
            add(label, pressure, "b_r")
        overhang = "a_v" if wall.is_gable else "a"
        if not wall.is_internal and "w_a" in site.sheet and site.sheet[overhang].si:
            add("U", "w_a", site.lend(sheet, overhang).name)
    if wall.carries.floor and (floor := building.floor_above(wall.storey)):
        number = floor_number(building, wall.storey)
        sheet.given("b_f", wall.carries.floor, "down.floor_width")
        add("G", f"g_f,{number}", "b_f")
        add(f"Q{floor.category[0]}", f"q_f,{number}", "b_f")
    if wall.weight_in(building):
        weight = sheet.given("g_w,0", wall.weight, "down.own_weight") if wall.weight else site.lend(sheet, "g_w")
        for name, storeys in ((weight.name, [wall.storey]), ("g_w", unlisted)):
            if storeys:
                name = name if name == weight.name else site.lend(sheet, name).name
                terms.setdefault("G", []).append(f"{name} * ({_height(sheet, wall, site, storeys)})")
    return terms


def _height(sheet: Sheet, wall: Bearing, site: SiteLoads, storeys: Sequence[int]) -> str:
    """Of the façade in these storeys; at the top with the gable, or the high side of a monopitch roof."""
    building = site.building
    heights = [site.lend(sheet, f"h_{storey}").name for storey in storeys]
    high_side = building.roof.shape != "duopitch" and "north" in wall.facade
    if len(building.storeys) in storeys and site.sheet["h_r"].si and (wall.is_gable or high_side):
        heights.append(site.lend(sheet, "h_r").name + " / 2" * wall.is_gable)
        sheet.remark(RemarkKind.EXCLUSION, "excluded.gable_top")
    return " + ".join(heights)


@dataclass(frozen=True)
class _Above:
    """A wall on this one: its loads as terms, this wall's share of it, and whether it lies all along."""

    descent: Descent
    terms: Mapping[str, str]
    share: Number
    covers: bool


def _from_above(sheet: Sheet, wall: Bearing, site: SiteLoads, context: Context) -> list[_Above]:
    """What is longer than its supports is gathered onto them; what is shorter is not spread."""
    walls, building = placed(context.parts), site.building
    uppers, found = carried_by(wall, walls), []
    for number, other in enumerate(uppers, start=1):
        descent = descent_of(other, context)
        source, terms, gathered = link(f"part:{other.id}"), {}, ""
        below = sum(one.length_in(building).si for one in supports_of(other, walls))
        above = sum(one.length_in(building).si for one in (uppers if wall.carries.walls is None else [other]))
        if above > below and descent.per_metre:
            sheet.given(f"l_o{number}", Quantity.of(above, "m"), "down.length_above", source)
            sheet.given(f"l_u{number}", Quantity.of(below, "m"), "down.length_below")
            gathered = f" * l_o{number} / l_u{number}"
        for label, value in descent.per_metre.items():
            description = Text("down.from", load=title_of(label), wall=other.id)
            terms[label] = sheet.given(f"n_{label},o{number}", value.quantity, description, source).name + gathered
        found.append(_Above(descent, terms, wall.length_in(building).si / below, above >= below))
    return found


def _least_weight(sheet: Sheet, own: Number, above: Sequence[_Above], side_by_side: bool) -> Value | None:
    if "n_G" not in sheet:
        return None
    weights = [one.descent.least_weight.si if one.covers and one.descent.least_weight else 0 for one in above]
    least = own + (min(weights, default=0) if side_by_side else sum(weights))
    if math.isclose(least, sheet["n_G"].si):
        return sheet["n_G"]
    return sheet.given("n_G,min", Quantity.of(least / 1000, "kN/m"), "down.least_weight")


def take_down(
    sheet: Sheet, wall: Bearing, site: SiteLoads, context: Context, typed: Sequence[tuple[str, str]]
) -> Descent:
    """Work out the wall's axial loads per metre. `typed` are the subscripts and formulas of its own extra loads.

    Uplift, `U`, is negative. The wall's own weight is counted from its top. The walls of the façade above
    stand side by side, so the heaviest governs; walls that `carries` names are added.
    """
    length = wall.length_in(site.building)
    terms = _own_terms(sheet, wall, site, unlisted_above(wall, placed(context.parts), site.building))
    for label, formula in typed:
        terms.setdefault(label, []).append(formula)
    if "U" in terms:
        terms["U"] = [f"-({' + '.join(terms['U'])})"]
    own = {label: sheet.step("", " + ".join(sum_of), "kN/m").si * length.si for label, sum_of in terms.items()}
    total, side_by_side = dict(own), wall.carries.walls is None
    above = _from_above(sheet, wall, site, context)
    for label in dict.fromkeys(label for one in above for label in one.terms):
        more = [one.terms[label] for one in above if label in one.terms]
        worst = f"{'min' if label == 'U' else 'max'}({'; '.join(more)})"
        terms.setdefault(label, []).extend([worst] if side_by_side and len(more) > 1 else more)
        total[label] = total.get(label, 0) + sum(one.descent.total.get(label, 0) * one.share for one in above)
    per_metre = {
        label: sheet.let(f"n_{label}", " + ".join(sum_of), "kN/m", Text("applied.axial", load=title_of(label)))
        for label, sum_of in terms.items()
    }
    if wall.stands_on:
        sheet.remark(RemarkKind.EXCLUSION, Text("excluded.support_of", what=wall.id, support=wall.stands_on))
    least = _least_weight(sheet, own.get("G", 0) / length.si, above, side_by_side)
    return Descent(length, per_metre, least, own, total)
