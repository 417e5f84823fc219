"""Shares a horizontal force among the walls under a stiff floor.

A wall along y stands at x = `at`, and the other way round. A moment is the sum of force times `at`, with
the cross walls' forces signed so that they count the same way.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..sheet import Cell, Quantity, Sheet, Source, Table, Text, Value
from ..sheet.text import Symbol
from ..sheet.units import Number


@dataclass(frozen=True)
class Standing:
    """A wall in the plan. `weight` is its ideal length, or its number of boarded units."""

    number: int
    mark: str
    along: str
    at: Quantity
    weight: Quantity


@dataclass(frozen=True)
class Shares:
    forces: Mapping[str, Value]  # by wall; signed
    centre: Number | None  # of the walls that stand along the force


class _Group:
    """The walls of one direction, as columns of values on a sheet of their own."""

    def __init__(self, sheet: Sheet, walls: Sequence[Standing], weight: str, prime: str) -> None:
        self.sheet, self.walls, self.weight, self.prime = sheet, walls, weight, prime
        self.start = len(sheet.entries)  # where its table will stand
        self.place = "x" if walls[0].along == "y" else "y"
        self.columns: dict[str, list[Value]] = {}
        self.sums: dict[str, Value] = {}
        for name, values in ((self.place, [wall.at for wall in walls]), (weight, [wall.weight for wall in walls])):
            self.columns[name] = [
                sheet.name_only(f"{name}_{wall.number}", value) for wall, value in zip(walls, values, strict=True)
            ]

    def column(self, name: str, formula: str, unit: str | None) -> list[Value]:
        """One step for each wall; `#` in the formula stands for the wall's number."""
        steps = [
            self.sheet.step(f"{name}_{wall.number}", formula.replace("#", str(wall.number)), unit)
            for wall in self.walls
        ]
        self.columns[name] = [self.sheet.define(step, printed=False) for step in steps]
        return self.columns[name]

    def total(self, name: str, description: str) -> Value:
        values = self.columns[name]
        step = self.sheet.step("", " + ".join(value.name for value in values), values[0].unit.text)
        total = Value(f"Sigma_{name}{self.prime}", step.unit, step.known, Text(description))
        self.sums[name] = self.sheet.define(total)
        return total

    def table(self, heads: Mapping[str, Cell], caption: Text) -> Table:
        names = [name for name in heads if name in self.columns]
        rows: tuple[tuple[Cell, ...], ...] = tuple(
            (wall.number, wall.mark, *(self.columns[name][i] for name in names)) for i, wall in enumerate(self.walls)
        )
        total = (Symbol("Sigma"), "", *(self.sums.get(name, "") for name in names))
        return Table((Symbol("i"), Text("column.wall"), *(heads[name] for name in names)), rows, caption, total)


def _heads(group: _Group) -> dict[str, Cell]:
    weight, place = Symbol(f"{group.weight}_i"), Symbol(f"{group.place}_i")
    return {
        group.place: place,
        group.weight: weight,
        "S": Text("product", first=weight, second=place),
        "rho": Symbol("rho_i"),
        "J": Text("product", first=weight, second=Text("squared", base=Symbol("rho_i"))),
        "H": Symbol("H_i"),
        "M": Text("product", first=Symbol("H_i"), second=place),
    }


def _stiffness(group: _Group, with_twist: bool) -> Value | None:
    """The centre of stiffness, and the sum of weight·ρ² about it."""
    weight, place, prime = group.weight, group.place, group.prime
    lengths = group.columns[weight][0].unit.text == "m"
    group.column("S", f"{weight}_# * {place}_#", "m²" if lengths else "m")
    group.total(weight, f"sum.{weight}")
    group.total("S", "sum.S")
    group.sheet.let(f"{place}_R", f"Sigma_S{prime} / Sigma_{weight}{prime}", "m", "centre_of_stiffness")
    if not with_twist:
        return None
    group.column("rho", f"{place}_# - {place}_R", "m")
    group.column("J", f"{weight}_# * rho_#^2", "m³" if lengths else "m²")
    return group.total("J", "sum.J")


def _forces(group: _Group, formula: str, source: Source, caption: Text) -> None:
    """The most loaded wall is worked in full, the others stand in the table."""
    forces = group.column("H", formula, "kN")
    wall, largest = max(zip(group.walls, forces, strict=True), key=lambda pair: abs(float(pair[1].si)))
    shown = group.sheet.step(
        largest.name, formula.replace("#", str(wall.number)), "kN", Text("share_of", wall=wall.mark), source
    )
    group.sheet.show(shown)
    group.column("M", f"H_# * {group.place}_#", "kNm")
    group.total("H", "sum.H")
    group.total("M", "sum.M")
    group.sheet.entries.insert(group.start, group.table(_heads(group), caption))


def _can_twist(walls: Sequence[Standing]) -> bool:
    return len({wall.at for wall in walls}) > 1


def distribute(
    sheet: Sheet, walls: Sequence[Standing], along: str, by_length: bool, case: str, source: Source
) -> Shares:
    """Share the force `Q`, which acts at `x_Q` or `y_Q`. `case` ends the ids of the checks.

    By length the walls along the force take its twist too, if they can. Otherwise the cross walls do.
    """
    bearing = [wall for wall in walls if wall.weight.si]
    parallel, cross = [w for w in bearing if w.along == along], [w for w in bearing if w.along != along]
    if not parallel:
        sheet.conclude(f"stability_{case}", False, Text("no_wall_along", axis=along), source, Text("check.stability"))
        return Shares({}, None)
    weight = "L" if by_length else "u"
    main = _Group(sheet, parallel, weight, "")
    twisting = by_length and _can_twist(parallel)
    _stiffness(main, twisting)
    place = main.place
    eccentricity = sheet.let("e", f"{place}_R - {place}_Q", "m", "force_eccentricity", source)
    formula = f"Q * {weight}_# / Sigma_{weight}" + " - Q * e * rho_# * L_# / Sigma_J" * twisting
    _forces(main, formula, source, Text("distribution_caption", axis=along))
    groups = [main]
    if eccentricity.si and sheet["Q"].si and not twisting:
        if not _can_twist(cross):
            reason = Text(
                "no_wall_for_twist" if by_length or not _can_twist(parallel) else "twist_needs_length", axis=along
            )
            sheet.conclude(f"stability_{case}", False, reason, source, Text("check.stability"))
            return Shares(dict(zip((w.mark for w in parallel), main.columns["H"], strict=True)), sheet[f"{place}_R"].si)
        groups.append(_Group(sheet, cross, weight, ",t"))
        _stiffness(groups[-1], with_twist=True)
        _forces(groups[-1], f"-Q * e * rho_# * {weight}_# / Sigma_J,t", source, Text("twist_caption"))
    balance = ["abs(Sigma_H - Q) <= 0.001 kN", *["abs(Sigma_H,t) <= 0.001 kN"] * (len(groups) - 1)]
    balance.append(f"abs(Sigma_M{' + Sigma_M,t' * (len(groups) - 1)} - Q * {place}_Q) <= 0.001 kNm")
    sheet.require_that(f"equilibrium_{case}", " and ".join(balance), Text("check.equilibrium"))
    forces = {wall.mark: force for group in groups for wall, force in zip(group.walls, group.columns["H"], strict=True)}
    return Shares(forces, sheet[f"{place}_R"].si)
