"""The suction that the roof's zones F and G put on a wall of the box (EN 1991-1-4 figures 7.6 to 7.8)."""

from __future__ import annotations

from ...actions.rules import Rules
from ...design.wall_place import WallPlace
from ...sheet import Sheet, Text, Value
from .loads import BoxLoads


def _along(sheet: Sheet, box: BoxLoads, rules: Rules, axis: str, width: Value) -> Value:
    """Wind along the wall: its first e/10 is under zone G, and under F as far in as e/4."""
    wind = box.needed_wind()
    assert wind.walls and wind.roof.edges and wind.peak_pressure
    zones = wind.roof.edges[axis]
    return sheet.let(
        f"n_F,{axis},1",
        "q_p * ((c_pi - c_G) * b + (c_G - c_F) * min(e / 4; b))",
        "kN/m",
        Text("down.edge_along", axis=axis),
        q_p=box.cite(sheet, wind.peak_pressure),
        c_pi=rules.factor(sheet, "c_pi_over"),
        c_G=box.cite(sheet, zones.edge),
        c_F=box.cite(sheet, zones.corner),
        e=box.cite(sheet, wind.walls[axis].zone_size),
        b=width,
    )


def _across(sheet: Sheet, box: BoxLoads, rules: Rules, axis: str, width: Value, overhang: Value) -> Value:
    """Wind at the wall: zone F lies e/10 deep over it, and reaches it by the lever rule over twice its load width."""
    wind = box.needed_wind()
    assert wind.walls and wind.roof.edges and wind.peak_pressure
    zones, e = wind.roof.edges[axis], box.cite(sheet, wind.walls[axis].zone_size)
    if e.si / 10 < 2 * width.si - overhang.si and width.si > overhang.si:
        formula = "min(e / 10 * (1 - (e / 20 - a) / (2 * (b - a))); b)"
        under_edge = sheet.let("b_F", formula, "m", "down.edge_width", e=e, a=box.cite(sheet, overhang), b=width)
    else:
        under_edge = width
    return sheet.let(
        f"n_F,{axis},2",
        "q_p * ((c_pi - c_H) * b + (c_H - c_F) * b_F)",
        "kN/m",
        Text("down.edge_across", axis=axis),
        q_p=box.cite(sheet, wind.peak_pressure),
        c_pi=rules.factor(sheet, "c_pi_over"),
        c_H=box.cite(sheet, zones.behind),
        c_F=box.cite(sheet, zones.corner),
        b=width,
        b_F=under_edge,
    )


def edge_suction(sheet: Sheet, wall: WallPlace, box: BoxLoads, rules: Rules, width: Value) -> Value | None:
    """The greatest suction per metre anywhere along the wall, as a magnitude; None if the zones are not known.

    An internal wall may run either way, so it is taken to reach the roof's edge along both axes.
    """
    if box.needed_wind().roof.edges is None:
        return None
    work = sheet.branch()
    if wall.is_internal:
        found = [_along(work, box, rules, axis, width) for axis in "xy"]
    elif wall.is_gable:
        found = [_along(work, box, rules, "y", width), _across(work, box, rules, "x", width, box.size.verge)]
    else:
        found = [_along(work, box, rules, "x", width), _across(work, box, rules, "y", width, box.size.overhang)]
    sheet.include(work, with_names=True)
    return max(found, key=lambda value: value.si)
