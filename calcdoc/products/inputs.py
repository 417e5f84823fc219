"""The keys that describe how a stud is built and fixed."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import model_validator

from ..design.faults import InputError
from ..design.fields import Flag, Model, Name, Reads, Words, choice, fold, measure, read_measure
from ..sheet import Basis, Datum, Quantity, Source, quantity
from .profiles import Selection
from .supplied.own_table import OwnTable, read_own_table
from .systems import select_or_other, selections, system_of
from .thermonomic.estimates import ESTIMATES

ANCHORS = ("nail plug", "expander M6", "expander M8", "injection M8", "anchor nail")


Profiles = Annotated[
    Selection, Reads(select_or_other, {"type": "string", "examples": [found.name for found in selections().values()]})
]
Span = Annotated[Quantity, measure("0.2 m", "30 m")]
Spacing = Annotated[Quantity, measure("100 mm", "2400 mm")]
ServiceClass = Annotated[int, choice("a service class", (1, 2, 3))]
Estimates = tuple[Annotated[str, choice("an estimate", ESTIMATES)], ...]
Force = Annotated[Quantity, measure("0.01 kN", "1000 kN")]
Moment = Annotated[Quantity, measure("0.01 kNm", "200 kNm")]


@dataclass(frozen=True)
class Pack:
    """Studs that stand together. What is None is chosen: the profile as the wall's, the number as needed."""

    selection: Selection | None
    pieces: int | None = None


def _read_pack(text: str) -> Pack:
    if fold(text) == "auto":
        return Pack(None)
    counted = re.fullmatch(r"(\d) ?[x×*] ?(.+)", text.strip(), re.IGNORECASE)
    if not counted:
        return Pack(select_or_other(text))
    pieces, selection = int(counted[1]), select_or_other(counted[2])
    most = system_of(selection.candidates[0]).max_pieces
    if not 1 <= pieces <= most:
        raise ValueError(f"from 1 to {most} of {selection.name} can stand together")
    return Pack(selection, pieces)


def _read_eccentricity(text: str) -> bool | Quantity:
    flags = dict.fromkeys(("true", "yes", "ja", "on"), True) | dict.fromkeys(
        ("false", "no", "nej", "nei", "off"), False
    )
    if fold(text) in flags:
        return flags[fold(text)]
    if not re.search(r"\d", text):
        raise ValueError(f"'{text}' is not true, false or a length such as 10 mm")
    length = read_measure(text, "0 mm", "500 mm")
    return length if length.si else False


Packs = Annotated[Pack, Reads(_read_pack, {"type": "string", "examples": ["3 x 48x123 C24", "GFR 70", "auto"]})]
Eccentricity = Annotated[
    bool | Quantity, Reads(_read_eccentricity, {"type": ["boolean", "string"], "examples": [True, "10 mm"]})
]


class BracedBy(Model):
    """What holds a braced flange sideways."""

    boards: Annotated[Quantity, measure("20 mm", "1200 mm")] | None = None
    """Gypsum boards, screwed at this spacing."""
    secondaries: Annotated[Quantity, measure("100 mm", "3000 mm")] | None = None
    """S 25/85 across GFR or THZ across THR, at this spacing. With `boards`, each braces one flange."""
    primaries: Annotated[Quantity, measure("100 mm", "3000 mm")] | None = None
    """P 45 across GFR, at this spacing. With `boards`, each braces one flange."""

    @model_validator(mode="after")
    def _is_described(self) -> Self:
        if not (self.boards or self.cross):
            raise InputError("give either 'boards' or 'secondaries' or 'primaries'")
        if self.secondaries and self.primaries:
            raise InputError("give 'secondaries' or 'primaries', not both", "primaries")
        return self

    @property
    def cross(self) -> Quantity | None:
        """The spacing of the profiles across the studs."""
        return self.secondaries or self.primaries

    @property
    def widest(self) -> Quantity:
        """The longest distance between the restraints of a braced flange."""
        return max(spacing for spacing in (self.boards, self.cross) if spacing)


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
    M_s_Rd: Moment | None = None
    """Moment resistance over an inner support, together with the shear force there."""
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
    """The rules that the values or the table were made for."""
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


def read_deflection_limit(text: str) -> Quantity:
    if found := re.fullmatch(r"[LlHh] ?/ ?(.+)", text.strip()):
        return read_measure(found[1], "50", "2000")
    if not re.fullmatch(r"[\d.,\s]+[cm]?m", text.strip()):
        raise ValueError(f"'{text}' is not a deflection limit; write it as L/300 or 10 mm")
    return read_measure(text, "0.5 mm", "200 mm")
