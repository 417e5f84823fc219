"""Makes a storey's walls buildable: one stud for a wall type, a few lintels, and seats that are large enough."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...members.studs.lintels import has_room, lightest_lintel, lintel_keys
from ...members.studs.wall import DesignedWall, choose_stud, design_wall, wall_stud
from ...products.profiles import Profile
from ...products.sections import Section
from ...products.systems import system_of
from ...sheet import Cell, Quantity, RemarkKind, Sheet, Text, quantity
from ...sheet.text import Symbol
from .beams import seats_of_decks
from .connections import check_seat
from .frame import Frame, Resting
from .walls import LoadedWall, metres

_MOST_LINTEL_SIZES = 3


def _with_studs(wall: LoadedWall, candidates: Sequence[Profile]) -> LoadedWall:
    keys = wall.element.keys
    stud = replace(keys.stud, candidates=tuple(candidates))
    return replace(wall, element=replace(wall.element, keys=keys.model_copy(update={"stud": stud})))


def _lightest_stud(frame: Frame, wall: LoadedWall, at_least: int) -> int:
    """The place among the candidates of the first that does, and that is deep enough for the joists on it."""
    candidates = wall.element.keys.stud.candidates
    seat = max(seats_of_decks(frame.resting_on[wall.wall.id]).values(), default=quantity("0 mm"))
    left = [one for one in candidates[at_least:] if one.size >= seat.number("mm")] or candidates[-1:]
    lintels = [
        (one, wall.layout.heights[one.id]) for one in wall.layout.openings if one.id in wall.element.over_openings
    ]
    left = [stud for stud in left if all(has_room(wall.element, stud, *lintel) for lintel in lintels)] or left
    with wall.part.faults():
        return candidates.index(choose_stud(wall.part.sheet.branch(), _with_studs(wall, left).element, wall.layout))


def with_common_studs(frame: Frame, walls: Sequence[LoadedWall]) -> list[LoadedWall]:
    """The walls of a type that say `auto` all get the stud that the worst of them needs."""
    alike: dict[object, list[LoadedWall]] = {}
    for wall in walls:
        if len(wall.keys.stud.candidates) > 1:
            alike.setdefault((wall.keys.type or wall.wall.id, wall.keys.stud.name), []).append(wall)
    settled = {}
    for group in alike.values():
        needed = 0
        for wall in group:
            needed = _lightest_stud(frame, wall, needed)
        stud = group[0].keys.stud.candidates[needed]
        for wall in group:
            wall.part.sheet.note(Text("plan.one_stud", stud=stud.name))
            settled[wall.wall.id] = _with_studs(wall, [stud])
    return [settled.get(wall.wall.id, wall) for wall in walls]


def _few(sections: Sequence[Section]) -> list[Section]:
    """Of sections from the lightest up, the heaviest of each third."""
    count = min(len(sections), _MOST_LINTEL_SIZES)
    return [sections[math.ceil(len(sections) * number / count) - 1] for number in range(1, count + 1)]


def with_usual_lintels(walls: Sequence[LoadedWall]) -> list[LoadedWall]:
    """Each `auto` lintel takes the first of a few sizes that does, or else its own lightest."""
    needed: dict[object, dict[tuple[str, str], Section]] = {}
    orders: dict[object, Sequence[Section]] = {}
    for wall in walls:
        element, layout = wall.element, wall.layout
        with wall.part.faults():
            for opening in (one for one in layout.openings if one.id in element.over_openings):
                found = lightest_lintel(
                    wall.part.sheet, element, wall_stud(element), opening, layout.heights[opening.id]
                )
                if found:
                    choice = lintel_keys(element, opening).section
                    kind: object = (choice and choice.name, system_of(wall_stud(element).profile).is_timber)
                    needed.setdefault(kind, {})[element.id, opening.id] = found.section
                    orders[kind] = found.among
    usual: dict[str, dict[str, list[Section]]] = {}
    for kind, sections in needed.items():
        rank = orders[kind].index
        few = _few(sorted(set(sections.values()), key=rank))
        for (wall_id, opening_id), own in sections.items():
            usual.setdefault(wall_id, {})[opening_id] = [*(one for one in few if rank(one) >= rank(own)), own]
    return [replace(one, element=replace(one.element, usual_lintels=usual.get(one.wall.id, {}))) for one in walls]


def _seat_area(stud: Profile, beam: Resting, pieces: int) -> Quantity:
    """Where a beam's end and a pack of studs meet."""
    depth, width = stud.size, pieces * system_of(stud).outline(stud).width
    along, across = (depth, width) if beam.crosses else (width, depth)
    return Quantity.of(along * min(across, beam.contact.width.number("mm")), "mm²")


