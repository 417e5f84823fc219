"""The factor on leading wind, and the horizontal force that comes of a building's being out of plumb."""

from __future__ import annotations

from collections.abc import Mapping

from ..actions.combinations import combine, put_factors
from ..actions.loads import WIND_DOWN, Action
from ..actions.rule_set import Situation
from ..actions.rules import Rules
from ..sheet import RemarkKind, Sheet, Source, Text, Value, quantity

_SWAY = Source("en1993_1_1", "5.3.2")


def wind_factor(sheet: Sheet, rules: Rules) -> Value:
    """γ_W: the whole factor on wind when it leads."""
    cases = combine(rules, [WIND_DOWN], {Situation.ULTIMATE})
    (leading,) = (case for case in cases if case.rule and case.rule.leading is not None)
    put_factors(sheet, rules, [leading])
    formula = " * ".join(leading.factors(rules, WIND_DOWN) or ["1"])
    return sheet.let("gamma_W", formula, "", "storey.wind_factor", leading.source)


def _imperfection(sheet: Sheet, height: Value) -> Value:
    """φ = α_h/200 with 2/3 ≤ α_h ≤ 1, and no credit for the number of walls."""
    if height.quantity <= quantity("4 m"):
        return sheet.let("phi", "1 / 200", "", "storey.sway", _SWAY)
    if height.quantity >= quantity("9 m"):
        return sheet.let("phi", "2 / 3 / 200", "", "storey.sway", _SWAY)
    return sheet.let("phi", "2 / sqrt(h / 1 m) / 200", "", "storey.sway", _SWAY, h=height)


def sway_force(sheet: Sheet, rules: Rules, weights: Mapping[Action, Value], height: Value) -> Value:
    """φ times the largest design value of the loads above a storey's floor. `height` is the building's."""
    names = {action: value.name for action, value in weights.items()}
    cases = combine(rules, list(weights), {Situation.ULTIMATE})
    put_factors(sheet, rules, cases)
    largest = max(cases, key=lambda case: sheet.step("", case.sum(rules, names), "kN").si)
    sheet.let("P_Ed", largest.sum(rules, names), "kN", Text("storey.largest_weight", name=largest.name), largest.source)
    _imperfection(sheet, height)
    sheet.remark(RemarkKind.METHOD, "storey.sway_assumed")
    return sheet.let("H_phi", "phi * P_Ed", "kN", "storey.sway_force", _SWAY)
