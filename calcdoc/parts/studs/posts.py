"""The studs under the jambs of the walls above. A jamb's load is a point load, which no ordinary stud can take."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from ...members.studs.jambs import Post
from ...members.studs.openings import Opening, sill_beyond
from ...members.studs.wall import DesignedWall
from ...sheet import Quantity, RemarkKind, Sheet, Text
from ..base import Context
from ..building.bearing import Bearing, carried_by, placed
from ..building.chapter import link
from ..building.take_down import Jambs, descent_of

_ALIGNED = Fraction(1, 20)  # m; about a stud's width


def own_jambs(wall_id: str, openings: Sequence[Opening], wall: DesignedWall) -> Iterator[Jambs]:
    for opening in openings:
        load_width = wall.member(f"{opening.id}.jamb").axial_width.quantity
        yield Jambs(wall_id, opening.id, opening.at, opening.width, load_width)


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


def post_under(jambs: Jambs, length: Quantity | None, openings: Sequence[Opening], spacing: Quantity) -> Post:
    """A post takes all the wall's axial loads on the jamb's load width."""
    is_placed = jambs.at is not None and all(opening.at for opening in openings)
    is_clear = is_placed or not any(opening.is_door for opening in openings)
    return Post(
        jambs.post_id,
        Text("post.member", wall=jambs.wall, opening=jambs.opening),
        jambs.load_width,
        link(f"part:{jambs.wall}"),
        sill_beyond(jambs.at, jambs.width, length, openings, spacing) if is_clear else None,
        conditions=("post.stands_under",),
        on_lintels=tuple(opening.id for opening in openings if _overlap(jambs, opening) == "partly"),
    )
