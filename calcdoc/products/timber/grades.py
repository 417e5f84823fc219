"""The grades of solid timber, glulam and LVL, and what differs between the three."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache

from ...catalogue import table
from ...codes.en1995.bending import size_factor
from ...codes.en1995.size_effect import glulam_size_factor, lvl_size_factor
from ...design.fields import fold
from ...sheet import Quantity, Sheet, Source, Value, quantity


@dataclass(frozen=True)
class Kind:
    """A kind of timber: its table, the keys of its factors in a rule set, and its constants in EN 1995-1-1."""

    name: str
    table: str
    gamma_M: str
    k_cr: str
    k_c_90_support: str
    k_c_90_sill: str
    beta_c: str
    k_n: str


SOLID = Kind("solid", "timber-strength-classes", "gamma_M_timber", "k_cr", "k_c_90_support", "k_c_90", "0.2", "5")
GLULAM = Kind(
    "glulam", "timber-glulam", "gamma_M_glulam", "k_cr_glulam", "k_c_90_support_glulam", "k_c_90_glulam", "0.1", "6.5"
)
LVL = Kind("lvl", "timber-lvl", "gamma_M_lvl", "k_cr_lvl", "k_c_90_lvl", "k_c_90_lvl", "0.1", "4.5")
NARROWEST_UNSPLIT = 90  # mm; narrower glulam is split from a wider beam


@dataclass(frozen=True)
class Grade:
    name: str
    kind: Kind

    @property
    def source(self) -> Source:
        return table(self.kind.table).source

    @property
    def is_split(self) -> bool:
        return self.kind is GLULAM and self.name.endswith("s")

    def value(self, column: str) -> Quantity:
        return table(self.kind.table).value(column, grade=self.name)

    def size_factor(self, sheet: Sheet, h: Value, name: str = "k_h") -> Value | None:
        """k_h, unless it is 1."""
        if self.kind is LVL:
            return lvl_size_factor(sheet, h, name=name)
        if self.kind is GLULAM:
            return glulam_size_factor(sheet, h, name=name) if h.quantity < quantity("600 mm") else None
        return size_factor(sheet, h, name=name) if h.quantity < quantity("150 mm") else None

    def depth_counted(self, width: float, depth: float) -> float:
        """Of split glulam, no more depth than eight times the width counts for strength."""
        if self.kind is GLULAM and (self.is_split or width < NARROWEST_UNSPLIT):
            return min(depth, 8 * width)
        return depth


@cache
def grades() -> dict[str, Grade]:
    """By folded name, each kind from the weakest up."""
    return {
        fold(row["grade"]): Grade(row["grade"], kind) for kind in (SOLID, GLULAM, LVL) for row in table(kind.table).rows
    }


def grade(name: str) -> Grade:
    """Read a grade in any case. The message for an unknown one never suggests a stronger."""
    if found := grades().get(fold(name)):
        return found
    listed = ", ".join(known.name for known in grades().values())
    if not name.strip():
        raise ValueError(f"the timber's grade is missing; add one of {listed}")
    hint = "."
    if typed := re.fullmatch(r"c(\d\d)", fold(name)):
        weaker = [one.name for one in grades().values() if one.kind is SOLID and int(one.name[1:]) < int(typed[1])]
        if weaker:
            hint = f"; the nearest that is no stronger is {weaker[-1]}."
    raise ValueError(f"'{name}' is not a known grade of timber{hint} Allowed: {listed}")
