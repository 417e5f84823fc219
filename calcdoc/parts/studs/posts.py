"""The studs under the jambs of the walls above. A jamb's load is a point load, which no ordinary stud can take."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from ...products.member import Member
from ...sheet import Quantity, RemarkKind, Sheet, Text
from ..base import Context
from ..building.bearing import Bearing, carried_by, placed
from ..building.chapter import link
from ..building.take_down import Jambs, descent_of
from .inputs import StudPart
from .openings import Opening
from .sized import Designed, design_member

_ALIGNED = Fraction(1, 20)  # m; about a stud's width


def own_jambs(wall_id: str, openings: Sequence[Opening], members: Sequence[Designed]) -> Iterator[Jambs]:
    by_id = {one.id: one for one in members}
    for opening in openings:
        jamb = by_id[f"{opening.id}.jamb"]
        yield Jambs(wall_id, opening.id, opening.at, opening.width, jamb.sheet[jamb.member.axial_width].quantity)


def _overlap(jambs: Jambs, opening: Opening) -> str:
    """`within` if the opening's own jambs take the load, `partly` if one of the two stands on its lintel."""
    if jambs.at is None or opening.at is None:
        return "within" if opening.id == jambs.opening and opening.width >= jambs.width else ""
    start, end = opening.at.si, opening.at.si + opening.width.si
    first, last = jambs.at.si, jambs.at.si + jambs.width.si
    if first >= start - _ALIGNED and last <= end + _ALIGNED:
        return "within"
    return "partly" if any(start - _ALIGNED <= place <= end + _ALIGNED for place in (first, last)) else ""


def jambs_above(
    sheet: Sheet, wall: Bearing, length: Quantity, openings: Sequence[Opening], context: Context
) -> list[Jambs]:
    """Those that do not stand over an opening of this wall. Places mean nothing between walls of unlike length."""
    found = []
    for other in carried_by(wall, placed(context.parts)):
        descent = descent_of(other, context)
        found += [jambs if descent.length == length else replace(jambs, at=None) for jambs in descent.jambs]
    if any(jambs.at is None or opening.at is None for jambs in found for opening in openings):
        sheet.remark(RemarkKind.CONDITION, "post.same_place")
    return [
        jambs for jambs in dict.fromkeys(found) if not any(_overlap(jambs, opening) == "within" for opening in openings)
    ]


def design_post(sheet: Sheet, part: StudPart, stud: Member, jambs: Jambs, openings: Sequence[Opening]) -> Designed:
    """The wall's own stud, doubled if need be, with all its axial loads on the jamb's load width."""
    work = sheet.branch(member=Text("post.member", wall=jambs.wall, opening=jambs.opening))
    work.heading(work.member or "")
    work.given("c_N", jambs.load_width, "post.load_width", link(f"part:{jambs.wall}"))
    post = replace(stud, role="jamb", axial_width="c_N", splice=None, support=part.support)
    designed = design_member(work, part, jambs.post_id, [post, replace(post, boxed=True)][stud.boxed :], auto=False)
    work.remark(RemarkKind.CONDITION, "post.stands_under")
    for opening in (opening for opening in openings if _overlap(jambs, opening) == "partly"):
        beside = work.branch(f"{jambs.post_id}.{opening.id}.")
        beside.unverified("on_lintel", Text("post.on_lintel", opening=opening.id))
        work.include(beside)
    return designed
