"""The order in which the parts of a design are calculated."""

from __future__ import annotations

from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter

from ..design.faults import InputError
from .base import Part
from .links import waits_for


def top_down(parts: Sequence[Part]) -> list[Part]:
    """Each part after those that load it or that it takes values from, so a building from the roof down."""
    by_id = {part.id: part for part in parts}
    earlier = {part.id: waits_for(part, parts) for part in parts}
    try:
        return [by_id[part_id] for part_id in TopologicalSorter(earlier).static_order()]
    except CycleError as error:
        circle = error.args[1][::-1]
        message = f"these parts depend on each other in a circle: {' → '.join(circle)}"
        raise InputError(message, "parts", list(by_id).index(circle[0]), "id", top=True) from None
