"""The part type `stud_wall`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from ...actions.loads import MemberLoad
from ...design.faults import InputError
from ...design.fields import Flag, Words, choice
from ...members.loading import apply_loads, list_loads
from ...members.sizing import lightest
from ...members.studs.figures import wall_figure
from ...products.inputs import Fixings, HoldDown, Span
from ...products.member import Member
from ...products.systems import SYSTEMS
from ...sheet import Cell, Quantity, RemarkKind, Sheet, Status, Table, Text, overall, worst
from ...sheet.text import Symbol
from ..base import Context, Outcome
from ..building.bearing import Bearing
from ..building.take_down import Descent, Jambs
from .building_loads import Partition, Stairwell, from_building, partition_load, stairwell_load
from .elevation import elevations
from .inputs import StudPart
from .openings import Neighbour, Opening, design_opening, neighbours, roles_of
from .posts import design_post, jambs_above, own_jambs
from .sized import Designed, check_supplied, design_studs, stud_member, stud_variants


class StudWall(StudPart, Bearing):
    """A wall of studs that span from floor to ceiling."""

    type: Literal["stud_wall"]
    height: Span
    """The studs' span."""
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

    hold_down: HoldDown | None = None
    """What ties each stud and jamb down, at both ends, against a net uplift."""
    spreader: Words | None = None
    """What spreads the loads of the jambs above along this wall. Without it each gets a stud under it."""
    stairwell: Stairwell = 0
    """`true`, or the number of storeys, for a stairwell that is the only way out: 4 or 6 kN/m²."""
    partition: Partition | None = None
    """The line load of people leaning on the wall: a category such as `C3`, or `B 0,5 kN/m`."""

    def calculate(self, sheet: Sheet, context: Context) -> Outcome:
        sheet.heading("heading.inputs")
        sheet.given("L", self.height, "wall_height")
        sheet.given("c", self.spacing, "stud_spacing")
        loads, descent = self._loads(sheet, context)
        list_loads(sheet, self.id, loads)
        roles = [f"{one.id}.{role}" for one in self.openings for role in roles_of(one, self.height, loads)]
        above = self._jambs_above(sheet, descent, context)
        check_supplied(self, ["stud", *roles, *(jambs.post_id for jambs in above)])
        stud = stud_member(self, context.rules, loads, self.braced == "both")
        stud = replace(stud, eccentric=self.eccentric, fire=self.fire, fixings=self.fixings, hold_down=self.hold_down)
        close = neighbours(self.openings, self.height, self.spacing, self.known_length(context))
        members = self._design(sheet, stud_variants(self, stud), close, above)
        if descent and descent.per_metre:
            descent = replace(descent, jambs=(*own_jambs(self.id, self.openings, members), *above))
        _report(sheet, members)
        stud = members[0].member
        figures = (
            elevations(self.openings, members, self.height, self.spacing, self.known_length(context))
            if self.openings
            else []
        )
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
        return Outcome(build_up, chosen, stud.profile, descent, has_own_table=len(members) > 1)

    def known_length(self, context: Context) -> Quantity | None:
        in_facade = context.site and self.facade and not self.is_internal
        return self.length_in(context.site.building) if context.site and in_facade else self.length

    def _loads(self, sheet: Sheet, context: Context) -> tuple[list[MemberLoad], Descent | None]:
        loads = apply_loads(sheet, self.loads, context.rules, numbered=bool(self.storey), in_fire=bool(self.fire))
        if (self.stairwell or self.partition) and not context.rules.set.combinations:
            raise InputError(
                f"{context.rules.set.name} has no load combinations here; give the loads as 'kind: design'"
            )
        if self.stairwell:
            loads.append(stairwell_load(sheet, self.stairwell, context))
        if self.partition:
            loads.append(partition_load(sheet, *self.partition, context.rules))
        if not self.storey:
            if not loads:
                raise InputError("a wall needs 'loads', or its 'storey' and 'facade' in a building")
            return loads, None
        storey = context.site.building.storeys[self.storey - 1] if context.site else self.height
        if storey.si - self.height.si > 1:  # m; more than any floor takes
            sheet.remark(RemarkKind.WARNING, Text("short_for_storey", height=self.height, storey=storey))
        # The member with the smallest loaded area sets the pressure coefficient for all.
        smallest = min(self.openings, key=lambda opening: opening.width.si * opening.height.si, default=None)
        area = f"min(L * c; {smallest.width} * {smallest.height} / 2)" if smallest else "L * c"
        return from_building(sheet, self, context, loads, area)

    def _jambs_above(self, sheet: Sheet, descent: Descent | None, context: Context) -> list[Jambs]:
        if self.spreader:
            sheet.remark(RemarkKind.EXCLUSION, Text("excluded.spreader", what=self.spreader))
        if descent is None or self.spreader:
            return []
        return jambs_above(sheet, self, descent.length, self.openings, context)

    def _members(
        self, sheet: Sheet, studs: Sequence[Member], close: Mapping[str, Neighbour], above: Sequence[Jambs]
    ) -> list[Designed]:
        members = [design_studs(sheet, self, studs)]
        for index, opening in enumerate(self.openings):
            members += design_opening(sheet, self, members[0].member, opening, close.get(opening.id), index)
        return members + [design_post(sheet, self, members[0].member, jambs, self.openings) for jambs in above]

    def _design(
        self, sheet: Sheet, studs: Sequence[Member], close: Mapping[str, Neighbour], above: Sequence[Jambs]
    ) -> list[Designed]:
        """Where `auto` changes the wall's depth, that depth must do for the openings' members too."""
        if len(studs) == 1 or not (self.openings or above) or studs[0].system is SYSTEMS["THR"]:
            return self._members(sheet, studs, close, above)
        tried: dict[Sheet, list[Designed]] = {}

        def attempt(stud: Member) -> Sheet:
            trial = sheet.branch()
            tried[trial] = self._members(sheet, [stud], close, above)
            trial.checks = [check for member in tried[trial] for check in member.sheet.checks]
            return trial

        sheet.heading("heading.sizing")
        return tried[lightest(sheet, studs, attempt, lambda stud: stud.title)[1]]


def _report(sheet: Sheet, members: Sequence[Designed]) -> None:
    """Every member stands in a table; the stud and the worst member of the openings are worked in full."""
    others = {check: one.id for one in members[1:] for check in one.sheet.checks}
    measured = [check for check in others if check.utilisation is not None and check.status is not Status.ELSEWHERE]
    shown = {members[0].id, *([others[worst(measured or others)]] if others else [])}
    shown |= {others[worst(others)]} if any(not check.status.accepted for check in others) else set()
    if len(members) > 1:
        rows: list[tuple[Cell, ...]] = []
        for one in members:
            checks, title = one.sheet.checks, one.sheet.member or Text("member.stud_wall")
            check = worst([check for check in checks if check.status is not Status.ELSEWHERE] or checks)
            widths = (one.sheet[name].quantity.to("m") for name in ("L", one.member.width))
            rows.append((title, one.member.title, *widths, check.description, check, overall(c.status for c in checks)))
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
