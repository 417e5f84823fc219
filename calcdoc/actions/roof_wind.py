"""Wind on a flat, monopitch or duopitch roof: its horizontal resultant, its uplift and its pressure.

The sheet has the roof's plan size L_r by B_r, its pitch α, its rise h_r and its overhang a.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ..catalogue import table
from ..design.site import Roof
from ..sheet import Cell, Quantity, Sheet, Table, Text, Value
from ..sheet.text import Symbol
from .wind import EN


@dataclass(frozen=True)
class EdgeZones:
    """The lowest coefficients at the windward edge of a roof, for wind along one axis."""

    corner: Value  # zone F
    edge: Value  # zone G, or another if that is worse
    behind: Value  # the roof behind those two


@dataclass(frozen=True)
class RoofWind:
    """What the walls get of the wind on the roof."""

    horizontal: Value  # F_r, across the ridge
    suction: Value  # w_up, over the whole roof
    pressure: Value  # w_dn
    soffit: Value | None = None  # w_a, added under an overhang
    edges: Mapping[str, EdgeZones] | None = None  # by the wind's axis; not known where pressures are given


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


def roof_coefficient(
    sheet: Sheet, name: str, column: str, rows: Sequence[Mapping[str, str]], pitch: Value, source: str = "wind-roofs"
) -> tuple[Value, Cell]:
    """A zone's coefficient at a pitch, from its rows of a table, and the table points that it lies between."""
    roofs, description = table(source), Text("roof.coefficient", zone=rows[0]["zone"])
    above = next((index for index, row in enumerate(rows) if roofs.cell(row, "pitch") >= pitch.quantity), 0)
    second, first = rows[above], rows[max(above - 1, 0)]
    if len(rows) == 1 or roofs.cell(second, "pitch") == pitch.quantity or first[column] == second[column]:
        return sheet.given(name, second[column], description, roofs.source), None
    share = f"(alpha - {first['pitch']}°) / ({second['pitch']}° - {first['pitch']}°)"
    formula = f"{first[column]} + ({second[column]} - ({first[column]})) * {share}"
    value = sheet.let(name, formula, "", description, roofs.source, alpha=pitch)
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
            low = roof_coefficient(work, f"c_{zone},{n},min", "min", points, sheet["alpha"])
            high = roof_coefficient(work, f"c_{zone},{n},max", "max", points, sheet["alpha"])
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


def _horizontal(sheet: Sheet, roof: Roof, shape: str) -> Value:
    """F_r, across the ridge, from all that is above the eaves. It is never counted as a relief."""
    if shape == "duopitch":
        return sheet.let("F_r", "q_p * (c_1,max - c_2,min) * L_r * B_r * tan(alpha) / 2", "kN", "roof.horizontal", EN)
    if shape == "monopitch":
        low = "q_p * (c_1,max * L_r * B_r * tan(alpha) - c_E,y * L * h_r)"
        high = "q_p * (c_D,y * (L * h_r + L_r * a * tan(alpha)) - c_2,min * L_r * B_r * tan(alpha))"
        sheet.let("F_1", low, "kN", "roof.horizontal_low", EN)
        sheet.let("F_2", high, "kN", "roof.horizontal_high", EN)
        return sheet.let("F_r", "max(F_1; F_2)", "kN", "roof.horizontal")
    if roof.pitch.si:
        return sheet.let("F_r", "w_y * L * h_r", "kN", "roof.horizontal")
    return sheet.given("F_r", Quantity.of(0, "kN"), "roof.horizontal")


def _total_uplift(sheet: Sheet, shape: str, has_overhang: bool) -> None:
    """U_y and U_x. No check needs them, so only the full dossier prints them."""
    work = sheet.branch()
    across = {"flat": "c_1,min", "monopitch": "min(c_1,min; c_2,min)", "duopitch": "(c_1,min + c_2,min) / 2"}[shape]
    for axis, mean, soffit in (("y", across, "w_a * a * L_r"), ("x", "c_3,min", "w_a * a_v * B_r")):
        formula = f"q_p * (c_pi,p - {mean}) * L_r * B_r"
        if has_overhang:
            formula += f" + {soffit}"
        work.let(f"U_{axis}", formula, "kN", Text("roof.uplift", axis=axis), EN)
    sheet.include(work, detailed=True)


def _edge_zones(sheet: Sheet, faces: Sequence[_Face]) -> EdgeZones:
    """Of the faces that one wind can meet. A leeward face, which has no zone F, counts by its mean."""

    def lowest(names: Iterable[str]) -> Value:
        return min((sheet[name] for name in names), key=lambda value: value.si)

    windward = [face.number for face in faces if "F" in face.areas]
    leeward = [f"c_{face.number},min" for face in faces if "F" not in face.areas]
    edge = lowest(f"c_{zone},{face.number},min" for face in faces for zone in face.areas if zone != "F")
    corner = lowest([*(f"c_F,{number},min" for number in windward), edge.name])
    return EdgeZones(corner, edge, lowest([*(f"c_H,{number},min" for number in windward), *leeward]))


def roof_wind(sheet: Sheet, roof: Roof) -> RoofWind:
    shape = "flat" if roof.is_flat else roof.shape
    faces = _mean_coefficients(sheet, shape)
    horizontal = _horizontal(sheet, roof, shape)
    soffit = None
    if roof.overhang.si or (roof.verge and roof.verge.si):
        soffit = sheet.let("w_a", "(max(c_D,y; c_D,x) - c_pi,p) * q_p", "kN/m²", "roof.soffit", EN)
    _total_uplift(sheet, shape, soffit is not None)
    # Zone H covers whole trusses near a gable, so it counts beside the means.
    lowest = "; ".join([*(f"c_{face.number},min" for face in faces), "c_H,3,min"])
    highest = "; ".join(f"c_{face.number},max" for face in faces)
    suction = sheet.let("w_up", f"q_p * (c_pi,p - min({lowest}))", "kN/m²", "roof.suction")
    pressure = sheet.let("w_dn", f"q_p * (c_pi,u + max({highest}))", "kN/m²", "roof.pressure")
    *across, along = faces
    edges = {"y": _edge_zones(sheet, across), "x": _edge_zones(sheet, [along])}
    return RoofWind(horizontal, suction, pressure, soffit, edges)
