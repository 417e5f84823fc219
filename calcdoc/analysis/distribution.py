"""Shares a horizontal force among the shear walls under a floor or roof.

A wall along y stands at x = `at`, and the other way round. A moment is the sum of force times `at`, with
the cross walls' forces signed so that they count the same way.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..sheet import Cell, Quantity, RemarkKind, Sheet, Source, Table, Text, Value
from ..sheet.text import Symbol
from ..sheet.units import Number, magnitude, unit


@dataclass(frozen=True)
class BracingWall:
    """A shear wall in plan. `stiffness` is its ideal length, or its number of boarded units."""

    number: int
    mark: str
    along: str
    at: Quantity
    stiffness: Quantity


@dataclass(frozen=True)
class Spread:
    """A part of a storey's force, in N, spread evenly between two places in m across its direction."""

    start: Number
    end: Number
    size: Number


@dataclass(frozen=True)
class StoreyForce:
    """The design force Q along an axis, its line of action, and how it is spread over the storey's breadth."""

    case: str  # ends the ids of its checks, and begins the names of its values
    title: Text
    axis: str
    size: Value
    at: Value
    breadth: Quantity
    spread: tuple[Spread, ...]


@dataclass(frozen=True)
class Shares:
    forces: Mapping[str, Value]  # by wall; signed
    centre: Number | None = None  # of the walls that stand along the force
    balance: tuple[Value, ...] = ()  # the sums of force and of moment, for the walls along the force and across it
    unstable: Text | None = None  # why the walls cannot hold the storey


class _Group:
    """The walls of one direction, as columns of values."""

    def __init__(self, sheet: Sheet, walls: Sequence[BracingWall], symbol: str, suffix: str = "") -> None:
        self.sheet, self.walls, self.symbol, self.suffix = sheet, walls, symbol, suffix
        self.place = "x" if walls[0].along == "y" else "y"
        self.sums: dict[str, Value] = {}
        self.columns = {
            self.place: [sheet.name_only(f"{self.place}_{wall.number}", wall.at) for wall in walls],
            symbol: [sheet.name_only(f"{symbol}_{wall.number}", wall.stiffness) for wall in walls],
        }

    def column(self, name: str, formula: str, unit: str) -> list[Value]:
        """One step for each wall; `#` in the formula stands for the wall's number."""
        steps = [self.sheet.step(f"{name}_{w.number}", formula.replace("#", str(w.number)), unit) for w in self.walls]
        self.columns[name] = [self.sheet.define(step, printed=False) for step in steps]
        return self.columns[name]

    def total(self, name: str, description: str) -> Value:
        values = self.columns[name]
        size = Quantity(sum(value.si for value in values), values[0].unit)
        self.sums[name] = self.sheet.define(
            Value(f"Sigma_{name}{self.suffix}", size.unit, size, Text(description)), printed=False
        )
        return self.sums[name]

    def centre(self) -> Value:
        symbol, place, suffix = self.symbol, self.place, self.suffix
        self.column("S", f"{symbol}_# * {place}_#", "m²" if symbol == "L" else "m")
        self.total(symbol, f"sum.{symbol}")
        self.total("S", "sum.S")
        return self.sheet.let(f"{place}_R", f"Sigma_S{suffix} / Sigma_{symbol}{suffix}", "m", "centre_of_stiffness")

    def twisting_stiffness(self) -> None:
        self.column("rho", f"{self.place}_# - {self.place}_R", "m")
        self.column("J", f"{self.symbol}_# * rho_#^2", "m³" if self.symbol == "L" else "m²")
        self.total("J", "sum.J")

    def share(self, formula: str, source: Source) -> Value:
        """Work out each wall's force, and give the step of the largest."""
        forces = self.column("H", formula, "kN")
        self.column("M", f"H_# * {self.place}_#", "kNm")
        self.total("H", "sum.H")
        self.total("M", "sum.M")
        wall, largest = max(zip(self.walls, forces, strict=True), key=lambda pair: magnitude(pair[1].si))
        description = Text("share_of", wall=wall.mark)
        return self.sheet.step(largest.name, formula.replace("#", str(wall.number)), "kN", description, source)

    def table(self, caption: Text, with_twist: bool) -> Table:
        stiffness, place = Symbol(f"{self.symbol}_i"), Symbol(f"{self.place}_i")
        heads: dict[str, Cell] = {self.place: place, self.symbol: stiffness}
        if with_twist:
            heads["S"] = Text("product", first=stiffness, second=place)
        if with_twist and "J" in self.columns:
            heads["rho"] = Symbol("rho_i")
            heads["J"] = Text("product", first=stiffness, second=Text("squared", base=Symbol("rho_i")))
        heads["H"] = Symbol("H_i")
        rows: tuple[tuple[Cell, ...], ...] = tuple(
            (wall.number, wall.mark, *(self.columns[name][i] for name in heads)) for i, wall in enumerate(self.walls)
        )
        total = (Symbol("Sigma"), "", *(self.sums.get(name, "") for name in heads))
        return Table((Symbol("i"), Text("column.wall"), *heads.values()), rows, caption, total)

    @property
    def forces(self) -> dict[str, Value]:
        return {wall.mark: force for wall, force in zip(self.walls, self.columns["H"], strict=True)}


