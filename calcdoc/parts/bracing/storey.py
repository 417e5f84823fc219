"""The part type `bracing`: the shear walls of one storey."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ...analysis.distribution import Shares, Standing, distribute
from ...design.faults import InputError, not_among, within
from ...design.fields import choice
from ...design.site import Storey
from ...members.loading import apply_loads, equation
from ...members.shear_wall.boarding import boarding_of
from ...members.shear_wall.figures import elevations
from ...members.shear_wall.inputs import Framing, Height, WallType, merged
from ...members.shear_wall.layout import Layout, lay_out
from ...members.shear_wall.loads import ShearWallLoads, StudWallFacts
from ...members.shear_wall.wall import CheckedWall, check_wall, compare_with_method_a
from ...products.gypsum import lookup as boards
from ...sheet import Cell, Quantity, RemarkKind, Sheet, Status, Table, Text, Value, overall, quantity
from ...sheet.text import Symbol
from ..base import Context, Outcome, Part
from ..building import storey_force
from ..building.bearing import placed
from .plan_figure import Arrowed, Placed, plan_figure
from .stacking import Overturning, framed, from_above, stands_over, stud_wall_of, vertical_loads
from .storey_keys import PlanForce, PlanWall

MAX_WALLS = 100


@dataclass(frozen=True)
class _LaidOut:
    """A wall on its own sheet, with the loads that are known before the storey's force is shared."""

    sheet: Sheet
    layout: Layout
    loads: ShearWallLoads


