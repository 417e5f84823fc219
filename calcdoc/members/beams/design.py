"""Designing a beam: choosing its section, and writing its calculation."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...actions.loads import Reaction
from ...actions.rules import Rules
from ...design.faults import InputError
from ...products.section_names import within
from ...products.sections import Contact, Section
from ...sheet import Quantity, Sheet, quantity
from ..choosing import cheapest, objections
from ..load_cases import require_eurocode
from .description import Beam
from .figures import beam_figure
from .loading import BeamLoad
from .reactions import reactions, reactions_table
from .supports import Support
from .verify import Verified, verify


@dataclass(frozen=True)
class DesignedBeam:
    section: Section
    weight: Quantity  # per metre in plan, included in the reactions
    supports: tuple[Support, ...]
    reactions: tuple[Reaction, ...]
    shear_ratio: float  # see `analysis.beam.System`

    @property
    def seats(self) -> tuple[Contact, ...]:
        width = quantity(f"{self.section.width:g} mm")
        return tuple(Contact(support.bearing, width, support.used) for support in self.supports)

    def studs_under(self, support: int, stud_width: Quantity) -> int:
        """How many studs side by side give a support, counted from 1, its bearing length."""
        return math.ceil(round(float(self.supports[support - 1].bearing.si / stud_width.si), 6))


def candidates(beam: Beam, rules: Rules) -> list[Section]:
    """The sections that the beam may get, from the cheapest up. Empty if `auto` finds none that fits."""
    found = list(beam.section.candidates(rules.set))
    if not beam.section.auto:
        return found
    least = 2 * beam.notch.depth.number("mm") if beam.notch else 0
    return [section for section in within(found, beam.greatest_depth, beam.greatest_width) if section.depth >= least]


def _some_candidates(beam: Beam, rules: Rules) -> list[Section]:
    require_eurocode(rules, "beams")
    if found := candidates(beam, rules):
        return found
    raise InputError(f"no size of '{beam.section.name}' fits here", "section")


def will_do(beam: Beam, section: Section, loads: Sequence[BeamLoad], rules: Rules) -> bool:
    """Try one section without printing anything."""
    return not objections(verify(Sheet(), beam, section, loads, rules, 1).sheet)


def common_section(beams: Sequence[tuple[Beam, Sequence[BeamLoad]]], rules: Rules) -> Section:
    """The cheapest section that does for several beams, such as the strips of a floor; else the best attempt."""

    def attempt(section: Section) -> Sheet:
        together = Sheet()
        for beam, loads in beams:
            together.include(verify(together, beam, section, loads, rules, 1).sheet)
        return together

    return cheapest(_some_candidates(beams[0][0], rules), attempt, lambda sheet: sheet).section


def design_beam(sheet: Sheet, beam: Beam, loads: Sequence[BeamLoad], rules: Rules, level: int = 1) -> DesignedBeam:
    """Write a beam's calculation on a sheet, under that sheet's prefix. `level` is that of its headings.

    Every load is vertical and per metre in plan, but for spread wind, which acts at right angles to the beam.
    """

    def attempt(section: Section) -> Verified:
        return verify(sheet, beam, section, loads, rules, level)

    choice = cheapest(_some_candidates(beam, rules), attempt, lambda verified: verified.sheet)
    verified = choice.result
    handed_on = reactions(verified.model)
    sheet.show(beam_figure(verified.model, verified.services, verified.k_def))
    if beam.section.auto:
        sheet.note(choice.note)
    sheet.include(verified.sheet)
    if verified.supports:
        sheet.show(reactions_table(handed_on, verified.supports))
    return DesignedBeam(
        choice.section, verified.weight, verified.supports, handed_on, verified.model.system.shear_ratio
    )
