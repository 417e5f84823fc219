"""The boards of a shear wall: their screws, and their resistance to racking."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache

from ...actions.rules import Rules
from ...sheet import Basis, Datum, Quantity, RemarkKind, Sheet, Text, Value, quantity
from ...sheet.formula import parse
from ...sheet.units import Number
from .boarding import Boarding, Ply, Side, boarding_of
from .screws import fewest_screws, limits
from .segments import METHOD_A, count_units

_RESISTANCE = "n * H_u"


def _describe(key: str, ply: Ply) -> Text:
    return Text(key, label=ply.label, board=ply.board.name, fastener=ply.fastener.name if ply.fastener else "")


def _fastener_value(sheet: Sheet, boarding: Boarding, rules: Rules, ply: Ply) -> None:
    """F_d: as printed under the chapter's own rules, and from F_k under the Eurocodes."""
    assert ply.fastener is not None
    name, description = f"F_d,{ply.label}", _describe("fastener_value", ply)
    if rules.set.is_eurocode:
        tabled = sheet.look_up(
            f"F_k,{ply.label}", Datum.known(ply.fastener.characteristic, boarding.source), description
        )
        k_mod = rules.factor(sheet, "k_mod_wind_barrier" if ply.board.service_class > 1 else "k_mod_board")
        gamma = rules.factor(sheet, "gamma_M_board")
        sheet.let(name, f"{k_mod.name} * {tabled.name} / {gamma.name}", "N", "design_value", basis=Basis.CALCULATED)
        sheet.remark(RemarkKind.ASSUMPTION, "fastener_conversion")
    elif "gamma_n" in rules.set.factors and rules.cite(sheet, "gamma_n").value != quantity("1.1"):
        tabled = sheet.look_up(f"F_tab,{ply.label}", Datum.known(ply.fastener.design, boarding.source), description)
        sheet.let(name, f"1.1 * {tabled.name} / {rules.factor(sheet, 'gamma_n').name}", "N", "from_class_2")
    else:
        sheet.look_up(name, Datum.known(ply.fastener.design, boarding.source), description)


def _layer_formula(boarding: Boarding, ply: Ply) -> str:
    factor = boarding.formula and boarding.formula.factor
    return f"{f'{factor} * ' if factor else ''}F_d,{ply.label} * b / s_{ply.label}"


def _unit_formula(boarding: Boarding, sides: Sequence[str]) -> str:
    """All layers add up; by method A a side that differs from the stronger one counts by half."""
    if boarding.sides[0].count == 2:
        return f"2 * ({sides[0]})"
    if boarding.type.model == "method_a" and len(sides) == 2:
        return "max({0}; {1}) + 0.5 * min({0}; {1})".format(*sides)
    return " + ".join(sides)


def _choose_spacings(sheet: Sheet, boarding: Boarding, force: Value | None) -> dict[str, Quantity]:
    """Search with the very formulas that the sheet will print."""

    @cache
    def strength(ply: Ply, spacing: Number) -> Number:
        if ply.fastener is None or force is None:
            return 0
        formula = parse(_layer_formula(boarding, ply))
        known = {name: sheet[name].si for name in formula.names if not name.startswith("s_")}
        return formula.evaluate(known | {f"s_{ply.label}": spacing / 1000})

    def enough(sides: Sequence[Number]) -> bool:
        names = [f"H_{side.label}" for side in boarding.sides]
        per_unit = parse(_unit_formula(boarding, names)).evaluate(dict(zip(names, sides, strict=True)))
        return force is None or parse(_RESISTANCE).evaluate({"n": sheet["n"].si, "H_u": per_unit}) >= force.si

    return fewest_screws(boarding, strength, enough)


def _side_sum(side: Side) -> str:
    return " + ".join(f"H_{ply.label}" for ply in side.plies if ply.fastener)


def _resistance(sheet: Sheet, boarding: Boarding) -> Value:
    source = METHOD_A if boarding.type.model == "method_a" else boarding.source
    for ply in boarding.plies:
        if ply.fastener:
            description = _describe("layer_resistance", ply)
            sheet.let(f"H_{ply.label}", _layer_formula(boarding, ply), "kN", description, source)
    sides = [total for side in boarding.sides if (total := _side_sum(side))]
    sheet.let("H_u", _unit_formula(boarding, sides), "kN", "unit_resistance", source)
    # A layer that could carry load but has no published value makes the sum a lower bound.
    idle = [ply for side in boarding.sides for ply in side.plies[:2] if not ply.fastener]
    for ply in idle if boarding.type.model == "handbook" else ():
        sheet.remark(RemarkKind.WARNING, _describe("layer_without_value", ply))
    basis = Basis.BOUND if idle and boarding.type.model == "handbook" else None
    return sheet.let("H_Rd", _RESISTANCE, "kN", "racking_resistance", source, basis)


