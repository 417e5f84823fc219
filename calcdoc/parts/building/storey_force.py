"""The horizontal force on a storey: the wind on all that is above the middle of its walls, and the sway force."""

from __future__ import annotations

from collections.abc import Sequence

from ...actions.combinations import combine, put_factors
from ...actions.loads import Action
from ...actions.rule_set import Situation
from ...actions.rules import Rules
from ...design.faults import InputError
from ...sheet import RemarkKind, Sheet, Source, Text, Value, quantity
from ..base import Part
from .bearing import placed
from .chapter import SiteLoads, floor_number
from .take_down import action_of, title_of

_STIFF_BELOW = quantity("15 m")
_SWAY = Source("en1993_1_1", "5.3.2")


def _wind_factor(sheet: Sheet, rules: Rules) -> None:
    """γ_W: the whole factor on wind when it leads."""
    wind = Action("wind", "W")
    cases = combine(rules, [wind], {Situation.ULTIMATE})
    (leading,) = (case for case in cases if case.rule and case.rule.leading is not None)
    put_factors(sheet, rules, [leading])
    sheet.let("gamma_W", " * ".join(leading.factors(rules, wind) or ["1"]), "", "storey.wind_factor", leading.source)


def _weights_above(sheet: Sheet, site: SiteLoads, parts: Sequence[Part], storey: int) -> dict[str, list[str]]:
    building, terms = site.building, dict[str, list[str]]()

    def add(label: str, *names: str, times: str = "") -> None:
        terms.setdefault(label, []).append(times + " * ".join(site.lend(sheet, name).name for name in names))

    for label, pressure in (("G", "g_r"), ("S", "s")):
        if pressure in site.sheet:
            add(label, pressure, "L_r", "B_r")
    above = range(storey, len(building.storeys) + 1)
    floors = [(floor_number(building, level), floor) for level in above if (floor := building.floor_above(level))]
    for number, floor in dict(floors).items():
        count = [n for n, _ in floors].count(number)
        for label, pressure in (("G", "g_f"), (f"Q{floor.category[0]}", "q_f")):
            add(label, f"{pressure},{number}", "L", "B", times=f"{count} * " * (count > 1))
    walls = [wall for wall in placed(parts) if (wall.storey or 0) >= storey]
    if facades := [weight for wall in walls if not wall.is_internal and (weight := wall.weight)] + [
        *filter(None, [building.wall_weight])
    ]:
        sheet.given("g_w", max(facades), "building.wall_weight")
        terms.setdefault("G", []).append("g_w * (2 * (L + B) * h_a + B * h_r)")
    if inner := {
        wall.id: f"{wall.weight} * {wall.length} * {building.storeys[wall.storey - 1]}"
        for wall in walls
        if wall.is_internal and wall.weight and wall.length and wall.storey
    }:
        total = sheet.let("P_i", " + ".join(inner.values()), "kN", Text("storey.inner_walls", walls=tuple(inner)))
        terms.setdefault("G", []).append(total.name)
    return terms


def _sway_force(sheet: Sheet, site: SiteLoads, parts: Sequence[Part], storey: int, rules: Rules) -> Value | None:
    """φ times the largest design weight above the storey's floor, with no credit for the number of walls."""
    terms = _weights_above(sheet, site, parts, storey)
    if "G" not in terms:
        sheet.remark(RemarkKind.WARNING, "storey.no_weights")
        return None
    loads = {
        action_of(label): sheet.let(
            f"P_{label}", " + ".join(sum_of), "kN", Text("storey.weight", load=title_of(label))
        ).name
        for label, sum_of in terms.items()
    }
    cases = combine(rules, list(loads), {Situation.ULTIMATE})
    put_factors(sheet, rules, cases)
    largest = max(cases, key=lambda case: sheet.step("", case.sum(rules, loads), "kN").si)
    sheet.let("P_Ed", largest.sum(rules, loads), "kN", Text("storey.largest_weight", name=largest.name), largest.source)
    site.lend(sheet, "h", "h_b")
    sheet.let("phi", "min(max(2 / sqrt(h_b / 1 m); 2 / 3); 1) / 200", "", "storey.sway", _SWAY)
    sheet.remark(RemarkKind.ASSUMPTION, "storey.sway_assumed")
    return sheet.let("H_phi", "phi * P_Ed", "kN", "storey.sway_force", _SWAY)


