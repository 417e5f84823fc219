"""Wind on a flat, monopitch or duopitch roof: its horizontal resultant, its uplift and its pressure.

The sheet has the roof's plan size L_r by B_r, its pitch α, its rise h_r and its overhang a.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..catalogue import table
from ..design.site import Roof
from ..sheet import Cell, Quantity, Sheet, Table, Text, Value
from ..sheet.text import Symbol
from .wind import EN


@dataclass(frozen=True)
class _Face:
    """A part of the roof that has one sign of pressure at a time, with its zones' plan areas as formulas."""

    number: int
    key: str
    direction: int
    areas: Mapping[str, str]


def _areas(e: str, breadth: str, depth: str, zones: str) -> dict[str, str]:
    """F and G form a strip e/10 deep along the windward edge, or J one behind the ridge; H may end at e/2."""
    strip, half = f"min({e} / 10; {depth})", f"min({e} / 2; {depth})"
    if zones == "JI":
        return {"J": f"{breadth} * {strip}", "I": f"{breadth} * ({depth} - {strip})"}
    areas = {"F": f"{e} / 2 * {strip}", "G": f"({breadth} - {e} / 2) * {strip}"}
    if zones == "FGH":
        return areas | {"H": f"{breadth} * ({depth} - {strip})"}
    return areas | {"H": f"{breadth} * ({half} - {strip})", "I": f"{breadth} * ({depth} - {half})"}


def _faces(shape: str) -> list[_Face]:
    along = _Face(3, "along_x", 90, _areas("e_x", "B_r", "L_r", "FGHI"))
    if shape == "flat":
        return [_Face(1, "along_y", 90, _areas("e_y", "L_r", "B_r", "FGHI")), along]
    if shape == "monopitch":
        whole = _areas("e_y", "L_r", "B_r", "FGH")
        return [_Face(1, "low_eave", 0, whole), _Face(2, "high_eave", 180, whole), along]
    windward, leeward = (_areas("e_y", "L_r", "B_r / 2", zones) for zones in ("FGH", "JI"))
    return [_Face(1, "windward", 0, windward), _Face(2, "leeward", 0, leeward), along]


def _coefficient(sheet: Sheet, name: str, column: str, rows: list[Mapping[str, str]]) -> tuple[Value, Cell]:
    """The coefficient at the roof's pitch, and the table points that it comes from."""
    roofs, pitch = table("wind-roofs"), sheet["alpha"].quantity
    above = next((index for index, row in enumerate(rows) if roofs.cell(row, "pitch") >= pitch), 0)
    second, first = rows[above], rows[max(above - 1, 0)]
    if len(rows) == 1 or roofs.cell(second, "pitch") == pitch or first[column] == second[column]:
        return sheet.given(name, second[column], None, roofs.source), None
    share = f"(alpha - {first['pitch']}°) / ({second['pitch']}° - {first['pitch']}°)"
    value = sheet.let(
        name, f"{first[column]} + ({second[column]} - ({first[column]})) * {share}", "", None, roofs.source
    )
    points = tuple(
        Text("roof.point", value=roofs.cell(row, column), pitch=roofs.cell(row, "pitch")) for row in (first, second)
    )
    return value, Text("roof.points", first=points[0], second=points[1])


