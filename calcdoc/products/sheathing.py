"""What a maker's package must say of a board that braces, and what it is told of where the board sits."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Protocol

from ..actions.rules import Rules
from ..design.fields import fold
from ..sheet import Datum, Quantity, Sheet, Text, Value, quantity
from .frames import Frame

_SHANKS = {
    **dict.fromkeys(("nail", "roundnail", "smoothnail", "spik", "spiker"), "nail"),
    **dict.fromkeys(("ringnail", "ringshanknail", "kamspik", "kamspiker"), "ring nail"),
    **dict.fromkeys(("squarenail", "groovednail", "trådspik", "firkantspiker"), "square nail"),
    **dict.fromkeys(("screw", "skruv", "skrue"), "screw"),
}


@dataclass(frozen=True)
class Fastener:
    """A fastener as the design describes it."""

    shank: str = "screw"  # screw, nail, ring nail or square nail
    diameter: Quantity | None = None
    length: Quantity | None = None
    supplied: Datum | None = None  # its characteristic resistance in this board and frame
    least_spacing: int | None = None  # mm, by the same source

    @property
    def kind(self) -> str:
        return "screw" if self.shank == "screw" else "nail"

    @property
    def title(self) -> Text:
        shank = Text(f"fastener.{self.shank}")
        if self.diameter and self.length:
            return Text("fastener.sized", shank=shank, diameter=self.diameter, length=self.length)
        if self.supplied:
            return Text("named", what=shank, name=self.supplied.source)
        return shank


def read_fastener(written: str) -> Fastener:
    """`screw`, `nail 2.8x65`, `ring nail 65x2,5`: the smaller figure is the diameter."""
    number = r"(\d{1,3}(?:\.\d{1,2})?)"
    found = re.fullmatch(rf"(\D+?)(?:{number}[x×*]{number}(?:mm)?)?", fold(written))
    if not found or found[1] not in _SHANKS:
        raise ValueError(
            f"'{written}' is not a fastener; write screw, nail, ring nail or square nail, as in nail 2.8x65"
        )
    if not found[2]:
        return Fastener(_SHANKS[found[1]])
    diameter, length = sorted(quantity(f"{figure} mm") for figure in (found[2], found[3]))
    if not quantity("1.5 mm") <= diameter <= quantity("6 mm") or length < quantity("15 mm"):
        raise ValueError("the rules for nails cover a diameter of 1.5 to 6 mm, and a length from 15 mm")
    return Fastener(_SHANKS[found[1]], diameter, length)


@dataclass(frozen=True)
class Mounting:
    """Where and how a layer of boards is fixed."""

    frame: Frame
    fastener: Fastener
    position: int = 0  # 0 next to the frame
    service_class: int = 1


@dataclass(frozen=True)
class Board:
    """The facts of a board with its fastener. Spacings are in mm."""

    name: str
    thickness: Quantity
    material: Text
    fastener: Text | str | None  # its name; None if it has no value here, and then the layer carries nothing
    least_spacing: int
    dampest_class: int  # the dampest service class that its values hold for
    stands_weather: bool  # so that it can brace the frame before the building is closed
    in_handbook: bool = False  # the bracing chapters' model is meant for it
    by_section_8: bool = False  # method A may raise its fasteners' value by 1.2


class Sheathing(Protocol):
    """A layer of one maker's boards, as mounted. `label` tells its symbols from those of other layers."""

    @property
    def board(self) -> Board: ...

    def design_value(self, sheet: Sheet, rules: Rules, label: str) -> Value:
        """Work out F_d,<label>, the design resistance of one fastener to wind."""

    def check(self, sheet: Sheet, rules: Rules, label: str, shear_flow: Value, edges_per_stud: int) -> None:
        """The maker's further checks and conditions, for the shear flow that the fasteners can bring."""

    def spacing_pairs(self, layers: int, width: int) -> tuple[tuple[int, int], ...]:
        """Under further layers: its own spacings, rising, each with the least that the next layer may have."""


class BoardMaker(Protocol):
    """A package's boards."""

    @property
    def examples(self) -> tuple[str, ...]: ...

    def name(self, written: str) -> str | None:
        """The proper name of a board of this maker's, or None if it is no such board."""

    def mount(self, name: str, mounting: Mounting, rules: Rules) -> Sheathing:
        """Raises InputError at `board` or `fastener` if the board cannot be fixed so."""
