"""The studs under the point loads from above, which no ordinary stud can take: jambs, and shear walls' ends."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...load_path.box.results import BuiltJamb, BuiltWall, Jambs
from ...load_path.take_down import Concentrated, link
from ...load_path.tributary import ALIGNED, by_place, on_solid_wall
from ...members.studs.jambs import Post
from ...members.studs.openings import Opening, sill_beyond
from ...members.studs.wall import DesignedWall
from ...sheet import Quantity, RemarkKind, Sheet, Text
from ...sheet.units import Number


def own_jambs(wall_id: str, openings: Sequence[Opening], wall: DesignedWall) -> Iterator[BuiltJamb]:
    for opening in openings:
        jamb = wall.member(f"{opening.id}.jamb")
        jambs = Jambs(wall_id, opening.id, opening.at, opening.width, jamb.axial_width.quantity)
        yield BuiltJamb(jambs, jamb.member.profile, jamb.member.count, jamb.load_width.quantity, not opening.is_door)


def spans_of(openings: Sequence[Opening]) -> list[tuple[Number, Number]]:
    """Where the openings that have a place start and end."""
    return [(opening.at.si, opening.at.si + opening.width.si) for opening in openings if opening.at]


def _overlap(jambs: Jambs, opening: Opening) -> str:
    """`within` if the opening's own jambs take the load, `partly` if one of the two stands on its lintel."""
    if jambs.at is None or opening.at is None:
        return "within" if opening.id == jambs.opening and opening.width >= jambs.width else ""
    start, end = opening.at.si, opening.at.si + opening.width.si
    first, last = jambs.at.si, jambs.at.si + jambs.width.si
    if first >= start - ALIGNED and last <= end + ALIGNED:
        return "within"
    return "partly" if any(start - ALIGNED <= place <= end + ALIGNED for place in (first, last)) else ""


def jambs_above(
    sheet: Sheet, uppers: Sequence[BuiltWall], length: Quantity, openings: Sequence[Opening]
) -> list[Jambs]:
    """The jambs of the walls on this one. A wall of another length has its own start, so their places are lost."""
    found = []
    for upper in uppers:
        same_length = upper.loads is not None and upper.loads.length == length.si
        found += [jambs if same_length else replace(jambs, at=None) for jambs in upper.jambs]
    if any(jambs.at is None or opening.at is None for jambs in found for opening in openings):
        sheet.remark(RemarkKind.CONDITION, "post.same_place")
    return list(dict.fromkeys(found))


def needing_posts(above: Sequence[Jambs], openings: Sequence[Opening]) -> list[Jambs]:
    return [jambs for jambs in above if not any(_overlap(jambs, opening) == "within" for opening in openings)]


def widths_from_above(above: Sequence[Jambs], openings: Sequence[Opening]) -> dict[str, Quantity]:
    """By opening, the largest load width of the jambs that stand on its own."""
    found = {}
    for opening in openings:
        if widths := [jambs.load_width for jambs in above if _overlap(jambs, opening) == "within"]:
            found[opening.id] = max(widths)
    return found


def posts_under_points(
    points: Sequence[Concentrated], openings: Sequence[Opening]
) -> Iterator[tuple[Post, list[Concentrated]]]:
    for group in by_place(on_solid_wall(points, spans_of(openings))):
        first = group[0]
        title = Text("post.under", what=first.title)
        post = Post(f"{first.name}.post", title, conditions=("post.under_point",), hold_down=first.hold_down)
        yield replace(post, places=(first.at,)), group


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
        places=(jambs.at.si, jambs.at.si + jambs.width.si) if jambs.at and is_placed else (),
    )
