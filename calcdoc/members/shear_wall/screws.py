"""The screw spacings that a side may have, and the search for the fewest screws."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ...products.gypsum.lookup import NORMAL_SPACING, spacing_pairs
from ...sheet import Quantity, quantity
from ...sheet.units import Number
from .boarding import Boarding, Ply, Side

Spacings = tuple[Number, ...]  # in mm, for the layers of one side
_METHOD_A_WIDEST = {"screw": 200, "nail": 150}


def limits(boarding: Boarding, side: Side, index: int, inner: Number) -> tuple[int, int]:
    """The least and greatest spacing of a layer in mm, when the first layer has the spacing `inner`.

    The outermost layer is never screwed more sparsely than normal, and a third layer exactly so.
    """
    ply, width, layers = side.plies[index], boarding.type.board_width, len(side.plies)
    least, most = ply.board.least_spacing, NORMAL_SPACING[width]
    if index == 2:
        return most, most
    if layers > 1:
        pairs = spacing_pairs(boarding.country, layers, width)
        if index == 0:
            least, most = max(least, pairs[0][0]), pairs[-1][0]
        else:
            # Between two rows the stricter applies: that of the next smaller inner spacing.
            least = max(least, next((second for first, second in reversed(pairs) if first <= inner), pairs[0][1]))
            most = most if layers == 2 else pairs[0][1]
    if boarding.type.model == "method_a" and ply.fastener:
        most = min(most, _METHOD_A_WIDEST[ply.kind])
    return least, most


def _choices(boarding: Boarding, side: Side, index: int, inner: Number) -> list[Number]:
    if given := side.plies[index].spacing:
        return [given.to("mm").magnitude]
    least, most = limits(boarding, side, index, inner)
    steps = {*range(-(-least // 10) * 10, most + 1, 10), least, most}
    steps |= {225} if boarding.type.board_width == 900 and least <= 225 <= most else set()
    return [Fraction(step) for step in sorted(steps)]


def _is_allowed(boarding: Boarding, side: Side, spacings: Spacings) -> bool:
    ranges = (limits(boarding, side, index, spacings[0]) for index in range(len(spacings)))
    return all(least <= spacing <= most for spacing, (least, most) in zip(spacings, ranges, strict=True))


def _arrangements(boarding: Boarding, side: Side) -> Iterator[Spacings]:
    for inner in _choices(boarding, side, 0, 0):
        found: list[Spacings] = [(inner,)]
        for index in range(1, len(side.plies)):
            found = [(*start, spacing) for start in found for spacing in _choices(boarding, side, index, inner)]
        yield from found


@dataclass(frozen=True)
class _Option:
    spacings: Spacings
    screws: Number  # per mm of edge
    strength: Number


def _worthwhile(boarding: Boarding, side: Side, strength: Callable[[Ply, Number], Number]) -> list[_Option]:
    """The arrangements that no other beats with fewer screws, from the sparsest."""
    every = list(_arrangements(boarding, side))
    # If the given spacings break the rules whatever `auto` does, the spacing check will say so.
    allowed = [spacings for spacings in every if _is_allowed(boarding, side, spacings)] or every
    options = [
        _Option(spacings, sum(1 / s for s in spacings), sum(map(strength, side.plies, spacings)))
        for spacings in allowed
    ]
    kept: list[_Option] = []
    for option in sorted(options, key=lambda option: (option.screws, -option.strength)):
        if not kept or option.strength > kept[-1].strength:
            kept.append(option)
    return kept


def fewest_screws(
    boarding: Boarding, strength: Callable[[Ply, Number], Number], enough: Callable[[Sequence[Number]], bool]
) -> dict[str, Quantity]:
    """The spacing of each layer: with the fewest screws that are `enough`, or else as strong as can be.

    `strength` is a layer's resistance at a spacing, and `enough` judges those of the sides.
    """
    *first, last = (_worthwhile(boarding, side, strength) for side in boarding.sides)
    starts: list[list[_Option]] = [[option] for option in first[0]] if first else [[]]
    found = []
    for start in starts:
        known = [option.strength for option in start]
        index = bisect_left(last, True, key=lambda option: enough([*known, option.strength]))
        if index < len(last):
            found.append([*start, last[index]])
    best = min(found, key=lambda options: sum(option.screws for option in options), default=[*starts[-1], last[-1]])
    return {
        ply.label: ply.spacing or quantity(f"{spacing} mm")
        for side, option in zip(boarding.sides, best, strict=True)
        for ply, spacing in zip(side.plies, option.spacings, strict=True)
    }
