"""A top plate or track that carries trusses or joists between the studs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...actions.loads import LineLoad
from ...actions.rules import Rules
from ...products.section_names import Listed
from ...products.sections import Section
from ...sheet import Quantity, RemarkKind, Sheet
from ..load_cases import require_eurocode
from .description import Beam
from .statics import Statics
from .strength import check_moment, check_shear
from .supports import check_bearing
from .verify import build_model


def check_top_plate(
    sheet: Sheet,
    section: Section,
    stud_spacing: Quantity,
    stud_width: Quantity,
    loads: Sequence[LineLoad],
    rules: Rules,
    service_class: int = 1,
) -> None:
    """Check moment, shear and bearing of a plate that is simply supported between two studs.

    Each load is that on the most loaded stretch of the wall, whatever its `start` and `end`. One with a `spacing`
    is a row of point loads, which is put in its worst place.
    """
    require_eurocode(rules, "top plates")
    bearing = (stud_width, stud_width)
    beam = Beam((stud_spacing,), Listed.of(section), bearing=bearing, self_weight=False, service_class=service_class)
    own = sheet.isolated()
    on_span = [replace(load, start=0, end=stud_spacing.si) for load in loads]
    model = build_model(own, beam, section, on_span, rules, always_rows=True)
    statics, steps = Statics(own, model), [own.branch() for _ in range(3)]
    check_moment(steps[0], model, statics)
    check_shear(steps[1], model, statics)
    check_bearing(steps[2], model, statics, runs_on=True)
    for step in steps:
        own.include(step)
    own.remark(RemarkKind.METHOD, "beam.top_plate")
    sheet.include(own)
