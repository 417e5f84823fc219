"""The keys that describe a shear wall."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from ...actions.inputs import MAX_LOADS, Load
from ...design.faults import InputError
from ...design.fields import Model, Name, Reads, Words, choice, fold, measure, read_measure
from ...design.links import linkable, links_in
from ...products import boards
from ...products.frames import FRAMES, TIMBER, read_frame
from ...products.frames import Frame as Frame
from ...products.frames import frame_of as frame_of
from ...products.inputs import Force, HoldDown, Moment, ServiceClass, Spacing
from ...products.profiles import Profile
from ...products.sheathing import Fastener, read_fastener
from ...sheet import Basis, Datum, Quantity, Source

Height = Annotated[Quantity, measure("0.5 m", "12 m")]
Segments = Annotated[tuple[Annotated[Quantity, measure("0.1 m", "100 m")], ...], Field(min_length=1, max_length=20)]
Gaps = tuple[Annotated[Quantity, measure("0 m", "50 m")], ...]
Racking = Annotated[Quantity, linkable(measure("0 kN", "5000 kN"))]
_OWN_KEYS = {"N_t_Rd": "hold_down", "H_a_Rd": "anchors"}  # the resistances that `supplied` does not take


def _end_stud(written: str) -> Profile:
    if (stud := read_frame(written).stud) is None:
        raise ValueError(f"'{written}' needs its size, such as XR 70, GFR 95 or 45x120 C24")
    return stud


def _sill(written: str) -> Profile:
    frame = read_frame(written)
    if not frame.is_solid_timber or frame.stud is None:
        raise ValueError(f"'{written}' is not solid timber with its size and grade, such as 45x120 C24")
    return frame.stud


def _screws(written: str) -> Quantity | None:
    return None if fold(written) == "auto" else read_measure(written, "20 mm", "1200 mm")


def _board_width(written: str) -> int:
    return round(read_measure(written, "300 mm", "3000 mm").number("mm"))


def _check_vertical(loads: tuple[Load, ...]) -> None:
    for index, load in enumerate(loads):
        if any(links_in(load)):
            continue  # checked when the link has been followed
        if load.pressure or load.line or load.point or not (load.axial and load.axial.has_dimension_of("kN/m")):
            raise InputError("a shear wall takes only 'axial' loads, in kN/m", "loads", index)
        if load.kind == "accidental" or "situation" in load.model_fields_set:
            raise InputError("a shear wall is checked in the ultimate limit state only", "loads", index)


class Fastening(Model):
    """A board's fastener, with your own resistance if the program has none."""

    kind: Annotated[Fastener, Reads(read_fastener, {"type": "string", "examples": ["nail 2.8x65"]})] = Fastener()
    """`screw`, `nail`, `ring nail` or `square nail`, with or without its size."""
    F_v_Rk: Annotated[Quantity, measure("20 N", "5000 N")] | None = None
    """The characteristic shear resistance of one fastener, in this board and frame."""
    least_spacing: Annotated[Quantity, measure("20 mm", "150 mm")] | None = None
    """The least spacing that the value holds for."""
    source: Words | None = None
    """Document, table and edition."""

    @model_validator(mode="after")
    def _has_a_source(self) -> Self:
        if bool(self.F_v_Rk) != bool(self.source) or (self.least_spacing and not self.source):
            raise InputError("'F_v_Rk' and 'source' go together, and 'least_spacing' needs both")
        return self

    @property
    def fastener(self) -> Fastener:
        if self.F_v_Rk is None or self.source is None:
            return self.kind
        supplied = Datum.known(self.F_v_Rk.to("N"), Source.user(self.source), Basis.SUPPLIED)
        least = round(self.least_spacing.number("mm")) if self.least_spacing else None
        return replace(self.kind, supplied=supplied, least_spacing=least)


def _fastening(given: Any) -> Any:
    return {"kind": given} if isinstance(given, str) else given


class Layer(Model):
    """A layer of boards."""

    board: Name = Field(examples=list(boards.EXAMPLES))
    """The board with its thickness: GN 13, OSB/3 11, Plywood 12, P5 12, or another maker's."""
    screws: Annotated[Quantity | None, Reads(_screws, {"type": "string", "examples": ["auto", "150 mm"]})] = None
    """The fasteners' spacing along the board's edges; `auto`, the default, takes the fewest that pass."""
    fastener: Annotated[Fastening, BeforeValidator(_fastening, json_schema_input_type=Fastening | str)] | None = None
    """By default the handbook's screw; `nail` for GU 9. A wood-based panel needs a size, such as `nail 2.8x65`."""
    service_class: ServiceClass | None = None
    """That of this board, if it is damper than the wall's."""

    @property
    def fixed_by(self) -> Fastener:
        return self.fastener.fastener if self.fastener else Fastener()

    @model_validator(mode="after")
    def _board_is_known(self) -> Self:
        boards.check_known(self.board, self.fixed_by)
        return self


