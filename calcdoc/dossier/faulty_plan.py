"""A plan that cannot be built as typed, drawn for the preview with its faults marked."""

from __future__ import annotations

from dataclasses import dataclass

from markupsafe import Markup

from ..parts.design import Design
from ..parts.plan.placing import place_plan
from ..plan.drawing import framing_plan
from .figures import printed_view
from .language import Language


@dataclass(frozen=True)
class FaultyPlan:
    messages: str  # each with its line, and with the number that marks it in the drawings
    drawings: Markup


def faulty_plan(design: Design) -> FaultyPlan | None:
    """None unless the design has a plan with faults in its geometry. The storeys that have faults come first."""
    if design.model.plan is None:
        return None
    placed = place_plan(design.model.plan)
    structure = placed.structure
    if not structure.faults:
        return None
    messages = (f"!{number} {design.fault(error)}" for number, error in enumerate(placed.errors, start=1))
    with_faults = {fault.storey for fault in structure.faults}
    is_drawable = any(storey.boxes for storey in structure.storeys)
    storeys = sorted(structure.storeys, key=lambda storey: storey.number not in with_faults) if is_drawable else []
    plans = (framing_plan(structure, storey.number, placed.grid) for storey in storeys)
    views = (printed_view(Language("en"), view) for plan in plans for view in plan.views)  # as the messages are
    figure = Markup("<figure>{}<figcaption>{}</figcaption></figure>")
    return FaultyPlan("\n".join(messages), Markup().join(figure.format(view.svg, view.caption) for view in views))
