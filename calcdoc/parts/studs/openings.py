"""Windows and doors: the jambs, heads and sills around them, and their load widths."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Annotated

from ...actions.loads import MemberLoad
from ...design.faults import InputError
from ...design.fields import Flag, Model, Name, measure
from ...products.inputs import Profiles, Span
from ...products.member import Member
from ...products.profiles import Selection, selections
from ...products.systems import SYSTEMS
from ...sheet import Quantity, RemarkKind, Sheet, Source, Text, quantity
from .inputs import StudPart
from .sized import Designed, design_member, variants

ROLES = ("jamb", "head", "sill")
Width = Annotated[Quantity, measure("0.05 m", "20 m")]


class Opening(Model):
    """A window or a door."""

    id: Name
    """Its mark; its checks are `F1.jamb.moment` and so on."""
    width: Span
    """The span of its head and sill."""
    height: Annotated[Quantity, measure("0.1 m", "30 m")]
    """Its height."""
    sill_height: Annotated[Quantity, measure("0 m", "30 m")] = quantity("0 m")
    """From the foot of the wall to the opening; 0 for a door, which has no sill."""
    at: Annotated[Quantity, measure("0 m", "500 m")] | None = None
    """From the start of the wall to the opening's near side. Give it if openings are close to each other."""
    jamb: Profiles | None = None
    """The stud on each side; by default as the wall's."""
    boxed_jamb: Flag | None = None
    """Whether each jamb is boxed, or two timber studs; by default as the wall's, or as `auto` needs."""
    head: Profiles | None = None
    """The member above; by default the wall's track, or its timber stud."""
    sill: Profiles | None = None
    """The member below; by default as the head's default."""
    jamb_width: Width | None = None
    """A jamb's load width, in place of half the opening and half a stud spacing."""
    jamb_axial_width: Width | None = None
    """A jamb's load width for axial load, if it differs."""
    head_width: Width | None = None
    """The head's load width, in place of half the opening and half the wall above."""
    sill_width: Width | None = None
    """The sill's load width, in place of half the opening and half the wall below."""


@dataclass(frozen=True)
class Neighbour:
    """An opening less than a stud spacing away, with which a jamb is shared."""

    opening: Opening
    gap: Quantity


def neighbours(
    openings: Sequence[Opening], height: Quantity, spacing: Quantity, length: Quantity | None
) -> dict[str, Neighbour]:
    """Check the openings' geometry, and find for each the neighbour that loads its jamb most."""
    for index, opening in enumerate(openings):
        if opening.id in (earlier.id for earlier in openings[:index]) or opening.id == "stud":
            raise InputError(f"the id '{opening.id}' is already used in this wall", "openings", index, "id")
        if opening.sill_height.si + opening.height.si > height.si:
            raise InputError(f"the opening reaches above the wall's {height}", "openings", index, "height")
        if length and (opening.at.si if opening.at else 0) + opening.width.si > length.si:
            raise InputError(f"the opening reaches beyond the wall's {length}", "openings", index)
        if (opening.at is None) != (openings[0].at is None):
            raise InputError("give 'at' for all of a wall's openings, or for none", "openings", index)
    if length and openings and not openings[0].at:
        needed = sum(opening.width.si + spacing.si for opening in openings) - spacing.si
        if needed > length.si:
            raise InputError("these openings cannot all stand a stud spacing apart; give each its 'at'", "openings")
    found: dict[str, Neighbour] = {}
    placed = sorted(((opening.at.si, index) for index, opening in enumerate(openings) if opening.at))
    for (start, index), (next_start, next_index) in pairwise(placed):
        first, second = openings[index], openings[next_index]
        gap = Quantity(next_start - start - first.width.si, quantity("1 m").unit)
        if gap.si < 0:
            message = f"{second.id} overlaps {first.id} along the wall; describe the two as one opening"
            raise InputError(message, "openings", next_index, "at")
        for one, other in ((first, second), (second, first)) if gap < spacing else ():
            known = found.get(one.id)
            if known is None or other.width.si / 2 + gap.si > known.opening.width.si / 2 + known.gap.si:
                found[one.id] = Neighbour(other, gap)
    return found


def roles_of(opening: Opening, height: Quantity, loads: Sequence[MemberLoad]) -> list[str]:
    """A door has no sill, and an opening that reaches the top of the wall has no head."""
    spanned = any(load.pressure or _is_line(load) for load in loads)
    has = {
        "jamb": True,
        "head": spanned and opening.sill_height.si + opening.height.si < height.si,
        "sill": spanned and opening.sill_height.si > 0,
    }
    return [role for role in ROLES if has[role]]


def _is_line(load: MemberLoad) -> bool:
    return load.concentrated is not None and load.concentrated.quantity.has_dimension_of("kN/m")


def _across(loads: Sequence[MemberLoad]) -> list[MemberLoad]:
    """What a head or sill carries. A line load may act on the glazing, so both take all of it."""
    return [
        MemberLoad(load.action, load.pressure, along=load.concentrated if _is_line(load) else None)
        for load in loads
        if load.pressure or _is_line(load)
    ]


