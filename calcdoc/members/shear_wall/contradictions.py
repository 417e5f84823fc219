"""A shear wall's keys that disagree with each other, or that nothing uses."""

from __future__ import annotations

from ...design.faults import InputError
from ...products.frames import Frame, frame_of, is_better_material
from ...products.member import supplied_datum
from ...sheet import Datum, Quantity, RemarkKind, Sheet, Text
from .layout import Layout
from .loads import ShearWallLoads, StudWallFacts

_ROUNDING = 1.01  # a typed figure may be rounded up by this much


def _contradiction(sheet: Sheet, layout: Layout, key: str, /, **words: object) -> None:
    sheet.remark(RemarkKind.CONTRADICTION, Text(f"wall_input.{key}", wall=layout.id, **words))


def warn_unused(sheet: Sheet, layout: Layout, key: str, why: str) -> None:
    sheet.remark(RemarkKind.WARNING, Text("wall_input.unused", wall=layout.id, key=key, why=Text(f"unused.{why}")))


def end_studs(sheet: Sheet, layout: Layout, facts: StudWallFacts) -> list[Frame]:
    """The end stud, and after it the other that is checked if `frame` and `end_stud` disagree."""
    frame, framing = layout.boarding.type.frame, layout.framing
    typed, named = framing.end_stud, frame.stud or facts.stud
    studs = [frame_of(typed)] if typed else [frame]
    if (typed or frame.stud) and framing.end_studs > studs[0].most_pieces:
        raise InputError("up to 4 timber studs can stand together, and 2 GFR; other studs stand alone", "end_studs")
    if typed is None and frame.stud is None and framing.end_studs > 1:
        warn_unused(sheet, layout, "end_studs", "no_size")
    if typed is None or typed == named:
        return studs
    if named is None:
        if studs[0].is_timber != frame.is_timber:
            _contradiction(sheet, layout, "end_stud_material", end_stud=typed.name, frame=frame.name)
        return studs
    # Only a wider stud of the wall's own depth and class fits in a stud wall; `frame` leaves no such choice.
    is_wider = typed.thickness > named.thickness and named != facts.stud
    if typed.size > named.size or is_wider or is_better_material(typed, named):
        _contradiction(sheet, layout, "end_stud", end_stud=typed.name, frame=named.name)
        return [frame_of(named), *studs]
    if named != facts.stud:
        sheet.remark(
            RemarkKind.WARNING, Text("wall_input.weaker", wall=layout.id, end_stud=typed.name, frame=named.name)
        )
    return studs


def supplied_values(sheet: Sheet, layout: Layout) -> dict[str, Datum]:
    """The end stud's supplied resistances by symbol; of two, the lower."""
    lowest: dict[str, tuple[Quantity, str]] = {}
    for entry in layout.framing.supplied:
        if not entry.values:
            warn_unused(sheet, layout, "supplied", "no_value")
        for key, value in entry.values.items():
            if key in lowest:
                _contradiction(sheet, layout, "supplied_twice", key=key, first=lowest[key][0], second=value)
            if key not in lowest or value < lowest[key][0]:
                lowest[key] = value, entry.source
    return dict(supplied_datum(key, value, source) for key, (value, source) in lowest.items())


def typed_load_width(sheet: Sheet, layout: Layout, loads: ShearWallLoads) -> Quantity | None:
    """`end_load_width`, unless the wall's geometry gives more."""
    typed, spacing = layout.framing.end_load_width, layout.boarding.type.spacing
    gap = layout.widest_gap(loads.stud_wall.widest_opening)
    if not any(load.axial and load.axial.si > 0 for load in loads.vertical):
        if typed:
            warn_unused(sheet, layout, "end_load_width", "no_load")
        return None
    if typed is None:
        if gap is None and len(layout.segments) > 1:
            _contradiction(sheet, layout, "no_gaps")
        return None
    least = Quantity(((gap.si if gap else 0) + spacing.si) / 2, typed.unit)
    if typed.si * _ROUNDING < least.si:
        _contradiction(sheet, layout, "load_width", typed=typed, least=least)
        return None
    return typed


def check_restraint(sheet: Sheet, layout: Layout, loads: ShearWallLoads) -> None:
    """`restraint` stands for the permanent load on half a segment, and holds for the shortest one too."""
    restraint = layout.framing.restraint
    if restraint is None or not restraint.si:
        return
    weights = [
        load.least_axial or load.axial
        for load in loads.vertical
        if load.axial and load.axial.si > 0 and load.action.kind in ("permanent", "design")
    ]
    if not loads.vertical:
        sheet.remark(RemarkKind.WARNING, Text("wall_input.own_restraint", wall=layout.id, typed=restraint))
        return
    shortest = min(segment.length.si for segment in layout.count.counted)
    most = Quantity(sum(weight.si for weight in weights) * shortest / 2, restraint.unit)
    if restraint.si > most.si * _ROUNDING:
        _contradiction(sheet, layout, "restraint", typed=restraint, most=most)


def check_sill(sheet: Sheet, layout: Layout, stud: Frame) -> None:
    """A timber stud is checked on a sill of its own depth and class."""
    sill, plate = layout.framing.sill, layout.framing.sill_plate
    if plate and (stud.is_timber or not sill):
        warn_unused(sheet, layout, "sill_plate", "no_steel_on_sill")
    if sill and stud.is_timber:
        if stud.stud and (sill.size < stud.stud.size or is_better_material(stud.stud, sill)):
            _contradiction(sheet, layout, "sill", sill=sill.name, stud=stud.name)
        else:
            warn_unused(sheet, layout, "sill", "no_steel_on_sill")


def check_board_keys(sheet: Sheet, layout: Layout) -> None:
    boarding = layout.boarding
    if boarding.type.joint_studs > 1 and not any(ply.board.by_section_8 for ply in boarding.plies):
        warn_unused(sheet, layout, "joint_studs", "no_wood_panel")
    if any(
        layer.service_class and layer.service_class <= boarding.type.service_class
        for side in boarding.type.sides
        for layer in side
    ):
        warn_unused(sheet, layout, "service_class", "no_damper")
