"""Estimates of what Gyproc has not published. Each settles a check only where the design accepts it by name.

docs/estimates.md compares them with the published points.
"""

from __future__ import annotations

from dataclasses import replace

from ...sheet import Basis, Datum, Quantity, Source, Text, quantity
from ..profiles import Profile
from ..steel import ZETA_UNIT
from . import lookup as tables
from .profiles import like

TRACK_DEFLECTION, DEEP_STUD_AXIAL, DEPTH_INTERPOLATION = ESTIMATES = (
    "track_deflection",
    "deep_stud_axial",
    "depth_interpolation",
)
# From 145 to 195 mm the BKR tables gain less than the straight line does. These factors cover all their points.
_MARGINS = {"V": "0.98", "zeta": "1.2"}


def _estimate(name: str, unit: str, formula: str, steps: dict[str, tuple[Datum, Text]]) -> Datum | None:
    if any(datum.missing for datum, _ in steps.values()):
        return None
    source = Source("estimate", Text.verbatim(name))
    return Datum(unit, source, Basis.ESTIMATED, formula=formula, steps=steps, estimate=name)


def _of(datum: Datum, profile: Profile) -> tuple[Datum, Text]:
    return datum, Text("estimate.value_of", profile=profile.name)


def track_deflection(track: Profile, span: Quantity, bkr: bool) -> Datum | None:
    """ζ of a track, from that of the stud. Stiffness falls less than strength where a plain flange buckles."""
    stud = like(track, family="THR")
    # Only the Eurocode chapter has moments of both. Their ratio holds no safety factor, so it serves BKR too.
    steps = {
        "zeta_THR": _of(tables.deflection_factor(stud, span, both_flanges=True, bkr=bkr), stud),
        "M_THR": _of(tables.moment_resistance(stud, span, both_flanges=True, bkr=False), stud),
        "M_THS": _of(tables.moment_resistance(track, span, both_flanges=True, bkr=False), track),
    }
    return _estimate(TRACK_DEFLECTION, ZETA_UNIT, "zeta_THR * max(M_THR / M_THS; 1.5)", steps)


def deep_stud_axial(stud: Profile, span: Quantity, bkr: bool) -> Datum | None:
    """N_Rd of a stud deeper than 145 mm, with both flanges braced. Its loaded chord is that of THR 145."""
    if stud.is_track or stud.size <= 145 or (bkr and stud.size > tables.BKR_DEEPEST):
        return None
    known = like(stud, depth=145)
    datum = tables.axial_resistance(known, span, both_flanges=True, eccentric=True, bkr=bkr)
    return _estimate(DEEP_STUD_AXIAL, "kN", "N_145", {"N_145": _of(datum, known)})


def _published(profile: Profile, symbol: str, span: Quantity) -> Datum:
    if symbol == "V":
        return tables.shear_resistance(profile, bkr=False)
    if symbol == "M":
        return tables.moment_resistance(profile, span, both_flanges=True, bkr=False)
    return tables.eurocode_deflection_factor(profile, span)


def depth_interpolation(profile: Profile, symbol: str, span: Quantity, bound: Datum) -> Datum | None:
    """M, V or zeta on the straight line between the depths 145 and 220 mm, where that is better than the bound."""
    if not 145 < profile.size < 220 or bound.missing:
        return None
    low, high = (f"{symbol}_{profile.family},{depth}" for depth in (145, 220))
    ends = {low: like(profile, depth=145), high: like(profile, depth=220)}
    formula = f"{low} + ({high} - {low}) * (h - 145 mm) / 75 mm"
    if symbol in _MARGINS:
        formula = f"{_MARGINS[symbol]} * ({formula})"
    steps = {name: _of(_published(end, symbol, span), end) for name, end in ends.items()}
    if (line := _estimate(DEPTH_INTERPOLATION, bound.unit, formula, steps)) is None:
        return None
    line = replace(line, points={"h": quantity(f"{profile.size} mm")})
    estimated, known = tables.size_at(line, span), tables.size_at(bound, span)
    is_better = estimated < known if symbol == "zeta" else estimated > known
    return line if is_better else None
