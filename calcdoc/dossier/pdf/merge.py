"""Binds painted batches into one document, with the page numbers that they could not know."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..assets import FACES
from .engine import lay_out
from .formula_layout import Box, Style, words
from .inserts import Pen
from .pages import Blank, Painted, draw


@dataclass
class _Number:
    """A layer of a page: one blank, filled in from its right edge."""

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


def bind(head: str, batches: Sequence[Painted], fetcher: Any, level: str) -> Any:
    """A WeasyPrint document of all the pages."""
    # Drawing a digit in each face loads the fonts, which are then told what the batches used.
    face = '<span style="font-weight: {}; font-style: {}">0</span>'
    document = lay_out(head + "".join(face.format(*how) for how in FACES.values()), fetcher, level)
    specimen = document.pages[0]
    draw(document, specimen)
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
