"""A wall type resolved against its country's chapter: the formula that applies, and each layer's fastener."""

from __future__ import annotations

from dataclasses import dataclass

from ...actions.rules import Rules
from ...design.faults import InputError, not_among
from ...products.gypsum import lookup as boards
from ...products.gypsum.lookup import Board, Fastener
from ...sheet import Quantity, Source, Text, quantity
from .inputs import Layer, WallType

HIGHEST = quantity("4 m")


@dataclass(frozen=True)
class Formula:
    """One of the chapter's cases of H = k·F_d·b/s."""

    key: str
    unit_width: int
    factor: str | None = None
    counts_part_boards: bool = True


_FORMULAS = {
    (450, 900): Formula("standard", 900),
    (600, 1200): Formula("standard", 1200),
    (600, 900): Formula("taped", 1200),
    (900, 900): Formula("ergonomic", 900, "0.95", False),
}


@dataclass(frozen=True)
class Ply:
    """A layer. Without a fastener value it carries nothing."""

    label: str  # A1 is the inner layer of the first side
    board: Board
    kind: str
    fastener: Fastener | None
    spacing: Quantity | None  # None is auto


@dataclass(frozen=True)
class Side:
    label: str
    plies: tuple[Ply, ...]
    count: int = 1  # 2 if the other side is the same


@dataclass(frozen=True)
class Boarding:
    type: WallType
    country: str
    formula: Formula | None
    sides: tuple[Side, ...]

    @property
    def source(self) -> Source:
        return boards.source(self.country)

    @property
    def unit_width(self) -> int:
        return self.formula.unit_width if self.formula else self.type.board_width

    @property
    def plies(self) -> list[Ply]:
        return [ply for side in self.sides for ply in side.plies]

    @property
    def title(self) -> Text:
        frame = Text("frame.timber") if self.type.frame.name == "timber" else self.type.frame.name
        sides = [" + ".join(layer.board for layer in side) for side in self.type.sides]
        return Text("build_up.shear_wall", frame=frame, spacing=self.type.spacing.to("mm"), boards=" | ".join(sides))

    def outside_method(self, height: Quantity) -> Text | None:
        """Why the chapter's model does not cover the wall, if it does not."""
        wall = self.type
        if self.formula is None:
            return Text("no_formula", spacing=wall.spacing, width=quantity(f"{wall.board_width} mm"))
        if wall.model == "method_a" and self.formula.key != "standard":
            return Text("method_a.needs_frame")
        highest = quantity("2.4 m") if wall.studs == "horizontal" else HIGHEST
        if height > highest:
            return Text("too_high", height=height, most=highest)
        for ply in self.plies:
            if ply.fastener and ply.board.service_class < wall.service_class:
                return Text("too_damp", board=ply.board.name, number=wall.service_class)
        if not any(ply.fastener for ply in self.plies):
            return Text("no_fastener_values")
        return None


def _formula(wall: WallType) -> Formula | None:
    spacing = wall.spacing.number("mm")
    if wall.studs == "horizontal":
        return Formula("horizontal", wall.board_width, "0.34", False) if spacing == 600 else None
    found = _FORMULAS.get((int(spacing), wall.board_width)) if spacing.is_integer() else None
    return None if found and found.key == "ergonomic" and not wall.frame.is_thin else found


def _ply(wall: WallType, country: str, side: int, index: int, layer: Layer) -> Ply:
    if layer.board not in boards.boards_of(country):
        message = not_among(layer.board, boards.boards_of(country), "in the bracing chapter of this country")
        raise InputError(message, "sides", side, index, "board")
    board = boards.board(country, layer.board, layer.fastener)
    if board is None or (layer.fastener == "nail" and wall.frame.family != "timber"):
        raise InputError("only the Norwegian GU 9 on timber can be nailed", "sides", side, index, "fastener")
    # The chapter counts two layers a side; method A has a rule for one only.
    counted = index < (1 if wall.model == "method_a" else 2)
    fastener = boards.fastener(country, wall.frame.table_rows, layer.board, index, layer.fastener) if counted else None
    return Ply(f"{'AB'[side]}{index + 1}", board, layer.fastener, fastener, layer.screws)


def boarding_of(wall: WallType, rules: Rules) -> Boarding:
    if wall.model == "method_a" and not rules.set.is_eurocode:
        raise InputError(f"method A belongs to the Eurocodes, not to {rules.set.name}", "model")
    if wall.model == "method_a" and wall.frame.family != "timber":
        raise InputError("method A is for timber frames", "model")
    country = rules.set.country
    sides = [
        Side("AB"[side], tuple(_ply(wall, country, side, index, layer) for index, layer in enumerate(layers)))
        for side, layers in enumerate(wall.sides)
    ]
    written = [[(layer.board, layer.screws, layer.fastener) for layer in layers] for layers in wall.sides]
    if len(sides) == 2 and written[0] == written[1]:
        sides = [Side("A", sides[0].plies, count=2)]
    return Boarding(wall, country, _formula(wall), tuple(sides))
