"""The engineer's notes as HTML."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element, SubElement

from markupsafe import Markup

from ..design.notes import SYMBOL, Notes, convert, symbol_name
from .notation import symbol_parts
from .pictures import image_url


def _set_symbol(element: Element, written: str) -> None:
    base, subscript = symbol_parts(symbol_name(written))
    element.text = None
    SubElement(element, "i").text = base
    if subscript:
        SubElement(element, "sub").text = subscript


def _caption(tag: str, words: str) -> Element:
    caption = Element(tag)
    caption.text, *rest = re.split(SYMBOL, words)
    for written, after in zip(rest[::2], rest[1::2], strict=True):
        symbol = SubElement(caption, "span")
        _set_symbol(symbol, written)
        symbol.tail = after
    return caption


def _add_captions(parent: Element) -> None:
    """An image that is a paragraph of its own has its title, or else its text, below it. Any other has its title."""
    texts = [parent.text, *(child.tail for child in parent)]
    if parent.tag == "p" and [child.tag for child in parent] == ["img"] and not "".join(filter(None, texts)).strip():
        if words := parent[0].get("title") or parent[0].get("alt"):
            parent.tag = "figure"
            parent.append(_caption("figcaption", words))
        return
    for index, child in reversed(list(enumerate(parent))):
        if child.tag == "img" and (words := child.get("title")):
            caption = _caption("small", f" {words}")
            caption.tail, child.tail = child.tail, None
            parent.insert(index + 1, caption)


def notes_html(notes: Notes, for_print: bool) -> Markup:
    def prepare(element: Element) -> None:
        _add_captions(element)
        is_web_link = re.match(r"(https?://|mailto:)[^\s&\x02]", element.get("href", ""), re.IGNORECASE)
        if element.tag == "a" and not is_web_link:
            element.tag, element.attrib = "span", {}
        elif element.tag == "img":
            image = notes.images[element.get("src", "")]
            element.attrib = {"src": image_url(image, for_print), "alt": element.get("alt") or image.name}
        elif written := element.attrib.pop("symbol", None):
            _set_symbol(element, written)
        elif for_print and element.tag == "li" and (number := element.get("value")):
            # The PDF's layout reads neither `start` nor `value`.
            element.set("style", f"counter-reset: list-item {number}; counter-increment: none")
        elif re.fullmatch("h[1-6]", element.tag):
            # Below the dossier's own headings, and out of its bookmarks.
            element.tag = "h5" if element.tag in ("h1", "h2") else "h6"

    return Markup(convert(notes.text, prepare))
