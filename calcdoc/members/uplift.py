"""Uplift at a support of a beam, or at the ends of a post."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from ..sheet import Datum, Sheet, Text, Value
from .load_cases import LoadCase


def check_uplift(
    sheet: Sheet,
    lifts: Mapping[LoadCase, float],
    least_reaction: Callable[[Sheet, LoadCase], Value],
    hold_down: Datum | None,
) -> None:
    """Check the load case that lifts most. `least_reaction` writes that reaction, which is negative if it lifts."""
    case = max(lifts, key=lifts.__getitem__)
    worked = sheet.branch(combination=case.name)
    reaction = least_reaction(worked, case)
    if reaction.si >= 0:
        worked.require_that("uplift", "R >= 0 kN", R=reaction)
    else:
        force = worked.let("R_t,Ed", "abs(R)", "kN", "net_uplift", R=reaction)
        if hold_down:
            worked.require("uplift", force, worked.look_up("R_t,Rd", hold_down, "uplift_resistance"))
        else:
            worked.unverified("uplift", Text("beam.no_hold_down"), force)
    sheet.include(worked)
