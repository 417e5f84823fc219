"""The keys that walls and ceilings share."""

from __future__ import annotations

import re
from typing import Annotated, Self

from pydantic import Field, model_validator

from ...actions.combinations import DURATIONS, VARIABLE
from ...actions.rule_set import Situation
from ...catalogue.own_table import OwnTable, read_own_table
from ...catalogue.profiles import Selection, product_key, select, select_or_other, selections
from ...design.faults import InputError, within
from ...design.fields import Flag, Model, Name, Psi, Reads, Words, choice, measure, read_measure, weight
from ...sheet import Basis, Datum, Quantity, Source, quantity
from ..base import Part

KINDS = ("permanent", "imposed", "snow", "wind", "accidental", "design")
_SUBCATEGORIES = {name: name[0] for name in ("C1", "C2", "C3", "C4", "C5", "D1", "D2", "E1")}
_SITUATIONS = tuple(situation for situation in Situation if situation is not Situation.EQUILIBRIUM)
ANCHORS = ("nail plug", "expander M6", "expander M8", "injection M8", "anchor nail")
MAX_LOADS = 12

Profiles = Annotated[
    Selection, Reads(select_or_other, {"type": "string", "examples": [found.name for found in selections().values()]})
]
Span = Annotated[Quantity, measure("0.2 m", "30 m")]
Spacing = Annotated[Quantity, measure("100 mm", "2400 mm")]
ServiceClass = Annotated[int, choice("a service class", (1, 2, 3))]
Force = Annotated[Quantity, measure("0.01 kN", "1000 kN")]
Moment = Annotated[Quantity, measure("0.01 kNm", "200 kNm")]


class Load(Model):
    """A load. Values are characteristic, except for the kinds `accidental` and `design`."""

    kind: Annotated[str, choice("a kind of load", KINDS)]
    """Loads of one kind act together, unless one would relieve the other."""
    name: Words | None = None
    """What the load is, in your words."""
    category: Annotated[str, choice("a category of imposed load", tuple("ABCDEFGH"), _SUBCATEGORIES)] | None = None
    """The category of an imposed load."""
    pressure: Annotated[Quantity, weight("-50 kN/m²", "50 kN/m²")] | None = None
    """A uniform load across the member; negative acts the other way (suction, uplift)."""
    axial: Annotated[Quantity, weight("-1000 kN/m", "1000 kN/m", "-1000 kN", "1000 kN")] | None = None
    """A load along the studs, per metre of wall (kN/m) or per stud (kN); negative is uplift."""
    line: Annotated[Quantity, weight("0 kN/m", "100 kN/m")] | None = None
    """A line load across all studs, such as people leaning on a partition. It acts the worse way."""
    point: Annotated[Quantity, weight("0 kN", "200 kN")] | None = None
    """A concentrated load across one stud. It acts the worse way."""
    at: Annotated[Quantity, measure("10 mm", "30 m")] | None = None
    """Where `line` or `point` acts, from the foot or the left support; mid-span if left out."""
    bearing: Annotated[Quantity, measure("5 mm", "1000 mm")] = quantity("30 mm")
    """The length of stud that `line` or `point` bears on."""
    psi0: Psi | None = None
    """The load's own combination factor."""
    psi1: Psi | None = None
    """The load's own factor for its frequent value."""
    psi2: Psi | None = None
    """The load's own factor for its quasi-permanent value."""
    situation: Annotated[Situation, choice("a design situation", _SITUATIONS)] = Situation.ULTIMATE
    """The situation of a `design` load, to which it is added without factors."""
    duration: Annotated[str, choice("a load-duration class", DURATIONS)] | None = None
    """For timber, the duration of the shortest load in a `design` value; permanent if left out."""
    case: Name | None = None
    """Names a case of `design` loads; different cases never act together."""

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if not (self.pressure or self.axial or self.line or self.point):
            raise InputError("a load needs a value: pressure, axial, line or point")
        if self.line and self.point:
            raise InputError("give 'line' and 'point' as two loads", "point")
        if self.kind == "imposed" and not self.category:
            raise InputError("an imposed load needs its 'category', A to H")
        for keys, applies, where in (
            (("category",), self.kind == "imposed", "an imposed load"),
            (("psi0", "psi1", "psi2"), self.kind in VARIABLE, "an imposed, snow or wind load"),
            (("situation", "case", "duration"), self.kind == "design", "a load of the kind 'design'"),
            (("at", "bearing"), self.line or self.point, "a 'line' or 'point' load"),
        ):
            for key in keys:
                if key in self.model_fields_set and not applies:
                    raise InputError(f"'{key}' belongs to {where}", key)
        return self


