"""What a shear wall tells the builder: its conditions of execution and its rows in the schedules."""

from __future__ import annotations

from collections.abc import Mapping

from ...actions.rules import Rules
from ...products.gypsum.lookup import screws_per_short_edge
from ...sheet import Quantity, RemarkKind, Sheet, Text, Value, quantity
from .layout import Layout


def state_conditions(sheet: Sheet, layout: Layout, rules: Rules) -> None:
    boarding, choices = layout.boarding, rules.set.choices
    sheet.remark(RemarkKind.MATERIAL, *(ply.board.material for ply in boarding.plies))
    sheet.remark(RemarkKind.CONDITION, "diaphragm_action", "force_into_top_plate", "top_plate_splices")
    if any(ply.board.in_handbook for ply in boarding.plies):
        sheet.remark(RemarkKind.METHOD, *choices["bracing_assumptions"])
        sheet.remark(RemarkKind.CONDITION, "board_joints")
    if not all(ply.board.in_handbook for ply in boarding.plies):
        sheet.remark(RemarkKind.CONDITION, "panel_joints")
    inner_studs = quantity(choices["inner_stud_screws"].get(str(boarding.type.board_width), "300 mm"))
    sheet.remark(RemarkKind.CONDITION, Text("edge_screws", spacing=inner_studs), "stiff_hold_downs")
    if not boarding.type.frame.is_timber:
        sheet.remark(RemarkKind.CONDITION, "corner_screws")
    if boarding.formula and boarding.formula.key in ("taped", "ergonomic"):
        sheet.remark(RemarkKind.CONDITION, f"joints.{boarding.formula.key}")
    if boarding.type.joint_studs == 2:
        sheet.remark(RemarkKind.CONDITION, Text("joints.doubled", wall=layout.mark))
    if boarding.by_method_a or boarding.must_meet_method_a_too:
        sheet.remark(RemarkKind.CONDITION, "method_a.inner_studs")
        sheet.remark(RemarkKind.METHOD, "method_a.assumed")
    is_not_raised = any(ply.carries and not ply.board.by_section_8 for ply in boarding.plies)
    if is_not_raised and (boarding.by_method_a or boarding.has_method_a_too):
        sheet.remark(RemarkKind.METHOD, "method_a.not_raised")
    sheet.remark(RemarkKind.EXCLUSION, "excluded.drift")


def schedule_boards(sheet: Sheet, layout: Layout, spacings: Mapping[str, Quantity]) -> None:
    width = layout.boarding.type.board_width
    for side in layout.boarding.sides:
        for index, ply in enumerate(side.plies):
            spacing = spacings[ply.label].to("mm")
            # A 900 mm board that is screwed at 225 mm on its short edges has 200 mm on its long ones.
            long_edge = quantity("200 mm") if width == 900 and 200 < spacing.magnitude <= 225 else spacing
            sheet.schedule(
                "boards",
                wall=layout.mark,
                side=side.title,
                layer=index + 1,
                board=f"{ply.board.name}, {width}",
                fastener=ply.board.fastener if ply.carries else Text("not_load_bearing"),
                short_edge=spacing,
                long_edge=long_edge,
                count=screws_per_short_edge(width, spacing, ply.board.least_spacing),
            )


def schedule_anchorage(
    sheet: Sheet, layout: Layout, end_stud: Text | None, uplift: Value, is_held_down: bool, shear: Value
) -> None:
    hold_down, anchors = layout.framing.hold_down, layout.framing.anchors
    sheet.schedule(
        "anchorage",
        wall=layout.mark,
        end_stud=end_stud,
        uplift=uplift if uplift.si > 0 else Quantity.of(0, "kN"),
        hold_down=hold_down.source if hold_down and is_held_down else None,
        shear=shear,
        anchors=Text("anchors_at", what=anchors.source, spacing=anchors.spacing) if anchors else None,
    )