def _shares(sheet: Sheet, boarding: Boarding) -> None:
    """What a unit takes, and how unlike sides share the force."""
    if sheet["n"].si:
        sheet.let("H_u,Ed", "H_Ed / n", "kN", "force_per_unit")
    if len(boarding.sides) == 2 and boarding.type.model == "handbook":
        for side in boarding.sides:
            if total := _side_sum(side):
                sheet.let(f"H_Ed,{side.label}", f"H_Ed * ({total}) / H_u", "kN", Text("side_share", side=side.label))


def _check_spacing(sheet: Sheet, boarding: Boarding, spacings: Mapping[str, Quantity]) -> None:
    demands = []
    for side in boarding.sides:
        inner = spacings[side.plies[0].label].to("mm").magnitude
        for index, ply in enumerate(side.plies):
            least, most = limits(boarding, side, index, inner)
            demands.append(f"{least} mm <= s_{ply.label} <= {most} mm")
            if ply.board.least_is_assumed:
                sheet.remark(RemarkKind.ASSUMPTION, Text("least_spacing_assumed", board=ply.board.name))
    sheet.require_that("screw_spacing", " and ".join(demands), source=boarding.source)


def _check_symmetry(sheet: Sheet, boarding: Boarding, spacings: Mapping[str, Quantity]) -> None:
    """XR and ER twist unless both sides take the same load. Other frames may be unsymmetric."""
    if not boarding.type.frame.is_thin:
        return
    built = [[(ply.board, spacings[ply.label]) for ply in side.plies[:2]] for side in boarding.sides]
    symmetric = boarding.sides[0].count == 2 or (len(built) == 2 and built[0] == built[1])
    sheet.conclude("symmetry", symmetric, Text("symmetric" if symmetric else "unsymmetric"), boarding.source)


def check_boards(sheet: Sheet, boarding: Boarding, rules: Rules, force: Value | None) -> dict[str, Quantity]:
    """Choose the screws where they are `auto`, and check racking, spacing and symmetry."""
    outside = boarding.outside_method(sheet["h"].quantity)
    for ply in boarding.plies:
        if ply.fastener and not outside:
            _fastener_value(sheet, boarding, rules, ply)
    spacings = _choose_spacings(sheet, boarding, None if outside else force)
    for ply in boarding.plies:
        description = _describe("spacing_given" if ply.spacing else "spacing_chosen", ply)
        sheet.given(f"s_{ply.label}", spacings[ply.label], description)
    if outside:
        sheet.unverified("racking", outside, force)
    elif force is None:
        resistance = _resistance(sheet, boarding)
        sheet.unverified("racking", Text("no_force", resistance=resistance), capacity=resistance)
    else:
        resistance = _resistance(sheet, boarding)
        _shares(sheet, boarding)
        check = sheet.require("racking", force, resistance)
        if not check.status.accepted and not all(ply.spacing for ply in boarding.plies):
            sheet.note("no_spacing_suffices")
    _check_spacing(sheet, boarding, spacings)
    _check_symmetry(sheet, boarding, spacings)
    return spacings


def by_method_a(sheet: Sheet, boarding: Boarding, rules: Rules, lengths: Sequence[Quantity]) -> Value | None:
    """The resistance that method A would give the wall as screwed, if that is less than the handbook's."""
    wall = boarding.type
    if wall.model != "handbook" or wall.frame.family != "timber" or not rules.set.is_eurocode or "H_Rd" not in sheet:
        return None
    other = boarding_of(wall.model_copy(update={"model": "method_a"}), rules)
    if not any(ply.fastener for ply in other.plies):
        return None
    scratch = sheet.branch()
    count_units(scratch, other, lengths, method_a=True)
    resistance = _resistance(scratch, replace(other, formula=None))
    return resistance if resistance.si < sheet["H_Rd"].si else None
