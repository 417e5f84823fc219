"""The keys that describe a shear wall."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import Field, model_validator

from ...actions.inputs import MAX_LOADS, Load
from ...design.faults import InputError, not_among
from ...design.fields import Model, Reads, Words, choice, fold, measure, read_measure
from ...products.gypsum.lookup import BOARDS, board_name
from ...products.inputs import Force, HoldDown, ServiceClass, Spacing
from ...products.profiles import THERMONOMIC_THICKNESSES, Profile, product_key, select
from ...sheet import Quantity, quantity

FRAMES = ("XR", "ER", "GFR", "THR 0,7", "THR 1,0", "THR 1,2", "timber")
_THIN = quantity("0.7 mm")

Height = Annotated[Quantity, measure("0.5 m", "12 m")]
Segments = Annotated[tuple[Annotated[Quantity, measure("0.1 m", "100 m")], ...], Field(min_length=1, max_length=20)]
Gaps = tuple[Annotated[Quantity, measure("0 m", "50 m")], ...]
Racking = Annotated[Quantity, measure("0 kN", "5000 kN")]


@dataclass(frozen=True)
class Frame:
    """The kind of stud, and the stud itself if its size was given."""

    name: str
    family: str
    thickness: Quantity | None = None
    stud: Profile | None = None

    @property
    def table_rows(self) -> str:
        """Its name in the fastener tables."""
        if self.family == "other":
            return "another maker's"
        return f"steel {self.thickness.number('mm'):.1f}" if self.thickness else "timber"

    @property
    def is_thin(self) -> bool:
        return self.family in ("XR", "ER")


def _frame(written: str) -> Frame:
    key = product_key(written)
    if key in ("timber", "trä", "tre"):
        return Frame("timber", "timber")
    if key == "gfr":
        return Frame("GFR", "GFR", quantity("1.2 mm"))
    if thin := re.fullmatch(r"(xr|er)(45|70|95|120|145|160)?", key):
        family, name = thin[1].upper(), " ".join(filter(None, thin.groups())).upper()
        return Frame(name, family, _THIN, Profile(name, family, int(thin[2]), _THIN) if thin[2] else None)
    for thickness in THERMONOMIC_THICKNESSES:
        if key.replace("/", "") == product_key(f"THR {thickness}"):
            return Frame(f"THR {thickness}", "THR", quantity(f"{thickness} mm"))
    try:
        selection = select(written)
    except ValueError:
        selection = None
    if selection is None or selection.auto or selection.candidates[0].is_track:
        raise ValueError(not_among(written, FRAMES, "a frame") + "; or a stud such as XR 70, GFR 95 or 45x120 C24")
    return frame_of(selection.candidates[0])


def frame_of(stud: Profile) -> Frame:
    return Frame(stud.name, stud.family, None if stud.family == "timber" else stud.thickness, stud)


def _end_stud(written: str) -> Profile:
    if (stud := _frame(written).stud) is None:
        raise ValueError(f"'{written}' needs its size, such as XR 70, GFR 95 or 45x120 C24")
    return stud


def _screws(written: str) -> Quantity | None:
    return None if fold(written) == "auto" else read_measure(written, "20 mm", "1200 mm")


def _board_width(written: str) -> int:
    width = read_measure(written, "100 mm", "3000 mm").number("mm")
    if width not in (900, 1200):
        raise ValueError("the method covers boards that are 900 mm or 1200 mm wide")
    return int(width)


class Layer(Model):
    """A layer of boards."""

    board: Annotated[str, Reads(board_name, {"type": "string", "examples": list(BOARDS)})]
    """The board, such as GN 13."""
    screws: Annotated[Quantity | None, Reads(_screws, {"type": "string", "examples": ["auto", "150 mm"]})] = None
    """The spacing along the board's edges; `auto`, the default, takes the fewest screws that pass."""
    fastener: Annotated[str, choice("a kind of fastener", ("screw", "nail"))] = "screw"
    """`nail` for the Norwegian GU 9 on timber."""


