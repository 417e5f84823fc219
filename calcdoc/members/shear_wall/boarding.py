"""A wall type resolved: each layer's board and fastener, and the model that gives the wall's resistance."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...actions.rules import Rules
from ...codes.en1995.racking import METHOD_A
from ...design.faults import InputError, within
from ...products import boards
from ...products.gypsum import lookup
from ...products.sheathing import Board, Mounting, Sheathing
from ...sheet import Quantity, Source, Text, quantity
from .inputs import Layer, WallType

_HIGHEST = quantity("4 m")
_HIGHEST_ON_HORIZONTAL_STUDS = quantity("2.4 m")
_HANDBOOK_WIDTHS = (900, 1200)
_EDGE_TOLERANCE = 5  # mm that a board's edge may lie off a stud's centre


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


@dataclass(frozen=True, eq=False)
class Ply:
    """A layer of boards on one side."""

    label: str  # A1 is the inner layer of the first side
    sheathing: Sheathing
    mounting: Mounting
    spacing: Quantity | None  # None is auto
    carries: bool  # it has a fastener value, and the model counts a layer in its place

    @property
    def board(self) -> Board:
        return self.sheathing.board

    def describe(self, key: str) -> Text:
        return Text(key, label=self.label, board=self.board.name, fastener=self.board.fastener or "")


@dataclass(frozen=True)
class Side:
    label: str
    plies: tuple[Ply, ...]
    count: int = 1  # 2 if the other side is the same
    faces: str | None = None  # outside or inside, where that is known

    @property
    def title(self) -> Text:
        if self.count == 2:
            return Text.verbatim("A + B")
        if self.faces:
            return Text("named", what=self.label, name=Text(f"side.{self.faces}"))
        return Text.verbatim(self.label)


@dataclass(frozen=True)
class Boarding:
    type: WallType
    chapter: Source  # the country's bracing chapter
    formula: Formula | None
    sides: tuple[Side, ...]
    by_method_a: bool  # or else by the handbook's model
    has_method_a_too: bool  # the handbook's model is used, on a frame that the Eurocodes have method A for

    @property
    def source(self) -> Source:
        return METHOD_A if self.by_method_a else self.chapter

    @property
    def must_meet_method_a_too(self) -> bool:
        return self.has_method_a_too and self.type.model is None

    @property
    def unit_width(self) -> int:
        return self.formula.unit_width if self.formula else self.type.board_width

    @property
    def plies(self) -> list[Ply]:
        return [ply for side in self.sides for ply in side.plies]

    @property
    def is_on_both_sides(self) -> bool:
        return sum(side.count for side in self.sides) == 2

    @property
    def has_stud_under_every_edge(self) -> bool:
        return _has_stud_under_every_edge(self.type)

    @property
    def title(self) -> Text:
        frame = Text("frame.timber") if self.type.frame.name == "timber" else self.type.frame.name
        sides = [" + ".join(ply.board.name for ply in side.plies) for side in self.sides for _ in range(side.count)]
        return Text("build_up.shear_wall", frame=frame, spacing=self.type.spacing.to("mm"), boards=" | ".join(sides))

    def outside_method(self, height: Quantity) -> Text | None:
        """Why the model does not cover the wall, if it does not."""
        wall, carrying = self.type, [ply for ply in self.plies if ply.carries]
        if self.by_method_a and self.formula is None:
            return Text("method_a.needs_frame")
        if self.formula is None:
            return Text("no_formula", spacing=wall.spacing, width=quantity(f"{wall.board_width} mm"))
        highest = _HIGHEST_ON_HORIZONTAL_STUDS if wall.studs == "horizontal" else _HIGHEST
        is_limited = not self.by_method_a or any(ply.board.in_handbook for ply in carrying)
        if is_limited and height > highest:
            return Text("too_high", height=height, most=highest)
        for ply in carrying:
            if ply.board.dampest_class < ply.mounting.service_class:
                return Text("too_damp", board=ply.board.name, number=ply.mounting.service_class)
        return None if carrying else Text("no_fastener_values")

    def during_erection(self) -> Boarding:
        """The wall with only its inner layers that stand the weather; it may then have no sides."""
        sides = [replace(side, plies=side.plies[:1]) for side in self.sides if side.plies[0].board.stands_weather]
        return replace(self, sides=tuple(sides))


def _has_stud_under_every_edge(wall: WallType) -> bool:
    spacing = wall.spacing.number("mm")
    off_centre = abs(wall.board_width - round(wall.board_width / spacing) * spacing)
    return wall.studs == "vertical" and off_centre <= _EDGE_TOLERANCE


def _formula(wall: WallType, by_method_a: bool) -> Formula | None:
    spacing = wall.spacing.number("mm")
    if by_method_a:
        return Formula("standard", wall.board_width) if _has_stud_under_every_edge(wall) else None
    if wall.studs == "horizontal":
        is_covered = spacing == 600 and wall.board_width in _HANDBOOK_WIDTHS
        return Formula("horizontal", wall.board_width, "0.34", False) if is_covered else None
    found = _FORMULAS.get((int(spacing), wall.board_width)) if spacing.is_integer() else None
    return None if found and found.key == "ergonomic" and not wall.frame.is_thin else found


def _ply(wall: WallType, rules: Rules, side: int, index: int, layer: Layer, is_outside: bool) -> Ply:
    mounting = Mounting(wall.frame, layer.fixed_by, index, max(wall.service_class, layer.service_class or 1))
    with within("sides", side, index):
        sheathing = boards.mount(layer.board, mounting, rules)
        if is_outside and mounting.service_class == 1 and not sheathing.board.in_handbook:
            mounting = replace(mounting, service_class=2)
            sheathing = boards.mount(layer.board, mounting, rules)
    carries = sheathing.board.fastener is not None and index < 2  # the chapter counts two layers a side
    return Ply(f"{'AB'[side]}{index + 1}", sheathing, mounting, layer.screws, carries)


def _uses_method_a(wall: WallType, rules: Rules, inner_plies: Sequence[Ply]) -> bool:
    if wall.model == "method_a" and not rules.set.is_eurocode:
        raise InputError(f"method A belongs to the Eurocodes, not to {rules.set.name}", "model")
    if wall.model == "method_a" and not wall.frame.is_timber:
        raise InputError("method A is for timber frames", "model")
    if wall.model == "handbook" and any(ply.board.by_section_8 for ply in inner_plies):
        raise InputError("wood-based panels on timber are calculated by method A; leave 'model' out", "model")
    if wall.model or not (rules.set.is_eurocode and wall.frame.is_timber):
        return wall.model == "method_a"
    return wall.board_width not in _HANDBOOK_WIDTHS or not all(ply.board.in_handbook for ply in inner_plies)


def _build_up(plies: Sequence[Ply]) -> list[tuple[Board, Quantity | None, Mounting]]:
    return [(ply.board, ply.spacing, ply.mounting) for ply in plies]


def _sides(layers: Sequence[Sequence[Ply]], outside_first: bool) -> tuple[Side, ...]:
    if len(layers) == 2 and _build_up(layers[0]) == _build_up(layers[1]):
        return (Side("A", tuple(layers[0]), count=2),)
    exposed = [any(ply.board.stands_weather for ply in plies) for plies in layers]
    if outside_first:
        exposed = [True, False]
    sides = []
    for label, plies, is_exposed in zip("AB", layers, exposed, strict=False):
        faces = "outside" if is_exposed else "inside"
        sides.append(Side(label, tuple(plies), faces=faces if exposed.count(True) == 1 else None))
    return tuple(sides)


def boarding_of(wall: WallType, rules: Rules, is_external: bool = False) -> Boarding:
    """`is_external` says that the first of two sides faces the outside."""
    outside_first = is_external and len(wall.sides) == 2
    layers = [
        [_ply(wall, rules, side, index, layer, outside_first and side == 0) for index, layer in enumerate(written)]
        for side, written in enumerate(wall.sides)
    ]
    by_method_a = _uses_method_a(wall, rules, [plies[0] for plies in layers])
    if by_method_a:  # it has a rule for one layer only
        layers = [[inner, *(replace(ply, carries=False) for ply in outer)] for inner, *outer in layers]
    return Boarding(
        wall,
        lookup.source(rules.set.choices["bracing_chapter"]),
        _formula(wall, by_method_a),
        _sides(layers, outside_first),
        by_method_a,
        has_method_a_too=rules.set.is_eurocode and wall.frame.is_timber and not by_method_a,
    )
