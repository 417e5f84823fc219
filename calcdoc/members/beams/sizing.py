"""Choosing a beam's section on sheets that are thrown away.

The choice is a pure function of its inputs, so it is kept: like beams are sized once, and `watch` sizes only those
that a save has changed. No verdict comes from here, since the chosen section is then worked on the recorded sheet.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from ...actions.loads import Action, LineLoad, Reaction
from ...actions.rules import Rules
from ...design.faults import InputError
from ...products.section_names import within
from ...products.sections import Contact, Section
from ...sheet import Quantity, Sheet, Text, Value, quantity
from ...sheet.recorder import Allowances
from ..choosing import cheapest, objections
from ..load_cases import require_eurocode
from .description import Beam
from .loading import BeamLoad
from .reactions import greatest_reactions, reactions
from .supports import Support
from .verify import Verified, verify


@dataclass(frozen=True)
class DesignedBeam:
    section: Section
    weight: Quantity  # per metre in plan, included in the reactions
    supports: tuple[Support, ...]
    reactions: tuple[Reaction, ...]
    shear_ratio: float  # see `analysis.beam.System`
    greatest_reactions: Mapping[Action, Quantity]

    @classmethod
    def of(cls, verified: Verified) -> DesignedBeam:
        model = verified.model
        ratio, greatest = model.system.shear_ratio, greatest_reactions(model)
        return cls(model.section, verified.weight, verified.supports, reactions(model), ratio, greatest)

    @property
    def seats(self) -> tuple[Contact, ...]:
        width = quantity(f"{self.section.width:g} mm")
        return tuple(Contact(support.bearing, width, support.used, support.uplift) for support in self.supports)

    def studs_under(self, support: int, stud_width: Quantity) -> int:
        """How many studs side by side give a support, counted from 1, its bearing length."""
        return math.ceil(round(float(self.supports[support - 1].bearing.si / stud_width.si), 6))


@dataclass(frozen=True)
class SizedBeam:
    designed: DesignedBeam
    note: Text  # how the section was chosen
    will_do: bool


def candidates(beam: Beam, rules: Rules) -> list[Section]:
    """The sections that the beam may get, from the cheapest up. Empty if `auto` finds none that fits."""
    found = list(beam.section.candidates(rules.set))
    if not beam.section.auto:
        return found
    least = 2 * beam.notch.depth.number("mm") if beam.notch else 0
    return [section for section in within(found, beam.greatest_depth, beam.greatest_width) if section.depth >= least]


def some_candidates(beam: Beam, rules: Rules) -> list[Section]:
    require_eurocode(rules, "beams")
    if found := candidates(beam, rules):
        return found
    raise InputError(f"no size of '{beam.section.name}' fits here", "section")


def _fingerprint(loads: Sequence[BeamLoad]) -> Hashable:
    """All that a calculation reads of the loads. Those that share a value act together, so values are numbered."""
    numbers: dict[Value, int] = {}

    def of_size(size: Value | None) -> Hashable:
        return size and (numbers.setdefault(size, len(numbers)), size.known, size.basis, size.estimates)

    def of_place(load: BeamLoad) -> Hashable:
        return (load.start, load.end, load.spacing, of_size(load.end_size)) if isinstance(load, LineLoad) else load.at

    return tuple((load.action, load.case, of_size(load.size), of_place(load)) for load in loads)


@dataclass(frozen=True)
class _Task:
    """The inputs of a choice. Two tasks are equal if their loads have the same numbers, wherever those come from."""

    beam: Beam = field(hash=False)
    rules: Rules
    allowances: Allowances
    fixed_seats: bool
    fingerprint: Hashable
    loads: Sequence[BeamLoad] = field(compare=False)


@lru_cache(maxsize=2048)
def _sized(task: _Task) -> SizedBeam:
    def attempt(section: Section) -> Verified:
        return verify(task.allowances.blank_sheet(), task.beam, section, task.loads, task.rules, 1)

    sections = some_candidates(task.beam, task.rules)
    choice = cheapest(sections, attempt, lambda verified: verified.sheet, task.fixed_seats)
    return SizedBeam(DesignedBeam.of(choice.result), choice.note, not objections(choice.result.sheet))


def size_beam(
    sheet: Sheet, beam: Beam, loads: Sequence[BeamLoad], rules: Rules, fixed_seats: bool = False
) -> SizedBeam:
    """What the beam would become on this sheet, on which nothing is written. See `cheapest` for `fixed_seats`."""
    return _sized(_Task(beam, rules, sheet.allowances, fixed_seats, _fingerprint(loads), tuple(loads)))
