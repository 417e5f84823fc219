"""The range of THERMOnomic."""

from __future__ import annotations

from functools import cache

from ...sheet import quantity
from ..profiles import Profile, Selection

FAMILIES = ("THR", "THS")
DEPTHS = (120, 145, 150, 170, 195, 200, 220, 245, 250)
THICKNESSES = ("0,7", "1,0", "1,2", "1,5", "2,0")


def _profile(family: str, depth: int, thickness: str) -> Profile:
    name, t = f"{family} {depth}/{thickness}", quantity(f"{thickness} mm")
    if family == "THS":
        return Profile(name, family, depth, t, is_track=True)
    return Profile(name, family, depth, t, track=_profile("THS", depth, thickness))


@cache
def by_thickness(family: str, depth: int) -> Selection:
    """The profiles of one depth, from the thinnest up."""
    return Selection(f"{family} {depth}/auto", tuple(_profile(family, depth, t) for t in THICKNESSES), auto=True)


def like(profile: Profile, family: str | None = None, depth: int | None = None) -> Profile:
    """The profile of the same thickness in another family or depth."""
    series = by_thickness(family or profile.family, depth or profile.size)
    return next(one for one in series.candidates if one.thickness == profile.thickness)
