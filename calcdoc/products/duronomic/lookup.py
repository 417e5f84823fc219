"""Look-ups in the DUROnomic tables. Values are for one profile, with γ_M = 1,0."""

from __future__ import annotations

from dataclasses import replace

from ...catalogue import RECIPROCAL, at_span, table
from ...sheet import Basis, Datum, Quantity, Source, Text, quantity
from ..profiles import Profile

SOURCE = Source("duronomic")
LONGEST_SPAN = quantity("10 m")


def section(profile: Profile, name: str) -> tuple[Quantity, Source]:
    """A gross or effective section value."""
    for candidate in ("duronomic-gross-sections", "duronomic-effective-sections", "duronomic-centroid-shift"):
        if name in (found := table(candidate)).units:
            return found.value(name, profile=profile.name), found.source
    raise KeyError(name)


def moment_resistance(profile: Profile) -> Datum:
    """With both flanges braced (tables 1 and 7)."""
    return table("duronomic-track-moment" if profile.is_track else "duronomic-stud-moment").datum(
        "M_Rd", profile=profile.name
    )


def line_load_resistance(name: str, profile: Profile, span: Quantity) -> Datum:
    """With one flange braced (tables 2 to 6)."""
    found = table(f"duronomic-one-flange-{name}")
    return at_span(found.points(str(profile.size)), span, "q", found.source, RECIPROCAL)


def shear_resistance(profile: Profile) -> Datum | None:
    """Table 11, which lacks its column for 95 mm."""
    found = table("duronomic-shear")
    return found.datum("V_Rd", size=profile.size) if found.where(size=profile.size)[0]["V_Rd"] else None


def end_support_resistance(profile: Profile, row: str) -> Datum:
    """Table 13."""
    return table("duronomic-end-support").datum(str(profile.size), support=row)


def deflection_factor(profile: Profile, span: Quantity, both_flanges: bool) -> Datum:
    """ζ of tables 8 to 10."""
    kind = "track" if profile.is_track else "both-flanges" if both_flanges else "one-flange"
    found = table(f"duronomic-deflection-{kind}")
    return at_span(found.points(str(profile.size)), span, "zeta", found.source)


def short_span_deflection_factor(profile: Profile, span: Quantity) -> Datum:
    """ζ for a head or sill, which is often shorter than the tables' 2 m.

    ζ·L² never grows as a span gets shorter, so the first row gives a safe-side bound.
    """
    datum = deflection_factor(profile, span, both_flanges=True)
    shortest = quantity("2 m")
    if span >= shortest:
        return datum
    first = deflection_factor(profile, shortest, both_flanges=True)
    assert first.quantity is not None
    points = {"L_0": shortest, "zeta_0": first.quantity}
    return replace(first, quantity=None, basis=Basis.BOUND, formula="zeta_0 * (L_0 / L)^2", points=points)


def beyond_chapter(span: Quantity) -> Text | None:
    """Why there is no resistance, if the span is longer than the chapter's tables and diagrams reach."""
    return Text("longer_than_tables", span=span, most=LONGEST_SPAN) if span > LONGEST_SPAN else None
