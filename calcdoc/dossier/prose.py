"""The engineer's notes as HTML."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element

from markupsafe import Markup

from ..design.notes import Notes, convert
from .pictures import image_url


def notes_html(notes: Notes, for_print: bool) -> Markup:
    def tame(element: Element) -> None:
        if element.tag == "a" and not re.match(
            r"(https?://|mailto:)[^\s&\x02]", element.get("href", ""), re.IGNORECASE
        ):
            element.tag, element.attrib = "span", {}
        elif element.tag == "img":
            image = notes.images[element.get("src", "")]
            element.attrib = {"src": image_url(image, for_print), "alt": element.get("alt") or image.name}
        elif re.fullmatch("h[1-6]", element.tag):
            # Below the dossier's own headings, and out of its bookmarks.
            element.tag = "h5" if element.tag in ("h1", "h2") else "h6"

    return Markup(convert(notes.text, tame))