class Anchors(Model):
    """The anchors that keep the wall from sliding."""

    capacity: Force
    """The design shear resistance of one."""
    spacing: Annotated[Quantity, measure("50 mm", "5 m")]
    """Their greatest spacing."""
    source: Words
    """Product, document and table."""


class SuppliedFrame(Model):
    """Design resistances of the end stud from your own source."""

    member: Annotated[str, choice("a member of a shear wall", ("end_stud",))] = "end_stud"
    """Always `end_stud`."""
    N_Rd: Force | None = None
    """Its resistance to compression."""
    F_c_90_Rd: Force | None = None
    """The resistance of a timber sill under it."""
    source: Words
    """Document, table and edition."""


class Framing(Model):
    """What holds a shear wall down and up. In a storey, a wall's keys go before its type's and the storey's."""

    end_stud: Annotated[Profile, Reads(_end_stud, {"type": "string", "examples": ["45x120 C24"]})] | None = None
    """The stud at each end of a segment, unless `frame` names it."""
    end_studs: Annotated[int, choice("a number of end studs", (1, 2, 3, 4))] = 1
    """How many stand together at each end: up to 4 of timber, or 2 boxed GFR."""
    end_load_width: Annotated[Quantity, measure("0.1 m", "10 m")] | None = None
    """The length of wall that loads an end stud; by default to the middle of the widest gap."""
    loads: tuple[Load, ...] = Field((), max_length=MAX_LOADS)
    """Vertical loads on the wall, its own weight included, as `axial` in kN/m."""
    restraint: Annotated[Quantity, measure("0 kN", "1000 kN")] | None = None
    """A design value of weight that holds down each segment's end, in place of that from `loads`."""
    hold_down: HoldDown | None = None
    """The hold-down at each end of every segment."""
    anchors: Anchors | None = None
    """The anchors against sliding."""
    supplied: tuple[SuppliedFrame, ...] = Field((), max_length=2)
    """Resistances of the end stud from your own sources."""

    @model_validator(mode="after")
    def _loads_are_vertical(self) -> Self:
        for index, load in enumerate(self.loads):
            if load.pressure or load.line or load.point or not (load.axial and load.axial.has_dimension_of("kN/m")):
                raise InputError("a shear wall takes only 'axial' loads, in kN/m", "loads", index)
            if load.kind == "accidental" or "situation" in load.model_fields_set:
                raise InputError("a shear wall is checked in the ultimate limit state only", "loads", index)
        return self


class WallType(Framing):
    """How a shear wall is built."""

    frame: Annotated[Frame, Reads(_frame, {"type": "string", "examples": list(FRAMES)})] = Frame("timber", "timber")
    """XR, ER, GFR, THR 0,7 / 1,0 / 1,2, timber, or a stud such as 45x120 C24; in a building, its stud wall's."""
    spacing: Spacing
    """The distance between studs. With `board_width` it selects the handbook's formula."""
    board_width: Annotated[int, Reads(_board_width, {"type": "string", "examples": ["900 mm", "1200 mm"]})]
    """900 mm or 1200 mm."""
    studs: Annotated[str, choice("a direction", ("vertical", "horizontal"))] = "vertical"
    """Which way the studs run. The boards always stand."""
    sides: tuple[Annotated[tuple[Layer, ...], Field(min_length=1, max_length=3)], ...] = Field(
        min_length=1, max_length=2
    )
    """One or two sides, each with one to three layers from the frame outward."""
    service_class: ServiceClass = 1
    """The service class of the frame and of all boards but a wind barrier."""
    model: Annotated[str, choice("a model", ("handbook", "method_a"))] = "handbook"
    """The handbook's model, or for a timber frame `method_a` of EN 1995-1-1."""


def merged(*levels: Framing) -> Framing:
    """Each key from the last level that gives it."""
    given = {key: getattr(level, key) for level in levels for key in level.model_fields_set & {*Framing.model_fields}}
    return Framing.model_construct(**given)


def check_gaps(segments: tuple[Quantity, ...], gaps: Gaps) -> None:
    if gaps and len(gaps) != len(segments) - 1:
        raise InputError(f"{len(segments)} segment(s) have {len(segments) - 1} gap(s) between them", "gaps")
