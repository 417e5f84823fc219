"""What keeps a shear wall from lifting and sliding."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...actions.combinations import Combination, combine, put_factors
from ...actions.loads import Action, MemberLoad
from ...actions.rule_set import Situation
from ...actions.rules import Rules
from ...sheet import Basis, Cell, Datum, RemarkKind, Sheet, Source, Table, Text, Value
from ...sheet.text import Symbol
from ..studs.verify import check_uplift
from .inputs import Framing
from .segments import METHOD_A, Segment


@dataclass(frozen=True)
class EndForce:
    """The vertical force at both ends of a segment, up at one and down at the other."""

    segment: Segment
    shear: Value
    force: Value


@dataclass(frozen=True)
class Lift:
    """A segment's governing net uplift."""

    segment: Segment
    force: Value


def end_forces(sheet: Sheet, segments: Sequence[Segment], source: Source, above: Value | None) -> list[EndForce]:
    """Segments share the force by their units. `above` is the end force of the wall that stands on this one."""
    found = []
    for segment in (segment for segment in segments if segment.units.si):
        number, shear = segment.number, sheet["H_Ed"]
        if len(segments) > 1:
            formula = f"H_Ed * {segment.units.name} / n"
            shear = sheet.let(f"H_{number}", formula, "kN", Text("segment_force", number=number))
        lever = "(h + a_o)" if "a_o" in sheet else "h"
        formula = f"{shear.name} * {lever} / {segment.length.name}"
        if segment.width_factor:
            formula, source = f"H_Ed * {segment.width_factor.name} / n * {lever} / b", METHOD_A
        formula += f" + {above.name}" if above else ""
        force = sheet.let(f"V_{number}", formula, "kN", Text("end_force", number=number), source)
        found.append(EndForce(segment, shear, force))
    return found


def _lifting_cases(
    rules: Rules, racking: Action, loads: Sequence[MemberLoad], own_restraint: bool
) -> list[Combination]:
    """The racking force leads, suction on the roof joins it, and weight holds back with its lowest factor."""
    counted = [load for load in loads if load.axial and (load.axial.si < 0 or not own_restraint)]
    favourable = [load.action for load in counted if load.axial and load.axial.si >= 0]
    actions = [racking, *(load.action for load in counted)]
    # Without anything to weigh against it, a design force is the same in both situations.
    situations = {Situation.ULTIMATE, *[Situation.EQUILIBRIUM] * bool(counted or racking.kind == "wind")}
    cases = combine(rules, actions, situations, favourable)
    return [case for case in cases if any(term.action == racking for term in case.terms)]


def _net_uplift(
    sheet: Sheet, rules: Rules, case: Combination, end: EndForce, racking: Action, loads: Sequence[MemberLoad]
) -> Value:
    """A segment tips about its far end, so half of the load along it acts at the end that lifts."""
    lifting = end.force.name
    if racking.kind == "wind":
        lifting = f"{case.sum(rules, {racking: lifting})} / gamma_W"
    formula = lifting + (" - R_d" if "R_d" in sheet else "")
    if along := case.sum(rules, {load.action: (load.least_axial or load.axial).name for load in loads if load.axial}):
        half = f"{end.segment.length.name} / 2"
        formula += f" - {sheet.let('G_d', f'({along}) * {half}', 'kN', 'restraint', case.source).name}"
    return sheet.let("N_t,Ed", formula, "kN", "net_uplift")


def check_hold_downs(
    sheet: Sheet, rules: Rules, framing: Framing, ends: Sequence[EndForce], racking: Action, loads: Sequence[MemberLoad]
) -> list[Lift]:
    cases = _lifting_cases(rules, racking, loads, framing.restraint is not None)
    put_factors(sheet, rules, cases)
    if framing.restraint:
        sheet.given("R_d", framing.restraint, "restraint")
    datum = framing.hold_down.datum if framing.hold_down else Datum.unknown("kN", Text("no_hold_down"))
    sheet.look_up("N_t,Rd", datum, "hold_down_resistance")
    trials, lifts = [], []
    for end in ends:
        pulls = []
        for case in cases:
            trial = sheet.branch(combination=case.name)
            trial.heading(Text("segment_heading", number=end.segment.number, name=case.name), level=3)
            pulls.append(_net_uplift(trial, rules, case, end, racking, loads))
            check_uplift(trial, pulls[-1])
            trials.append(trial)
        lifts.append(Lift(end.segment, max(pulls, key=lambda pull: pull.si)))
    sheet.include_governing(trials)
    if len(ends) > 1:
        heads: tuple[Cell, ...] = (Text("column.segment"), *map(Symbol, ("l_i", "H_i", "V_i", "N_t,Ed")))
        rows = tuple(
            (end.segment.number, end.segment.length, end.shear, end.force, lift.force)
            for end, lift in zip(ends, lifts, strict=True)
        )
        sheet.show(Table(heads, rows, Text("uplift_caption")))
    if loads:
        sheet.remark(RemarkKind.ASSUMPTION, "half_segment_restrains")
    return lifts


def check_sliding(sheet: Sheet, framing: Framing, ends: Sequence[EndForce]) -> None:
    """Each segment stands on its own anchors, since a door cuts the sill. Friction is not counted."""
    anchors = framing.anchors
    if anchors is None:
        resistance = sheet.look_up("H_a,Rd", Datum.unknown("kN", Text("no_anchors")), "sliding_resistance")
        sheet.require("sliding", sheet["H_Ed"], resistance)
        return
    sheet.look_up("F_a,Rd", Datum.known(anchors.capacity, Source.user(anchors.source), Basis.SUPPLIED), "one_anchor")
    sheet.given("s_a", anchors.spacing, "anchor_spacing")
    trials = []
    for end in ends:
        trial = sheet.branch()
        description = Text("anchors_in_segment", number=end.segment.number)
        resistance = trial.let("H_a,Rd", f"ceil({end.segment.length.name} / s_a) * F_a,Rd", "kN", description)
        trial.require("sliding", end.shear, resistance)
        trials.append(trial)
    sheet.include_governing(trials)
