"""The part type `stud_wall`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from ...design.faults import InputError
from ...design.fields import Flag, choice, measure
from ...sheet import Cell, Quantity, RemarkKind, Sheet, Status, Table, Text, overall, worst
from ...sheet.text import Symbol
from ..base import Context, Outcome
from ..sizing import lightest
from .elevation import elevations
from .figures import wall_figure
from .inputs import Fixings, Span, StudPart
from .loading import apply_loads, list_loads
from .member import Member
from .openings import Opening, design_opening, neighbours, roles_of
from .sized import Designed, check_supplied, design_studs, stud_member, stud_variants
from .systems import SYSTEMS


class StudWall(StudPart):
    """A wall of studs that span from floor to ceiling."""

    type: Literal["stud_wall"]
    height: Span
    """The studs' span."""
    length: Annotated[Quantity, measure("0.3 m", "500 m")] | None = None
    """The wall's length, for the drawing and to check that its openings fit."""
    braced: Annotated[str, choice("a number of braced flanges", ("both", "one"))] = "both"
    """Whether `both` flanges are braced or only `one`."""
    eccentric: Flag = False
    """Whether the axial load bears on one flange."""
    fire: Annotated[str, choice("a fire class that is covered", ("REI 30", "REI 60"))] | None = None
    """The fire class of a load-bearing wall; it adds the fire combination."""
    openings: tuple[Opening, ...] = Field((), max_length=40)
    """Windows and doors."""
    fixings: Fixings | None = None
    """The fixings to check. Without this key their forces are given, for the engineer to design for."""

    def calculate(self, sheet: Sheet, context: Context) -> Outcome:
        if not self.loads:
            raise InputError("a wall needs 'loads'")
        sheet.heading("heading.inputs")
        sheet.given("L", self.height, "wall_height")
        sheet.given("c", self.spacing, "stud_spacing")
        loads = apply_loads(sheet, self.loads, context.rules, in_fire=bool(self.fire))
        list_loads(sheet, self.id, loads)
        roles = [f"{one.id}.{role}" for one in self.openings for role in roles_of(one, self.height, loads)]
        check_supplied(self, ["stud", *roles])
        stud = stud_member(self, context.rules, loads, self.braced == "both")
        stud = replace(stud, eccentric=self.eccentric, fire=self.fire, fixings=self.fixings)
        members = self._design(sheet, stud_variants(self, stud))
        _report(sheet, members)
        stud = members[0].member
        figures = elevations(self.openings, members, self.height, self.spacing, self.length) if self.openings else []
        sheet.entries[0:0] = [wall_figure(stud, self.height, self.spacing), *figures]
        sheet.remark(RemarkKind.ASSUMPTION, "simply_supported")
        if self.fire:
            sheet.remark(RemarkKind.CONDITION, Text("fire.build_up", rating=self.fire), "fire.no_load_through_boards")
        else:
            sheet.remark(RemarkKind.EXCLUSION, "excluded.fire")
        chosen: dict[str, object] = {one.id: one.member.profile.name for one in members}
        chosen |= {"track": stud.track.name} if stud.track else {}
        chosen |= {f"{one.id}.boxed": True for one in members if one.member.boxed}
        chosen |= {f"{one.id}.support": "angle" for one in members if one.member.support == "angle"}
        build_up = Text("build_up.studs", profile=stud.title, spacing=self.spacing.to("mm"))
        return Outcome(build_up, chosen, has_own_table=len(members) > 1)

    def _members(self, sheet: Sheet, studs: Sequence[Member]) -> list[Designed]:
        members = [design_studs(sheet, self, studs)]
        close = neighbours(self.openings, self.height, self.spacing, self.length)
        for index, opening in enumerate(self.openings):
            members += design_opening(sheet, self, members[0].member, opening, close.get(opening.id), index)
        return members

    def _design(self, sheet: Sheet, studs: Sequence[Member]) -> list[Designed]:
        """Where `auto` changes the wall's depth, that depth must do for the openings' members too."""
        if len(studs) == 1 or not self.openings or studs[0].system is SYSTEMS["THR"]:
            return self._members(sheet, studs)
        tried: dict[Sheet, list[Designed]] = {}

        def attempt(stud: Member) -> Sheet:
            trial = sheet.branch()
            tried[trial] = self._members(sheet, [stud])
            trial.checks = [check for member in tried[trial] for check in member.sheet.checks]
            return trial

        sheet.heading("heading.sizing")
        return tried[lightest(sheet, studs, attempt, lambda stud: stud.title)[1]]


def _report(sheet: Sheet, members: Sequence[Designed]) -> None:
    """Every member stands in a table; the stud, the worst jamb and the worst head or sill are worked in full."""
    shown = {members[0].id}
    for roles in (("jamb",), ("head", "sill")):
        alike = {check: one.id for one in members if one.member.role in roles for check in one.sheet.checks}
        measured = [check for check in alike if check.utilisation is not None and check.status is not Status.ELSEWHERE]
        shown |= {alike[worst(measured or alike)]} if alike else set()
    if len(members) > 1:
        rows: list[tuple[Cell, ...]] = []
        for one in members:
            checks, title = one.sheet.checks, one.sheet.member or Text("member.stud_wall")
            check = worst([check for check in checks if check.status is not Status.ELSEWHERE] or checks)
            widths = (one.sheet[name].quantity.to("m") for name in ("L", one.member.width))
            rows.append((title, one.member.title, *widths, check.says, check, overall(c.status for c in checks)))
        heads: tuple[Cell, ...] = (
            Text("column.member"),
            Text("column.profile"),
            Symbol("L"),
            Text("column.load_width"),
        )
        heads += tuple(Text(f"column.{head}") for head in ("governing_check", "utilisation", "verdict"))
        marked = frozenset(index for index, one in enumerate(members) if one.id in shown)
        sheet.heading("heading.all_members")
        sheet.show(Table(heads, tuple(rows), Text("members_caption"), marked=marked))
    for one in members:
        sheet.include(one.sheet, detailed=one.id not in shown)