class Bracing(Part, Framing):
    """The shear walls of a storey, under a floor or roof that is stiff in its plane."""

    type: Literal["bracing"]
    storey: Storey | None = None
    """Its number, from 1 at the ground, which is the default. Walls of numbered storeys stand on each other."""
    height: Height
    """The height of the walls."""
    distribution: Annotated[str, choice("a distribution", ("length", "units"))] = "length"
    """By ideal `length`, with the eccentricity; or equally over the `units`, with the twist on the cross walls."""
    wall_types: dict[str, WallType] = Field(min_length=1)
    """The build-ups, by name."""
    walls: tuple[PlanWall, ...] = Field(min_length=1, max_length=MAX_WALLS)
    """The walls."""
    forces: tuple[PlanForce, ...] = Field((), max_length=20)
    """The design forces; left out, they are derived from `site` and `building`."""

    @model_validator(mode="after")
    def _walls_are_known(self) -> Self:
        for index, wall in enumerate(self.walls):
            if wall.wall_type not in self.wall_types:
                raise InputError(not_among(wall.wall_type, self.wall_types, "a wall type"), "walls", index, "wall_type")
            if wall.id in (earlier.id for earlier in self.walls[:index]):
                raise InputError(f"the id '{wall.id}' is already used by an earlier wall", "walls", index, "id")
        return self

    def depends_on(self, parts: Sequence[Part]) -> list[str]:
        """Its storey's stud walls, and the bracing of the storey above."""
        level = self.storey or 1
        above = [part.id for part in parts if isinstance(part, Bracing) and part.storey == level + 1]
        return [*(wall.id for wall in placed(parts) if wall.storey == level), *above]

    def calculate(self, sheet: Sheet, context: Context) -> Outcome:
        sheet.heading("heading.inputs")
        height = sheet.given("h", self.height, "wall_height")
        upper = self._neighbours(sheet, context)
        laid_out = self._lay_out(sheet, height, context)
        standing = self._weigh(sheet, laid_out)
        source = boards.source("SE")  # the Norwegian chapter has no section on distribution
        shares, arrows, listed = [], [], []
        for case, title, work, axis in (
            self._cases(sheet) if self.forces else self._derived(sheet, context, bool(upper))
        ):
            shares.append(distribute(work, standing, axis, self.distribution == "length", case, source))
            arrows.append(Arrowed(axis, work["x_Q" if axis == "y" else "y_Q"].si, work["Q"], shares[-1].centre))
            work.values = {f"{case}.{name}": value for name, value in work.values.items()}
            sheet.include(work)
            listed.append(Text("listed_load", what=Text("as_design_value", what=title), value=equation(work["Q"])))
        sheet.schedule("loads", part=self.id, loads=tuple(listed))
        for axis in sorted({"x", "y"} - {arrow.along for arrow in arrows}):
            # In a building the wind is known to blow that way too.
            if context.site:
                sheet.unverified(
                    f"stability_{axis}", Text("no_force_along", axis=axis), description=Text("check.stability")
                )
            else:
                sheet.remark(RemarkKind.WARNING, Text("no_force_along", axis=axis))
        walls = []
        for index, one in enumerate(laid_out):
            with within("walls", index):
                loads = replace(
                    one.loads,
                    force=_take_force(one.sheet, one.layout.id, shares),
                    wind_factor=sheet.find("gamma_W"),
                    extra_lever=sheet.find("a_o"),
                    from_above=from_above(one.sheet, self.walls[index], upper, context),
                )
                walls.append(check_wall(one.sheet, one.layout, loads, context.rules, level=2))
            if context.site and (self.storey or 1) == 1:
                _schedule_foundation(one.sheet, walls[-1])
        self._report(sheet, walls, [one.sheet for one in laid_out], arrows)
        sheet.remark(RemarkKind.ASSUMPTION, f"distribution.{self.distribution}")
        chosen: dict[str, object] = {
            f"{plan.id}.screws": wall.screws for plan, wall in zip(self.walls, walls, strict=True)
        }
        ends = {plan.id: wall.end_force for plan, wall in zip(self.walls, walls, strict=True) if wall.end_force}
        passed = Overturning(ends, sheet.find("gamma_W"))
        return Outcome(Text("build_up.bracing", count=len(walls)), chosen, passes_on=passed, has_own_table=True)

    def _neighbours(self, sheet: Sheet, context: Context) -> list[tuple[str, PlanWall]]:
        """The walls of the storey above, once every wall of this one is known to have something under it."""
        level = self.storey or 1
        if context.site:
            context.site.check_storey(level)
        storeys = [part for part in context.parts if isinstance(part, Bracing)]
        lower = [wall for part in storeys if (part.storey or 1) == level - 1 for wall in part.walls]
        if level > 1 and not lower:
            sheet.remark(RemarkKind.WARNING, Text("storey.nothing_below", number=level - 1))
        for index, wall in enumerate(self.walls):
            if wall.stands_on:
                sheet.remark(RemarkKind.EXCLUSION, Text("excluded.support_of", what=wall.id, support=wall.stands_on))
            elif lower and not any(stands_over(wall, other) for other in lower):
                message = "this wall's end forces reach no wall of the storey below; say what it 'stands_on'"
                raise InputError(message, "walls", index, "at")
        return [(part.id, wall) for part in storeys if part.storey == level + 1 for wall in part.walls]

    def _derived(self, sheet: Sheet, context: Context, walls_above: bool) -> list[tuple[str, Text, Sheet, str]]:
        if context.site is None:
            raise InputError("a storey needs 'forces', or a 'site' and a 'building' to derive them from")
        sheet.heading("heading.derived_loads")
        storey_force.prepare(sheet, context.site, context.parts, self.storey or 1, context.rules)
        storey_force.extra_lever(sheet, context.site, self.storey or 1, walls_above)
        cases = []
        for axis in "yx":
            title = Text("force_along", axis=axis)
            work = sheet.branch(combination=title)
            work.heading(title)
            storey_force.storey_force(work, context.site, axis)
            cases.append((axis, title, work, axis))
        return cases

    def _lay_out(self, sheet: Sheet, height: Value, context: Context) -> list[_LaidOut]:
        walls = []
        for index, plan in enumerate(self.walls):
            with within("walls", index):
                stud_wall = stud_wall_of(plan, self.storey or 1, context)
                wall_type = framed(self.wall_types[plan.wall_type], stud_wall, context)
            with within("wall_types", plan.wall_type):
                boarding = boarding_of(wall_type, context.rules)
            work = sheet.branch(f"{plan.id}.", member=Text.verbatim(plan.id))
            work.heading(Text("wall_heading", wall=plan.id, type=plan.wall_type))
            framing = merged(self, wall_type, plan)
            layout = lay_out(
                work, plan.id, f"{self.id}: {plan.id}", boarding, framing, height, plan.segments, plan.gaps
            )
            with within("walls", index):
                typed = apply_loads(work, framing.loads, context.rules, numbered=stud_wall is not None)
            loads = ShearWallLoads(None, vertical=typed)
            if stud_wall:
                facts = StudWallFacts(
                    widest_opening=max((opening.width for opening in stud_wall.openings), default=None),
                    service_class=stud_wall.service_class,
                )
                loads = replace(loads, vertical=[*typed, *vertical_loads(work, stud_wall, context)], stud_wall=facts)
            walls.append(_LaidOut(work, layout, loads))
        return walls

    def _weigh(self, sheet: Sheet, walls: Sequence[_LaidOut]) -> list[Standing]:
        """Each load-bearing side counts once: by its length, or by its units."""
        standing, rows = [], []
        for number, (plan, wall) in enumerate(zip(self.walls, walls, strict=True), start=1):
            sides = wall.layout.bearing_sides
            length = " + ".join(segment.length.name for segment in wall.layout.segments)
            formula, unit = (f"{sides} * ({length})", "m") if self.distribution == "length" else (f"{sides} * n", "")
            weight = wall.sheet.step("", formula, unit).quantity
            standing.append(Standing(number, plan.id, plan.along, plan.at.to("m"), weight))
            rows.append(
                (
                    number,
                    plan.id,
                    plan.wall_type,
                    plan.along,
                    plan.at.to("m"),
                    plan.segments,
                    sides,
                    wall.layout.units,
                    weight,
                )
            )
        heads = [Text(f"column.{head}") for head in ("wall", "wall_type", "along", "at", "segments", "sides")]
        weight_head = Symbol("L_i" if self.distribution == "length" else "u_i")
        columns: tuple[Cell, ...] = (Symbol("i"), *heads, Symbol("n"), weight_head)
        sheet.show(Table(columns, tuple(rows), Text(f"weights.{self.distribution}")))
        return standing

    def _cases(self, sheet: Sheet) -> list[tuple[str, Text, Sheet, str]]:
        """For each load case its id, its title, a sheet with its resultant Q, and its axis."""
        cases = []
        for axis, place in (("y", "x_Q"), ("x", "y_Q")):
            forces = [force for force in self.forces if force.along == axis]
            names = list(dict.fromkeys(force.case for force in forces if force.case))
            for number, name in enumerate(names or [""] * bool(forces), start=1):
                case = f"{axis}{number}" if len(names) > 1 else axis
                title = Text("force_along", axis=axis)
                title = Text("named", what=title, name=name) if name else title
                work = sheet.branch(combination=title)
                work.heading(title)
                _resultant(work, [force for force in forces if force.case in (None, name)], place)
                cases.append((case, title, work, axis))
        return cases

    def _report(
        self, sheet: Sheet, walls: Sequence[CheckedWall], sheets: Sequence[Sheet], arrows: Sequence[Arrowed]
    ) -> None:
        """All walls in a table and as drawings; of each type the worst is worked in full."""
        worked = {
            max((i for i, plan in enumerate(self.walls) if plan.wall_type == name), key=lambda i: _need(walls[i]))
            for name in {plan.wall_type for plan in self.walls}
        }
        sheet.heading("heading.all_walls")
        sheet.show(_walls_table(walls, worked))
        compare_with_method_a(sheet, walls)
        for figure in elevations(walls):
            sheet.show(figure)
        for index, work in enumerate(sheets):
            sheet.include(work, detailed=index not in worked)
        placed = [
            Placed(plan.id, plan.along, plan.at, plan.start, wall) for plan, wall in zip(self.walls, walls, strict=True)
        ]
        sheet.entries.insert(0, plan_figure(placed, arrows))