class BracedBy(Model):
    """What holds a braced flange sideways."""

    boards: Annotated[Quantity, measure("20 mm", "1200 mm")] | None = None
    """Gypsum boards, screwed at this spacing."""
    secondaries: Annotated[Quantity, measure("100 mm", "3000 mm")] | None = None
    """Secondary profiles across the studs, at this spacing."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if bool(self.boards) == bool(self.secondaries):
            raise InputError("give either 'boards' or 'secondaries'")
        return self


class Splice(Model):
    """A lapped splice in each stud."""

    length: Annotated[Quantity, measure("50 mm", "6 m")]
    """The lap; with a splice piece, the length of the piece."""
    piece: Flag = False
    """Whether the studs meet end to end inside a splice piece."""


class Supplied(Model):
    """Design resistances from your own source, for the member as built. They are used as they stand."""

    member: Name = "stud"
    """`stud`, or for an opening `F1.jamb`, `F1.head` or `F1.sill`."""
    profile: Profiles | None = None
    """The profile that the values belong to; required if the member is sized with `auto`."""
    source: Words
    """Document, table and edition."""
    M_Rd: Moment | None = None
    """Moment resistance."""
    V_Rd: Force | None = None
    """Shear resistance."""
    N_Rd: Force | None = None
    """Resistance to axial compression."""
    R_w_Rd: Force | None = None
    """The member's resistance at an end support."""
    R_track_Rd: Force | None = None
    """The track's resistance to the member's reaction."""
    F_Rd: Force | None = None
    """Resistance to a concentrated load in the span."""
    N_t_Rd: Force | None = None
    """Resistance to uplift, of the member and its fixings at both ends."""
    F_c_90_Rd: Force | None = None
    """The resistance of a timber sill under the member."""
    N_fi_Rd: Force | None = None
    """Resistance to axial compression in fire."""
    M_fi_Rd: Moment | None = None
    """Moment resistance in fire."""
    table: Annotated[OwnTable, Reads(read_own_table, {"type": "string"}, from_folder=True)] | None = None
    """A CSV table beside the design, with values per profile for all members of a slotted-steel wall."""
    edition: Annotated[str, choice("an edition", ("eurocode", "bkr"))] = "eurocode"
    """The rules that the table was made for."""
    zeta: Annotated[Quantity, measure("0.001", "100")] | None = None
    """The deflection factor ζ, as the profile's own handbook chapter defines it."""

    @property
    def values(self) -> dict[str, Quantity]:
        return {key: value for key, value in self if isinstance(value, Quantity)}

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if bool(self.values) == bool(self.table):
            raise InputError("give either values, such as N_Rd, or a 'table'")
        if self.table and self.model_fields_set & {"member", "profile"}:
            raise InputError("a table serves every member whose profile it lists; leave out 'member' and 'profile'")
        if self.profile and self.profile.auto:
            raise InputError("supplied values belong to one profile, not to 'auto'", "profile")
        return self


class HoldDown(Model):
    """A tie against uplift."""

    capacity: Force
    """Its design resistance."""
    source: Words
    """Product, document and table."""

    @property
    def datum(self) -> Datum:
        return Datum.known(self.capacity, Source.user(self.source), Basis.SUPPLIED)


class Fixing(Model):
    """A fixing with your own resistance."""

    capacity: Force | None = None
    """Its design resistance to shear."""
    source: Words | None = None
    """Product, document and table."""

    @model_validator(mode="after")
    def _has_a_source(self) -> Self:
        if bool(self.capacity) != bool(self.source):
            raise InputError("'capacity' and 'source' go together")
        return self


class StudFixing(Fixing):
    """The fixing of a stud or jamb to the track."""

    screws: Annotated[int, choice("a number of screws", (1, 2))] | None = None
    """Under BKR, the screws per side in the THK bracket; by default 1 in a load-bearing wall, else 2."""


