"""What a shear wall is checked for: its forces, and what the stud wall that it is a part of tells of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...actions.loads import MemberLoad
from ...products.inputs import BracedBy
from ...products.profiles import Profile
from ...sheet import Quantity, Text, Value


@dataclass(frozen=True)
class StudWallFacts:
    """How the stud wall is built that a shear wall is a part of."""

    stud: Profile | None = None
    widest_opening: Quantity | None = None
    service_class: int = 1
    eccentric: bool | Quantity = False  # half the stud's depth, or a length
    both_flanges: bool = True  # whether both flanges are braced
    braced_by: BracedBy | None = None
    least_pieces: int = 1  # in every end stud


@dataclass(frozen=True)
class SharedEnd:
    """A kind of end stud that is also a jamb, a corner stud or a post.

    The axial loads are the member's own total forces in kN, without racking. Pressures act on `wind_width`.
    """

    name: Text
    loads: Sequence[MemberLoad]
    wind_width: Value | None = None
    sill_runs_on: bool = False  # on both sides of the stud
    least_pieces: int = 1
    stud: Profile | None = None  # if it is not the wall's end stud
    segments: tuple[int, ...] = ()  # those that it is an end of, counted from 1; by default all
    height: Quantity | None = None  # if it is not the wall's
    as_needed: bool = False  # it gets more pieces until it passes
    member_id: str = ""  # of the jamb that it is


@dataclass(frozen=True)
class ShearWallLoads:
    """The loads on a shear wall. Each value has been printed by the caller, under a name of its own."""

    force: Value | None  # H_Ed; without it only the resistance is found
    wind_factor: Value | None = None  # γ_W, if the force is that many times a characteristic wind load
    extra_lever: Value | None = None  # a_o, from the wall's top to where the force acts
    from_above: Value | None = None  # V_o, the end force of the wall that stands on this one
    vertical: Sequence[MemberLoad] = ()  # per metre; suction is negative
    edge_suction: Value | None = None  # in kN at a segment's lifting end, beyond the even suction; a magnitude
    stud_wall: StudWallFacts = StudWallFacts()
    ends: tuple[SharedEnd, ...] = ()
    has_diaphragms: bool = False  # the design checks the floors and roofs that bring the force
    all_ends_known: bool = False  # every end of a segment is among `ends`
