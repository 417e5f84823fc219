"""Recognises the images that a design may show."""

from __future__ import annotations

import io
import re
from xml.etree import ElementTree

import PIL.Image

MAX_PIXELS = 50_000_000

# A reference that leaves the file: anything but a fragment or an embedded bitmap.
_OUTSIDE = re.compile(r"""url\(\s*(?!["']?\s*(?:#|data:))|@import""", re.IGNORECASE)


def _check_svg(name: str, data: bytes) -> None:
    if b"<!ENTITY" in data.replace(b"\0", b""):
        raise ValueError(f"'{name}' defines XML entities; save it as plain SVG")
    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, LookupError, ValueError):
        root = None
    if root is None or root.tag.rpartition("}")[2] != "svg":
        raise ValueError(f"'{name}' is not a PNG, JPEG or SVG image")
    for element in root.iter():
        tag = element.tag.rpartition("}")[2]
        links = [value for key, value in element.attrib.items() if key.endswith("href") and tag != "a"]
        styles = " ".join([*element.attrib.values(), element.text or "" if tag == "style" else ""])
        if _OUTSIDE.search(styles) or not all(re.match(r"#|data:image/(png|jpeg)", link) for link in links):
            raise ValueError(f"'{name}' refers to another file or address; embed what it needs in the image")


def media_type(name: str, data: bytes) -> str:
    """The image's media type, or a ValueError that says why it cannot be printed."""
    if not data.startswith((b"\x89PNG", b"\xff\xd8")):
        _check_svg(name, data)
        return "image/svg+xml"
    try:
        with PIL.Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > MAX_PIXELS:
                raise PIL.Image.DecompressionBombError
            image.load()
            return "image/png" if image.format == "PNG" else "image/jpeg"
    except PIL.Image.DecompressionBombError:
        raise ValueError(f"'{name}' has more than {MAX_PIXELS // 1_000_000} million pixels") from None
    except (OSError, SyntaxError):
        raise ValueError(f"'{name}' is damaged and cannot be read as an image") from None