def _load_width(sheet: Sheet, role: str, opening: Opening, neighbour: Neighbour | None) -> None:
    formula = {"jamb": "b_o / 2 + c / 2", "head": "(H - h_s) / 2", "sill": "(h_s + h_o) / 2"}[role]
    if role == "jamb" and neighbour:
        sheet.given("b_n", neighbour.opening.width, Text("opening.neighbour", name=neighbour.opening.id))
        sheet.given("a_n", neighbour.gap, "opening.gap")
        formula = "b_o / 2 + max(c / 2; a_n + b_n / 2)"
    if given := getattr(opening, f"{role}_width"):
        sheet.given("c_b", given, "opening.load_width", Source("design_file"))
    else:
        sheet.let("c_b", formula, "m", f"opening.{role}_width")
    if role == "jamb" and opening.jamb_axial_width:
        sheet.given("c_N", opening.jamb_axial_width, "opening.axial_width", Source("design_file"))
    geometric = sheet.step("", formula, "m").quantity
    for value in (sheet[name] for name in ("c_b", "c_N") if name in sheet and sheet[name].quantity < geometric):
        sheet.remark(RemarkKind.WARNING, Text("opening.narrow", member=sheet.member, given=value, geometric=geometric))


def _head_area(sheet: Sheet, opening: Opening, neighbour: Neighbour | None, stud: Member) -> bool:
    """A_o: the larger area whose load a head or sill brings to the jamb; a shared jamb gets both openings'."""
    height, areas = sheet["L"].quantity, []
    for one in (opening, *([neighbour.opening] if neighbour else ())):
        default = {"head": f"(L - {one.sill_height}) / 2", "sill": f"({one.sill_height} + {one.height}) / 2"}
        widths = [str(getattr(one, f"{role}_width") or default[role]) for role in roles_of(one, height, stud.loads)[1:]]
        if widths:
            areas.append(f"{one.width} / 2 * " + (f"max({'; '.join(widths)})" if len(widths) > 1 else widths[0]))
    if areas:
        sheet.let("A_o", " + ".join(areas), "m²", "opening.head_area")
    return bool(areas)


def _selection(role: str, opening: Opening, part: StudPart, stud: Member, index: int) -> Selection:
    wall = stud.profile if role == "jamb" else stud.track or stud.profile
    given: Selection | None = getattr(opening, role)
    if given is None:
        by_thickness = selections().get(f"{wall.family.lower()}{wall.size}/auto") if part.stud.auto else None
        return by_thickness or Selection(wall.name, (wall,))
    if SYSTEMS[given.candidates[0].family] is not stud.system:
        raise InputError(f"{given.name} does not go with the wall's {stud.profile.name}", "openings", index, role)
    deep_enough = tuple(profile for profile in given.candidates if profile.size >= stud.profile.size)
    return replace(given, candidates=deep_enough) if given.auto and deep_enough else given


def design_opening(
    sheet: Sheet, part: StudPart, stud: Member, opening: Opening, neighbour: Neighbour | None, index: int
) -> Iterator[Designed]:
    """Each member gets a sheet of its own under `sheet`, whose `L` is the wall's height."""
    jamb = None
    for role in roles_of(opening, sheet["L"].quantity, stud.loads):
        work = sheet.branch(member=Text("opening.member", name=opening.id, role=Text(f"member.{role}")))
        work.heading(work.member or role)
        if role == "jamb":
            work.given("b_o", opening.width, "opening.width")
            member = replace(stud, role=role, width="c_b", axial_width="c_b", splice=None, support=part.support)
        else:
            work.given("L", opening.width, "opening.span")
            work.given("h_s", opening.sill_height, "opening.sill_height")
            work.given(
                *(
                    ("H", sheet["L"].quantity, "wall_height")
                    if role == "head"
                    else ("h_o", opening.height, "opening.height")
                )
            )
            member = replace(stud, role=role, loads=_across(stud.loads), width="c_b", track=None, bears_on=jamb)
            member = replace(
                member, both_flanges=True, boxed=False, eccentric=False, splice=None, fire=None, support="screwed"
            )
        _load_width(work, role, opening, neighbour)
        if role == "jamb" and opening.jamb_axial_width:
            member = replace(member, axial_width="c_N")
        if role == "jamb" and stud.system is SYSTEMS["GFR"] and any(load.pressure for load in stud.loads):
            member = replace(member, takes_heads=_head_area(work, opening, neighbour, stud))
        selection = _selection(role, opening, part, stud, index)
        boxings = [member.boxed]
        if role == "jamb" and opening.boxed_jamb is not None:
            boxings = [opening.boxed_jamb]
        elif role == "jamb" and not opening.jamb and part.stud.auto and not stud.boxed:
            boxings = [False, True]
        designed = design_member(
            work, part, f"{opening.id}.{role}", variants(member, selection, boxings), selection.auto
        )
        if designed.member.profile.size != stud.profile.size:
            work.remark(
                RemarkKind.WARNING, Text("opening.other_depth", member=work.member, profile=designed.member.title)
            )
        if role == "jamb":
            jamb = designed.member.profile
            work.remark(
                RemarkKind.CONDITION, *["opening.lintel"] * stud.has_axial, *["opening.apart"] * (not opening.at)
            )
            work.remark(RemarkKind.EXCLUSION, *["excluded.lintels"] * stud.has_axial)
            if any(load.concentrated and not _is_line(load) for load in stud.loads):
                work.remark(RemarkKind.EXCLUSION, "excluded.point_on_head")
        yield designed
