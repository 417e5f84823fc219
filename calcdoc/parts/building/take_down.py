"""The loads that a stud wall gets from the building, and those that it passes on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...actions.combinations import Action
from ...actions.wind import stud_pressures
from ...design.faults import InputError
from ...sheet import Quantity, RemarkKind, Sheet, Text, Value
from ...sheet.units import Number
from ..base import Context
from .bearing import Bearing, carried_by, placed
from .chapter import SiteLoads, floor_number, link

# What goes down a wall, by subscript: weight, snow, wind up and down, and imposed loads as QA, QB, …
_KINDS = {"G": "permanent", "S": "snow", "U": "wind", "W": "wind"}


def action_of(label: str) -> Action:
    return Action(_KINDS[label], label) if label in _KINDS else Action("imposed", label, category=label[1])


def title_of(label: str) -> Text:
    return Text(f"down.{label}") if label in "UW" else action_of(label).title


@dataclass(frozen=True)
class Descent:
    """What one wall passes to its support, by subscript."""

    length: Quantity
    per_metre: Mapping[str, Value]  # where the wall is most loaded
    own: Mapping[str, Number]  # in N, what is applied to the wall itself
    total: Mapping[str, Number]  # in N, with the walls above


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
    return list(stud_pressures(sheet, context.rules, wall.zone, axis))


def _own_terms(sheet: Sheet, wall: Bearing, site: SiteLoads) -> dict[str, list[str]]:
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
        weight = sheet.given("g_w", wall.weight, "down.own_weight") if wall.weight else site.lend(sheet, "g_w")
        height = site.lend(sheet, f"h_{wall.storey}").name
        if wall.storey == len(building.storeys) and site.sheet["h_r"].si and not wall.is_internal:
            high_side = building.roof.shape == "monopitch" and "north" in wall.facade
            if wall.is_gable or high_side:
                height = f"({height} + {site.lend(sheet, 'h_r').name}{' / 2' * wall.is_gable})"
                sheet.remark(RemarkKind.EXCLUSION, "excluded.gable_top")
        terms.setdefault("G", []).append(f"{weight.name} * {height}")
    return terms


def _from_above(
    sheet: Sheet, wall: Bearing, length: Quantity, context: Context
) -> list[tuple[Descent, dict[str, str]]]:
    """A longer wall above is gathered onto this one's length; a shorter one is not spread."""
    found = []
    for number, other in enumerate(carried_by(wall, placed(context.parts)), start=1):
        descent = context.part(other.id).outcome.passes_on
        assert isinstance(descent, Descent)
        source, terms = link(f"part:{other.id}"), {}
        gathered = ""
        if descent.length > length and descent.per_metre:
            if "l_w" not in sheet:
                sheet.given("l_w", length, "down.length")
            longer = sheet.given(f"l_o{number}", descent.length, Text("down.length_of", wall=other.id), source)
            gathered = f" * {longer.name} / l_w"
        for label, value in descent.per_metre.items():
            says = Text("down.from", load=title_of(label), wall=other.id)
            terms[label] = (
                sheet.define(Value(f"n_{label},o{number}", value.unit, value.known, says, source)).name + gathered
            )
        found.append((descent, terms))
    return found


def take_down(
    sheet: Sheet, wall: Bearing, site: SiteLoads, context: Context, typed: Sequence[tuple[str, str]]
) -> Descent:
    """Work out the wall's axial loads per metre. `typed` are the subscripts and formulas of its own extra loads.

    Uplift, `U`, is negative. The wall's own weight is counted from its top.
    """
    length = wall.length_in(site.building)
    terms = _own_terms(sheet, wall, site)
    for label, formula in typed:
        terms.setdefault(label, []).append(formula)
    own = {label: sheet.step("", " + ".join(sum_of), "kN/m").si * length.si for label, sum_of in terms.items()}
    own["U"] = -own.get("U", 0)
    total = dict(own)
    if "U" in terms:
        terms["U"] = [f"-({' + '.join(terms['U'])})"]
    for descent, more in _from_above(sheet, wall, length, context):
        for label, term in more.items():
            terms.setdefault(label, []).append(term)
            total[label] = total.get(label, 0) + descent.total[label]
    per_metre = {
        label: sheet.let(f"n_{label}", " + ".join(sum_of), "kN/m", Text("applied.axial", load=title_of(label)))
        for label, sum_of in terms.items()
    }
    if wall.stands_on:
        sheet.remark(RemarkKind.EXCLUSION, Text("excluded.support_of", what=wall.id, support=wall.stands_on))
    return Descent(length, per_metre, own, total)
