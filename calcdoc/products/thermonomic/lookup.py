"""Look-ups for the slotted THERMOnomic profiles, of which only a few values are public.

From a published point at the span L_0, these bounds are on the safe side for the same thickness:

    M_Rd   rises with the span, and a shorter member carries at least the same line load
    ζ      falls with the span, and ζ·L² falls as the span gets shorter
    N_Rd   falls no faster than Euler's load

Between two points a straight line is safe for both M_Rd and ζ. A deeper profile is no weaker.
"""

from __future__ import annotations

from dataclasses import replace

from ...catalogue import ProductTable, at_span, table
from ...sheet import Basis, Datum, Quantity, Source, Text, quantity
from ...sheet.formula import parse
from ...sheet.units import Number
from ..profiles import Profile
from ..steel import ZETA_UNIT

LONGEST_SPAN = quantity("8 m")
_SHORTER = {"M": "M_0 * (L / L_0)^2", "zeta": "zeta_0 * (L_0 / L)^2"}
BKR_DEEPEST = 200  # the BKR chapter's range ends at 195 mm


def _table(name: str, bkr: bool) -> ProductTable:
    return table(f"thermonomic-bkr-{name}" if bkr else f"thermonomic-{name}")


def _thickness(profile: Profile) -> str:
    return f"{profile.thickness.number('mm'):.1f}"


def _not_public(unit: str, profile: Profile, case: str = "") -> Datum:
    return Datum.unknown(unit, Text(f"thermonomic.not_public{case}", profile=profile.name))


def _known_depth(found: ProductTable, profile: Profile, bkr: bool, **cells: str) -> int | None:
    """The deepest profile with values that is no deeper than this one."""
    depths = {int(row["depth"]) for row in found.where(thickness=_thickness(profile), **cells)}
    if bkr and profile.size > BKR_DEEPEST:
        return None
    return max((depth for depth in depths if depth <= profile.size), default=None)


def _as_bound(datum: Datum, profile: Profile, depth: int) -> Datum:
    if datum.source is None or depth == profile.size:
        return datum
    where = Text("thermonomic.from_depth", source=datum.source.where or Text("thermonomic.examples"), depth=depth)
    return replace(datum, basis=Basis.BOUND, source=Source(datum.source.work, where))


def _along_span(found: ProductTable, profile: Profile, depth: int, span: Quantity, symbol: str) -> Datum:
    points = found.points("value", family=profile.family, depth=depth, thickness=_thickness(profile))
    unit = found.units["value"]
    if span > LONGEST_SPAN:
        return Datum.unknown(unit, Text("longer_than_tables", span=span, most=LONGEST_SPAN))
    if points[0][0] <= span <= points[-1][0]:
        datum = at_span(points, span, symbol, found.source)
        # Only table 6a is whole. The other points come with no leave to interpolate.
        return replace(datum, basis=Basis.BOUND) if datum.formula and len(points) < 8 else datum
    (length, value), formula = (points[0], _SHORTER[symbol]) if span < points[0][0] else (points[-1], f"{symbol}_0")
    return Datum(unit, found.source, Basis.BOUND, formula=formula, points={"L_0": length, f"{symbol}_0": value})


def size_at(datum: Datum, span: Quantity) -> Number:
    if datum.formula:
        known = {name: point.si for name, point in datum.points.items()}
        known |= {name: size_at(step, span) for name, (step, _) in datum.steps.items()}
        return parse(datum.formula).evaluate({"L": span.si} | known)
    return float("inf") if datum.quantity is None else datum.quantity.si


def moment_resistance(profile: Profile, span: Quantity, both_flanges: bool, bkr: bool) -> Datum:
    found = _table("moment", bkr)
    if not both_flanges:
        return _not_public("kNm", profile, "_one_flange")
    if (depth := _known_depth(found, profile, bkr, family=profile.family)) is None:
        return _not_public("kNm", profile)
    return _as_bound(_along_span(found, profile, depth, span, "M"), profile, depth)


