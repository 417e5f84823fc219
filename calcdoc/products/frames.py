"""The frames that boards can be fixed to."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..design.faults import not_among
from ..sheet import Quantity, Sheet, Value, quantity
from ..sheet.parser import canonical
from .profiles import Profile, product_key
from .systems import select, system_of
from .thermonomic.profiles import THICKNESSES
from .timber.grades import LVL, SOLID, grade

FRAMES = ("XR", "ER", "GFR", "THR 0,7", "THR 1,0", "THR 1,2", "timber")
_THIN = quantity("0.7 mm")


@dataclass(frozen=True)
class Frame:
    """The kind of stud, and the stud itself if its size was given."""

    name: str
    family: str
    thickness: Quantity | None = None  # of the steel
    stud: Profile | None = None

    @property
    def is_timber(self) -> bool:
        return self.family == "timber"

    @property
    def is_solid_timber(self) -> bool:
        return self.is_timber and self.stud is not None and grade(self.stud.grade).kind is SOLID

    @property
    def is_veneered(self) -> bool:
        """LVL, whose edges hold nails less well than its density suggests."""
        return self.is_timber and self.stud is not None and grade(self.stud.grade).kind is LVL

    @property
    def is_thin(self) -> bool:
        """XR or ER, which twist unless both sides are boarded alike."""
        return self.family in ("XR", "ER")

    def overstates(self, stud: Profile) -> bool:
        """Whether it is another kind of frame than the stud, or a thicker, deeper or stronger one."""
        if self.family != stud.family or (self.thickness and self.thickness > stud.thickness):
            return True
        named = self.stud
        if named is None:
            return False
        return named.size > stud.size or named.thickness > stud.thickness or is_better_material(named, stud)

    @property
    def most_pieces(self) -> int:
        """How many studs can stand together as one."""
        return system_of(self.stud).max_pieces if self.stud and not self.is_thin else 1

    @property
    def guideline_depth(self) -> int:
        """The least depth in mm that the bracing chapters advise for an end stud over 3 m."""
        return system_of(self.stud).guideline_depth if self.stud and not self.is_thin else 0

    @property
    def assumed_stud(self) -> Profile:
        """Stands in for a stud without a size. XR and ER are taken at the 70 mm that the chapters' figure is for."""
        if self.is_thin:
            return Profile(f"{self.name} 70", self.family, 70, quantity("0 mm"))
        return Profile(self.name, self.family, 0, quantity("0 mm"))


TIMBER = Frame("timber", "timber")


def frame_of(stud: Profile) -> Frame:
    return Frame(stud.name, stud.family, None if stud.family == "timber" else stud.thickness, stud)


def read_frame(written: str) -> Frame:
    key = product_key(written)
    if key in ("timber", "trä", "tre"):
        return TIMBER
    if key == "gfr":
        return Frame("GFR", "GFR", quantity("1.2 mm"))
    if thin := re.fullmatch(r"(xr|er)(45|70|95|120|145|160)?", key):
        family, name = thin[1].upper(), " ".join(filter(None, thin.groups())).upper()
        return Frame(name, family, _THIN, Profile(name, family, int(thin[2]), _THIN) if thin[2] else None)
    for thickness in THICKNESSES:
        if key.replace("/", "") == product_key(f"THR {thickness}"):
            return Frame(f"THR {thickness}", "THR", quantity(f"{thickness} mm"))
    try:
        selection = select(written)
    except ValueError:
        selection = None
    if selection is None or selection.auto or selection.candidates[0].is_track:
        raise ValueError(not_among(written, FRAMES, "a frame") + "; or a stud such as XR 70, GFR 95 or 45x120 C24")
    return frame_of(selection.candidates[0])


def is_better_material(stud: Profile, other: Profile) -> bool:
    """Whether a stud is of another kind than the other, or of a stronger grade."""
    if stud.family != other.family:
        return True
    return stud.family == "timber" and _strength(stud) > _strength(other)


def _strength(timber: Profile) -> Quantity:
    return grade(timber.grade).value("f_m_k")


def timber_property(sheet: Sheet, timber: Profile, column: str) -> Value:
    """Put a property of the timber's grade on the sheet."""
    found = grade(timber.grade)
    value = found.value(found.kind.sill_strength if column == "f_c_90_k" else column)
    return sheet.given(canonical(column), value, f"frame.{column}", found.source)
