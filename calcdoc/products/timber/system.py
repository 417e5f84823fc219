"""Solid timber as a product."""

from __future__ import annotations

import re

from ...catalogue import table
from ...sheet import Sheet, Text, quantity
from ..member import Member
from ..profiles import Outline, Profile, Selection, product_key, with_auto
from ..system import Needs, Resistances, StudSystem
from .resistances import design_resistances

_NORWEGIAN_DEPTHS = (98, 123, 148, 173, 198, 223)
# By width: the Swedish sizes, then the Norwegian.
DEPTHS = {
    45: (70, 95, 120, 145, 170, 195, 220),
    36: _NORWEGIAN_DEPTHS,
    48: _NORWEGIAN_DEPTHS,
    73: (148, 173, 198, 223),
    98: (98,),
}


def _grades() -> list[str]:
    return [row["grade"] for row in table("timber-strength-classes").rows]


class Timber(StudSystem):
    families = ("timber",)
    kind = "timber"
    max_pieces = 4
    unused_keys = frozenset({"support", "bearing"})
    by_duration = True
    is_timber = True
    guideline_depth = 120
    packs_before_depth = True

    def selections(self) -> list[Selection]:
        series = {
            f"{width}xauto {grade}": [
                Profile(f"{width}x{depth} {grade}", "timber", depth, quantity(f"{width} mm"), grade) for depth in depths
            ]
            for grade in _grades()
            for width, depths in DEPTHS.items()
        }
        return with_auto(series)

    def advise_on_name(self, name: str) -> str | None:
        """A missing or unknown strength class is asked for: the nearest name could be a stronger one."""
        found = re.fullmatch(r"\d+x(?:\d+|auto)(c\d+)?", product_key(name))
        if found and (found[1] or "").upper() not in _grades():
            return f"'{name}' needs a strength class that is no higher than the timber's: {', '.join(_grades())}"
        return None

    def title(self, profile: Profile, pieces: int) -> Text:
        return Text.verbatim(profile.name) if pieces == 1 else Text("double_timber", name=profile.name, count=pieces)

    def outline(self, profile: Profile) -> Outline:
        b, h = profile.thickness.number("mm"), profile.size
        return Outline(((0, 0), (b, 0), (b, h), (0, h), (0, 0), (b, h), (b, 0), (0, h)), is_solid=True)

    def design_resistances(self, sheet: Sheet, member: Member, needs: Needs) -> Resistances:
        return design_resistances(sheet, member, needs)
