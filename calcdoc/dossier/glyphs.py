"""Which characters the dossier's font has. A missing one would print as a box, and break PDF/A."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import Any

from ..design.faults import DesignError, Fault, Key
from ..design.nodes import Document
from .assets import FACES, font_file

# Known to be in every face, so that an ordinary design does not have to wait for the fonts to be read.
COMMON = frozenset("\n\t⁴−–—’”“…€≤≥αβγδεζηθλμνξπρστφχψωΔΣΦ") | frozenset(map(chr, [*range(32, 127), *range(160, 256)]))

# Characters that engineers type or paste, and their twins in the font. Those from U+F000 are Word's Symbol font.
LOOK_ALIKES: dict[int, str] = {
    ord(typed): twin for typed, twin in zip("⌀∅ϵ⋅\uf0b7\uf0a7\uf0b0", "ØØε·•▪°", strict=True)
}
LOOK_ALIKES |= dict.fromkeys([*range(0x2000, 0x2009), 0x200A, 0x2028, 0x2029, 0x205F, 0x3000], " ")
LOOK_ALIKES |= dict.fromkeys([*range(0x200B, 0x2010), *range(0x202A, 0x202F), 0x2060, 0xFE0E, 0xFE0F, 0xFEFF], "")
LOOK_ALIKES |= {ord("℃"): "°C", ord("ǩ"): "k\u030c", ord("Ǩ"): "K\u030c"}


@cache
def in_font() -> frozenset[str]:
    from fontTools.ttLib import TTFont

    faces = [set(TTFont(font_file(face), lazy=True).getBestCmap()) for face in FACES]
    return frozenset(map(chr, set.intersection(*faces)))


def missing(text: str) -> list[str]:
    unusual = set(text) - COMMON
    return sorted(unusual - in_font()) if unusual else []


def printable(html: str) -> str:
    """The page with twins for the characters that the font lacks: look-alikes, or a letter and its accents apart."""
    html = html.translate(LOOK_ALIKES)
    apart = {character: unicodedata.normalize("NFD", character) for character in missing(html)}
    twins = {ord(character): parts for character, parts in apart.items() if not missing(parts)}
    return html.translate(twins) if twins else html


def spelled_out(text: str) -> str:
    """For the listing of the design file, where a comment may hold anything."""
    return text.translate({ord(character): f"[U+{ord(character):04X}]" for character in missing(text)})


def _texts(data: Any, key: Key = ()) -> Iterator[tuple[Key, str]]:
    if isinstance(data, str):
        yield key, data
    elif isinstance(data, dict | list):
        for name, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _texts(name, (*key, name))
            yield from _texts(value, (*key, name))


def _fault(document: Document, key: Key, character: str) -> Fault:
    shown = f"'{character}' " if character.isprintable() else ""
    message = f"the dossier's font has no {shown}(U+{ord(character):04X}); replace it, or build without a PDF"
    line, column = document.keys.get(key) or document.values[key]
    for number, text in enumerate(document.text.split("\n")[line:], start=line):
        if (found := text.find(character, column if number == line else 0)) >= 0:
            return document.fault_at(number, found, message)
    return document.fault(key, message)  # written as an escape


def refuse_missing(html: str, document: Document) -> None:
    """Report each character that the page has and the font lacks, at its place in the design."""
    if lacking := set(missing(html)):
        faults = [
            _fault(document, key, character)
            for key, text in _texts(document.data)
            for character in lacking.intersection(text)
        ]
        codes = ", ".join(f"U+{ord(character):04X}" for character in sorted(lacking))
        raise DesignError(faults or [Fault(document.file, 0, 0, f"the dossier's font has no {codes}")])
