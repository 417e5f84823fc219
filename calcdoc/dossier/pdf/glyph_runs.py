"""Text in the dossier's font as glyphs, shaped by HarfBuzz as Pango would have it done. Lengths are in em."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from ..assets import font_file

_EM = 1000  # the font's units, which are also PDF's


@dataclass(frozen=True, slots=True)
class Run:
    face: str
    width: float
    shown: str  # the operand of PDF's TJ
    glyphs: tuple[tuple[int, int, str], ...]  # each one's number, width and text


@cache
def _font(face: str) -> Any:
    import uharfbuzz

    return uharfbuzz.Font(uharfbuzz.Face(font_file(face).read_bytes()))


@cache
def baseline_below_middle() -> float:
    """How far the baseline lies below the middle of a line, whatever the line's height."""
    extents = _font("Regular").get_font_extents("ltr")
    return float(extents.ascender + extents.descender) / 2 / _EM


@cache
def x_height() -> float:
    font = _font("Regular")
    return float(font.get_glyph_extents(font.get_nominal_glyph(ord("x"))).y_bearing) / _EM


@lru_cache(maxsize=4096)
def shape(text: str, face: str) -> Run | None:
    """None if the font lacks a character, or a glyph is not simply set after the one before."""
    import uharfbuzz

    font, buffer = _font(face), uharfbuzz.Buffer()
    buffer.add_codepoints([*map(ord, text)])
    buffer.guess_segment_properties()
    uharfbuzz.shape(font, buffer)
    infos, places = buffer.glyph_infos, buffer.glyph_positions
    ends = [*(info.cluster for info in infos[1:]), len(text)]
    shown, glyphs = [], []
    for info, place, end in zip(infos, places, ends, strict=True):
        if not info.codepoint or place.x_offset or place.y_offset or end <= info.cluster:
            return None
        own = font.get_glyph_h_advance(info.codepoint)
        shown.append(f"{info.codepoint:04x}" + (f">{own - place.x_advance}<" if own != place.x_advance else ""))
        glyphs.append((info.codepoint, own, text[info.cluster : end]))
    return Run(face, sum(place.x_advance for place in places) / _EM, f"[<{''.join(shown)}>]", tuple(glyphs))
