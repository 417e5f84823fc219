"""One shear wall from its boards to its anchors, alone or as one of a storey's."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...actions.loads import Action
from ...actions.rule_set import Situation
from ...actions.rules import Rules
from ...products.gypsum.lookup import screws_per_short_edge
from ...sheet import Check, Quantity, RemarkKind, Sheet, Text, Value, quantity
from .anchorage import check_hold_downs, check_sliding, end_forces
from .end_stud import check_end_stud
from .layout import Layout
from .loads import ShearWallLoads
from .racking import by_method_a, check_boards
from .segments import METHOD_A, Segment


@dataclass(frozen=True)
class SegmentForces:
    """A segment's design forces. The end force acts up at one end and down at the other."""

    segment: Segment
    shear: Value
    end_force: Value
    uplift: Value  # net; negative if the end does not lift


@dataclass(frozen=True)
class CheckedWall:
    """What was found of a wall. The frame's forces are missing if no force reaches the frame."""

    layout: Layout
    force: Value | None
    resistance: Value | None
    force_per_unit: Value | None
    spacings: Mapping[str, Quantity]  # by layer
    by_method_a: Value | None = None  # the resistance by method A, where the handbook's model gives more
    checks: tuple[Check, ...] = ()
    segments: tuple[SegmentForces, ...] = ()  # those that count
    uplift: Value | None = None  # the largest force in a hold-down; negative if none is needed
    compression: Value | None = None  # the largest force in an end stud
    end_stud: Text | None = None  # as built

    @property
    def end_force(self) -> Value | None:
        return max((segment.end_force for segment in self.segments), key=lambda force: force.si, default=None)

    @property
    def is_held_down(self) -> bool:
        """The schedule gives a wall's largest uplift, and all its segments are anchored for it."""
        return self.uplift is not None and self.uplift.si > 0

    @property
    def screws(self) -> str:
        """The spacings from the frame outward, side by side: `100/225 mm`, `80 | 70 mm`."""
        sides = [
            "/".join(f"{self.spacings[ply.label].number('mm'):g}" for ply in side.plies)
            for side in self.layout.boarding.sides
        ]
        return f"{' | '.join(sides)} mm"


def _conditions(sheet: Sheet, wall: Layout) -> None:
    boarding = wall.boarding
    for ply in boarding.plies:
        sheet.remark(RemarkKind.MATERIAL, Text(f"board.{ply.board.name}"))
    sheet.remark(RemarkKind.CONDITION, "diaphragm_action", "force_into_top_plate", "top_plate_splices")
    inner_studs = quantity("200 mm" if (boarding.country, boarding.type.board_width) == ("NO", 900) else "300 mm")
    sheet.remark(RemarkKind.ASSUMPTION, "confirm_fastener_values", *["swedish_limits"] * (boarding.country == "NO"))
    sheet.remark(RemarkKind.CONDITION, Text("edge_screws", spacing=inner_studs), "board_joints", "stiff_hold_downs")
    if boarding.type.frame.family != "timber":
        sheet.remark(RemarkKind.CONDITION, "corner_screws")
    if boarding.formula and boarding.formula.key in ("taped", "ergonomic"):
        sheet.remark(RemarkKind.CONDITION, f"joints.{boarding.formula.key}")
    if boarding.type.model == "method_a":
        sheet.remark(RemarkKind.CONDITION, "method_a.inner_studs")
        sheet.remark(RemarkKind.ASSUMPTION, "method_a.assumed")
    sheet.remark(RemarkKind.EXCLUSION, "excluded.diaphragms", "excluded.out_of_plane", "excluded.drift")


def _schedule_boards(sheet: Sheet, wall: Layout, spacings: Mapping[str, Quantity]) -> None:
    width = wall.boarding.type.board_width
    for side in wall.boarding.sides:
        for index, ply in enumerate(side.plies):
            spacing = spacings[ply.label].to("mm")
            # A 900 mm board that is screwed at 225 mm on its short edges has 200 mm on its long ones.
            long_edge = quantity("200 mm") if width == 900 and 200 < spacing.magnitude <= 225 else spacing
            sheet.schedule(
                "boards",
                wall=wall.mark,
                side="A + B" if side.count == 2 else side.label,
                layer=index + 1,
                board=f"{ply.board.name}, {width}",
                fastener=ply.fastener.name if ply.fastener else Text("not_load_bearing"),
                short_edge=spacing,
                long_edge=long_edge,
                count=screws_per_short_edge(width, spacing, ply.board.least_spacing),
            )


