"""A stud or track that a design can name, and the spelling of its name."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ..design.fields import fold
from ..sheet import Quantity


@dataclass(frozen=True)
class Profile:
    name: str
    family: str  # by which `systems.system_of` finds its product; nothing outside that product reads it
    size: int  # the nominal depth in mm
    thickness: Quantity  # of the steel, or the width of the timber
    grade: str = ""
    is_track: bool = False
    track: Profile | None = None  # of a steel stud's own size


@dataclass(frozen=True)
class Selection:
    """One profile, or with `auto` all that may be chosen, from the lightest up."""

    name: str
    candidates: tuple[Profile, ...]
    auto: bool = False

    @classmethod
    def of(cls, profile: Profile) -> Selection:
        return cls(profile.name, (profile,))


@dataclass(frozen=True)
class Outline:
    """A section for drawing, in mm: x along the flanges, y along the web."""

    points: tuple[tuple[float, float], ...]
    is_solid: bool = False
    is_schematic: bool = False  # its flanges are not known, and get no dimension

    @property
    def width(self) -> float:
        return max(x for x, _ in self.points)

    @property
    def depth(self) -> float:
        return max(y for _, y in self.points)


def with_auto(series: Mapping[str, Iterable[Profile]]) -> list[Selection]:
    """Each profile alone, and each series under its name with `auto`."""
    found = []
    for name, members in series.items():
        profiles = tuple(members)
        found += [*map(Selection.of, profiles), Selection(name, profiles, auto=True)]
    return found


def product_key(name: str) -> str:
    """A name without case, spaces and trade names. A stud's own spellings are in its product's `respell`."""
    name = re.sub(r"(?<=\d) ?- ?(?=\d[.,]\d|auto)", "/", name)
    plain = re.sub("gyproc|glasroc|duronomic|thermonomic|ergonomic|mm|t=", "", fold(name))
    return plain.replace("×", "x").replace("*", "x").removesuffix(".0")