class WallHoldDown(HoldDown):
    """A tie against uplift at a shear wall's end."""

    shear_capacity: Force | None = None
    """Its design resistance across the wall, if it also holds the end stud against the wind there."""


class Erection(Model):
    """The stage in which only the boards that stand the weather are up."""

    force: Racking
    """The design force along the top of the wall."""
    loads: tuple[Load, ...] = Field((), max_length=MAX_LOADS)
    """The vertical loads at that stage, as `axial` in kN/m."""

    @model_validator(mode="after")
    def _loads_are_vertical(self) -> Self:
        _check_vertical(self.loads)
        return self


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
    M_Rd: Moment | None = None
    """Its moment resistance, where wind or an eccentric load bends it."""
    V_Rd: Force | None = None
    """Its shear resistance."""
    source: Words
    """Document, table and edition."""

    @property
    def values(self) -> dict[str, Quantity]:
        return {key: value for key, value in self if isinstance(value, Quantity)}

    @model_validator(mode="before")
    @classmethod
    def _name_the_right_key(cls, data: Any) -> Any:
        for key, right in _OWN_KEYS.items():
            if isinstance(data, dict) and key in data:
                raise InputError(f"a shear wall takes this resistance as 'capacity' under '{right}'", key)
        return data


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
    restraint: Annotated[Quantity, linkable(measure("0 kN", "1000 kN"))] | None = None
    """A design value of weight that holds down each segment's end, in place of that from `loads`."""
    hold_down: WallHoldDown | None = None
    """The hold-down at each end of every segment."""
    anchors: Anchors | None = None
    """The anchors against sliding."""
    supplied: tuple[SuppliedFrame, ...] = Field((), max_length=4)
    """Resistances of the end stud from your own sources."""
    sill: Annotated[Profile, Reads(_sill, {"type": "string", "examples": ["45x120 C24"]})] | None = None
    """The timber sill that a steel frame stands on; without it, it stands on concrete or steel."""
    sill_plate: Annotated[Quantity, measure("30 mm", "400 mm")] | None = None
    """The length of a stiff plate between a steel end stud and that sill, as wide as the stud is deep."""
    cross_wind: Annotated[Quantity, linkable(measure("0.01 kN/m²", "10 kN/m²"))] | None = None
    """The characteristic wind pressure across the wall that acts together with its racking force."""
    erection: Erection | None = None
    """A stage of erection in which the wind barrier alone braces the wall."""

    @model_validator(mode="after")
    def _loads_are_vertical(self) -> Self:
        _check_vertical(self.loads)
        return self


class WallType(Framing):
    """How a shear wall is built."""

    frame: Annotated[Frame, Reads(read_frame, {"type": "string", "examples": list(FRAMES)})] = TIMBER
    """XR, ER, GFR, THR 0,7 / 1,0 / 1,2, timber, or a stud such as 45x120 C24; in a building, its stud wall's."""
    spacing: Spacing
    """The distance between studs. With `board_width` it selects the handbook's formula."""
    board_width: Annotated[int, Reads(_board_width, {"type": "string", "examples": ["900 mm", "1200 mm"]})]
    """900 mm or 1200 mm in the handbook's model; by method A any whole number of stud spacings."""
    studs: Annotated[str, choice("a direction", ("vertical", "horizontal"))] = "vertical"
    """Which way the studs run. The boards always stand."""
    sides: tuple[Annotated[tuple[Layer, ...], Field(min_length=1, max_length=3)], ...] = Field(
        min_length=1, max_length=2
    )
    """One or two sides, each with one to three layers from the frame outward."""
    service_class: ServiceClass = 1
    """The service class of the frame and of all boards but a wind barrier."""
    model: Annotated[str, choice("a model", ("handbook", "method_a"))] | None = None
    """`handbook`, or `method_a` of EN 1995-1-1. Left out, a timber frame must meet both where both apply."""
    joint_studs: Annotated[int, choice("a number of studs", (1, 2))] = 1
    """How many studs stand behind a joint between wood-based panels."""


def merged(*levels: Framing) -> Framing:
    """Each key from the last level that gives it."""
    given = {key: getattr(level, key) for level in levels for key in level.model_fields_set & {*Framing.model_fields}}
    return Framing.model_construct(**given)


def check_gaps(segments: tuple[Quantity, ...], gaps: Gaps) -> None:
    if gaps and len(gaps) != len(segments) - 1:
        raise InputError(f"{len(segments)} segment(s) have {len(segments) - 1} gap(s) between them", "gaps")
