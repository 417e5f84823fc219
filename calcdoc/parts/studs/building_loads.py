"""The loads that a stud wall names instead of typing: from the building, a stairwell or people leaning on it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from ...actions.loads import Action, MemberLoad
from ...actions.rules import Rules
from ...catalogue import table
from ...design.faults import InputError, not_among
from ...design.fields import Reads, fold, read_measure
from ...design.site import CATEGORIES
from ...sheet import Quantity, RemarkKind, Sheet, Source, Text, quantity
from ..base import Context
from ..building.bearing import Bearing
from ..building.take_down import Descent, action_of, take_down, wind_pressures


def _stairwell(text: str) -> int:
    """0 is no stairwell, -1 one with the building's number of storeys."""
    words = {"true": -1, "yes": -1, "false": 0, "no": 0}
    if fold(text) not in words and not re.fullmatch("[1-9][0-9]?", text.strip()):
        raise ValueError(f"'{text}' is neither true nor a number of storeys")
    return words[fold(text)] if fold(text) in words else int(text)


def _partition(text: str) -> tuple[str, Quantity | None]:
    """A category, a line load, or both: `C3`, `0,5 kN/m`, `B 0,5 kN/m`."""
    found = re.fullmatch(r"([A-Za-z]\d?\b)?[ ,]*(.*)", text.strip(), re.DOTALL)
    assert found is not None
    category = (found[1] or "A").upper()
    if category not in CATEGORIES or not text.strip():
        raise ValueError(not_among(category, CATEGORIES, "a category of imposed load"))
    return category, read_measure(found[2], "0 kN/m", "20 kN/m") if found[2] else None


Stairwell = Annotated[int, Reads(_stairwell, {"type": ["boolean", "integer"]})]
Partition = Annotated[
    tuple[str, Quantity | None], Reads(_partition, {"type": "string", "examples": ["A", "B 0,5 kN/m"]})
]


def stairwell_load(sheet: Sheet, storeys: int, context: Context) -> MemberLoad:
    """The Swedish minimum for the walls of a stairwell that is the only way out."""
    if storeys < 0 and context.site is None:
        raise InputError("without a 'building', give the number of storeys here", "stairwell")
    storeys = len(context.site.building.storeys) if storeys < 0 and context.site else storeys
    rules = context.rules.set
    source = (
        Source("bfs", "4 kap. 18, 25 §§") if rules.name == "BFS 2024:6" else Source("eks", "avd. C kap. 1.1.2 3 a §")
    )
    pressure = sheet.given("A_st", "4 kN/m²" if storeys <= 8 else "6 kN/m²", Text("stairwell", storeys=storeys), source)
    sheet.remark(RemarkKind.ASSUMPTION, "stairwell.no_gas")
    if rules.work not in ("bfs", "eks"):
        sheet.remark(RemarkKind.ASSUMPTION, "stairwell.borrowed")
    return MemberLoad(Action("accidental", "st"), pressure)


def partition_load(sheet: Sheet, category: str, given: Quantity | None, rules: Rules) -> MemberLoad:
    loads = table("imposed-se")
    if given is None and (rules.set.country != "SE" or not rules.set.is_eurocode):
        raise InputError(
            f"the line loads of {rules.set.name} are not known; write it as '{category} 0,5 kN/m'", "partition"
        )
    action = Action("imposed", "p", category=category[0])
    source = Source("design_file") if given else loads.source
    if not given and rules.set.name == "EKS":
        sheet.remark(RemarkKind.ASSUMPTION, "partition.from_bfs")
    line = sheet.given(
        "f_p", given or loads.value("line", category=category), Text("partition", category=category), source
    )
    position = sheet.let("a_p", "min(1.2 m; L / 2)", "m", Text("applied.position", load=action.title))
    sheet.remark(RemarkKind.ASSUMPTION, "partition.height")
    return MemberLoad(action, concentrated=line, position=position, bearing=quantity("30 mm"))


def _passed_on(typed: Sequence[MemberLoad]) -> list[tuple[str, str]]:
    """The wall's typed axial loads, as terms of what goes down with the building's."""
    terms = []
    for index, load in enumerate(typed):
        if load.axial:
            action, upward = load.action, load.axial.si < 0
            if action.kind in ("design", "accidental") or any(action.own_psi) or (upward and action.kind != "wind"):
                message = "an axial load on a wall of the building goes down with the others; give it as characteristic"
                raise InputError(f"{message}, without its own ψ, and upward only as wind", "loads", index)
            if load.is_transverse:
                raise InputError("on a wall of the building, give 'axial' as a load of its own", "loads", index)
            label = {"permanent": "G", "snow": "S", "wind": "U" if upward else "W"}.get(
                action.kind, f"Q{action.category}"
            )
            name = f"abs({load.axial.name})" if upward else load.axial.name
            per_stud = load.axial.quantity.has_dimension_of("kN")
            terms.append((label, f"{name} / c" if per_stud else name))
    return terms


def from_building(
    sheet: Sheet, wall: Bearing, context: Context, typed: Sequence[MemberLoad], area: str
) -> tuple[list[MemberLoad], Descent]:
    """All the wall's loads: the typed ones across it, the wind, and the axial loads with the typed ones added."""
    assert context.site is not None
    sheet.heading("heading.derived_loads")
    pressures = wind_pressures(sheet, wall, context.site, context, area)
    has_typed = any(load.pressure for load in typed)
    if has_typed and len(pressures) == 1:
        pressures.append(sheet.let("w_neg", f"-{pressures[0].name}", "kN/m²", "wind.net_suction"))
    elif not has_typed and len(pressures) == 2:
        # A stud is as strong one way as the other, so alone the larger of the two governs.
        pressures = [sheet.let("w_max", "max(w_p; abs(w_s))", "kN/m²", "wind.larger")]
    descent = take_down(sheet, wall, context.site, context, _passed_on(typed))
    loads = [MemberLoad(Action("wind", f"W{index}"), pressure) for index, pressure in enumerate(pressures)]
    loads += [MemberLoad(action_of(label), axial=value) for label, value in descent.per_metre.items() if value.si]
    return [*loads, *(replace(load, axial=None) for load in typed if load.is_transverse)], descent
