"""Studs that run on over inner supports, under an even load on any of their spans."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ...analysis.beam import Line, Solution, System, solve
from ...analysis.simple_span import STATICS
from ...products.member import Member
from ...products.system import Effects, OverSupports
from ...sheet import Basis, Quantity, RemarkKind, Sheet, Text, Value
from ...sheet.text import Symbol

_STATIONS = 100  # in each span


@dataclass(frozen=True)
class Factors:
    """The greatest effects as multiples of q·L², q·L or the deflection of a simple span, where L is the longest."""

    support_moment: Value
    shear: Value
    inner_reaction: Value
    end_reaction: Value
    moment: Value | None  # None where the member is taken as a simple span
    deflection: Value | None


def _worst(parts: Iterable[float]) -> float:
    """The magnitude of an effect when all the spans are loaded that push it the same way."""
    sizes = list(parts)
    return max(sum(size for size in sizes if size > 0), -sum(size for size in sizes if size < 0))


def _places(start: float, end: float) -> list[float]:
    return [start + (end - start) * step / _STATIONS for step in range(_STATIONS + 1)]


def _deflection(system: System, loaded: Sequence[Solution]) -> float:
    """Each span's deflection counts in proportion to its length, as its limit does."""
    worst = max(
        _worst(one.deflection(x) for one in loaded) / (end - start)
        for start, end in system.fields
        for x in _places(start, end)
    )
    return worst / (5 / 384)


def put_factors(sheet: Sheet, member: Member) -> Factors:
    """Put the spans on the sheet, with the longest as `L`, and the factors of the continuous beam."""
    lengths = (sheet["L"].quantity, *member.further_spans)
    names = [sheet.given(f"l_{n}", one, Text("continuous.span", number=n)).name for n, one in enumerate(lengths, 1)]
    longest = sheet.let("L", f"max({'; '.join(names)})", "m", "continuous.longest")
    system = System(tuple(float(one.si / longest.si) for one in lengths))
    loaded = [solve(system, [Line(start, end, 1, 1)]) for start, end in system.fields]
    inner = range(1, len(lengths))

    hogging = max(_worst(one.support_moments[index] for one in loaded) for index in inner)
    shear = max(_worst(one.shear(x, after) for one in loaded) for x in system.supports for after in (False, True))
    reaction = max(_worst(one.reactions[index] for one in loaded) for index in inner)
    end = max(_worst(one.reactions[index] for one in loaded) for index in (0, -1))
    gains = member.system.gains_by_continuity(member)
    if not gains:
        # A web or flange that gives way leaves the forces between a stiff beam's and those of simple spans.
        spans = system.spans
        shear, end = max(shear, 0.5), max(end, spans[0] / 2, spans[-1] / 2)
        reaction = max(reaction, *((spans[index - 1] + spans[index]) / 2 for index in inner))
        sheet.remark(RemarkKind.METHOD, "continuous.as_simple_span")

    def factor(name: str, size: float, what: str) -> Value:
        return sheet.given(name, Quantity.of(size), Text("continuous.factor", what=Text(what)), STATICS)

    factors = Factors(
        factor("k_s", hogging, "continuous.support_moment"),
        factor("k_V", shear, "continuous.shear"),
        factor("k_R", reaction, "continuous.inner_reaction"),
        factor("k_A", end, "continuous.end_reaction"),
        moment=None,
        deflection=None,
    )
    if not gains:
        return factors
    moment = max(_worst(one.moment(x) for one in loaded) for field in system.fields for x in _places(*field))
    return replace(
        factors,
        moment=factor("k_M", moment, "continuous.moment"),
        deflection=factor("k_u", _deflection(system, loaded), member.deflects),
    )


def continuous_effects(sheet: Sheet, factors: Factors, q: Value, axial: Value | None) -> Effects:
    L = sheet["L"]

    def moment(name: str, k: Value, description: str) -> Value:
        return sheet.let(name, "k * q * L^2", "kNm", description, STATICS, k=k, q=q, L=L)

    def force(name: str, k: Value, description: str) -> Value:
        return sheet.let(name, "k * q * L", "kN", description, STATICS, k=k, q=q, L=L)

    if factors.moment:
        greatest = moment("M_Ed", factors.moment, "continuous.moment")
    else:
        greatest = sheet.let("M_Ed", "q * L^2 / 8", "kNm", "span_moment", STATICS, Basis.BOUND, q=q, L=L)
    shear = force("V_Ed", factors.shear, "continuous.shear")
    supports = OverSupports(
        moment("M_s,Ed", factors.support_moment, "continuous.support_moment"),
        force("R_s,Ed", factors.inner_reaction, "continuous.inner_reaction"),
        force("R_A,Ed", factors.end_reaction, "continuous.end_reaction"),
    )
    return Effects(line_load=q, moment=greatest, shear=shear, axial=axial, supports=supports)


def continuous_deflection(sheet: Sheet, factors: Factors, simple: Value) -> Value:
    """From the deflection of the longest span if it were simply supported."""
    if factors.deflection:
        return sheet.let("u_c", "k * u", "mm", "continuous.deflection", STATICS, k=factors.deflection, u=simple)
    return sheet.let("u_c", "u", "mm", "continuous.deflection", None, Basis.BOUND, u=simple)


def state_inner_fixing(sheet: Sheet, member: Member, reactions: Sequence[Value]) -> None:
    force = max(reactions, key=lambda one: one.si)
    words = {"profile": member.title, "symbol": Symbol(force.name), "force": force.quantity}
    sheet.remark(RemarkKind.CONDITION, Text("continuous.fixed", **words))
    if member.fixings:
        sheet.unverified("inner_fixing", Text("continuous.fixing_unknown"), force)
