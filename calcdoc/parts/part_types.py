"""The part types that a design can hold."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from .beams import BeamPart, PostPart
from .bracing import Bracing, ShearWall
from .calculation import OwnCalculation
from .studs import Ceiling, StudWall
from .text import TextPart

AnyPart = Annotated[
    StudWall | Ceiling | BeamPart | PostPart | ShearWall | Bracing | OwnCalculation | TextPart,
    Field(discriminator="type"),
]
