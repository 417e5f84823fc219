"""Timber studs as a product: solid, glulam or LVL, in any size."""

from __future__ import annotations

import re

from ...actions.rule_set import rule_set
from ...catalogue import table
from ...sheet import Sheet, Text, quantity
from ..member import Member
from ..profiles import Outline, Profile, Selection, product_key, with_auto
from ..system import Needs, Resistances, StudSystem
from .grades import SOLID, grade, stock_depths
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


def _profile(width: int, depth: int, grade_name: str) -> Profile:
    return Profile(f"{width}x{depth} {grade_name}", "timber", depth, quantity(f"{width} mm"), grade_name)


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
            f"{width}xauto {name}": [_profile(width, depth, name) for depth in depths]
            for name in _grades()
            for width, depths in DEPTHS.items()
        }
        return with_auto(series)

    def respell(self, key: str) -> str:
        """The grade may stand first, or after a stroke: C24 45x145, 45x145/C24."""
        return re.sub(r"^(c\d\d)(\d\dx\w+)$", r"\2\1", key).replace("/c", "c")

    def any_size(self, name: str) -> Selection | None:
        """Raises `ValueError` for a missing or unknown grade, and never suggests a stronger one."""
        found = re.fullmatch(r"(\d{2,3})x(\d{2,3}|auto)(?!x)(\D.*)?", self.respell(product_key(name)))
        if not found:
            return None
        timber, width = grade((found[3] or "").upper()), int(found[1])
        if found[2] != "auto":
            depths = [int(found[2])]
        elif timber.kind is SOLID:
            depths = list(DEPTHS[45])
        else:
            depths = [int(one) for one in stock_depths(rule_set("EKS"), timber, width) if one <= 8 * width]
        if not (depths and 20 <= width <= 300 and 20 <= depths[0] <= 630):
            raise ValueError(f"'{name}' is not plausible; a stud is 20 to 300 mm wide and 20 to 630 mm deep")
        if timber.depth_counted(width, depths[0]) < depths[0]:
            raise ValueError(f"'{name}' is split glulam, of which a stud is at most eight times as deep as wide")
        profiles = tuple(_profile(width, depth, timber.name) for depth in depths)
        return Selection(f"{width}x{found[2]} {timber.name}", profiles, auto=found[2] == "auto")

    def title(self, profile: Profile, pieces: int) -> Text:
        return Text.verbatim(profile.name) if pieces == 1 else Text("double_timber", name=profile.name, count=pieces)

    def outline(self, profile: Profile) -> Outline:
        b, h = profile.thickness.number("mm"), profile.size
        return Outline(((0, 0), (b, 0), (b, h), (0, h), (0, 0), (b, h), (b, 0), (0, h)), is_solid=True)

    def design_resistances(self, sheet: Sheet, member: Member, needs: Needs) -> Resistances:
        return design_resistances(sheet, member, needs)