class TrackFixing(Fixing):
    """The track's anchors."""

    spacing: Annotated[Quantity, measure("50 mm", "3 m")] = quantity("600 mm")
    """Their spacing."""
    anchor: Annotated[str, choice("an anchor of the handbook", ANCHORS, {"M6": "expander M6"})] | None = None
    """Under BKR, one of the handbook's anchors in concrete."""
    edge_distance: Annotated[Quantity, measure("5 mm", "5 m")] | None = None
    """From the anchor to the edge of the concrete."""
    sealing_strip: Annotated[Quantity, measure("0 mm", "30 mm")] = quantity("0 mm")
    """The thickness of the polyethylene strip under the track."""
    hole: Annotated[str, choice("a punched hole", ("A", "B"))] = "A"
    """Which of the track's holes is used."""

    @model_validator(mode="after")
    def _is_described(self) -> Self:
        if self.anchor and (self.capacity or not self.edge_distance):
            raise InputError("the handbook's anchor needs its 'edge_distance', and no 'capacity'", "anchor")
        if not self.anchor and self.model_fields_set & {"edge_distance", "sealing_strip", "hole"}:
            raise InputError("'edge_distance', 'sealing_strip' and 'hole' are checked for the handbook's 'anchor' only")
        return self


class Fixings(Model):
    """The fixings of a wall. One that is left out is unverified, unless the handbook has it."""

    track: TrackFixing | None = None
    """Track to floor and ceiling."""
    stud: StudFixing | None = None
    """Stud or jamb to track."""
    head: Fixing | None = None
    """Head or sill to jamb."""


def _deflection_limit(text: str) -> Quantity:
    if found := re.fullmatch(r"[LlHh] ?/ ?(.+)", text.strip()):
        return read_measure(found[1], "50", "2000")
    if not re.fullmatch(r"[\d.,\s]+[cm]?m", text.strip()):
        raise ValueError(f"'{text}' is not a deflection limit; write it as L/300 or 10 mm")
    return read_measure(text, "0.5 mm", "200 mm")


class StudPart(Part):
    """A row of equal members."""

    spacing: Spacing
    """The distance between studs, centre to centre."""
    stud: Profiles
    """`GFR 70`, `THR 220/1,0` or `45x145 C24`; `GFR auto`, `THR 220/auto` or `45xauto C24` takes the lightest."""
    track: Profiles | None = None
    """The track; by default the stud's own size."""
    boxed: Flag = False
    """Whether each stud is two, boxed into each other."""
    braced_by: BracedBy = BracedBy.model_construct(boards=quantity("300 mm"))
    """What braces the flanges; by default boards screwed at 300 mm."""
    support: Annotated[str, choice("a kind of support", ("screwed", "angle"))] = "screwed"
    """`screwed` through both flanges to the track, or with an `angle`; THR gets one where it needs it."""
    service_class: ServiceClass = 1
    """The service class of timber."""
    splice: Splice | None = None
    """A lapped splice."""
    deflection_limit: Annotated[Quantity, Reads(_deflection_limit, {"type": "string", "examples": ["L/300"]})] = (
        quantity("200")
    )
    """`L/300` or `10 mm`; by default L/200."""
    loads: tuple[Load, ...] = Field((), max_length=MAX_LOADS)
    """The loads."""
    supplied: tuple[Supplied, ...] = ()
    """Resistances from your own sources."""

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        if self.boxed and self.splice:
            raise InputError("boxed studs cannot be spliced by lapping", "splice")
        stud, track = self.stud.candidates[0], self.track.candidates[0] if self.track else None
        if stud.family == "other" and not self.supplied:
            with within("stud"):
                _refuse_unknown(self.stud.name)
        for index, entry in enumerate(self.supplied):
            listed = entry.table is None or any(
                product_key(one.name) in entry.table.profiles for one in self.stud.candidates
            )
            if stud.family == "other" and not listed and len(self.supplied) == 1:
                raise InputError(f"the table has no row for {self.stud.name}", "supplied", index, "table")
        if self.track and track:
            if not track.is_track and track.family != "other":
                raise InputError(f"{self.track.name} is a stud, not a track", "track")
            same_make = track.family == (stud.track.family if stud.track else "other") and stud.family != "timber"
            sizes = {one.size for one in self.track.candidates}
            if not same_make or not {one.size for one in self.stud.candidates} <= sizes:
                raise InputError(f"{self.track.name} does not fit {self.stud.name}; leave 'track' out", "track")
        elif stud.family == "other":
            raise InputError("another maker's stud needs its 'track' named too", "stud")
        return self


def _refuse_unknown(name: str) -> None:
    try:
        select(name)
    except ValueError as error:
        raise InputError(f"{error}. Another maker's profile needs 'supplied' values") from None
