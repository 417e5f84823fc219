"""The boards of a shear wall: their fasteners, and their resistance to racking."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...actions.rules import Rules
from ...codes.en1995.racking import sheet_resistance
from ...sheet import Basis, Check, Quantity, RemarkKind, Sheet, Status, Text, Value
from ...sheet.units import Number
from .anchorage import Anchorage, Model, wall_resistance
from .boarding import Boarding, Ply
from .layout import Layout
from .method_a import check_method_a_too, check_sheet_buckling, resistance_by_method_a, unit_by_method_a
from .screws import Need, fewest_screws, limits
from .segments import least_width, recount_by_method_a


@dataclass(frozen=True)
class Racking:
    """What was found of the boards."""

    spacings: Mapping[str, Quantity]
    resistance: Value | None = None
    force_per_unit: Value | None = None
    models: tuple[Model, ...] = ()  # those that the wall was checked by
    by_method_a: Value | None = None  # where the design asks for the handbook's model alone, and that gives more


def _layer_resistance(sheet: Sheet, layout: Layout, ply: Ply, F_d: Value, s: Value) -> Value:
    boarding, b = layout.boarding, layout.unit_width
    name, words = f"H_{ply.label}", ply.describe("layer_resistance")
    if boarding.by_method_a:
        return sheet_resistance(sheet, F_d, b, s, raised=ply.board.by_section_8, name=name, description=words)
    factor = boarding.formula.factor if boarding.formula else None
    formula = f"{factor} * F * b / s" if factor else "F * b / s"
    return sheet.let(name, formula, "kN", words, boarding.source, F=F_d, b=b, s=s)


def _unit_by_handbook(sheet: Sheet, boarding: Boarding, layers: Mapping[str, Value]) -> Value:
    """All layers add up."""
    total = " + ".join(layer.name for layer in layers.values())
    formula = f"2 * ({total})" if boarding.sides[0].count == 2 else total
    return sheet.let("H_u", formula, "kN", "unit_resistance", boarding.source)


def _needs(sheet: Sheet, layout: Layout, anchorage: Anchorage) -> list[Need]:
    """What `auto` aims at, from all that is wished for down to the racking force by the wall's own model."""
    boarding = layout.boarding
    with_hold_down, boards_alone = anchorage.least_per_unit(sheet, layout.count)
    needs = [Need(with_hold_down), Need(boards_alone)]
    if boarding.must_meet_method_a_too and boarding.has_stud_under_every_edge:
        scratch = sheet.branch()
        count = recount_by_method_a(scratch, layout.count, layout.height)
        with_hold_down_a, boards_alone_a = anchorage.least_per_unit(scratch, count)
        needs = [Need(with_hold_down, with_hold_down_a), Need(boards_alone, boards_alone_a), *needs]
    return list(dict.fromkeys(needs))


def _choose_spacings(
    sheet: Sheet, layout: Layout, F_d: Mapping[str, Value], needs: Sequence[Need], widest: Mapping[str, Quantity]
) -> dict[str, Value]:
    # A layer's resistance is inversely proportional to its spacing, so the printed formula is evaluated once.
    scratch = sheet.branch()
    one = scratch.given("s", "1 mm")
    at_one_mm = {
        ply.label: float(_layer_resistance(scratch, layout, ply, F_d[ply.label], one).si)
        for ply in layout.boarding.plies
        if ply.label in F_d
    }

    def strength(ply: Ply, spacing: Number) -> float:
        return at_one_mm.get(ply.label, 0) / float(spacing)

    chosen = fewest_screws(layout.boarding, strength, needs, widest)
    return {
        ply.label: sheet.given(
            f"s_{ply.label}", chosen[ply.label], ply.describe("spacing_given" if ply.spacing else "spacing_chosen")
        )
        for ply in layout.boarding.plies
    }


def _bound_by_idle_layers(sheet: Sheet, boarding: Boarding) -> Basis | None:
    """A layer that could carry load but has no published value makes the handbook's sum a lower bound."""
    idle = [] if boarding.by_method_a else [ply for side in boarding.sides for ply in side.plies[:2] if not ply.carries]
    for ply in idle:
        sheet.remark(RemarkKind.WARNING, ply.describe("layer_without_value"))
    return Basis.BOUND if idle else None


def _side_shares(sheet: Sheet, boarding: Boarding, force: Value) -> None:
    """How unlike sides share the force in the handbook's model."""
    for side in boarding.sides:
        if total := " + ".join(f"H_{ply.label}" for ply in side.plies if ply.carries):
            words = Text("side_share", side=side.title)
            sheet.let(f"H_Ed,{side.label}", f"{force.name} * ({total}) / H_u", "kN", words)


def _check_racking(sheet: Sheet, layout: Layout, force: Value, resistance: Value, anchorage: Anchorage | None) -> None:
    if force.si and not layout.units.si:
        reason = Text("all_too_narrow", least=least_width(layout.boarding, layout.unit_width, layout.height))
        sheet.record(Check("racking", Text("check.racking"), Status.FAIL, force, resistance, reason=reason))
        return
    check = sheet.require("racking", force, resistance)
    if check.status.accepted or anchorage is None:
        return
    if not anchorage.has_hold_downs:
        sheet.remark(RemarkKind.WARNING, Text("hold_down_would_restore", wall=layout.id))
    elif not all(ply.spacing for ply in layout.boarding.plies):
        sheet.note("no_spacing_suffices")


