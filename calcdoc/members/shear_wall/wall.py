"""One shear wall from its boards to its anchors, alone or as one of a storey's."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...actions.loads import Action, MemberLoad
from ...actions.rule_set import Situation
from ...actions.rules import Rules
from ...products.gypsum.lookup import screws_per_short_edge
from ...sheet import Quantity, RemarkKind, Sheet, Text, Value, quantity
from .anchorage import Lift, check_hold_downs, check_sliding, end_forces
from .boarding import Boarding
from .end_stud import check_end_stud
from .inputs import Framing
from .racking import by_method_a, check_boards
from .segments import METHOD_A, Segment, count_units


@dataclass
class Wall:
    """A wall and, once it has been checked, what was found."""

    id: str
    mark: str  # in the schedules, where a wall of a storey has the storey's id too
    sheet: Sheet
    boarding: Boarding
    framing: Framing
    segments: list[Segment]
    gaps: Sequence[Quantity]
    openings: Sequence[Quantity] = ()  # their widths, in the stud wall that it is a part of
    timber_class: int = 1  # the service class of that stud wall
    loads: Sequence[MemberLoad] = ()
    spacings: dict[str, Quantity] = field(default_factory=dict)
    lifts: list[Lift] = field(default_factory=list)
    end_force: Value | None = None
    by_method_a: Value | None = None

    @property
    def is_held_down(self) -> bool:
        """The schedule gives a wall's largest uplift, and all its segments are anchored for it."""
        return any(lift.force.si > 0 for lift in self.lifts)

    @property
    def screws(self) -> str:
        """The spacings from the frame outward, side by side: `100/225 mm`, `80 | 70 mm`."""
        sides = [
            "/".join(f"{self.spacings[ply.label].number('mm'):g}" for ply in side.plies) for side in self.boarding.sides
        ]
        return f"{' | '.join(sides)} mm"


def lay_out(
    sheet: Sheet,
    names: tuple[str, str],
    boarding: Boarding,
    framing: Framing,
    lengths: Sequence[Quantity],
    gaps: Sequence[Quantity],
) -> Wall:
    """Count the wall's units, which a storey needs before it can share out its force."""
    formula = boarding.formula
    words = Text(f"formula.{formula.key}") if formula else Text("formula.none")
    sheet.note(
        Text("wall_intro", build_up=boarding.title, width=quantity(f"{boarding.type.board_width} mm"), formula=words)
    )
    segments = count_units(sheet, boarding, lengths, boarding.type.model == "method_a")
    return Wall(*names, sheet, boarding, framing, segments, gaps)


def _conditions(wall: Wall) -> None:
    sheet, boarding = wall.sheet, wall.boarding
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


def _schedule_boards(wall: Wall) -> None:
    width = wall.boarding.type.board_width
    for side in wall.boarding.sides:
        for index, ply in enumerate(side.plies):
            spacing = wall.spacings[ply.label].to("mm")
            # A 900 mm board that is screwed at 225 mm on its short edges has 200 mm on its long ones.
            long_edge = quantity("200 mm") if width == 900 and 200 < spacing.magnitude <= 225 else spacing
            wall.sheet.schedule(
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


def _sheet_buckling(wall: Wall) -> None:
    """Method A ignores buckling of a board up to b_net/t = 100; the stud spacing is more than b_net."""
    thinnest = min(ply.board.thickness for ply in wall.boarding.plies)
    wall.sheet.given("t", thinnest, "board_thickness", wall.boarding.source)
    wall.sheet.given("c_s", wall.boarding.type.spacing, "stud_spacing")
    wall.sheet.require_that("sheet_buckling", "c_s / t <= 100", source=METHOD_A)


def _check_frame(wall: Wall, rules: Rules, above: Value | None, level: int) -> None:
    sheet, framing = wall.sheet, wall.framing
    if "gamma_W" in sheet:
        racking = Action("wind", "H")
    else:
        racking = Action("design", "H", situation=Situation.ULTIMATE, duration=rules.set.durations.get("wind"))
    sheet.heading("heading.anchorage", level)
    ends = end_forces(sheet, wall.segments, wall.boarding.source, above)
    wall.lifts = check_hold_downs(sheet, rules, framing, ends, racking, wall.loads)
    check_sliding(sheet, framing, ends)
    sheet.heading("heading.end_stud", level)
    wall.end_force = max((end.force for end in ends), key=lambda force: force.si)
    widest_gap = max([*wall.gaps, *wall.openings], default=None)
    stud = check_end_stud(
        sheet, wall.boarding, framing, rules, wall.end_force, racking, wall.loads, widest_gap, wall.timber_class
    )
    sheet.remark(RemarkKind.CONDITION, *["end_stud.is_jamb"] * bool(wall.openings))
    pull = max((lift.force for lift in wall.lifts), key=lambda force: force.si)
    sheet.schedule(
        "anchorage",
        wall=wall.mark,
        end_stud=stud.title if stud.profile.size else None,
        uplift=pull if pull.si > 0 else Quantity.of(0, "kN"),
        hold_down=framing.hold_down.source if framing.hold_down and pull.si > 0 else None,
        shear=sheet["H_Ed"],
        anchors=Text("anchors_at", what=framing.anchors.source, spacing=framing.anchors.spacing)
        if framing.anchors
        else None,
    )


def check_wall(wall: Wall, rules: Rules, level: int, above: Value | None = None) -> None:
    """Check a wall under the force H_Ed on its sheet, or without one find its resistance.

    If the sheet has γ_W, the force is that many times a characteristic wind load, and each combination
    scales it; otherwise it is a design value.
    """
    sheet = wall.sheet
    force = sheet.find("H_Ed")
    _conditions(wall)
    sheet.heading("heading.racking", level)
    wall.spacings = check_boards(sheet, wall.boarding, rules, force)
    if wall.boarding.type.model == "method_a":
        _sheet_buckling(wall)
    wall.by_method_a = by_method_a(sheet, wall.boarding, rules, [segment.length.quantity for segment in wall.segments])
    _schedule_boards(wall)
    if force and (force.si or above) and sheet["n"].si:
        _check_frame(wall, rules, above, level)
    else:
        sheet.note("frame_unloaded")


def compare_with_method_a(sheet: Sheet, walls: Sequence[Wall]) -> None:
    """Say so where method A gives less than the handbook, and warn where it would not suffice."""
    weaker = [wall for wall in walls if wall.by_method_a]
    listed = tuple(Text("method_a.wall", wall=w.id, method_a=w.by_method_a, handbook=w.sheet["H_Rd"]) for w in weaker)
    if weaker:
        sheet.note(Text("method_a.gives_less", walls=listed))
        sheet.remark(RemarkKind.ASSUMPTION, "method_a.less_in_general")
    if short := tuple(
        w.id for w in weaker if w.by_method_a and "H_Ed" in w.sheet and w.by_method_a.si < w.sheet["H_Ed"].si
    ):
        sheet.remark(RemarkKind.WARNING, Text("method_a.would_fail", walls=short))
