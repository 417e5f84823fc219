"""Joins painted batches into one document, and fills in the page numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..assets import FACES
from .engine import Engine
from .fonts import require_bundled_file
from .formula_layout import Box, Style, words
from .inserts import Pen
from .pages import Blank, Painted, draw


@dataclass
class _Number:
    """A page number, drawn right-aligned in the place that was left for it."""

    blank: Blank
    text: str
    pen: Pen
    style: Any

    def paint(self, stream: Any, scale: float) -> None:
        line, placed = words(self.text, Style(self.blank.size, 1)), Box(0, 0)
        placed.put(line, self.blank.right - line.width, self.blank.baseline)
        with stream.stacked():
            stream.transform(a=scale, d=scale)
            stream.set_color_rgb(*self.blank.colour)
            self.pen.draw(placed, stream, self.style)


def merge(head: str, batches: Sequence[Painted], engine: Engine) -> Any:
    """A WeasyPrint document of all the pages."""
    # Drawing a digit in each face loads the fonts, which are then told what the batches used.
    face = '<span style="font-weight: {}; font-style: {}">0</span>'
    document = engine.lay_out(head + "".join(face.format(*how) for how in FACES.values()))
    specimen = document.pages[0]
    draw(document, specimen)
    for font in document.fonts.values():
        require_bundled_file(font)
    for batch in batches:
        for key, (widths, text) in batch.glyphs.items():
            font = document.fonts[key]
            font.widths, font.to_unicode = widths | font.widths, text | font.to_unicode

    pages = [page for batch in batches for page in batch.pages]
    numbers = {name: number for number, page in reversed(list(enumerate(pages, start=1))) for name in page.anchors}
    pen, style = Pen(), specimen._page_box.style
    for number, page in enumerate(pages, start=1):
        for blank in page.blanks:
            figures = (numbers[blank.target],) if blank.target else (number, len(pages))
            page.layers.append(_Number(blank, re.sub(r"\d+", "{}", blank.text).format(*figures), pen, style))
    document.pages, document.specimen = pages, specimen
    return document
