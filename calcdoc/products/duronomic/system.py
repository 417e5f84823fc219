"""DUROnomic as a product."""

from __future__ import annotations

import re

from ...catalogue import table
from ...sheet import Sheet, Text, quantity
from ..member import Member
from ..profiles import Outline, Profile, Selection, with_auto
from ..steel import channel
from ..system import Needs, Resistances, StudSystem
from .lookup import section
from .resistances import acts_as_fully_braced, design_resistances


class Duronomic(StudSystem):
    families = ("GFR", "GFS")
    kind = "plain steel"
    max_pieces = 2
    unused_keys = frozenset({"service_class", "duration"})
    name_starts = ("gf",)
    guideline_depth = 70
    heads_bear_on_web = True
    takes_primaries = True

    def respell(self, key: str) -> str:
        """There is one thickness, which may be written out: GFR 70/1,2."""
        return re.sub(r"(?<=^gf[rs])(\d+)/1\.2$", r"\1", key)

    def gains_by_continuity(self, member: Member) -> bool:
        return acts_as_fully_braced(member)

    def selections(self) -> list[Selection]:
        rows = sorted(table("duronomic-gross-sections").rows, key=lambda row: float(row["mass"]))
        found = [(row["profile"][:3], row["profile"][4:], quantity(f"{row['t']} mm")) for row in rows]
        tracks = {
            size: Profile(f"GFS {size}", family, int(size), t, is_track=True)
            for family, size, t in found
            if family == "GFS"
        }
        studs = [
            Profile(f"GFR {size}", family, int(size), t, track=tracks[size])
            for family, size, t in found
            if family == "GFR"
        ]
        return with_auto({"GFR auto": studs, "GFS auto": tracks.values()})

    def outline(self, profile: Profile) -> Outline:
        depth, first, second = (section(profile, name)[0].number("mm") for name in ("h", "b_1", "b_2"))
        return channel(depth, first, second, 0 if profile.is_track else section(profile, "c")[0].number("mm"))

    def design_resistances(self, sheet: Sheet, member: Member, needs: Needs) -> Resistances:
        return design_resistances(sheet, member, needs)

    def end_fixing(self, member: Member) -> Text | None:
        return None if member.bears_on else Text(f"support.{member.support}")
