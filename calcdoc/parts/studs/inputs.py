"""The keys that walls and ceilings share."""

from __future__ import annotations

from typing import Annotated, Self

from pydantic import Field, model_validator

from ...actions.inputs import MAX_LOADS, Load
from ...design.faults import InputError, within
from ...design.fields import Flag, Reads, choice
from ...products.inputs import BracedBy, Profiles, ServiceClass, Spacing, Splice, Supplied, read_deflection_limit
from ...products.profiles import product_key, select
from ...sheet import Quantity, quantity
from ..base import Part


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
    deflection_limit: Annotated[Quantity, Reads(read_deflection_limit, {"type": "string", "examples": ["L/300"]})] = (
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
