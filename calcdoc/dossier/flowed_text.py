"""Turns the flowed text of an SVG image into lines that browsers and the PDF can show."""

from __future__ import annotations

import re
import textwrap
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

_SVG = "{http://www.w3.org/2000/svg}"
_LETTER_WIDTH, _LINE_HEIGHT = 0.5, 1.25  # em
_PIXELS = {"pt": 4 / 3, "mm": 96 / 25.4}


def _length(text: str | None, default: float) -> float:
    found = re.match(r"\s*(-?\d{1,9}(?:\.\d*)?)(\w*)", text or "")
    return float(found[1]) * _PIXELS.get(found[2], 1) if found else default


def _font_size(element: Element, inherited: float) -> float:
    styled = re.search(r"font-size\s*:([^;]*)", element.get("style", ""))
    return _length(styled[1] if styled else element.get("font-size"), inherited) or inherited


def _unflow(flow: Element) -> None:
    """Old Inkscape's flowed text is in no standard, and its frame would be drawn as a black bar. Set it in lines."""
    frame = flow.find(f"{_SVG}flowRegion/*")
    place = frame.attrib if frame is not None else {}
    left, top, width = _length(place.get("x"), 0), _length(place.get("y"), 0), _length(place.get("width"), 1e6)
    lines = []
    for paragraph in flow.iter(f"{_SVG}flowPara"):
        size = _font_size(paragraph, _font_size(flow, 16))
        letters = max(1, int(width / (size * _LETTER_WIDTH)))
        for words in textwrap.wrap("".join(paragraph.itertext()), letters, break_long_words=False) or [""]:
            line = Element(f"{_SVG}text", x=f"{left:g}", y=f"{top + size:g}", style=paragraph.get("style", ""))
            line.text = words
            lines.append(line)
            top += size * _LINE_HEIGHT
    flow.tag = f"{_SVG}g"
    flow[:] = lines


def without_flowed_text(data: bytes) -> bytes:
    """The image with its flowed text as ordinary text."""
    root = ElementTree.fromstring(data)
    flows = list(root.iter(f"{_SVG}flowRoot"))
    for flow in flows:
        _unflow(flow)
    return bytes(ElementTree.tostring(root, "utf-8")) if flows else data
