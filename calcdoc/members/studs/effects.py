"""Load effects in a simply supported member, for one combination.

Effects are magnitudes. A concentrated load is always taken to act the same way as the uniform load.
"""

from __future__ import annotations

from collections.abc import Callable

from ...actions.combinations import Combination
from ...actions.loads import MemberLoad
from ...products.member import Member
from ...sheet import Sheet, Source, Value, quantity
from ..loading import has_uplift

BEAM = Source("statics")
_SAME_PLACE = quantity("250 mm")  # 1,5 web depths of the deepest stud: nearer loads bear on the web as one


def _sum(member: Member, combination: Combination, pick: Callable[[MemberLoad], Value | None], times: str) -> str:
    symbols = {load.action: value.name for load in member.loads if (value := pick(load))}
    total = combination.sum(member.rules, symbols)
    if not total or not times:
        return total
    return f"({total}) * {times}" if " + " in total and not total.endswith(")") else f"{total} * {times}"


def _in(unit: str, value: Value | None) -> Value | None:
    return value if value and value.quantity.has_dimension_of(unit) else None


def _axial_sum(member: Member, combination: Combination) -> str:
    per_stud = "" if member.axial_width == "c" else f"{member.axial_width} / c"
    parts = (
        _sum(member, combination, lambda load: _in("kN/m", load.axial), member.axial_width),
        _sum(member, combination, lambda load: _in("kN", load.axial), per_stud),
    )
    return " + ".join(filter(None, parts))


def axial_force(sheet: Sheet, member: Member, combination: Combination, name: str = "N_Ed") -> Value | None:
    """Tension is checked as if it were compression, which is the safe side for the member itself."""
    if not (total := _axial_sum(member, combination)):
        return None
    formula = f"abs({total})" if sheet.step("", total, "kN").si < 0 else total
    return sheet.let(name, formula, "kN", "axial_force", combination.source)


def uplift(sheet: Sheet, member: Member, combination: Combination) -> Value | None:
    """The net pull on the member's ends, if any load in the combination lifts."""
    acting = [load for load in member.loads if combination.factors(member.rules, load.action) is not None]
    if not has_uplift(acting):
        return None
    return sheet.let("N_t,Ed", f"-({_axial_sum(member, combination)})", "kN", "net_uplift", combination.source)


def line_load(sheet: Sheet, member: Member, combination: Combination, name: str) -> Value | None:
    total = _sum(member, combination, lambda load: load.pressure, member.width)
    if total and sheet.step("", total, "kN/m").si < 0:
        total = f"abs({total})"
    formula = " + ".join(filter(None, (total, _sum(member, combination, lambda load: load.along, ""))))
    return sheet.let(name, formula, "kN/m", "line_load", combination.source) if formula else None


def _point_loads(sheet: Sheet, member: Member, combination: Combination, suffix: str) -> list[tuple[Value, Value]]:
    """Each concentrated load with its position, in order along the span."""
    found = []
    for load in member.loads:
        factors = combination.factors(member.rules, load.action)
        if load.concentrated and load.position and factors is not None:
            width = [member.width] if _in("kN/m", load.concentrated) else []
            formula = " * ".join([*factors, load.concentrated.name, *width])
            force = sheet.let(f"F_{suffix},{load.action.label}", formula, "kN", "point_load", combination.source)
            found.append((force, load.position))
    return sorted(found, key=lambda pair: pair[1].si)


def _zero_shear(sheet: Sheet, q: Value | None, points: list[tuple[Value, Value]]) -> tuple[str, int]:
    """The formula for where the shear changes sign, and how many point loads lie before it."""
    shear, line = sheet["R_A"].si, q.si if q else 0
    passed = 0
    for force, position in points:
        if q and line and shear <= line * position.si:
            break
        shear -= force.si
        if shear <= line * position.si or (not line and passed == len(points) - 1):
            return position.name, passed
        passed += 1
    assert q is not None
    return f"(R_A{''.join(f' - {force.name}' for force, _ in points[:passed])}) / {q.name}", passed


def _with_point_loads(sheet: Sheet, q: Value | None, points: list[tuple[Value, Value]]) -> tuple[str, str]:
    uniform = [f"{q.name} * L / 2"] if q else []
    near = [f"{force.name} * (L - {position.name}) / L" for force, position in points]
    far = [f"{force.name} * {position.name} / L" for force, position in points]
    sheet.let("R_A", " + ".join(uniform + near), "kN", "reaction_start", BEAM)
    sheet.let("R_B", " + ".join(uniform + far), "kN", "reaction_end", BEAM)
    place, passed = _zero_shear(sheet, q, points)
    sheet.let("x_0", place, "m", "zero_shear", BEAM)
    relief = [f"{q.name} * x_0^2 / 2"] if q else []
    relief += [f"{force.name} * (x_0 - {position.name})" for force, position in points[:passed]]
    return " - ".join(["R_A * x_0", *relief]), "max(R_A; R_B)"


def _statics(
    sheet: Sheet,
    q: Value | None,
    points: list[tuple[Value, Value]],
    axial: Value | None,
    adds: tuple[bool, bool],
) -> tuple[str, str]:
    """The formulas for the largest moment and shear; empty where there is none."""
    if points:
        moment, shear = _with_point_loads(sheet, q, points)
    else:
        moment, shear = (f"{q.name} * L^2 / 8", f"{q.name} * L / 2") if q else ("", "")
    # The end moment is added in full to the span moment: the safe side, whichever way the wind blows.
    end_moment = f"{axial.name} * e" if axial and adds[0] else ""
    end_shear = f"{axial.name} * e / L" if axial and adds[1] else ""
    return " + ".join(filter(None, (moment, end_moment))), " + ".join(filter(None, (shear, end_shear)))


def ultimate_effects(sheet: Sheet, member: Member, combination: Combination, adds: tuple[bool, bool]) -> None:
    """N_Ed, M_Ed, V_Ed and F_Ed, as far as the combination has them."""
    q = line_load(sheet, member, combination, "q_Ed")
    points = _point_loads(sheet, member, combination, "Ed")
    moment, shear = _statics(sheet, q, points, axial_force(sheet, member, combination), adds)
    if moment:
        sheet.let("M_Ed", moment, "kNm", "span_moment", BEAM)
    if shear:
        sheet.let("V_Ed", shear, "kN", "end_shear", BEAM)
    if points:
        clusters = [[f for f, other in points if 0 <= other.si - at.si <= _SAME_PLACE.si] for _, at in points]
        largest = max(clusters, key=lambda forces: sum(force.si for force in forces))
        sheet.let("F_Ed", " + ".join(force.name for force in largest), "kN", "largest_point_load")


def service_load(
    sheet: Sheet, member: Member, combination: Combination, adds: tuple[bool, bool], suffix: str = "d"
) -> Value | None:
    """The line load q_d for the deflection; other loads count as the line load with the same moment."""
    acting = [load for load in member.loads if combination.factors(member.rules, load.action) is not None]
    if not any(load.concentrated or (load.axial and adds[0]) for load in acting):
        return line_load(sheet, member, combination, f"q_{suffix}")
    q = line_load(sheet, member, combination, f"q_{suffix},0")
    points = _point_loads(sheet, member, combination, suffix)
    axial = axial_force(sheet, member, combination, f"N_{suffix},0") if adds[0] else None
    moment = sheet.let(f"M_{suffix}", _statics(sheet, q, points, axial, adds)[0], "kNm", "span_moment", BEAM)
    return sheet.let(f"q_{suffix}", f"8 * {moment.name} / L^2", "kN/m", "equivalent_line_load")
