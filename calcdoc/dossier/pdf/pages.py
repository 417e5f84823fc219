"""Paints a batch into finished pages, which hold no layout and can be sent between processes."""

from __future__ import annotations

from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any

from .engine import Engine
from .fonts import require_bundled_file

SCALE = 0.75  # points per CSS pixel
Rectangle = tuple[float, float, float, float]


@dataclass(frozen=True)
class Blank:
    """The place for a page number: that of the anchor `target`, or without one the footer's page and count."""

    target: str | None
    text: str
    right: float
    baseline: float
    size: float
    colour: tuple[float, ...]


@dataclass
class Page:
    """Stands in for a WeasyPrint page. It has either its drawing operators, or the live page that can draw them."""

    width: float
    height: float
    bleed: dict[str, float]
    bookmarks: list[Any]
    anchors: dict[str, Rectangle]
    links: list[tuple[str, str, Rectangle, SimpleNamespace]]
    forms: dict[None, list[Any]]
    blanks: list[Blank]
    operators: bytes = b""
    opacities: dict[str, dict[str, float]] = field(default_factory=dict)
    layers: list[Any] = field(default_factory=list)

    def paint(self, stream: Any, scale: float) -> None:
        import pydyf

        for name, state in self.opacities.items():
            stream._resources["ExtGState"].setdefault(name, pydyf.Dictionary(state))
        stream.stream.append(self.operators)
        for layer in self.layers:
            layer.paint(stream, scale)


@dataclass
class Painted:
    pages: list[Page]
    glyphs: dict[int, tuple[dict[int, int], dict[int, str]]]  # by font: the widths and the text of those used
    document: Any = None  # keeps the fonts of live pages loaded


def _blank(target: str | None, holder: Any) -> Blank:
    (box,) = (box for box in holder.descendants() if hasattr(box, "text"))
    place = box.position_x + box.width, box.position_y + box.baseline
    return Blank(target, box.text, *place, box.style["font_size"], tuple(box.style["color"].coordinates))


def _page(live: Any) -> Page:
    links = [(kind, target, area, SimpleNamespace()) for kind, target, area, _ in live.links]
    holders = {box.element: (target, box) for _, target, _, box in live.links if box.element.get("class") == "page"}
    footers = [box for box in live._page_box.children if getattr(box, "at_keyword", "") == "@bottom-right"]
    blanks = [_blank(*holder) for holder in holders.values()] + [_blank(None, box) for box in footers]
    return Page(live.width, live.height, live.bleed, live.bookmarks, live.anchors, links, {None: []}, blanks)


def draw(document: Any, live: Any) -> tuple[bytes, dict[str, dict[str, float]]]:
    """A page's operators and opacities. The glyphs that it uses are noted in the document's fonts."""
    from weasyprint.pdf.stream import Stream

    resources: dict[str, dict[str, Any]] = {"ExtGState": {}}
    area = (0, 0, live.width, live.height)
    stream = Stream(document.fonts, area, resources, {}, None, document.color_profiles, document.output_intent)
    live.paint(stream, SCALE)
    operators = b"\n".join(line if isinstance(line, bytes) else line.encode() for line in stream.stream)
    return operators, {name: dict(state) for name, state in resources["ExtGState"].items()}


def can_be_sent(html: str) -> bool:
    """An image may bring fonts, masks and patterns, which only the process that writes the PDF can hold."""
    return "<img " not in html


def paint(html: str, engine: Engine) -> Painted:
    document = engine.lay_out(html)
    pages = [_page(live) for live in document.pages]
    for page, live in zip(pages, document.pages, strict=True):
        if can_be_sent(html):
            page.operators, page.opacities = draw(document, live)
        else:
            page.layers.append(live)
    for font in document.fonts.values():
        require_bundled_file(font)
    glyphs = {key: (font.widths, font.to_unicode) for key, font in document.fonts.items()}
    return Painted(pages, glyphs, None if can_be_sent(html) else document)