def _sheet_buckling(sheet: Sheet, wall: Layout) -> None:
    """Method A ignores buckling of a board up to b_net/t = 100; the stud spacing is more than b_net."""
    thinnest = min(ply.board.thickness for ply in wall.boarding.plies)
    sheet.given("t", thinnest, "board_thickness", wall.boarding.source)
    sheet.given("c_s", wall.boarding.type.spacing, "stud_spacing")
    sheet.require_that("sheet_buckling", "c_s / t <= 100", source=METHOD_A)


def _check_frame(sheet: Sheet, wall: CheckedWall, loads: ShearWallLoads, rules: Rules, level: int) -> CheckedWall:
    layout, framing, stud_wall = wall.layout, wall.layout.framing, loads.stud_wall
    if loads.wind_factor:
        racking = Action("wind", "H")
    else:
        racking = Action("design", "H", situation=Situation.ULTIMATE, duration=rules.set.durations.get("wind"))
    sheet.heading("heading.anchorage", level)
    ends = end_forces(sheet, layout.segments, layout.boarding.source, loads.from_above)
    lifts = check_hold_downs(sheet, rules, framing, ends, racking, loads.vertical)
    check_sliding(sheet, framing, ends)
    sheet.heading("heading.end_stud", level)
    push = max((end.force for end in ends), key=lambda force: force.si)
    widest_gap = max(filter(None, [*layout.gaps, stud_wall.widest_opening]), default=None)
    stud = check_end_stud(
        sheet, layout.boarding, framing, rules, push, racking, loads.vertical, widest_gap, stud_wall.service_class
    )
    if stud_wall.widest_opening:
        sheet.remark(RemarkKind.CONDITION, "end_stud.is_jamb")
    pull = max((lift.force for lift in lifts), key=lambda force: force.si)
    sheet.schedule(
        "anchorage",
        wall=layout.mark,
        end_stud=stud.title if stud.profile.size else None,
        uplift=pull if pull.si > 0 else Quantity.of(0, "kN"),
        hold_down=framing.hold_down.source if framing.hold_down and pull.si > 0 else None,
        shear=wall.force,
        anchors=Text("anchors_at", what=framing.anchors.source, spacing=framing.anchors.spacing)
        if framing.anchors
        else None,
    )
    return replace(
        wall,
        segments=tuple(
            SegmentForces(end.segment, end.shear, end.force, lift.force) for end, lift in zip(ends, lifts, strict=True)
        ),
        uplift=pull,
        compression=next(check.largest_demand for check in sheet.checks if check.kind == "end_stud"),
        end_stud=stud.title,
    )


def check_wall(sheet: Sheet, layout: Layout, loads: ShearWallLoads, rules: Rules, level: int = 1) -> CheckedWall:
    """Check a wall on the sheet that it was laid out on. `level` is that of its headings."""
    force, boarding = loads.force, layout.boarding
    _conditions(sheet, layout)
    sheet.heading("heading.racking", level)
    spacings = check_boards(sheet, boarding, rules, force)
    if boarding.type.model == "method_a":
        _sheet_buckling(sheet, layout)
    lesser = by_method_a(sheet, boarding, rules, [segment.length.quantity for segment in layout.segments])
    _schedule_boards(sheet, layout, spacings)
    wall = CheckedWall(layout, force, sheet.find("H_Rd"), sheet.find("H_u,Ed"), spacings, lesser)
    if force and (force.si or loads.from_above) and layout.units.si:
        wall = _check_frame(sheet, wall, loads, rules, level)
    else:
        sheet.note("frame_unloaded")
    return replace(wall, checks=tuple(sheet.checks))


def compare_with_method_a(sheet: Sheet, walls: Sequence[CheckedWall]) -> None:
    """Say so where method A gives less than the handbook, and warn where it would not suffice."""
    weaker = [wall for wall in walls if wall.by_method_a]
    listed = tuple(
        Text("method_a.wall", wall=w.layout.id, method_a=w.by_method_a, handbook=w.resistance) for w in weaker
    )
    if weaker:
        sheet.note(Text("method_a.gives_less", walls=listed))
        sheet.remark(RemarkKind.ASSUMPTION, "method_a.less_in_general")
    if short := tuple(w.layout.id for w in weaker if w.by_method_a and w.force and w.by_method_a.si < w.force.si):
        sheet.remark(RemarkKind.WARNING, Text("method_a.would_fail", walls=short))
