"""The board on a floor, which shares a footfall between the joists."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...catalogue import table
from ...design.fields import fold
from ...sheet import Quantity, Source, quantity


@dataclass(frozen=True)
class Deck:
    name: str
    thickness: Quantity
    modulus: Quantity
    source: Source


def read_deck(text: str) -> Deck:
    """Read a board and its thickness in mm, such as `P5 22`."""
    decks = table("timber-decks")
    if found := re.fullmatch(r"(p5|p6|osb/?3)(\d{1,2}(?:\.\d)?)(?:mm)?", fold(text)):
        thickness = quantity(f"{found[2]} mm")
        for row in decks.rows:
            same_board = fold(row["board"]).replace("/", "") == found[1].replace("/", "")
            if same_board and decks.cell(row, "thicker_than") < thickness <= decks.cell(row, "up_to"):
                return Deck(f"{row['board']} {found[2]}", thickness, decks.cell(row, "E_m"), decks.source)
    raise ValueError(f"'{text}' is not a known deck; write P5, P6 or OSB/3 and a thickness up to 25 mm, as in P5 22")