def _resultant(sheet: Sheet, forces: Sequence[PlanForce], place: str) -> None:
    if len(forces) == 1:
        sheet.given("Q", forces[0].force, "storey_force")
        sheet.given(place, forces[0].at, "line_of_action")
        return
    for number, force in enumerate(forces, start=1):
        sheet.given(f"Q_{number}", force.force, "storey_force")
        sheet.given(f"a_{number}", force.at, "line_of_action")
    numbers = range(1, len(forces) + 1)
    total = sheet.let("Q", " + ".join(f"Q_{n}" for n in numbers), "kN", "resultant")
    moment = " + ".join(f"Q_{n} * a_{n}" for n in numbers)
    sheet.let(place, f"({moment}) / Q" if total.si else "a_1", "m", "line_of_action")


def _take_force(sheet: Sheet, wall_id: str, shares: Sequence[Shares]) -> Value:
    """Wind blows both ways, so a wall is designed for the largest of its shares, whatever its sign."""
    own = [share.forces[wall_id].si for share in shares if wall_id in share.forces]
    largest = max((force * sense for force in own for sense in (1, -1)), default=0)
    return sheet.given("H_Ed", Quantity(largest, quantity("0 kN").unit), "largest_share")


def _schedule_foundation(sheet: Sheet, wall: CheckedWall) -> None:
    pull = wall.uplift
    sheet.schedule(
        "foundation_bracing",
        wall=wall.layout.mark,
        shear=wall.force,
        uplift=pull if pull is None or pull.si > 0 else Quantity.of(0, "kN"),
        compression=wall.compression,
    )


def _need(wall: CheckedWall) -> tuple[int, float, float]:
    """Orders walls by how much they need to be shown: by verdict, utilisation and force per unit."""
    used = max(check.utilisation or 0 for check in wall.checks)
    per_unit = wall.force_per_unit
    status = overall(check.status for check in wall.checks)
    return list(Status).index(status), float(used), float(per_unit.si) if per_unit else 0


def _walls_table(walls: Sequence[CheckedWall], worked: set[int]) -> Table:
    by_kind = [{check.kind: check for check in wall.checks} for wall in walls]
    kinds = [
        k for k in ("racking", "uplift", "sliding", "end_stud", "sill_bearing") if any(k in found for found in by_kind)
    ]
    rows: list[tuple[Cell, ...]] = []
    for wall, checks in zip(walls, by_kind, strict=True):
        pull = checks["uplift"].demand if "uplift" in checks else None
        push = checks["end_stud"].largest_demand if "end_stud" in checks else None
        figures = (wall.force, wall.resistance, pull, push)
        status = overall(check.status for check in wall.checks)
        rows.append(
            (wall.layout.id, wall.screws.removesuffix(" mm"), *figures, *(checks.get(kind) for kind in kinds), status)
        )
    heads: list[Cell] = [Text("column.wall"), Text("column.screws"), *map(Symbol, ("H_Ed", "H_Rd", "N_t,Ed", "N_Ed"))]
    heads += [*(Text(f"column.use.{kind}") for kind in kinds), Text("column.verdict")]
    return Table(tuple(heads), tuple(rows), Text("walls_caption"), marked=frozenset(worked))
