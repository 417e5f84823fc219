"""Makes sure that a PDF is set in the bundled font. Formulas are written as its glyph numbers, so no other will do."""

from __future__ import annotations

import contextlib
import os
import re
import tempfile
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from ...design.faults import CalcdocError
from ..assets import FACES, font_file

_BUNDLED_NAME = re.compile("Dossier|Source-?Sans-?3")
_SHORTHAND = re.compile(r"(?<![\w.#-])font\s*:([^;}]*)")


def temporary_folder() -> str:
    """The folder for temporary files, or another with an ASCII path if that has none.

    WeasyPrint stores the font there and names it to Fontconfig both in UTF-8 and in the system's code page.
    """
    usual = tempfile.gettempdir()
    if os.name == "nt":
        others = [os.environ.get(name, "") for name in ("PUBLIC", "PROGRAMDATA")]
    else:
        others = ["/tmp", "/var/tmp"]
    return next((path for path in (usual, *others) if path.isascii() and os.access(path, os.W_OK)), usual)


@contextlib.contextmanager
def loading_fonts() -> Iterator[None]:
    """Has WeasyPrint use `temporary_folder` meanwhile."""
    before = tempfile.gettempdir()
    tempfile.tempdir = temporary_folder()
    try:
        yield
    finally:
        tempfile.tempdir = before


def _without_family(shorthand: re.Match[str]) -> str:
    """CSS's `font` as separate properties, since WeasyPrint lets its family override any other."""
    words = shorthand[1].replace("/", " ").split()
    found = [f"font-size:{word}" for word in words if re.fullmatch(r"[\d.]+[a-z%]+", word)][:1]
    found += [f"font-weight:{word}" for word in words if re.fullmatch(r"bold|[1-9]00", word)]
    found += [f"font-style:{word}" for word in words if word == "italic"]
    return ";".join(found)


def with_bundled_font(svg: bytes) -> bytes:
    """An SVG image with its text set in the dossier's font, so that it prints alike on every machine."""
    root = ElementTree.fromstring(svg)
    for element in root.iter():
        tag = element.tag.rpartition("}")[2]
        if tag == "style":
            element.text = _SHORTHAND.sub(_without_family, element.text or "")
        elif tag in ("text", "tspan", "textPath", "a"):
            style = _SHORTHAND.sub(_without_family, element.get("style", ""))
            element.set("style", f"{style};font-family:Dossier !important")
    return bytes(ElementTree.tostring(root))


def _wrong_font(name: str) -> CalcdocError:
    return CalcdocError(
        f"the PDF would be set in {name} instead of the bundled font, Source Sans 3, so it was not written.\n"
        "If an SVG image has unusual characters, convert its text to paths. Otherwise the font could not be loaded: "
        "set TMPDIR to a folder with free space and only A to Z in its path."
    )


def require_bundled_file(font: Any, face: str | None = None) -> None:
    """A font of WeasyPrint's must be the bundled file, byte for byte: that of `face`, or else any of them."""
    faces = [face] if face else FACES
    if not any(font.file_content == font_file(one).read_bytes() for one in faces):
        raise _wrong_font(font.family)


def require_bundled_names(pdf: Any) -> None:
    """Every font of a finished PDF must have the bundled one's name. This holds for any version of WeasyPrint."""
    for entries in pdf.objects:
        if isinstance(entries, dict) and "BaseFont" in entries:
            name = entries["BaseFont"]
            name = name.decode(errors="replace") if isinstance(name, bytes) else str(name)
            if not _BUNDLED_NAME.search(name):
                raise _wrong_font(name.rpartition("+")[2])