def _can_twist(walls: Sequence[BracingWall]) -> bool:
    return len({wall.at for wall in walls}) > 1


def _split(walls: Sequence[BracingWall], axis: str) -> tuple[list[BracingWall], list[BracingWall]]:
    """The walls that carry anything: those along the axis, and those across it."""
    bearing = [wall for wall in walls if wall.stiffness.si]
    return [wall for wall in bearing if wall.along == axis], [wall for wall in bearing if wall.along != axis]


def share_by_stiffness(
    sheet: Sheet, walls: Sequence[BracingWall], force: StoreyForce, by_length: bool, source: Source
) -> Shares:
    """Under a rigid floor. The sheet has Q and its line of action.

    By length the walls along the force take its twist too, if they can. Otherwise the cross walls do.
    """
    parallel, cross = _split(walls, force.axis)
    if not parallel:
        return Shares({}, unstable=Text("no_wall_along", axis=force.axis))
    symbol, work = "L" if by_length else "u", sheet.branch()
    main = _Group(work, parallel, symbol)
    centre = main.centre()
    takes_twist = by_length and _can_twist(parallel)
    if takes_twist:
        main.twisting_stiffness()
    eccentricity = work.let("e", "x_R - x_Q", "m", "force_eccentricity", source, x_R=centre, x_Q=force.at)
    twists = bool(eccentricity.si and force.size.si)
    if twists and takes_twist:
        largest = main.share("Q * L_# / Sigma_L - Q * e * rho_# * L_# / Sigma_J", source)
    else:
        largest = main.share(f"Q * {symbol}_# / Sigma_{symbol}", source)
    sheet.show(main.table(Text("distribution_caption" if twists else "even_caption", axis=force.axis), twists))
    sheet.include(work, with_names=True, detailed=not twists)
    sheet.show(largest)
    balance = (main.sums["H"], main.sums["M"])
    if not (_can_twist(parallel) or _can_twist(cross)):
        return Shares(main.forces, centre.si, balance if not twists else (), Text("no_wall_for_twist", axis=force.axis))
    if takes_twist or not twists:
        return Shares(main.forces, centre.si, balance)
    if not _can_twist(cross):
        return Shares(main.forces, centre.si, unstable=Text("twist_needs_length", axis=force.axis))

    work = sheet.branch()
    across = _Group(work, cross, symbol, ",t")
    across.centre()
    across.twisting_stiffness()
    largest = across.share(f"-Q * e * rho_# * {symbol}_# / Sigma_J,t", source)
    sheet.show(across.table(Text("twist_caption"), with_twist=True))
    sheet.include(work)
    sheet.show(largest)
    return Shares(main.forces | across.forces, centre.si, (*balance, across.sums["H"], across.sums["M"]))


def check_stability(sheet: Sheet, force: StoreyForce, shares: Shares, source: Source) -> None:
    """That the walls can hold the storey, and that their forces balance the load. The latter tests the program."""
    if shares.unstable:
        sheet.conclude(f"stability_{force.case}", False, shares.unstable, source, Text("check.stability"))
    if not shares.balance:
        return
    operands = dict(zip(("H", "M", "H_t", "M_t"), shares.balance, strict=False)) | {"Q": force.size, "a": force.at}
    if len(shares.balance) > 2:
        condition = "abs(H - Q) <= 0.001 kN and abs(H_t) <= 0.001 kN and abs(M + M_t - Q * a) <= 0.001 kNm"
    else:
        condition = "abs(H - Q) <= 0.001 kN and abs(M - Q * a) <= 0.001 kNm"
    work = sheet.branch(combination=force.title)
    work.require_that(f"equilibrium_{force.case}", condition, Text("check.equilibrium"), None, None, **operands)
    sheet.include(work, detailed=True)


def _lever_rule(lines: Sequence[Number], load: Spread) -> dict[Number, Number]:
    """A load's reactions on a floor that is cut over each wall line, and overhangs the outer ones."""
    found: dict[Number, Number] = dict.fromkeys(lines, 0)
    edges = [load.start, *(line for line in lines if load.start < line < load.end), load.end]
    for start, end in pairwise(edges):
        size = load.size * (end - start) / (load.end - load.start) if load.end > load.start else load.size
        middle = (start + end) / 2
        left, right = next((pair for pair in pairwise(lines) if middle <= pair[1]), (lines[-2], lines[-1]))
        found[left] += size * (right - middle) / (right - left)
        found[right] += size * (middle - left) / (right - left)
    return found


