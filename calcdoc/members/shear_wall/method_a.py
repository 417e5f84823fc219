"""Method A of EN 1995-1-1 for a whole wall, also as a second check of one by the handbook's model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...codes.en1995 import racking
from ...sheet import Quantity, Sheet, Text, Value, quantity
from .anchorage import Anchorage, Model, wall_resistance
from .boarding import Boarding
from .layout import Layout
from .screws import suits_method_a
from .segments import recount_by_method_a


def unit_by_method_a(sheet: Sheet, boarding: Boarding, inner: Sequence[Value], name: str) -> Value:
    if len(inner) == 2:
        return racking.unlike_sides(sheet, *inner, name=name)
    formula = "2 * H" if boarding.sides[0].count == 2 else "H"
    return sheet.let(name, formula, "kN", "method_a.unit_resistance", racking.METHOD_A, H=inner[0])


def check_sheet_buckling(sheet: Sheet, boarding: Boarding) -> None:
    """The stud spacing stands in for the clear distance, which is less."""
    thinnest = min(side.plies[0].board.thickness for side in boarding.sides)
    t = sheet.given("t", thinnest, "board_thickness")
    racking.check_sheet_buckling(sheet, sheet.given("c_s", boarding.type.spacing, "stud_spacing"), t)


def _recounted(
    sheet: Sheet, layout: Layout, layers: Mapping[str, Value], spacings: Mapping[str, Quantity]
) -> Model | Text:
    """The wall of the handbook's model as method A counts it, or why it counts nothing."""
    boarding = layout.boarding
    if not boarding.has_stud_under_every_edge:
        return Text("method_a.needs_frame")
    inner = []
    for ply in (side.plies[0] for side in boarding.sides):
        if suits_method_a(ply, spacings[ply.label].number("mm")):
            inner.append(layers[ply.label])
        elif ply.carries:
            most = quantity(f"{racking.WIDEST_SPACING[ply.mounting.fastener.kind]} mm")
            sheet.note(Text("method_a.too_sparse", label=ply.label, most=most))
    if not inner:
        return Text("method_a.no_layer")
    count = recount_by_method_a(sheet, layout.count, layout.height)
    return Model(count, unit_by_method_a(sheet, boarding, inner, "H_u,EC"), racking.METHOD_A)


def resistance_by_method_a(
    sheet: Sheet,
    layout: Layout,
    layers: Mapping[str, Value],
    spacings: Mapping[str, Quantity],
    anchorage: Anchorage | None,
) -> Value:
    """What method A gives a wall of the handbook's model, whose layers have these resistances per unit."""
    model = _recounted(sheet, layout, layers, spacings)
    if isinstance(model, Text):
        return sheet.given("H_Rd,EC", "0 kN")
    return wall_resistance(sheet, model, anchorage, "H_Rd,EC")


def check_method_a_too(
    sheet: Sheet,
    layout: Layout,
    layers: Mapping[str, Value],
    spacings: Mapping[str, Quantity],
    force: Value,
    anchorage: Anchorage | None,
    fails_anyway: bool,
) -> Model | None:
    """Check such a wall, and give the model if it is met. If only the handbook's is, the engineer must choose."""
    sheet.heading("heading.method_a", level=3)
    model = _recounted(sheet, layout, layers, spacings)
    if isinstance(model, Text):
        sheet.unverified("racking_method_a", Text("sentences", first=model, second=Text("method_a.choose")), force)
        return None
    resistance = wall_resistance(sheet, model, anchorage, "H_Rd,EC")
    is_met = force.si <= resistance.si
    if is_met or fails_anyway:
        sheet.require("racking_method_a", force, resistance, source=racking.METHOD_A)
    else:
        reason = Text(
            "sentences", first=Text("method_a.not_met", resistance=resistance), second=Text("method_a.choose")
        )
        sheet.unverified("racking_method_a", reason, force, resistance)
    return model if is_met else None