def _mean_coefficients(sheet: Sheet, shape: str) -> list[_Face]:
    """c_i,min and c_i,max for each face: the zones' coefficients, weighted by area."""
    work, faces = sheet.branch(), _faces(shape)
    rows: list[tuple[Cell, ...]] = []
    means = set()
    for face in faces:
        n = face.number
        for index, (zone, formula) in enumerate(face.areas.items()):
            area = work.let(f"A_{zone},{n}", formula, "m²", Text("roof.zone_area", zone=zone))
            points = table("wind-roofs").where(shape=shape, direction=face.direction, zone=zone)
            low, high = (_coefficient(work, f"c_{zone},{n},{column}", column, points) for column in ("min", "max"))
            label = Text("of_member", member=n, what=Text(f"roof.{face.key}")) if index == 0 else ""
            rows.append((label, zone, area, low[0], low[1] or "", high[0], high[1] or ""))
        total = work.let(f"A_{n}", " + ".join(f"A_{zone},{n}" for zone in face.areas), "m²", "roof.face_area")
        mean = [
            work.let(
                f"c_{n},{column}",
                f"({' + '.join(f'c_{z},{n},{column} * A_{z},{n}' for z in face.areas)}) / A_{n}",
                "",
                "roof.mean",
            )
            for column in ("min", "max")
        ]
        means.add(len(rows))
        named = [(Symbol(value.name),) for value in mean]
        rows.append(("", Text("roof.mean"), total, mean[0], named[0], mean[1], named[1]))
    sheet.include(work, with_names=True, detailed=True)
    heads: tuple[Cell, ...] = (
        Text("column.face"),
        Text("column.zone"),
        Symbol("A"),
        Symbol("c_min"),
        "",
        Symbol("c_max"),
        "",
    )
    sheet.show(
        Table(heads, tuple(rows), Text("roof.caption", source=table("wind-roofs").source), marked=frozenset(means))
    )
    return faces


def _horizontal(sheet: Sheet, shape: str) -> None:
    """F_r, across the ridge, from all that is above the eaves. It is never counted as a relief."""
    slope = "L_r * B_r * tan(alpha)"
    if shape == "duopitch":
        sheet.let("F_r", f"q_p * (c_1,max - c_2,min) * {slope} / 2", "kN", "roof.horizontal", EN)
    elif shape == "monopitch":
        sheet.let("F_1", f"q_p * (c_1,max * {slope} - c_E,y * L * h_r)", "kN", "roof.horizontal_low", EN)
        soffit = "L_r * a * tan(alpha)"
        sheet.let("F_2", f"q_p * (c_D,y * (L * h_r + {soffit}) - c_2,min * {slope})", "kN", "roof.horizontal_high", EN)
        sheet.let("F_r", "max(F_1; F_2)", "kN", "roof.horizontal")
    elif sheet["h_r"].si:
        sheet.let("F_r", "w_y * L * h_r", "kN", "roof.horizontal")
    else:
        sheet.given("F_r", Quantity.of(0, "kN"), "roof.horizontal")


def roof_wind(sheet: Sheet, roof: Roof) -> None:
    """The resultants F_r, U_y and U_x, and the pressures that the walls get: w_up, w_dn and, on a soffit, w_a."""
    shape = "flat" if roof.is_flat else roof.shape
    numbers = [face.number for face in _mean_coefficients(sheet, shape)]
    _horizontal(sheet, shape)
    soffit = {"y": "", "x": ""}
    if sheet["a"].si or sheet["a_v"].si:
        sheet.let("w_a", "(max(c_D,y; c_D,x) - c_pi,p) * q_p", "kN/m²", "roof.soffit", EN)
        soffit = {"y": " + w_a * a * L_r", "x": " + w_a * a_v * B_r"}
    across = {"flat": "c_1,min", "monopitch": "min(c_1,min; c_2,min)", "duopitch": "(c_1,min + c_2,min) / 2"}[shape]
    for axis, mean in (("y", across), ("x", "c_3,min")):
        sheet.let(
            f"U_{axis}", f"q_p * (c_pi,p - {mean}) * L_r * B_r{soffit[axis]}", "kN", Text("roof.uplift", axis=axis), EN
        )
    # Zone H covers whole trusses near a gable, so it counts beside the means.
    lowest = "; ".join([*(f"c_{n},min" for n in numbers), "c_H,3,min"])
    sheet.let("w_up", f"q_p * (c_pi,p - min({lowest}))", "kN/m²", "roof.suction")
    sheet.let("w_dn", f"q_p * (c_pi,u + max({'; '.join(f'c_{n},max' for n in numbers)}))", "kN/m²", "roof.pressure")
