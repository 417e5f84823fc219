"""Binds painted batches into one document, with the page numbers that they could not know."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..assets import FACES
from .batches import UNNUMBERED
from .engine import lay_out
from .painting import Page, Painted, draw

# The overlay has only numbers: in the footer, and where the batches left room for them.
_OVERLAY = """<style>
@page { @top-left { content: none } @top-right { content: none } @bottom-left { content: none } }
main > div { height: 1px } main > div + div { break-before: page }
.page { position: absolute; margin: -19mm 0 0 -23mm }
</style>"""


def _numbers(page: Page, numbers: dict[str, int]) -> str:
    place = '<span class="page" style="left: {}px; top: {}px; width: {}px">{}</span>'
    return "".join(place.format(x, y, right - x, numbers[target]) for target, (x, y, right, _) in page.references)


def bind(head: str, batches: Sequence[Painted], fetcher: Any, level: str) -> Any:
    """A WeasyPrint document of all the pages, each under an overlay."""
    pages = [page for batch in batches for page in batch.pages]
    numbers = {name: number for number, page in reversed(list(enumerate(pages, start=1))) for name in page.anchors}
    faces = "".join(
        f'<span style="font-weight: {weight}; font-style: {style}">0</span>' for weight, style in FACES.values()
    )
    sheets = "".join(f"<div>{_numbers(page, numbers)}</div>" for page in pages)
    document = lay_out(head.replace(UNNUMBERED, _OVERLAY) + sheets, fetcher, level)
    for page, overlay in zip(pages, document.pages, strict=True):
        page.layers.append(overlay)

    # Drawing a digit in each face loads the fonts, which are then told what the batches used.
    specimen = lay_out(head + faces, fetcher, level)
    draw(specimen, specimen.pages[0])
    for batch in batches:
        for key, (widths, text) in batch.glyphs.items():
            font = document.fonts.setdefault(key, specimen.fonts[key])
            font.widths, font.to_unicode = widths | font.widths, text | font.to_unicode
    document.pages, document.specimen = pages, specimen
    return document
