"""The site of a design."""

from __future__ import annotations

from typing import Annotated

from ..sheet import Quantity
from .fields import Model, Words, measure


class Site(Model):
    """Climate values from the official maps. They are never guessed from a place name."""

    snow: Annotated[Quantity, measure("0 kN/m²", "20 kN/m²")] | None = None
    """The snow load on the ground. It also selects the Swedish ψ factors for snow."""
    source: Words | None = None
    """Where the values were read."""
