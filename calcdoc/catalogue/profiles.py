"""The studs and tracks that a design can name."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache

from ..design.faults import not_among
from ..design.fields import fold
from ..sheet import Quantity, quantity
from .table import table


@dataclass(frozen=True)
class Profile:
    name: str
    family: str  # GFR or GFS
    size: int  # the nominal depth in mm
    thickness: Quantity

    @property
    def is_track(self) -> bool:
        return self.family == "GFS"

    @property
    def track(self) -> Profile:
        """The track of the stud's own size."""
        return profile(self.name.replace("GFR", "GFS"))


@dataclass(frozen=True)
class Selection:
    """One profile, or with `auto` all that may be chosen, from the lightest up."""

    name: str
    candidates: tuple[Profile, ...]
    auto: bool = False


@cache
def selections() -> dict[str, Selection]:
    sections = table("duronomic-gross-sections")
    profiles = [
        Profile(row["profile"], row["profile"][:3], int(row["profile"][4:]), quantity(f"{row['t']} mm"))
        for row in sorted(sections.rows, key=lambda row: (row["profile"][:3], float(row["mass"])))
    ]
    found = [Selection(one.name, (one,)) for one in profiles]
    for family in ("GFR", "GFS"):
        found.append(Selection(f"{family} auto", tuple(one for one in profiles if one.family == family), True))
    return {_key(selection.name): selection for selection in found}


def _key(name: str) -> str:
    plain = re.sub("gyproc|duronomic|thermonomic", "", fold(name))
    return re.sub(r"^(gf[rs]\d+)/1\.2$", r"\1", plain)


def select(name: str) -> Selection:
    """Read a product name in any case and spacing, with or without its trade name."""
    if _key(name) not in selections():
        raise ValueError(not_among(name, (found.name for found in selections().values()), "a known profile"))
    return selections()[_key(name)]


def profile(name: str) -> Profile:
    return select(name).candidates[0]