def _by_depth(found: ProductTable, profile: Profile, bkr: bool, symbol: str) -> Datum:
    """A value that does not depend on the span. The BKR chapter lets 170 mm lie midway between 145 and 195."""
    if (depth := _known_depth(found, profile, bkr)) is None:
        return _not_public("kN", profile)
    if bkr and profile.size == 170:
        points = {f"{symbol}_{d}": found.value("value", depth=d, thickness=_thickness(profile)) for d in (145, 195)}
        return Datum("kN", found.source, Basis.INTERPOLATED, formula=f"({' + '.join(points)}) / 2", points=points)
    return _as_bound(found.datum("value", depth=depth, thickness=_thickness(profile)), profile, depth)


def shear_resistance(profile: Profile, bkr: bool) -> Datum:
    return _by_depth(_table("shear", bkr), profile, bkr, "V")


def head_fixing(track: Profile, jamb: Profile) -> Datum:
    """Table 10a. It has no track thicker than its jamb; the jamb's thickness then gives a bound."""
    thinner = replace(track, thickness=min(track.thickness, jamb.thickness))
    datum = _by_depth(_table("head-fixing", bkr=True), thinner, True, "F")
    return replace(datum, basis=Basis.BOUND) if datum.basis and thinner.thickness != track.thickness else datum


def _table_6a(profile: Profile, span: Quantity, interpolate: bool) -> Datum:
    found = _table("deflection", bkr=True)
    if (depth := _known_depth(found, profile, bkr=True)) is None:
        return _not_public(ZETA_UNIT, profile)
    datum = _along_span(found, profile, depth, span, "zeta")
    if not (interpolate and profile.size == 170) or datum.missing:
        return _as_bound(datum, profile, depth)
    deeper = _along_span(found, profile, 195, span, "zeta")
    points = {
        f"zeta_{d}": one.quantity or Quantity(size_at(one, span), quantity(f"1 {ZETA_UNIT}").unit)
        for d, one in ((145, datum), (195, deeper))
    }
    basis = Basis.BOUND if datum.basis is Basis.BOUND else Basis.INTERPOLATED
    return Datum(ZETA_UNIT, found.source, basis, formula="(zeta_145 + zeta_195) / 2", points=points)


def eurocode_deflection_factor(profile: Profile, span: Quantity) -> Datum:
    """ζ of a stud with both flanges braced, from the Eurocode chapter alone."""
    found = _table("deflection", bkr=False)
    if (depth := _known_depth(found, profile, bkr=False, family=profile.family)) is None:
        return _not_public(ZETA_UNIT, profile)
    return _as_bound(_along_span(found, profile, depth, span, "zeta"), profile, depth)


def deflection_factor(profile: Profile, span: Quantity, both_flanges: bool, bkr: bool) -> Datum:
    """ζ is elastic, so the BKR table also bounds it under the Eurocodes; the better bound is taken."""
    if profile.is_track:
        return _not_public(ZETA_UNIT, profile, "_track")
    if not both_flanges:
        return _not_public(ZETA_UNIT, profile, "_one_flange")
    older = _table_6a(profile, span, interpolate=bkr)
    if bkr:
        return older
    own = eurocode_deflection_factor(profile, span)
    better = own.basis is Basis.BOUND and size_at(older, span) < size_at(own, span)
    return replace(older, basis=Basis.BOUND) if better else own


def axial_resistance(profile: Profile, span: Quantity, both_flanges: bool, eccentric: bool, bkr: bool) -> Datum:
    """Only eccentric values are known, for 145 mm; they also bound a centric load."""
    found = _table("axial", bkr)
    cells = {"family": profile.family, "depth": profile.size, "thickness": _thickness(profile)}
    points = found.points("value", braced="both" if both_flanges else "one", **cells)
    if not points or (not both_flanges and span != points[0][0]):
        return _not_public("kN", profile, "" if both_flanges else "_one_flange")
    ((length, value),) = points
    if span > LONGEST_SPAN:
        return Datum.unknown("kN", Text("longer_than_tables", span=span, most=LONGEST_SPAN))
    if span == length:
        return Datum.known(value, found.source, Basis.PUBLISHED if eccentric else Basis.BOUND)
    formula = "N_0 * (L_0 / L)^2" if span > length else "N_0"
    return Datum("kN", found.source, Basis.BOUND, formula=formula, points={"L_0": length, "N_0": value})