def _needed_area(beam: Resting) -> Quantity:
    contact = beam.contact
    return Quantity.of(contact.length.number("mm") * contact.width.number("mm") * min(contact.used, 1), "mm²")


def _pieces_under(stud: Profile, beam: Resting) -> int:
    counts = range(1, system_of(stud).max_pieces + 1)
    return next((count for count in counts if _seat_area(stud, beam, count) >= _needed_area(beam)), counts[-1])


def _beams_on(frame: Frame, wall: LoadedWall) -> Iterator[tuple[str, Resting]]:
    """Each beam's end on the wall, with the id of the pack or jamb that takes it."""
    for beam in (one for one in frame.resting_on[wall.wall.id] if not one.is_deck):
        for name, places in wall.places.items():
            if any(point.name == beam.element for one in places for point in one.points):
                yield name, beam


def _check_beam_seats(sheet: Sheet, frame: Frame, wall: LoadedWall, designed: DesignedWall) -> None:
    trials = []
    for name, beam in _beams_on(frame, wall):
        member, mark = designed.member(name).member, beam.element.partition(":")[2]
        work = sheet.isolated().branch(f"{mark}.", member=Text.verbatim(beam.element))
        needed = work.given("A_b", _needed_area(beam), "plan.seat_area_needed")
        area = _seat_area(member.profile, beam, member.count)
        work.require("seat", needed, work.given("A_s", area, Text("plan.seat_area", studs=member.title)))
        trials.append(work)
    if trials:
        sheet.include_governing(trials)


def _schedule_packs(wall: LoadedWall, designed: DesignedWall) -> None:
    line = wall.wall.line
    for post in (post for post in wall.layout.posts if post.id in wall.places and not post.height):
        for one in wall.places[post.id]:
            point = line.point(line.span.start + one.place.at)  # type: ignore[arg-type, operator]
            cells: dict[str, Cell] = {
                "part": wall.wall.id,
                "member": post.title,
                "profile": designed.member(post.id).member.title,
            }
            if wall.wall.braces and point in map(line.point, line.span):
                wall.part.sheet.remark(RemarkKind.CONDITION, "plan.pack_at_end")
            wall.part.sheet.schedule("stud_packs", **cells, plan_x=metres(point.x), plan_y=metres(point.y))


def design_studs(frame: Frame, wall: LoadedWall, end_studs: Mapping[str, int]) -> DesignedWall:
    """`end_studs` is how many studs each jamb needs as the end of a shear wall."""
    sheet, stud = wall.part.sheet, wall.element.keys.stud.candidates[0]
    least = dict(end_studs)
    for name, beam in _beams_on(frame, wall):
        least[name] = max(least.get(name, 1), _pieces_under(stud, beam))
    designed = design_wall(sheet, replace(wall.element, least_pieces=least), wall.layout)
    seats = sheet.branch()
    seats.heading("members.seat")
    for deck, needed in seats_of_decks(frame.resting_on[wall.wall.id]).items():
        check_seat(seats, deck, needed, quantity(f"{stud.size} mm"))
    _check_beam_seats(seats, frame, wall, designed)
    if seats.checks:
        sheet.include_member(seats, "seat", "", stud.name, {Symbol("h"): quantity(f"{stud.size} mm")})
    _schedule_packs(wall, designed)
    return designed
