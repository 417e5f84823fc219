"""Look-ups in the two bracing chapters: boards, fasteners and screw spacings. Each country has its own."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache

from ...catalogue import table
from ...sheet import Quantity, Source, quantity
from ..profiles import product_key

_CHAPTERS = ("SE", "NO")
_ASSUMED_LEAST_SPACING = 80  # mm; that of the chapter's other Glasroc boards


def source(chapter: str) -> Source:
    return Source(f"bracing_{chapter.lower()}")


@cache
def board_names() -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for chapter in _CHAPTERS for name in boards_of(chapter)))


def board_name(written: str) -> str | None:
    """`gn13`, `GNE 13` and `Gyproc GN 13 Normal` are all GN 13."""
    plain = re.sub(r"normal|robust|protectf?|hydro|ergo|vindskyddsskiva|våtrumsskiva", "", product_key(written))
    for name in board_names():
        letters, number = name.lower().split()
        if re.fullmatch(f"{letters}e?{number}", plain):
            return name
    return None


@dataclass(frozen=True)
class BoardRow:
    name: str
    thickness: Quantity
    service_class: int  # the dampest that its values hold for
    least_spacing: int  # mm
    least_is_assumed: bool


@dataclass(frozen=True)
class FastenerRow:
    name: str
    characteristic: Quantity
    design: Quantity  # as printed: to BKR in safety class 2, or to NS 3470


def boards_of(chapter: str) -> list[str]:
    return list(dict.fromkeys(row["board"] for row in table(f"bracing-{chapter.lower()}-boards").rows))


def board(chapter: str, name: str, kind: str) -> BoardRow | None:
    found = table(f"bracing-{chapter.lower()}-boards")
    for row in found.where(board=name, kind=kind):
        least = row["least_spacing"]
        thickness = found.cell(row, "thickness")
        return BoardRow(name, thickness, int(row["service_class"]), int(least or _ASSUMED_LEAST_SPACING), not least)
    return None


def fastener(chapter: str, frame: str, name: str, layer: int, kind: str) -> FastenerRow | None:
    """The fastener of a board in the first or second layer, if the chapter has one."""
    found = table(f"bracing-{chapter.lower()}-fasteners")
    for row in found.where(frame=frame, board=name, layer="inner" if layer == 0 else "outer", kind=kind):
        return FastenerRow(row["fastener"], found.cell(row, "F_k"), found.cell(row, "F_d"))
    return None


@cache
def spacing_pairs(chapter: str, layers: int, width: int) -> tuple[tuple[int, int], ...]:
    """Spacings of the first layer, rising, each with the least that the second may then have."""
    rows = table(f"bracing-{chapter.lower()}-layer-spacing").where(layers=layers, board_width=width)
    return tuple((int(row["inner"]), int(row["second"])) for row in rows)


def screws_per_short_edge(width: int, spacing: Quantity, least: int = 70) -> int:
    """The rule that gives every count in the chapters' tables: the corner screws stand 15 mm in from the
    edges, but no screw is added that would bring the spacing below the `least`.
    """
    needed = int(-(-quantity(f"{width - 30} mm").si // spacing.si))
    return (min(needed, width // least) if spacing >= quantity(f"{least} mm") else needed) + 1