def _wind_above(axis: str, height: str, factor: str) -> str:
    """The formula for the wind on the top `height` of the walls and on all above the eaves."""
    formula = f"w_y * L * {height} + F_r" if axis == "y" else f"w_x * B * ({height} + h_r / 2)"
    return f"{factor} * ({formula})" if factor else formula


def prepare(sheet: Sheet, site: SiteLoads, parts: Sequence[Part], storey: int, rules: Rules) -> None:
    """What both directions share. The sheet has the height `h` of the storey's walls."""
    building = site.building
    site.need("w_y", "wind")
    if sheet["h"].quantity > building.storeys[storey - 1]:
        raise InputError(f"the walls are higher than their storey's {building.storeys[storey - 1]}", "height")
    if building.structural_factor:
        sheet.given("c_sd", building.structural_factor, "storey.structural_factor", Source("design_file"))
    elif "q_p" in site.sheet and site.sheet["h"].quantity >= _STIFF_BELOW:
        message = f"the building is {site.sheet['h'].quantity} high, and c_s·c_d = 1 holds below 15 m only"
        raise InputError(
            f"{message}; give its 'structural_factor', or this storey's 'forces'", "building", "storeys", top=True
        )
    for name in ("L", "B", "h_r", "w_y", "w_x", "F_r"):
        site.lend(sheet, name)
    heights = [site.lend(sheet, f"h_{level}", f"h_s{level}").name for level in range(storey, len(building.storeys) + 1)]
    sheet.let("h_a", " + ".join(heights), "m", "storey.to_eaves")
    _wind_factor(sheet, rules)
    _sway_force(sheet, site, parts, storey, rules)
    sheet.remark(RemarkKind.ASSUMPTION, "storey.wind_assumed")


def storey_force(sheet: Sheet, site: SiteLoads, axis: str) -> None:
    """The design force Q along an axis, and its line of action."""
    wind = _wind_above(axis, "(h_a - h / 2)", "c_sd" * ("c_sd" in sheet))
    sheet.let("W_k", wind, "kN", "storey.wind")
    sheet.let("Q", "gamma_W * W_k" + " + H_phi" * ("H_phi" in sheet), "kN", "storey_force")
    place = "L / 2" if axis == "y" else "B / 2"
    if axis == "x" and site.building.roof.shape != "duopitch" and sheet["h_r"].si:
        # The gable's triangle has its centre a sixth of the width towards the high side.
        place += " + gamma_W * " + "c_sd * " * ("c_sd" in sheet) + "w_x * B^2 * h_r / (12 * Q)"
    sheet.let("x_Q" if axis == "y" else "y_Q", place, "m", "line_of_action")


def extra_lever(sheet: Sheet, site: SiteLoads, storey: int, walls_above_are_known: bool) -> None:
    """a_o: how far above the top of the walls their force acts, as far as no wall above accounts for it.

    With the walls above in the design, that is only the depth of the floor. Without them it also holds
    the moment of the upper storeys' forces, divided by this storey's force.
    """
    top = len(site.building.storeys)
    formula = f"h_s{storey} - h"
    if storey < top and not walls_above_are_known:
        ratios = []
        for axis in "yx":
            own = _wind_above(axis, "(h_a - h / 2)", "")
            below, terms = f"h_s{storey}", []
            for level in range(storey + 1, top + 1):
                terms.append(f"({_wind_above(axis, f'(h_a - {below} - min(h; h_s{level}) / 2)', '')}) * h_s{level}")
                below += f" - h_s{level}"
            ratios.append(
                sheet.let(
                    f"a_{axis}", f"({' + '.join(terms)}) / ({own})", "m", Text("storey.lever_along", axis=axis)
                ).name
            )
        formula += f" + max({'; '.join(ratios)})"
        sheet.remark(RemarkKind.ASSUMPTION, "storey.no_walls_above")
    sheet.let("a_o", formula, "m", "storey.extra_lever")
