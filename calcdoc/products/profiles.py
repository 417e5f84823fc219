"""The studs and tracks that a design can name."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache

from ..catalogue import table
from ..design.faults import not_among
from ..design.fields import fold
from ..sheet import Quantity, quantity

THERMONOMIC_DEPTHS = (120, 145, 150, 170, 195, 200, 220, 245, 250)
THERMONOMIC_THICKNESSES = ("0,7", "1,0", "1,2", "1,5", "2,0")
_NORWEGIAN_DEPTHS = (98, 123, 148, 173, 198, 223)
# By width: the Swedish sizes, then the Norwegian.
TIMBER_DEPTHS = {45: (70, 95, 120, 145, 170, 195, 220), 36: _NORWEGIAN_DEPTHS, 48: _NORWEGIAN_DEPTHS}
TIMBER_DEPTHS |= {73: _NORWEGIAN_DEPTHS[2:], 98: (98,)}
_TRACKS = {"GFR": "GFS", "THR": "THS"}


@dataclass(frozen=True)
class Profile:
    name: str
    family: str  # GFR, GFS, THR, THS, timber, or other for another maker's
    size: int  # the nominal depth in mm
    thickness: Quantity  # of the steel, or the width of the timber
    grade: str = ""

    @property
    def is_track(self) -> bool:
        return self.family in _TRACKS.values()

    @property
    def track(self) -> Profile | None:
        """The track of a steel stud's own size."""
        return profile(_TRACKS[self.family] + self.name[3:]) if self.family in _TRACKS else None


@dataclass(frozen=True)
class Selection:
    """One profile, or with `auto` all that may be chosen, from the lightest up."""

    name: str
    candidates: tuple[Profile, ...]
    auto: bool = False


def _series() -> dict[str, list[Profile]]:
    """The profiles that each `auto` chooses among."""
    rows = sorted(table("duronomic-gross-sections").rows, key=lambda row: float(row["mass"]))
    series = {
        f"{family} auto": [
            Profile(row["profile"], family, int(row["profile"][4:]), quantity(f"{row['t']} mm"))
            for row in rows
            if row["profile"].startswith(family)
        ]
        for family in ("GFR", "GFS")
    }
    for family in ("THR", "THS"):
        for depth in THERMONOMIC_DEPTHS:
            series[f"{family} {depth}/auto"] = [
                Profile(f"{family} {depth}/{t}", family, depth, quantity(f"{t} mm")) for t in THERMONOMIC_THICKNESSES
            ]
    for grade in (row["grade"] for row in table("timber-strength-classes").rows):
        for width, depths in TIMBER_DEPTHS.items():
            series[f"{width}xauto {grade}"] = [
                Profile(f"{width}x{depth} {grade}", "timber", depth, quantity(f"{width} mm"), grade) for depth in depths
            ]
    return series


@cache
def selections() -> dict[str, Selection]:
    found = []
    for name, profiles in _series().items():
        found += [*(Selection(one.name, (one,)) for one in profiles), Selection(name, tuple(profiles), True)]
    return {product_key(selection.name): selection for selection in found}


def product_key(name: str) -> str:
    """One spelling for the ways people write a product's name."""
    plain = re.sub("gyproc|glasroc|duronomic|thermonomic|ergonomic|mm|t=", "", fold(name)).replace("×", "x")
    plain = re.sub(r"^(c\d\d)(\d\dx\w+)$", r"\2\1", plain.replace("*", "x"))
    plain = re.sub(r"^(th[rs]\d{3})(?=[\da])", r"\1/", plain).replace("/c", "c")
    return re.sub(r"(?<=^gf[rs])(\d+)/1\.2$", r"\1", plain).removesuffix(".0")


def select(name: str) -> Selection:
    """Read a product name in any case and spacing, with or without its trade name."""
    if found := selections().get(product_key(name)):
        return found
    start = product_key(name)[:3]
    alike = [found.name for key, found in selections().items() if key.startswith(start)]
    if alike:
        raise ValueError(not_among(name, alike, "a known profile"))
    raise ValueError(f"'{name}' is not a known profile; write one such as GFR 70, THR 145/1,0 or 45x145 C24")


def profile(name: str) -> Profile:
    return select(name).candidates[0]


def select_or_other(name: str) -> Selection:
    """As `select`, but `RY 145/1,0` is another maker's slotted profile, of which nothing is known."""
    found = re.fullmatch(r"(\D+?) ?(\d{2,3}) ?/ ?(\d[.,]\d+|auto)", " ".join(name.split()), re.IGNORECASE)
    if not found or product_key(name).startswith(("gf", "thr", "ths")):
        return select(name)
    auto = found[3].lower() == "auto"
    profiles = [
        Profile(f"{found[1]} {found[2]}/{t}", "other", int(found[2]), quantity(f"{t} mm"))
        for t in (THERMONOMIC_THICKNESSES if auto else [found[3].replace(".", ",")])
    ]
    return Selection(found[0] if auto else profiles[0].name, tuple(profiles), auto)
