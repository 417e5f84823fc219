"""How beams and posts are listed in the dossier's tables."""

from __future__ import annotations

from collections.abc import Sequence

from ..products.sections import Section
from ..sheet import Cell, Quantity, Sheet, Text
from ..sheet.text import Symbol


def list_beam(
    sheet: Sheet, work: Sheet, kind: str, section: Section, spans: Sequence[Quantity], build_up: Cell = None
) -> None:
    """Take over the sheet that a beam was designed on. `kind` is beam, joist, rafter, lintel or top_plate."""
    facts: dict[Text | Symbol, Cell] = {Text("column.span"): tuple(span.to("m") for span in spans)}
    sheet.include_member(work, kind, type(section).__name__, build_up or section.name, facts)


def list_post(sheet: Sheet, work: Sheet, section: Section, height: Quantity) -> None:
    """Take over the sheet that a post was designed on."""
    sheet.include_member(work, "post", type(section).__name__, section.name, {Symbol("L"): height.to("m")})
