"""The keys that describe a floor's or a roof's diaphragm."""

from __future__ import annotations

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, PlainValidator, model_validator

from ...design.faults import InputError
from ...design.fields import Model, Name, Reads, Words, choice, fold, measure, read_measure
from ...products import boards
from ...products.frames import FRAMES, Frame, frame_of, read_frame
from ...products.inputs import Force
from ...products.profiles import Profile
from ...products.sheathing import Fastener
from ...sheet import Basis, Datum, Quantity, Source
from ..shear_wall.inputs import Fastening

Framing = Annotated[Frame, Reads(read_frame, {"type": "string", "examples": ["45x220 C24", *FRAMES]})]


class Connection(Model):
    """A connection or a member with your own resistance."""

    capacity: Force
    """Its design resistance under wind."""
    source: Words
    """Product, document and table."""

    @property
    def datum(self) -> Datum:
        return Datum.known(self.capacity, Source.user(self.source), Basis.SUPPLIED)


class RowOfFixings(Connection):
    """Fixings in a row; `capacity` is that of one."""

    spacing: Annotated[Quantity, measure("20 mm", "2400 mm")]
    """Their greatest spacing."""


class Battens(Connection):
    """Battens between the boards and the joists; `capacity` is that of the fixing at one crossing."""

    spacing: Annotated[Quantity, measure("100 mm", "1200 mm")]
    """The distance between the battens."""


def _read_chord(given: Any) -> Profile | Connection:
    if isinstance(given, dict):
        return Connection.model_validate(given)
    frame = read_frame(given) if isinstance(given, str) else None
    if frame is None or frame.stud is None or not frame.is_solid_timber:
        raise ValueError("expected solid timber such as 45x195 C24, or for any other chord {capacity: …, source: …}")
    return frame.stud


def _screws(written: str) -> Quantity | None:
    return None if fold(written) == "auto" else read_measure(written, "20 mm", "1200 mm")


def _fastening(given: Any) -> Any:
    return {"kind": given} if isinstance(given, str) else given


class DiaphragmKeys(Model):
    """The boards that carry the wind to the shear walls: the deck on joists or rafters, or the trusses' ceiling."""

    by: Words | None = None
    """The document that covers the diaphragm, in place of all the other keys."""
    board: Name | None = Field(None, examples=list(boards.EXAMPLES))
    """The board with its thickness, such as OSB/3 18, P6 22 or GN 13."""
    fastener: Annotated[Fastening, BeforeValidator(_fastening, json_schema_input_type=Fastening | str)] | None = None
    """For gypsum by default the handbook's screw. A wood-based panel needs a size, such as `ring nail 2.8x65`."""
    screws: Annotated[Quantity | None, Reads(_screws, {"type": "string", "examples": ["auto", "150 mm"]})] = None
    """The fasteners' spacing along the boards' edges; `auto`, the default, takes the fewest that pass."""
    frame: Framing | None = None
    """The joists, blocking or battens that the boards are fixed to; by default timber like the chord."""
    joint_studs: Annotated[int, choice("a number of joists", (1, 2))] = 1
    """How many joists lie behind a joint between wood-based panels."""
    battens: Battens | None = None
    """The battens, if the boards are not fixed straight to the joists or trusses."""
    chord: Annotated[
        Profile | Connection | None, PlainValidator(_read_chord, json_schema_input_type=str | Connection)
    ] = None
    """The top plate or rim joist along the edges and the walls' lines, such as `45x195 C24`; or its resistance."""
    splice: Connection | None = None
    """A splice of the chord, in tension."""
    transfer: RowOfFixings | None = None
    """The fixings between the diaphragm and the top of a shear wall."""
    ties: Connection | None = None
    """The ties at the corners of holes and at re-entrant corners."""

    @property
    def fixed_by(self) -> Fastener:
        return self.fastener.fastener if self.fastener else Fastener()

    @property
    def fixed_to(self) -> Frame | None:
        return self.frame or (frame_of(self.chord) if isinstance(self.chord, Profile) else None)

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if self.by:
            if others := sorted(self.model_fields_set - {"by"}):
                raise InputError("'by' hands over the whole diaphragm; leave this out, or use 'elsewhere'", others[0])
            return self
        if not self.board:
            raise InputError("give the diaphragm's 'board', or 'by' with the document that covers it")
        boards.check_known(self.board, self.fixed_by)
        if self.battens and not self.frame:
            raise InputError("give the battens' section as 'frame', such as 45x45 C24", "battens")
        if not self.fixed_to:
            raise InputError("give the 'frame' that the boards are fixed to, or a timber 'chord'")
        return self