def by_load_width(walls: Sequence[BracingWall], force: StoreyForce) -> dict[str, Number]:
    """Each wall's force in N under a flexible floor. Nothing if the walls along the force stand in one line.

    The walls of one line share by stiffness. What the spread does not account for of the force's moment goes to
    the outermost lines.
    """
    parallel, _ = _split(walls, force.axis)
    lines = sorted({wall.at.si for wall in parallel})
    if len(lines) < 2:
        return {}
    reactions = [_lever_rule(lines, load) for load in force.spread]
    on_line = {line: sum(found[line] for found in reactions) for line in lines}
    couple = (force.size.si * force.at.si - sum(line * size for line, size in on_line.items())) / (lines[-1] - lines[0])
    on_line[lines[0]] -= couple
    on_line[lines[-1]] += couple
    stiffness = {line: sum(wall.stiffness.si for wall in parallel if wall.at.si == line) for line in lines}
    return {wall.mark: on_line[wall.at.si] * wall.stiffness.si / stiffness[wall.at.si] for wall in parallel}


def share_by_load_width(sheet: Sheet, walls: Sequence[BracingWall], force: StoreyForce) -> Shares:
    """Under a flexible floor, with a table of the walls' shares. The walls along the force stand in several lines."""
    sizes = by_load_width(walls, force)
    parallel = [wall for wall in walls if wall.mark in sizes]
    forces, rows = {}, []
    for wall in parallel:
        part = sizes[wall.mark] / force.size.si if force.size.si else 0
        share = sheet.name_only(f"k_f,{wall.number}", Quantity(part, unit("")))
        step = sheet.step(f"H_f,{wall.number}", "k * Q", "kN", k=share, Q=force.size)
        forces[wall.mark] = sheet.define(step, printed=False)
        rows.append((wall.number, wall.mark, wall.at, share, step))
    total = sheet.name_only("Sigma_H,f", Quantity(sum(sizes.values()), unit("kN")))
    moment = sheet.name_only("Sigma_M,f", Quantity(sum(sizes[w.mark] * w.at.si for w in parallel), unit("kNm")))
    place = Symbol("x_i" if force.axis == "y" else "y_i")
    heads = (Symbol("i"), Text("column.wall"), place, Symbol("k_f,i"), Symbol("H_f,i"))
    sheet.show(Table(heads, tuple(rows), Text("flexible_caption"), (Symbol("Sigma"), "", "", "", total)))
    return Shares(forces, balance=(total, moment))


def _twist_per_moment(walls: Sequence[BracingWall]) -> dict[str, Number]:
    """Each wall's force per unit of twisting moment, in 1/m; nothing if the walls cannot twist."""
    levers: dict[str, Number] = {}
    for axis in "xy":
        group = [wall for wall in walls if wall.along == axis]
        if _can_twist(group):
            centre = sum(w.stiffness.si * w.at.si for w in group) / sum(w.stiffness.si for w in group)
            levers |= {wall.mark: wall.at.si - centre for wall in group}
    twisting = [wall for wall in walls if wall.mark in levers]
    polar = sum(wall.stiffness.si * levers[wall.mark] ** 2 for wall in twisting)
    return {wall.mark: magnitude(wall.stiffness.si * levers[wall.mark]) / polar for wall in twisting}


def least_twist(
    sheet: Sheet, walls: Sequence[BracingWall], force: StoreyForce, largest: Mapping[str, Number]
) -> dict[str, Value]:
    """The forces of the twist that the walls must resist even if the force meets their centre.

    It is that of Q at a tenth of the breadth. Only the walls whose `largest` force it exceeds are given, in N.
    """
    parallel, cross = _split(walls, force.axis)
    moment = force.size.si * force.breadth.si / 10
    alone = _twist_per_moment(parallel)
    if alone and all(moment * share <= largest.get(mark, 0) for mark, share in alone.items()):
        return {}
    shares = _twist_per_moment([*parallel, *cross])
    governed = [wall for wall in walls if moment * shares.get(wall.mark, 0) > largest.get(wall.mark, 0)]
    if not governed:
        return {}
    breadth = sheet.given("b_Q", force.breadth, "twist.breadth")
    least = sheet.let("M_t", "Q * b / 10", "kNm", "twist.least", Q=force.size, b=breadth)
    sheet.remark(RemarkKind.METHOD, "twist.assumed")
    forces = {}
    for wall in governed:
        lever = sheet.given(
            f"z_{wall.number}", Quantity(1 / shares[wall.mark], unit("m")), Text("twist.lever", wall=wall.mark)
        )
        forces[wall.mark] = sheet.let(
            f"H_t,{wall.number}", "M / z", "kN", Text("share_of", wall=wall.mark), M=least, z=lever
        )
    return forces