def _check_spacing(sheet: Sheet, boarding: Boarding, spacings: Mapping[str, Quantity]) -> None:
    demands = []
    for side in boarding.sides:
        inner = spacings[side.plies[0].label].to("mm").magnitude
        for index, ply in enumerate(side.plies):
            least, most = limits(boarding, side, index, inner)
            demands.append(f"{least} mm <= s_{ply.label} <= {most} mm")
    in_handbook = all(ply.board.in_handbook for ply in boarding.plies)
    sheet.require_that("screw_spacing", " and ".join(demands), source=boarding.chapter if in_handbook else None)


def _check_symmetry(sheet: Sheet, boarding: Boarding, spacings: Mapping[str, Quantity]) -> None:
    """XR and ER twist unless both sides take the same load. Other frames may be unsymmetric."""
    if not boarding.type.frame.is_thin:
        return
    built = [
        [(ply.board, ply.mounting.fastener, spacings[ply.label]) for ply in side.plies[:2]] for side in boarding.sides
    ]
    symmetric = boarding.sides[0].count == 2 or (len(built) == 2 and built[0] == built[1])
    sheet.conclude("symmetry", symmetric, Text("symmetric" if symmetric else "unsymmetric"), boarding.chapter)


def _check_layers(sheet: Sheet, layout: Layout, rules: Rules, layers: Mapping[str, Value]) -> None:
    """What each board's maker asks for beyond the fasteners' resistance."""
    has_joints = any(segment.length.si > layout.unit_width.si for segment in layout.segments)
    edges_per_stud = 2 if has_joints and layout.boarding.type.joint_studs == 1 else 1
    trials = []
    for ply in layout.boarding.plies:
        if layer := layers.get(ply.label):
            trial = sheet.branch()
            trial.heading(ply.describe("fastener_value"), level=3)
            flow = trial.let("v_f", "H / b", "kN/m", "fastener_flow", H=layer, b=layout.unit_width)
            ply.sheathing.check(trial, rules, ply.label, flow, edges_per_stud)
            if trial.checks:
                trials.append(trial)
            else:
                for remark in trial.remarks:
                    sheet.remark(remark.kind, remark.text)
    sheet.include_governing(trials)


def check_boards(
    sheet: Sheet,
    layout: Layout,
    rules: Rules,
    force: Value | None,
    anchorage: Anchorage | None,
    widest: Mapping[str, Quantity],
) -> Racking:
    """Choose the spacings that are `auto`, no wider than `widest`, and check the boards and their fasteners."""
    boarding = layout.boarding
    outside = boarding.outside_method(layout.height.quantity)
    carrying = [] if outside else [ply for ply in boarding.plies if ply.carries]
    F_d = {ply.label: ply.sheathing.design_value(sheet, rules, ply.label) for ply in carrying}
    if anchorage and not outside:
        needs = _needs(sheet, layout, anchorage)
    else:
        needs = [Need(0, 1e-6), Need(0)]  # the sparsest, within method A's limits if it applies
    s = _choose_spacings(sheet, layout, F_d, needs, widest)
    spacings = {label: value.quantity for label, value in s.items()}
    if outside:
        sheet.unverified("racking", outside, force)
        _check_spacing(sheet, boarding, spacings)
        _check_symmetry(sheet, boarding, spacings)
        return Racking(spacings)

    layers = {ply.label: _layer_resistance(sheet, layout, ply, F_d[ply.label], s[ply.label]) for ply in carrying}
    if boarding.by_method_a:
        per_unit = unit_by_method_a(sheet, boarding, list(layers.values()), "H_u")
    else:
        per_unit = _unit_by_handbook(sheet, boarding, layers)
    models = [Model(layout.count, per_unit, boarding.source)]
    resistance = wall_resistance(sheet, models[0], anchorage, "H_Rd", _bound_by_idle_layers(sheet, boarding))
    force_per_unit = None
    if force is None:
        sheet.unverified("racking", Text("no_force", resistance=resistance), capacity=resistance)
    else:
        if layout.units.si:
            force_per_unit = sheet.let("H_u,Ed", "H / n", "kN", "force_per_unit", H=force, n=layout.units)
        if len(boarding.sides) == 2 and not boarding.by_method_a:
            _side_shares(sheet, boarding, force)
        _check_racking(sheet, layout, force, resistance, anchorage)
    _check_spacing(sheet, boarding, spacings)
    _check_symmetry(sheet, boarding, spacings)
    if boarding.by_method_a:
        check_sheet_buckling(sheet, boarding)
    _check_layers(sheet, layout, rules, layers)

    lesser = None
    if boarding.must_meet_method_a_too and force and force.si and layout.units.si:
        fails = force.si > resistance.si and resistance.basis is not Basis.BOUND
        if second := check_method_a_too(sheet, layout, layers, spacings, force, anchorage, fails):
            models.append(second)
    elif boarding.has_method_a_too:
        other = resistance_by_method_a(sheet.branch(), layout, layers, spacings, anchorage)
        lesser = other if other.si < resistance.si else None
    return Racking(spacings, resistance, force_per_unit, tuple(models), lesser)
